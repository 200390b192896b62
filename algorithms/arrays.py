"""Whole-array idioms for ragged data, kept as one flat array and the offsets of its groups."""

from __future__ import annotations

import numpy as np


def offsets_of(counts: np.ndarray) -> np.ndarray:
    """Where each group starts, and then where the last one ends."""
    offsets = np.zeros(len(counts) + 1, np.int64)
    np.cumsum(counts, out=offsets[1:])
    return offsets


def owners(counts: np.ndarray) -> np.ndarray:
    """The group of each item. In 64 bits, as callers multiply it, and on Windows NumPy 1 would
    choose 32."""
    return np.repeat(np.arange(len(counts), dtype=np.int64), counts)


def ranges(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The numbers of `arange(start, start + count)` for every pair, joined."""
    offsets = offsets_of(counts)
    return np.repeat(starts - offsets[:-1], counts) + np.arange(offsets[-1])


def members(offsets: np.ndarray, groups: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """All items of the given groups: each one's position in `groups`, and its index."""
    starts = offsets[groups]
    counts = offsets[groups + 1] - starts
    return owners(counts), ranges(starts, counts)


def run_starts(*columns: np.ndarray) -> np.ndarray:
    """True where a row differs from the row before it."""
    starts = np.zeros(len(columns[0]), bool)
    starts[:1] = True
    for column in columns:
        starts[1:] |= column[1:] != column[:-1]
    return starts


def least_per_group(group: np.ndarray, value: np.ndarray) -> np.ndarray:
    """The index of each group's smallest value, by rising group. Ties go to the first."""
    order = np.lexsort((value, group))
    return order[run_starts(group[order])]


def mix(*columns: np.ndarray) -> np.ndarray:
    """A 64-bit hash of each row."""
    hashes = np.zeros(len(columns[0]), np.uint64)
    for column in columns:
        # Adding zero turns -0.0 into 0.0, which is equal to it but has other bits.
        bits = column + 0.0 if column.dtype.kind == "f" else column.astype(np.int64)
        hashes ^= bits.view(np.uint64)
        for _ in range(2):
            hashes ^= hashes >> np.uint64(32)
            hashes *= np.uint64(0x9E3779B97F4A7C15)
    return hashes


def equal_rows(*columns: np.ndarray) -> np.ndarray:
    """A label from 0 up for each row, the same for rows that are equal in every column."""
    hashes = mix(*columns)
    order = np.argsort(hashes)
    starts = run_starts(hashes[order])
    repeats = np.flatnonzero(~starts)
    later, earlier = order[repeats], order[repeats - 1]
    if any((column[later] != column[earlier]).any() for column in columns):
        # Two rows share a hash: sort by the columns themselves, which is several times slower.
        order = np.lexsort(columns)
        starts = run_starts(*(column[order] for column in columns))
    labels = np.empty(len(order), np.int64)
    labels[order] = np.cumsum(starts) - 1
    return labels


def true_runs(mask: np.ndarray) -> np.ndarray:
    """The first position and the end of each run of True, as (n, 2)."""
    return np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)
