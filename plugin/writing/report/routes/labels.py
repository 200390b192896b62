"""The names of streets and stops on a report's map.

They are labels of the routes' own layer, so that a kept layout needs no other. QGIS places those
of the stops. For each street, spots alongside the route and then level ones with a pointer are
tried until one is free.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence

from qgis.core import QgsGeometry, QgsPalLayerSettings, QgsPointXY, QgsRuleBasedLabeling

from .....algorithms.guidance.streets import plain
from ...layers.route_rows import RouteRow
from ...styles.lanes import LANES
from ...styles.network import obstacle
from ...styles.palette import INK
from ...text.amounts import shortened
from ..items import haloed
from ..paper import Paper, Words, WordSpot, label_at, place_on, point_of, pointing
from .shown import ShownRoutes
from .street_names import StreetSpan

_MOST_STOPS, _MOST_OBSTACLES = 60, 100
_MOST_NAMES, _MOST_AMONG_MANY = 16, 8
_LEAST_SPAN_MM, _PIN_MM = 5, 4
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)
_POINTERS_MM = (1.5, 5, 10)


class RouteLabels:
    def __init__(
        self, shown: ShownRoutes, lines: Mapping[RouteRow, QgsGeometry], paper: Paper
    ) -> None:
        """Keep all words off the stops and off these routes, which are in the map's CRS."""
        self._shown, self._paper = shown, paper
        self._lines = {route: paper.drawn(line, shown.frame.crs) for route, line in lines.items()}
        # Routes that share a road are drawn beside it.
        self._clear_mm = 1.8 if len(lines) == 1 else 3.0
        routes = QgsGeometry.collectGeometry([line.simplify(0.2) for line in self._lines.values()])
        stops = paper.drawn(QgsGeometry.fromMultiPointXY(_stops(shown)), shown.layer.crs())
        paper.occupy(routes.buffer(self._clear_mm - 0.3, 3), stops.buffer(_PIN_MM, 4))

    def write(self, spans: Sequence[StreetSpan], but: Sequence[str]) -> list[str]:
        """Give the routes' layer its labels. Returns the streets whose names fit on the map."""
        shown, streets = self._shown, self._street_spots(spans, but)
        root, no_names = QgsRuleBasedLabeling.Rule(None), obstacle()
        if len(shown.routes) <= _MOST_OBSTACLES:
            root.appendChild(QgsRuleBasedLabeling.Rule(QgsPalLayerSettings(no_names.settings())))
        own, crs = set(shown.routes), shown.layer.crs()
        labels = [
            (span.route if span.route in own else shown.routes[0], self._paper.label(spot, crs))
            for span, spot in streets
        ]
        for route, label in (*labels, *_stop_labels(shown)):
            root.appendChild(QgsRuleBasedLabeling.Rule(label, 0, 0, f"$id = {route.fid}"))
        shown.layer.setLabeling(QgsRuleBasedLabeling(root))
        shown.layer.setLabelsEnabled(True)
        return [*but, *(span.name for span, _ in streets)]

    def _street_spots(
        self, spans: Sequence[StreetSpan], but: Sequence[str]
    ) -> list[tuple[StreetSpan, WordSpot]]:
        """A free spot for each street that gets one: first those in `via`, then the longest."""
        lines, clear_mm = self._lines, self._clear_mm

        def length_mm(span: StreetSpan) -> float:
            return (span.end - span.start) * lines[span.route].length()

        most = _MOST_NAMES if len(lines) <= LANES else _MOST_AMONG_MANY
        placed, named = [], set(map(plain, but))
        for span in sorted(spans, key=lambda it: (it.name not in it.route.via, -length_mm(it))):
            is_wanted = length_mm(span) >= _LEAST_SPAN_MM or span.name in span.route.via
            if not is_wanted or plain(span.name) in named:
                continue
            line = lines[span.route]
            places = [place_on(line, at) for at in _anchors(span)]
            level = pointing(
                Words(shortened(span.name, 60)), places, [clear_mm + mm for mm in _POINTERS_MM]
            )
            if spot := self._paper.place((*_alongside(span, line, clear_mm), *level), clear_mm):
                placed.append((span, spot))
                named.add(plain(span.name))
            if len(placed) == most:
                break
        return placed


def _stop_labels(shown: ShownRoutes) -> Iterator[tuple[RouteRow, QgsPalLayerSettings]]:
    """The stops' ids, where the trips are too many for the table to tell them by colour."""
    firsts = [routes[0] for routes in shown.trips]
    stops = {(route.start_id, "start_point"): route for route in firsts}
    stops |= {(route.end_id, "end_point"): route for route in firsts}
    if len(firsts) <= LANES or len(stops) > _MOST_STOPS:
        return
    for (name, end), route in stops.items():
        settings = label_at(shortened(name, 20), f"{end}($geometry)", haloed(7, INK, bold=True))
        settings.dist = 1.3
        yield route, settings


def _stops(shown: ShownRoutes) -> list[QgsPointXY]:
    lines = (shown.layer.getGeometry(routes[0].fid) for routes in shown.trips)
    ends = (
        line.vertexAt(vertex)
        for line in lines
        if not line.isEmpty()
        for vertex in (0, line.constGet().nCoordinates() - 1)
    )
    return [QgsPointXY(*xy) for xy in {(end.x(), end.y()) for end in ends}]


def _alongside(span: StreetSpan, line: QgsGeometry, clear_mm: float) -> Iterator[WordSpot]:
    words = Words(shortened(span.name, 45))
    half = max(words.box.real, 8) / 2 / line.length()
    for at in _anchors(span):
        if not span.start - 0.3 * half <= at - half < at + half <= span.end + 0.3 * half:
            continue
        chord = point_of(line, at + half) - point_of(line, at - half)
        if abs(chord) > 1.9 * half * line.length():
            onward = chord / abs(chord) * (1 if chord.real >= 0 else -1)
            for mm in (0, 1):
                for side in (1j, -1j):
                    offset = onward * side * (clear_mm + words.box.imag / 2 + mm)
                    yield WordSpot(
                        words, point_of(line, at), offset, math.degrees(cmath.phase(onward))
                    )


def _anchors(span: StreetSpan) -> list[float]:
    return [span.start + share * (span.end - span.start) for share in _SHARES]
