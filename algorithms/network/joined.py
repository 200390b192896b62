"""Lines that were joined by their node ids: which id each junction goes by, and the signs of
editing."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import equal_rows, run_starts
from .edits import Edits, OddEnd
from .ids import Ids
from .lines import Lines
from .node_ids import NodeVerdict


@dataclass(frozen=True, eq=False)
class Joined:
    """Arrays of ends are as in `node_ids`."""

    lines: Lines
    cluster: np.ndarray
    """Each vertex's cluster; -1 joins nothing."""
    ids: Ids
    code: np.ndarray
    """Each end's id as a number."""
    at: np.ndarray
    """Each end's cluster; -1 if its feature has no line."""
    verdict: NodeVerdict
    odd_ends: list[OddEnd]
    is_edited: bool

    def node_ids(self, clusters: np.ndarray) -> Ids:
        """The id that each of these clusters goes by."""
        names = self._names[clusters]
        ids = self.ids.take(self._rows[names])
        ids.missing |= names < 0
        return ids

    def edits(self, feature: np.ndarray, cluster: np.ndarray, tail: np.ndarray) -> Edits | None:
        """The signs of editing, given each link's feature and the cluster and junction that each
        arc leaves."""
        if not self.is_edited:
            return None
        verdict, link = self.verdict, np.arange(len(feature))
        claim, names = verdict.claim[:, feature], self._names[cluster].reshape(-1, 2).T
        is_own = (claim == names) & (claim >= 0)
        # A line's own links run from the first at its from-node to the last at its to-node.
        first, last = np.full((2, self.code.shape[1]), -1)
        first[feature[is_own[0]][::-1]] = link[is_own[0]][::-1]
        last[feature[is_own[1]]] = link[is_own[1]]
        is_gained = (link < first[feature]) | ((link > last[feature]) & (last[feature] >= 0))
        is_outer = np.array([run_starts(feature), run_starts(feature[::-1])[::-1]])
        is_rejoined = (is_outer & ~is_own & (claim >= 0)).any(axis=0)

        junction = np.full(len(self._names), -1)
        junction[cluster] = tail
        is_other = (verdict.claim >= 0) & (verdict.claim != self._names[self.at])
        is_other &= junction[self.at] >= 0
        other_ids = self.ids.take(self._rows[verdict.claim[is_other]])
        others = other_ids, junction[self.at[is_other]]
        return Edits(
            verdict.original, verdict.is_reversed, is_gained, is_rejoined, *others, self.odd_ends
        )

    @cached_property
    def _rows(self) -> np.ndarray:
        """For each code, a row of `ids` that holds it."""
        rows = np.zeros(self.code.max() + 2, np.int64)
        rows[self.code.ravel()] = np.arange(self.code.size)
        return rows

    @cached_property
    def _names(self) -> np.ndarray:
        """For each cluster the code of its id, or -1. That is the id which most of its ends bear,
        and none if two are equally likely. Away from its home, an id takes two ends to count."""
        names, named = np.full(self.cluster.max() + 2, -1), self.verdict.claim >= 0
        at, claim = self.at[named], self.verdict.claim[named]
        names[at] = claim
        if (names[at] == claim).all() and not self.verdict.is_astray.any():
            return names
        names[:] = -1
        bearing = equal_rows(at, claim)
        one = np.zeros(bearing.max(initial=-1) + 1, np.int64)
        one[bearing] = np.arange(len(bearing))
        merit = np.bincount(bearing) - 0.75 * self.verdict.is_astray[named][one]
        at, claim = at[one], claim[one]
        best = np.ones(len(names))
        np.maximum.at(best, at, merit)
        wins = merit == best[at]
        wins &= np.bincount(at[wins], minlength=len(names))[at] == 1
        names[at[wins]] = claim[wins]
        return names
