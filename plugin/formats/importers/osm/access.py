"""What the tags of a way or a barrier allow a vehicle to do."""

from __future__ import annotations

from ..network import BACKWARD, BOTH, CLOSED, FORWARD
from ..vehicle import Vehicle
from .elements import FERRY, Tags

MODES = {
    Vehicle.CAR: ("motorcar", "motor_vehicle", "vehicle"),
    Vehicle.LORRY: ("hgv", "motor_vehicle", "vehicle"),
    Vehicle.BUS: ("bus", "psv", "motor_vehicle", "vehicle"),
    Vehicle.BICYCLE: ("bicycle", "vehicle"),
    Vehicle.FOOT: ("foot",),
}
"""The names that cover each vehicle. The narrowest comes first, and overrules the others."""

LOCAL_ACCESS = {"destination", "customers", "delivery"}
"""Open for a visit but not for through traffic."""

_KEYS = {"access"}.union(*MODES.values())
_PRIVATE = {"private", "residents", "permit"}
_OPEN = {"yes", "designated", "permissive", "official", "discouraged", "dismount"}
_OPEN |= {"destination", "customers"}
_OPEN_TO = {Vehicle.LORRY: {"delivery", "hgv"}, Vehicle.BUS: {"bus", "psv"}}
_CLOSED = {"no", "private", "permit", "restricted", "residents", "agricultural", "forestry"}
_CLOSED |= {"emergency", "military", "delivery", "hgv", "bus", "psv", "use_sidepath"}

MOTORWAYS = {"motorway", "motorway_link"}
_STREETS = {"unclassified", "residential", "living_street", "service", "road"}
_STREETS |= {
    name + link for name in ("trunk", "primary", "secondary", "tertiary") for link in ("", "_link")
}
DRIVABLE = MOTORWAYS | _STREETS | {"track", "busway"}
_PATHS = {"cycleway", "path", "track"}
_WALKS = {"footway", "pedestrian", "steps", "bridleway", "corridor", "platform", "elevator"}
_CLASSES = {
    Vehicle.CAR: MOTORWAYS | _STREETS,
    Vehicle.LORRY: MOTORWAYS | _STREETS,
    Vehicle.BUS: MOTORWAYS | _STREETS | {"busway", "bus_guideway"},
    Vehicle.BICYCLE: _STREETS | _PATHS,
    Vehicle.FOOT: _STREETS | _PATHS | _WALKS,
}
_CLASSES_BY_INVITATION = {
    Vehicle.BICYCLE: MOTORWAYS | {"footway", "pedestrian", "bridleway", "busway"},
    Vehicle.FOOT: MOTORWAYS | {"busway"},
}
_OPENED_BY_ANY_MODE = {"track", "pedestrian"}

_ONEWAY = {
    **dict.fromkeys(("yes", "true", "1"), FORWARD),
    **dict.fromkeys(("-1", "reverse"), BACKWARD),
    **dict.fromkeys(("no", "false", "0", "alternating"), BOTH),
    # It changes with the time of day, so neither direction can be relied on.
    "reversible": CLOSED,
}
_OWN_LANE = {Vehicle.BUS: "busway", Vehicle.BICYCLE: "cycleway"}

_STOPS_ALL = {"fence", "wall", "debris"}
_STOPS_WHEELS = _STOPS_ALL | {"stile", "turnstile", "full-height_turnstile"}
_STOPS_MOTORS = _STOPS_WHEELS | {"bollard", "block", "chain", "jersey_barrier", "planter", "log"}
_STOPS_MOTORS |= {"cycle_barrier", "motorcycle_barrier", "kissing_gate"}
_STOPPED_BY = {
    Vehicle.CAR: _STOPS_MOTORS | {"bus_trap", "sump_buster"},
    Vehicle.LORRY: _STOPS_MOTORS | {"bus_trap"},
    Vehicle.BUS: _STOPS_MOTORS,
    Vehicle.BICYCLE: _STOPS_WHEELS,
    Vehicle.FOOT: _STOPS_ALL,
}
_NOT_FOR_THE_ROAD = {("highway", "crossing"), ("highway", "bus_stop"), ("railway", "crossing")}
_NOT_FOR_THE_ROAD |= {("highway", "traffic_signals"), ("public_transport", "stop_position")}
"""On such a node, `bicycle=no` or `bus=no` says who may cross or stop, not who may drive past."""


