"""A network for the locator while the panel is closed."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ..panel.background import Background
from ..panel.network_state import NetworkState
from .finder import Finder

_IDLE_MS = 30_000


class OwnNetwork:
    """The locator's own network and finder. It follows the layers only for a while after each
    search, so later edits cost nothing."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._background = Background()
        self._network = NetworkState(QgsProject.instance(), self._background)
        self.finder = Finder(self._network, self._background, canvas)
        self._idle = QTimer(singleShot=True, interval=_IDLE_MS, timeout=self._network.release)

    def wake(self) -> None:
        self._idle.start()
        self._network.wake()

    def remove(self) -> None:
        self._network.release()
        self._background.stop()
        for part in self._idle, self.finder, self._network, self._background:
            sip.delete(part)
