"""The user's points, in the network's CRS."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.errors import InputError
from ....algorithms.network.stops import Stop
from ....algorithms.progress import Progress
from ...compat import plain
from ...formats.limits import MOST_POINTS, at_most
from ...formats.values.breaks import COST_UNITS, LARGE_UNITS, is_tiny
from ...formats.values.column import Column
from ...formats.values.numbers import mixed_units, read_numbers, units_in
from ...i18n import tr
from ...log import Log
from ..layers.crs import mover
from ..layers.source import Source


@dataclass(frozen=True)
class Point:
    """One of the user's points. After snapping it has either a stop on the network or a fault."""

    id: Any
    xy: tuple[float, float] | None
    """Its coordinates in the network's CRS."""
    stop: Stop | None = None
    fault: str = ""


class Trip(NamedTuple):
    """A start and an end, with the number of those who travel between them."""

    number: int
    start: Point
    end: Point
    demand: float = 1.0


def layer_points(
    source: Source, field: str | None, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> list[Point]:
    """A layer's points in the given CRS, in the order of their feature ids. A point's id is its
    value in `field`, or else its feature id."""
    at_most(MOST_POINTS, source.features.featureCount(), tr("points"), source.name)
    move, points = mover(source.crs, crs, source.transforms), dict[int, Point]()
    for feature in source.read():
        progress.check()
        if len(points) == MOST_POINTS:  # not every layer knows its size
            at_most(MOST_POINTS, MOST_POINTS + 1, tr("points"), source.name)
        point = Point(plain(feature[field]) if field else feature.id(), None)
        geometry = feature.geometry()
        if geometry.isEmpty():
            point = replace(point, fault=tr("has no geometry"))
        elif geometry.constGet().nCoordinates() > 1:
            point = replace(point, fault=tr("has several points in one feature"))
        elif not move(geometry):
            point = replace(point, fault=tr("has no place in the network's CRS"))
        else:
            point = replace(point, xy=(geometry.vertexAt(0).x(), geometry.vertexAt(0).y()))
        points[feature.id()] = point
    # Features that are not saved yet count down from -1.
    return [points[fid] for fid in sorted(points, key=lambda fid: (fid < 0, abs(fid)))]


def ordered_points(
    source: Source,
    field: str | None,
    crs: QgsCoordinateReferenceSystem,
    log: Log,
    progress: Progress,
) -> list[Point]:
    """A layer's points as numbered via points: by rising value of the field, or else in the layer's
    order."""
    points = layer_points(source, field, crs, progress)
    if not points:
        log.warn(tr("{layer} has no via points.").format(layer=source.name))
    elif field:
        column = Column.of(field, [_sortable(point.id) for point in points])
        numbers, texts = read_numbers(column, source.name)
        if column.missing.any() or (not texts and np.isnan(numbers).any()):
            raise InputError(
                tr(
                    "A via point of {layer} has an empty “{field}”. Give every point its place in "
                    "the order."
                ).format(layer=source.name, field=field)
            )
        points = [points[i] for i in np.argsort(column.values if texts else numbers, kind="stable")]
    name = tr("Via point {number}")
    return [replace(point, id=name.format(number=i)) for i, point in enumerate(points, 1)]


def _sortable(value: Any) -> Any:
    for method in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(value, method):
            return getattr(value, method)().isoformat()
    return value


def point_limits(
    source: Source, field: str, usual: float, unit: str, log: Log, progress: Progress
) -> list[float]:
    """Each point's greatest cost from a field, in the order of `layer_points`. A point with an
    empty cell has the `usual` limit. All are in `unit`, though a cell may name another."""
    points = layer_points(source, field, QgsCoordinateReferenceSystem(), progress)
    cells = [p.id if p.id is None or isinstance(p.id, (int, float)) else str(p.id) for p in points]
    column = Column.of(field, cells)
    numbers, unreadable = read_numbers(column, source.name, units=COST_UNITS.get(unit))
    limits = numbers.tolist()
    wrong = [*unreadable, *(f"{limit:g}" for limit in limits if limit < 0 or limit > 1e15)]
    if wrong:
        raise InputError(
            tr(
                "The field “{field}” of {layer} holds “{value}”, which is no greatest cost. Give "
                "each point a number from 0 up, with no unit or one that suits the kind of route."
            ).format(field=field, layer=source.name, value=wrong[0])
        )
    named = units_in(column)
    if "" in named and len(named) > 1:
        raise mixed_units(field, source.name, named)
    most = max((limit for limit in limits if not math.isnan(limit)), default=0.0)
    if is_tiny(most, unit) and not any(named):
        text = tr(
            "The limits in “{field}” of {layer} are read as at most {most:g} {unit}. If you mean "
            "{most:g} {large}, use a text field with that unit in each cell."
        )
        large = LARGE_UNITS[unit]
        log.warn(text.format(field=field, layer=source.name, most=most, unit=unit, large=large))
    if empty := sum(map(math.isnan, limits)):
        text = tr("Points of {layer} with an empty “{field}”: {count:,}. Their limit is {usual:g}.")
        log.warn(text.format(layer=source.name, field=field, count=empty, usual=usual))
    return [usual if math.isnan(limit) else limit for limit in limits]


def stops_of(points: Sequence[Point]) -> list[Stop]:
    """The stops of the points that snapped."""
    return [point.stop for point in points if point.stop]
