"""Iterated local search: shake the round in one neighbourhood, mend it by `moves`, and keep the
result unless it is much worse. What counts as much falls to nothing as the work runs out."""

from __future__ import annotations

import random
from typing import Callable

import numpy as np

from ..progress import Progress
from .moves import Round
from .nearness import Nearness
from .settling import settled

LEAST_STEPS, STEPS_PER_TASK, MOST_STEPS = 2_000_000, 50_000, 80_000_000
"""The work that is done. A step takes about as long as reading a few costs."""
_STAGES = 20


def improved(
    table: np.ndarray,
    offsets: np.ndarray,
    opposite: np.ndarray,
    visits: list[int],
    progress: Progress,
) -> list[int]:
    """A round of the same tasks that costs no more. The table is reduced in place."""
    tasks = (offsets.searchsorted(visits[1:], "right") - 1).tolist()
    _reduce(table, offsets, tasks)
    now = Round(table, offsets, opposite, Nearness(table, offsets, tasks, progress))
    now.become(visits)
    best, least, draw = now.visits.copy(), now.cost, random.Random(0).random  # nosec B311
    budget = min(LEAST_STEPS + STEPS_PER_TASK * len(tasks), MOST_STEPS)
    for stage in range(1, _STAGES + 1):
        now.become(settled(table, offsets, now.task[now.visits].tolist()))
        now.descend(tasks)
        if now.cost < least:
            best, least = now.visits.copy(), now.cost
        legs = np.sort(table[now.visits[1:-1], now.visits[2:]])
        # A long leg sets the scale, as between streets most legs cost nothing.
        slack = legs.item(len(legs) * 9 // 10) * (1 - stage / _STAGES)
        progress.report(now.steps / budget)
        while now.steps < budget * stage / _STAGES:
            progress.check()
            before, cost = now.visits.copy(), now.cost
            now.descend(_shake(now, draw))
            if now.cost > cost + slack * draw():
                now.become(before, cost)
            elif now.cost < least:
                best, least = now.visits.copy(), now.cost
    return settled(table, offsets, now.task[best].tolist())


def _reduce(table: np.ndarray, offsets: np.ndarray, tasks: list[int]) -> None:
    """Take from the ways to each task the least of them, which every round pays. A long street is
    then as near as a short one."""
    least = table.min(axis=0)
    for task in tasks:
        own = slice(offsets[task], offsets[task + 1])
        least[own] = least[own].min()
    table -= np.where(least < np.inf, least, 0)


def _shake(now: Round, draw: Callable[[], float]) -> list[int]:
    """Cut four legs that lie near each other, and join them anew (a double bridge). Returns the
    tasks touched; none if that would not be legal."""
    visits, rows, position, task = now.visits.data, now.rows, now.position.data, now.task.data
    cuts, visit = set[int](), visits[int(draw() * (len(visits) - 1))]
    now.steps += 40
    for _ in range(12):
        cuts.add(position[task[visit]] - 1)
        if len(cuts) == 4 or not (near := now.near.after[visit]):
            break
        visit = near[int(draw() * len(near))][1]
    if len(cuts) < 3:
        return []
    rising = sorted(cuts)
    joins = zip(rising, rising[2:] + rising[:2] if len(cuts) == 4 else rising[1:] + rising[:1])
    added = sum(rows[visits[a]][visits[b + 1]] - rows[visits[a]][visits[a + 1]] for a, b in joins)
    if added > now.hopeless:
        return []
    now.cost += added
    return now.rearrange(rising)
