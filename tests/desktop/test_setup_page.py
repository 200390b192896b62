"""Bringing a network of one's own to the panel: the set-up page, and an import that lasts."""

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from support.desktop.panel import DEPOT, HOSPITAL, PanelUser
from support.desktop.turn_editor import EditorUser
from support.layers import line_layer
from support.setups import saved
from support.tools import run
from support.town import SAMPLE

UTM = "EPSG:32631"
WEST, EAST = (500_000, 6_000_000), (501_000, 6_000_000)


@pytest.fixture
def city(desktop):
    """A road of 1 km drawn eastwards, and a way round of 2 km, in a city's own codes."""
    lines = [
        "500000 6000000, 501000 6000000",
        "501000 6000000, 501000 6000500, 500000 6000500, 500000 6000000",
        "500000 6000000, 500000 5999500",
    ]
    columns = {"TRAFFIC": ["X", "Q", "Z"], "TEMPO": [30, 30, None]}
    columns["KIND"] = ["footway", "primary", "primary"]
    path = saved(line_layer(*lines, crs=UTM, **columns), desktop.folder / "city.gpkg")
    layer = desktop.add_layer(path)
    desktop.project.setCrs(QgsCoordinateReferenceSystem(UTM))
    desktop.canvas.setExtent(QgsRectangle(499_700, 5_999_300, 501_300, 6_000_700))
    return layer


def _ready(user):
    user.settle()
    user.desktop.until(lambda: user.panel.setup.survey)
    return user.panel.setup.page


def _choose(user, box, text):
    costs = user.pick(box, text)
    _ready(user)
    return costs


def test_a_doubt_is_settled_on_the_page_and_saved(desktop, city):
    with PanelUser(desktop) as user:
        user.settle()
        user.click_mode(0)
        assert user.route(EAST, WEST) == approx([120], rel=0.01)
        row = user.dock.network_row
        assert "“TRAFFIC” of city may mark one-way streets" in row.warning.text()
        desktop.click(row.settle)
        page, arrows = _ready(user), user.panel.setup.arrows
        assert page.speeds.rows == [("30", 2, "30 km/h"), ("", 1, "50 km/h")]
        assert not arrows.strokes and not user.dock.keep.isVisible()

        _choose(user, page.direction_field, "TRAFFIC")
        for value, meaning in ("X", "one-way as drawn"), ("Q", "both ways"), ("Z", "closed"):
            (box,) = (row[2] for row in page.directions.rows if row[:2] == (value, 1))
            costs = _choose(user, box, meaning)
        assert costs == approx([240], rel=0.01)
        crosses, (shaft, *_) = arrows.strokes.values()
        assert len(crosses) == 2 and shaft.dx() > 0
        assert (shaft.center().toPoint() - desktop.pixel(500_500, 6e6)).manhattanLength() < 3
        assert _choose(user, page.speed_unit, "mph") == approx([240 / 1.609], rel=0.01)
        desktop.picture("setup_page")

        desktop.click(page.save)
        assert user.settle() == approx([240 / 1.609], rel=0.01) and not arrows.strokes
        assert not row.settle.isVisible() and user.dock.keep.isVisible()
        assert user.tool_costs("shortestroute") == approx(user.settle())
        checked = run("checknetwork", INPUT=city.source(), SETUP=True, OUTPUT="memory:")
        assert "unknown direction" not in {own["kind"] for own in checked["OUTPUT"].getFeatures()}


def test_road_classes_and_a_mode_are_tried_out_and_cancelled(desktop, city):
    with PanelUser(desktop) as user:
        user.settle()
        user.click_mode(0)
        usual = user.route(EAST, WEST)
        desktop.click(user.dock.network_row.setup)
        page = _ready(user)
        assert _choose(user, page.class_field, "KIND") == approx([240], rel=0.01)
        assert page.classes.rows == [("primary", 2, "open"), ("footway", 1, "closed")]
        assert _choose(user, page.mode, "On foot") == approx([720], rel=0.01)
        assert _choose(user, page.class_field, "No field") == usual
        _choose(user, page.speed_field, "No field")
        desktop.click(page.cancel)
        assert user.settle() == usual and user.dock.network_row.settle.isVisible()


