"""The best round of a few tasks, by dynamic programming over their subsets (Held and Karp,
1962)."""

from __future__ import annotations

import numpy as np

from ..progress import Progress

MOST_TASKS = 14
_MOST_STEPS = 1 << 30


def is_small(offsets: np.ndarray) -> bool:
    """Whether every order of these tasks can be tried in a moment."""
    tasks = len(offsets) - 2
    return tasks <= MOST_TASKS and int(offsets[-1]) ** 2 << tasks <= _MOST_STEPS


def best_round(table: np.ndarray, offsets: np.ndarray, progress: Progress) -> list[int] | None:
    """The cheapest of the rounds that serve the most tasks; None if none gets to the end."""
    tasks = len(offsets) - 2
    subsets = np.arange(1 << tasks)
    size = sum((subsets >> bit & 1 for bit in range(tasks)), np.zeros_like(subsets))
    # The least cost of serving a subset and then standing at a visit, and the visit before that.
    cost = np.full((len(subsets), len(table)), np.inf)
    before = np.zeros(cost.shape, np.int32)
    cost[0, 0] = 0
    for served in range(tasks):
        progress.report(served / tasks)
        for bit in range(tasks):
            without = subsets[(size == served) & (subsets >> bit & 1 == 0)]
            so_far = cost[without]
            for visit in range(offsets[bit + 1], offsets[bit + 2]):
                via = so_far + table[:, visit]
                cost[without | 1 << bit, visit] = via.min(axis=1)
                before[without | 1 << bit, visit] = via.argmin(axis=1)

    cost += table[:, 0]
    whole = cost.min(axis=1)
    subset = int(np.lexsort((whole, -size, np.isinf(whole)))[0])
    if whole[subset] == np.inf:
        return None
    backwards = [0, int(cost[subset].argmin())]
    while visit := backwards[-1]:
        backwards.append(before.item(subset, visit))
        subset ^= 1 << int(offsets.searchsorted(visit, "right")) - 2
    return backwards[::-1]
