"""The toolbar button and the menu entry. The panel is made when one of them is first used."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..i18n import tr
from ..paths import RESOURCES
from .canvas.first_view import FirstView
from .search.locator import Locating
from .setup_page.doubt_bar import DoubtBar

if TYPE_CHECKING:
    from .panel.panel import Panel
    from .search.finder import Finder, SearchResult


class Launcher:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface, self._menu = iface, tr("&Alternative Routing")
        self._panel: Panel | None = None
        icon = QIcon(str(RESOURCES / "icons" / "altroutes.svg"))
        self.action = QAction(icon, tr("Route on the Map"), iface.mainWindow())
        self.action.setObjectName("altroutesRoute")
        self.action.setCheckable(True)
        self.action.triggered.connect(self._pressed)
        iface.addToolBarIcon(self.action)
        iface.addPluginToMenu(self._menu, self.action)
        self._locating = Locating(iface, self._open_finder, self._go_to)
        self._first_view = FirstView(iface.mapCanvas())
        self._doubts = DoubtBar(iface.messageBar(), self._open_setup)

    def open(self) -> Panel:
        """Show the panel, and give it the mouse."""
        if self._panel is None:
            from .panel.panel import Panel

            self._panel = Panel(self._iface, self.action)
        self._panel.open()
        return self._panel

    def remove(self) -> None:
        self._locating.remove()
        self._first_view.remove()
        self._doubts.remove()
        if self._panel is not None:
            self._panel.remove()
            self._panel = None
        self._iface.removeToolBarIcon(self.action)
        self._iface.removePluginMenu(self._menu, self.action)
        self.action.triggered.disconnect(self._pressed)
        self.action.setParent(None)

    def _open_setup(self, layer: QgsVectorLayer) -> None:
        panel = self.open()
        panel.network.choose(layer)
        panel.open_setup()

    def _open_finder(self) -> Finder | None:
        return self._panel.finder if self._panel and self._panel.network.is_awake else None

    def _go_to(self, match: SearchResult, stop: int | None) -> None:
        panel = self._panel if self._panel and self._open_finder() else self.open()
        panel.go_to(match, stop)

    def _pressed(self, checked: bool) -> None:
        if checked:
            self.open()
        elif self._panel is not None:
            self._panel.dock.close()
