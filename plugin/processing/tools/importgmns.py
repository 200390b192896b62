"""A network in the General Modeling Network Specification."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ....algorithms.progress import Progress
from ...i18n import tr
from ...reading.setup.setup import Setup
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importers.network import Imported


class ImportGmns(Importer):
    ID = "importgmns"

    def displayName(self) -> str:
        return tr("Import GMNS network")

    def tags(self) -> list[str]:
        return tr("import,gmns,transport model,movements,csv,network").split(",")

    def declare_inputs(self) -> None:
        self.add(
            QgsProcessingParameterFile(
                "INPUT", tr("GMNS folder"), QgsProcessingParameterFile.Behavior.Folder
            ),
            tr(
                "The folder with link.csv and node.csv, and perhaps geometry.csv, movement.csv and"
                " config.csv."
            ),
        )
        self.add(
            QgsProcessingParameterString(
                "USES", tr("Uses to keep"), "auto, car, sov", optional=True
            ),
            tr(
                "Links and movements that have allowed_uses are kept only if they allow one of"
                " these, or a group in use_group.csv that holds one. Empty keeps all."
            ),
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
            tr("Leave empty to take it from config.csv."),
        )
        self.add_choice(
            "FREE_SPEED_UNIT",
            tr("Unit of free_speed"),
            [tr("As in config.csv"), tr("km/h"), tr("mph")],
            tr("The unit in link.csv. The output is always in km/h."),
        )

    def setup(self, job: Job, imported: Imported) -> Setup:
        return replace(super().setup(job, imported), no_through_field="no_through")

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        from ..runs.gmns import read_folder

        return read_folder(job, progress)
