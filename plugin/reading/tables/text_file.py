"""Telling whether a table is a text file that can be read as it lies on the disk."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import parse_qsl

from qgis.core import (
    QgsProviderRegistry,
    QgsVectorLayer,
)

_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")
_USUAL = {
    "type": ("csv",),
    "delimiter": (",", ";", "|", " ", "\t", "\\t"),
    "quote": ('"',),
    "escape": ('"',),
    "skipLines": ("0",),
    "skipEmptyFields": ("no", "false"),
    "decimalPoint": (".",),
}


def text_file_behind(layer: QgsVectorLayer) -> Path | None:
    """The text file that a layer shows unchanged. None for a layer with edits, a filter, added
    fields or a dialect of its own, and for any other kind of file."""
    provider = layer.providerType()
    if provider not in ("ogr", "delimitedtext"):
        return None
    if layer.isValid():
        overlaid = layer.fields().names() != layer.dataProvider().fields().names()
        if overlaid or layer.isModified() or layer.subsetString() or layer.isSpatial():
            return None
        if provider == "delimitedtext" and len(layer.fields()) > 1 and _has_own_dialect(layer):
            return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    return text_file(parts.get("path") or "")


def _has_own_dialect(layer: QgsVectorLayer) -> bool:
    """Whether the user told QGIS of a way to split the text that we would not find ourselves."""
    options = parse_qsl(layer.source().partition("?")[2])
    return any(value.lower() not in _USUAL[name] for name, value in options if name in _USUAL)


def text_file(name: str) -> Path | None:
    """The path, if it names a text table that exists; otherwise None."""
    path = Path(name)
    try:
        return path if path.suffix.lower() in _SUFFIXES and path.is_file() else None
    except (OSError, ValueError):
        return None
