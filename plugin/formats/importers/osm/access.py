"""What the plain tags of a way allow a vehicle to do."""

from __future__ import annotations

from ..network import BACKWARD, BOTH, CLOSED, FORWARD
from ..vehicle import Vehicle
from .elements import FERRIES, FERRY, Tags
from .words import LOCAL_ACCESS, MODES, admitting

MOTORWAYS = {"motorway", "motorway_link"}
_STREETS = {"unclassified", "residential", "living_street", "service", "road"}
_STREETS |= {
    name + link for name in ("trunk", "primary", "secondary", "tertiary") for link in ("", "_link")
}
DRIVABLE = MOTORWAYS | _STREETS | {"track", "busway"}
_PATHS = {"cycleway", "path", "track"}
_WALKS = {"footway", "pedestrian", "steps", "bridleway", "corridor", "platform", "elevator"}
_WALKS |= {"pier"}
_CLASSES = {
    Vehicle.CAR: MOTORWAYS | _STREETS,
    Vehicle.LORRY: MOTORWAYS | _STREETS,
    Vehicle.BUS: MOTORWAYS | _STREETS | {"busway", "bus_guideway"},
    Vehicle.BICYCLE: _STREETS | _PATHS,
    Vehicle.FOOT: _STREETS | _PATHS | _WALKS,
}
_CLASSES_BY_INVITATION = {
    Vehicle.BICYCLE: MOTORWAYS | {"footway", "pedestrian", "bridleway", "busway", "pier"},
    Vehicle.FOOT: MOTORWAYS | {"busway"},
}
_OPENED_BY_ANY_MODE = {"track", "pedestrian"}

ONEWAY = {
    **dict.fromkeys(("yes", "true", "1"), FORWARD),
    **dict.fromkeys(("-1", "reverse"), BACKWARD),
    **dict.fromkeys(("no", "false", "0", "alternating"), BOTH),
    # It changes with the time of day, so neither direction can be relied on.
    "reversible": CLOSED,
}
_OWN_LANE = {Vehicle.BUS: "busway", Vehicle.BICYCLE: "cycleway"}

_ESCALATORS = {"forward": FORWARD, "backward": BACKWARD}

_CLIMBS = {"alpine_hiking", "demanding_alpine_hiking", "difficult_alpine_hiking"}
"""Grades of `sac_scale` on which a walker needs hands."""
_TRAILS = {"mountain_hiking", "demanding_mountain_hiking"}


