"""A user's choices on the set-up page. Each returns the set-up with that choice made, and with its
group settled, so that recognition does not fill in what the user has taken out."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...formats.values.directions import Travel
from ...reading.setup import field_hints
from ...reading.setup.saved_setup import SavedSetup
from ...reading.setup.setup import CAR, FOOT, SETTINGS, USUAL_SPEEDS, Group, Setup
from .survey import Survey

_CODES = "value_forward", "value_backward", "value_both", "value_closed"


def direction_field(survey: Survey, field: str) -> SavedSetup:
    return _with(_cleared(survey.saved, Group.DIRECTION), direction_field=field)


def meaning(survey: Survey, text: str, way: Travel) -> SavedSetup:
    """The set-up with one value of the direction field read otherwise. The empty text stands for
    the default direction. All other values keep their meanings."""
    ways = {value.text: value.way for value in survey.directions if value.way is not None}
    ways[text] = way
    default = ways.pop("", survey.saved.setup.default_direction)
    codes = {
        name: "; ".join(code for code in ways if ways[code] == own)
        for name, own in zip(_CODES, Travel)
    }
    return _with(survey.saved, default_direction=int(default), **codes)


def speed_field(survey: Survey, field: str) -> SavedSetup:
    """The unit stays as the page shows it, unless the field's name gives one."""
    named, back = field_hints.named_unit(field), field_hints.reverse_speed(field, survey.fields)
    saved = survey.saved if named is None else speed_unit(survey, named)
    return _with(saved, speed_field=field, reverse_speed_field=back)


def speed_unit(survey: Survey, unit: int) -> SavedSetup:
    setup = survey.saved.setup
    is_usual = setup.default_speed == USUAL_SPEEDS[setup.speed_unit]
    default = USUAL_SPEEDS[unit] if is_usual else setup.default_speed
    return _with(survey.saved, speed_unit=unit, default_speed=default)


def class_field(survey: Survey, field: str) -> SavedSetup:
    return _with(survey.saved, class_field=field)


def mode(survey: Survey, mode: int, stored: SavedSetup) -> SavedSetup:
    """A layer's speeds and delays are those of cars, and a walker has no turn rules. What they were
    is taken from the `stored` set-up again for a mode that they suit."""
    saved = _cleared(survey.saved, Group.SPEED, Group.UTURNS)
    if mode == CAR == stored.setup.mode:
        groups = Group.SPEED, Group.UTURNS
        own = {n: v for n, v in stored.setup.chosen.items() if SETTINGS[n].group in groups}
        saved = replace(saved, setup=replace(saved.setup, **own))
    return _with(replace(saved, turns=None if mode == FOOT else stored.turns), mode=mode)


def _cleared(saved: SavedSetup, *groups: Group) -> SavedSetup:
    kept = {n: v for n, v in saved.setup.chosen.items() if SETTINGS[n].group not in groups}
    return replace(saved, setup=Setup(**kept), settled=saved.settled - set(groups))


def _with(saved: SavedSetup, **values: Any) -> SavedSetup:
    settled = saved.settled | {SETTINGS[name].group for name in values}
    return replace(saved, setup=replace(saved.setup, **values), settled=settled)
