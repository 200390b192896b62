"""Where on a route its number and its arrows go, in fractions of its length."""

from __future__ import annotations

from qgis.core import QgsGeometry

_ARROWS = 4


def badge_places(lines: list[QgsGeometry]) -> list[float]:
    """For each line, the fraction of its length at which it is furthest from the others."""
    badges: list[QgsGeometry] = []
    places = []
    for own in lines:
        others = [other for other in lines if other is not own and not other.isEmpty()]
        spots = {step / 40: own.interpolate(own.length() * step / 40) for step in range(6, 35)}
        # Keeping away from other badges matters only where a line is nowhere alone.
        clearance = {
            place: (_nearest(spot, others) + _nearest(spot, badges) / 100) * _straight(own, place)
            for place, spot in spots.items()
            if not spot.isEmpty()
        }
        places.append(max(clearance, key=lambda at: (clearance[at], -abs(at - 0.5)), default=0.5))
        badges += [spots[places[-1]]] if clearance else []
    return places


def arrow_places(line: QgsGeometry, badge_at: float | None = None) -> list[float]:
    """The places of a route's arrows: evenly spread, each moved to the nearest straight road, and
    clear of the badge."""
    places = []
    for number in range(_ARROWS if line.length() > 0 else 0):
        near = [(number + 0.5) / _ARROWS + step / 100 for step in sorted(range(-8, 9), key=abs)]
        places.append(
            max(
                near,
                key=lambda place: round(_straight(line, place) + _straight(line, place, 1 / 16), 1),
            )
        )
    return [place for place in places if badge_at is None or abs(place - badge_at) > 0.05]


def _straight(line: QgsGeometry, place: float, reach: float = 1 / 40) -> float:
    """How straight the line is at a place: 1 on a straight road, and much less at a corner or
    roundabout, which a marker would hide."""
    step = line.length() * min(reach, place, 0.999 - place)
    before, after = (
        line.interpolate(max(line.length() * place + side, 0)) for side in (-step, step)
    )
    return round((before.distance(after) / (2 * step)) ** 4, 3) if step else 1.0


def _nearest(spot: QgsGeometry, shapes: list[QgsGeometry]) -> float:
    return min((spot.distance(other) for other in shapes), default=0.0)
