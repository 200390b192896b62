"""What routes have in common. Turn costs are no part of it."""

from __future__ import annotations

import numpy as np

from ..arrays import ranges
from ..multisets import Multisets, shared_weight
from .route import Driven


def shared_costs(some: Driven, others: Driven) -> np.ndarray:
    """For each of some routes and each of the others, the cost of what both drive. What both drive
    twice counts twice."""
    cuts = _cuts(some, others)
    own, cost = _priced_sections(some, cuts)
    if others is some:
        return shared_weight(own, own, cost)
    piece, section = _sections(others, cuts)
    return shared_weight(own, Multisets(len(others), others.route[piece], section), cost)


def path_sizes(driven: Driven) -> np.ndarray:
    """For each route, the part of its cost that is left when the cost of each arc is divided among
    the routes that drive it. Routes that cost nothing count as one."""
    (count, route, section), cost = _priced_sections(driven, _cuts(driven, driven))
    drivers = np.bincount(np.unique(section * count + route) // count, minlength=len(cost))
    own = np.bincount(route, cost[section] / drivers[section], count)
    whole = np.bincount(route, cost[section], count)
    free = np.full(count, 1 / max((whole == 0).sum(), 1))
    return np.divide(own, whole, out=free, where=whole > 0)


def _cuts(some: Driven, others: Driven) -> np.ndarray:
    """The numbers at which arcs are cut into sections. On a line of numbers, an arc runs from its
    own number to the next. Cut into sections at these numbers, what some routes drive is held by
    any piece in full or not at all."""
    part = np.flatnonzero(others.leave - others.enter < 1)
    ends = [some.arc + some.enter, some.arc + some.leave]
    ends += [others.arc[part] + at[part] for at in (others.enter, others.leave)]
    return np.unique(np.concatenate([[-1, np.inf], *ends]))


def _priced_sections(driven: Driven, cuts: np.ndarray) -> tuple[Multisets, np.ndarray]:
    """The sections of each route, and what each section costs if any of these routes drives it."""
    piece, section = _sections(driven, cuts)
    width = (driven.arc + driven.leave) - (driven.arc + driven.enter)
    cost = np.zeros(len(cuts))
    cost[section] = driven.cost[piece] * (np.diff(cuts)[section] / width[piece])
    return Multisets(len(driven), driven.route[piece], section), cost


def _sections(driven: Driven, cuts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a piece and a section that it reaches into. Nearly all pieces lie in one."""
    low, high = driven.arc + driven.enter, driven.arc + driven.leave
    first = cuts[1:].searchsorted(low, "right")
    long = np.flatnonzero(cuts[1:][first] < high)
    more = cuts[1:].searchsorted(high[long]) - first[long]
    piece = np.flatnonzero(low < high)
    return (
        np.concatenate([piece, np.repeat(long, more)]),
        np.concatenate([first[piece], ranges(first[long] + 1, more)]),
    )
