"""Roads and turn restrictions from an OpenStreetMap extract."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFile

from ....algorithms.progress import Progress
from ...formats.importing.vehicle import Vehicle
from ...i18n import tr
from ...reading.setup import Setup
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importing.network import Imported


class ImportOsm(Importer):
    ID = "importosm"

    def displayName(self) -> str:
        return tr("Import OpenStreetMap")

    def tags(self) -> list[str]:
        return tr("import,osm,openstreetmap,pbf,roads,network,turn restrictions").split(",")

    def declare_inputs(self) -> None:
        self.add(
            QgsProcessingParameterFile(
                "INPUT",
                tr("OpenStreetMap file"),
                fileFilter=tr("OpenStreetMap (*.pbf *.osm *.gz *.xml);;All files (*.*)"),
            ),
            tr("An extract as .osm.pbf, .osm or .osm.gz, with its ways, nodes and relations."),
        )
        self.add_choice(
            "VEHICLE",
            tr("Vehicle"),
            [tr("Car"), tr("Lorry"), tr("Bus"), tr("Bicycle")],
            tr("Decides which roads are open, how fast they are, and which turn rules apply."),
        )

    def setup(self, job: Job) -> Setup:
        is_cycling = Vehicle(job.choice("VEHICLE")) == Vehicle.BICYCLE
        return replace(super().setup(job), speed_limit_field="" if is_cycling else "speed")

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        from ...formats.importing.network import WGS84
        from ...formats.osm.network import read_osm

        vehicle = Vehicle(job.choice("VEHICLE"))
        imported = read_osm(Path(job.text("INPUT")), vehicle, job.log, progress)
        return imported, QgsCoordinateReferenceSystem(WGS84)
