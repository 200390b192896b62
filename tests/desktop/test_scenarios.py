"""Changes and scenarios in the panel, by mouse, against the tools."""

import shutil

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsLayoutItemLabel, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from altroutes.plugin.formats.changes import ChangeKind
from altroutes.plugin.reading.notes.reference import LayerReference
from altroutes.plugin.reading.setup.saved_setup import SavedSetup, save
from altroutes.plugin.writing.styles.changes import COLOURS
from support import shared_data
from support.desktop.panel import MARKET, OLD_BRIDGE
from support.desktop.scenario import ScenarioUser
from support.desktop.user import PICTURES
from support.layers import line_layer, point_layer
from support.tools import rows

QUAY, ON_BRIDGE = (499_850, 6_069_871), (499_912, 6_069_767)
BRIDGE_NORTH, BRIDGE_SOUTH = (499_887, 6_069_877), (499_937, 6_069_657)
NEW_BRIDGE = (500_202, 6_069_968), (500_700, 6_069_700), (501_200, 6_069_340)


@pytest.fixture
def user(desktop):
    with ScenarioUser(desktop) as user:
        user.open_town()
        yield user


def test_each_kind_of_change_is_drawn_and_undone(user, desktop):
    user.click_mode(0)
    (usual,) = user.route()
    ends = BRIDGE_NORTH, BRIDGE_SOUTH
    for kind, points, figures, row, outcome in (
        ("Closure", ends, {}, "Old Bridge: closed", "Detour: +"),
        ("One-Way Street", ends[::-1], {}, "Old Bridge: one-way", "Detour: +"),
        ("Speed Limit", ends, {"value": 40}, "Old Bridge: 40 km/h", "Same route: +4 s"),
        ("Cost Factor", ends, {"value": 0.5}, "Old Bridge: cost × 0.5", "Gain: −8 s"),
        ("Banned Turn", (QUAY, ON_BRIDGE), {}, "North Quay → Old Bridge: banned", "Detour: +"),
        ("New Road", NEW_BRIDGE, {"name": "Link", "value": 90}, "Link: new, 90 km/h", "Gain: −"),
    ):
        costs = user.draw(kind, *points, **figures)
        assert user.listed() == [row] and user.box.outcome.text().startswith(outcome)
        assert costs == approx(user.tool_costs("shortestroute")) and costs != [usual]
        # By its value, as a test before may have reloaded the plugin.
        colour = COLOURS[ChangeKind(user.trip.changes[0].change.kind.value)]
        assert user.painted(colour)
        desktop.click(user.dock.undo)
        assert user.settle() == [usual] and not (user.box.isVisible() or user.painted(colour))
    desktop.click(user.dock.redo)
    assert user.settle() == costs and any("Link" in step.text for step in user.trip.steps)
    assert not user.town["links"].isModified()


def test_changes_are_switched_off_altered_and_removed(user, desktop):
    usual = user.route()
    user.begin("Banned Turn", QUAY)
    desktop.click_map(QUAY[0] - 15, QUAY[1])
    assert user.dock.instruction.text().startswith("No clear turn leads there.")
    user.escape()
    assert not user.dock.instruction.isVisible() and user.settle() == usual

    detours = user.draw("One-Way Street", BRIDGE_SOUTH, BRIDGE_NORTH)
    assert user.tick(0) == usual and user.listed() == ["Old Bridge: one-way (off)"]
    assert user.tick(0) == detours
    assert user.row_menu(0, "Reverse")[0] == usual[0]
    user.draw("Speed Limit", BRIDGE_NORTH, BRIDGE_SOUTH, value=90)
    assert user.listed()[1] == "Old Bridge: no effect"
    assert "“Old Bridge” changes nothing" in user.dock.warning.text()
    user.row_menu(1, "Edit…")
    assert user.fill_in(value=45)[0] > usual[0]
    user.click_row(user.box.changes, 0, from_right=8)
    assert user.listed() == ["Old Bridge: 45 km/h"]
    QTest.keyClick(user.box.changes, Qt.Key.Key_Down)
    QTest.keyClick(user.box.changes, Qt.Key.Key_Delete)
    assert user.settle() == usual


