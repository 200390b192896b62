"""Puts the Area tab together, and keeps what it shows."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ...i18n import tr
from ...reading.layers.source import Source
from ..panel.background import Task
from ..panel.dock import Dock
from ..panel.network_state import NetworkState
from ..panel.tool_dialogs import ToolDialogs
from ..routes.keeping import add_closures, add_on_top
from ..routes.question import Mode
from ..routes.trip import TripState, point_layer
from .overlay import AreaOverlay
from .page import AreaPage
from .state import AreaState


class AreaMode(QObject):
    def __init__(
        self,
        canvas: QgsMapCanvas,
        network: NetworkState,
        trip: TripState,
        task: Task,
        dock: Dock,
        dialogs: ToolDialogs,
    ) -> None:
        super().__init__()
        self._canvas, self._network, self._trip = canvas, network, trip
        self._dock, self._dialogs = dock, dialogs
        self.state = AreaState(trip, task)
        self.page, self.overlay = AreaPage(self.state), AreaOverlay(canvas, self.state)
        self._shown: object = None
        dock.add_under_tabs(self.page)
        self.state.changed.connect(self._show)
        canvas.destinationCrsChanged.connect(self._redraw)
        self._show()

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._redraw)
        for part in self.state, self.overlay:
            sip.delete(part)

    def as_layers(self) -> QgsVectorLayer | None:
        from .drawing import as_layer

        answer, drawn = self._trip.answer, self.state.drawn
        if answer is None or drawn is None or not self.state.is_current:
            return None
        closures = add_closures(self._trip.closures, answer)
        barriers = None if closures is None else Source.of(closures)
        return add_on_top(as_layer(drawn, replace(answer.question.loaded.given, barriers=barriers)))

    def as_report(self) -> None:
        if (layer := self.as_layers()) is not None:
            self._dialogs.open("routereport", {"INPUT": layer})

    def in_dialog(self) -> None:
        answer, start = self._trip.answer, self._trip.stops[0]
        if answer is None or start is None or not self.state.is_current:
            return
        values: dict[str, Any] = {
            "INPUT": self._network.layer,
            "SETUP": True,
            "STRATEGY": self._network.strategy.value,
            "START_POINTS": add_on_top(point_layer(tr("Start"), [start], answer.routing.roads.crs)),
            "BREAKS": "; ".join(f"{cost:.12g}" for cost in self.state.breaks),
            "BARRIERS": add_closures(self._trip.closures, answer),
        }
        self._dialogs.open("servicearea", {k: v for k, v in values.items() if v is not None})

    def _show(self) -> None:
        is_on = self._trip.mode == Mode.AREA
        self.page.setVisible(is_on)
        self.overlay.setVisible(is_on and self._network.is_awake)
        if is_on:
            self.page.refresh()
            self._dock.keep.setEnabled(self.state.is_current)
        if self.state.drawn is not self._shown:
            self._shown = self.state.drawn
            self._redraw()

    def _redraw(self) -> None:
        self.overlay.updatePosition()
