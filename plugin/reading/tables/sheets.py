"""Finding the turns or the trips among the sheets of a workbook, or the tables of a database."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ....algorithms.errors import InputError
from ...compat import plain
from ...formats.table import TITLE_ROWS, find_header
from ...formats.trip_matrix import find_matrix, rows_with_names
from ...i18n import tr
from ...log import Log, Message, some
from ..layers.source import LINES, Source

_SHEET_DRIVERS = ("XLSX", "XLS", "ODS")
_DRIVERS = (*_SHEET_DRIVERS, "GPKG", "SQLite", "OpenFileGDB")
_NO_GEOMETRY = QgsWkbTypes.GeometryType.NullGeometry
_OF_LINKS = ("from_node", "to_node", "cost", "type", "wkt")


def sheet_of_turns(source: Source, known_columns: Sequence[str], log: Log) -> Source:
    """The sheet or table of the source's file that holds the turns. Given a file and no sheet, QGIS
    opens the first, which may be a cover or a list of links."""
    file = source.file
    if file is None or file.driver not in _DRIVERS or file.member is not None:
        return source
    is_chosen = _is_chosen(source)
    is_drawn = QgsWkbTypes.geometryType(source.features.wkbType()) == LINES
    fits = is_drawn or _has_turns(source, known_columns)
    if fits and (is_chosen or file.driver not in _SHEET_DRIVERS):
        return source
    sheets = _sheets(source)
    if len(sheets) < 2:
        return source
    likely = [name for name, sheet in sheets.items() if _has_turns(sheet, known_columns)]
    names = {"file": file.path.name, "sheets": some([f"“{name}”" for name in likely or sheets])}
    if fits:
        if len(likely) > 1:
            text = tr("{file} has turns on several sheets ({sheets}), and only the first is read.")
            log.warn(text.format(**names))
        return source
    if len(likely) == 1 and not is_chosen:
        log.info(
            tr("The turns of {file} are read from its sheet or table {sheets}.").format(**names)
        )
        return sheets[likely[0]]
    if likely:
        text = tr(
            "{layer} is in no known layout of turn tables, but these sheets or tables of {file} "
            "are: {sheets}. Add one of them as a layer, and choose that."
        )
        raise InputError(text.format(layer=source.name, **names))
    if not is_chosen:
        text = Message(
            tr(
                "No sheet or table of {file} ({sheets}) is in a known layout of turn tables. Call "
                "the two link columns from_link and to_link, or add the right one as a layer and "
                "choose its columns under the advanced parameters (TURN_FROM_FIELD and "
                "TURN_TO_FIELD)."
            ),
            tr("{file} holds no turn table that can be read. Choose its columns in the set-up."),
        )
        raise InputError(text.format(**names))
    return source


def sheet_of_trips(source: Source, known_columns: Sequence[str], log: Log) -> Source:
    """The sheet or table of the source's file that holds the trips. Where none fits it is the
    source itself, and the caller says which column is missing."""
    file = source.file
    if file is None or file.driver not in _DRIVERS or file.member is not None or _is_chosen(source):
        return source
    sheets = _sheets(source)
    likely = [name for name, own in sheets.items() if _has_trips(own, known_columns)]
    # A list goes before a matrix, which may be its pivot table, or hold costs.
    likely = [name for name in likely if _header(sheets[name], known_columns)[1] > 1] or likely
    if len(sheets) < 2 or not likely:
        return source
    if len(likely) > 1:
        text = tr(
            "{file} has trips on several sheets or tables ({sheets}). Add one as a layer, and "
            "choose that."
        )
        raise InputError(
            text.format(file=file.path.name, sheets=some([f"“{name}”" for name in likely]))
        )
    text = tr("The trips of {file} are read from its sheet or table “{sheet}”.")
    log.info(text.format(file=file.path.name, sheet=likely[0]))
    return sheets[likely[0]]


def _is_chosen(source: Source) -> bool:
    file = source.file
    return file is not None and (
        file.layer is not None
        or bool(file.subset or source.is_sample or source.selected_only or not file.is_as_stored)
    )


def _sheets(source: Source) -> dict[str, Source]:
    path, sheets = str(source.file and source.file.path), {}
    for part in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path):
        options = QgsVectorLayer.LayerOptions(source.transforms, False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(part.uri(), f"{source.name} — {part.name()}", "ogr", options)
        if layer.isValid():
            sheets[part.name()] = Source.of(layer)
    return sheets


def _has_turns(source: Source, known_columns: Sequence[str]) -> bool:
    """Whether a sheet has the columns of a turn table. A table of links has from_node and to_node
    too, so those do not count."""
    header, count = _header(source, known_columns)
    return count > 1 and count > find_header([header], _OF_LINKS)[1]


def _has_trips(source: Source, known_columns: Sequence[str]) -> bool:
    """Whether a sheet has the columns of a list of trips, or the shape of a matrix."""
    if _header(source, known_columns)[1] > 1:
        return True
    if QgsWkbTypes.geometryType(source.features.wkbType()) != _NO_GEOMETRY:
        return False
    return bool(find_matrix(rows_with_names(source.field_names, _top(source)), known_columns))


def _top(source: Source) -> list[list[Any]]:
    """The first rows that are not blank."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(TITLE_ROWS)
    rows = ([plain(cell) for cell in feature.attributes()] for feature in source.read(request))
    return [row for row in rows if any(cell is not None for cell in row)]


def _header(source: Source, known_columns: Sequence[str]) -> tuple[Sequence[Any], int]:
    """The row that is most likely the header, and how many known names it has."""
    top: list[Sequence[Any]] = [source.field_names, *_top(source)]
    header, count = find_header(top, known_columns)
    return top[header], count
