"""Keeping the routes: as layers, as a report, or as a tool's dialog."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ..i18n import tr
from ..reading.points import Point, Trip, stops_of
from ..reading.source import Source
from ..writing.destination import MemoryLayer, skipped
from ..writing.styles import Style
from .network import NetworkState
from .question import RANKS, Answer, Mode
from .tool_dialogs import ToolDialogs
from .trip import TripState, point_layer

_TOOLS = {
    Mode.BEST: "shortestroute",
    Mode.ALTERNATIVES: "alternativeroutes",
    Mode.RANKING: "kshortestroutes",
}


class Keeping:
    def __init__(self, network: NetworkState, trip: TripState, dialogs: ToolDialogs) -> None:
        self._network, self._trip, self._dialogs = network, trip, dialogs

    def as_layers(self) -> QgsVectorLayer | None:
        """The routes, and under them their directions, which start hidden."""
        from ..writing.route_layers import Details, RouteDestinations, RouteLayers
        from ..writing.styles.applying import apply_style

        answer = self._answer()
        if answer is None or answer.found is None:
            return None
        mode = answer.question.mode
        routes, steps = MemoryLayer(_title(mode)), MemoryLayer(tr("Directions"))
        to = RouteDestinations(routes, directions=skipped if mode == Mode.RANKING else steps)
        style = Style.ALTERNATIVES if mode == Mode.ALTERNATIVES else Style.ROUTES
        # The loaded snapshot is the background's to read.
        given = replace(answer.question.loaded.given, links=Source.of(self._network.layer))
        details = Details(given.links, stops_of(answer.points[1:-1]), network=given)
        layers = RouteLayers(to, answer.routing, style, details=details)
        layers.write(Trip(1, answer.points[0], answer.points[-1]), *answer.found)
        layers.finish()
        if mode != Mode.RANKING:
            apply_style(steps.layer, Style.DIRECTIONS)
            _add(steps.layer, is_shown=False)
        apply_style(routes.layer, style)
        self._closures(answer)
        return _add(routes.layer)

    def as_report(self) -> None:
        if (routes := self.as_layers()) is not None:
            self._dialogs.open("routereport", {"INPUT": routes, "NETWORK": self._network.layer})

    def in_dialog(self) -> None:
        """Via points and closures become layers, as the tools want them."""
        answer = self._answer()
        if answer is None:
            return
        mode, crs = answer.question.mode, answer.routing.roads.crs
        start, end = (f"{_spelled(answer.points[i])} [{crs.authid()}]" for i in (0, -1))
        values: dict[str, Any] = {
            "INPUT": self._network.layer,
            "SETUP": True,
            "STRATEGY": self._network.strategy.value,
            "START_POINT": start,
            "END_POINT": end,
            "BARRIERS": self._closures(answer),
        }
        if mode == Mode.RANKING:
            values["K"] = RANKS
        if vias := [place for place in self._trip.stops[1:-1] if place is not None]:
            values["VIA_POINTS"] = _add(point_layer(tr("Via points"), vias, crs))
        self._dialogs.open(_TOOLS[mode], {k: v for k, v in values.items() if v is not None})

    def _answer(self) -> Answer | None:
        answer = self._trip.answer
        return answer if answer is not None and answer.routes and self._trip.is_current else None

    def _closures(self, answer: Answer) -> QgsVectorLayer | None:
        if not self._trip.closures:
            return None
        return _add(point_layer(tr("Closed roads"), self._trip.closures, answer.routing.roads.crs))


def _title(mode: Mode) -> str:
    return (tr("Shortest route"), tr("Alternative routes"), tr("K shortest routes"))[mode]


def _spelled(point: Point) -> str:
    return ",".join(map(repr, point.xy or ()))


def _add(layer: QgsVectorLayer, is_shown: bool = True) -> QgsVectorLayer:
    """On top of the others."""
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().insertLayer(0, layer)
    node.setItemVisibilityChecked(is_shown)
    node.setExpanded(is_shown)
    return layer