def test_a_tool_s_doubt_shows_in_the_message_bar_once_and_leads_to_the_page(desktop, city):
    bar = desktop.iface.messageBar()
    bar.clearWidgets()
    stops = {"START_POINT": "{},{}".format(*EAST), "END_POINT": "{},{}".format(*WEST)}
    for _ in range(2):
        dialog = desktop.open_tool("shortestroute", INPUT=city, **stops)
        desktop.press_run(dialog)
        dialog.close()
    (item,) = bar.items()
    assert "“TRAFFIC” of city may mark one-way streets" in item.text()
    desktop.click(item.findChild(QPushButton))
    with PanelUser(desktop, is_open=True) as user:
        page = _ready(user)
        assert page.isVisible() and "TRAFFIC" in page.doubts.text()
        desktop.click(page.save)
        user.settle()
        assert user.network.questions == []


def _ban_the_route_s_turn(user):
    """Returns the editor, and the cost before."""
    user.desktop.project.setCrs(QgsCoordinateReferenceSystem(UTM))
    user.desktop.canvas.setExtent(QgsRectangle(*DEPOT, *HOSPITAL).scaled(2))
    user.settle()
    user.click_mode(0)
    (usual,) = user.route()
    links = [row["link_id"] for row in user.tool_routes("shortestroute", "OUTPUT_LINKS")]
    first, second = links[len(links) // 2 :][:2]
    ends = {f["link_id"]: {f["from_node"], f["to_node"]} for f in user.network.layer.getFeatures()}
    editor = EditorUser(user)
    editor.selection.select(
        int(editor.table.book.roads.network.node_ids.find(str(min(ends[first] & ends[second])))[0])
    )
    editor.ask(first, second, "Banned")
    return editor, usual


def test_a_ban_on_the_panel_s_import_is_there_when_the_project_is_reopened(desktop):
    with PanelUser(desktop) as user:
        desktop.click(user.dock.import_osm)
        user.tool_dialog().setParameters({"INPUT": str(SAMPLE / "town.osm")})
        desktop.press_run(user.tool_dialog())
        user.tool_dialog().close()
        desktop.until(lambda: user.network.loaded)
        editor, usual = _ban_the_route_s_turn(user)
        (banned,) = editor.settle()
        desktop.click(editor.page.save)
        assert editor.settle() == [banned] and banned > usual
        project = str(desktop.folder / "study.qgz")
        assert desktop.project.write(project)
        desktop.project.clear()
        desktop.project.read(project)
        desktop.canvas.setExtent(QgsRectangle(*DEPOT, *HOSPITAL).scaled(2))
        desktop.until(lambda: user.network.loaded)
        user.panel.take_mouse()
        assert user.route() == approx([banned], abs=1)


def test_no_ban_on_a_saved_network_goes_to_a_temporary_table(desktop):
    import processing

    outputs = {"OUTPUT": str(desktop.folder / "links.gpkg"), "OUTPUT_TURNS": "TEMPORARY_OUTPUT"}
    processing.runAndLoadResults(
        "altroutes:importosm", {"INPUT": str(SAMPLE / "town.osm"), **outputs}
    )
    with PanelUser(desktop) as user:
        user.settle()
        editor = EditorUser(user)
        rules = len(editor.table.book.table.rows)
        assert "is a temporary layer" in editor.page.offer.text()
        desktop.click(editor.page.make)
        editor.page.findChild(QFileDialog).accept()
        desktop.until(lambda: editor.settle() == [] and not editor.table.offer)
        assert user.network.turn_table.providerType() == "ogr"
        assert user.network.turn_table.featureCount() == rules > 0
