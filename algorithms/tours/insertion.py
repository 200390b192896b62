"""A first round: each task in turn goes where it adds the least."""

from __future__ import annotations

import random

import numpy as np

from ..arrays import offsets_of, owners, ranges
from ..progress import Progress
from .settling import costs_along, layers_of, settled


def first_round(table: np.ndarray, offsets: np.ndarray, progress: Progress) -> list[int] | None:
    """A legal round into which no further task fits; None if none gets to the end."""
    task_of, tasks = owners(np.diff(offsets)), _by_priority(table, offsets)
    visits, misfits = np.zeros(2, np.int64), []
    legs = np.zeros(1)  # With one gap to choose from, its cost does not matter.
    for done, task in enumerate(tasks):
        progress.report(done / len(tasks))
        own = np.arange(offsets[task], offsets[task + 1])[:, None]
        there, back = table[visits[:-1], own].astype(float), table[own, visits[1:]]
        added = there + back - legs
        way, gap = divmod(int(added.argmin()), len(legs))
        if added[way, gap] == np.inf:
            misfits.append(task)
        else:
            visits = np.insert(visits, gap + 1, own[way])
            legs = np.concatenate([legs[:gap], [there[way, gap], back[way, gap]], legs[gap + 1 :]])
    order = task_of[visits].tolist()
    while _fit_some(table, offsets, order, misfits, progress):
        pass
    return settled(table, offsets, order) if len(order) > 2 or table[0, 0] < np.inf else None


def _by_priority(table: np.ndarray, offsets: np.ndarray) -> list[int]:
    """The tasks that have visits, shuffled. Those from which the most can be reached come first,
    so that of two one-way traps the fuller is served."""
    reach = [np.count_nonzero(row < np.inf) for row in table]
    draw = random.Random(0).random  # nosec B311
    keys = [
        (-max(reach[first:end]) - (end - first), draw(), task)
        for task, (first, end) in enumerate(zip(offsets.tolist(), offsets[1:].tolist()))
        if task and first < end
    ]
    return [task for *_, task in sorted(keys)]


def _fit_some(
    table: np.ndarray, offsets: np.ndarray, order: list[int], misfits: list[int], progress: Progress
) -> bool:
    """Move into the order the first misfit that fits if other tasks change their visits. Returns
    whether there was one."""
    if not misfits:
        return False
    layers = layers_of(offsets, order)
    so_far = np.concatenate(costs_along(table, layers))
    to_come = np.concatenate(costs_along(table.T, layers[::-1])[::-1])
    counts = np.diff(offsets)[order]
    visits, starts = ranges(offsets[order], counts), offsets_of(counts)[:-1]
    for task in misfits:
        progress.check()
        own = np.arange(offsets[task], offsets[task + 1])[:, None]
        there = np.minimum.reduceat(so_far + table[visits, own], starts, axis=1)
        back = np.minimum.reduceat(table[own, visits] + to_come, starts, axis=1)
        whole = (there[:, :-1] + back[:, 1:]).min(axis=0)
        if whole.min() < np.inf:
            order.insert(int(whole.argmin()) + 1, task)
            misfits.remove(task)
            return True
    return False
