"""The one or two roads by which a route is known, in driving order."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group, run_starts
from ..queries.route import Driven
from .streets import Streets, plain

_NUMBER_WEIGHT = 0.6
"""A road number stands in for the names along it only where it covers much more than any one."""
_SECOND_SHARE = 0.2
"""A second road that tells nothing more is named only if it is this long beside the first."""
_FAMILIAR_WEIGHT = 0.2
"""For a detour on a road whose name the best route has too."""
_SLIGHT = 1e-3
"""A weight that counts only where there is nothing else."""


class ViaRoad(NamedTuple):
    label: str
    is_off: bool = False
    """Stands for a nameless road that branches off the one with this label."""


Via = tuple[ViaRoad, ...]


class _Pieces(NamedTuple):
    """Some pieces of routes, in driving order. Labels are numbers, and 0 is none."""

    route: np.ndarray
    label: np.ndarray
    ref: np.ndarray
    """The road number, where that is not the label."""
    weight: np.ndarray


class _Choice(NamedTuple):
    """For each route."""

    label: np.ndarray
    weight: np.ndarray


class Ages:
    """For a ranking that comes in batches: the lowest rank that drives each arc."""

    def __init__(self, arc_count: int) -> None:
        self._rank, self._routes = np.zeros(arc_count, np.int32), 0

    def of_next(self, driven: Driven) -> np.ndarray:
        """For each piece of the routes that follow those given so far."""
        new = np.flatnonzero(self._rank[driven.arc] == 0)
        arcs, first = np.unique(driven.arc[new], return_index=True)
        self._rank[arcs] = self._routes + 1 + driven.route[new[first]]
        self._routes += len(driven)
        return self._rank[driven.arc]


class Vias:
    def __init__(self, streets: Streets) -> None:
        self._streets = streets
        self._numbers, self._texts = {"": 0}, [""]
        self._by_street = np.zeros((0, 2), np.int64)

    def main_roads(self, driven: Driven) -> list[Via]:
        """Of each route on its own."""
        pieces = self._pieces(driven)
        first = _heaviest(pieces, len(driven))
        rest = pieces._replace(weight=pieces.weight * ~_on(pieces, first.label))
        second = _heaviest(rest, len(driven))
        worth_it = second.weight >= _SECOND_SHARE * first.weight
        return self._in_order(pieces, first.label, second.label * worth_it)

    def among(self, driven: Driven) -> list[Via]:
        """For a few routes of one trip. The first road is the one that a route has most more of
        than the others, and the second parts it from those that have the first too."""
        pieces, count = self._pieces(driven), len(driven)
        labels, column = np.unique(np.concatenate([pieces.label, pieces.ref]), return_inverse=True)
        metres = np.zeros((count, len(labels)))
        np.add.at(metres, (np.tile(pieces.route, 2), column), np.tile(pieces.weight, 2))
        worth = np.where(np.isin(labels, pieces.label), 1, _NUMBER_WEIGHT) * (labels > 0)

        def lead(route: int, own_m: np.ndarray, rivals: np.ndarray) -> np.ndarray:
            more_m = np.maximum(metres[route] - metres[rivals], 0).mean(axis=0)
            return (np.minimum(more_m, own_m) + _SLIGHT * own_m) * worth

        first, second = np.zeros((2, count), np.int64)
        for route in range(count):
            others = np.delete(np.arange(count), route) if count > 1 else np.zeros(1, int)
            scores = lead(route, metres[route], others)
            top = scores.argmax()
            first[route] = labels[top]
            rest = pieces.weight * ((pieces.route == route) & ~_on(pieces, first))
            alike = others[metres[others, top] > metres[route, top] / 2]
            then = lead(
                route, np.bincount(column, np.tile(rest, 2)), alike if len(alike) else others
            )
            if then.max() > (0 if len(alike) else _SECOND_SHARE * scores[top]):
                second[route] = labels[then.argmax()]
        return self._in_order(pieces, first, second)

    def off_best(self, driven: Driven, best: Driven, age: np.ndarray) -> list[Via]:
        """Where each route of a ranking leaves the best one. Its longest road there comes with
        the road that the ranking took to last, which parts it from better routes on the first.

        `age` is from `Ages`. A route that never leaves the best one gets no road.
        """
        whole, count = self._pieces(driven), len(driven)
        off = np.flatnonzero(age > 1)
        pieces, age = _Pieces(*(column[off] for column in whole)), age[off]

        familiar = self._pieces(best)
        weight = pieces.weight * np.where(
            np.isin(pieces.label, familiar.label), _FAMILIAR_WEIGHT, 1
        )
        ref = pieces.ref * ~np.isin(pieces.ref, familiar.ref)
        # A nameless piece goes by the last name before it, negated.
        marks = (whole.label > 0) | run_starts(driven.route)
        before = whole.label[np.maximum.accumulate(marks * np.arange(len(marks)))[off]]
        label = np.where(pieces.label > 0, pieces.label, -before)
        pieces = _Pieces(pieces.route, label, ref, np.where(label > 0, weight, weight * _SLIGHT))

        first = _heaviest(pieces, count)
        told = _on(pieces, first.label)
        # What came into the ranking together with the first road is the same detour.
        turn = (pieces.route << 32) + age
        elsewhere = ~np.isin(turn, turn[told])
        newest = np.zeros(count, age.dtype)
        np.maximum.at(newest, pieces.route[elsewhere], age[elsewhere])
        is_newest = elsewhere & (age == newest[pieces.route])
        other = _heaviest(pieces._replace(weight=pieces.weight * is_newest), count)
        same = _heaviest(pieces._replace(weight=pieces.weight * (~told & (label > 0))), count)
        second = same.label * (same.weight >= _SECOND_SHARE * first.weight)
        return self._in_order(pieces, first.label, np.where(other.label, other.label, second))

    def _pieces(self, driven: Driven) -> _Pieces:
        street = self._streets.numbers(driven.arc >> 1)
        if new := self._streets.known[len(self._by_street) :]:
            pairs = ((s.label, s.ref if s.label and s.ref != s.label else "") for s in new)
            rows = [list(map(self._number, pair)) for pair in pairs]
            self._by_street = np.concatenate([self._by_street, rows])
        label, ref = self._by_street.T
        return _Pieces(driven.route, label[street], ref[street], driven.length_m)

    def _number(self, text: str) -> int:
        number = self._numbers.setdefault(plain(text), len(self._texts))
        if number == len(self._texts):
            self._texts.append(text)
        return number

    def _in_order(self, pieces: _Pieces, first: np.ndarray, second: np.ndarray) -> list[Via]:
        starts = np.full((2, len(first)), len(pieces.route))
        for start, label in zip(starts, (first, second)):
            at = np.flatnonzero(_on(pieces, label))
            at = at[run_starts(pieces.route[at])]
            start[pieces.route[at]] = at
        pairs = np.where(starts[0] <= starts[1], [first, second], [second, first]).T.tolist()
        return [tuple(ViaRoad(self._texts[abs(n)], n < 0) for n in pair if n) for pair in pairs]


def _on(pieces: _Pieces, label: np.ndarray) -> np.ndarray:
    """Which pieces are on the road that is given for their route."""
    wanted = label[pieces.route]
    return (wanted != 0) & ((pieces.label == wanted) | (pieces.ref == wanted))


def _heaviest(pieces: _Pieces, count: int) -> _Choice:
    label = np.concatenate([pieces.label, pieces.ref])
    weight = np.concatenate([pieces.weight, _NUMBER_WEIGHT * pieces.weight])
    kept = (label != 0) & (weight > 0)
    route, label, weight = np.tile(pieces.route, 2)[kept], label[kept], weight[kept]
    _, one, road = np.unique((route << 32) + label, return_index=True, return_inverse=True)
    total = np.bincount(road, weight)
    top = least_per_group(route[one], -total)
    choice = _Choice(np.zeros(count, np.int64), np.zeros(count))
    choice.label[route[one[top]]], choice.weight[route[one[top]]] = label[one[top]], total[top]
    return choice
