"""Puts the Area tab together: its state, its page and its overlay."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ..panel.background import Task
from ..panel.dock import Dock
from ..panel.network_state import NetworkState
from ..routes.question import Mode
from ..routes.trip import TripState
from .overlay import AreaOverlay
from .page import AreaPage
from .state import AreaState


class AreaMode(QObject):
    def __init__(
        self, canvas: QgsMapCanvas, network: NetworkState, trip: TripState, task: Task, dock: Dock
    ) -> None:
        super().__init__()
        self._canvas, self._network, self._trip = canvas, network, trip
        self._dock = dock
        self.state = AreaState(trip, task)
        self.page, self.overlay = AreaPage(self.state), AreaOverlay(canvas, self.state)
        self._shown: object = None
        dock.add_under_tabs(self.page)
        self.state.changed.connect(self._show)
        canvas.destinationCrsChanged.connect(self.overlay.updatePosition)
        self._show()

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self.overlay.updatePosition)
        for part in self.state, self.overlay:
            sip.delete(part)

    def _show(self) -> None:
        is_on = self._trip.mode == Mode.AREA
        self.page.setVisible(is_on)
        self.overlay.setVisible(is_on and self._network.is_awake)
        if is_on:
            self.page.refresh()
            self._dock.keep.setEnabled(self.state.is_current)
        if self.state.drawn is not self._shown:
            self._shown = self.state.drawn
            self.overlay.updatePosition()
