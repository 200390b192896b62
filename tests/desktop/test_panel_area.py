"""The panel's Area tab, by mouse, against the tool."""

import pytest
from pytest import approx
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from altroutes.plugin.reading.notes.usual_note import read_usual_areas
from support.areas import points_layer
from support.desktop.panel import DEPOT, MARKET, OLD_BRIDGE, PanelUser
from support.tools import rows, run

AREA = 3


@pytest.fixture
def user(desktop):
    with PanelUser(desktop) as user:
        user.open_town()
        yield user


def drawn_m2(user):
    state = user.panel.area.state
    user.settle()
    user.desktop.until(lambda: not state.task.is_running)
    return state.drawn.areas_m2 if state.drawn else []


def type_bands(user, text):
    box = user.panel.area.page.breaks
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)
    return drawn_m2(user)


def tool_m2(user, breaks):
    start = user.trip.stops[0]
    given = {"INPUT": user.network.layer, "SETUP": True, "STRATEGY": 1, "RESCUE_DISTANCE": 100}
    given.update(START_POINTS=points_layer([start.xy], start.crs), BREAKS=breaks)
    layer = run("servicearea", **given, OUTPUT_POLYGONS="memory:")["OUTPUT_POLYGONS"]
    return approx([band.geometry().area() for band in layer.getFeatures()], rel=0.002)


def test_the_bands_follow_the_point_and_are_the_tools(user):
    user.click_mode(AREA)
    user.desktop.click_map(*MARKET)
    before = type_bands(user, "1 2;3")
    assert before == tool_m2(user, "60,120,180")
    assert user.rows(user.panel.area.page.bands)[1].startswith("1 min to 2 min, ")
    user.desktop.picture("area")
    at = user.panel.overlay.sketch.stops[0].toPoint()
    user.hold(at)
    user.move(at + QPoint(60, -40))
    user.desktop.until(lambda: user.panel.area.state.drawn.areas_m2 != before)
    user.release(at + QPoint(80, -40))
    assert drawn_m2(user) == tool_m2(user, "60,120,180")
    user.desktop.click_map(*DEPOT)
    assert drawn_m2(user) == tool_m2(user, "60,120,180") and user.trip.stops[1] is None


def test_the_trip_comes_back(user):
    costs = user.route()
    assert user.click_mode(AREA) == [] and drawn_m2(user)
    assert user.click_mode(1) == costs
    assert not user.panel.area.overlay.isVisible() and not user.dock.stops.isRowHidden(1)


def test_a_closure_shrinks_the_area_and_it_can_be_kept(user):
    user.click_mode(AREA)
    user.desktop.click_map(*MARKET)
    assert type_bands(user, "2,5") == [] and not user.dock.keep.isEnabled()
    assert "more than one way" in user.panel.area.page.error.text()
    (before,) = type_bands(user, "3")
    user.right_click(user.desktop.pixel(*OLD_BRIDGE), "Close This Road")
    assert drawn_m2(user)[0] < before
    kept = user.keep("As a Report…")
    assert [row["cost_to"] for row in rows(kept["Service area polygons"])] == [180]
    user.desktop.press_run(user.tool_dialog())
    user.tool_dialog().close()
    user.keep("In the Tool's Dialog…")
    made = {layer.name(): layer for layer in user.desktop.press_run(user.tool_dialog())}
    (own,) = kept["Service area polygons"].getFeatures()
    (tools,) = made["Service area polygons (2)"].getFeatures()
    assert tools.geometry().area() == approx(own.geometry().area())
    for layer in kept["Service area polygons"], made["Service area polygons (2)"]:
        (usual,) = read_usual_areas(layer)
        assert usual.bands[0].usual_m2 == approx(before, rel=0.01)


def test_bands_take_units_and_seconds_typed_as_minutes_are_caught(user):
    user.click_mode(AREA)
    user.desktop.click_map(*MARKET)
    assert type_bands(user, "300; 600") == []
    assert "“300; 600 s”" in user.panel.area.page.error.text()
    assert type_bands(user, "30 s; 1 min") == tool_m2(user, "30; 60")


def test_the_dialog_stops_at_minutes_typed_as_seconds(user):
    desktop, network = user.desktop, user.network.layer
    start = points_layer([MARKET], network.crs())
    desktop.project.addMapLayer(start)
    dialog = desktop.open_tool("servicearea", INPUT=network, START_POINTS=start, BREAKS="1; 2")
    assert "“1; 2 min”" in desktop.answering(dialog.runButton().click, lambda box: box.text())
    dialog.setParameters({"BREAKS": "1; 2 min"})
    (layer,) = desktop.press_run(dialog)
    assert [row["cost_to"] for row in rows(layer)] == [60, 120]
