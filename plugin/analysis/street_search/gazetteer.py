"""The places of a network that have a name: streets, and crossings of two."""

from __future__ import annotations

import math
import re
from itertools import permutations
from typing import NamedTuple

import numpy as np

from ....algorithms.arrays import members
from ....algorithms.graph.components import strong_components
from ....algorithms.graph.digraph import Digraph
from ....algorithms.progress import SILENT, Progress
from ...formats.roads import Roads
from ...i18n import tr
from ...reading.network.streets import link_names
from ...writing.text.amounts import distance
from ...writing.text.compass import compass_point
from .names import Names, readings, words_of

_GAP_M = 200.0
"""The widest gap within a street. Pieces of one name that are nearer than this are one street, and
three times as far are two. Streets that end at one roundabout or square cross, if they come this
near."""
_NEARBY_M = 3000.0
"""The distance from the view at which a street ranks like one of half its length within it."""
_MOST_NAMES, _MOST_JUNCTIONS, _MOST_SPLITS = 40, 400, 3
_LOOSEST = 4.0
"""How much worse than the best a match may fit. The rest are noise."""


class NamedPlace(NamedTuple):
    name: str
    detail: str
    """What tells it from others of its name."""
    xy: tuple[float, float]
    links: np.ndarray
    """The street's links; empty for a crossing."""


class _Crossing(NamedTuple):
    misfit: float
    gap_m: float
    names: tuple[int, int]
    junction: int


