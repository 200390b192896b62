"""The turn editor on the sample town, by mouse."""

from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox

from support.desktop.panel import PanelUser
from support.desktop.turn_editor import EditorUser
from support.tools import rows, run
from support.turn_grid import memory_layer

BRIDGE, QUAY_TO_BRIDGE = 60, (195, 60)
"""The north end of Old Bridge, and the turn that the best route takes there."""


@pytest.fixture
def user(desktop):
    with PanelUser(desktop) as user:
        user.town = desktop.open_town()
        user.settle()
        user.click_mode(0)
        (user.usual,) = user.route()
        yield user


def at_the_bridge(user):
    editor = EditorUser(user)
    editor.click_junction(BRIDGE)
    return editor


def tool_cost(user):
    return [route["cost"] for route in user.tool_routes("shortestroute")]


def test_a_click_on_a_suspect_opens_its_junction(user, desktop):
    network = user.panel.network.loaded.routing.roads.network
    junction = network.node_ids.find(str(BRIDGE))[0]
    x, y = network.junction_xy[junction].tolist()
    fields = "kind:string from_link:int to_link:int expected:int seen:int"
    arrow = [(x, y - 30), (x, y), (x - 30, y)]
    suspects = memory_layer(fields, [("avoided_turn", 60, 195, 59, 0)], [arrow], name="Suspects")
    suspects.setCrs(user.town["links"].crs())
    desktop.project.addMapLayer(suspects)
    desktop.until(lambda: suspects in desktop.canvas.layers())
    stops = list(user.trip.stops)
    desktop.click_map(x + 10, y)
    assert user.panel.turns.is_open and user.trip.stops == stops
    desktop.until(lambda: user.panel.turns.editor.selection.junction is not None)
    assert user.panel.turns.editor.selection.junction == junction
    assert desktop.canvas.scale() == approx(2500, rel=0.01)


def test_a_ban_reroutes_and_undo_and_save_work_as_anywhere(user, desktop):
    editor, turns = at_the_bridge(user), user.town["turns"]
    assert editor.text(*QUAY_TO_BRIDGE) == "Right onto Old Bridge · Allowed"
    assert editor.text(196, 60).endswith("+15 s · By row 92 of the turn table")
    assert editor.text(195, 195).endswith("Banned · The set-up allows U-turns only at dead ends")
    editor.hover(editor.sign(196, 60).at.toPoint())
    assert editor.selection.focus is editor.sign(196, 60).turn

    banned = editor.set(*QUAY_TO_BRIDGE, "Banned")
    assert banned[0] > user.usual and banned == approx(tool_cost(user))
    assert editor.text(*QUAY_TO_BRIDGE).endswith("Banned · By an unsaved row of the turn table")
    assert "row 92" in editor.text(196, 60) and desktop.iface.activeLayer() is turns
    assert editor.set_cost(*QUAY_TO_BRIDGE, "3") == approx([user.usual + 3])
    desktop.window.findChild(type(user.panel.turns.action), "mActionUndo").trigger()
    assert editor.settle() == banned
    desktop.click(editor.page.undo)
    assert editor.settle() == [user.usual] and not editor.page.save.isEnabled()
    desktop.click(editor.page.redo)
    editor.settle()
    desktop.click(editor.page.save)
    assert editor.settle() == banned and not turns.isModified()
    assert Path(turns.source()).read_text().replace('"', "").splitlines()[-1] == "195,,60,60,ban,,"
    assert "row 107" in editor.text(*QUAY_TO_BRIDGE)


def test_the_list_makes_a_turn_mandatory_and_allows_others(user):
    editor = at_the_bridge(user)
    row = [entry.thing for entry in editor.page.turns.entries].index(editor.sign(195, 196).turn)
    editor.choose(lambda: user.click_row(editor.page.turns, row), "Mandatory")
    assert editor.settle()[0] > user.usual
    assert "Banned · Another turn is mandatory" in editor.text(*QUAY_TO_BRIDGE)
    # The second click comes before the first one's rules are read.
    editor.ask(*QUAY_TO_BRIDGE, "Allowed")
    assert editor.set(196, 196, "Allowed") == [user.usual]
    assert "Allowed" in editor.text(*QUAY_TO_BRIDGE) and "Allowed" in editor.text(196, 196)


def test_a_longer_rule_from_clicked_links(user, desktop):
    editor = at_the_bridge(user)
    desktop.click(editor.page.longer)
    editor.look_at(*editor.link_xy(60), 350)
    for link in 195, 60, 213:
        desktop.click_map(*editor.link_xy(link))
    QTest.keyClick(desktop.canvas, Qt.Key.Key_Backspace)
    desktop.click_map(*editor.link_xy(61))
    assert editor.page.hint.text().startswith("North Quay → Old Bridge → Bridge Street")
    opening, menu = lambda: desktop.click(editor.page.finish), editor.page.finish.menu()
    desktop.answering(
        opening, lambda _: desktop.click(menu, menu.actionGeometry(menu.actions()[1]).center())
    )
    assert editor.settle()[0] > user.usual
    (new,) = (row for row in rows(user.town["turns"]) if row["via_links"] == "60")
    assert (new["from_link"], new["to_link"], new["type"]) == ("195", "61", "ban")
    assert "A longer rule passes here" in editor.text(*QUAY_TO_BRIDGE)
    last = editor.page.turns.count() - 1
    editor.choose(lambda: user.click_row(editor.page.turns, last), "Allowed (No Rule)")
    assert editor.settle() == [user.usual]


