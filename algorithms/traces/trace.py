"""A GPS trace, and its match: the legal routes that explain it, and the breaks between them."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..queries.route import Route


@dataclass(frozen=True, eq=False)
class Trace:
    """One vehicle's points, in the order in which it passed them."""

    id: Any
    xy: np.ndarray
    """In the network's coordinates; not finite for a point that has no place there."""
    time_s: np.ndarray | None = None
    """Each point's seconds since the first; None if the trace has no times."""
    start: datetime | None = None
    """The local date and time of the first point, where the times say that much."""
    fids: np.ndarray | None = None
    """The feature that each point comes from."""


class TraceCause(IntEnum):
    """Why a trace breaks, or why a point is on no route."""

    NONE = 0
    OFF_NETWORK = 1
    """There is no road near."""
    CLOSED = 2
    """It runs against a one-way street, or along a closed road."""
    NO_ROUTE = 3
    """The roads are open, but a turn is banned or the links do not join."""
    TURNED_ROUND = 4
    """It turns round where a route may not."""
    GAP = 5
    """Points are missing for too long to tell the way."""
    JUMP = 6
    """It moves faster than any vehicle."""
    STRAY = 7
    """A point lies off the route that those around it follow."""
    STANDING = 8
    """It does not move far enough to show a route."""
    NO_PLACE = 9
    """A point has no usable coordinates."""


@dataclass(frozen=True, eq=False)
class Part:
    """A stretch of a trace that one legal route explains."""

    route: Route
    """Its states, the fractions `enter` and `leave` of each, and its cost. It has some length."""
    arcs: np.ndarray
    """The arc of each of those states."""
    points: np.ndarray
    """The rising numbers of the trace's points that lie on it; the rest are for those points."""
    along_m: np.ndarray
    """The distance from the route's start, which never falls."""
    time_s: np.ndarray | None
    piece: np.ndarray
    """The position in `arcs`."""
    xy: np.ndarray
    """The place on the road."""
    distance_m: np.ndarray
    """How far the point is from that place."""


class Break(NamedTuple):
    """A stretch of a trace that no route explains: between parts, or before or after them all."""

    first: int
    """The last point of the part before, or else the trace's first."""
    last: int
    """The first point of the part after, or else the trace's last."""
    cause: TraceCause


@dataclass(frozen=True, eq=False)
class TraceMatch:
    trace: Trace
    parts: list[Part]
    breaks: list[Break]
    causes: np.ndarray
    """For each point, why it is on no part; `TraceCause.NONE` if it is on one."""
