"""The trip in pixels: what is drawn on the map, and what lies under the mouse."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, QSizeF
from qgis.PyQt.QtGui import QFontMetricsF

from ...formats.changes import ChangeKind
from ...i18n import tr
from ...reading.stops.points import stops_of
from ..canvas.projection import Projection, as_point, nearest_on
from ..scenario.signs import Shown
from . import captions
from .label_places import LabelPlaces
from .question import Answer, Mode
from .trip import TripState


class Thing(Enum):
    STOP = auto()
    CHANGE = auto()
    LABEL = auto()
    ROUTE = auto()


class Hit(NamedTuple):
    thing: Thing
    number: int
    at: QPointF


class Label(NamedTuple):
    route: int | None
    """The route's index; None for the usual route."""
    text: str
    spot: QPointF
    box: QRectF


class Sketch:
    def __init__(self, trip: TripState, projection: Projection, font: QFontMetricsF) -> None:
        self.unit = font.height() / 16
        """The size of a pixel at the usual size of text. All sizes go by it, and so follow the
        screen's."""
        self.chosen, self.is_ranking = trip.chosen, False
        self.stops = [place and projection.place(place) for place in trip.stops]
        self.changes = [Shown.of(each, projection) for each in trip.active_changes]
        self.routes: dict[int, list[np.ndarray]] = {}
        """Each route's lines by its index, the topmost first. A ranking's other routes have only
        their new parts."""
        self.usual: list[np.ndarray] = []
        self.step: list[np.ndarray] = []
        self.tethers: list[QLineF] = []
        """The lines from each stop to where it joins the network."""
        self._snapped: list[QPointF | None] = []
        self.labels: list[Label] = []
        self._font, self._view = font, projection.view
        if trip.answer is not None:
            self._add(trip, trip.answer, projection)

    def hit(self, at: QPointF) -> Hit | None:
        for thing, points in (Thing.STOP, self.stops), (Thing.CHANGE, self._signs):
            gaps = [(QLineF(at, p).length(), i, p) for i, p in enumerate(points) if p is not None]
            if gaps and min(gaps)[0] <= 13 * self.unit:
                return Hit(thing, *min(gaps)[1:])
        for label in self.labels:
            if label.route is not None and label.box.contains(at):
                return Hit(Thing.LABEL, label.route, label.spot)
        reach, nearest = 8 * self.unit, None
        for index, lines in self.routes.items():
            for line in lines:
                gap, foot, _ = nearest_on(line, at)
                if gap < reach:
                    reach, nearest = gap - self.unit, Hit(Thing.ROUTE, index, foot)
        return nearest

    def change_at(self, at: QPointF) -> int | None:
        """The number of the active change whose sign is here, or whose closed or new road."""
        hit = self.hit(at)
        if hit is not None and hit.thing != Thing.ROUTE:
            return hit.number if hit.thing == Thing.CHANGE else None
        reach = 6 * self.unit if hit is None else QLineF(at, hit.at).length() + 0.5
        gaps = [
            (nearest_on(line, at)[0], number)
            for number, each in enumerate(self.changes)
            if each.change.kind in (ChangeKind.CLOSE, ChangeKind.ADD)
            for line in each.lines
        ]
        return min(gaps)[1] if gaps and min(gaps)[0] <= reach else None

    def leg_at(self, route: int, at: QPointF) -> int:
        """How many via points the route has passed when it comes to this place."""
        line = np.concatenate(self.routes[route])
        vias = [via for via in self._snapped[1:-1] if via is not None]
        return sum(nearest_on(line, via)[2] < nearest_on(line, at)[2] for via in vias)

    @property
    def _signs(self) -> list[QPointF | None]:
        return [each.at for each in self.changes]

    def _add(self, trip: TripState, answer: Answer, projection: Projection) -> None:
        routes = answer.routes
        self.is_ranking = answer.question.mode == Mode.RANKING
        order = list(dict.fromkeys([self.chosen, *range(len(routes))])) if routes else []
        whole = [i for i in order if i in (0, self.chosen) or not self.is_ranking]
        usual = [answer.usual] if answer.usual and answer.is_diverted else []
        groups = [
            [route.xy for route in usual],
            [trip.step.xy] if trip.step else [],
            [np.array([stop.xy]) for stop in stops_of(answer.points)],
            [routes[i].spot[None] for i in whole],
            *([routes[i].xy] if i in whole else routes[i].new_parts for i in order),
        ]
        crs = answer.routing.roads.crs
        flat = iter(projection.lines([line for group in groups for line in group], crs))
        self.usual, self.step, snapped, spots, *lines = (
            [next(flat) for _ in group] for group in groups
        )
        self.routes = dict(zip(order, lines))
        self._snapped = [as_point(xy[0]) for xy in snapped]
        if trip.is_current:
            placed = (at for at, place in zip(self.stops, trip.stops) if place is not None)
            pairs = zip(placed, self._snapped)
            self.tethers = [QLineF(a, b) for a, b in pairs if a is not None and b is not None]
        self._add_labels(answer, {i: self._in_sight(i, xy[0]) for i, xy in zip(whole, spots)})

    def _add_labels(self, answer: Answer, spots: dict[int, np.ndarray]) -> None:
        marks = [point for point in (*self.stops, *self._signs) if point is not None]
        lines = [self.routes[index][0] for index in spots]
        places = LabelPlaces(self._view, self.unit, marks, [*lines, *self.usual])

        def add(index: int | None, text: str, xy: np.ndarray, stack: list[np.ndarray]) -> None:
            """Label the last line of the stack, which lies under the others."""
            width = self._font.horizontalAdvance(text) + (14 if index is None else 32) * self.unit
            if (spot := as_point(xy)) is not None:
                place = places.place(QSizeF(width, 23 * self.unit), spot, stack[-1], stack[:-1])
                self.labels.append(Label(index, text, *place))

        changed = [line for each in self.changes for line in each.lines]
        # The usual route goes first, since least of it shows.
        for line in self.usual:
            text = tr("Usual: {cost}").format(cost=captions.cost_text(answer, answer.base))
            xy = _loneliest(line, [*changed, *self.routes.get(0, ())])
            add(None, text, xy, [*lines, line])
        for count, (index, xy) in enumerate(spots.items(), 1):
            add(index, _route_label(answer, index), xy, lines[:count])

    def _in_sight(self, index: int, spot: np.ndarray) -> np.ndarray:
        """The spot for a route's label, or another if the chosen route covers that one."""
        (line,), (cover,), at = self.routes[index], self.routes[self.chosen], as_point(spot)
        if index == self.chosen or at is None or nearest_on(cover, at)[0] > 1:
            return spot
        other = _loneliest(line, [cover])
        return other if nearest_on(cover, as_point(other) or at)[0] > 1 else spot


def _route_label(answer: Answer, index: int) -> str:
    """The text of a route's label. Times are rounded, so it is the extra that tells close routes
    apart."""
    cost, extra = (
        captions.cost_text(answer, answer.routes[index]),
        captions.extra_text(answer, index),
    )
    return f"{cost} ({extra})" if extra and not index else extra or cost


def _loneliest(line: np.ndarray, others: Sequence[np.ndarray]) -> np.ndarray:
    """The vertex, of some, that is farthest from the other lines and from its own ends."""
    some, busy = line[:: len(line) // 100 + 1], np.concatenate([line[[0, -1]], *others])
    return some[np.linalg.norm(some[:, None] - busy, axis=2).min(axis=1).argmax()]
