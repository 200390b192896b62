"""What there is to say at one junction, or at one roundabout. Mostly nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from .junctions import Junction, SideRoad
from .streets import Grade, Street

STRAIGHT_DEGREES = 25
SLIGHT_DEGREES = 45
SHARP_DEGREES = 135
_FORK_DEGREES = 40
"""Two roads ahead that are closer than this can be taken for each other."""
_BEND_DEGREES = 75
"""Up to here a road can bend past a lesser one and still be the plain way on."""


class Maneuver(Enum):
    """The values are those of the field `maneuver`."""

    DEPART = "depart"
    CONTINUE = "continue"
    STRAIGHT = "straight"
    SLIGHT_LEFT = "slight_left"
    SLIGHT_RIGHT = "slight_right"
    LEFT = "left"
    RIGHT = "right"
    SHARP_LEFT = "sharp_left"
    SHARP_RIGHT = "sharp_right"
    KEEP_LEFT = "keep_left"
    KEEP_RIGHT = "keep_right"
    RAMP_LEFT = "ramp_left"
    RAMP_RIGHT = "ramp_right"
    EXIT_LEFT = "exit_left"
    EXIT_RIGHT = "exit_right"
    MERGE = "merge"
    UTURN = "uturn"
    ROUNDABOUT = "roundabout"
    VIA = "via"
    ARRIVE = "arrive"


class Move(NamedTuple):
    """A maneuver, which begins at one junction and is over at the same or a later one."""

    maneuver: Maneuver
    first: Junction
    last: Junction
    exit: int = 0
    """Of a roundabout; 0 if the route ends on it."""


def moves(junctions: Sequence[Junction]) -> Iterator[Move]:
    at = 0
    while at < len(junctions):
        here = junctions[at]
        if not here.turns_back and _meets_roundabout(here):
            move = _roundabout(junctions, at)
            yield move
            at += move.last.piece - here.piece
        elif maneuver := _maneuver(here):
            yield Move(maneuver, here, here)
        at += 1


def turn_by(angle: float) -> Maneuver:
    if abs(angle) <= STRAIGHT_DEGREES:
        return Maneuver.STRAIGHT
    if abs(angle) <= SLIGHT_DEGREES:
        return Maneuver.SLIGHT_LEFT if angle > 0 else Maneuver.SLIGHT_RIGHT
    if abs(angle) <= SHARP_DEGREES:
        return Maneuver.LEFT if angle > 0 else Maneuver.RIGHT
    return Maneuver.SHARP_LEFT if angle > 0 else Maneuver.SHARP_RIGHT


def _meets_roundabout(here: Junction) -> bool:
    """Also where the way in and the first exit share a junction, and no part of it is driven."""
    streets = here.before, here.after, *(b.street for b in here.branches if b.is_open)
    return any(street.is_roundabout for street in streets)


def _roundabout(junctions: Sequence[Junction], entry: int) -> Move:
    passed = 0
    for here in junctions[entry:]:
        exits = [b for b in here.branches if b.is_open and not b.street.is_roundabout]
        if not here.after.is_roundabout:
            # Of several exits at one junction, the one furthest from the ring comes first.
            ring = next((b.angle for b in here.branches if b.is_open and b not in exits), 0)
            sooner = sum(abs(b.angle - ring) > abs(here.angle - ring) for b in exits)
            passed += sooner if here.before.is_roundabout else 0
            return Move(Maneuver.ROUNDABOUT, junctions[entry], here, passed + 1)
        if here.before.is_roundabout:
            passed += len(exits)
        elif exits:
            passed += sum(_lies_ahead(branch, here) for branch in exits)
    return Move(Maneuver.ROUNDABOUT, junctions[entry], junctions[-1])


def _lies_ahead(branch: SideRoad, entry: Junction) -> bool:
    """Whether an exit at the very junction of entry is passed now, and not after a full circle."""
    behind = next((b.angle for b in entry.branches if b.street.is_roundabout), entry.angle)
    return (branch.angle - entry.angle) * (entry.angle - behind) > 0


def _maneuver(here: Junction) -> Maneuver | None:
    before, after, size = here.before, here.after, abs(here.angle)
    is_other_road = before.label and after.label and not before.same_road(after)
    if here.turns_back or (here.rounds_tip and not is_other_road):
        return Maneuver.UTURN
    # Nobody on a street takes a driveway for the way on.
    least = min(before.grade, after.grade, Grade.LOCAL)
    roads = [branch for branch in here.branches if branch.street.grade >= least]
    choices = [branch for branch in roads if branch.is_open]
    if _is_motorway(after) and not _is_motorway(before) and roads and not choices:
        return Maneuver.MERGE
    if not choices:
        is_corner = roads and size > SLIGHT_DEGREES and not before.same_road(after)
        return turn_by(here.angle) if is_corner else None
    rivals = [branch for branch in choices if _could_mislead(here, branch)]
    if size > SLIGHT_DEGREES:
        return turn_by(here.angle) if rivals or not _goes_on(before, after) else None
    if not rivals:
        return None
    rival = min(rivals, key=lambda branch: abs(branch.angle - here.angle))
    left = here.angle > rival.angle
    if after.is_slip and _is_motorway(before) and not rival.street.is_slip:
        return Maneuver.EXIT_LEFT if left else Maneuver.EXIT_RIGHT
    if after.is_slip and after.grade == Grade.MOTORWAY and not before.is_slip:
        return Maneuver.RAMP_LEFT if left else Maneuver.RAMP_RIGHT
    if abs(rival.angle) > SLIGHT_DEGREES:
        return turn_by(here.angle)
    if min(b.angle for b in rivals) < here.angle < max(b.angle for b in rivals):
        return Maneuver.STRAIGHT
    if size > STRAIGHT_DEGREES and abs(rival.angle) < size / 2 and left == (here.angle > 0):
        return turn_by(here.angle)
    return Maneuver.KEEP_LEFT if left else Maneuver.KEEP_RIGHT


def _could_mislead(here: Junction, branch: SideRoad) -> bool:
    """Whether a driver who is told nothing might take this branch."""
    before, ours, theirs = here.before, here.after, branch.street
    size, their_size = abs(here.angle), abs(branch.angle)
    stays = before.same_road(ours) and not before.same_road(theirs)
    is_lesser = _rank(theirs) < min(_rank(ours), _rank(before))
    if is_lesser and size <= (_BEND_DEGREES if stays else STRAIGHT_DEGREES):
        return False
    if stays and _rank(theirs) <= _rank(ours) and size <= SLIGHT_DEGREES:
        return their_size < size - 10
    if size <= STRAIGHT_DEGREES and their_size > max(2 * size, STRAIGHT_DEGREES):
        # Straight on is plain, unless the greater road is the one that bends away.
        return their_size <= SLIGHT_DEGREES and _rank(ours) < min(_rank(theirs), _rank(before))
    return their_size < size + _FORK_DEGREES


def _goes_on(before: Street, after: Street) -> bool:
    return before.same_road(after) or not (before.label or after.label)


def _rank(street: Street) -> float:
    """A slip road comes just after the ordinary roads of its class."""
    return min(street.grade, Grade.MAIN) - 0.5 if street.is_slip else street.grade


def _is_motorway(street: Street) -> bool:
    return street.grade == Grade.MOTORWAY and not street.is_slip
