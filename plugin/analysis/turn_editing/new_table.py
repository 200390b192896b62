"""A turn table in our own layout, with the rules that the network has."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeature

from ....algorithms.progress import SILENT, Progress
from ...compat import make_fields
from ...reading.layers.geometry import as_geometry
from ...reading.layers.wkb import line_wkb
from ...writing.files.new_geopackage import write_geopackage
from ...writing.layers.destination import LINE, Schema
from ...writing.layers.id_fields import IdField
from .rows import TableColumns, rows_for
from .rulebook import Rulebook

TABLE = "turns"
_FEW_RULES = 100
"""The most rules that are given by lines, which outlast feature ids but take far longer to match at
every edit."""


def write_table(book: Rulebook, path: Path, progress: Progress = SILENT) -> None:
    """Write the rules as a new GeoPackage, in which each row has its line."""
    link_id = IdField.of_links(book.roads).kind
    kinds = {
        "from_link": link_id, "via_links": str, "to_link": link_id, "via_node": str,
        "from_end": str, "type": str, "cost": float, "when": str,
    }  # fmt: skip
    fields, features = make_fields(**kinds), []
    rules = [*book.rules, *book.timed]
    was_drawn = book.table is not None and book.table.geometries is not None
    by_lines = book.roads.link_id_field is None and (was_drawn or len(rules) <= _FEW_RULES)
    for row in rows_for(book.roads, rules, TableColumns(kinds, True, by_lines), progress):
        progress.check()
        cells = {**row.cells, "when": book.hours(row.source) or None}
        feature = QgsFeature(fields)
        feature.setAttributes([None if cells[n] is None else kinds[n](cells[n]) for n in kinds])
        feature.setGeometry(as_geometry(line_wkb(row.xy)))
        features.append(feature)
    write_geopackage(path, TABLE, Schema(fields, LINE, book.roads.crs), features)
