"""The one judge of whether and when a vehicle may pass a way or a node.

`_state` says what plain tags allow: access, one-ways and each limit of size must all agree. For any
moment, the conditional values that hold then stand in for the plain ones, and it is asked again.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Callable, NamedTuple

from ..network import BACKWARD, BOTH, CLOSED, FORWARD
from ..vehicle import Vehicle
from .access import ONEWAY, access, direction, is_road
from .barriers import KNOWN_BARRIERS, blocks
from .conditions import Clause, read_conditional
from .elements import Tags
from .opening import judged_hours
from .profile import Profile
from .sizes import EXEMPT, is_limit, is_too_large, limit_keys
from .timetable import State, Timetable
from .words import ACCESS_KEYS, LOCAL_ACCESS, MODES, is_known, is_private

_SIDES = (FORWARD, ":forward"), (BACKWARD, ":backward")
_WINTER_ROADS = ("ice_road", "winter_road")


class Passage(NamedTuple):
    timetable: Timetable
    is_private: bool = False
    """Whether it is open only because `Profile.all_roads` lets visitors in."""
    unread: tuple[str, ...] = ()
    """The tags with a word or a limit that is not understood."""
    in_part: tuple[str, ...] = ()
    """The tags with a condition that could not be judged, or only in part."""


def along_way(tags: Tags, profile: Profile) -> Passage:
    def allowed(own: Tags) -> int:
        return direction(own, profile.vehicle) if is_road(own, profile.vehicle) else CLOSED

    # A market on a square has hours, and the square has none.
    return _passage(tags, profile, allowed, has_hours="amenity" not in tags)


def through_node(tags: Tags, profile: Profile) -> Passage:
    def allowed(own: Tags) -> int:
        return CLOSED if blocks(own, profile.vehicle) else BOTH

    shuts = tags.get("barrier", "toll_booth") != "toll_booth" or tags.get("highway") == "elevator"
    passage = _passage(tags, profile, allowed, has_hours=shuts)
    if tags.get("barrier", "no") not in KNOWN_BARRIERS:
        return passage._replace(unread=(*passage.unread, f"barrier={tags['barrier']}"))
    return passage


def _passage(
    tags: Tags, profile: Profile, allowed: Callable[[Tags], int], has_hours: bool
) -> Passage:
    readers = _readers(profile)
    unread = [key for key in tags if key in readers and not readers[key](tags[key])]
    clauses: list[tuple[str, Clause]] = []
    opening, in_part = _opening_hours(tags) if has_hours else ([], [])
    for tag in sorted(tag for tag in tags if tag.endswith(":conditional")):
        if (key := tag.removesuffix(":conditional")) in readers:
            entries, is_whole = read_conditional(tags[tag], profile)
            clauses += [(key, entry) for entry in entries]
            in_part += [] if is_whole else [tag]
            unread += [] if all(readers[key](entry.value) for entry in entries) else [tag]

    def timetable_of(plain: Tags) -> Timetable:
        if "" in opening:
            return Timetable(State(CLOSED))
        usual = _state_at(set(), plain, clauses, profile, allowed)
        if not (hours := opening + [clause.hours for _, clause in clauses if clause.hours]):
            return Timetable(usual)

        def at(holding: set[str]) -> State:
            is_shut = not holding.issuperset(opening)
            return (
                State(CLOSED) if is_shut else _state_at(holding, plain, clauses, profile, allowed)
            )

        return Timetable.of(usual, hours, at)

    timetable, for_visitors = timetable_of(tags), False
    if profile.all_roads and not timetable.ever and (visiting := _for_visitors(tags)):
        timetable = timetable_of(tags | visiting)
        for_visitors = bool(timetable.ever)
    if not timetable.is_whole:
        in_part += [tag for tag in tags if tag.endswith((":conditional", "opening_hours"))]
    named = (tuple(f"{key}={tags[key]}" for key in own) for own in (unread, in_part))
    return Passage(timetable, for_visitors, *named)


def _state_at(
    holding: set[str],
    tags: Tags,
    clauses: list[tuple[str, Clause]],
    profile: Profile,
    allowed: Callable[[Tags], int],
) -> State:
    """The state while these hours hold, and no others."""
    if not clauses:
        return _state(tags, profile, allowed)
    for_all, for_visitors = dict(tags), dict(tags)
    for key, clause in clauses:
        if not clause.hours or clause.hours in holding:
            change = {key: clause.value}
            if key.partition(":")[0] in ACCESS_KEYS:
                # `hgv:conditional=destination @ (weight>5)` is the plate under a limit of 5 t.
                change |= {EXEMPT + measure: str(limit) for measure, limit in clause.over}
            for_visitors |= change
            for_all |= {} if clause.for_visitors else change
    state = _state(for_all, profile, allowed)
    more = _state(for_visitors, profile, allowed).open & ~state.open
    return State(state.open | more, state.local | more)


def _state(tags: Tags, profile: Profile, allowed: Callable[[Tags], int]) -> State:
    open_in, local, size = allowed(tags), 0, profile.size
    for bit, suffix in _SIDES:
        if open_in & bit and any(size) and is_too_large(tags, profile.vehicle, size, suffix):
            open_in &= ~bit
        if open_in & bit and access(tags, profile.vehicle, suffix) in LOCAL_ACCESS:
            local |= bit
    return State(open_in, local)


def _for_visitors(tags: Tags) -> Tags:
    """The access tags that say private, as they read to someone who has a stop there."""
    keys = (key for key in tags if key.partition(":")[0] in ACCESS_KEYS and "@" not in tags[key])
    return {key: "destination" for key in keys if is_private(tags[key])}


def _opening_hours(tags: Tags) -> tuple[list[str], list[str]]:
    """The hours that must all hold for it to be open, where "" is never; and the keys that could
    not be judged whole."""
    given = {key: tags[key].strip() for key in ("opening_hours", "seasonal") if key in tags}
    if "seasonal" in given:
        given["seasonal"] = given["seasonal"].replace(";", ",")
    if given.get("seasonal", "yes") == "yes" and "yes" in map(tags.get, _WINTER_ROADS):
        given["seasonal"] = "winter"
    opening, in_part = [], []
    for key, text in given.items():
        if text in ("off", "closed"):
            opening.append("")
        elif text not in ("24/7", "no"):
            hours, is_whole = judged_hours(text)
            if not hours and all(rule.endswith(" off") for rule in text.split(";")):
                hours, is_whole = judged_hours(f"24/7; {text}")
            opening += [hours] if hours not in ("", "24/7") else []
            in_part += [] if is_whole else [key]
    return opening, in_part


@lru_cache(maxsize=16)
def _readers(profile: Profile) -> dict[str, Callable[[str], bool]]:
    """The keys that apply to the vehicle, each with a test of whether a value is understood."""
    vehicle, readers = profile.vehicle, dict[str, Callable[[str], bool]]()
    modes = ["access", *MODES[vehicle], *(["motorcar"] if vehicle == Vehicle.LORRY else [])]
    for side in ("", ":forward", ":backward"):
        readers |= {mode + side: is_known for mode in modes}
        for _, keys in limit_keys(vehicle, profile.size, side):
            readers |= dict.fromkeys(keys, is_limit)
    oneways = [f"oneway:{mode}" for mode in MODES[vehicle]] + ["oneway"] * (vehicle != Vehicle.FOOT)
    readers |= dict.fromkeys(oneways, lambda value: value.lower() in ONEWAY)
    return readers | ({"hov": is_known} if vehicle.has_motor else {})