class Gazetteer:
    def __init__(self, roads: Roads, progress: Progress = SILENT) -> None:
        self.roads, network = roads, roads.network
        texts = link_names(roads, np.arange(network.link_count))
        spelt: dict[tuple[str, ...], int] = {}
        number: dict[str | None, int] = {}
        self._texts: list[str] = []
        for text in filter(None, dict.fromkeys(texts)):
            progress.check()
            if words := tuple(words_of(text)):
                number[text] = spelt.setdefault(words, len(spelt))
                self._texts += [text] * (len(spelt) - len(self._texts))
        self._names = Names(list(spelt))
        self._name = np.array([number.get(text, len(spelt)) for text in texts], np.int64)
        """The number of each link's name. Those without have the number after the last."""
        self._length_m = np.bincount(self._name, network.length_m, len(spelt) + 1)
        # One frame for all is rough on a country, and good enough for telling places apart.
        self._frame = network.ground.frames(network.junction_xy[[network.junction_count // 2]])[0].T
        self._junction_m = network.junction_xy @ self._frame

    @property
    def has_names(self) -> bool:
        return bool(self._texts)

    def find(self, text: str, view_xy: tuple[float, float], most: int = 12) -> list[NamedPlace]:
        """The streets and crossings that fit the text, the best first. `view_xy` is where the user
        is looking; it may be no number. An address finds its street."""
        if not self._texts or not words_of(text):
            return []
        view_m = np.array(view_xy) @ self._frame
        places = (self._places(each, view_m, most) for each in readings(text))
        return next(filter(None, places), [])

    def _places(self, text: str, view_m: np.ndarray, most: int) -> list[NamedPlace]:
        scored = self._streets(text, view_m, most)
        joints = re.compile(rf"[&/,+@]|\s(?:and|{re.escape(tr('and'))})(?:\s|$)", re.IGNORECASE)
        for joint in list(joints.finditer(text))[:_MOST_SPLITS]:
            first, second = text[: joint.start()], text[joint.end() :]
            if words_of(first):
                crossings = self._crossings(first, second, view_m, most)
                # While the second name is still to come, the first one's street ranks below.
                scored = [*crossings, *((m + 99 * (not words_of(second)), f) for m, f in scored)]
        scored.sort(key=lambda each: each[0])
        return list({(each.name, each.xy): each for _, each in scored}.values())[:most]

    def _misfits(self, text: str) -> np.ndarray:
        """How badly each name fits the text, with one more entry for the links without a name."""
        misfit = self._names.misfits(text) if words_of(text) else np.zeros(len(self._texts))
        return np.append(np.where(misfit <= misfit.min() + _LOOSEST, misfit, np.inf), np.inf)

    def _best_links(self, misfit: np.ndarray, count: int) -> np.ndarray:
        best = np.lexsort((-self._length_m, misfit))[:count]
        return np.flatnonzero(np.isin(self._name, best[np.isfinite(misfit[best])]))

    def _streets(self, text: str, view_m: np.ndarray, most: int) -> list[tuple[float, NamedPlace]]:
        network, misfit = self.roads.network, self._misfits(text)
        links = self._best_links(misfit, _MOST_NAMES)
        if not len(links):
            return []
        ends_m = self._junction_m[network.tail.reshape(-1, 2)[links]]
        _, first, street = np.unique(
            _neighbourhoods(self._name[links], ends_m), return_index=True, return_inverse=True
        )
        own_misfit, length_m = (
            misfit[self._name[links[first]]],
            np.bincount(street, network.length_m[links]),
        )
        away_m = np.full(len(first), np.inf)
        np.minimum.at(away_m, street, np.nan_to_num(np.hypot(*(ends_m[:, 0] - view_m).T)))
        order = np.lexsort((-length_m / (_NEARBY_M + away_m), own_misfit))[:most]
        return [(own_misfit[i], self._street(links[street == i], view_m)) for i in order]

    def _street(self, links: np.ndarray, view_m: np.ndarray) -> NamedPlace:
        """The street of these links. Its place is the middle of the open link that is nearest to
        its centre."""
        network, name = self.roads.network, self._name[links[0]]
        ends = network.tail.reshape(-1, 2)[links]
        middles_m = self._junction_m[ends].mean(axis=1)
        off_m = np.hypot(*(middles_m - (middles_m.min(axis=0) + middles_m.max(axis=0)) / 2).T)
        i = np.lexsort((off_m, ~self.roads.costs.open_links[links]))[0]
        offsets, leaving = network.leaving
        others = self._name[leaving[members(offsets, np.unique(ends))[1]] >> 1]
        parts = [self._whereabouts(middles_m[i], view_m)]
        if len(others := others[(others != name) & (others < len(self._texts))]):
            longest = self._texts[others[self._length_m[others].argmax()]]
            parts.append(tr("off {road}").format(road=longest))
        x, y = network.point(links[i], 0.5).tolist()
        return NamedPlace(self._texts[name], " · ".join(filter(None, parts)), (x, y), links)

    def _crossings(
        self, first: str, second: str, view_m: np.ndarray, most: int
    ) -> list[tuple[float, NamedPlace]]:
        misfits = self._misfits(first), self._misfits(second)
        crossings = self._meetings(*misfits)
        if words_of(second):
            crossings += self._near_misses(*misfits)
        away_m = np.nan_to_num(
            np.hypot(*(self._junction_m[[c.junction for c in crossings]] - view_m).T)
        )
        kept: list[_Crossing] = []
        for _, crossing in sorted(zip(away_m, crossings), key=lambda each: (*each[1][:2], each[0])):
            # Dual carriageways cross in up to four junctions.
            if len(kept) < most and not any(self._are_one(crossing, other) for other in kept):
                kept.append(crossing)
        return [(crossing.misfit, self._crossing(crossing, view_m)) for crossing in kept]

    def _meetings(self, first: np.ndarray, second: np.ndarray) -> list[_Crossing]:
        network, name = self.roads.network, self._name.repeat(2)
        least = np.full((2, network.junction_count), np.inf)
        for own, misfit in zip(least, (first, second)):
            arcs = np.flatnonzero(np.isfinite(misfit)[name])
            arcs = arcs[np.argsort(-misfit[name[arcs]])]
            own[network.tail[arcs]] = misfit[name[arcs]]  # of several, the last stays
        junctions = np.flatnonzero(np.isfinite(both := least.sum(axis=0)))
        return [
            _Crossing(first[a] + second[b], 0.0, (a, b), junction)
            for junction in junctions[np.argsort(both[junctions])][:_MOST_JUNCTIONS].tolist()
            for a, b in permutations(set(name[network.arcs_leaving(junction)].tolist()), 2)
            if first[a] + second[b] < math.inf
        ]

    def _near_misses(self, first: np.ndarray, second: np.ndarray) -> list[_Crossing]:
        """Crossings of streets that do not meet: where the best few names of each come nearest."""
        (a, at_a), (b, at_b) = (self._named_junctions(misfit) for misfit in (first, second))
        here, there = (self._junction_m[at] @ (1, 1j) for at in (at_a, at_b))
        gap_m = np.abs(here[:, None] - there)
        i, j = np.nonzero((gap_m <= _GAP_M) & (a[:, None] != b))
        return [
            _Crossing(first[a[i]] + second[b[j]] + 0.25, gap_m[i, j], (a[i], b[j]), at_a[i])
            for i, j in np.column_stack([i, j])[np.argsort(gap_m[i, j])[:_MOST_JUNCTIONS]]
        ]

    def _named_junctions(self, misfit: np.ndarray) -> np.ndarray:
        links = self._best_links(np.where(misfit <= misfit.min() + 1, misfit, np.inf), 4)
        ends = self.roads.network.tail.reshape(-1, 2)[links].ravel()
        pairs = np.unique(self._name[links].repeat(2) << 32 | ends)[: 3 * _MOST_JUNCTIONS]
        return np.array([pairs >> 32, pairs & 0xFFFFFFFF])

    def _are_one(self, crossing: _Crossing, other: _Crossing) -> bool:
        if set(crossing.names) != set(other.names):
            return False
        apart_m = math.dist(self._junction_m[crossing.junction], self._junction_m[other.junction])
        return crossing.gap_m > 0 or apart_m < _GAP_M / 2

    def _crossing(self, crossing: _Crossing, view_m: np.ndarray) -> NamedPlace:
        parts = [self._whereabouts(self._junction_m[crossing.junction], view_m)]
        if crossing.gap_m:
            parts.append(tr("they come within {gap}").format(gap=distance(crossing.gap_m)))
        x, y = self.roads.network.junction_xy[crossing.junction].tolist()
        name = " & ".join(self._texts[each] for each in crossing.names)
        return NamedPlace(name, " · ".join(filter(None, parts)), (x, y), np.zeros(0, int))

    def _whereabouts(self, at_m: np.ndarray, view_m: np.ndarray) -> str:
        east, north = (at_m - view_m).tolist()
        if not math.isfinite(away_m := math.hypot(east, north)):
            return ""
        direction = compass_point(math.degrees(math.atan2(east, north)))
        return tr("{distance} {direction}").format(
            distance=distance(round(away_m, -1)), direction=direction
        )


def _neighbourhoods(name: np.ndarray, ends_m: np.ndarray) -> np.ndarray:
    """A label for each link, shared by those of one name that lie in a chain of grid cells."""
    cell = np.floor(ends_m / _GAP_M)
    cell = (cell - cell.min(axis=(0, 1)) + 1).astype(np.int64)
    keys = (
        np.unique(name, return_inverse=True)[1][:, None] << 48 | cell[..., 0] << 24 | cell[..., 1]
    )
    cells, ends = np.unique(keys.ravel(), return_inverse=True)
    tails, heads = [ends[0::2]], [ends[1::2]]
    for step in 1, (1 << 24) - 1, 1 << 24, (1 << 24) + 1:
        beside = np.minimum(cells.searchsorted(cells + step), len(cells) - 1)
        tails.append(np.flatnonzero(cells[beside] == cells + step))
        heads.append(beside[tails[-1]])
    tail, head = np.concatenate(tails + heads), np.concatenate(heads + tails)
    graph = Digraph.of(len(cells), np.sort(tail), head[np.argsort(tail)], np.ones(len(tail)))
    return strong_components(graph)[ends[0::2]]
