"""The best visits for tasks in a given order: a shortest path through one layer for each."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np


def layers_of(offsets: np.ndarray, order: Sequence[int]) -> list[slice]:
    """The visits of each of these tasks."""
    starts = offsets.tolist()
    return [slice(starts[task], starts[task + 1]) for task in order]


def costs_along(table: np.ndarray, layers: Sequence[slice]) -> list[np.ndarray]:
    """For each layer, the least cost from the first to each of its visits."""
    costs = [np.zeros(1)]
    for here, there in zip(layers, layers[1:]):
        costs.append((costs[-1][:, None] + table[here, there]).min(axis=0))
    return costs


def settled(table: np.ndarray, offsets: np.ndarray, order: Sequence[int]) -> list[int]:
    """The cheapest round with the tasks in this order, which begins and ends with 0."""
    layers, backwards = layers_of(offsets, order), [0]
    for layer, costs in zip(layers[-2::-1], costs_along(table, layers)[-2::-1]):
        backwards.append(layer.start + int((costs + table[layer, backwards[-1]]).argmin()))
    return backwards[::-1]
