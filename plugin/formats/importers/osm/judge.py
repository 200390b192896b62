"""One way judged from its tags alone, as the importer would, for layers that carry such tags."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ..network import BACKWARD, FORWARD
from ..vehicle import Vehicle
from .opening import in_months
from .profile import Profile
from .roads import Omission, road_of


class WayVerdict(NamedTuple):
    """What a way is to one vehicle. The defaults are those of a closed way."""

    forward: bool = False
    """Whether it is open as drawn, when no rule for certain hours holds."""
    backward: bool = False
    no_through: bool = False
    no_stop: bool = False
    speed_f_kmh: float = 0.0
    """The posted limit, or else what is usual for the class; 0 on a way that is never open."""
    speed_t_kmh: float = 0.0
    timed: str = ""
    """Its closures and one-ways for certain hours, as in the field `timed_dir`, with the
    seasons of the north."""


def judge_way(tags: Mapping[str, str], vehicle: Vehicle) -> WayVerdict:
    """The verdict on a way such as `{"highway": "footway"}`. What is no road is closed.

    A call takes some tens of microseconds, so judge each distinct set of tags once.
    """
    road, _ = road_of(tuple(pair for pair in tags.items() if pair[1]), Profile(vehicle))
    if isinstance(road, Omission):
        return WayVerdict()
    usual = road.direction & ~road.part_time
    return WayVerdict(
        bool(usual & FORWARD),
        bool(usual & BACKWARD),
        road.no_through,
        road.no_stop,
        road.speed_f,
        road.speed_t,
        in_months(road.timed),
    )
