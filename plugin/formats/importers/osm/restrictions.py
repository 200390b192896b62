"""What a restriction relation asks of a vehicle, from its tags and members alone."""

from __future__ import annotations

import re
from typing import NamedTuple

from .....algorithms.errors import InputError
from .....algorithms.turns.rules import MAX_RULE_LINKS, Kind, Side
from ....i18n import tr
from ...values.hours import read_hours
from ..tally import Reason, Skip
from ..vehicle import Vehicle
from .conditions import Clause, Conditional, read_conditional
from .elements import Relation, Tags
from .opening import in_months
from .profile import Profile
from .words import MODES

_SIDES = {
    "left_turn": Side.LEFT,
    "right_turn": Side.RIGHT,
    "straight_on": Side.STRAIGHT,
    "u_turn": Side.UTURN,
}
_SIDES |= {"straight_ahead": Side.STRAIGHT, "straight": Side.STRAIGHT}
_KINDS = {"no": Kind.BAN, "only": Kind.ONLY}
_TIME_KEYS = {"day_on", "day_off", "hour_on", "hour_off", "date_on", "date_off", "time"}


class Restriction(NamedTuple):
    kind: Kind
    side: Side | None
    from_ways: list[int]
    via_node: int | None
    via_ways: list[int]
    to_ways: list[int]
    when: str = ""


def interpret(relation: Relation, profile: Profile, is_south: bool) -> list[Restriction]:
    """One for each of its times. Raises Skip if it does not bind the vehicle, or lacks a member."""
    entries = _entries(relation.tags, profile).entries
    meanings = [(*_meaning(entry.value), in_months(entry.hours, is_south)) for entry in entries]
    from_ways, via_nodes, via_ways, to_ways = (
        list(dict.fromkeys(m.id for m in relation.members if (m.role, m.type) == part))
        for part in (("from", "way"), ("via", "node"), ("via", "way"), ("to", "way"))
    )
    if len(from_ways) * len(to_ways) + len(via_ways) > MAX_RULE_LINKS:
        raise InputError(
            tr(
                "Restriction {id} has {count} members, where a rule may have {limit} links."
                " Correct or remove that relation."
            ).format(id=relation.id, count=len(relation.members), limit=MAX_RULE_LINKS)
        )
    if not (from_ways and to_ways and (via_nodes or via_ways)):
        raise Skip(Reason.INCOMPLETE)
    if len(via_nodes) + bool(via_ways) > 1:
        raise Skip(Reason.AMBIGUOUS)
    via_node = next(iter(via_nodes), None)
    return [
        Restriction(kind, side, from_ways, via_node, via_ways, to_ways, when)
        for kind, side, when in meanings
    ]


def has_exceptions(relation: Relation, profile: Profile) -> bool:
    """Whether a rule is applied without some of its conditions, such as holidays."""
    return not _entries(relation.tags, profile).is_whole


def _meaning(value: str) -> tuple[Kind, Side | None]:
    if value.endswith("_on_red"):
        raise Skip(Reason.CONDITIONAL)
    word, _, turn = value.partition("_")
    if word not in _KINDS or not turn:
        raise Skip(Reason.UNKNOWN_TYPE)
    return _KINDS[word], _SIDES.get(turn)


def _entries(tags: Tags, profile: Profile) -> Conditional:
    value, conditionals = _values(tags, profile.vehicle)
    if "@" in value:
        value, conditionals = "", [value, *conditionals]
    read = [read_conditional(text, profile) for text in conditionals]
    entries = [entry for own in read for entry in own.entries if not entry.for_visitors]
    value = next((entry.value for entry in reversed(entries) if not entry.hours), value)
    timed = [entry for entry in dict.fromkeys(entries) if entry.hours]
    is_whole = all(own.is_whole for own in read)
    # A rule that is lifted at certain hours stays untimed: a run with no departure would drop it.
    if value not in ("", "none"):
        return Conditional([Clause(value, _old_hours(tags))], is_whole and not timed)
    lifted = {entry.hours for entry in timed if entry.value == "none"}
    if binding := [entry for entry in timed if entry.hours not in lifted]:
        return Conditional(binding, is_whole and not lifted)
    if not is_whole:
        raise Skip(Reason.CONDITIONAL)
    raise Skip(Reason.OTHER_VEHICLE if value or conditionals else Reason.UNKNOWN_TYPE)


def _values(tags: Tags, vehicle: Vehicle) -> tuple[str, list[str]]:
    """The plain value for this vehicle, and the conditional ones, the narrowest last."""
    modes, conditionals = MODES[vehicle], list[str]()
    excepted = {mode.strip() for mode in re.split("[;,]", tags.get("except", "").lower())}
    # The narrowest word counts: `restriction:bus` binds a bus in spite of `except=psv`.
    for mode in modes:
        conditionals[:0] = filter(None, [tags.get(f"restriction:{mode}:conditional")])
        if mode in excepted:
            return "none", conditionals
        if f"restriction:{mode}" in tags:
            return tags[f"restriction:{mode}"].strip().lower(), conditionals
    everyone = () if vehicle == Vehicle.FOOT else ("", "conditional")
    if tags["type"].partition(":")[2] not in (*everyone, *modes):
        return "none", conditionals
    conditionals[:0] = filter(None, [tags.get("restriction:conditional")])
    for_others = any(key.startswith("restriction:") for key in tags)
    return tags.get("restriction", "none" if for_others else "").strip().lower(), conditionals


def _old_hours(tags: Tags) -> str:
    """From `day_on`, `hour_on` and their kin, which came before conditional tags."""
    if _TIME_KEYS.isdisjoint(tags):
        return ""
    days = [tags[key].strip()[:2].title() for key in ("day_on", "day_off") if key in tags]
    first, last = (
        [hour if ":" in hour else f"{hour}:00" for hour in re.findall("[^;, ]+", tags.get(key, ""))]
        for key in ("hour_on", "hour_off")
    )
    spans = ",".join(f"{start}-{end}" for start, end in zip(first, last)) or tags.get("time", "")
    hours = f"{'-'.join(days)} {spans}".strip()
    has_dates = "date_on" in tags or "date_off" in tags
    lists_days = any(re.search("[;,-]", tags.get(key, "")) for key in ("day_on", "day_off"))
    if has_dates or lists_days or len(first) != len(last) or read_hours(hours) is None:
        raise Skip(Reason.CONDITIONAL)
    return hours
