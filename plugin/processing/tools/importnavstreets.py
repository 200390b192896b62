"""Streets and banned manoeuvres from HERE NAVSTREETS."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterEnum

from ....algorithms.progress import Progress
from ...i18n import tr
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importers.network import Imported


class ImportNavstreets(Importer):
    ID = "importnavstreets"

    def displayName(self) -> str:
        return tr("Import HERE NAVSTREETS")

    def tags(self) -> list[str]:
        return tr("import,here,navteq,navstreets,cdms,rdms,network,turn restrictions").split(",")

    def declare_inputs(self) -> None:
        self.add_streets(
            tr("Streets"), tr("The lines with LINK_ID, REF_IN_ID, NREF_IN_ID and DIR_TRAVEL.")
        )
        self.add_table(
            "CONDITIONS",
            tr("Conditions (Cdms)"),
            tr("Says which conditions are banned manoeuvres, and for which vehicles."),
        )
        self.add_table(
            "MANOEUVRES", tr("Manoeuvres (Rdms)"), tr("Lists the links of each manoeuvre.")
        )
        self.add_choice(
            "VEHICLE",
            tr("Vehicle"),
            [tr("Car"), tr("Lorry"), tr("Bus")],
            tr(
                "Decides by AR_AUTO, AR_TRUCKS or AR_BUS which links are open and which bans apply."
            ),
        )
        sides = [tr("Right-hand traffic"), tr("Left-hand traffic")]
        self.add(
            QgsProcessingParameterEnum("TRAFFIC", tr("Side of the road"), sides, False, 0, True),
            tr("A DIVIDER bans left turns in right-hand traffic, and right turns in left-hand."),
        )

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        from ..runs.vendors import read_here

        return read_here(job, progress)
