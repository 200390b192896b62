"""A road graph in the format of the 9th DIMACS challenge."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFile

from ....algorithms.progress import Progress
from ...i18n import tr
from ...reading.setup.setup import Setup
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importers.network import Imported


class ImportDimacs(Importer):
    ID = "importdimacs"
    HAS_TURNS = False

    def displayName(self) -> str:
        return tr("Import DIMACS graph")

    def tags(self) -> list[str]:
        return tr("import,dimacs,graph,benchmark,network").split(",")

    def declare_inputs(self) -> None:
        self.add(
            QgsProcessingParameterFile(
                "INPUT",
                tr("Graph file (.gr)"),
                fileFilter=tr("DIMACS graph (*.gr *.gz);;All files (*.*)"),
            ),
            tr("The arcs and their weights, plain or gzipped."),
        )
        self.add(
            QgsProcessingParameterFile(
                "COORDINATES",
                tr("Coordinate file (.co)"),
                optional=True,
                fileFilter=tr("DIMACS coordinates (*.co *.gz);;All files (*.*)"),
            ),
            tr(
                "The positions of the nodes, in millionths of a degree. If left empty, the file"
                " of the same name beside the graph."
            ),
        )

    def setup(self, job: Job, imported: Imported) -> Setup:
        return replace(
            super().setup(job, imported), speed_field="", name_field="", cost_field="cost"
        )

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        from ...formats.importers.dimacs import read_dimacs

        coordinates = Path(job.text("COORDINATES")) if job.given("COORDINATES") else None
        imported, crs = read_dimacs(Path(job.text("INPUT")), coordinates, job.log, progress)
        return imported, QgsCoordinateReferenceSystem(crs)
