"""GPX files, whose tracks have their times only in the table of track points."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsVectorLayer

from ...compat import plain
from ..layers.source import Source

TRACK_FIELD, TIME_FIELD = "track_fid", "time"


class Tracks(NamedTuple):
    points: Source
    ids: dict[int, Any]
    """The id of each track that is wanted, by its number in the file."""


def is_gpx(source: Source) -> bool:
    return source.file is not None and source.file.driver == "GPX"


def tracks_behind(source: Source, id_field: str | None) -> Tracks | None:
    """The points of the tracks that a GPX layer shows; None for any other layer. A file's bare
    name opens its waypoints, but stands for its tracks if it has any."""
    if source.layer is not None and source.layer.providerType() == "gpx":
        path, _, kind = source.layer.source().rpartition("?")
        if kind != "type=track":
            return None
        # This provider numbers routes and tracks together.
        whole = Source.of(QgsVectorLayer(source.layer.source(), source.name, "gpx"))
        numbers = {feature.id(): number for number, feature in enumerate(whole.read())}
    elif source.file and is_gpx(source) and source.file.layer in (None, "tracks", 2):
        path, numbers = source.file.uri.partition("|")[0], {}
        if "number" not in source.field_names:
            source = _table(path, "tracks", source.name)
            id_field = id_field and source.find(id_field)
    else:
        return None
    ids = {
        numbers.get(own.id(), own.id()): plain(own[id_field]) if id_field else own.id()
        for own in source.read()
    }
    return Tracks(_table(path, "track_points", source.name), ids) if ids else None


def _table(path: str, table: str, name: str) -> Source:
    return Source.of(QgsVectorLayer(f"{path}|layername={table}", name, "ogr"))
