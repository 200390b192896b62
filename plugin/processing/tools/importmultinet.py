"""Roads and manoeuvres from TomTom MultiNet."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.progress import Progress
from ...i18n import tr
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importers.network import Imported


class ImportMultinet(Importer):
    ID = "importmultinet"

    def displayName(self) -> str:
        return tr("Import TomTom MultiNet")

    def tags(self) -> list[str]:
        return tr("import,tomtom,tele atlas,multinet,network,turn restrictions").split(",")

    def declare_inputs(self) -> None:
        self.add_streets(
            tr("Network (nw)"), tr("The lines with ID, F_JNCTID, T_JNCTID and ONEWAY.")
        )
        self.add_table(
            "MANOEUVRES",
            tr("Manoeuvres (mn)"),
            tr("Says which manoeuvres are banned or mandatory, and at which junction."),
        )
        self.add_table(
            "MANOEUVRE_PATHS", tr("Manoeuvre paths (mp)"), tr("Lists the links of each manoeuvre.")
        )

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        from ..runs.vendors import read_tomtom

        return read_tomtom(job, progress)
