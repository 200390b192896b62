"""What can happen around the panel while it works."""

import re
import sys
import threading

import pytest
from pytest import approx
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QAction

from altroutes.plugin.writing.styles.palette import DISTINCT
from support.desktop.panel import DEPOT, HOSPITAL, PARK, PanelUser


@pytest.fixture
def user(desktop):
    with PanelUser(desktop) as user:
        user.open_town()
        yield user


@pytest.fixture
def slow(user, monkeypatch):
    """Searches for alternatives wait at a gate, heeding Cancel, until `slow.gate` is set."""
    searching = sys.modules["altroutes.plugin.gui.routes.searching"]
    search = searching.search_alternatives

    def held(routing, stops, settings, progress):
        found = search(routing, stops, settings, progress)
        held.entered.set()
        while not held.gate.wait(0.005):
            if held.heeds_cancel:
                progress.check()
        return found

    held.entered, held.gate, held.heeds_cancel = threading.Event(), threading.Event(), True
    monkeypatch.setattr(searching, "search_alternatives", held)
    yield held
    held.gate.set()


def begin_search(user, slow):
    user.desktop.click_map(*DEPOT)
    user.desktop.click_map(*HOSPITAL)
    user.desktop.until(slow.entered.is_set)


def lines(name, *wkts):
    layer = QgsVectorLayer("LineString?crs=EPSG:32631&field=name:string", name, "memory")
    for wkt in wkts:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature["name"] = "<b>Bold</b> & Co"
        layer.dataProvider().addFeature(feature)
    return layer


def test_a_slow_search_shows_progress_and_a_stale_answer_is_never_drawn(user, slow):
    slow.heeds_cancel, seen = False, []
    begin_search(user, slow)
    user.desktop.until(lambda: user.dock.progress.fraction is not None)
    user.trip.changed.connect(lambda: seen.append(user.trip.answer))
    user.desktop.click_map(*PARK)
    assert not user.dock.keep.isEnabled()
    slow.gate.set()
    assert user.settle() and user.dock.progress.fraction is None
    assert {a.points[-1].xy for a in seen if a and a.routes} == {user.trip.stops[-1].xy}


def test_edits_of_the_network_reroute_and_undo_goes_back(user):
    usual, links = user.route(), user.town["links"]
    links.startEditing()
    links.deleteFeatures([f.id() for f in links.getFeatures("name = 'Old Bridge'")])
    costs = user.settle()
    assert costs[0] > usual[0] and costs == approx(user.tool_costs("alternativeroutes"))
    while links.undoStack().canUndo():
        links.undoStack().undo()
    assert user.settle() == usual
    links.rollBack()
    links.setSubsetString("name IS NULL OR name <> 'Old Bridge'")
    assert user.settle() == costs


