"""A scenario as it is stored. Every later release must go on reading version 1.

It is a table of changes in a GeoPackage, as any tool takes it, with this note:

    {"scenario": {"version": 1, "stops": [[499480.0, 6070900.0], null], "departure": null}}

The stops are in the table's CRS. What is not saved yet goes into the project, as that note with
the rows and their CRS beside it. docs/reference/scenarios.md has both.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ...compat import make_fields, plain
from ...formats.changes import ChangeKind
from ...formats.values.flags import read_flag
from ...i18n import tr
from ...reading.layers.address import address_of
from ...reading.layers.crs import crs_text
from ...reading.layers.geometry import as_geometry
from ...reading.layers.source import LINES, Source
from ...reading.layers.wkb import plain_parts
from ...reading.notes.store import read_note, read_notes, store_in_file
from ...writing.files.new_geopackage import write_geopackage
from ...writing.files.staging import writing
from ...writing.layers.destination import MemoryLayer, Schema
from ..canvas.places import Place, xy_in
from .contents import Contents, DrawnChange

VERSION = 1
_KEY, _TABLE = "scenario", "changes"
_FIELDS = {
    "change": str,
    "value": float,
    "name": str,
    "direction": str,
    "active": int,
    "cost": float,
}
_MULTILINE = QgsWkbTypes.Type.MultiLineString


def scenario_layers(layers: Iterable[QgsMapLayer]) -> list[QgsVectorLayer]:
    """Those of the layers that are scenarios, by name. One whose note is damaged counts, so that
    opening it tells."""

    def is_scenario(layer: QgsMapLayer) -> bool:
        if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
            return False
        if layer.geometryType() != LINES or "change" not in layer.fields().names():
            return False
        try:
            return address_of(layer) is not None and _KEY in read_notes(layer, _KEY)
        except InputError:
            return True

    return sorted(filter(is_scenario, layers), key=lambda layer: layer.name().casefold())


def read_scenario(layer: QgsVectorLayer) -> Contents:
    noted = read_note(layer, _KEY, lambda note: _parsed_note(note, layer.crs()), VERSION)
    return (noted or Contents())._replace(changes=tuple(_rows(layer).values()))


def write_scenario(
    path: Path, contents: Contents, crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    """Write a new GeoPackage, and return its layer, which is called after the file."""
    fields = make_fields(**_FIELDS)
    features = [_feature(each, fields, crs) for each in contents.changes]
    schema = Schema(fields, _MULTILINE, crs, notes={_KEY: _note(contents, crs)})
    write_geopackage(path, _TABLE, schema, features)
    return QgsVectorLayer(f"{path}|layername={_TABLE}", path.stem, "ogr")


def update_scenario(layer: QgsVectorLayer, contents: Contents) -> None:
    """Make a scenario's layer hold these contents. A change that is still on its line keeps its
    row, and so what the user has in further fields."""
    address = address_of(layer)
    if layer.isEditable():
        text = tr("{layer} is being edited. Save or discard those edits, and save again.")
        raise InputError(text.format(layer=layer.name()))
    rows = _rows(layer)
    with writing(layer.name()):
        if address is None or not layer.startEditing():
            raise OSError(tr("it is gone, read-only or in use"))
        for each in contents.changes:
            _put(each, layer, rows)
        layer.deleteFeatures(list(rows))
        if not layer.commitChanges():
            cause = " ".join(" ".join(layer.commitErrors()).split())
            layer.rollBack()
            raise OSError(cause)
        notes = {**read_notes(layer), _KEY: _note(contents, layer.crs())}
        store_in_file(address.path, address.table, notes)


def temporary_layer(
    name: str, changes: Sequence[DrawnChange], crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    memory = MemoryLayer(name)
    rows = memory(Schema(make_fields(**_FIELDS), _MULTILINE, crs))
    for each in changes:
        rows.add(list(_cells(each).values()), _geometry(each, crs))
    return memory.layer


def as_json(contents: Contents, crs: QgsCoordinateReferenceSystem) -> dict[str, Any]:
    rows = [{**_cells(each), "wkt": _geometry(each, crs).asWkt()} for each in contents.changes]
    return {**_note(contents, crs), "crs": crs_text(crs), "changes": rows}


def from_json(stored: dict[str, Any], name: str) -> Contents:
    """Raises one of BAD_DATA, or an InputError that names the scenario as `name`."""
    crs = QgsCoordinateReferenceSystem.fromWkt(stored["crs"])
    changes = (
        _drawn(
            name, number, {**dict.fromkeys(_FIELDS), **row}, QgsGeometry.fromWkt(row["wkt"]), crs
        )
        for number, row in enumerate(stored["changes"], 1)
    )
    return _parsed_note(stored, crs)._replace(changes=tuple(changes))


def _note(contents: Contents, crs: QgsCoordinateReferenceSystem) -> dict[str, Any]:
    stops = [place and list(xy_in(place, crs)) for place in contents.stops]
    if not all(math.isfinite(sum(xy)) for xy in stops if xy):
        stops = [None, None]
    departure = contents.departure and contents.departure.isoformat(timespec="minutes")
    return {"version": VERSION, "stops": stops, "departure": departure}


def _parsed_note(note: dict[str, Any], crs: QgsCoordinateReferenceSystem) -> Contents:
    start, *vias, end = (xy and Place((float(xy[0]), float(xy[1])), crs) for xy in note["stops"])
    departure = datetime.fromisoformat(note["departure"]) if note["departure"] else None
    return Contents((), (start or None, *filter(None, vias), end or None), departure)


def _rows(layer: QgsVectorLayer) -> dict[int, DrawnChange]:
    """The layer's changes by feature id, those that are switched off too."""
    source = Source.of(layer)
    fields, rows = {name: source.find(name) for name in _FIELDS}, {}
    for feature in source.read():
        cells = {name: plain(feature[own]) if own else None for name, own in fields.items()}
        rows[feature.id()] = _drawn(
            source.name, feature.id(), cells, feature.geometry(), source.crs
        )
    return rows


