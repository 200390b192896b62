"""A turn table in our own layout, with the rules that the network has."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsVectorFileWriter

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ...compat import make_fields
from ...i18n import tr
from ...reading.layers.drives import cause_of
from ...reading.layers.geometry import as_geometry
from ...reading.layers.wkb import line_wkb
from ...writing.files.readback import check_whole
from ...writing.files.staging import staged
from ...writing.layers.destination import LINE
from ...writing.layers.id_fields import IdField
from .rows import TableColumns, rows_for
from .rulebook import Rulebook

TABLE = "turns"
_FEW_RULES = 100
"""The most rules that are given by lines, which outlast feature ids but take far longer to match at
every edit."""


def write_table(book: Rulebook, path: Path, progress: Progress = SILENT) -> None:
    """Write the rules as a new GeoPackage, in which each row has its line."""
    if os.path.exists(path):
        text = tr("{file} exists already. Choose a new name, so that nothing in it is lost.")
        raise InputError(text.format(file=path.name))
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

    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", TABLE
    try:
        with staged(path) as draft:
            context = QgsCoordinateTransformContext()
            writer = QgsVectorFileWriter.create(
                str(draft), fields, LINE, book.roads.crs, context, options
            )
            is_written = not writer.hasError() and writer.addFeatures(features)
            cause = writer.errorMessage()
            del writer  # closes the file
            if not is_written:
                raise OSError(cause)
            check_whole(draft, TABLE, len(features))
    except OSError as error:
        text = tr("Could not write {file}: {cause}. Choose a folder in which you may write.")
        raise InputError(text.format(file=path.name, cause=cause_of(error))) from None