def test_edits_of_the_turn_table_reroute(user):
    usual, turns = user.route(), user.town["turns"]
    driven = [link["link_id"] for link in user.tool_routes("shortestroute", "OUTPUT_LINKS")]
    turns.startEditing()
    ban = QgsFeature(turns.fields())
    ban["from_link"], ban["to_link"] = map(str, driven[len(driven) // 2 :][:2])
    turns.addFeature(ban)
    costs = user.settle()
    assert costs[0] > usual[0] and costs == approx(user.tool_costs("alternativeroutes"))
    turns.rollBack()
    assert user.settle() == usual
    user.desktop.project.removeMapLayer(turns)  # its file is still there
    assert user.settle() == usual


def test_a_closed_panel_loads_nothing_and_catches_up(user):
    usual, links = user.route(), user.town["links"]
    user.dock.close()
    links.setSubsetString("name IS NULL OR name <> 'Old Bridge'")
    user.desktop.wait(0.1)
    assert user.network.loaded is None and not user.network.task.is_running
    user.press_button()
    assert user.settle()[0] > usual[0]


def test_the_layer_is_removed_in_mid_search(user, slow):
    begin_search(user, slow)
    for name in ("links", "water"):
        user.desktop.project.removeMapLayer(user.town[name])
    slow.gate.set()
    assert user.settle() == [] and user.dock.welcome.isVisible() and not user.painted(DISTINCT[0])
    user.desktop.add_layer(user.desktop.folder / "town" / "links.shp")
    user.desktop.until(lambda: user.network.loaded)
    assert len(user.settle()) == 3


def test_the_layer_is_removed_while_it_loads_or_a_stop_is_dragged(user):
    user.route()
    user.hold(user.on_route(0))
    user.move(user.desktop.pixel(*PARK))
    user.network.reload()
    user.desktop.until(lambda: user.network.task.is_running or user.network.loaded)
    user.desktop.project.removeMapLayer(user.town["links"])
    user.move(QPoint(50, 50))
    user.release(QPoint(50, 50))
    assert user.settle() == [] and user.dock.welcome.isVisible()


def test_a_new_project_in_mid_search(user, slow):
    begin_search(user, slow)
    user.desktop.project.clear()
    slow.gate.set()
    assert user.settle() == [] and user.trip.stops == [None, None]
    assert user.dock.welcome.isVisible() and not user.painted(DISTINCT[0])


def test_the_map_changes_its_crs_and_is_turned(user):
    usual, desktop = user.route(), user.desktop
    desktop.project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desktop.canvas.setRotation(30)
    desktop.wait(0.05)

    def on_map(xy):
        return desktop.canvas.mapSettings().layerToMapCoordinates(
            user.town["links"], QgsPointXY(*xy)
        )

    spot = desktop.pixel(*on_map(user.trip.answer.routes[1].spot.tolist()))
    assert (user.on_route(1) - spot).manhattanLength() <= 2 and user.settle() == usual
    costs = user.drag(desktop.pixel(*on_map(HOSPITAL)), desktop.pixel(*on_map(PARK)))
    assert costs != usual and costs == approx(user.tool_costs("alternativeroutes"))
    user.keep("In the Tool's Dialog…")
    (written,) = desktop.press_run(user.tool_dialog())
    assert [route["cost"] for route in written.getFeatures()] == approx(costs, abs=0.01)
    desktop.canvas.setRotation(0)


def test_the_layer_is_given_another_crs(user):
    usual, links = user.route(), user.town["links"]
    links.setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
    assert user.settle() != usual and "from the network" in user.dock.warning.text()
    links.setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    assert user.settle() == usual and not user.dock.warning.isVisible()


def test_errors_are_plain_words_and_pass(user):
    apart = lines(
        "apart",
        "LINESTRING(499000 6070900, 500000 6070900)",
        "LINESTRING(501000 6069340, 502000 6069340)",
    )
    usual, choice = user.route(), user.dock.network_row.layers
    user.desktop.project.addMapLayer(apart)
    assert user.settle() == usual
    assert user.pick(choice, "apart") == [] and not user.painted(DISTINCT[0])
    assert user.dock.error.text().startswith("No route") and "connected" in user.dock.error.text()
    assert not re.search("[A-Z]+_[A-Z]+", user.dock.error.text())
    assert "looks like a turn table" in user.dock.network_row.warning.text()
    assert "&lt;b&gt;Bold" in user.dock.stops.item(0).toolTip()
    assert user.pick(choice, "links") == usual and not user.dock.error.isVisible()

    user.desktop.project.removeMapLayer(user.town["turns"])
    (user.desktop.folder / "town" / "turns.csv").unlink()
    assert user.settle() == [] and "turns, which is gone" in user.dock.error.text()
    user.desktop.click(user.dock.network_row.setup)
    user.desktop.press_run(user.tool_dialog())
    assert user.settle() and "no turn rules" in user.dock.network_row.summary.text()


def test_closing_the_only_way_keeps_the_usual_route_in_view(user):
    only = [f"LINESTRING({x} 6070900, {x + 700} 6070900)" for x in (499_000, 499_700, 500_400)]
    user.desktop.project.addMapLayer(lines("only", *only))
    user.pick(user.dock.network_row.layers, "only")
    assert len(user.route((499_100, 6_070_900), (501_000, 6_070_900))) == 1
    assert "No other route" in user.dock.warning.text()
    assert user.right_click(user.on_route(0), "Close This Road") == []
    assert "leave no way" in user.dock.error.text() and user.panel.overlay.sketch.usual


def test_a_bug_is_logged_and_the_panel_goes_on(user, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(
            sys.modules["altroutes.plugin.gui.routes.searching"], "search_alternatives", None
        )
        user.desktop.click_map(*DEPOT)
        user.desktop.click_map(*HOSPITAL)
        while not (user.dock.error.text() and user.desktop.errors):
            user.desktop.wait(0.02)
    assert "Log Messages" in user.dock.error.text() and "TypeError" in user.desktop.errors.pop()
    assert len(user.click_mode(0)) == 1 and not user.dock.error.isVisible()


def test_unloading_in_mid_search_leaves_nothing(desktop, user, slow):
    begin_search(user, slow)
    scene, tool = desktop.canvas.scene(), user.panel.tool
    assert user.panel.overlay in scene.items()
    items = len(scene.items())
    assert utils.unloadPlugin("altroutes")
    desktop.wait(0.05)
    try:
        assert len(scene.items()) < items and desktop.canvas.mapTool() is not tool
        assert not [i for i in scene.items() if type(i).__module__.startswith("altroutes")]
        assert not desktop.window.findChild(QAction, "altroutesRoute")
        assert not desktop.window.findChild(QgsDockWidget, "altroutesPanel")
        assert not [t for t in threading.enumerate() if t.name.startswith("altroutes")]
        user.town["links"].setSubsetString("speed > 30")
        desktop.click_map(*PARK)
    finally:
        assert utils.loadPlugin("altroutes") and utils.startPlugin("altroutes")

    def loaded(*names):
        return [name for name in names if f"altroutes.{name}" in sys.modules]

    assert loaded("plugin.gui.entry", "plugin.gui.panel") == ["plugin.gui.entry"]
    desktop.project.clear()
    PanelUser(desktop)
    assert loaded("plugin.gui.panel", "algorithms.graph.compiled") == ["plugin.gui.panel"]


def test_a_layer_in_memory_is_read_again_only_when_it_is_edited(user, monkeypatch):
    copy = user.town["links"].materialize(QgsFeatureRequest())
    copy.setName("copy")
    user.desktop.project.addMapLayer(copy)
    user.pick(user.dock.network_row.layers, "copy")
    usual, reads = user.route(), []
    readers = [
        sys.modules[f"altroutes.plugin.reading.{m}"] for m in ("network.load", "cache.readings")
    ]
    read = readers[0].read_links
    for reader in readers:
        monkeypatch.setattr(reader, "read_links", lambda *given: reads.append(1) or read(*given))
    detours = user.right_click(user.on_route(0), "Close This Road")
    assert detours[0] > usual[0] and not reads
    copy.startEditing()
    copy.deleteFeatures([f.id() for f in copy.getFeatures("name = 'Ring Road'")])
    assert user.settle() != detours and len(reads) == 1
    copy.rollBack()


def test_the_panel_fits_its_narrowest_dock(user):
    user.route()
    user.right_click(user.on_route(0), "Close This Road")
    area = user.dock.scrolling
    assert area.widget().minimumSizeHint().width() <= area.minimumWidth()


def test_edits_of_a_geopackage_in_a_crs_of_its_own_are_saved_while_it_loads(user):
    desktop, path = user.desktop, str(user.desktop.folder / "own.gpkg")
    crs = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=3.1 +lat_0=54 +datum=WGS84")
    QgsVectorFileWriter.writeAsVectorFormat(user.town["links"], path, "UTF-8", crs, "GPKG")
    own = desktop.add_layer(path)
    user.pick(user.dock.network_row.layers, "own")
    usual = user.route()
    own.startEditing()
    own.deleteFeatures([f.id() for f in own.getFeatures("name = 'Old Bridge'")])
    desktop.until(lambda: user.network.task.is_running or user.network.loaded)
    assert own.commitChanges()
    costs, loaded = user.settle(), user.network.loaded
    user.keep("In the Tool's Dialog…")
    (written,) = desktop.press_run(user.tool_dialog())
    assert [route["cost"] for route in written.getFeatures()] == approx(costs, abs=0.01)
    assert costs[0] > usual[0] and user.network.loaded is loaded
