"""Telling whether a turn table is a text file that can be read as it lies on the disk."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProviderRegistry,
    QgsVectorLayer,
)

_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")


def text_file_behind(layer: QgsVectorLayer) -> Path | None:
    """None for a layer with edits, a filter or added fields, and for any other kind of file."""
    provider = layer.providerType()
    if provider not in ("ogr", "delimitedtext"):
        return None
    if layer.isValid():
        overlaid = layer.fields().names() != layer.dataProvider().fields().names()
        if overlaid or layer.isModified() or layer.subsetString() or layer.isSpatial():
            return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    return text_file(parts.get("path") or "")


def text_file(name: str) -> Path | None:
    path = Path(name)
    try:
        return path if path.suffix.lower() in _SUFFIXES and path.is_file() else None
    except (OSError, ValueError):
        return None
