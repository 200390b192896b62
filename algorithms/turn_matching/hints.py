"""Choosing among the manoeuvres that fit a rule's ids."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Callable

import numpy as np

from ..network.headings import headings
from ..network.network import Network
from ..turns.angles import STRAIGHT_DEGREES, UTURN_DEGREES
from ..turns.rules import Rule, Side
from .manoeuvre import Manoeuvre

_SAME_FRACTION = 1e-4

# For each side, a loose and a strict test of the angle. Mappers call a fork of 20° a left turn.
_ANGLE_TESTS: dict[Side, tuple[Callable[[float], bool], Callable[[float], bool]]] = {
    Side.LEFT: (lambda a: 1 < a < 179, lambda a: STRAIGHT_DEGREES < a <= UTURN_DEGREES),
    Side.RIGHT: (lambda a: 1 < -a < 179, lambda a: STRAIGHT_DEGREES < -a <= UTURN_DEGREES),
    Side.STRAIGHT: (lambda a: abs(a) < 80, lambda a: abs(a) <= STRAIGHT_DEGREES),
    Side.UTURN: (lambda a: abs(a) > 100, lambda a: abs(a) > UTURN_DEGREES),
}


class Hints:
    def __init__(self, network: Network, is_open: memoryview) -> None:
        self._network = network
        self._open = is_open
        self._track = network.track.data
        self._headings: dict[int, float] = {}

    def prepare(self, fits: Iterable[Manoeuvre]) -> None:
        """Measure the manoeuvres that a side must tell apart. One by one that would be slow."""
        arcs = list({arc for steps, _ in fits for arc in (steps[0][0] ^ 1, steps[-1][0])})
        if arcs:
            self._headings = dict(zip(arcs, headings(self._network, np.array(arcs)).tolist()))

    def choose(self, rule: Rule, fits: list[Manoeuvre]) -> list[Manoeuvre]:
        """The manoeuvres that the rule most likely means. A hint that fits none is passed over.

        What the row says goes before what can be driven: a needless ban on turning left into a
        one-way street must not become a ban on turning right.
        """
        fits = _best(fits, lambda fit: -self._misread_repeats(rule, fit))
        if rule.positions:
            fits = _best(fits, lambda fit: self._halves_first_piece(rule, fit))
            # The middle of a line stands for all of it, however finely it is cut here.
            if abs(rule.positions[0] - 0.5) < _SAME_FRACTION:
                fits = _best(fits, self._leaves_at_line_end)
            fits = _best(fits, lambda fit: -round(self._position_error(rule, fit), 4))
        if rule.side is None:
            fits = _best(_best(fits, self._is_unedited), self.drivable)
        else:
            loose, strict = _ANGLE_TESTS[rule.side]
            fits = _best(fits, lambda fit: loose(self._angle(fit)))
            fits = _best(_best(fits, self._is_unedited), self.drivable)
            fits = _best(fits, lambda fit: strict(self._angle(fit)))
        if rule.leaves_by_end is not None:
            fits = _best(fits, self._leaves_at_line_end)
        return fits

    def drivable(self, fit: Manoeuvre) -> bool:
        return all(any(self._open[arc] for arc in step) for step in fit.steps)

    def _is_unedited(self, fit: Manoeuvre) -> int:
        """How nearly a manoeuvre could be driven before its lines were edited: it is not on what a
        merged line has gained, and does not turn round where a line was split."""
        network, edits = self._network, self._network.edits
        if edits is None or network.node_ids is None:
            return 0
        first, second, last = fit.steps[0][0], fit.steps[1][0], fit.steps[-1][0]
        junction = network.head[first]
        own = network.original[network.arcs_leaving(junction) >> 1] == network.original[first >> 1]
        is_new = network.node_ids.missing[junction] and own.sum() > 1 and second == first ^ 1
        return -sum(map(int, (is_new, edits.is_gained[first >> 1], edits.is_gained[last >> 1])))

    def _misread_repeats(self, rule: Rule, fit: Manoeuvre) -> int:
        """An id named twice running is a U-turn, unless the row says that the way leads on."""
        misread = 0
        for i in range(1, len(rule.links)):
            if rule.links[i] == rule.links[i - 1]:
                if rule.positions:
                    meant = abs(rule.positions[i] - rule.positions[i - 1]) < _SAME_FRACTION
                else:
                    meant = len(rule.links) > 2 or rule.side in (None, Side.UTURN)
                before, after = fit.steps[fit.starts[i] - 1 : fit.starts[i] + 1]
                misread += meant != (self._track[before[0] ^ 1] == self._track[after[0]])
        return misread

    def _angle(self, fit: Manoeuvre) -> float:
        """Degrees to the left between the approach and the exit."""
        back, onward = self._headings[fit.steps[0][0] ^ 1], self._headings[fit.steps[-1][0]]
        return (onward - back) % 360 - 180

    def _leaves_at_line_end(self, fit: Manoeuvre) -> bool:
        arc = fit.steps[0][0]
        low, high = self._span(arc)
        return low < 1e-7 if arc & 1 else high > 1 - 1e-7

    def _halves_first_piece(self, rule: Rule, fit: Manoeuvre) -> bool:
        return abs(sum(self._span(fit.steps[0][0])) / 2 - rule.positions[0]) < _SAME_FRACTION

    def _position_error(self, rule: Rule, fit: Manoeuvre) -> float:
        error = 0.0
        stops = (*fit.starts[1:], len(fit.steps))
        for position, start, stop in zip(rule.positions, fit.starts, stops):
            spans = (self._span(step[0]) for step in fit.steps[start:stop])
            error += min(max(low - position, position - high, 0) for low, high in spans)
        return error

    def _span(self, arc: int) -> tuple[float, float]:
        """The fractions of its feature between which an arc's link lies."""
        low, high = self._spans[arc >> 1].tolist()
        return low, high

    @cached_property
    def _spans(self) -> np.ndarray:
        feature, length_m = self._network.links.feature, self._network.length_m
        share = length_m / np.maximum(np.bincount(feature, length_m), 1e-300)[feature]
        before = np.cumsum(share) - share
        low = before - before[feature.searchsorted(feature)]
        return np.column_stack([low, low + share])


def _best(fits: list[Manoeuvre], merit: Callable[[Manoeuvre], float]) -> list[Manoeuvre]:
    if len(fits) == 1:
        return fits
    merits = [merit(fit) for fit in fits]
    top = max(merits)
    return [fit for fit, own in zip(fits, merits) if own == top]
