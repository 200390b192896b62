"""A network with all that its layer and turn table say, as an importer would return it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....algorithms.network.ids import Ids, key
from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ....algorithms.turns.rules import ArcRule, Kind
from ...formats.importers.network import ImportedTurn, Links
from ...formats.roads import Roads
from ...formats.values.local import SIGNED
from ...formats.values.timed_directions import ever_open
from ...log import Log
from ..layers.features import Features, read_cells
from .link_fields import LinkColumns, fitted, timed_texts
from .load import NetworkInput
from .routing import matched_turns

_CLASS_FIELDS = ("class", "highway", "fclass")
_UNKNOWN_KMH = 50.0


class WholeNetwork(NamedTuple):
    """Its links are those of the `Roads`, row for row, so both number their arcs alike."""

    links: Links
    rules: list[ArcRule]
    """Also those for certain hours, and those on links that are open only at certain hours."""
    rule_ids: dict[int, str]
    """What the turn table's rows give as their source, by row number."""
    keeps_ids: bool

    def turns(self, rules: list[ArcRule]) -> list[ImportedTurn]:
        """These rules as rows. One that is from no row of the table has no source."""
        return [
            ImportedTurn(
                rule.kind,
                rule.arcs,
                self.rule_ids.get(rule.row, str(rule.row)) if rule.row else None,
                rule.cost if rule.kind == Kind.COST else None,
                rule.when,
            )
            for rule in rules
        ]


def read_whole(given: NetworkInput, roads: Roads, progress: Progress) -> WholeNetwork:
    """`roads` are those of `given`, with no departure. What is odd has been logged with them."""
    network, feature = roads.network, roads.network.links.feature
    columns = {column.name: column for column in roads.columns.values()}
    setup = fitted(given.setup, given.links, given.strategy, Log()).for_roads()
    by_line = LinkColumns(Features(roads.fids, network.links, columns), roads.name, setup, Log())
    timed = timed_texts(by_line)[feature]
    ids, nodes = _distinct(roads.link_ids.take(feature)), _distinct(network.node_ids)
    count = network.link_count
    links = Links(
        Lines(network.links.xy, network.links.offsets, np.arange(count)),
        np.arange(1, count + 1) if ids is None else ids,
        (network.tail + np.int64(1) if nodes is None else nodes[network.tail]).reshape(-1, 2),
        roads.costs.open.reshape(-1, 2) @ np.array([1, 2]),
        speeds_kmh(roads, roads.costs.time_s)[:, 0],
        _texts(given, roads, "name", ("name",), progress),
        _texts(given, roads, "class", _CLASS_FIELDS, progress),
        {**_access(roads), "timed_dir": timed},
    )
    table = given.turn_table(Log(), progress.quiet())
    if table is None:
        return WholeNetwork(links, [], {}, ids is not None)
    opened = np.where(ever_open(timed).ravel(), roads.costs.time_s, roads.costs.arc)
    ever = replace(roads, costs=replace(roads.costs, arc=opened))
    found = matched_turns(table, ever, given.setup, Log(), progress, False, None)
    sources = enumerate(map(key, table.cells(table.find("source_id"))), 1)
    rule_ids = {row: source for row, source in sources if source}
    return WholeNetwork(links, found.rules + found.timed, rule_ids, ids is not None)


def speeds_kmh(roads: Roads, time_s: np.ndarray) -> np.ndarray:
    """The speeds at which the arcs take these times, as (links, 2)."""
    length_m = roads.network.length_m.repeat(2)
    speed = np.divide(3.6 * length_m, time_s, np.full(len(time_s), _UNKNOWN_KMH), where=time_s > 0)
    return np.maximum(speed.round(4), 1e-4).reshape(-1, 2)


def _distinct(ids: Ids | None) -> np.ndarray | None:
    """The ids, if each row has one of its own."""
    if ids is None or ids.missing.any() or ids.codes().max() + 1 < len(ids):
        return None
    return ids.values


def _texts(
    given: NetworkInput, roads: Roads, role: str, names: tuple[str, ...], progress: Progress
) -> np.ndarray:
    """Each link's text in the field with this role, or else in the first with one of the names."""
    cells = [None] * len(roads.fids)
    if column := roads.columns.get(role):
        cells = np.where(column.missing, np.array(None), column.values).tolist()
    elif field := next(filter(None, map(given.links.find, names)), None):
        (cells,) = read_cells(given.links, [field], roads.fids, progress)
    texts = np.array(["" if cell is None else str(cell) for cell in cells], object)
    return texts[roads.network.links.feature]


def _access(roads: Roads) -> dict[str, np.ndarray]:
    flags = {"no_through": roads.costs.no_through, "no_stop": roads.no_stop}
    none = np.zeros(roads.network.link_count, bool)
    fields = {name: (none if own is None else own).astype(np.int64) for name, own in flags.items()}
    if (why := roads.columns.get("why_local")) and why.is_text:
        fields["why_local"] = why.values[roads.network.links.feature]
    elif roads.costs.local is not None:
        fields["why_local"] = np.where(fields["no_through"], SIGNED, "").astype(object)
    return fields
