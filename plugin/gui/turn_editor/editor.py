"""Puts the turn editor together, and takes it apart again."""

from __future__ import annotations

from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QMenu, QMessageBox

from ....algorithms.turns.rules import ArcRule
from ...analysis.turn_editing.junction import Turn
from ...i18n import tr
from ..panel.background import Background
from ..panel.network_state import NetworkState
from ..panel.project_layers import ask_for_geopackage
from .map_tool import TurnTool
from .menus import Menus
from .overlay import TurnOverlay
from .page import EditorPage
from .selection import EditorSelection
from .table import TableState
from .turn_layer import proposed_file


class Editor(QObject):
    left = pyqtSignal()
    """The user has asked to leave."""

    def __init__(self, iface: QgisInterface, network: NetworkState, background: Background) -> None:
        super().__init__()
        self._iface, self._canvas, self._network = iface, iface.mapCanvas(), network
        self.table = TableState(network, background)
        self.selection = EditorSelection(self.table)
        self.page = EditorPage(self.table, self.selection)
        self.overlay = TurnOverlay(self._canvas, self.selection)
        self.tool = TurnTool(self._canvas, self.selection, self.overlay)
        self._menus, self._menu = (
            Menus(iface, self.table, self.selection, self.page),
            QMenu(self.page),
        )
        self._connect()
        self._canvas.destinationCrsChanged.connect(self._redraw)

    def set_open(self, is_open: bool) -> None:
        if not is_open:
            self._menu.close()
            self.selection.set_links(None)
            self.selection.select(None)
        self.table.set_awake(is_open)
        self.page.setVisible(is_open)
        self.overlay.setVisible(is_open)

    def take_mouse(self) -> None:
        self._canvas.setMapTool(self.tool)
        self._canvas.setFocus()

    def back_out(self) -> None:
        """Leave the innermost of these: a longer rule, the junction, and the editor."""
        if self.selection.clicked is not None:
            self.selection.set_links(None)
        elif self.selection.junction is not None:
            self.selection.select(None)
        else:
            self.left.emit()

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._redraw)
        for part in self.tool, self.overlay, self.page, self.selection, self.table:
            sip.delete(part)

    def _connect(self) -> None:
        table, selection, page = self.table, self.selection, self.page
        table.changed.connect(page.refresh)
        table.edited.connect(self._iface.setActiveLayer)  # for QGIS's own Undo and Save
        selection.changed.connect(self._selection_changed)
        selection.focus_changed.connect(lambda: self.overlay.update())
        self.tool.escaped.connect(self.back_out)
        self.tool.asked.connect(self._open_menu)
        page.turns.asked.connect(self._open_menu)
        page.leave.clicked.connect(self.left)
        page.make.clicked.connect(self._make_table)
        page.longer.clicked.connect(self._toggle_longer)
        page.finish.menu().aboutToShow.connect(lambda: self._menus.fill(page.finish.menu(), None))
        page.undo.clicked.connect(lambda: table.undo(1))
        page.redo.clicked.connect(lambda: table.undo(-1))
        page.save.clicked.connect(table.save)
        table.needs_table.connect(self._offer_table, Qt.ConnectionType.QueuedConnection)

    def _selection_changed(self) -> None:
        self.page.turns.refresh()
        self.page.refresh()
        self._redraw()

    def _redraw(self) -> None:
        self.overlay.updatePosition()

    def _toggle_longer(self, is_on: bool) -> None:
        self.selection.set_links([] if is_on else None)
        self.take_mouse()

    def _open_menu(self, thing: Turn | ArcRule | None, at: QPoint) -> None:
        self.selection.set_focus(thing)
        self._menus.fill(self._menu, thing)
        if not self._menu.isEmpty():
            self._menu.popup(at)

    def _offer_table(self) -> None:
        """Offer a new turn table for a change that has nowhere to go."""
        if not self.table.offer or any(
            each.isVisible() for each in self.page.findChildren(QDialog)
        ):
            return
        box = QMessageBox(
            QMessageBox.Icon.Question, tr("Turn Editor"), self.table.offer, parent=self.page
        )
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.addButton(self.page.make.text(), QMessageBox.ButtonRole.AcceptRole)
        cancel = box.addButton(QMessageBox.StandardButton.Cancel)

        def answered() -> None:
            if box.clickedButton() in (cancel, None):
                self.table.forget_requests()
            else:
                self._make_table()
            box.deleteLater()

        box.finished.connect(answered)
        box.open()

    def _make_table(self) -> None:
        if self._network.layer is None:
            return
        proposed = proposed_file(self._network.layer)
        title = tr("Make a Turn Table")
        dialog = ask_for_geopackage(self.page, title, proposed, self.table.make_table)
        dialog.rejected.connect(self.table.forget_requests)
