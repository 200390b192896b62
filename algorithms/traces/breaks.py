"""Where a matched trace breaks, and why."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import owners
from ..network.ground import in_metres
from .anchors import Anchors
from .layers import Roadmap
from .parts import Found
from .trace import Break, TraceCause

_ON_A_ROAD = 2.5
"""In units of the accuracy."""


class Explainer:
    """Gives the causes for the traces of some anchors, once their parts are known."""

    def __init__(self, roadmap: Roadmap, anchors: Anchors, found: Sequence[Found]) -> None:
        self._anchors, self._accuracy_m = anchors, roadmap.accuracy_m
        self._anchor = owners(np.diff(anchors.offsets))
        self._causes = np.where(anchors.dropped, anchors.dropped, TraceCause.STRAY).astype(np.int8)
        for own in found:
            self._causes[own.part.points] = TraceCause.NONE
        self._is_lost = self._causes[anchors.kept[anchors.offsets[:-1]]] != TraceCause.NONE
        doubtful = np.flatnonzero(self._is_lost)
        self._lies = np.zeros(len(anchors), np.int8)
        self._lies[doubtful] = _lie(roadmap, anchors, doubtful)

    def explain(self, trace: int, found: Sequence[Found]) -> tuple[list[Break], np.ndarray]:
        """The breaks of a trace that has these parts, and the cause for each of its points."""
        start, stop = self._anchors.point_offsets[trace : trace + 2].tolist()
        ends = [start, *(int(own.part.points[i]) for own in found for i in (0, -1)), stop - 1]
        breaks = []
        for number, (first, last) in enumerate(zip(ends[::2], ends[1::2])):
            causes = self._causes[first : last + 1]
            is_between = 0 < number < len(found)
            if is_between or causes.any():
                turned_round = is_between and found[number].turned_round
                cause = (
                    TraceCause.TURNED_ROUND
                    if turned_round
                    else self._cause(first, last, is_between)
                )
                if cause == TraceCause.STANDING and found:
                    continue  # a few stray points while it waits at its start or end
                causes[causes == TraceCause.STRAY] = cause
                breaks.append(Break(first - start, last - start, cause))
        return breaks, self._causes[start:stop]

    def _cause(self, first: int, last: int, is_between: bool) -> TraceCause:
        anchors = self._anchors
        low, high = anchors.kept.searchsorted([first, last + 1])
        if low == high:
            return TraceCause.NO_PLACE
        own = slice(self._anchor[low], self._anchor[high - 1] + 1)
        cuts = np.where(anchors.is_silent[own], TraceCause.GAP, anchors.cut[own])[:-1]
        lies = self._lies[own][self._is_lost[own]]
        counts = np.bincount(lies, minlength=len(TraceCause))
        off, closed = counts[TraceCause.OFF_NETWORK], counts[TraceCause.CLOSED]
        if cuts.any() and off + closed <= 2 * np.count_nonzero(cuts):
            return TraceCause(cuts[cuts > 0][0])
        if off and 3 * off >= len(lies) and off >= closed:
            return TraceCause.OFF_NETWORK
        if not is_between and not len(lies):
            return TraceCause(anchors.dropped[first : last + 1].max())
        if not is_between and anchors.step_m[own][:-1].sum() < 3 * self._accuracy_m:
            return TraceCause.STANDING
        return TraceCause.CLOSED if closed and 3 * closed >= len(lies) else TraceCause.NO_ROUTE


def _lie(roadmap: Roadmap, anchors: Anchors, rows: np.ndarray) -> np.ndarray:
    """How each of these anchors lies: off the network; only by roads that are closed in the
    direction in which the trace moves; or else by an open road."""
    network, is_open = roadmap.network, roadmap.graph.turns.costs.open
    links, frames = network.links, anchors.frames[rows]
    near = links.near(anchors.xy[rows], frames, _ON_A_ROAD * roadmap.accuracy_m)
    before = rows - ~np.roll(anchors.ends_spell, 1)[rows]
    after = rows + ~anchors.ends_spell[rows]
    moves = in_metres(frames, links.wrap.shortest(anchors.xy[after] - anchors.xy[before]))
    moves = moves[near.point]
    drawn = in_metres(frames[near.point], links.xy[near.vertex + 1] - links.xy[near.vertex])
    agreement = np.einsum("ij,ij->i", moves, drawn)
    # Within 45 degrees: a street that is only crossed says nothing.
    runs_along = np.abs(agreement) >= 0.7 * np.hypot(*moves.T) * np.hypot(*drawn.T)
    may_drive = is_open[2 * near.line + (agreement < 0)]
    lies = np.full(len(rows), TraceCause.OFF_NETWORK, np.int8)
    lies[near.point] = TraceCause.NO_ROUTE
    lies[near.point[runs_along]] = TraceCause.CLOSED
    lies[near.point[runs_along & may_drive]] = TraceCause.NO_ROUTE
    return lies
