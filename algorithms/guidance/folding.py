"""Maneuvers so close together that a driver makes them as one."""

from __future__ import annotations

import math

from .maneuvers import SLIGHT_DEGREES, STRAIGHT_DEGREES, Maneuver, Move, turn_by

_ONE_JUNCTION_M = 12.0
_LANE_M = 70.0
"""The longest turning lane, or gap between two carriageways."""
_UTURN_DEGREES = 150
_ON_THEIR_OWN = {Maneuver.ROUNDABOUT, Maneuver.UTURN, Maneuver.BOARD, Maneuver.LAND}
_FORKS = (Maneuver.KEEP_LEFT, Maneuver.KEEP_RIGHT)


def folded(moves: list[Move]) -> list[Move]:
    said: list[Move] = []
    for move in moves:
        both = _as_one(said[-1], move) if said else None
        said[-1:] = [both] if both else [*said[-1:], move]
    return said


def _as_one(one: Move, other: Move) -> Move | None:
    gap_m = other.first.at_m - one.last.at_m
    angle = math.remainder(other.last.heading - one.first.heading + one.first.angle, 360)
    is_apart = other.last.at_m - one.first.at_m > _LANE_M
    if is_apart or math.isnan(angle) or {one.maneuver, other.maneuver} & _ON_THEIR_OWN:
        return None
    before, between, after = one.first.before, one.last.after, other.last.after
    same_way = one.last.angle * other.first.angle > 0
    is_same_road = before.same_road(after) or not (before.label or after.label or gap_m > 25)
    if same_way and abs(angle) > _UTURN_DEGREES and is_same_road:
        return Move(Maneuver.UTURN, one.first, other.last)
    if one.maneuver == other.maneuver and one.maneuver in _FORKS:
        return Move(one.maneuver, one.first, other.last)
    if same_way:
        is_lane = abs(one.last.angle) <= SLIGHT_DEGREES and not between.label
        is_one = gap_m <= _ONE_JUNCTION_M or (is_lane and abs(angle) > SLIGHT_DEGREES)
    else:
        # “Go straight” would be wrong where a road really does go straight on.
        ahead = (b.leads_away and abs(b.angle) <= STRAIGHT_DEGREES for b in one.first.branches)
        is_one = gap_m <= _ONE_JUNCTION_M and not (abs(angle) <= SLIGHT_DEGREES and any(ahead))
    return Move(turn_by(angle), one.first, other.last) if is_one else None
