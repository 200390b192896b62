"""Turns and one-ways on which the traces cast doubt. They are proposals, and change nothing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...turns.automaton import Arcs
from .best_routes import BestRoutes
from .drives import Drive
from .tally import DriveTally

MANY = 5
"""So many must have broken a rule, or have driven the roads on both sides of an avoided turn."""
_LEAST_EXPECTED = 8
_BY_MISTAKE = 0.1
"""Up to this share of the traffic may be errors of matching, or drivers who do not care."""


class Suspicion(Enum):
    AVOIDED_TURN = "avoided_turn"
    BROKEN_BAN = "broken_ban"
    WRONG_WAY = "wrong_way"


class Suspect(NamedTuple):
    kind: Suspicion
    arcs: Arcs
    expected: int
    seen: int


def fastest_turns(
    routes: BestRoutes, trips: Sequence[Drive], progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The (n, 2) turns of the trips' fastest routes, and how many make each. The preferred routes
    would not do: they have learnt to keep off the roads at a turn that nobody makes."""
    made = Counter[tuple[int, int]]()
    for done, trip in enumerate(trips):
        progress.report(done / len(trips))
        if (best := routes.find(trip, routes.turns.costs.time_s, progress)) is not None:
            made.update(zip(best.tolist(), best[1:].tolist()))
    return np.array(list(made), np.int64).reshape(-1, 2), np.fromiter(made.values(), np.int64)


def avoided_turns(tally: DriveTally, turns: np.ndarray, expected: np.ndarray) -> Iterator[Suspect]:
    """Those of the (n, 2) turns that the fastest routes of `expected` trips make, and hardly any
    driver did. Both roads must be in use, or it is the road that is avoided."""
    seen = tally.turn_passes(*turns.T)
    is_avoided = (expected >= _LEAST_EXPECTED) & (seen <= _BY_MISTAKE * expected)
    for arcs in turns.T:
        by_other_turns = np.bincount(arcs, expected)[arcs] - expected
        is_avoided &= tally.passes[arcs] - seen >= np.maximum(MANY, by_other_turns / 2)
    for row in np.flatnonzero(is_avoided).tolist():
        arcs = tuple(turns[row].tolist())
        yield Suspect(Suspicion.AVOIDED_TURN, arcs, int(expected[row]), int(seen[row]))


def broken_bans(tally: DriveTally) -> Iterator[Suspect]:
    for arcs, seen in tally.broken_bans.items():
        if seen >= max(MANY, _BY_MISTAKE * tally.passes[list(arcs)].min()):
            yield Suspect(Suspicion.BROKEN_BAN, arcs, 0, seen)


def wrong_ways(tally: DriveTally, is_wrong_way: np.ndarray) -> Iterator[Suspect]:
    """Runs of the arcs in this mask that many drove."""
    passes, network = tally.passes, tally.network
    arcs = np.flatnonzero(is_wrong_way & (passes >= MANY))
    arcs = arcs[passes[arcs] >= _BY_MISTAKE * passes[arcs ^ 1]]
    leaving: dict[int, list[int]] = {}
    for arc in arcs.tolist():
        leaving.setdefault(network.tail[arc], []).append(arc)
    # Runs start where none ends. What is left after those are branches and rings.
    for arc in arcs[np.argsort(np.isin(network.tail[arcs], network.head[arcs]), kind="stable")]:
        if arc in leaving[network.tail[arc]]:
            leaving[network.tail[arc]].remove(arc)
            run = [int(arc)]
            while onward := leaving.get(network.head[run[-1]]):
                run.append(onward.pop())
            yield Suspect(Suspicion.WRONG_WAY, tuple(run), 0, int(passes[run].max()))
