"""A network with further junctions and links, made from another without joining it anew.

Links keep their order and junctions are numbered afresh, so the result is the network that the
edited lines would give.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import members, offsets_of, owners, run_starts
from .boxes import z_order
from .building import measure
from .costs import Costs
from .ids import Ids
from .lines import Lines
from .network import Network
from .spans import Spans

SAME_PLACE_M = 0.005
"""Cuts this close to a vertex, or to each other, are made there."""


class Pieces(NamedTuple):
    """The links of a network that was cut: of which link each is a part, and between which
    fractions."""

    link: np.ndarray
    low: np.ndarray
    high: np.ndarray
    offsets: np.ndarray
    """Link i became the links from `offsets[i]` up to `offsets[i + 1]`."""

    @classmethod
    def whole(cls, count: int) -> Pieces:
        return cls(np.arange(count), np.zeros(count), np.ones(count), np.arange(count + 1))

    @property
    def arc(self) -> np.ndarray:
        """The arc of which each arc is a part."""
        return (2 * self.link[:, None] + np.arange(2)).ravel()

    @property
    def last_of(self) -> np.ndarray:
        """The arc of which each arc is the last part, or -1."""
        return np.where(np.column_stack([self.high == 1, self.low == 0]).ravel(), self.arc, -1)

    def of(self, costs: Costs) -> Costs:
        """The pieces' costs, which are their links' shared by length."""
        arc, share = self.arc, np.repeat(self.high - self.low, 2)
        return replace(
            costs,
            arc=costs.arc[arc] * share,
            time_s=costs.time_s[arc] * share,
            no_through=None if costs.no_through is None else costs.no_through[self.link],
            local=None if costs.local is None else costs.local[arc],
        )

    def within(self, spans: Spans) -> np.ndarray:
        """The links that make up spans of the network before, in the spans' order."""
        span, link = members(self.offsets, spans.arc >> 1)
        (low, high), middle = spans.as_drawn(), (self.low[link] + self.high[link]) / 2
        return link[(low[span] <= middle) & (middle <= high[span])]

    def turn(self, arcs: tuple[int, ...]) -> tuple[int, ...]:
        """A manoeuvre of the network before: the end of its first arc, all of those between, and
        the start of its last."""
        offsets, runs = self.offsets.data, []
        for arc in arcs:
            run = range(2 * offsets[arc >> 1] + (arc & 1), 2 * offsets[(arc >> 1) + 1], 2)
            runs.append(run[::-1] if arc & 1 else run)
        return runs[0][-1], *(arc for run in runs[1:-1] for arc in run), runs[-1][0]


