"""The service area of each of some points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.service_area import Area, service_area
from ..reading.points import Point
from ..reading.routing import Routing


@dataclass(frozen=True)
class AreaSettings:
    max_cost: float = 600.0
    towards: bool = False


def service_areas(
    routing: Routing, points: Sequence[Point], settings: AreaSettings, progress: Progress = SILENT
) -> Iterator[tuple[Point, Area]]:
    """A point that did not snap has none."""
    line_graph, rest = routing.router.line_graph(progress.part(0, 0.03)), progress.part(0.03, 1)
    for done, point in enumerate(points):
        part = rest.part(done / len(points), (done + 1) / len(points))
        part.report(0)
        if point.stop:
            area = service_area(line_graph, point.stop, settings.max_cost, settings.towards, part)
            yield point, area
