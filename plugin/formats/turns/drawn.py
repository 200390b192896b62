"""Turns drawn as rough lines, with no ids."""

from __future__ import annotations

import math

from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsCsException

from ....algorithms.errors import InputError
from ...i18n import tr
from ..table import Line
from .effects import own_effects
from .layout import Reading, TurnInput

COLUMNS = ("wkt",)

_MANY_ROWS = 1000


def read(source: TurnInput) -> Reading | None:
    table, roads = source.table, source.roads
    if table.geometries is None:
        return None
    if (table.name, len(table.rows)) == (roads.name, len(roads.fids)) and len(table.rows) > 2:
        raise InputError(
            tr(
                "{table} is the network itself. As the turn table, choose a table of turns or a "
                "layer of drawn turns, or leave it empty."
            ).format(table=table.name)
        )
    reading = Reading(tr("drawn turns"))
    for row, effect, line in zip(table.numbers, own_effects(source), drawn_lines(source)):
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        elif not line:
            reading.unreadable[row] = tr("it is not one unbroken line")
        else:
            reading.rules.append(effect.rule(row, drawn=line))
    # Matching is slow, so a large layer that holds something else is found out from a sample.
    if len(reading.rules) > _MANY_ROWS and len(source.trial(reading)) < 30:
        raise InputError(
            tr(
                "{table} has no columns of link ids, and hardly any of its lines follow the roads "
                "of {layer} through a junction. Check that it is the layer of turns, and its CRS."
            ).format(table=table.name, layer=roads.name)
        )
    return reading


def drawn_lines(source: TurnInput) -> list[tuple[tuple[float, float], ...]]:
    """Each row's line in the network's coordinates; empty where it has none, or has a gap."""
    table, crs = source.table, source.roads.crs
    lines = [_joined(parts) for parts in table.geometries or ()]
    if table.crs is not None and table.crs.isValid() and crs.isValid() and table.crs != crs:
        context = table.transform_context or QgsCoordinateTransformContext()
        transform = QgsCoordinateTransform(table.crs, crs, context)
        lines = [_transformed(line, transform) for line in lines]
    return [tuple(line) for line in lines]


def _joined(parts: list[Line]) -> Line:
    parts = [part for part in parts if part]
    for before, after in zip(parts, parts[1:]):
        (x, y), (next_x, next_y) = before[-1], after[0]
        # GeoJSON cuts a line into parts at the antimeridian.
        if y != next_y or (x != next_x and {x, next_x} != {180, -180}):
            return []
    return [point for part in parts for point in part]


def _transformed(line: Line, transform: QgsCoordinateTransform) -> Line:
    try:
        return [(point.x(), point.y()) for point in (transform.transform(*xy) for xy in line)]
    except QgsCsException:
        return [(math.nan, math.nan)]
