"""The fields of the links that the ways were cut into."""

from __future__ import annotations

import numpy as np

from ....i18n import tr
from ....log import Log, some
from ...values.local import PRIVATE, SERVICE
from ..network import BOTH, DIRECTION_CODES, Links, open_arcs
from .crossings import sailing_kmh
from .elements import FERRIES
from .extract import Extract
from .link_geometry import LinkGeometry
from .opening import in_months
from .profile import Profile
from .roads import Road, access_fields
from .typical import Columns, typical_kmh

_LEAST_KMH = 0.001


def described(
    layout: LinkGeometry, way: np.ndarray, extract: Extract, profile: Profile, log: Log
) -> Links:
    """Numbered from 1."""
    roads = {name: column[way] for name, column in extract.roads.items()}
    _apply_gates(layout, roads, extract, log)
    speeds = np.column_stack([roads["speed_f"], roads["speed_t"]])
    if profile.typical_speeds:
        speeds = typical_kmh(layout, roads, extract, profile.vehicle)
    if (is_ferry := np.isin(roads["road_class"], FERRIES)).any():
        length_m = np.bincount(way, layout.length_m * is_ferry, len(extract.way_ids))
        kmh = sailing_kmh(extract, length_m)[way]
        speeds[is_ferry] = np.where(kmh > 0, kmh, roads["speed_f"])[is_ferry, None]
    for link in np.flatnonzero(roads["timed"] != "").tolist():
        roads["timed"][link] = in_months(roads["timed"][link], layout.lines.points(link)[0, 1] < 0)
    speeds = np.maximum(speeds.round(3), _LEAST_KMH)
    is_open = open_arcs(np.where(roads["direction"], roads["direction"], BOTH)).reshape(-1, 2)
    # An extract of motorways alone must still take stops.
    roads["no_stop"] &= not roads["no_stop"][roads["direction"] > 0].all()
    return Links(
        lines=layout.lines,
        link_id=np.arange(len(way)) + 1,
        nodes=extract.node_ids[layout.ends],
        direction=roads["direction"].astype(np.uint8),
        speed_kmh=np.where(is_open, speeds, np.inf).min(axis=1),
        name=roads["name"],
        road_class=roads["road_class"],
        extra={
            "osm_id": extract.way_ids[way],
            "access": roads["access"],
            **{n: roads[n].astype(np.int64) for n in ("bridge", "tunnel", "layer", "roundabout")},
            "ref": roads["ref"],
            "speed_f": speeds[:, 0],
            "speed_t": speeds[:, 1],
            **{name: roads[name].astype(np.int64) for name in ("no_through", "no_stop")},
            "timed_dir": roads["timed"],
            "traffic": np.array(list(DIRECTION_CODES), object)[roads["traffic"]],
            "why_local": roads["why_local"],
        },
        part_time=roads["part_time"].astype(np.uint8),
    )


def _apply_gates(layout: LinkGeometry, roads: Columns, extract: Extract, log: Log) -> None:
    """What a gate asks of those who pass goes for its link. On a junction it is left open."""
    is_open = roads["direction"] > 0
    arms = np.bincount(layout.ends[is_open].ravel(), minlength=len(extract.node_ids))
    is_gate = np.zeros(len(arms), bool)
    is_gate[list(extract.gates)] = True
    is_gate &= (arms != 1) & (arms <= 2) & ~extract.on_closed_road
    vertices = np.flatnonzero(is_gate[layout.node] & is_open[layout.link])
    nodes, first = np.unique(layout.node[vertices], return_index=True)
    too_long = []
    for node, link in zip(nodes.tolist(), layout.link[vertices[first]].tolist()):
        timetable, why = (
            roads["timetable"][link].within(extract.gates[node]),
            roads["why_local"][link],
        )
        fields = access_fields(timetable, why if why in (PRIVATE, SERVICE) else "")
        for name, value in zip(Road._fields, fields):
            roads[name][link] = value
        too_long += [] if timetable.is_whole else [int(extract.node_ids[node])]
    if too_long:
        text = tr("These gates and their roads have too many hours, and stay shut: {ids}.")
        log.warn(text.format(ids=some(too_long)))
