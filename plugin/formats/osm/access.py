"""What the tags of a way or a barrier allow a vehicle to do."""

from __future__ import annotations

from ..importing.network import BACKWARD, BOTH, CLOSED, FORWARD
from ..importing.vehicle import Vehicle
from .elements import Tags

MODES = {
    Vehicle.CAR: ("motorcar", "motor_vehicle", "vehicle"),
    Vehicle.LORRY: ("hgv", "motor_vehicle", "vehicle"),
    Vehicle.BUS: ("bus", "psv", "motor_vehicle", "vehicle"),
    Vehicle.BICYCLE: ("bicycle", "vehicle"),
}
"""The names that cover each vehicle. The narrowest comes first, and overrules the others."""

LOCAL_ACCESS = {"destination", "customers", "delivery"}
"""Open for a visit but not for through traffic, which a link's direction cannot express."""

_OPEN = {"yes", "designated", "permissive", "official", "discouraged", "dismount"}
_OPEN |= {"destination", "customers"}
_OPEN_TO = {Vehicle.LORRY: {"delivery", "hgv"}, Vehicle.BUS: {"bus", "psv"}}
_CLOSED = {"no", "private", "permit", "restricted", "residents", "agricultural", "forestry"}
_CLOSED |= {"emergency", "military", "delivery", "hgv", "bus", "psv", "use_sidepath"}

_MOTORWAYS = {"motorway", "motorway_link"}
_STREETS = {"unclassified", "residential", "living_street", "service", "road"}
_STREETS |= {
    name + link for name in ("trunk", "primary", "secondary", "tertiary") for link in ("", "_link")
}
_CLASSES = {
    Vehicle.CAR: _MOTORWAYS | _STREETS,
    Vehicle.LORRY: _MOTORWAYS | _STREETS,
    Vehicle.BUS: _MOTORWAYS | _STREETS | {"busway", "bus_guideway"},
    Vehicle.BICYCLE: _STREETS | {"cycleway", "path", "track"},
}
_CLASSES_BY_INVITATION = {
    Vehicle.BUS: {"pedestrian", "track"},
    Vehicle.BICYCLE: _MOTORWAYS | {"footway", "pedestrian", "bridleway", "busway"},
}

_ONEWAY = {
    **dict.fromkeys(("yes", "true", "1"), FORWARD),
    **dict.fromkeys(("-1", "reverse"), BACKWARD),
    **dict.fromkeys(("no", "false", "0", "alternating"), BOTH),
    # It changes with the time of day, so neither direction can be relied on.
    "reversible": CLOSED,
}
_OWN_LANE = {Vehicle.BUS: "busway", Vehicle.BICYCLE: "cycleway"}

_STOPS_ALL = {"fence", "wall", "debris", "stile", "turnstile", "full-height_turnstile"}
_STOPS_MOTORS = _STOPS_ALL | {"bollard", "block", "chain", "jersey_barrier", "planter", "log"}
_STOPS_MOTORS |= {"cycle_barrier", "motorcycle_barrier", "kissing_gate"}
_STOPPED_BY = {
    Vehicle.CAR: _STOPS_MOTORS | {"bus_trap", "sump_buster"},
    Vehicle.LORRY: _STOPS_MOTORS | {"bus_trap"},
    Vehicle.BUS: _STOPS_MOTORS,
    Vehicle.BICYCLE: _STOPS_ALL,
}


def is_road(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether the way is of a kind that the vehicle uses, before its access tags."""
    if tags.get("area") == "yes":
        return False
    highway = tags["highway"]
    motors_only = vehicle == Vehicle.BICYCLE and tags.get("motorroad") == "yes"
    if highway in _CLASSES[vehicle] and not motors_only:
        return True
    invitable = motors_only or highway in _CLASSES_BY_INVITATION.get(vehicle, ())
    return invitable and _is_invited(tags, vehicle)


def is_roundabout(tags: Tags) -> bool:
    return tags.get("junction") in ("roundabout", "circular")


def direction(tags: Tags, vehicle: Vehicle) -> int:
    """The directions in which the vehicle may use a road."""
    open_in = _oneway(tags, vehicle)
    for bit, suffix in ((FORWARD, ":forward"), (BACKWARD, ":backward")):
        if access(tags, vehicle, suffix) == "no":
            open_in &= ~bit
    return open_in


def blocks(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether a barrier node stops the vehicle. Gates count as open unless tagged otherwise."""
    verdict = access(tags, vehicle)
    return verdict == "no" if verdict else tags["barrier"] in _STOPPED_BY[vehicle]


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
                return None if for_others and mode not in ("bus", "psv", "bicycle") else "no"
        # The sign that bans cars bans lorries too, though the sign that admits them need not.
        if mode == "hgv" and tags.get("motorcar") in ("no", "private"):
            return "no"
    return None


def _is_invited(tags: Tags, vehicle: Vehicle, suffix: str = "") -> bool:
    """Whether a tag admits this kind of vehicle by name."""
    names = (mode for mode in MODES[vehicle] if not mode.endswith("vehicle"))
    return any(tags.get(name + suffix) in _OPEN for name in names)


def _oneway(tags: Tags, vehicle: Vehicle) -> int:
    for mode in MODES[vehicle]:
        if (value := tags.get(f"oneway:{mode}")) in _ONEWAY:
            return _ONEWAY[value]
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
