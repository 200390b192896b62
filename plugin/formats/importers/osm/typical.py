"""Typical times outside the rush hour: how fast people drive, and where they must wait.

The constants are round estimates of each cause. Turns are left to the set-up's delays.
"""

from __future__ import annotations

import numpy as np

from ..network import BACKWARD, BOTH, FORWARD
from ..vehicle import Vehicle
from .controls import Control
from .extract import Extract
from .link_geometry import LinkGeometry
from .speeds import TOP_KMH

_FREE_SHARE, _TOWN_SHARE = 0.9, 0.7
"""Of the limit: on an open road or a motorway, and among parked cars, walkers and queues."""
_TOWN_JUNCTIONS_KM2 = 60.0
_COUNTRY_KMH = {"primary": 90.0, "secondary": 80.0, "tertiary": 70.0, "unclassified": 50.0}
"""What stands for the limit out of town, where none is posted."""
_LANE_KMH, _ROUGH_KMH = 60.0, 30.0
"""The most on a minor road and on a loose surface, whatever the limit."""
_SIDEWAYS_M_S2, _HAIRPIN_KMH = 2.0, 15.0

_WAIT_S = {
    Control.SIGNAL: 15.0,
    Control.STOP: 8.0,
    Control.GIVE_WAY: 4.0,
    Control.SIGNAL_CROSSING: 2.0,
    Control.SLOWING: 2.0,
    Control.GATE: 15.0,
}
_AMONG_EQUALS_S = 2.0
_JUNCTION_M = 40.0
"""Signals and signs this near to a junction, or to each other, belong together."""

_RANKS = {"motorway": 6, "trunk": 5, "primary": 4, "secondary": 3, "tertiary": 2}
_RANKS |= {f"{name}_link": rank for name, rank in _RANKS.items()}
_RANKS |= dict.fromkeys(("unclassified", "residential", "road", "living_street"), 1)
_STREET, _EXPRESS, _ROUNDABOUT = 1, 5, 7

Columns = dict[str, np.ndarray]


def typical_kmh(
    layout: LinkGeometry, roads: Columns, extract: Extract, vehicle: Vehicle
) -> np.ndarray:
    """For each link, as drawn and against, with the waiting spread over its length."""
    rank = _by_class(roads, _RANKS).astype(int)
    speeds = np.column_stack([roads["speed_f"], roads["speed_t"]])
    control = extract.control[layout.node]
    if vehicle.has_motor:
        seconds = _driving_s(layout, roads, rank, speeds, TOP_KMH[vehicle])
        at_junction = _giving_way_s(layout, roads, rank)
    else:
        seconds, at_junction = 3.6 * layout.length_m[:, None] / speeds, np.zeros(speeds.shape)
        crosses = (control == Control.SIGNAL_CROSSING) & (rank[layout.link] < _STREET)
        control = np.where(crosses | (control == Control.SIGNAL), Control.SIGNAL, Control.NONE)
    seconds += _waiting_s(layout, roads, control, extract.facing[layout.node], at_junction)
    has_length = layout.length_m[:, None] > 0
    return np.divide(3.6 * layout.length_m[:, None], seconds, out=speeds, where=has_length)


def _by_class(roads: Columns, values: dict[str, float] | dict[str, int]) -> np.ndarray:
    return np.array([values.get(name, 0) for name in roads["road_class"].tolist()], float)


def _driving_s(
    layout: LinkGeometry, roads: Columns, rank: np.ndarray, speeds: np.ndarray, top_kmh: float
) -> np.ndarray:
    link, town = layout.link, _built_up(layout, rank)
    share = np.where(rank[link] >= _EXPRESS, 0, town) * (_TOWN_SHARE - _FREE_SHARE) + _FREE_SHARE
    most = np.where(roads["is_rough"], _ROUGH_KMH, np.where(rank > _STREET, top_kmh, _LANE_KMH))
    most = np.minimum(most[link], _bend_kmh(layout))
    country = _by_class(roads, _COUNTRY_KMH)[link]
    seconds = []
    for posted, usual in zip((roads["posted_f"][link], roads["posted_t"][link]), speeds[link].T):
        unposted = usual + (1 - town) * np.maximum(country - usual, 0)
        kmh = np.minimum(share * np.where(posted > 0, posted, unposted), most)
        seconds.append(layout.per_link(3.6 * layout.step_m / kmh))
    return np.column_stack(seconds)


def _built_up(layout: LinkGeometry, rank: np.ndarray) -> np.ndarray:
    """From 0 in open country to 1 in a town, by how densely streets meet."""
    vertices = layout.lines.end_vertices[rank >= _STREET].ravel()
    _, first, arms = np.unique(layout.node[vertices], return_index=True, return_counts=True)
    return np.minimum(layout.per_km2(vertices[first[arms > 2]]) / _TOWN_JUNCTIONS_KM2, 1)


