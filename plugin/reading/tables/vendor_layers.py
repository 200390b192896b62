"""A vendor's street layer and its two tables of manoeuvres, as columns.

They are read as a network is, and not by `read_table`: a program wrote them, so there is no header
to search for, and they have millions of rows and dozens of fields, of which a few are needed.
"""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ...formats.importers.fields import Fields
from ...i18n import tr
from ...log import Log
from ..layers.plain_file import read_links
from ..layers.source import Source


def read_fields(source: Source, wanted: Sequence[str], progress: Progress) -> tuple[Fields, Lines]:
    """Those of the wanted fields that the layer has, and its lines if it has any."""
    names = {name: own for name in wanted if (own := source.find(name))}
    features, _ = read_links(source, list(names.values()), False, progress)
    columns = {name: features.columns[own] for name, own in names.items()}
    return Fields(source.name, len(features.fids), columns.get), features.lines


def read_streets(
    source: Source, wanted: Sequence[str], log: Log, progress: Progress
) -> tuple[Fields, Lines, QgsCoordinateReferenceSystem]:
    """The street layer's fields, lines and CRS, with a warning if it has no CRS."""
    if not source.crs.isValid():
        text = tr("{layer} has no CRS, and neither will the result. Assign one before routing.")
        log.warn(text.format(layer=source.name))
    return (*read_fields(source, wanted, progress), source.crs)
