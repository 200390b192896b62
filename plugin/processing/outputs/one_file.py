"""Sending an import's temporary layers to one GeoPackage, so that the network outlasts QGIS."""

from __future__ import annotations

import re
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
)
from qgis.PyQt.QtCore import QStandardPaths

from .output_files import OutputKind, target_of

_TABLES = {"OUTPUT": "links", "OUTPUT_TURNS": "turns"}


def in_one_file(
    tool: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    source_name: str,
    ending: str = "network",
) -> dict[str, Any]:
    """The parameters with a table in place of each temporary layer that a project is to load. A
    model's inner steps load none, and so leave no file behind."""
    targets = {
        name: target
        for name in _TABLES
        if (target := target_of(tool.parameterDefinition(name), parameters.get(name), context))
    }
    temporary = {
        name: QgsProcessingOutputLayerDefinition(target.definition)
        for name, target in targets.items()
        if target.kind is OutputKind.MEMORY
        and target.definition is not None
        and target.definition.destinationProject is not None
    }
    if not temporary:
        return parameters
    links = targets.get("OUTPUT")
    if links is None or links.path is None:
        folder = lasting_folder(next(iter(temporary.values())).destinationProject)
        file = free_geopackage(folder, _plain_stem(source_name, ending))
    elif (
        links.kind is OutputKind.FILE
        and links.suffix == ".gpkg"
        and not _is_called_turns(links.path)
    ):
        file = links.path
    else:
        file = free_geopackage(links.path.parent, f"{links.table or links.path.stem}_turns")
    for name, definition in temporary.items():
        definition.sink = QgsProperty.fromValue(f"{file}|layername={_TABLES[name]}")
    return {**parameters, **temporary}


def lasting_folder(project: QgsProject) -> Path:
    """The project's folder, or for a project that is not saved yet, the user's documents."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (Path(own) for own in (project.homePath(), documents) if own)
    return next(filter(Path.is_dir, folders), Path.home())


def free_geopackage(folder: Path, stem: str) -> Path:
    paths = (folder / f"{stem}{f'_{n}' if n > 1 else ''}.gpkg" for n in count(1))
    return next(path for path in paths if not path.exists())


def _is_called_turns(path: Path) -> bool:
    return path.name.split(".")[0].lower() == _TABLES["OUTPUT_TURNS"]


def _plain_stem(name: str, ending: str) -> str:
    """A file name that any system takes. The ending keeps clear of Windows' reserved ones."""
    own = re.sub(r"[^\w-]+", "_", name.split(".")[0])[:60].strip("_")
    return f"{own}_{ending}" if own else ending
