"""From a GMNS folder to links and turns."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....i18n import tr
from ....log import Log, some
from ...values.units import speed_units
from ..fields import Fields, typed, usable_speeds
from ..network import BOTH, CLOSED, FORWARD, Imported, Links, open_roads
from ..tally import Tally
from .folder import Folder, allowed
from .movements import read_movements
from .shapes import link_lines


def read_gmns(
    folder: Folder, chosen_uses: str, speed_unit: str | None, log: Log, progress: Progress
) -> Imported:
    table = folder.table("link", progress.part(0, 0.2))
    if not table.rows:
        raise InputError(tr("{table} has no rows.").format(table=table.name))
    uses = folder.uses(chosen_uses)
    direction = _directions(table, uses, log)
    bare_kmh = folder.kmh_per_unit(speed_unit) if table.has_bare_numbers("free_speed") else 1.0
    speed = table.numbers("free_speed", speed_units(bare_kmh))
    speed = usable_speeds(speed, direction != CLOSED, "free_speed", log) * bare_kmh
    nodes = folder.table("node", progress.part(0.2, 0.3))
    links = Links(
        lines=link_lines(folder, table, nodes, log, progress.part(0.3, 0.6)),
        link_id=typed(_link_ids(table)),
        nodes=typed(np.column_stack([table.ids("from_node_id"), table.ids("to_node_id")])),
        direction=direction,
        speed_kmh=speed,
        name=table.texts("name"),
        road_class=table.texts("facility_type"),
        extra={"no_through": _connectors(table, nodes, log).astype(np.int64)},
    )
    if not folder.has("movement"):
        log.info(tr("There is no movement.csv, so every turn is allowed."))
        return open_roads(Imported(links, [], Tally()), table.name, log)

    movements = folder.table("movement", progress.part(0.6, 0.7))
    turns, tally = read_movements(movements, allowed(movements, uses), links, progress.part(0.7, 1))
    # Each lost row would become a ban, so a poor fit is worse here than in a table of bans.
    if 2 * tally.unmatched > tally.read:
        raise InputError(
            tr(
                "{count} of the {rows} rows of {table} do not fit the links. Check that node_id,"
                " ib_link_id and ob_link_id hold the ids of this network."
            ).format(count=tally.unmatched, rows=tally.read, table=movements.name)
        )
    return open_roads(Imported(links, turns, tally), table.name, log)


def _link_ids(table: Fields) -> np.ndarray:
    ids = table.ids("link_id")
    first: dict[str, int] = {}
    for row, link in enumerate(ids.tolist()):
        if first.setdefault(link, row) != row:
            raise table.fault(row, tr("link_id {id} is used again").format(id=link[:60]))
    return ids


def _connectors(links: Fields, nodes: Fields, log: Log) -> np.ndarray:
    """Whether each link is the connector of a zone's centroid. A `zone_id` alone makes no centroid:
    any node may lie in a zone."""
    ids = nodes.ids("node_id")
    is_centroid = _mention(nodes.keys("node_type"), "centroid")
    ends = links.ids("from_node_id").tolist(), links.ids("to_node_id").tolist()
    found = np.zeros(links.rows, bool)
    for field in ("facility_type", "link_type", "link_type_name"):
        found |= _mention(links.keys(field), "centroid|^(zone|zonal|taz)?[ _-]?connector$")
    if not is_centroid.any() and not found.any():
        is_centroid = _numbered_as_zones(ids, nodes.keys("zone_id"), ends)
    centroids = set(ids[is_centroid].tolist())
    found |= np.array([not centroids.isdisjoint(pair) for pair in zip(*ends)], bool)
    if found.any():
        text = tr("{count} links are zone connectors. Routes use them only to or from a zone.")
        log.info(text.format(count=np.count_nonzero(found)))
    return found


def _mention(cells: np.ndarray, pattern: str) -> np.ndarray:
    matching = {cell for cell in set(cells.tolist()) if re.search(pattern, cell, re.I)}
    return np.array([cell in matching for cell in cells.tolist()], bool)


def _numbered_as_zones(
    ids: np.ndarray, zones: np.ndarray, ends: tuple[list[str], list[str]]
) -> np.ndarray:
    """Whether each node is a centroid, judged by its id being its zone's number. Where most such
    nodes are joined to one another they are junctions at which trips begin, as in test networks."""
    is_numbered = ids == zones
    numbered = set(ids[is_numbered].tolist())
    joined = {node for pair in zip(*ends) if numbered.issuperset(pair) for node in pair}
    return is_numbered & (2 * len(joined) < len(numbered))


def _directions(table: Fields, uses: set[str], log: Log) -> np.ndarray:
    # Models often leave `directed` empty, and list each direction as a link.
    direction = np.where(table.flags("directed", empty=True), FORWARD, BOTH)
    if unsaid := np.count_nonzero(table.keys("directed") == ""):
        log.info(
            tr("{count} links do not say if they are directed, and were read as one-way.").format(
                count=unsaid
            )
        )
    admitted = allowed(table, uses)
    if not admitted.all():
        counts = Counter(table.keys("allowed_uses")[~admitted].tolist())
        log.warn(
            tr(
                "Links with these allowed_uses are left out: {uses}. To keep some, add their use"
                " to the uses to keep."
            ).format(uses=some([f"“{use[:60]}” ({n})" for use, n in counts.most_common()]))
        )
    return np.where(admitted, direction, CLOSED)
