"""A vendor's street layer and its two tables of manoeuvres, as columns."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ...formats.importers.fields import Fields
from ...formats.table import Table
from ...i18n import tr
from ...log import Log
from ..layers.features import Features, read_features
from ..layers.plain_file import read_links
from ..layers.source import Source


def read_streets(
    source: Source, wanted: Sequence[str], log: Log, progress: Progress
) -> tuple[Fields, Lines, QgsCoordinateReferenceSystem]:
    names = _present(source.name, source.field_names, wanted)
    features, _ = read_links(source, list(names.values()), False, progress)
    if not source.crs.isValid():
        log.warn(
            tr(
                "{layer} has no CRS, and neither will the result. Assign one before routing."
            ).format(layer=source.name)
        )
    return _fields(source.name, names, features), features.lines, source.crs


def read_table(source: Source, wanted: Sequence[str], progress: Progress) -> Fields:
    names = _present(source.name, source.field_names, wanted)
    features = read_features(source, list(names.values()), False, progress)
    return _fields(source.name, names, features)


def _present(title: str, own: Sequence[str], wanted: Sequence[str]) -> dict[str, str]:
    """How the layer spells each of the wanted fields that it has."""
    header = Table(title, tuple(own), ())
    return {name: own[column] for name in wanted if (column := header.find(name)) is not None}


def _fields(title: str, names: dict[str, str], features: Features) -> Fields:
    columns = {name: features.columns[own] for name, own in names.items()}
    return Fields(title, len(features.fids), columns.get)
