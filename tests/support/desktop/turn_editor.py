"""What a test does with the turn editor, by mouse and keyboard."""

from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDoubleSpinBox

from .panel import NONE


class EditorUser:
    """Presses the panel's button."""

    def __init__(self, user):
        self.user, self.desktop = user, user.desktop
        self.desktop.click(user.panel.turns.button)
        self.editor = editor = user.panel.turns.editor
        self.page, self.selection, self.table = editor.page, editor.selection, editor.table
        self.settle()

    def settle(self):
        """Wait for the rules and the routes, and return the routes' costs."""
        self.desktop.wait(0)
        self.desktop.until(lambda: self.table.is_current and not self.table.writing.is_running)
        return self.user.settle()

    def junction_xy(self, node_id):
        network = self.table.book.roads.network
        return network.junction_xy[network.node_ids.find(str(node_id))[0]].tolist()

    def link_xy(self, link_id):
        roads = self.table.book.roads
        link = roads.network.links_of(roads.link_ids.find(str(link_id))[0])[0]
        return roads.network.point(link, 0.5).tolist()

    def look_at(self, x, y, half=200):
        self.desktop.canvas.setExtent(QgsRectangle(x - half, y - half, x + half, y + half))
        self.desktop.canvas.refresh()

    def click_junction(self, node_id):
        self.look_at(*self.junction_xy(node_id))
        self.desktop.click_map(*self.junction_xy(node_id))

    def sign(self, from_link, to_link):
        roads = self.table.book.roads

        def links(sign):
            arcs = [step[0] >> 1 for step in sign.turn.steps]
            return roads.link_ids.at(roads.network.links.feature[arcs])

        return next(
            s for s in self.editor.overlay.diagram.signs if links(s) == [from_link, to_link]
        )

    def text(self, from_link, to_link):
        """The turn's row in the list."""
        turn, turns = self.sign(from_link, to_link).turn, self.page.turns
        return turns.item([entry.thing for entry in turns.entries].index(turn)).text()

    def hover(self, pixel):
        self.user.move(pixel, NONE)

    def choose(self, opening, text):
        """Click an entry of the menu that `opening` opens."""
        opening()
        menu = self.desktop.until(QApplication.activePopupWidget)
        (entry,) = (action for action in menu.actions() if action.text() == text)
        self.desktop.click(menu, menu.actionGeometry(entry).center())

    def ask(self, from_link, to_link, text):
        at = self.sign(from_link, to_link).at.toPoint()
        self.choose(lambda: self.desktop.click(self.user.map, at), text)

    def set(self, from_link, to_link, text):
        self.ask(from_link, to_link, text)
        return self.settle()

    def set_cost(self, from_link, to_link, typed):
        self.ask(from_link, to_link, "With a Cost…")
        dialog = self.desktop.until(QApplication.activeModalWidget)
        QTest.keyClicks(dialog.findChild(QDoubleSpinBox), typed)
        QTest.keyClick(dialog, Qt.Key.Key_Return)
        return self.settle()
