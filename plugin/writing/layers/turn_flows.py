"""The flow of each turn at each junction, drawn as a short arrow."""

from __future__ import annotations

import numpy as np

from ....algorithms.network.headings import headings
from ....algorithms.network.network import Network
from ....algorithms.progress import Progress
from ....algorithms.queries.flows import OnTurns
from ....algorithms.turns.angles import SIDES
from ....algorithms.turns.rules import Side
from ....algorithms.turns.turns import Turns
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.layers.wkb import lines_wkb
from ...reading.network.streets import link_names
from ..styles import Style
from .destination import LINE, Rows, Schema
from .id_fields import IdField, link_ids
from .turn_arrows import arrows

_ARM_M = 30.0
_OFFSET_M = {Side.UTURN: 0.5, Side.LEFT: 2.5, Side.STRAIGHT: 6.0, Side.RIGHT: 9.5}
_APART_M = 3.5
_ROWS_HELD = 1 << 20


def turn_flows_schema(roads: Roads) -> Schema:
    link_id, node_ids = IdField.of_links(roads).kind, roads.network.node_ids
    fields = make_fields(
        junction=int if node_ids is None or node_ids.numeric else str, arms=int,
        from_link=link_id, to_link=link_id, from_end=str, turn=str, routes=int, flow=float,
        share=float, from_name=str, to_name=str, offset_m=float,
    )  # fmt: skip
    return Schema(fields, LINE, roads.crs, Style.TURN_FLOWS)


class TurnFlows:
    def __init__(self, rows: Rows, roads: Roads, turns: Turns) -> None:
        self._rows, self._roads, self._turns = rows, roads, turns
        self._loads: list[OnTurns] = []
        self._rows_left = _ROWS_HELD

    def add(self, load: OnTurns) -> None:
        self._loads.append(load)
        self._rows_left -= 100 + len(load.flow)
        if self._rows_left < 0:
            self._loads = [self._summed()]
            self._rows_left = _ROWS_HELD + len(self._loads[0].flow)

    def write(self, progress: Progress) -> None:
        """Write the summed turns, junction by junction."""
        if not any(len(load.flow) for load in self._loads):
            return
        roads, network, summed = self._roads, self._roads.network, self._summed()
        order = np.argsort(network.head[summed.before], kind="stable")
        before, after, routes, flow = (column[order] for column in summed)
        junction, of_approach = network.head[before], np.bincount(before, flow)[before]
        side = [SIDES[index] for index in self._turns.sides(before, after).tolist()]
        columns = (
            network.node_ids.at(junction) if network.node_ids else (junction + 1).tolist(),
            network.degree[junction].tolist(),
            link_ids(roads, before >> 1),
            link_ids(roads, after >> 1),
            np.where(before & 1, "start", "end").tolist(),
            [own.value for own in side],
            routes.tolist(),
            flow.tolist(),
            [
                own / whole if whole else None
                for own, whole in zip(flow.tolist(), of_approach.tolist())
            ],
            link_names(roads, before >> 1),
            link_names(roads, after >> 1),
            _offsets_m(network, before, after, side),
        )
        arcs = np.column_stack([before, after]).ravel()
        lines = arrows(network.links, network.along_m, arcs, np.arange(0, len(arcs) + 1, 2), _ARM_M)
        for row, wkb in zip(zip(*columns), lines_wkb(lines, 0, len(lines))):
            progress.check()
            self._rows.add(list(row), wkb)

    def _summed(self) -> OnTurns:
        before, after, routes, flow = map(np.concatenate, zip(*self._loads))
        turns, index = np.unique((before.astype(np.int64) << 32) | after, return_inverse=True)
        counts = np.bincount(index, routes).astype(np.int64)
        return OnTurns(turns >> 32, turns & 0xFFFFFFFF, counts, np.bincount(index, flow))


def _offsets_m(
    network: Network, before: np.ndarray, after: np.ndarray, side: list[Side]
) -> list[float]:
    """How far to the right of the road each arrow is drawn. An approach's turns lie side by side
    from left to right, also where it has two of a kind."""
    offsets, approach = [_OFFSET_M[own] for own in side], before.tolist()
    leftwards = (headings(network, after) - headings(network, before ^ 1)) % 360
    order = np.lexsort((-leftwards, np.array(offsets), before)).tolist()
    for left, turn in zip(order, order[1:]):
        if approach[left] == approach[turn]:
            offsets[turn] = max(offsets[turn], offsets[left] + _APART_M)
    return offsets
