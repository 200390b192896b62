"""Filters for a grid of zones, which are whole numbers from 0."""

from __future__ import annotations

import numpy as np

from ..arrays import run_starts
from ..progress import Progress

_VOTING_PASSES = 4
"""How many cells a vote reaches. Four fill 16 bits."""
_STRIP_CELLS = 128


def nearest(
    seeds: np.ndarray, empty: int, radius: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The zone of the nearest cell within the radius that is not `empty`, the highest zone, and
    the square of its distance.

    A cell holds its squared distance above its zone's bits, so one minimum carries both. Squares
    add up by axis, and along one they grow by the odd numbers.
    """
    bits, too_far = int(empty).bit_length(), radius**2 + 1
    kind = np.min_scalar_type((too_far + 2 * radius) << bits | empty)
    keys = np.where(seeds == empty, kind.type(too_far << bits | empty), seeds.astype(kind))
    for axis in range(2):
        keys = np.ascontiguousarray(keys.T)
        # Strip by strip, which stays in the processor's cache.
        for start in range(0, keys.shape[1], _STRIP_CELLS):
            progress.report((axis + start / keys.shape[1]) / 2)
            strip = keys[:, start : start + _STRIP_CELLS].copy()
            for step in range(1, 2 * radius, 2):
                further = strip + kind.type(step << bits)
                np.minimum(strip[1:], further[:-1], out=strip[1:])
                np.minimum(strip[:-1], further[1:], out=strip[:-1])
            keys[:, start : start + _STRIP_CELLS] = strip
    squared = keys >> bits
    return np.where(squared < too_far, keys & (1 << bits) - 1, empty).astype(seeds.dtype), squared


def share_around(mask: np.ndarray, radius: int) -> np.ndarray:
    """The share of the square around each cell that is true."""
    side = 2 * radius + 1
    sums = np.pad(mask, (radius + 1, radius), "edge").cumsum(axis=0, dtype=np.int32)
    sums = (sums[side:] - sums[:-side]).cumsum(axis=1, dtype=np.int32)
    return (sums[:, side:] - sums[:, :-side]).astype(np.float32) / side**2


def voted(zones: np.ndarray, outside: int, progress: Progress) -> np.ndarray:
    """For each cell, the zone with the most weight around it, which rounds corners and drops
    thin strips. Ties go to the lowest."""
    result, most = np.full_like(zones, outside), np.zeros(zones.shape, np.uint16)
    boxes = _boxes(zones)
    for done, (zone, box) in enumerate(boxes):
        progress.report(done / len(boxes))
        weight = _blurred(zones[box] == zone)
        np.copyto(result[box], zone, where=weight > most[box])
        np.maximum(most[box], weight, out=most[box])
    return result


def without_saddles(zones: np.ndarray) -> np.ndarray:
    """The zones, changed so that none touches itself at a corner alone, which no valid ring does.

    The highest of the four cells takes the lowest zone. Zones only fall, so this ends.
    """
    zones = zones.copy()
    flat, width = zones.ravel(), zones.shape[1]
    square = np.array([[0], [1], [width], [width + 1]])
    first = np.flatnonzero(_is_saddle(*(flat[s : len(flat) - width - 1 + s] for s in square[:, 0])))
    while len(first):
        cells = first + square
        highest = cells[flat[cells].argmax(axis=0), np.arange(len(first))]
        flat[highest] = flat[cells].min(axis=0)
        first = np.unique(highest - square).clip(0, len(flat) - width - 2)
        first = first[_is_saddle(*flat[first + square])]
    return zones


def _is_saddle(a: np.ndarray, b: np.ndarray, c: np.ndarray, d: np.ndarray) -> np.ndarray:
    return (a != b) & (a != c) & (d != b) & (d != c) & ((a == d) | (b == c))


def _blurred(mask: np.ndarray) -> np.ndarray:
    """The mask blurred by binomial weights, capped halfway as a full one would overflow by one."""
    weight = np.pad(mask, _VOTING_PASSES, "edge").astype(np.uint16)
    for _ in range(2 * _VOTING_PASSES):
        weight = weight[1:] + weight[:-1]
    np.minimum(weight, 255, out=weight)
    for _ in range(2 * _VOTING_PASSES):
        weight = weight[:, 1:] + weight[:, :-1]
    return weight


def _boxes(zones: np.ndarray) -> list[tuple[int, tuple[slice, slice]]]:
    """Each zone that occurs, with the rows and columns in which it has any weight."""
    flat, width = zones.ravel(), zones.shape[1]
    begins = run_starts(flat)
    begins[::width] = True
    first = np.flatnonzero(begins)
    last = np.append(first[1:], len(flat)) - 1
    order = np.argsort(flat[first], kind="stable")
    first, last = first[order], last[order]
    groups = np.flatnonzero(run_starts(flat[first]))
    low = np.minimum.reduceat(np.divmod(first, width), groups, axis=1) - _VOTING_PASSES
    high = np.maximum.reduceat(np.divmod(last, width), groups, axis=1) + _VOTING_PASSES + 1
    return [
        (zone, (slice(top, bottom), slice(left, right)))
        for zone, (top, left), (bottom, right) in zip(
            flat[first[groups]].tolist(), low.clip(0).T.tolist(), high.T.tolist()
        )
    ]
