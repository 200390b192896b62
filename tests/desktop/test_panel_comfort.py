"""The panel on a small screen, with slips of the hand, a departure time and a changing project."""

import json

import pytest
from pytest import approx
from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QPoint, QRect, Qt, QTime
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget

from support.desktop.panel import BRIDGE_END, HOSPITAL, MARKET, PARK, QUAY_TO_BRIDGE, PanelUser
from support.desktop.turn_editor import EditorUser
from support.tools import run
from support.town import SAMPLE

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def user(desktop):
    with PanelUser(desktop) as user:
        user.open_town()
        yield user


def test_undo_takes_back_one_click_drag_or_closure_at_a_time(user, desktop):
    dock, trip, links = user.dock, user.trip, user.town["links"]
    assert not dock.undo.isEnabled()
    seen = [(user.route(), list(trip.stops))]
    for change in (
        lambda: desktop.click_map(*MARKET),
        lambda: user.drag(desktop.pixel(*MARKET), desktop.pixel(*HOSPITAL)),
        lambda: user.drag(user.on_route(0), desktop.pixel(*PARK)),
        lambda: user.right_click(user.on_route(0), "Close This Road"),
        lambda: desktop.click(dock.clear),
    ):
        change()
        seen.append((user.settle(), list(trip.stops)))
    for earlier in seen[-2::-1]:
        desktop.click(dock.undo)
        assert (user.settle(), trip.stops) == earlier
    desktop.click(dock.redo)
    assert (user.settle(), trip.stops) == seen[1]

    # The key is the panel's, though QGIS has an edit to undo.
    desktop.iface.setActiveLayer(links)
    links.startEditing()
    links.changeAttributeValue(0, links.fields().lookupField("name"), "Renamed")
    user.settle()
    desktop.window.activateWindow()
    QTest.keyClick(desktop.canvas, Qt.Key.Key_Z, CONTROL)
    assert (user.settle(), trip.stops) == seen[0] and links.isModified()
    links.rollBack()

    user.click_mode(3)
    desktop.click_map(*PARK)
    assert not dock.redo.isEnabled()
    QTest.keyClick(dock.stops, Qt.Key.Key_Z, CONTROL)
    assert (user.click_mode(1), trip.stops) == seen[0]


def test_one_button_puts_the_via_points_in_the_best_order_and_undo_takes_it_back(user, desktop):
    dock, trip = user.dock, user.trip
    user.click_mode(0)
    user.route()
    start, end = trip.stops
    assert not dock.order.isVisible()
    park, market = (start._replace(xy=xy) for xy in (PARK, MARKET))
    trip.set_stops([start, park, market, end])
    (before,) = user.settle()
    desktop.click(dock.order)
    (after,) = user.settle()
    assert trip.stops == [start, market, park, end]
    assert after < before
    desktop.click(dock.undo)
    assert (user.settle(), trip.stops) == ([before], [start, park, market, end])


