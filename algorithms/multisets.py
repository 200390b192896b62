"""How much every two of many sets have in common, as products of matrices."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

_ITEMS_AT_ONCE = 4096


class Multisets(NamedTuple):
    """Many sets, as pairs of a set and an item. Set `owner[i]` holds `item[i]`, perhaps more than
    once. Both are numbered from 0."""

    size: int
    """How many sets there are."""
    owner: np.ndarray
    item: np.ndarray


def shared_weight(some: Multisets, others: Multisets, weight: np.ndarray) -> np.ndarray:
    """For each of some sets and each of the others, the weight of the items that both hold."""
    shared = np.zeros((some.size, others.size))
    counted = np.flatnonzero(weight)
    column = np.full(len(weight), -1)
    column[counted] = np.arange(len(counted))
    tables = _tables(others, column)
    for block, own in enumerate(_tables(some, column)):
        theirs = own if others is some else next(tables)
        weights = weight[counted[block * _ITEMS_AT_ONCE :][:_ITEMS_AT_ONCE]]
        for times in range(min(own.max(), theirs.max())):
            shared += ((own > times) * weights) @ (theirs > times).T.astype(float)
    return np.minimum(shared, shared.T) if others is some else shared  # equal but for rounding


def _tables(sets: Multisets, column: np.ndarray) -> Iterator[np.ndarray]:
    """How often each set holds each item that has a column, a block of columns at a time."""
    width, at = column.max(initial=-1) + 1, column[sets.item]
    starts = np.arange(0, width, _ITEMS_AT_ONCE)
    rows = np.flatnonzero(at >= 0)
    if len(starts) > 1:
        rows = rows[np.argsort(at[rows])]
    for start, own in zip(starts, np.split(rows, at[rows].searchsorted(starts[1:]))):
        count = min(width - start, _ITEMS_AT_ONCE)
        cell = sets.owner[own] * count + (at[own] - start)
        yield np.bincount(cell, minlength=sets.size * count).reshape(sets.size, count)
