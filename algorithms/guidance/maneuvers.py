"""What there is to say at one junction, or at one roundabout. Mostly nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from .junctions import Junction, SideRoad
from .roundabouts import exit_number, meets_roundabout, way_round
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
    BOARD = "board"
    LAND = "land"
    VIA = "via"
    ARRIVE = "arrive"


class Move(NamedTuple):
    """A maneuver, which begins at one junction and is over at the same or a later one."""

    maneuver: Maneuver
    first: Junction
    last: Junction
    exit: int = 0
    """Of a roundabout; 0 if the route ends on it."""
    side: int = 0
    """1 for left round a roundabout and -1 for right, where both are possible."""


def moves(junctions: Sequence[Junction]) -> Iterator[Move]:
    at = 0
    while at < len(junctions):
        here = junctions[at]
        if here.before.is_ferry or here.after.is_ferry:
            yield from (Move(maneuver, here, here) for maneuver in _at_a_ferry(here))
        elif not here.turns_back and meets_roundabout(here):
            move = _roundabout(junctions, at)
            yield move
            at += move.last.piece - here.piece
        elif here.enters_gap and _goes_back(here, junctions[at + 1]):
            at += 1
            yield Move(Maneuver.UTURN, here, junctions[at])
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


def _roundabout(junctions: Sequence[Junction], entry: int) -> Move:
    first = junctions[entry]
    for at in range(entry, len(junctions)):
        if not junctions[at].after.is_roundabout:
            number = exit_number(junctions[entry : at + 1])
            return Move(Maneuver.ROUNDABOUT, first, junctions[at], number, way_round(first))
    return Move(Maneuver.ROUNDABOUT, first, junctions[-1], side=way_round(first))


def _goes_back(into_gap: Junction, out_of_gap: Junction) -> bool:
    """Whether the two turns are better told as a U-turn, as they lead back along the same road."""
    return not (meets_roundabout(out_of_gap) or _are_different(into_gap.before, out_of_gap.after))


def _at_a_ferry(here: Junction) -> Iterator[Maneuver]:
    """The maneuvers where a ferry begins, goes on or ends. Nobody on board has a turn to make."""
    ashore = [branch for branch in here.branches if not branch.street.is_ferry]
    if here.after.is_ferry:
        changes_boat = here.turns_back or (ashore and _are_different(here.before, here.after))
        if changes_boat or not here.before.is_ferry:
            yield Maneuver.BOARD
        return
    yield Maneuver.LAND
    has_choice = any(branch.leads_away for branch in ashore)
    if has_choice and (turn := _maneuver(here._replace(branches=ashore))):
        yield turn


def _maneuver(here: Junction) -> Maneuver | None:
    before, after, size = here.before, here.after, abs(here.angle)
    if here.turns_back or (here.rounds_tip and not _are_different(before, after)):
        return Maneuver.UTURN
    # Nobody on a street takes a driveway for the way on, unless it is that street.
    least = min(before.grade, after.grade, Grade.LOCAL)
    roads = [b for b in here.branches if b.street.grade >= least or _takes_name(here, b)]
    choices = [branch for branch in roads if branch.leads_away]
    if after.is_motorway and not before.is_motorway and roads and not choices:
        return Maneuver.MERGE
    if not choices:
        is_junction = roads or (here.branches and (before.label or after.label))
        is_corner = is_junction and size > SLIGHT_DEGREES and not before.same_road(after)
        return turn_by(here.angle) if is_corner else None
    rivals = [branch for branch in choices if _could_mislead(here, branch)]
    if size > SLIGHT_DEGREES:
        return turn_by(here.angle) if rivals or not _goes_on(before, after) else None
    if not rivals:
        return None
    rival = min(rivals, key=lambda branch: abs(branch.angle - here.angle))
    left = here.angle > rival.angle
    if after.is_slip and before.is_motorway and not rival.street.is_slip:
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


def _takes_name(here: Junction, branch: SideRoad) -> bool:
    """Whether the road that was being driven goes on in the branch, and not along the route."""
    return here.before.same_road(branch.street) and not here.before.same_road(here.after)


def _are_different(one: Street, other: Street) -> bool:
    """Whether both have a name or a number, and none in common."""
    return bool(one.label and other.label) and not one.same_road(other)


def _goes_on(before: Street, after: Street) -> bool:
    return before.same_road(after) or not (before.label or after.label)


def _rank(street: Street) -> float:
    """A slip road comes just after the ordinary roads of its class."""
    return min(street.grade, Grade.MAIN) - 0.5 if street.is_slip else street.grade