def is_road(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether the way is of a kind that the vehicle uses, before its access tags."""
    highway = tags["highway"]
    if highway in FERRIES:
        if _is_admitted(tags, vehicle):
            return True
        if not vehicle.has_motor:
            return highway == FERRY
        # One that names only walkers or cyclists takes no vehicles.
        return not (is_invited(tags, Vehicle.FOOT) or is_invited(tags, Vehicle.BICYCLE))
    # Walkers follow the edge of a square.
    if tags.get("area") == "yes" and vehicle != Vehicle.FOOT:
        return False
    motors_only = not vehicle.has_motor and tags.get("motorroad") == "yes"
    if highway in _CLASSES[vehicle] and not motors_only:
        return True
    if highway in _OPENED_BY_ANY_MODE:
        return _is_admitted(tags, vehicle)
    invitable = motors_only or highway in _CLASSES_BY_INVITATION.get(vehicle, ())
    return invitable and is_invited(tags, vehicle)


def is_street(tags: Tags) -> bool:
    """Whether a driver sees the way as a road, whoever may use it. Only a track depends on access:
    most are farm and forest ways, which would double the links."""
    highway = tags["highway"]
    if highway == "construction":
        highway = tags.get("construction", "")
    if highway == "track":
        return any(_is_admitted(tags, vehicle) for vehicle in Vehicle if vehicle.has_motor)
    return tags.get("area") != "yes" and (highway in DRIVABLE or highway == "pedestrian")


def traffic(tags: Tags) -> int:
    """The directions in which the road is signed for general traffic, open to it or not."""
    return _oneway(tags, Vehicle.CAR) or BOTH


def is_roundabout(tags: Tags) -> bool:
    return tags.get("junction") in ("roundabout", "circular")


def direction(tags: Tags, vehicle: Vehicle) -> int:
    """The directions in which the vehicle may use a road."""
    if is_impassable(tags, vehicle):
        return CLOSED
    if _is_reserved(tags, vehicle) and not _is_admitted(tags, vehicle):
        return CLOSED
    open_in = _oneway(tags, vehicle)
    for bit, suffix in ((FORWARD, ":forward"), (BACKWARD, ":backward")):
        if access(tags, vehicle, suffix) == "no":
            open_in &= ~bit
    return open_in


def access(tags: Tags, vehicle: Vehicle, suffix: str = "") -> str | None:
    """The word that admits the vehicle, "no" if it is kept out, or None if the tags are silent."""
    mode, word = _narrowest(tags, (*MODES[vehicle], "access"), vehicle, suffix)
    if vehicle == Vehicle.LORRY and mode != "hgv" and word != "no":
        # The sign that limits cars limits lorries too, though the sign that admits them need not.
        for_cars = _narrowest(tags, ("motorcar",), vehicle, suffix)[1]
        word = for_cars if for_cars == "no" or for_cars in LOCAL_ACCESS else word
    # A busway's general ban is for everyone else.
    for_others = word == "no" and tags.get("highway") in ("busway", "bus_guideway")
    return None if for_others and mode not in ("bus", "psv", "bicycle", "foot") else word


def _narrowest(
    tags: Tags, modes: tuple[str, ...], vehicle: Vehicle, suffix: str
) -> tuple[str, str | None]:
    """The first of the modes whose tag says anything, and what it says."""
    for mode in modes:
        value = tags.get(mode + suffix) or tags.get(mode)
        if value and (word := admitting(mode, value, vehicle)):
            return mode, word
    return "", None


def is_impassable(tags: Tags, vehicle: Vehicle) -> bool:
    for_wheels = vehicle != Vehicle.FOOT and tags.get("smoothness") == "impassable"
    if for_wheels or tags.get("sac_scale") in _CLIMBS:
        return True
    return tags.get("impassable") == "yes" or tags.get("status") == "impassable"


def _is_reserved(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether the way is meant for others, so that it takes a tag to let the vehicle in."""
    if not vehicle.has_motor:
        return vehicle == Vehicle.BICYCLE and tags.get("sac_scale") in _TRAILS
    if vehicle != Vehicle.BUS and tags.get("hov") == "designated":
        return set(tags.get("hov:lanes", "designated").split("|")) == {"designated"}
    return tags.get("service") == "emergency_access"


def _is_admitted(tags: Tags, vehicle: Vehicle) -> bool:
    """Whether a tag narrower than `access` lets the vehicle in."""
    return _narrowest(tags, MODES[vehicle], vehicle, "")[1] not in (None, "no")


def is_invited(tags: Tags, vehicle: Vehicle, suffix: str = "") -> bool:
    """Whether a tag admits this kind of vehicle by name."""
    names = (mode for mode in MODES[vehicle] if mode + suffix in tags and "vehicle" not in mode)
    return any(admitting(name, tags[name + suffix], vehicle) not in (None, "no") for name in names)


def _oneway(tags: Tags, vehicle: Vehicle) -> int:
    for mode in MODES[vehicle]:
        if (value := tags.get(f"oneway:{mode}", "").lower()) in ONEWAY:
            return ONEWAY[value]
    if tags.get("conveying") in _ESCALATORS:
        return _ESCALATORS[tags["conveying"]]
    if vehicle == Vehicle.FOOT:
        return BOTH
    implied = tags["highway"] == "motorway" or is_roundabout(tags)
    open_in = ONEWAY.get(tags.get("oneway", "").lower(), FORWARD if implied else BOTH)
    if open_in in (FORWARD, BACKWARD) and _has_contraflow(tags, vehicle, open_in):
        return BOTH
    return open_in


def _has_contraflow(tags: Tags, vehicle: Vehicle, flow: int) -> bool:
    lane = _OWN_LANE.get(vehicle)
    if lane is None:
        return False
    against, oneway = (":backward", "-1") if flow == FORWARD else (":forward", "yes")
    return is_invited(tags, vehicle, against) or any(
        tags.get(key, "").startswith("opposite") or tags.get(f"{key}:oneway") in ("no", oneway)
        for key in (lane, f"{lane}:left", f"{lane}:right", f"{lane}:both")
    )
