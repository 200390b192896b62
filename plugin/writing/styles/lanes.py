"""Routes drawn side by side where they share a road, like a metro map, each with its number."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsGeometry, QgsLineSymbol, QgsSymbolLayer
from qgis.PyQt.QtCore import QPointF

from .palette import DISTINCT, PAPER
from .sharing import LaneSection, lane_at, share_roads
from .spots import arrow_places, badge_places
from .symbols import (
    along,
    arrowhead,
    at,
    beside,
    legend_only,
    lettering,
    line,
    off_legend,
    shape,
    stroke,
)

LANES = len(DISTINCT)

WIDTH_MM, _BEST_WIDTH_MM = 1.1, 1.7
_GAP_MM = 0.2
_CASINGS, _STROKES, _ARROWS, _BADGES = 20, 40, 60, 80


@dataclass(frozen=True)
class RouteLook:
    """How one route is drawn."""

    order: int
    """The route's place in the pile, where 0 lies on top."""
    colour: str
    width: float
    badge: str
    badge_at: float
    arrows_at: Sequence[float]
    """The places of the arrows, like `badge_at` in fractions of the route's length."""
    sections: list[LaneSection]


def fitted_looks(lines: list[QgsGeometry], badges: list[str]) -> list[RouteLook]:
    """The looks that suit these very lines, the most important first."""
    looks = []
    for order, (spot, sections) in enumerate(zip(badge_places(lines), share_roads(lines))):
        arrows_at = arrow_places(lines[order], spot if badges[order] else None)
        look = general_look(order, badges[order])
        looks.append(replace(look, badge_at=spot, arrows_at=arrows_at, sections=sections))
    return looks


def general_look(order: int, badge: str) -> RouteLook:
    """A look for any line: it keeps to a lane of its own all the way, to the right and left in
    turn."""
    lane = (order + 1) // 2 * (1 if order % 2 else -1)
    width = WIDTH_MM if order else _BEST_WIDTH_MM
    arrows_at = [place + order / 80 for place in (0.08, 0.2, 0.72, 0.85)]
    return RouteLook(
        order,
        DISTINCT[order],
        width,
        badge,
        0.35 + order / 25,
        arrows_at,
        [LaneSection(0, 1, lane)],
    )


def route_symbol(look: RouteLook) -> QgsLineSymbol:
    parts = []
    for lane in sorted({section.lane for section in look.sections}):
        lines = _parts([section for section in look.sections if section.lane == lane])
        parts += _in_lane(look, lines, _offset(lane))
        parts += [(_ARROWS - look.order, layer) for layer in _arrows(look, lines, lane)]
    # The layers panel draws generated lines far too thin, so the legend gets plain ones.
    parts.append((0, legend_only(stroke(look.colour, look.width))))
    if look.badge:
        badge = at("centralpoint", *map(off_legend, _badge(look, 4.6)))
        moved = beside(_offset(lane_at(look.sections, look.badge_at)), badge)
        parts.append((_BADGES - look.order, along(_spots([look.badge_at]), moved)))
        parts.append((0, legend_only(at("centralpoint", *_badge(look, 3.9)))))
    return line(*parts)


def _badge(look: RouteLook, size: float) -> list[QgsSymbolLayer]:
    disc = shape("circle", look.colour, size + max(len(look.badge) - 2, 0), edge_width=0.3)
    return [disc, lettering(look.badge, look.colour, 0.6 * size)]


def _in_lane(look: RouteLook, lines: str, offset: float) -> list[tuple[int, QgsSymbolLayer]]:
    """The layers that draw `lines`, an expression, so far to the right of the road."""
    # A route that goes round the block crosses itself, and QGIS offsets such a line only as far as
    # the crossing. A union cuts it into pieces that cross nothing.
    strokes = f"combine({lines}, start_point({lines}))" if offset else lines
    casing = stroke(PAPER, look.width + 2 * _GAP_MM + 0.1)
    parts = [
        (_CASINGS, along(strokes, beside(offset, casing))),
        (_STROKES - look.order, along(strokes, beside(offset, stroke(look.colour, look.width)))),
    ]
    if offset:
        ramps = [at(end, _ramp(look, offset), rotate=1) for end in ("firstvertex", "lastvertex")]
        parts.append((_STROKES - look.order, along(lines, *ramps)))
    return parts


def _arrows(look: RouteLook, lines: str, lane: int) -> Iterator[QgsSymbolLayer]:
    """A route's arrows: a few at chosen spots; more, at intervals, once the route is half a metre
    long on the map."""

    def head(condition: str) -> QgsSymbolLayer:
        return off_legend(arrowhead(look.colour, 2.5 + look.width, _offset(lane)), condition)

    zoomed_in = "coalesce(@map_scale < 2 * attribute($currentfeature, 'length_m'), FALSE)"
    spacing = {"interval": 45, "offset_along_line": 16 + 4 * look.order}
    yield along(lines, at("interval", head(zoomed_in), rotate=1, **spacing))
    if places := [place for place in look.arrows_at if lane_at(look.sections, place) == lane]:
        heads = at("centralpoint", head(f"NOT {zoomed_in}"), rotate=1)
        yield along(_spots(places), heads)


def _ramp(look: RouteLook, offset: float) -> QgsSymbolLayer:
    """A bar from the road to the lane, which keeps the route unbroken."""
    bar = shape("line", look.colour, abs(offset), look.colour, look.width)
    bar.setOffset(QPointF(0, offset / 2))
    return off_legend(bar)


def _offset(lane: int) -> float:
    distance = (_BEST_WIDTH_MM - WIDTH_MM) / 2 + abs(lane) * (WIDTH_MM + _GAP_MM)
    return round(math.copysign(distance, lane), 2) if lane else 0.0


def _spots(places: list[float]) -> str:
    return _parts([LaneSection(place - 0.001, place + 0.001, 0) for place in places])


def _parts(sections: list[LaneSection]) -> str:
    """An expression for these parts of the feature's line."""
    if (sections[0].start, sections[0].end) == (0, 1):
        return "$geometry"
    part = "line_substring($geometry, length($geometry) * {:.7f}, length($geometry) * {:.7f})"
    parts = ", ".join(part.format(section.start, section.end) for section in sections)
    return f"collect_geometries({parts})"