@pytest.mark.parametrize("provider", [None, "delimitedtext"])
def test_a_csv_that_is_not_open_for_editing_is_opened(user, desktop, provider):
    path = Path(user.town["turns"].source())
    desktop.project.removeMapLayer(user.town["turns"])
    if provider:
        desktop.project.addMapLayer(QgsVectorLayer(f"{path.as_uri()}?type=csv", "text", provider))
    user.settle()
    editor = at_the_bridge(user)
    banned = editor.set(*QUAY_TO_BRIDGE, "Banned")
    assert banned[0] > user.usual and editor.table.layer in desktop.project.mapLayers().values()
    assert editor.table.layer.commitChanges() and editor.settle() == banned


@pytest.mark.parametrize("table", [None, "from_node,via_node,to_node\n1,2,3\n"])
def test_a_new_table_is_offered_and_takes_the_change(user, desktop, table):
    links, values = user.town["links"], {"DIRECTION_FIELD": "direction", "SPEED_FIELD": "speed"}
    if table:
        (desktop.folder / "nodes.csv").write_text(table)
        values.update(TURNS=str(desktop.folder / "nodes.csv"))
    run("setupnetwork", INPUT=links, FROM_NODE_FIELD="from_node", TO_NODE_FIELD="to_node", **values)
    (free,), editor = user.settle(), at_the_bridge(user)
    assert ("takes over its rules" if table else "no turn table") in editor.page.offer.text()
    before = len(editor.table.book.rules)
    editor.ask(*QUAY_TO_BRIDGE, "Banned")
    box = desktop.until(QApplication.activeModalWidget)
    desktop.click(next(b for b in box.buttons() if b is not box.button(QMessageBox.Cancel)))
    desktop.until(lambda: editor.page.findChild(QFileDialog)).accept()
    desktop.until(lambda: editor.table.layer and editor.table.layer.isModified())
    banned = editor.settle()
    assert len(editor.table.book.rules) == before + 1 == 1 + bool(table) and banned[0] >= free
    assert "Banned" in editor.text(*QUAY_TO_BRIDGE) and not editor.page.offer.isVisible()
    desktop.click(editor.page.save)
    assert "links_turns.gpkg" in Path(f"{links.source()}.altroutes.json").read_text()
    assert editor.settle() == approx(tool_cost(user))


def test_a_row_is_shown_in_the_table_and_a_filter_is_refused(user, desktop):
    editor = at_the_bridge(user)
    editor.ask(196, 60, "Show in the Table")
    (view,) = desktop.until(
        lambda: [w for w in QApplication.allWidgets() if w.inherits("QgsAttributeTableView")], 10
    )
    desktop.until(lambda: view.model().rowCount() == 1, 10)
    view.window().close()
    user.town["turns"].setSubsetString("type = 'ban'")
    run("setupnetwork", INPUT=user.town["links"], TURNS=user.town["turns"], SETUP=True)
    editor.settle()
    editor.ask(*QUAY_TO_BRIDGE, "Banned")
    assert "Clear the filter" in editor.page.error.text() and not user.town["turns"].isEditable()


def test_escape_backs_out_step_by_step(user, desktop):
    place = user.network.loaded.routing.roads.network.junction_xy[9]
    user.right_click(desktop.pixel(*place), "Edit Turns Here")
    editor = user.panel.turns.editor
    desktop.until(lambda: editor.selection.junction == 9)
    desktop.click(editor.page.longer)
    user.escape()
    assert editor.selection.clicked is None and editor.overlay.diagram.signs
    user.escape()
    assert not editor.overlay.diagram.signs and desktop.canvas.mapTool() is editor.tool
    user.escape()
    assert desktop.canvas.mapTool() is user.panel.tool and user.dock.stops.isVisible()
    assert not editor.overlay.isVisible() and not editor.page.isVisible()
    user.escape()
    assert desktop.canvas.mapTool() not in (editor.tool, user.panel.tool)


def test_it_survives_what_happens_to_the_project(user, desktop):
    editor, links = at_the_bridge(user), user.town["links"]
    desktop.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    desktop.canvas.setRotation(30)
    assert editor.set(*QUAY_TO_BRIDGE, "Banned")[0] > user.usual
    desktop.canvas.setRotation(0)
    links.startEditing()
    links.deleteFeature(next(links.getFeatures("link_id = 196")).id())
    editor.settle()
    assert "Banned" in editor.text(*QUAY_TO_BRIDGE) and len(editor.selection.approaches) < 4
    user.town["turns"].rollBack()
    desktop.project.removeMapLayer(user.town["turns"])
    editor.settle()
    assert "Allowed" in editor.text(*QUAY_TO_BRIDGE)
    links.rollBack()
    desktop.project.clear()
    desktop.wait(0.1)
    assert not user.panel.turns.is_open and not editor.editor.overlay.isVisible()


def test_unloading_in_mid_edit_leaves_nothing(desktop):
    desktop.open_town()
    items = len(desktop.canvas.scene().items())
    with PanelUser(desktop) as user:
        user.settle()
        editor = at_the_bridge(user)
        editor.ask(*QUAY_TO_BRIDGE, "Banned")
        editor.ask(196, 60, "With a Cost…")
    desktop.wait(0.1)
    assert len(desktop.canvas.scene().items()) == items and not QApplication.activeModalWidget()
