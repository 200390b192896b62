"""All pairs of boxes that overlap. Asking an index for each box in turn is several times slower."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..network.boxes import z_order
from ..progress import Progress

_PAIRS_AT_ONCE = 1 << 15


def box_pairs(
    low: np.ndarray, high: np.ndarray, progress: Progress
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Batches of indices (a, b) with a < b, each pair of overlapping or touching boxes once.

    A binary tree is built over the boxes. Two boxes part ways at exactly one node, so it is enough
    to descend from every pair of siblings for as long as both sides overlap.
    """
    order = z_order((low + high) / 2)
    # With the upper corner negated, a parent is the minimum of its children.
    levels = [np.vstack([low[order].T, -high[order].T])]
    while True:
        if levels[-1].shape[1] % 2:
            levels[-1] = np.column_stack([levels[-1], np.full(4, np.inf)])
        if levels[-1].shape[1] <= 2:
            break
        levels.append(np.minimum(levels[-1][:, 0::2], levels[-1][:, 1::2]))

    for height, boxes in enumerate(levels):
        progress.report(height / len(levels))
        stack = [(height, np.arange(0, boxes.shape[1], 2), np.arange(1, boxes.shape[1], 2))]
        while stack:
            progress.check()
            level, a, b = stack.pop()
            if len(a) > _PAIRS_AT_ONCE:
                stack += [
                    (level, *halves) for halves in zip(*(np.array_split(x, 2) for x in (a, b)))
                ]
                continue
            for lower, upper in zip(levels[level][:2], levels[level][2:]):
                keep = (lower[a] <= -upper[b]) & (lower[b] <= -upper[a])
                a, b = a[keep], b[keep]
            if level == 0:
                yield np.minimum(order[a], order[b]), np.maximum(order[a], order[b])
            elif len(a):
                a, b = 2 * a, 2 * b
                children = np.concatenate([a, a, a + 1, a + 1]), np.concatenate([b, b + 1] * 2)
                stack.append((level - 1, *children))
