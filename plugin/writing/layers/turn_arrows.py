"""The rules in effect as short lines, with the columns of our own turn table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....algorithms.arrays import offsets_of
from ....algorithms.network.lines import Lines
from ....algorithms.network.network import Network
from ....algorithms.network.parts import parts_of
from ....algorithms.progress import Progress
from ....algorithms.turns.rules import ArcRule, Kind
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.layers.wkb import line_wkb
from ..styles import Style
from .destination import LINE, Destination, Schema
from .id_fields import IdField, link_ids

_ARM_M = 20.0
"""How far an arrow runs along the approach and the exit, if half the link is no less."""


def write_turn_arrows(
    destination: Destination, roads: Roads, rules: Sequence[ArcRule], progress: Progress
) -> None:
    link_id = IdField.of_links(roads)
    fields = make_fields(
        from_link=link_id.kind, via_links=str, to_link=link_id.kind, from_end=str, type=str,
        cost=float, row=int, when=str,
    )  # fmt: skip
    rows = destination(Schema(fields, LINE, roads.crs, Style.TURNS))
    if rows is None or not rules:
        return
    lines = arrows_along(roads.network, [rule.arcs for rule in rules], _ARM_M)
    for done, (rule, xy) in enumerate(zip(rules, lines)):
        progress.report(done / len(rules))
        first, *via, last = named_links(roads, rule.arcs)
        attributes = [
            first,
            "|".join(map(str, via)) or None,
            last,
            "start" if rule.arcs[0] & 1 else "end",
            rule.kind.value,
            rule.cost if rule.kind == Kind.COST else None,
            rule.row,
            rule.when or None,
        ]
        rows.add(attributes, line_wkb(xy))


def named_links(roads: Roads, arcs: tuple[int, ...]) -> list[int | str | None]:
    """The links' ids. A via link that was cut into several arcs is named once."""
    ids, track = link_ids(roads, np.array(arcs) >> 1), roads.network.track
    return [
        link_id
        for i, link_id in enumerate(ids)
        if i in (0, 1, len(ids) - 1)
        or link_id != ids[i - 1]
        or track[arcs[i]] == track[arcs[i - 1] ^ 1]
    ]


def arrows_along(
    network: Network, paths: Sequence[Sequence[int]], arm_m: float
) -> Iterator[np.ndarray]:
    """The arrow of each path of arcs."""
    lines = arrows(network.links, network.along_m, *flattened(paths), arm_m)
    return map(lines.points, range(len(lines)))


def flattened(paths: Sequence[Sequence[int]]) -> tuple[np.ndarray, np.ndarray]:
    """The arcs of all paths in one array, and the offset at which each path begins."""
    arcs = np.array([arc for path in paths for arc in path], np.int64)
    return arcs, offsets_of(np.array(list(map(len, paths)), np.int64))


def arrows(
    links: Lines, along_m: np.ndarray, arcs: np.ndarray, offsets: np.ndarray, arm_m: float = _ARM_M
) -> Lines:
    """The arrow of each path in `arcs`: its line, with at most `arm_m` of the first and last."""
    arm = arm_m / np.maximum(along_m[links.offsets[(arcs >> 1) + 1] - 1], 2 * arm_m)
    first, last = offsets[:-1], offsets[1:] - 1
    enter, leave = np.zeros(len(arcs)), np.ones(len(arcs))
    enter[first], leave[last] = 1 - arm[first], arm[last]
    return parts_of(links, along_m, arcs, enter, leave).joined(offsets)
