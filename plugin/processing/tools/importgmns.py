"""A network in the General Modeling Network Specification."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...i18n import tr
from ...reading.setup.setup import Setup
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importers.network import Imported

_SPEED_UNITS = (None, "km/h", "mph")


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
        from ...formats.importers.gmns.folder import Folder
        from ...formats.importers.gmns.network import read_gmns
        from ...formats.importers.network import WGS84, in_degrees

        folder = Folder(Path(job.text("INPUT")), job.log)
        for file in folder.files:
            job.protect(job.label("INPUT"), file)
        speed_unit = _SPEED_UNITS[job.choice("FREE_SPEED_UNIT")]
        imported = read_gmns(folder, job.text("USES"), speed_unit, job.log, progress)

        degrees = in_degrees(imported.links.lines.xy)
        crs = self.parameterAsCrs(job.parameters, "CRS", job.context)
        if not crs.isValid() and (text := folder.setting("crs")):
            crs = QgsCoordinateReferenceSystem(f"EPSG:{text}" if text.isdecimal() else text)
            if not crs.isValid() and not crs.createFromProj(text):
                raise InputError(
                    tr("config.csv gives the CRS “{crs}”, which is unknown. Set “{label}”.").format(
                        crs=text[:80], label=job.label("CRS")
                    )
                )
        if not crs.isValid():
            crs = QgsCoordinateReferenceSystem(WGS84 if degrees else "")
            reading = tr("longitude and latitude") if degrees else tr("metres on a plane")
            job.log.warn(
                tr(
                    "No CRS is given, so coordinates were read as {reading}. If they are not, set"
                    " “{label}”."
                ).format(reading=reading, label=job.label("CRS"))
            )
        elif crs.isGeographic() and not degrees:
            raise InputError(
                tr(
                    "The coordinates are not longitude and latitude, as {crs} needs. Set “{label}”."
                ).format(crs=crs.authid(), label=job.label("CRS"))
            )
        return imported, crs
