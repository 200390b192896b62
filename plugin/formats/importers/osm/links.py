"""The fields of the links that the ways were cut into."""

from __future__ import annotations

import numpy as np

from ....i18n import tr
from ....log import Log, some
from ..network import BACKWARD, BOTH, DIRECTION_CODES, FORWARD, Links
from .elements import FERRY
from .extract import Extract
from .ferries import crossing_kmh, typical_wait_s
from .link_geometry import LinkGeometry
from .profile import Profile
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
    if (ferries := np.flatnonzero(roads["road_class"] == FERRY)).size:
        speeds[ferries] = _ferry_kmh(layout, ferries, way[ferries], extract, profile)[:, None]
    speeds = np.maximum(speeds.round(3), _LEAST_KMH)
    counted = np.where(roads["direction"], roads["direction"], BOTH)
    is_open = counted[:, None] & (FORWARD, BACKWARD) > 0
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
    left_out = []
    for node, link in zip(nodes.tolist(), layout.link[vertices[first]].tolist()):
        gate, direction = extract.gates[node], roads["direction"][link]
        roads["no_through"][link] |= gate.is_local
        roads["part_time"][link] |= direction & ~gate.usual
        if not gate.is_whole or (gate.timed and roads["timed"][link]):
            left_out.append(int(extract.node_ids[node]))
        elif gate.timed:
            roads["timed"][link] = gate.text(within=direction)
    if left_out:
        text = tr("The conditions or hours of these gates were not applied: {ids}.")
        log.info(text.format(ids=some(left_out)))


def _ferry_kmh(
    layout: LinkGeometry, links: np.ndarray, way: np.ndarray, extract: Extract, profile: Profile
) -> np.ndarray:
    """A duration is that of the whole way, so it says nothing of one that the extract cuts."""
    length_m = np.maximum(np.bincount(way, layout.length_m[links])[way], 1.0)
    is_cut = np.logical_or.reduceat(np.isnan(extract.xy[extract.nodes, 0]), extract.offsets[:-1])
    roads = extract.roads
    duration_s = np.where(is_cut[way], 0, roads["duration_s"][way])
    wait_s = typical_wait_s(roads["interval_s"][way]) * profile.typical_speeds
    return crossing_kmh(length_m, roads["speed_f"][way], duration_s, wait_s)
