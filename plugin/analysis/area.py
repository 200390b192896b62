"""The service area of each of some points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.catchments import catchments
from ...algorithms.queries.service_area import Area, service_area
from ..reading.network.routing import Routing
from ..reading.stops.points import Point
from .bands import Band, draw_bands


@dataclass(frozen=True)
class AreaSettings:
    max_cost: float = 600.0
    """The limit, unless the points have their own limits."""
    towards: bool = False
    breaks: tuple[float, ...] = ()
    """Where one band ends and the next begins, rising. A point's last band ends at its limit."""
    merge: bool = False
    """Whether each place goes to the nearest point that reaches it."""
    polygons: bool = False
    is_rough: bool = False
    """Whether polygons are quicker and coarser, for the eye to follow."""


class Served(NamedTuple):
    point: Point
    area: Area
    bands: list[Band]


def service_areas(
    routing: Routing,
    points: Sequence[Point],
    settings: AreaSettings,
    progress: Progress = SILENT,
    own_limits: Sequence[float] = (),
) -> Iterator[Served]:
    """The area and the bands of each point. One that did not snap is left out."""
    line_graph, rest = routing.router.line_graph(progress.part(0, 0.03)), progress.part(0.03, 1)
    own_limits = own_limits or [settings.max_cost] * len(points)
    starts = [(point, point.stop, limit) for point, limit in zip(points, own_limits) if point.stop]
    groups = [starts] if settings.merge else [[start] for start in starts]
    searching = 1.0 if not settings.polygons else 0.7 if settings.merge else 0.2
    for group, part in zip(groups, _parts(rest, len(groups))):
        limits = [limit for _, _, limit in group]
        found = (
            service_area(line_graph, stop, limit, settings.towards, step)
            for (_, stop, limit), step in zip(group, _parts(part.part(0, searching), len(group)))
        )
        areas = catchments(found, limits) if settings.merge else list(found)
        bands: list[list[Band]] = [[] for _ in areas]
        if settings.polygons:
            drawing = part.part(searching, 1)
            bands = draw_bands(
                routing.roads, areas, limits, settings.breaks, drawing, settings.is_rough
            )
        yield from map(Served, (point for point, _, _ in group), areas, bands)


def _parts(progress: Progress, count: int) -> Iterator[Progress]:
    for done in range(count):
        progress.report(done / count)
        yield progress.part(done / count, (done + 1) / count)
