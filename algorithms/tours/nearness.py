"""The few visits that are worth trying after each one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import owners
from ..progress import Progress

NEAREST = 10
_ENTRIES = 3
"""How many visits of one task are tried after a visit."""


class Nearness:
    """The nearest visits among the tasks that are served."""

    def __init__(
        self, table: np.ndarray, offsets: np.ndarray, served: Sequence[int], progress: Progress
    ) -> None:
        self._table, self._chosen = table, dict[tuple[int, int], list[int]]()
        self._of_task = [range(*ends) for ends in zip(offsets.tolist(), offsets[1:].tolist())]
        task = owners(np.diff(offsets))
        usable = np.flatnonzero(np.isin(task, served))
        most = min(NEAREST * max(int(np.diff(offsets).max()) // _ENTRIES, 1), len(usable)) - 1
        self.after: list[list[tuple[float, int]]] = [[] for _ in table]
        """For each visit, pairs of a cost and a visit, rising."""
        for visit in usable.tolist():
            progress.check()
            costs = table[visit, usable]
            near = np.flatnonzero((costs <= np.partition(costs, most)[most]) & (costs < np.inf))
            near = near[np.argsort(costs[near], kind="stable")]
            own = self.after[visit]
            for cost, other in zip(costs[near].tolist(), usable[near].tolist()):
                if task[other] != task[visit] and other in self.entries(visit, task.item(other)):
                    own.append((cost, other))
                    if len(own) == NEAREST:
                        break

    def entries(self, visit: int, task: int) -> Sequence[int]:
        """The visits of a task that are the cheapest to get to from this one."""
        own = self._of_task[task]
        if len(own) <= _ENTRIES:
            return own
        if (visit, task) not in self._chosen:
            cheapest = np.argsort(self._table[visit, own.start : own.stop], kind="stable")
            self._chosen[visit, task] = (own.start + cheapest[:_ENTRIES]).tolist()
        return self._chosen[visit, task]