def _bend_kmh(layout: LinkGeometry) -> np.ndarray:
    """The most that is comfortable on each step, given the bends at its two ends."""
    turned = (np.abs(layout.bend) + np.roll(np.abs(layout.bend), 1)) / 2
    radius_m = layout.step_m / np.maximum(turned, 1e-9)
    return np.maximum(3.6 * np.sqrt(_SIDEWAYS_M_S2 * radius_m), _HAIRPIN_KMH)


def _giving_way_s(layout: LinkGeometry, roads: Columns, rank: np.ndarray) -> np.ndarray:
    """At the junction that each link leads to, where no sign or signal need be mapped."""
    rank = np.where(roads["roundabout"], _ROUNDABOUT, rank)[:, None]
    heads = layout.ends[:, ::-1]
    arms = np.bincount((heads * 8 + rank).ravel(), minlength=8 * (heads.max() + 1)).reshape(-1, 8)
    at_least = np.cumsum(arms[:, ::-1], axis=1, dtype=np.int32)[:, ::-1]
    is_junction, as_high = at_least[heads, 0] > 2, at_least[heads, rank]
    yields = is_junction & (as_high > arms[heads, rank])
    # Slip roads merge and fork without stopping.
    among_equals = (as_high > 2) & (rank < _EXPRESS)
    joins_ring = arms[heads, _ROUNDABOUT] > 0
    yields &= (rank < _EXPRESS) | joins_ring
    return np.where(yields, _WAIT_S[Control.GIVE_WAY], among_equals * _AMONG_EQUALS_S)


def _waiting_s(
    layout: LinkGeometry,
    roads: Columns,
    control: np.ndarray,
    facing: np.ndarray,
    at_junction: np.ndarray,
) -> np.ndarray:
    """What each link costs after its first vertex, as drawn and against."""
    vertex = np.flatnonzero(control)
    link, kind, count = layout.link[vertex], control[vertex], len(layout.length_m)
    to_end_m = np.column_stack([layout.length_m[link] - layout.along_m[vertex]] * 2)
    to_end_m[:, 1] = layout.along_m[vertex]
    meets = _met(layout, roads, vertex, kind, facing[vertex], to_end_m)
    wait_s = np.array([_WAIT_S.get(own, 0.0) for own in Control])[kind]
    is_signal, is_sign = kind == Control.SIGNAL, np.isin(kind, (Control.STOP, Control.GIVE_WAY))

    governs = meets & (to_end_m < _JUNCTION_M)
    signalled = np.zeros(layout.node.max() + 1, bool)
    signalled[layout.ends[link, ::-1][governs & is_signal[:, None]]] = True
    seconds = np.where(signalled[layout.ends[:, ::-1]], 0, at_junction)
    for side in (0, 1):
        seconds[link[governs[:, side] & is_sign], side] = 0
        # One junction often has several signals in a row, and they turn green together.
        signals = np.flatnonzero(meets[:, side] & is_signal)
        is_near = np.abs(np.diff(to_end_m[signals, side])) < _JUNCTION_M
        counts = meets[:, side].copy()
        counts[signals[1:][is_near & (np.diff(link[signals]) == 0)]] = False
        just_passed = signalled[layout.ends[link, side]] & (to_end_m[:, 1 - side] < _JUNCTION_M)
        counts &= ~(is_signal & just_passed)
        seconds[:, side] += np.bincount(link, wait_s * counts, count)
    return seconds


def _met(
    layout: LinkGeometry,
    roads: Columns,
    vertex: np.ndarray,
    kind: np.ndarray,
    facing: np.ndarray,
    to_end_m: np.ndarray,
) -> np.ndarray:
    """Whether each control holds up those who drive as drawn, and those against."""
    link = layout.link[vertex]
    is_end = layout.lines.end_vertices[link] == vertex[:, None]
    is_junction = (np.bincount(layout.ends.ravel()) > 2)[layout.ends[link, ::-1]]
    # A sign or signal with no direction faces those who come up to the nearest junction.
    to_junction_m = np.where(is_junction, to_end_m, np.inf)
    guessed = np.where(to_junction_m[:, 0] <= to_junction_m[:, 1], FORWARD, BACKWARD)
    nearest_m, is_two_way = to_junction_m.min(axis=1), roads["direction"][link] == BOTH
    guessed = np.where(is_two_way & (nearest_m < _JUNCTION_M), guessed, BOTH)
    is_plain = (kind > Control.GIVE_WAY) | (nearest_m == 0)
    faces = np.where(is_plain, BOTH, np.where(facing > 0, facing, guessed))
    is_open = faces & roads["direction"][link]
    return (is_open[:, None] & (FORWARD, BACKWARD) > 0) & ~is_end