def test_scenarios_are_saved_switched_and_reopened(user, desktop):
    usual = user.route()
    user.dock.departure.switch.click()
    departure = user.network.departure
    user.settle()
    closed = user.right_click(desktop.pixel(*OLD_BRIDGE), "Close This Road")
    assert desktop.project.isDirty()
    assert user.reopen_project() == closed and user.network.departure == departure
    assert "Unsaved" in user.box.name.text() and not user.dock.undo.isEnabled()

    assert user.save_as("Works") == str(desktop.folder / "Old Bridge.gpkg")
    assert not user.box.save.isEnabled() and user.network.layer.name() == "links"
    assert not user.keep("In the Tool's Dialog…")
    (written,) = desktop.press_run(user.tool_dialog())
    assert [row["cost"] for row in rows(written)] == approx(closed)
    user.tool_dialog().close()
    desktop.project.removeMapLayer(written)

    desktop.click(user.box.leave)
    user.dock.departure.switch.click()
    assert user.settle() == usual
    desktop.click_map(*MARKET)
    user.settle()
    user.draw("Speed Limit", BRIDGE_NORTH, BRIDGE_SOUTH, value=20)
    user.scenario_menu("Works")
    question = QApplication.activeModalWidget()
    question.button(QMessageBox.StandardButton.Save).click()
    user.name_file("Slow")
    assert user.settle() == closed and user.dock.departure.switch.isChecked()

    # What is altered after saving stays with the project, and is not yet in the file.
    assert user.tick(0) == usual and user.box.name.text().strip() == "Works *"
    assert user.reopen_project() == usual and user.listed() == ["Old Bridge: closed (off)"]
    (works,) = desktop.project.mapLayersByName("Works")
    assert [row["active"] for row in rows(works)] == [1]
    desktop.click(user.box.save)
    assert [row["active"] for row in rows(works)] == [0]
    works.startEditing()
    works.changeAttributeValue(1, works.fields().lookupField("active"), 1)
    assert user.settle() == closed
    works.rollBack()
    user.scenario_menu("Slow")
    assert user.listed() == ["Old Bridge: 20 km/h"] and user.network.departure is None

    # A panel that is first opened after the project, and a scenario whose layer has gone.
    user.__exit__()
    user = ScenarioUser(desktop)
    assert user.settle() and user.box.name.text().strip() == "Slow"
    user.__exit__()
    desktop.project.removeMapLayer(desktop.project.mapLayersByName("Slow")[0])
    assert not ScenarioUser(desktop).trip.changes
    assert "Slow is missing" in desktop.iface.messageBar().currentItem().text()


def test_one_side_or_both_and_a_road_to_an_island_in_degrees(desktop):
    lines = "3 50, 3.01 50", "3.01 50.0001, 3 50.0001", "3 50.003, 3.01 50.003"
    roads = line_layer(
        *lines, crs="EPSG:4326", direction=["F", "F", "B"], name=["A 1", "A 1", "Isle"]
    )
    desktop.project.addMapLayer(roads)
    desktop.wait(0.05)
    desktop.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    desktop.canvas.setExtent(QgsRectangle(499_900, 5_538_500, 500_800, 5_539_100))
    south, north = 5_538_631, 5_538_964
    with ScenarioUser(desktop) as user:
        user.settle()
        user.right_click(desktop.pixel(500_300, south), "Close This Side Only")
        assert user.listed() == ["A 1: closed"]
        desktop.click(user.dock.undo)
        user.right_click(desktop.pixel(500_300, south), "Close This Road")
        assert user.listed() == ["A 1: closed, both sides"]
        user.row_menu(0, "Only on the Side That Was Drawn")
        assert [xy.tolist() for xy in user.trip.changes[0].lines] == [[[3, 50], [3.01, 50]]]
        desktop.click(user.dock.clear)

        assert not user.route((500_100, north), (500_650, south))
        (cost,) = user.draw("New Road", (500_400, north), (500_400, south), one_way=True)
        assert user.box.outcome.text() == "Without the changes there is no route."
        assert user.tool_costs("shortestroute") == approx([cost])
        assert not user.row_menu(0, "Reverse") and user.dock.error.text()


