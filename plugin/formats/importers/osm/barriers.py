"""Whom a node on a road stops."""

from __future__ import annotations

from ..vehicle import Vehicle
from .access import access, is_impassable, is_invited
from .elements import Tags

GATES = {"gate", "lift_gate", "swing_gate", "sliding_gate", "toll_booth", "border_control"}
"""Open unless tagged otherwise, but they hold traffic up."""
_PASSABLE = GATES | {"hampshire_gate", "bump_gate", "sliding_beam", "checkpoint", "sally_port"}
_PASSABLE |= {"no", "entrance", "arch", "coupure", "cattle_grid", "height_restrictor", "kerb"}
_PASSABLE |= {"chicane", "spikes"}
_STOPS_ALL = {"fence", "wall", "city_wall", "retaining_wall", "hedge", "debris"}
_STOPS_WHEELS = _STOPS_ALL | {"stile", "turnstile", "full-height_turnstile", "guard_rail", "ditch"}
_STOPS_MOTORS = _STOPS_WHEELS | {"bollard", "block", "chain", "jersey_barrier", "planter", "log"}
_STOPS_MOTORS |= {"cycle_barrier", "motorcycle_barrier", "kissing_gate", "wicket_gate"}
_STOPS_MOTORS |= {"horse_stile", "cable_barrier", "handrail", "rope", "bar", "tank_trap"}
KNOWN_BARRIERS = _PASSABLE | _STOPS_MOTORS | {"bus_trap", "sump_buster"}
_LETS_PASS = {
    Vehicle.CAR: _PASSABLE,
    Vehicle.LORRY: _PASSABLE | {"sump_buster"},
    Vehicle.BUS: _PASSABLE | {"sump_buster", "bus_trap"},
}
_NOT_FOR_THE_ROAD = {("highway", "crossing"), ("highway", "bus_stop"), ("railway", "crossing")}
_NOT_FOR_THE_ROAD |= {("highway", "traffic_signals"), ("public_transport", "stop_position")}
"""On such a node, `bicycle=no` or `bus=no` says who may cross or stop, not who may drive past."""


def blocks(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether a node stops the vehicle. A barrier of an unknown kind stops motor vehicles."""
    barrier = tags.get("barrier")
    if barrier is None and not _NOT_FOR_THE_ROAD.isdisjoint(tags.items()):
        return False
    is_locked = barrier is not None and tags.get("locked") == "yes"
    if is_impassable(tags, vehicle) or (is_locked and not is_invited(tags, vehicle)):
        return True
    if verdict := access(tags, vehicle):
        return verdict == "no"
    if barrier is None:
        return False
    if not vehicle.has_motor:
        return barrier in (_STOPS_ALL if vehicle == Vehicle.FOOT else _STOPS_WHEELS)
    return barrier not in _LETS_PASS[vehicle] or (barrier, tags.get("kerb")) == ("kerb", "raised")
