"""A small table that the panel makes, as a GeoPackage of its own."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsVectorFileWriter

from ....algorithms.errors import InputError
from ...i18n import tr
from ...reading.layers.drives import cause_of
from ...reading.notes.store import store_in_file
from ..layers.destination import Schema
from .staging import staged


def write_geopackage(path: Path, table: str, schema: Schema, features: list[QgsFeature]) -> None:
    """Write the file whole or not at all, and never in place of another."""
    from .readback import check_whole

    if os.path.exists(path):
        text = tr("{file} exists already. Choose a new name, so that nothing in it is lost.")
        raise InputError(text.format(file=path.name))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", table
    try:
        with staged(path) as draft:
            context = QgsCoordinateTransformContext()
            writer = QgsVectorFileWriter.create(
                str(draft), schema.fields, schema.wkb_type, schema.crs, context, options
            )
            is_written = not writer.hasError() and writer.addFeatures(features)
            cause = writer.errorMessage()
            del writer  # closes the file
            if not is_written:
                raise OSError(cause)
            if notes := schema.notes_in(path):
                store_in_file(draft, table, notes)
            check_whole(draft, table, len(features))
    except OSError as error:
        text = tr("Could not write {file}: {cause}. Choose a folder in which you may write.")
        raise InputError(text.format(file=path.name, cause=cause_of(error))) from None