def test_the_area_is_shown_before_and_after(user, desktop):
    area = user.panel.area
    user.click_mode(3)
    desktop.click_map(*MARKET)
    desktop.until(lambda: area.state.is_current)
    before = area.state.drawn.areas_m2
    user.right_click(desktop.pixel(*OLD_BRIDGE), "Close This Road")
    desktop.until(lambda: area.state.is_current and area.state.drawn.usual)
    assert area.state.drawn.usual.areas_m2 == before and area.state.drawn.areas_m2[0] < before[0]
    assert "km² → " in user.rows(area.page.bands)[0]


def test_the_arrabida_bridge_is_closed_and_another_is_built(desktop, request):
    porto, canvas = shared_data("porto"), desktop.canvas
    for file in porto.iterdir():  # the set-up is saved beside the network
        shutil.copy(file, desktop.folder)
    links = desktop.add_layer(desktop.folder / "links.shp")
    save(links, SavedSetup(turns=LayerReference.to(desktop.folder / "turns.csv", None)))
    canvas.freeze(True)  # drawing a city takes longer than all the rest
    request.addfinalizer(lambda: canvas.freeze(False))
    desktop.wait(0.05)
    canvas.setExtent(QgsRectangle(528_600, 4_553_600, 531_600, 4_556_600))
    gaia, boavista = (530_420, 4_554_000), (530_100, 4_556_200)
    with ScenarioUser(desktop) as user:
        user.click_mode(0)
        (there,) = user.route(gaia, boavista)
        desktop.click(user.dock.swap)
        (back,) = user.settle()
        bridge = desktop.pixel(530_195, 4_555_100)
        assert user.right_click(bridge, "Close This Road")[0] > back + 60
        assert user.listed() == ["Ponte da Arrábida: closed, both sides"]
        desktop.click(user.dock.swap)
        (detour,) = user.settle()
        assert detour > there + 60
        ends = (529_759, 4_554_897), (529_709, 4_555_292)
        (built,) = user.draw("New Road", *ends, name="Ponte do Ouro", value=50)
        assert there < built < detour
        assert user.click_mode(1)[0] == approx(built)
        shown = []
        user.trip.changed.connect(lambda: shown.append(user.trip.answer))
        costs = user.tick(1)
        early = next(answer for answer in shown if answer.question.is_early)
        assert [route.cost for route in early.routes] == [detour] == approx(costs[:1])
        assert len(costs) > 1
        user.click_mode(0)
        user.tick(1)
        user.save_as("Arrabida")
        assert user.reopen_project() == [built] and len(user.listed()) == 2

        homes = [(x, 4_554_200) for x in range(529_200, 531_300, 500)]
        work = [(x, 4_556_200) for x in range(529_200, 531_300, 500)]
        starts, ends = (
            desktop.project.addMapLayer(point_layer(xy, crs="EPSG:32629")) for xy in (homes, work)
        )
        user.scenario_menu("Compare Many Trips…")
        dialog = user.tool_dialog()
        dialog.setParameters({"START_POINTS": starts, "END_POINTS": ends})
        made = {layer.name(): layer for layer in desktop.press_run(dialog)}
        assert dialog.results()["TOTAL_CHANGE"] > 0 and made["Trips compared"].featureCount() == 25
        flows = {row["name"]: row for row in rows(made["Change in flow"])}
        assert flows["Ponte da Arrábida"]["after"] == 0 < flows["Ponte do Ouro"]["after"]
        dialog.close()

        PICTURES.mkdir(parents=True, exist_ok=True)
        file = PICTURES / "arrabida.pdf"
        page = {"INPUT": made["Change in flow"], "OUTPUT": str(file), "KEEP_LAYOUT": True}
        desktop.press_run(desktop.open_tool("routereport", **page))
        assert file.read_bytes().startswith(b"%PDF")
        (layout,) = desktop.project.layoutManager().printLayouts()
        labels = [item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
        words = " ".join(" ".join(labels).split())
        assert all(part in words for part in ("Arrábida closed", "Ponte do Ouro", "min lost"))
