"""Finding places by name, in the panel and in QGIS's locator."""

from qgis import utils
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QTreeView

from support.desktop.panel import PanelUser
from support.desktop.turn_editor import EditorUser

ENTER = Qt.Key.Key_Return


def test_the_box_sets_stops_and_takes_the_editor_to_a_crossing(desktop):
    desktop.open_town()
    with PanelUser(desktop) as user:
        box = user.panel.find_box
        QTest.keyClicks(box.text, "HOLLY terr")  # while the network still loads
        desktop.until(lambda: box.matches.listed)
        user.click_row(box.matches, 0, from_right=8)
        assert user.trip.stops[0] is None and user.trip.stops[1] and not box.matches.isVisible()
        QTest.keyClicks(box.text, "hazel way")
        QTest.keyClick(box.text, ENTER)
        assert user.settle() and user.rows(user.dock.stops) == ["Hazel Way", "Holly Terrace"]
        assert all(
            desktop.canvas.viewport().rect().contains(desktop.pixel(*s.xy)) for s in user.trip.stops
        )

        QTest.keyClicks(box.text, "nowhere")
        desktop.until(box.nothing.isVisible)
        QTest.keyClick(box.text, Qt.Key.Key_Escape)
        assert not box.text.text() and desktop.canvas.mapTool() is user.panel.tool
        editor = EditorUser(user)
        QTest.keyClicks(box.text, "old bridge and north quay")
        QTest.keyClick(box.text, ENTER)
        assert editor.text(195, 60).startswith("Right onto Old Bridge")


def locate(desktop, text):
    """Types it, and returns the box and a function that gives the rows listed."""
    boxes = desktop.window.statusBar().findChildren(QgsFilterLineEdit)
    box = next(box for box in boxes if box.parent().inherits("QgsLocatorWidget"))
    desktop.window.activateWindow()
    box.clear()
    box.setFocus()
    desktop.until(box.hasFocus, 5)
    QTest.keyClicks(box, text)
    view = next(
        v for v in desktop.window.findChildren(QTreeView) if v.inherits("QgsLocatorResultsView")
    )
    model = view.model()
    return box, lambda: [model.index(row, 0).data().strip() for row in range(model.rowCount())]


def test_the_locator_loads_a_network_only_for_its_prefix(desktop):
    desktop.open_town()
    entry, whole = utils.plugins["altroutes"].entry, desktop.canvas.extent()
    box, listed = locate(desktop, "hazel way")
    desktop.wait(0.4)
    assert "Hazel Way" not in listed() and entry._locating._own is None
    box, listed = locate(desktop, "road mill road / east road")
    desktop.until(lambda: "Mill Road & East Road" in listed(), 20)
    QTest.keyClick(box, ENTER)
    assert desktop.canvas.extent().width() < whole.width() / 3 and entry._panel is None

    with PanelUser(desktop) as user:
        desktop.until(lambda: user.panel.finder.is_ready)
        box, listed = locate(desktop, "hazel way")
        desktop.until(lambda: "Hazel Way" in listed(), 20)
        QTest.keyClick(box, ENTER)
        user.settle()
        assert user.rows(user.dock.stops)[0] == "Hazel Way"

        user.dock.close()
        box, listed = locate(desktop, "road holly terrace")
        desktop.until(lambda: "Holly Terrace" in listed(), 20)
        result = entry._locating.results("holly terrace", True)[0]
        (end,) = (action.id for action in result.actions if action.text == "End Here")
        entry._locating._filter.triggerResultFromAction(result, end)
        assert user.settle() and user.rows(user.dock.stops) == ["Hazel Way", "Holly Terrace"]
        box.clear()
