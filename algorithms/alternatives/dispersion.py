"""Choosing k routes whose two most similar ones differ most: p-dispersion (thesis 5.3.4).

`distance` is a symmetric matrix over the candidates, with -inf for pairs that may not be chosen
together. Candidate 0, the best route, is always chosen, and ties go to the lower number.
"""

from __future__ import annotations

import math

import numpy as np

from ..progress import SILENT, Progress

SEARCH_STEPS = 150_000


def quality(distance: np.ndarray, chosen: list[int]) -> float:
    """The least distance between two of the chosen, which the thesis calls Q."""
    pairs = distance[np.ix_(chosen, chosen)][np.triu_indices(len(chosen), 1)]
    return float(pairs.min(initial=math.inf))


def greedy(distance: np.ndarray, k: int, chosen: list[int] | None = None) -> list[int]:
    """The routes chosen by adding, again and again, the candidate that is farthest from those
    chosen (Algorithm 5.1)."""
    chosen = list(chosen or [0])
    while len(chosen) < k:
        nearest = distance[chosen].min(axis=0)
        nearest[chosen] = -math.inf
        if nearest.max() == -math.inf:
            break
        chosen.append(int(nearest.argmax()))
    return chosen


def best_set(
    distance: np.ndarray, k: int, start: list[int], progress: Progress = SILENT
) -> tuple[list[int], bool]:
    """The largest set of at most k, and of those the one with the highest Q; and whether that is
    proven. It is never worse than `start`.

    A set with Q above q is a clique among the pairs farther apart than q, so the search raises q
    until there is no clique, or its steps are spent.
    """
    search = _CliqueSearch(progress)
    chosen = start
    while len(chosen) < k and (larger := search.find(distance > -math.inf, len(chosen) + 1)):
        chosen = greedy(distance, k, larger)
    if len(chosen) == 1:
        return chosen, True
    chosen = _swapped(distance, chosen)
    while better := search.find(distance > quality(distance, chosen), len(chosen)):
        chosen = _swapped(distance, better)
    proven = search.steps_left > 0
    return search.find(distance >= quality(distance, chosen), len(chosen)) or chosen, proven


def _swapped(distance: np.ndarray, chosen: list[int]) -> list[int]:
    """The choice after exchanging one route at a time, for as long as that moves it farther from
    the rest."""
    improved = True
    while improved:
        improved = False
        for member in chosen[1:]:
            rest = [other for other in chosen if other != member]
            swap = greedy(distance, len(chosen), rest)
            if distance[rest, swap[-1]].min() > distance[rest, member].min():
                chosen, improved = swap, True
    return chosen


class _CliqueSearch:
    """A depth-first search for candidates that are all far enough apart. Sets of candidates are the
    bits of an integer."""

    def __init__(self, progress: Progress) -> None:
        self.steps_left = SEARCH_STEPS
        self._progress = progress

    def find(self, adjacent: np.ndarray, size: int) -> list[int] | None:
        """The first clique of this size that holds 0."""
        # A member needs enough neighbours among those that could be members too.
        usable = np.flatnonzero(adjacent[0, 1:]) + 1
        while True:
            among = adjacent[np.ix_(usable, usable)] & ~np.eye(len(usable), dtype=bool)
            enough = among.sum(axis=1) >= size - 2
            if enough.all():
                break
            usable = usable[enough]
        rows = np.packbits(among, axis=1, bitorder="little")
        neighbours = [int.from_bytes(row.tobytes(), "little") for row in rows]
        found = self._extend(neighbours, (1 << len(usable)) - 1, size - 1)
        return None if found is None else [0, *usable[found].tolist()]

    def _extend(self, neighbours: list[int], open_: int, wanted: int) -> list[int] | None:
        if not wanted:
            return []
        for _ in range(bin(open_).count("1") - wanted + 1):
            if self.steps_left <= 0:
                break
            self.steps_left -= 1
            if self.steps_left % 8192 == 0:
                self._progress.report(1 - self.steps_left / SEARCH_STEPS)
            member = (open_ & -open_).bit_length() - 1
            open_ &= open_ - 1
            rest = self._extend(neighbours, open_ & neighbours[member], wanted - 1)
            if rest is not None:
                return [member, *rest]
        return None
