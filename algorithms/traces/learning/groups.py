"""The groups of arcs that learn from each other, so that a road with few drives is not alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from ...arrays import equal_rows
from ...network.network import Network

Value = TypeVar("Value")
_PATCH_BITS = 8


@dataclass(frozen=True)
class Groups(Generic[Value]):
    """A value for each level of grouping, from the widest to the narrowest."""

    whole: Value
    kind: Value
    """The roads of one class."""
    patch: Value
    """The roads of one class in one patch of the map."""
    street: Value
    arc: Value

    def __iter__(self) -> Iterator[Value]:
        return iter(vars(self).values())


def group_arcs(network: Network, kind: np.ndarray, name: np.ndarray) -> Groups[np.ndarray]:
    """Each arc's group at each level, numbered from 0. The arguments are a number for each link's
    class and for its name, or -1 where it has none."""
    link = np.arange(len(network.tail)) >> 1
    kind, name = kind[link] + 1, name[link]
    patch = equal_rows(kind, network.tail[2 * link] >> _PATCH_BITS)
    street = equal_rows(kind, np.where(name < 0, -1 - link, name))
    return Groups(np.zeros(len(link), np.int64), kind, patch, street, np.arange(len(link)))
