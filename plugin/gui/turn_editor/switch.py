"""The ways into the turn editor and out of it. The editor is made when it is first opened."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsPointXY
from qgis.gui import QgisInterface, QgsMapTool
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ...i18n import tr
from ...paths import RESOURCES
from ..canvas.places import Place
from ..panel.background import Background
from ..panel.dock import FIRST_CLAIM, Dock
from ..panel.network_state import NetworkState
from .suspects import suspect_at

if TYPE_CHECKING:
    from .editor import Editor

_JUNCTION_SCALE = 2500


class TurnEditorSwitch(QObject):
    left = pyqtSignal()
    """The user has left the editor, so the mouse is free for routes."""

    def __init__(
        self, iface: QgisInterface, network: NetworkState, background: Background, dock: Dock
    ) -> None:
        super().__init__()
        self._iface, self._network, self._background, self._dock = iface, network, background, dock
        self.editor: Editor | None = None
        self.is_open = False
        icon = QIcon(str(RESOURCES / "icons" / "turneditor.svg"))
        self.action = QAction(icon, tr("Edit Turns"), self, checkable=True, enabled=False)
        self.action.setToolTip(tr("See and change the turn rules at a junction"))
        self.action.triggered.connect(self._pressed)
        self.button = dock.add_button(self.action)
        network.changed.connect(self._network_changed)

    def owns(self, tool: QgsMapTool | None) -> bool:
        return self.editor is not None and tool is self.editor.tool

    def open(self) -> Editor:
        if self.editor is None:
            from .editor import Editor

            self.editor = Editor(self._iface, self._network, self._background)
            self.editor.tool.setAction(self.action)
            self.editor.left.connect(self.left)
            self._dock.add_row(self.editor.page, FIRST_CLAIM)
        if not self.is_open:
            self.is_open = True
            self.editor.set_open(True)
            self._dock.set_brief(True)
        self.editor.take_mouse()
        return self.editor

    def close(self) -> None:
        if self.editor is not None and self.is_open:
            self.is_open = False
            self.editor.set_open(False)
            self._dock.set_brief(False)
            self._iface.mapCanvas().unsetMapTool(self.editor.tool)

    def remove(self) -> None:
        self.close()
        self._network.changed.disconnect(self._network_changed)
        if self.editor is not None:
            self.editor.remove()
            self.editor = None

    def add_to_menu(self, menu: QMenu, place: Place) -> None:
        if self.action.isEnabled():
            menu.addSeparator()
            menu.addAction(tr("Edit Turns Here"), lambda: self.open().selection.select_near(place))

    def open_suspect(self, clicked: Place) -> bool:
        """Show the junction of the suspect at this place of the map. False if there is none."""
        canvas = self._iface.mapCanvas()
        if not self.action.isEnabled() or (place := suspect_at(canvas, clicked)) is None:
            return False
        self.open().selection.select_near(place)
        if canvas.scale() > _JUNCTION_SCALE:
            canvas.setCenter(QgsPointXY(*place.xy))
            canvas.zoomScale(_JUNCTION_SCALE)
        return True

    def _pressed(self, is_on: bool) -> None:
        if is_on:
            self.open()
        else:
            self.left.emit()

    def _network_changed(self) -> None:
        self.action.setEnabled(self.is_open or self._network.loaded is not None)
        if self.is_open and self._network.layer is None:
            self.left.emit()
