"""Roads with links cut, new roads added, or one-way streets turned round."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import count, islice

import numpy as np

from .....algorithms.network.along_line import REACH_M
from .....algorithms.network.costs import Costs, Strategy
from .....algorithms.network.cutting import Pieces
from .....algorithms.network.ids import Ids
from .....algorithms.network.network import Network
from .....algorithms.network.new_roads import Collapsed, LooseEnd, with_new_roads
from .....algorithms.progress import Progress
from ....formats.changes import BadChange, Change
from ....formats.roads import Roads
from ....formats.values.column import Column
from ....formats.values.numbers import read_numbers
from ....i18n import tr
from ....log import Log
from ..streets import as_text

_FIRST_NEW_FID = -(1 << 40)
"""Below the ids that QGIS gives to features which are not saved yet."""


def in_pieces(roads: Roads, network: Network, pieces: Pieces) -> Roads:
    """The roads on the network that cutting their own gave."""
    if network is roads.network:
        return roads
    no_stop = None if roads.no_stop is None else roads.no_stop[pieces.link]
    return replace(roads, network=network, costs=pieces.of(roads.costs), no_stop=no_stop)


def with_added(
    roads: Roads, added: Sequence[tuple[Change, list[np.ndarray]]], log: Log, progress: Progress
) -> tuple[Roads, Pieces]:
    """The roads with a further row for each change and its lines, and the pieces of their links."""
    changes, first = [change for change, _ in added], len(roads.fids)
    owner = [number for number, (_, lines) in enumerate(added) for _ in lines]
    lines = [xy for _, own in added for xy in own]
    usable, rows = roads.costs.open_links, [first + number for number in owner]
    try:
        network, pieces = with_new_roads(roads.network, usable, lines, rows, progress)
    except LooseEnd as error:
        text = tr(
            "{change} {ends} {distance:,.0f} m from the nearest open road. Draw both of its ends "
            "within {reach:g} m of one."
        )
        ends = tr("ends") if error.is_last else tr("begins")
        values = {"ends": ends, "distance": np.ceil(error.distance_m), "reach": REACH_M}
        raise BadChange(changes[owner[error.line]], text, **values) from None
    except Collapsed as error:
        text = tr("{change} leads nowhere, as both of its ends join the same place. Redraw it.")
        raise BadChange(changes[owner[error.line]], text) from None

    old, new = in_pieces(roads, network, pieces), slice(len(pieces.link), None)
    number, length_m = network.links.feature[new] - first, network.length_m[new]
    time_s = length_m / np.array([change.value for change in changes])[number] * 3.6
    cost = time_s if roads.costs.strategy == Strategy.FASTEST else length_m
    if roads.costs.strategy == Strategy.COST_FIELD:
        total_m = np.bincount(number, length_m)
        own = [_field_cost(change, m, roads, log) for change, m in zip(changes, total_m.tolist())]
        cost = (own / total_m)[number] * length_m
    is_open = np.array([(own.direction != "T", own.direction != "F") for own in changes])[number]

    def padded(marks: np.ndarray | None, each: int = 1) -> np.ndarray | None:
        return None if marks is None else np.pad(marks, (0, each * len(number)))

    costs = replace(
        old.costs,
        arc=np.append(old.costs.arc, np.where(is_open, cost[:, None], np.inf)),
        time_s=np.append(old.costs.time_s, time_s.repeat(2)),
        no_through=padded(old.costs.no_through),
        local=padded(old.costs.local, 2),
    )
    changed = replace(
        old,
        costs=costs,
        no_stop=padded(old.no_stop),
        fids=np.append(roads.fids, _FIRST_NEW_FID - np.arange(len(changes))),
        link_ids=roads.link_ids.joined(_unused_ids(roads.link_ids, len(changes))),
        columns=_with_rows(roads, [change.name for change in changes]),
        new_rows=len(changes),
    )
    return changed, pieces


def opened(roads: Roads, arcs: np.ndarray) -> Costs:
    """The costs with these arcs open, whose opposites are. They are as quick and as dear as those,
    unless the layer has a value for each direction."""
    costs = roads.costs
    if not len(arcs):
        return costs
    cost, time_s = costs.arc.copy(), costs.time_s.copy()
    time_s[arcs] = time_s[arcs ^ 1] / _to_opposite(roads, arcs, "speed", "reverse_speed")
    cost[arcs] = cost[arcs ^ 1] * _to_opposite(roads, arcs, "cost", "reverse_cost")
    if costs.strategy == Strategy.FASTEST:
        cost[arcs] = time_s[arcs]
    local = None if costs.local is None else costs.local.copy()
    if local is not None:
        local[arcs] = np.maximum(local[arcs], local[arcs ^ 1])
    return replace(costs, arc=cost, time_s=time_s, local=local)


def _to_opposite(roads: Roads, arcs: np.ndarray, *roles: str) -> np.ndarray:
    """Each arc's value in a forward and a backward field, over that of its opposite; 1 where either
    is missing."""
    if not roads.columns.keys() >= set(roles):
        return np.ones(len(arcs))
    both = np.array([read_numbers(roads.columns[role], roads.name)[0] for role in roles])
    rows = roads.network.links.feature[arcs >> 1]
    own, other = both[arcs & 1, rows], both[~arcs & 1, rows]
    is_known = (own > 0) & (own < 1e300) & (other > 0) & (other < np.inf)
    return np.divide(own, other, out=np.ones(len(arcs)), where=is_known)


def _field_cost(change: Change, length_m: float, roads: Roads, log: Log) -> float:
    """A new road's own cost, or else the network's usual one for its time or its length, whichever
    the costs keep closer to."""
    if change.cost is not None:
        return change.cost
    costs, arc_m = roads.costs, roads.network.length_m.repeat(2)
    usual = costs.open & (costs.arc > 0) & (arc_m > 0)
    guesses = [(np.inf, 0.0)]
    for measure, own in ((arc_m, length_m), (costs.time_s, 3.6 * length_m / (change.value or 1))):
        if usual.any():
            low, middle, high = np.percentile(costs.arc[usual] / measure[usual], [10, 50, 90])
            guesses.append((round(high / low, 6), middle * own))
    cost = float(min(guesses, key=lambda guess: guess[0])[1])
    text = tr(
        "{change} is taken to cost {cost:.4g} in “{field}”, as other roads of its size do. A field "
        "“cost” of its own would set that."
    )
    log.warn(change.message(text, cost=cost, field=roads.cost_unit))
    return cost


def _unused_ids(ids: Ids, wanted: int) -> Ids:
    if ids.numeric:
        return Ids(int(ids.values.min(initial=0)) - 1 - np.arange(wanted, dtype=np.int64))
    free = (name for number in count(1) if not ids.find(name := f"new {number}"))
    return Ids(np.array(list(islice(free, wanted)), object))


def _with_rows(roads: Roads, names: list[str]) -> dict[str, Column]:
    """The columns with further rows, which are empty but for these names."""
    columns = {}
    for role, column in roads.columns.items():
        empty = np.full(len(names), "" if column.is_text else 0, column.values.dtype)
        missing = np.pad(column.missing, (0, len(names)), constant_values=True)
        columns[role] = Column(column.name, np.append(column.values, empty), missing)
    if any(names):
        column = roads.columns.get("name") or Column.of("name", [""] * len(roads.fids))
        values = column.values
        if not column.is_text:
            values = np.where(
                column.missing, "", np.array(list(map(as_text, values.tolist())), object)
            )
        values = np.append(values, np.array(names, object))
        columns["name"] = Column(column.name, values, values == "")
    return columns
