"""What an output parameter's value means, read as QGIS's `createFeatureSink` reads it."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...reading.layers.address import Address
from ...writing.files.inputs import tables_at

# Two letters before the colon would be a Windows drive.
_PROVIDER = re.compile(r"(\w{3,}):(?://(?=.))?(.*)", re.DOTALL)


class OutputKind(Enum):
    MEMORY = auto()
    FILE = auto()
    TABLE = auto()
    """In a GeoPackage, whose other tables stay."""
    APPEND = auto()
    OTHER = auto()
    """What cannot be drafted, such as a table on a server."""


@dataclass(frozen=True)
class Target:
    """Where an output is to go, and how it is to be written there."""

    kind: OutputKind
    text: str
    """As QGIS takes it."""
    provider: str = "ogr"
    uri: str = ""
    """For that provider."""
    path: Path | None = None
    """If on a disk. QGIS may yet add a suffix of its own."""
    table: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    definition: Any = None
    """What a dialog or a model says beyond the text: a QgsProcessingOutputLayerDefinition."""

    @property
    def suffix(self) -> str:
        return (self.path or Path(self.uri)).suffix.lower() if self.provider == "ogr" else ""

    @property
    def address(self) -> Address | None:
        if self.path is not None:
            return Address(self.path, self.table)
        if self.provider == "ogr":  # in an archive, in GDAL's memory or in a cloud
            return next(tables_at("ogr", self.uri, lambda layer_id: None), None)
        return Address(QgsDataSourceUri(self.uri), self.table) if self.table else None

    @property
    def name(self) -> str:
        """For messages. A database's full address may hold a password."""
        file = self.path.name if self.path else ""
        return f"{file} ({self.table})" if file and self.table else file or self.table or self.uri


def target_of(
    parameter: QgsProcessingDestinationParameter, value: Any, context: QgsProcessingContext
) -> Target | None:
    """None if the output is skipped."""
    definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
    text = _text(value, context)
    if text == "TEMPORARY_OUTPUT" and parameter.type() == "sink":
        text = parameter.generateTemporaryDestination()
    if text in ("", "TEMPORARY_OUTPUT"):
        return None
    if parameter.type() != "sink":
        return Target(OutputKind.FILE, text, path=Path(os.path.abspath(text)))
    target = _parsed(text, definition is not None and definition.useRemapping())
    options = dict(definition.createOptions) if definition else {}
    # A dialog asks for the system's code page, which turns foreign letters into ???.
    return replace(target, options={**options, "fileEncoding": "UTF-8"}, definition=definition)


def suffix_of(value: Any, context: QgsProcessingContext) -> str:
    return _parsed(_text(value, context), False).suffix


def _text(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return str(value) if isinstance(value, (str, Path)) else ""


def _parsed(text: str, appends: bool) -> Target:
    if text.startswith("memory:"):
        return Target(OutputKind.MEMORY, text, "memory")
    match = _PROVIDER.fullmatch(text)
    if match is None and not (appends or ".gpkg|layername=" in text.lower()):
        suffix = Path(text).suffix[1:]
        uri = text if suffix and QgsVectorFileWriter.driverForExtension(suffix) else f"{text}.gpkg"
        path = _on_disk(uri)
        return Target(OutputKind.FILE if path else OutputKind.OTHER, text, "ogr", uri, path)
    provider, uri = (match[1].replace("postgis", "postgres"), match[2]) if match else ("ogr", text)
    kind, source = OutputKind.APPEND if appends else OutputKind.OTHER, QgsDataSourceUri(uri)
    if provider != "ogr":
        path = _on_disk(source.database()) if provider == "spatialite" else None
        return Target(kind, text, provider, uri, path, source.table())
    if file := source.database():
        table = source.table()
        uri = f"{file}|layername={table}" if table else file
    else:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
        file, table = uri.partition("|")[0], parts.get("layerName") or ""
    path = _on_disk(file)
    if path and not appends and path.suffix.lower() == ".gpkg":
        kind, table = OutputKind.TABLE, table or path.name.split(".")[0]
    return Target(kind, text, provider, uri, path, table)


def _on_disk(name: str) -> Path | None:
    return None if name.startswith("/vsi") else Path(os.path.abspath(name))
