"""A turn table, from a text file or a layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...algorithms.errors import InputError
from ...algorithms.network.ids import key
from ...algorithms.progress import Progress
from ..compat import plain
from ..formats.table import TITLE_ROWS, Line, Table, find_header
from ..formats.text_table import read_text_table
from ..formats.turns.resolve import KNOWN_COLUMNS
from ..log import Log
from .source import Source
from .text_file import text_file, text_file_behind

_LINES = QgsWkbTypes.GeometryType.LineGeometry
_ANY_SHAPES = QgsWkbTypes.GeometryType.UnknownGeometry


@dataclass(frozen=True)
class TableSource:
    """QGIS refuses or misreads many text tables that people really have, so we read those from
    the disk, and open them as a layer only if we must."""

    text_file: Path | None
    open: Callable[[], Source]

    @property
    def name(self) -> str:
        return self.open().name if self.text_file is None else self.text_file.name

    @classmethod
    def of(cls, table: QgsVectorLayer | Path) -> TableSource:
        file = text_file(str(table)) if isinstance(table, Path) else text_file_behind(table)
        return cls(file, lambda: Source.of(table))


def read_turn_table(
    turns: TableSource,
    fields: Sequence[str],
    transforms: QgsCoordinateTransformContext,
    log: Log,
    progress: Progress,
) -> Table:
    """`fields` are the columns that the user chose, if any."""
    chosen = list(filter(None, fields))
    known = [*KNOWN_COLUMNS, *chosen]
    if turns.text_file is None:
        return _below_titles(_read_source(turns.open(), progress), known)
    table = read_text_table(turns.text_file, known, log, progress.quiet())
    if all(table.find(name) is not None for name in chosen):
        return _with_wkt(table, turns.text_file, transforms)
    # Columns that the file does not name, such as field_1, are QGIS's names for them.
    try:
        source = turns.open()
    except InputError:
        return table
    return _below_titles(_read_source(source, progress), known)


def _read_source(source: Source, progress: Progress) -> Table:
    # A GeoJSON file that mixes single and multipart lines is of no one type.
    has_lines = QgsWkbTypes.geometryType(source.features.wkbType()) in (_LINES, _ANY_SHAPES)
    request = QgsFeatureRequest()
    if not has_lines:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows, geometries = [], []
    for feature in source.read(request):
        progress.check()
        cells = [_cell(value) for value in feature.attributes()]
        parts = _parts(feature.geometry()) if has_lines else []
        if parts or any(cell is not None for cell in cells):
            rows.append(cells)
            geometries.append(parts)
    table = Table(source.name, tuple(source.field_names), rows)
    if not has_lines:
        return table
    return replace(
        table, geometries=geometries, crs=source.crs, transform_context=source.transforms
    )


def _cell(value: Any) -> Any:
    value = plain(value)
    if isinstance(value, str):
        return value.strip() or None
    if isinstance(value, list):
        return [_cell(item) for item in value]
    return value if value is None or isinstance(value, (int, float)) else str(value)


def _parts(geometry: QgsGeometry) -> list[Line]:
    if geometry.isNull() or geometry.type() != _LINES:
        return []
    lines = geometry.asMultiPolyline() if geometry.isMultipart() else [geometry.asPolyline()]
    return [[(point.x(), point.y()) for point in line] for line in lines]


def _below_titles(table: Table, known: list[str]) -> Table:
    """GDAL takes a spreadsheet's header for data if it is under a title, or over text only."""
    header, count = find_header([table.columns, *table.rows[:TITLE_ROWS]], known)
    if header == 0 or count < 2 or table.geometries is not None:
        return table
    columns = tuple(key(cell) or "" for cell in table.rows[header - 1])
    return replace(table, columns=columns, rows=table.rows[header:])


def _with_wkt(table: Table, path: Path, transforms: QgsCoordinateTransformContext) -> Table:
    """A CSV holds drawn turns as GDAL writes them: a WKT column, and the CRS in a .prj file."""
    column = table.find("wkt")
    if column is None:
        return table
    geometries = [_parts(QgsGeometry.fromWkt(cell or "")) for cell in table.cells(column)]
    prj = path.with_suffix(".prj")
    wkt = prj.read_text("utf-8", "replace") if prj.is_file() else ""
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    return replace(table, geometries=geometries, crs=crs, transform_context=transforms)