def is_road(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether the way is of a kind that the vehicle uses, before its access tags."""
    highway = tags["highway"]
    if highway == FERRY:
        # One that names only walkers or cyclists takes no vehicles.
        for_people = any(tags.get(mode) in _OPEN for mode in ("foot", "bicycle"))
        return not (vehicle.has_motor and for_people) or _is_admitted(tags, vehicle)
    # Walkers follow the edge of a square.
    if tags.get("area") == "yes" and vehicle != Vehicle.FOOT:
        return False
    motors_only = not vehicle.has_motor and tags.get("motorroad") == "yes"
    if highway in _CLASSES[vehicle] and not motors_only:
        return True
    if highway in _OPENED_BY_ANY_MODE:
        return _is_admitted(tags, vehicle)
    invitable = motors_only or highway in _CLASSES_BY_INVITATION.get(vehicle, ())
    return invitable and _is_invited(tags, vehicle)


def is_street(tags: Tags) -> bool:
    """Whether a driver sees the way as a road, whoever may use it. Only a track depends on access:
    most are farm and forest ways, which would double the links."""
    highway = tags["highway"]
    if highway == "construction":
        highway = tags.get("construction", "")
    if highway == "track":
        return any(_is_admitted(tags, vehicle) for vehicle in Vehicle if vehicle.has_motor)
    return tags.get("area") != "yes" and (highway in DRIVABLE or highway == "pedestrian")


def as_if_invited(tags: Tags) -> Tags:
    """The tags as they are to a visitor, for whom private means no through traffic."""
    return {
        key: "destination" if key.split(":")[0] in _KEYS and _is_private(value) else value
        for key, value in tags.items()
    }


def _is_private(value: str) -> bool:
    return not _PRIVATE.isdisjoint(part.strip() for part in value.lower().split(";"))


def traffic(tags: Tags) -> int:
    """The directions in which the road is signed for general traffic, open to it or not."""
    return _oneway(tags, Vehicle.CAR) or BOTH


def is_roundabout(tags: Tags) -> bool:
    return tags.get("junction") in ("roundabout", "circular")


def direction(tags: Tags, vehicle: Vehicle) -> int:
    """The directions in which the vehicle may use a road."""
    if _is_impassable(tags, vehicle):
        return CLOSED
    for_rescue = vehicle.has_motor and tags.get("service") == "emergency_access"
    if for_rescue and not _is_admitted(tags, vehicle):
        return CLOSED
    open_in = _oneway(tags, vehicle)
    for bit, suffix in ((FORWARD, ":forward"), (BACKWARD, ":backward")):
        if access(tags, vehicle, suffix) == "no":
            open_in &= ~bit
    return open_in


def blocks(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether a node stops the vehicle. Gates count as open unless tagged otherwise."""
    barrier = tags.get("barrier")
    if barrier is None and not _NOT_FOR_THE_ROAD.isdisjoint(tags.items()):
        return False
    is_locked = barrier is not None and tags.get("locked") == "yes"
    if _is_impassable(tags, vehicle) or (is_locked and not _is_invited(tags, vehicle)):
        return True
    if verdict := access(tags, vehicle):
        return verdict == "no"
    is_step = barrier == "kerb" and tags.get("kerb") == "raised"
    return barrier in _STOPPED_BY[vehicle] or (is_step and vehicle.has_motor)


def access(tags: Tags, vehicle: Vehicle, suffix: str = "") -> str | None:
    """The value that admits the vehicle, "no" if it is kept out, or None if the tags are silent."""
    for mode in (*MODES[vehicle], "access"):
        value = tags.get(mode + suffix) or tags.get(mode)
        if value is not None:
            values = [part.strip().lower() for part in value.split(";")]
            for part in values:
                if part in _OPEN or part in _OPEN_TO.get(vehicle, ()):
                    return part
            if not _CLOSED.isdisjoint(values):
                # A busway's general ban is for everyone else.
                for_others = tags.get("highway") in ("busway", "bus_guideway")
                return (
                    None if for_others and mode not in ("bus", "psv", "bicycle", "foot") else "no"
                )
        # The sign that bans cars bans lorries too, though the sign that admits them need not.
        if mode == "hgv" and tags.get("motorcar") in ("no", "private"):
            return "no"
    return None


def _is_impassable(tags: Tags, vehicle: Vehicle) -> bool:
    for_wheels = vehicle != Vehicle.FOOT and tags.get("smoothness") == "impassable"
    return for_wheels or tags.get("impassable") == "yes" or tags.get("status") == "impassable"


def _is_admitted(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether a tag narrower than `access` lets the vehicle in."""
    named = {mode: tags[mode] for mode in MODES[vehicle] if mode in tags}
    return access(named, vehicle) not in (None, "no")


def _is_invited(tags: Tags, vehicle: Vehicle, suffix: str = "") -> bool:
    """Whether a tag admits this kind of vehicle by name."""
    names = (mode for mode in MODES[vehicle] if not mode.endswith("vehicle"))
    return any(tags.get(name + suffix) in _OPEN for name in names)


def _oneway(tags: Tags, vehicle: Vehicle) -> int:
    for mode in MODES[vehicle]:
        if (value := tags.get(f"oneway:{mode}")) in _ONEWAY:
            return _ONEWAY[value]
    if vehicle == Vehicle.FOOT:
        return BOTH
    implied = tags["highway"] == "motorway" or is_roundabout(tags)
    open_in = _ONEWAY.get(tags.get("oneway", "").lower(), FORWARD if implied else BOTH)
    if open_in in (FORWARD, BACKWARD) and _has_contraflow(tags, vehicle, open_in):
        return BOTH
    return open_in


def _has_contraflow(tags: Tags, vehicle: Vehicle, flow: int) -> bool:
    lane = _OWN_LANE.get(vehicle)
    if lane is None:
        return False
    against, oneway = (":backward", "-1") if flow == FORWARD else (":forward", "yes")
    return _is_invited(tags, vehicle, against) or any(
        tags.get(key, "").startswith("opposite") or tags.get(f"{key}:oneway") in ("no", oneway)
        for key in (lane, f"{lane}:left", f"{lane}:right", f"{lane}:both")
    )
