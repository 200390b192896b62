"""All-or-nothing loading: each trip's demand goes on its best route, a tree at a time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import owners, ranges
from ..progress import Progress
from ..queries.flows import OnLinks, OnTurns, on_links, on_turns
from ..queries.route import Driven
from .bundle import Bundle, Bundles
from .totals import COST, Totals


class Assignment(NamedTuple):
    costs: np.ndarray
    """The cost of each trip; infinite where it has no route."""
    links: list[OnLinks]
    turns: list[OnTurns]


def load_trips(bundles: Bundles, demand: np.ndarray, progress: Progress) -> Assignment:
    """The trips' costs, and the flows that their `demand` puts on links and turns."""
    totals, tally = Totals(bundles, [COST]), _Tally(bundles)
    links, turns = [], []
    for bundle in bundles.each(progress):
        totals.add(bundle)
        tally.add(bundle, demand[bundle.trip] * bundle.counts)
        if bundle.apart:
            driven = Driven(bundles.line_graph.turns, list(bundle.apart.values()))
            links.append(on_links(driven, demand[list(bundle.apart)]))
            turns.append(on_turns(driven, demand[list(bundle.apart)]))
    return Assignment(totals.of_trips[0], links + tally.on_links(), turns + tally.on_turns())


class _Tally:
    """Running sums by node, edge and seed. Their rows are passes, flow, and first passes."""

    def __init__(self, bundles: Bundles) -> None:
        self._bundles, self._arc = bundles, bundles.line_graph.arc
        self._nodes = np.zeros((3, len(bundles.graph)))
        self._edges = np.zeros((2, len(bundles.graph.heads)))
        self._ways_out = np.zeros((3, len(bundles.out.node)))
        self._ways_in = np.zeros((1, len(bundles.into.node)))

    def add(self, bundle: Bundle, demand: np.ndarray) -> None:
        forest = bundle.forest
        passes, flow = forest.loads(bundle.counts), forest.loads(demand)
        again, part_again = self._driven_again(bundle)
        _add(self._nodes, bundle.node, passes, flow, passes * ~again)
        _add(self._edges, forest.edge, passes[forest.roots :], flow[forest.roots :])
        _add(self._ways_out, bundle.way_out, bundle.counts, demand, bundle.counts & ~part_again)
        _add(self._ways_in, bundle.way_in, bundle.counts)

    def on_links(self) -> list[OnLinks]:
        out, into = self._bundles.out, self._bundles.into
        # An arc on which every route ends is driven only as far as the last of their ends.
        leave, ends = np.zeros(len(self._arc)), np.flatnonzero(self._ways_in[0])
        np.maximum.at(leave, into.node[ends], into.at[ends])
        leave[self._nodes[0] > np.bincount(into.node, self._ways_in[0], len(leave))] = 1
        nodes, ways = np.flatnonzero(self._nodes[0]), self._from_part_links()
        (_, flow, routes), (_, part_flow, part_routes) = self._nodes, self._ways_out
        enter, to_the_end = np.zeros(len(nodes)), np.ones(len(ways))
        return [
            OnLinks(self._arc[nodes], enter, leave[nodes], routes[nodes].astype(int), flow[nodes]),
            OnLinks(
                out.part[ways], out.at[ways], to_the_end, part_routes[ways].astype(int),
                part_flow[ways],
            ),
        ]  # fmt: skip

    def on_turns(self) -> list[OnTurns]:
        out, edges, ways = (
            self._bundles.out,
            np.flatnonzero(self._edges[0]),
            self._from_part_links(),
        )
        before, after = (self._arc[nodes] for nodes in self._bundles.turns_of(edges))
        (passes, flow), (first_passes, first_flow, _) = (
            self._edges[:, edges],
            self._ways_out[:, ways],
        )
        return [
            OnTurns(before, after, passes.astype(int), flow),
            OnTurns(
                out.part[ways], self._arc[out.node[ways]], first_passes.astype(int), first_flow
            ),
        ]

    def _from_part_links(self) -> np.ndarray:
        return np.flatnonzero((self._ways_out[0] > 0) & (self._bundles.out.part >= 0))

    def _driven_again(self, bundle: Bundle) -> tuple[np.ndarray, np.ndarray]:
        """For each entry, whether one above it is on the same link. For each path, whether it
        is on the link of its first part."""
        forest, width = bundle.forest, self._bundles.line_graph.turns.network.link_count + 1
        keys = bundle.tree.astype(np.int64) * width + (self._arc.take(bundle.node) >> 1)
        order = np.argsort(keys)
        ranked = keys.take(order)

        def meets(lower: np.ndarray, wanted: np.ndarray, itself: bool) -> np.ndarray:
            first = ranked.searchsorted(wanted)
            counts = ranked.searchsorted(wanted, "right") - first
            asker, upper = owners(counts), order.take(ranges(first, counts))
            found = forest.leads_to(lower[asker], upper) & (itself | (lower[asker] != upper))
            return np.bincount(asker[found], minlength=len(lower)) > 0

        twins = np.flatnonzero(ranked[1:] == ranked[:-1])
        shared, again = order[np.union1d(twins, twins + 1)], np.zeros(len(keys), bool)
        again[shared] = meets(shared, keys[shared], False)
        part_link = self._bundles.out.part[bundle.way_out] >> 1  # -1, for none, is no entry's
        return again, meets(
            forest.leaf, bundle.tree[forest.leaf].astype(np.int64) * width + part_link, True
        )


def _add(totals: np.ndarray, index: np.ndarray, *amounts: np.ndarray) -> None:
    for total, amount in zip(totals, amounts):
        total += np.bincount(index, amount, len(total))
