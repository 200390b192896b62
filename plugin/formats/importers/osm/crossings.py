"""Ferries' ways taken together as crossings: how fast they go, and which of them one boat sails."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from .elements import FERRIES
from .extract import Extract
from .ferries import sailed_ways, seconds


def sailing_kmh(extract: Extract, length_m: np.ndarray) -> np.ndarray:
    """For each way, from its length and its duration or else its route's; 0 with neither. A
    duration says nothing of a crossing that the extract cuts."""
    is_cut = np.logical_or.reduceat(np.isnan(extract.xy[extract.nodes, 0]), extract.offsets[:-1])
    own_s = np.where(is_cut, 0, extract.roads["duration_s"])
    kmh = np.divide(3.6 * length_m, own_s, out=np.zeros(len(own_s)), where=own_s > 0)
    for route in extract.ferry_routes:
        rows, total_s = extract.rows_of(sailed_ways(route)), seconds(route.tags.get("duration", ""))
        if total_s and (rows >= 0).all() and not is_cut[rows].any():
            kmh[rows[kmh[rows] == 0]] = 3.6 * length_m[rows].sum() / total_s
    return kmh


def services(extract: Extract) -> dict[int, set[object]]:
    """Keys for each ferry's way, by its row. One boat sails the ways that share a key: those of a
    route, or else of one name. A way with no name but a duration is a crossing of its own."""
    keys: dict[int, set[object]] = defaultdict(set)
    for route in extract.ferry_routes:
        for row in extract.rows_of(sailed_ways(route)).tolist():
            keys[row].add(("route", route.id))
    roads = extract.roads
    for row in np.flatnonzero(np.isin(roads["road_class"], FERRIES)).tolist():
        name = roads["name"][row]
        keys[row] = keys[row] or {name if name or not roads["duration_s"][row] else row}
    return keys
