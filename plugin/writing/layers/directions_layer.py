"""Directions as a layer: a point for each step, where its maneuver is made."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...compat import make_fields
from ..styles import Style
from ..text.describer import Direction
from .destination import POINT, Rows, Schema


def directions_schema(crs: QgsCoordinateReferenceSystem) -> Schema:
    fields = make_fields(
        trip=int, rank=int, step=int, maneuver=str, name=str, text=str, length_m=float, time_s=float
    )
    return Schema(fields, POINT, crs, Style.DIRECTIONS)


def write_directions(rows: Rows, trip: int, rank: int, steps: Sequence[Direction]) -> None:
    for number, step in enumerate(steps, 1):
        rows.add(
            [trip, rank, number, step.maneuver, step.name, step.text, step.length_m, step.time_s],
            QgsGeometry.fromPointXY(QgsPointXY(*step.xy[0].tolist())),
        )
