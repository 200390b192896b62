"""The panel on the sample town, by mouse, against the tools."""

import json
import sys
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt.QtCore import QPoint, QPointF
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtWidgets import QListWidget

from altroutes.plugin.writing.styles.palette import DISTINCT, MUTED
from support.desktop.panel import DEPOT, HOSPITAL, MARKET, PARK, PanelUser
from support.tools import rows, run
from support.town import SAMPLE


@pytest.fixture
def user(desktop):
    with PanelUser(desktop) as user:
        user.open_town()
        yield user


def test_two_clicks_give_the_tools_three_routes(user):
    costs, tool = user.route(), user.tool_routes("alternativeroutes")
    assert len(costs) == 3 and costs == approx([route["cost"] for route in tool])
    listed = user.rows(user.desktop.window.findChild(QListWidget, "altroutesRoutes"))
    for text, shown, route in zip(listed, user.trip.answer.routes, tool):
        assert f"{route['length_m'] / 1000:.1f} km" in text and text.endswith(f"via {route['via']}")
        assert " min" in text and ("+" in text) == (route["rank"] > 1)
        assert shown.xy.tolist() == [[v.x(), v.y()] for v in route.geometry().vertices()]
    assert user.rows(user.dock.stops) == ["Hazel Way", "Holly Terrace"]
    assert "turn rules from turns" in user.dock.network_row.summary.text()


def test_an_empty_project_offers_the_town_and_an_import(desktop):
    with PanelUser(desktop) as user:
        desktop.click(user.dock.import_osm)
        user.tool_dialog().setParameters({"INPUT": str(SAMPLE / "town.osm")})
        desktop.press_run(user.tool_dialog())
        user.tool_dialog().close()
        desktop.until(lambda: user.network.loaded)
        assert "turn rules from" in user.dock.network_row.summary.text()
        desktop.project.setCrs(utm := QgsCoordinateReferenceSystem("EPSG:32631"))
        desktop.canvas.setExtent(QgsRectangle(*DEPOT, *HOSPITAL).scaled(2))
        assert user.route() == approx(user.tool_costs("alternativeroutes"))
        desktop.project.clear()
        desktop.project.setCrs(utm)
        desktop.click(user.dock.open_town)
        desktop.until(lambda: user.network.loaded)
        assert user.network.layer.name() == "links" and not user.dock.welcome.isVisible()
        assert len(user.route()) == 3


def test_a_route_is_chosen_in_the_list_or_on_the_map_and_a_step_zooms(user):
    user.route()
    steps = user.tool_routes("alternativeroutes", "OUTPUT_DIRECTIONS")

    def shows(rank):
        user.settle()
        texts = [step["text"] for step in steps if step["rank"] == rank]
        return user.dock.routes.currentRow() == rank - 1 and user.rows(user.dock.steps) == texts

    assert shows(1)
    thin = user.painted(DISTINCT[1])
    user.click_row(user.dock.routes, 1)
    assert shows(2) and user.painted(DISTINCT[1]) > 1.3 * thin
    user.desktop.click(user.map, user.on_route(2))
    assert shows(3) and len(user.trip.stops) == 2

    user.click_row(user.dock.steps, 2)
    (place,) = (s.geometry().asPoint() for s in steps if (s["rank"], s["step"]) == (3, 3))
    view = user.desktop.canvas.extent()
    assert view.center().distance(place) < 1 and min(view.width(), view.height()) < 400


def test_the_best_route_follows_a_drag_and_the_others_when_it_rests(user):
    user.route()
    pixel, trip = user.desktop.pixel, user.trip
    for index, start, end in (1, HOSPITAL, PARK), (0, DEPOT, MARKET):
        seen = []
        trip.changed.connect(lambda seen=seen: seen.append(trip.answer))
        user.hold(pixel(*start))
        user.move(pixel(*end))
        rested = user.settle()
        (best,) = next(answer.routes for answer in seen if answer.question.is_preview)
        assert len(rested) > 1 and best.cost == approx(rested[0])
        user.release(pixel(*end))
        assert user.settle() == rested == approx(user.tool_costs("alternativeroutes"))
        assert trip.stops[index].xy == approx(end, abs=15)