def _drawn(
    layer: str,
    fid: int,
    cells: dict[str, Any],
    geometry: QgsGeometry,
    crs: QgsCoordinateReferenceSystem,
) -> DrawnChange:
    from ...reading.network.changes.layers import parsed_change

    if geometry.isEmpty() or geometry.type() != LINES:
        text = tr("Feature {id} of {layer} has no line. Draw one, or delete the feature.")
        raise InputError(text.format(id=fid, layer=layer))
    parts = tuple(wkb for _, wkb in plain_parts(geometry.asWkb().data(), layer))
    change = replace(parsed_change(layer, fid, cells, parts), layer="", feature=None)
    return DrawnChange(change, crs, bool(read_flag(cells["active"], empty=True)))


def _put(drawn: DrawnChange, layer: QgsVectorLayer, rows: dict[int, DrawnChange]) -> None:
    """Write a change into the one of the `rows` that has its line, and take that from them; or
    else add it."""
    fields, crs = layer.fields(), layer.crs()
    own = DrawnChange(drawn.in_crs(crs), crs)
    fid = next((fid for fid, row in rows.items() if _is_on_same_lines(own, row)), None)
    feature = _feature(drawn, fields, crs)
    if fid is None:
        layer.addFeature(feature)
    else:
        del rows[fid]
        layer.changeAttributeValues(
            fid, {i: feature[i] for i in map(fields.lookupField, _FIELDS) if i >= 0}
        )


def _is_on_same_lines(one: DrawnChange, other: DrawnChange) -> bool:
    if one.change.kind != other.change.kind or [*map(len, one.lines)] != [*map(len, other.lines)]:
        return False
    return np.allclose(np.concatenate(one.lines), np.concatenate(other.lines), 1e-12, 0)


def _feature(
    drawn: DrawnChange, fields: QgsFields, crs: QgsCoordinateReferenceSystem
) -> QgsFeature:
    feature = QgsFeature(fields)
    for name, cell in _cells(drawn).items():
        if (index := fields.lookupField(name)) >= 0:
            feature.setAttribute(index, cell)
    feature.setGeometry(_geometry(drawn, crs))
    return feature


def _cells(drawn: DrawnChange) -> dict[str, Any]:
    change = drawn.change
    direction = change.direction if change.kind == ChangeKind.ADD else None
    cells = change.kind.value, change.value, change.name or None, direction
    return dict(zip(_FIELDS, (*cells, int(drawn.is_active), change.cost)))


def _geometry(drawn: DrawnChange, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
    return QgsGeometry.collectGeometry([as_geometry(part) for part in drawn.in_crs(crs).parts])
