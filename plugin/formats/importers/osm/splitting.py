"""Cutting ways into links."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .....algorithms.arrays import offsets_of, owners, ranges, run_starts
from .....algorithms.network.enclosed import parts
from .....algorithms.network.lines import Lines
from ....i18n import tr
from ....log import Log, some
from ...values.local import PRIVATE
from ..network import Links
from .extract import Extract, find
from .link_geometry import LinkGeometry
from .local_traffic import marked


def split_ways(extract: Extract, log: Log) -> tuple[LinkGeometry, np.ndarray]:
    """Links by way id and then along the way, and the way of each. None of them is a ring."""
    way, node = owners(np.diff(extract.offsets)), extract.nodes
    xy, node = extract.xy[node], extract.stand_in[node]
    distinct = run_starts(way, node)
    way, node, xy = way[distinct], node[distinct], xy[distinct]
    located = ~np.isnan(xy[:, 0])
    if not located.all():
        ways = extract.way_ids[np.unique(way[~located])].tolist()
        log.warn(
            tr(
                "{count} ways have nodes that are missing from the file, as happens at the edge of"
                " an extract, and were cut there: {ids}."
            ).format(count=len(ways), ids=some(ways))
        )

    via_ids = [m.id for found in extract.restrictions for m in found.members if m.type == "node"]
    vias = find(extract.node_ids, np.array(via_ids, np.int64))
    must_cut = extract.blocked.copy()
    must_cut[extract.stand_in[vias[vias >= 0]]] = True
    first, last = _cut(node, (way[1:] == way[:-1]) & located[1:] & located[:-1], must_cut)

    counts = last - first + 1
    vertices = ranges(first, counts)
    lines = Lines(xy[vertices], offsets_of(counts), np.arange(len(first)))
    return LinkGeometry(lines, node[vertices]), way[first]


def _cut(
    node: np.ndarray, joined: np.ndarray, must_cut: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The first and last vertex of each link. `joined[i]` says that vertex i leads to i + 1."""
    leads_on, led_to = np.append(joined, False), np.insert(joined, 0, False)
    uses = np.bincount(node[leads_on | led_to], minlength=len(must_cut))
    is_cut = (leads_on != led_to) | (must_cut | (uses > 1))[node]
    first, last = np.flatnonzero(is_cut & leads_on), np.flatnonzero(is_cut & led_to)
    # A turn table could not say by which end a ring is entered, so it is cut in two.
    ring = node[first] == node[last]
    is_cut[(first[ring] + last[ring]) // 2] = True
    return np.flatnonzero(is_cut & leads_on), np.flatnonzero(is_cut & led_to)


def part_at_barriers(links: Links, extract: Extract, log: Log) -> Links:
    """Give one side of each barrier a junction of its own, with an id below all real ones.

    A barrier on a junction does not say which road it closes, so it closes none. A closed
    road makes a junction too: the gate of a private drive is often drawn on the street.
    A private gate lets visitors in if there is no other way to what lies behind it.
    """
    nodes = links.nodes.ravel().copy()
    is_open = np.repeat(links.direction > 0, 2)
    ends = np.flatnonzero(is_open & (find(extract.node_ids[extract.blocked], nodes) >= 0))
    barriers, first, arms = np.unique(nodes[ends], return_index=True, return_counts=True)
    rows = find(extract.node_ids, barriers)
    arms += (arms == 2) & extract.on_closed_road[rows]
    parted = ends[first[arms == 2]]
    nodes[parted] = min(extract.node_ids[0], 0) - 1 - np.arange(len(parted))
    count = len(parted)
    if (is_gate := (arms == 2) & extract.is_private_gate[rows]).any():
        by_barrier = ends[np.argsort(links.nodes.ravel()[ends], kind="stable")]
        at = links.nodes.ravel()[by_barrier].searchsorted(barriers[is_gate])
        sides = np.column_stack([by_barrier[at], by_barrier[at + 1]])
        inner = _inner_sides(np.unique(nodes, return_inverse=True)[1], is_open, sides)
        opened = sides[inner >= 0].ravel()
        nodes[opened] = links.nodes.ravel()[opened]
        links, count = marked(links, inner[inner >= 0] >> 1, PRIVATE), count - len(opened) // 2
    if count:
        text = tr("Roads were cut at {count} bollards, private gates and other barriers.")
        log.info(text.format(count=count))
    if (arms > 2).any():
        log.warn(
            tr(
                "These barrier nodes lie on a junction, so it is unclear which road they close,"
                " and all were left open: {ids}."
            ).format(ids=some(barriers[arms > 2].tolist()))
        )
    return replace(links, nodes=nodes.reshape(-1, 2))


def _inner_sides(tail: np.ndarray, is_open: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """Of each pair of arcs that leave a shut gate, the one into the smaller part of the network;
    -1 if both lie in one part."""
    part = parts(tail, is_open)
    own = part[tail[sides]]
    smaller = np.bincount(part)[own].argmin(axis=1)
    return np.where(own[:, 0] == own[:, 1], -1, sides[np.arange(len(sides)), smaller])
