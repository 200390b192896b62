"""A copy of the sample town to try the tools on."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterFolderDestination,
    QgsProject,
    QgsVectorLayer,
)

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...i18n import tr
from ...paths import RESOURCES
from ...reading.layers.drives import cause_of
from ...writing.files.staging import staged
from ..job import Job
from ..tool import Tool

# From the top down, and whether each is shown.
_LAYERS = {
    "places.shp": True,
    "closure.shp": False,
    "changes.shp": False,
    "schools.shp": False,
    "homes.shp": False,
    "traces.shp": False,
    "links.shp": True,
    "water.shp": True,
    "districts.shp": True,
    "turns.csv": True,
    "trips.csv": True,
}


class SampleTown(Tool):
    ID = "sampletown"
    GROUP = "examples"

    def displayName(self) -> str:
        return tr("Open the sample town")

    def group(self) -> str:
        return tr("Examples")

    def tags(self) -> list[str]:
        return tr("sample,example,demo,tutorial,data").split(",")

    def flags(self) -> Any:
        # It adds layers to the project, which belongs to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for your copy")),
            tr("No file in it is overwritten."),
        )

    def execute(self, job: Job) -> dict[str, Any]:
        folder = Path(self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context))
        _copy_to(folder, job.progress)
        job.log.info(tr("The sample town is in {folder}").format(folder=folder))
        if job.context.project() is not None:
            _open(folder, job.context.project())
        return {"OUTPUT": str(folder)}


def _copy_to(folder: Path, progress: Progress) -> None:
    files = sorted((RESOURCES / "sample").iterdir())
    for file in files:
        if (folder / file.name).exists():
            raise InputError(
                tr("{folder} already holds {file}. Choose an empty folder.").format(
                    folder=folder, file=file.name
                )
            )
    try:
        with staged(folder.absolute() / files[0].name) as draft:
            for file in files:
                progress.check()
                shutil.copyfile(file, draft.with_name(file.name))
    except OSError as error:
        raise InputError(
            tr("Could not write to {folder}: {cause}. Choose another folder.").format(
                folder=folder, cause=cause_of(error)
            )
        ) from None


def _open(folder: Path, project: QgsProject) -> None:
    group = project.layerTreeRoot().addGroup(tr("Sample town"))
    for name, shown in _LAYERS.items():
        layer = QgsVectorLayer(str(folder / name), Path(name).stem, "ogr")
        project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(shown)
        node.setExpanded(False)