def test_a_departure_time_counts_for_routes_the_area_and_keep(user, desktop):
    fields = "field=from_link:string&field=to_link:string&field=type:string&field=when:string"
    turns = desktop.project.addMapLayer(QgsVectorLayer(f"None?{fields}", "timed", "memory"))
    ban = QgsFeature(turns.fields())
    ban.setAttributes([*map(str, QUAY_TO_BRIDGE), "ban", "Mo-Fr 07:00-09:00"])
    turns.dataProvider().addFeature(ban)
    run("setupnetwork", INPUT=user.town["links"], TURNS=turns, SETUP=True)
    row, monday = user.dock.departure, QDate(2026, 3, 2)
    usual = user.route()
    assert not row.switch.isChecked() and user.network.departure is None

    def depart(hour):
        row.time.setDateTime(QDateTime(monday, QTime(hour, 30), Qt.TimeSpec.UTC))
        desktop.until(lambda: user.network.departure.hour == hour)
        return user.settle()

    def area_m2():
        user.click_mode(3)
        desktop.until(lambda: user.panel.area.state.is_current)
        size = sum(user.panel.area.state.drawn.areas_m2[:2])
        user.click_mode(1)
        return size

    desktop.click(row.switch, QPoint(8, row.switch.height() // 2))
    assert depart(12) == usual
    free_m2, rush = area_m2(), depart(7)
    assert rush[0] > usual[0] and area_m2() < free_m2
    assert rush == approx(user.tool_costs("alternativeroutes", DEPARTURE="2026-03-02T07:30:00"))
    kept = user.keep("As Layers")["Alternative routes"]
    note = json.loads(kept.customProperty("altroutes/notes"))["routes"]
    assert note["departure"] == "2026-03-02T07:30"
    user.keep("In the Tool's Dialog…")
    (written,) = desktop.press_run(user.tool_dialog())
    assert [route["cost"] for route in written.getFeatures()] == approx(rush)
    desktop.click(row.switch, QPoint(8, row.switch.height() // 2))
    assert user.settle() == usual


def test_names_hints_and_warnings_follow_the_project(user, desktop):
    row, links, turns = user.dock.network_row, user.town["links"], user.town["turns"]
    usual = user.route()
    turns.setName("rules")
    links.setName("roads")
    user.settle()
    assert "turn rules from rules" in row.summary.text() and row.layers.currentText() == "roads"
    for subset, notice in ("link_id <> 60", row.warning), ("speed < 0", user.dock.error):
        links.setSubsetString(subset)
        user.settle()
        assert notice.isVisible()
        links.setSubsetString("")
        assert user.settle() == usual
        assert not row.warning.isVisible() and not user.dock.error.isVisible()
    for subset in "type = 'ban'", "":
        turns.setSubsetString(subset)
        assert user.settle() == usual
        assert (user.network.turn_table is turns) == (not subset)

    run("setupnetwork", INPUT=links, SPEED_FIELD="speed", DIRECTION_FIELD="direction")
    user.settle()
    turns.setName("bans")
    assert "bans" in row.warning.text()
    desktop.project.removeMapLayer(turns)
    assert not row.warning.isVisible()

    user.dock.departure.switch.setChecked(True)
    user.panel.find_box.text.setText("Quay")
    desktop.project.setDirty(False)
    desktop.iface.newProject(False)
    desktop.add_layer(SAMPLE / "links.shp")
    desktop.until(lambda: user.network.loaded)
    assert desktop.canvas.mapTool() is user.panel.tool and user.network.departure is None
    assert not user.dock.undo.isEnabled() and not user.panel.find_box.text.text()
    assert user.rows(user.dock.stops)[0] == "Click the start on the map"
    desktop.iface.actionPan().trigger()
    assert user.rows(user.dock.stops)[0] == "Click here, then on the map"


def test_all_is_usable_on_a_small_screen_and_beside_the_results_viewer(user, desktop):
    dock, size = user.dock, desktop.window.size()
    results = desktop.window.findChild(QDockWidget, "ResultsViewer")

    def in_full_view(*widgets):
        desktop.wait(0.1)
        boxes = [QRect(each.mapTo(dock, QPoint()), each.size()) for each in widgets]
        assert not any(a.intersects(b) for i, a in enumerate(boxes) for b in boxes[:i])
        assert all(each.visibleRegion().boundingRect() == each.rect() for each in widgets)

    user.route()
    user.right_click(user.on_route(0), "Close This Road")
    try:
        results.hide()
        desktop.window.resize(1280, 720)
        foot = user.panel.turns.button, dock.clear, dock.keep
        in_full_view(
            dock.stops,
            dock.departure,
            user.box,
            user.box.outcome,
            dock.routes,
            dock.steps,
            dock.undo,
            *foot,
        )
        editor = EditorUser(user)
        editor.click_junction(BRIDGE_END)
        page = editor.page
        in_full_view(page.turns, page.longer, page.save, dock.routes, *foot)
        results.show()
        in_full_view(page.turns, page.longer, page.save, *foot)
        user.panel.take_mouse()
        in_full_view(dock.stops, dock.modes, *foot)
    finally:
        results.hide()
        desktop.window.resize(size)


def test_an_import_in_a_new_project_has_its_true_shape(desktop):
    def import_town():
        dialog = desktop.open_tool("importosm", INPUT=str(SAMPLE / "town.osm"))
        layers = desktop.press_run(dialog)
        desktop.wait(0.1)
        return next(layer for layer in layers if "direction" in layer.fields().names())

    links = import_town()
    assert desktop.project.crs().authid() == "EPSG:32631"
    box = desktop.canvas.mapSettings().layerExtentToOutputExtent(links, links.extent())
    assert box.contains(desktop.canvas.center()) and desktop.canvas.extent().height() > 1000
    desktop.project.setCrs(links.crs())
    import_town()
    assert desktop.project.crs().authid() == "EPSG:4326"
