"""The exit that a route takes from a roundabout, counted as it is seen from the ring."""

from __future__ import annotations

from collections.abc import Sequence

from .junctions import Junction, SideRoad


def meets_roundabout(here: Junction) -> bool:
    """Also where the way in and the first exit share a junction, and no part of it is driven. To
    a walker, who may go either way round, that is a plain corner."""
    if here.before.is_roundabout or here.after.is_roundabout:
        return True
    return sum(branch.leads_away for branch in _ring(here)) == 1


def way_round(entry: Junction) -> int:
    """1 for left and -1 for right where the ring may be passed either way, as on foot; else 0."""
    other = next((branch for branch in _ring(entry) if branch.is_open), None)
    if other is None or entry.before.is_roundabout or not entry.after.is_roundabout:
        return 0
    return 1 if entry.angle > other.angle else -1


def exit_number(passed: Sequence[Junction]) -> int:
    """From 1, given the junctions from the entry to the exit. Every road that leads away from the
    ring counts, whoever may use it, but none that leads into the island."""
    last = passed[-1]
    if not last.before.is_roundabout:
        return 1
    outside = _outside(passed)

    def exits(here: Junction) -> list[float]:
        arms = (b for b in here.branches if not b.street.is_roundabout)
        return [outside * b.angle for b in arms if b.leads_away]

    # Angles now grow outwards, and of the exits at one junction the outermost comes first.
    count = sum(angle > outside * last.angle for angle in exits(last))
    for here in passed[:-1]:
        count += sum(angle > outside * here.angle for angle in exits(here))
    return count + 1


def _outside(passed: Sequence[Junction]) -> int:
    """1 if the island is on the route's right, and -1 if it is on its left. Three things tell: the
    side that the route comes from, the side that it leaves to, and the way that the ring bends."""
    entry, last = passed[0], passed[-1]
    onward = [branch.angle for branch in _ring(last)[:1]]
    bend = sum(here.angle for here in passed[:-1] if here.before.is_roundabout) + sum(onward)
    votes = [-bend, *(last.angle - angle for angle in onward)]
    if not entry.before.is_roundabout:
        votes += [entry.angle - branch.angle for branch in _ring(entry)[:1]]
    lead = sum((vote > 0) - (vote < 0) for vote in votes)
    return 1 if (lead or -bend) > 0 else -1


def _ring(here: Junction) -> list[SideRoad]:
    return [branch for branch in here.branches if branch.street.is_roundabout]