def test_dragging_a_route_adds_a_via_point_in_its_place(user):
    (usual, *_), pixel = user.route(), user.desktop.pixel
    costs = user.drag(user.on_route(0), pixel(*PARK))
    assert costs[0] > usual and costs == approx(user.tool_costs("alternativeroutes"))
    early = user.trip.answer.routes[0].xy[len(user.trip.answer.routes[0].xy) // 5]
    user.drag(pixel(*early), pixel(*MARKET))
    assert [place.xy for place in user.trip.stops] == [
        approx(xy, abs=25) for xy in (DEPOT, MARKET, PARK, HOSPITAL)
    ]
    assert sum("via point" in text for text in user.rows(user.dock.steps)) == 2


def test_stops_are_reordered_reversed_and_removed(user):
    usual, pixel, stops = user.route(), user.desktop.pixel, user.dock.stops
    user.right_click(pixel(*MARKET), "Go by Way of Here")
    user.right_click(pixel(*PARK), "Go by Way of Here")
    a, b, c, d = user.trip.stops
    rows = [stops.visualItemRect(stops.item(row)).center() for row in (1, 2)]
    costs = user.drag(*rows, stops.viewport())
    assert user.trip.stops == [a, c, b, d] and costs == approx(user.tool_costs("alternativeroutes"))
    user.desktop.click(user.dock.swap)
    assert user.trip.stops == [d, b, c, a] and user.settle() != costs
    user.click_row(stops, 1, from_right=10)
    user.right_click(pixel(*PARK), "Remove This Stop")
    user.desktop.click(user.dock.swap)
    assert user.settle() == usual
    user.click_row(stops, 0, from_right=10)
    assert user.trip.stops == [None, d] and user.settle() == [] and not user.painted(DISTINCT[0])
    user.desktop.click_map(*DEPOT)
    assert user.settle() == usual


def test_best_ranking_and_shortest_are_the_tools(user):
    user.route()
    assert user.click_mode(0) == approx(user.tool_costs("shortestroute"))
    assert user.click_mode(2) == approx(user.tool_costs("kshortestroutes", K=100))
    slider = user.dock.ranks
    user.drag(QPoint(6, slider.height() // 2), slider.rect().center(), slider)
    assert 40 < slider.value() == user.trip.chosen + 1 == user.dock.routes.currentRow() + 1 < 60
    ranked = user.tool_routes("kshortestroutes", K=100)[user.trip.chosen]
    assert user.rows(user.dock.routes)[user.trip.chosen].endswith(ranked["via"])
    lengths = user.pick(user.dock.network_row.strategy, "Shortest")
    assert lengths == approx(user.tool_costs("kshortestroutes", K=100, STRATEGY=0))


def test_a_ranking_gives_way_to_via_points_and_says_so(user):
    user.route()
    ranking = user.click_mode(2)
    costs = user.drag(user.on_route(0), user.desktop.pixel(*PARK))
    assert costs == approx(user.tool_costs("shortestroute"))
    assert "A ranking has no via points" in user.dock.warning.text()
    assert user.right_click(user.desktop.pixel(*PARK), "Remove This Stop") == ranking
    assert not user.dock.warning.isVisible()


def test_a_closed_road_shows_the_detour_beside_the_usual_route(user):
    usual, bridge = user.route(), user.on_route(0)
    detours = user.right_click(bridge, "Close This Road")
    assert detours[0] > usual[0] and detours == approx(user.tool_costs("alternativeroutes"))
    assert f"Detour: +{round(detours[0]) - round(usual[0])} s" in user.box.outcome.text()
    assert user.trip.answer.usual.cost == approx(usual[0]) and user.painted(MUTED) > 50
    assert user.right_click(bridge, "Reopen This Road") == usual
    assert (
        user.right_click(user.desktop.pixel(498_000, 6_070_500), "Close This Road")[0] == usual[0]
    )
    assert "No detour is needed" in user.box.outcome.text()
    user.desktop.click(user.box.leave)
    assert user.settle() == usual and not user.box.isVisible()


@pytest.mark.parametrize(
    ("mode", "tool", "name"),
    [(1, "alternativeroutes", "Alternative routes"), (2, "kshortestroutes", "K shortest routes")],
)
def test_kept_layers_are_the_tools(user, mode, tool, name):
    user.route()
    user.click_mode(mode)
    kept = user.keep("As Layers")[name]
    user.keep("In the Tool's Dialog…")
    assert user.tool_dialog().algorithm().name() == tool
    (written,) = user.desktop.press_run(user.tool_dialog())
    assert rows(kept) == [approx(row) for row in rows(written)] and legend(kept) == legend(written)
    assert kept.thread() == user.dock.thread() and user.network.layer.name() == "links"


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_via_points_and_closures_reach_the_dialog_and_the_report(user):
    user.route()
    user.drag(user.on_route(0), user.desktop.pixel(*PARK))
    costs = user.right_click(user.on_route(0), "Close This Road")
    assert set(user.keep("In the Tool's Dialog…")) == {"Via points", "Unsaved changes"}
    (written,) = user.desktop.press_run(user.tool_dialog())
    assert [route["cost"] for route in rows(written)] == approx(costs)
    user.tool_dialog().close()

    routes = user.keep("As a Report…")["Alternative routes"]
    note = json.loads(routes.customProperty("altroutes/notes"))["routes"]
    assert note["network"]["name"] == "links" and note["changes"] and len(note["vias"]) == 1
    (usual,) = note["usual"]
    assert usual["best"] == approx(costs[0]) and usual["cost"] < costs[0] and usual["line"]
    user.desktop.press_run(user.tool_dialog())
    assert Path(user.tool_dialog().results()["OUTPUT"]).read_bytes().startswith(b"%PDF")


def test_the_setup_is_changed_and_saved(user):
    (usual, *_), row = user.route(), user.dock.network_row
    user.desktop.click(row.setup)
    user.desktop.click(user.panel.setup.page.more)
    dialog = user.tool_dialog()
    values = dialog.createProcessingParameters()
    assert (values["SPEED_FIELD"], values["TURNS"]) == ("speed", user.town["turns"].id())
    dialog.setParameters({"TURN_DELAYS": 1})
    user.desktop.press_run(dialog)
    costs = user.settle()
    assert costs[0] > usual and costs == approx(user.tool_costs("alternativeroutes"))
    assert "turn delays" in row.summary.text() and "turn rules from" in row.summary.text()


def test_escape_backs_out_a_step_at_a_time(user):
    desktop, pixel = user.desktop, user.desktop.pixel
    desktop.click_map(*DEPOT)
    user.escape()
    assert user.trip.stops == [None, None]
    usual, stops = user.route(), list(user.trip.stops)
    for grip in pixel(*HOSPITAL), user.on_route(0):
        user.hold(grip)
        user.move(pixel(*PARK))
        assert user.settle() != usual
        user.escape()
        user.release(pixel(*PARK))
        assert user.settle() == usual and user.trip.stops == stops
    user.escape()
    assert desktop.canvas.mapTool() is not user.panel.tool and user.painted(DISTINCT[0])
    user.press_button()
    assert desktop.canvas.mapTool() is user.panel.tool
    user.press_button()
    assert not user.dock.isVisible() and not user.painted(DISTINCT[0])


def test_dragging_the_map_pans_it(user):
    usual, before = user.route(), user.desktop.canvas.center()
    assert user.drag(QPoint(20, 20), QPoint(80, 20)) == usual
    moved_m = before.x() - user.desktop.canvas.center().x()
    assert moved_m == approx(60 * user.desktop.canvas.mapUnitsPerPixel(), rel=0.05)
    assert user.panel.overlay.sketch.hit(QPointF(user.desktop.pixel(*DEPOT))).number == 0


def test_a_saved_cost_field_is_offered_and_survives_the_setup_dialog(user):
    user.route()
    run("setupnetwork", INPUT=user.town["links"], SETUP=True, COST_FIELD="speed")
    user.settle()
    costs = user.pick(user.dock.network_row.strategy, "Cost field")
    assert costs == approx(user.tool_costs("alternativeroutes", STRATEGY=2))
    user.pick(user.dock.network_row.strategy, "Fastest")
    user.desktop.click(user.dock.network_row.setup)
    user.desktop.click(user.panel.setup.page.more)
    assert user.tool_dialog().createProcessingParameters()["COST_FIELD"] == "speed"


def test_a_large_network_is_prepared_between_searches_and_answers_alike(user, monkeypatch):
    usual = user.route()
    assert not user.network.loaded.routing.router.is_prepared
    monkeypatch.setattr(sys.modules["altroutes.algorithms.many_to_many.plan"], "NOTICED_NODES", 0)
    user.town["links"].setName("a name that no other test prepares")
    user.settle()
    user.desktop.until(lambda: not user.panel.speeding_up.task.is_running)
    assert user.network.loaded.routing.router.is_prepared
    user.drag(user.desktop.pixel(*HOSPITAL), user.desktop.pixel(*PARK))
    assert user.drag(user.desktop.pixel(*PARK), user.desktop.pixel(*HOSPITAL)) == approx(
        usual, abs=2
    )


def test_the_menu_opens_it_and_it_follows_the_theme_and_the_size_of_text(user):
    desktop, routes = user.desktop, user.dock.routes
    user.route()
    user.dock.close()
    menus = [action.menu() for action in desktop.iface.pluginMenu().actions() if action.menu()]
    (entry,) = next(menu for menu in menus if "Alternative Routing" in menu.title()).actions()
    entry.trigger()
    assert user.settle() and user.dock.isVisible()

    routes.setStyleSheet("color: #e0ffe0; background: #202020; font-size: 30px")
    user.click_mode(0)
    assert user.painted("#e0ffe0", routes) > 100 and routes.row_height(0) > 80
    thin, font = user.painted(DISTINCT[0]), desktop.canvas.font()
    desktop.canvas.setFont(QFont(font.family(), 2 * font.pointSize()))
    user.click_mode(1)
    wide = user.painted(DISTINCT[0])
    desktop.canvas.setFont(font)
    assert wide > 1.6 * thin