def cut(network: Network, link: np.ndarray, at: np.ndarray) -> tuple[Network, Pieces, np.ndarray]:
    """The network with a junction at each of these fractions of links, its pieces, and those
    junctions. All links that are drawn on one line are cut together."""
    links, along_m = network.links, network.along_m
    track = network.track[2 * link]
    link, at = track >> 1, np.where(track & 1, 1 - at, at)
    at_m, length_m = at * network.length_m[link], network.length_m[link]
    junction = network.tail[2 * link + (at > 0.5)]
    inner = np.flatnonzero(np.minimum(at_m, length_m - at_m) > 2 * SAME_PLACE_M)
    if not len(inner):
        return network, Pieces.whole(len(links)), junction
    inner = inner[np.lexsort((at_m[inner], link[inner]))]
    is_new = run_starts(link[inner])
    is_new[1:] |= np.diff(at_m[inner]) > 2 * SAME_PLACE_M
    junction[inner] = network.junction_count + np.cumsum(is_new) - 1
    link, at_m = link[inner[is_new]], at_m[inner[is_new]]

    # Each cut lies on a vertex, or on the segment after it.
    place, vertex = members(links.offsets, link)
    passed = np.bincount(place[along_m[vertex] <= at_m[place] + SAME_PLACE_M])
    vertex = links.offsets[link] + passed - 1
    beyond_m = at_m - along_m[vertex]
    share = np.where(beyond_m > SAME_PLACE_M, beyond_m / (along_m[vertex + 1] - along_m[vertex]), 0)
    xy = links.xy[vertex] + share[:, None] * (links.xy[vertex + 1] - links.xy[vertex])

    offsets, leaving = network.leaving
    place, at = members(offsets, network.tail[2 * link])
    is_twin = network.track[leaving[at]] == 2 * link[place]
    place, arc = place[is_twin], leaving[at[is_twin]]
    link, back, share, steps = arc >> 1, arc & 1, share[place], passed[place] - 1
    vertex = np.where(
        back, links.offsets[link + 1] - 1 - steps - (share > 0), links.offsets[link] + steps
    )
    share = np.where(back & (share > 0), 1 - share, share)
    order = np.lexsort((share, vertex))
    place, link, vertex, share = (column[order] for column in (place, link, vertex, share))
    at_m = network.place_m(vertex, share)

    # A cut ends one piece and starts the next, so its vertex is there twice.
    copies = 1 + (share > 0)
    twice, added = owners(copies), offsets_of(copies)
    counts = 1 + np.bincount(link, minlength=len(links))
    source, firsts = owners(counts), offsets_of(counts)
    after = link + np.arange(1, len(link) + 1)
    starts = links.offsets[source] + added[np.arange(len(source)) - source]
    starts[after] = vertex + added[1:]
    all_xy = np.insert(links.xy, vertex[twice] + 1, xy[place[twice]], axis=0)
    all_m = np.insert(along_m, vertex[twice] + 1, at_m[twice])
    lines = Lines(all_xy, np.append(starts, len(all_xy)), links.feature[source], wrap=links.wrap)
    all_m -= np.repeat(all_m[starts], lines.counts)

    tail = network.tail.reshape(-1, 2)[source]
    tail[after, 0] = tail[after - 1, 1] = network.junction_count + place
    low, high = np.zeros(len(source)), np.ones(len(source))
    low[after] = high[after - 1] = at_m / network.length_m[link]
    if edits := network.edits:
        own = {"is_gained": edits.is_gained[source], "is_rejoined": edits.is_rejoined[source]}
        edits = replace(edits, **own)
    network = replace(network, links=lines, along_m=all_m, tail=tail.ravel(), edits=edits)
    network, number = _with_junctions(network, xy)
    return network, Pieces(source, low, high, firsts), number[junction]


def extended(network: Network, lines: Lines, tail: np.ndarray, new_xy: np.ndarray) -> Network:
    """The network with further links, whose features come after its own. `tail` has the junction
    of each of their arcs; those at `new_xy` are numbered on from the network's."""
    links, lines = network.links, lines.laid_out()
    joined = Lines(
        np.concatenate([links.xy, lines.xy]),
        np.concatenate([links.offsets, links.offsets[-1] + lines.offsets[1:]]),
        np.concatenate([links.feature, lines.feature]),
        wrap=links.wrap,
    )
    if edits := network.edits:
        rows = np.arange(len(edits.original), lines.feature.max() + 1)
        edits = replace(
            edits,
            original=np.append(edits.original, rows),
            is_reversed=np.pad(edits.is_reversed, (0, len(rows))),
            is_gained=np.pad(edits.is_gained, (0, len(lines))),
            is_rejoined=np.pad(edits.is_rejoined, (0, len(lines))),
        )
    along_m = np.append(network.along_m, measure(lines, network.ground))
    tail = np.append(network.tail, tail)
    network = replace(network, links=joined, along_m=along_m, tail=tail, edits=edits)
    return _with_junctions(network, new_xy)[0] if len(new_xy) else network


def _with_junctions(network: Network, xy: np.ndarray) -> tuple[Network, np.ndarray]:
    """The network with these junctions added and all numbered anew, and each one's new number."""
    junction_xy = np.concatenate([network.junction_xy, network.links.wrap.on_map(xy)])
    order = z_order(junction_xy)
    number = np.empty(len(order), np.int32)
    number[order] = np.arange(len(order))
    ids, edits = network.node_ids, network.edits
    if ids is not None:
        unnamed = np.full(len(xy), 0 if ids.numeric else "", ids.values.dtype)
        ids = ids.joined(Ids(unnamed, np.ones(len(xy), bool))).take(order)
    if edits is not None:
        edits = replace(edits, other_junctions=number[edits.other_junctions])
    tail, junction_xy = number[network.tail], junction_xy[order]
    return replace(network, tail=tail, junction_xy=junction_xy, node_ids=ids, edits=edits), number
