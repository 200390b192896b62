"""From places on the map to a change that lies exactly on the roads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, partial

import numpy as np

from ....algorithms.network.headings import headings
from ....algorithms.network.pointing import ArcPart, opposite_pieces, pieces_between
from ....algorithms.network.stops import Stop, junction_stop, snap
from ....algorithms.turn_matching.by_drawing import match_drawing
from ....algorithms.turn_matching.manoeuvre import Unmatched
from ....algorithms.turns.angles import STRAIGHT_DEGREES, turn_angles
from ...formats.changes import Change, ChangeKind
from ...reading.layers.wkb import line_wkb
from ...reading.network.routing import Routing
from ...reading.network.streets import link_names
from ...writing.layers.turn_arrows import arrows_along
from ..canvas.places import Place, Pointed, xy_in
from .contents import DrawnChange

_ARMS_M = 20.0, 60.0, 6.0, 200.0
"""How far a ban runs along the approach and the exit: the first that reads back right."""
_MOST_BANNED_ARCS = 8


class RoadPicker:
    """Makes changes on a network as it is without any."""

    def __init__(self, routing: Routing) -> None:
        self.routing, self._network, self._crs = routing, routing.roads.network, routing.roads.crs
        self._costs = routing.router.turns.costs

    def closure(self, place: Place) -> DrawnChange | None:
        """The closure of the nearest link, and of the other carriageway beside that place."""
        if (stop := self._stop(place)) is None:
            return None
        arcs = stop.arcs or [(arc, 0.0) for arc in self._network.arcs_leaving(stop.junction)]
        arc, at = next((int(arc), at) for arc, at in arcs if self._costs.open_links[arc >> 1])
        # A carriageway may have no opposite at its very end.
        beside = self._opposite([ArcPart(arc, at, at)]) or self._opposite([ArcPart(arc, 0.5, 0.5)])
        return self._change(ChangeKind.CLOSE, [ArcPart(arc)], [ArcPart(p.arc) for p in beside])

    def change(self, kind: ChangeKind, points: Sequence[Pointed]) -> DrawnChange | None:
        """The change that runs through these points, or None if there is no such line."""
        if kind == ChangeKind.ADD:
            return self._new_road(points)
        pieces = self._along_roads(points, kind == ChangeKind.BAN)
        if len(pieces) < 1 + (kind == ChangeKind.BAN):
            return None
        if kind == ChangeKind.BAN:
            return self._ban(pieces)
        beside = [] if kind == ChangeKind.ONEWAY else self._opposite(pieces)
        if kind in (ChangeKind.CLOSE, ChangeKind.ONEWAY):
            # These hold for whole links, which is what the map must show.
            most_m = sum(map(self._length_m, pieces)) / 2
            beside = [p for p in beside if p.leave - p.enter > 0.5 or self._length_m(p) > most_m]
            pieces, beside = (
                [ArcPart(arc) for arc in dict.fromkeys(piece.arc for piece in own)]
                for own in (pieces, beside)
            )
        return self._change(kind, pieces, beside)

    def _along_roads(self, points: Sequence[Pointed], is_driven: bool) -> list[ArcPart]:
        usable = self._costs.open if is_driven else np.repeat(self._costs.open_links, 2)
        stops = [self._stop(each.place) if is_driven else self._near(each) for each in points]
        pieces: list[ArcPart] = []
        for start, end in zip(stops, stops[1:]):
            if start is None or end is None:
                return []
            leg = pieces_between(self._network, usable, start, end)
            if not leg and not start.same_place(end):
                return []
            pieces += leg
        return pieces

    def _new_road(self, points: Sequence[Pointed]) -> DrawnChange | None:
        xy = np.array([xy_in(each.place, self._crs) for each in points])
        for end in (0, -1):
            if (stop := self._near(points[end])) and self._is_in_reach(stop, points[end]):
                xy[end] = stop.xy
        if not np.isfinite(xy).all() or not np.ptp(xy, axis=0).any():
            return None
        xy = xy[np.append(True, np.diff(xy, axis=0).any(axis=1))]
        return DrawnChange(Change(ChangeKind.ADD, (line_wkb(xy),)), self._crs)

    def _ban(self, pieces: list[ArcPart]) -> DrawnChange | None:
        """The ban of the turns on this way. What goes straight on before and after them is left
        out, or the ban would hold only for those who drive all that."""
        network, arcs = self._network, np.array([piece.arc for piece in pieces])
        angles = turn_angles(headings(network, arcs[:-1] ^ 1), headings(network, arcs[1:]))
        is_turn = (np.abs(angles) > STRAIGHT_DEGREES) & (network.degree[network.tail[arcs[1:]]] > 2)
        if len(turns := np.flatnonzero(is_turn)):
            arcs = arcs[turns[0] : turns[-1] + 2]
        names = link_names(self.routing.roads, arcs[[0, -1]] >> 1)
        name = " → ".join(name or "…" for name in names) if any(names) else ""
        for arm_m in _ARMS_M if len(arcs) <= _MOST_BANNED_ARCS else ():
            (xy,) = arrows_along(network, [arcs.tolist()], arm_m)
            with suppress(Unmatched):
                steps = match_drawing(network, self.routing.roads.costs.open, xy).steps
                if [network.track[step[0]] for step in steps] == network.track[arcs].tolist():
                    return DrawnChange(
                        Change(ChangeKind.BAN, (line_wkb(xy),), name=name), self._crs
                    )
        return None

    def _change(
        self, kind: ChangeKind, pieces: list[ArcPart], beside: list[ArcPart]
    ) -> DrawnChange:
        lengths_m: Counter[str] = Counter()
        names = link_names(self.routing.roads, np.array([piece.arc >> 1 for piece in pieces]))
        for name, piece in zip(names, pieces):
            if name:
                lengths_m[name] += round(self._length_m(piece))
        name = ", ".join(name for name, _ in lengths_m.most_common(2))
        parts = tuple(line_wkb(self._line(run)) for run in [pieces, *self._runs(beside)])
        return DrawnChange(Change(kind, parts, name=name), self._crs)

    def _runs(self, pieces: list[ArcPart]) -> list[list[ArcPart]]:
        """Pieces that come in driving order or against it, joined where they follow each other."""
        network, runs = self._network, [[piece] for piece in pieces[:1]]

        def meet(one: ArcPart, other: ArcPart) -> bool:
            is_whole = one.leave == 1 and other.enter == 0
            return is_whole and network.head[one.arc] == network.tail[other.arc]

        for piece in pieces[1:]:
            if meet(runs[-1][-1], piece):
                runs[-1].append(piece)
            elif meet(piece, runs[-1][0]):
                runs[-1].insert(0, piece)
            else:
                runs.append([piece])
        return runs

    def _line(self, pieces: list[ArcPart]) -> np.ndarray:
        shapes = self._network.shapes(*map(np.array, zip(*pieces)))
        return shapes.joined(np.array([0, len(pieces)])).points(0)

    def _opposite(self, pieces: list[ArcPart]) -> list[ArcPart]:
        if all(self._costs.open[[piece.arc, piece.arc ^ 1]].all() for piece in pieces):
            return []
        names_of = partial(link_names, self.routing.roads)
        return opposite_pieces(self._network, self._carriageways, pieces, names_of)

    @cached_property
    def _carriageways(self) -> np.ndarray:
        medians = self.routing.router.turns.medians
        return medians.one_way & ~np.repeat(medians.on_ring, 2)

    def _length_m(self, piece: ArcPart) -> float:
        return float(self._network.length_m[piece.arc >> 1]) * (piece.leave - piece.enter)

    def _stop(self, place: Place) -> Stop | None:
        xy = np.array([xy_in(place, self._crs)])
        is_placed = self._network.ground.covers(xy).all()
        return snap(self._network, xy, self._costs.open_links)[0] if is_placed else None

    def _near(self, pointed: Pointed) -> Stop | None:
        """The nearest place on a road, or the nearer end of that road if it is in reach."""
        stop = self._stop(pointed.place)
        if stop is None or not stop.arcs:
            return stop
        arc, at = stop.arcs[0]
        end = junction_stop(self._network, int(self._network.tail[arc ^ (at > 0.5)]))
        return end if self._is_in_reach(end, pointed) else stop

    def _is_in_reach(self, stop: Stop, pointed: Pointed) -> bool:
        here, beside = (xy_in(place, self._crs) for place in pointed)
        gap_m, reach_m = self._network.ground.between(
            np.array([here] * 2), np.array([stop.xy, beside])
        )
        return bool(gap_m <= reach_m)
