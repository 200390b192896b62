"""Keeping the routes: as layers, as a report, or as a tool's dialog."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from ...i18n import tr
from ..canvas.places import Place, xy_in
from ..panel.background import Task
from ..panel.network_state import NetworkState
from ..panel.tool_dialogs import ToolDialogs
from .question import RANKS, Answer, Mode
from .trip import TripState, point_layer

_TOOLS = {
    Mode.BEST: "shortestroute",
    Mode.ALTERNATIVES: "alternativeroutes",
    Mode.RANKING: "kshortestroutes",
}


class Keeping:
    def __init__(
        self, network: NetworkState, trip: TripState, dialogs: ToolDialogs, task: Task
    ) -> None:
        self._network, self._trip, self._dialogs, self.task = network, trip, dialogs, task
        network.changed.connect(task.cancel)

    def as_layers(self) -> None:
        self._write(lambda routes: None)

    def as_report(self) -> None:
        self._write(lambda routes: self._dialogs.open("routereport", {"INPUT": routes}))

    def in_dialog(self) -> None:
        """Via points and closures become layers, as the tools want them."""
        answer = self._answer()
        if answer is None:
            return
        mode, crs = answer.question.mode, answer.routing.roads.crs
        start, *vias, end = filter(None, self._trip.stops)
        values: dict[str, Any] = {
            "INPUT": self._network.layer,
            "SETUP": True,
            "STRATEGY": self._network.strategy.value,
            "START_POINT": _spelled(start, crs),
            "END_POINT": _spelled(end, crs),
            "BARRIERS": add_closures(self._trip.closures, answer),
        }
        if mode == Mode.RANKING:
            values["K"] = RANKS
        if vias:
            values["VIA_POINTS"] = add_on_top(point_layer(tr("Via points"), vias, crs))
        self._dialogs.open(_TOOLS[mode], {k: v for k, v in values.items() if v is not None})

    def _write(self, then: Callable[[QgsVectorLayer], object]) -> None:
        from .kept_layers import note_origin, write_layers

        answer, closures = self._answer(), list(self._trip.closures)
        if answer is None:
            return

        def written(layers: list[QgsVectorLayer]) -> None:
            routes, *others = layers
            for layer in others:
                add_on_top(layer, is_shown=False)
            note_origin(routes, answer, add_closures(closures, answer))
            then(add_on_top(routes))

        self.task.start(partial(write_layers, answer), written, self._dialogs.warn)

    def _answer(self) -> Answer | None:
        answer = self._trip.answer
        return answer if answer is not None and answer.routes and self._trip.is_current else None


def add_closures(closures: list[Place], answer: Answer) -> QgsVectorLayer | None:
    crs = answer.routing.roads.crs
    return add_on_top(point_layer(tr("Closed roads"), closures, crs)) if closures else None


def _spelled(place: Place, crs: QgsCoordinateReferenceSystem) -> str:
    """A dialog takes a point whose CRS has no code to be in the project's."""
    crs = crs if crs.authid() else QgsProject.instance().crs()
    return "{!r},{!r} [{}]".format(*xy_in(place, crs), crs.authid())


def add_on_top(layer: QgsVectorLayer, is_shown: bool = True) -> QgsVectorLayer:
    """On top of the others."""
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().insertLayer(0, layer)
    node.setItemVisibilityChecked(is_shown)
    node.setExpanded(is_shown)
    return layer
