"""Roads and turn restrictions from an OpenStreetMap extract."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
)

from ....algorithms.progress import Progress
from ...formats.importers.osm.profile import Profile, Size
from ...formats.importers.vehicle import Vehicle
from ...i18n import tr
from ...reading.setup.setup import Setup
from ..importer import Importer
from ..job import Job

if TYPE_CHECKING:
    from ...formats.importers.network import Imported


class ImportOsm(Importer):
    ID = "importosm"
    MAY_REPEAT_LINKS = False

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
            [tr("Car"), tr("Lorry"), tr("Bus"), tr("Bicycle"), tr("On foot")],
            tr("Decides which roads are open, how fast they are, and which turn rules apply."),
        )
        kinds = [tr("Speed limits"), tr("Typical, with signals and junctions")]
        self.add(
            QgsProcessingParameterEnum("SPEEDS", tr("Speeds"), kinds, False, 0, True),
            tr(
                "Typical times allow for driving below the limit and for waiting at signals, signs"
                " and turns, outside the rush hour. At the limits, a trip in town takes about half"
                " its real time."
            ),
        )
        self.preset("SPEEDS", 1)
        self.add(
            QgsProcessingParameterBoolean("FERRIES", tr("Use ferries"), True, optional=True),
            tr("A crossing takes its mapped duration, or else goes at 15 km/h."),
        )
        sizes = {
            "HEIGHT": tr("Vehicle's height (m)"),
            "WIDTH": tr("Vehicle's width (m)"),
            "LENGTH": tr("Vehicle's length (m)"),
            "WEIGHT": tr("Vehicle's weight (t)"),
        }
        help_text = tr(
            "Roads with a lower limit are closed. If empty, a lorry or bus is taken to be a very"
            " small one, and a car to fit everywhere."
        )
        for name, label in sizes.items():
            self.add_number(name, label, help_text, None, most=1000, advanced=True)
        self.add(
            QgsProcessingParameterBoolean(
                "ALL_ROADS", tr("Keep closed and private roads"), False, optional=True
            ),
            tr(
                "Roads that are closed to the vehicle stay on the map, so that directions name the"
                " turns and exits that a driver sees. Private roads lead to stops on them, but"
                " take no through traffic."
            ),
        )
        self.preset("ALL_ROADS", True)

    def setup(self, job: Job, imported: Imported) -> Setup:
        profile = _profile(job)
        setup = replace(
            super().setup(job, imported),
            speed_field="speed_f",
            reverse_speed_field="speed_t",
            no_through_field="no_through",
            no_stop_field="no_stop",
            timed_direction_field="timed_dir" if any(imported.links.extra["timed_dir"]) else "",
            typical_speed_field="speed_f" if profile.typical_speeds else "",
        )
        if not profile.vehicle.has_motor:
            return replace(setup, uturns=0) if profile.vehicle == Vehicle.FOOT else setup
        if profile.typical_speeds:
            return _with_turn_delays(setup, imported.drives_on_left, job)
        return replace(setup, speed_limit_field="speed_f")

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        from ...formats.importers.network import WGS84
        from ...formats.importers.osm.network import read_osm

        imported = read_osm(Path(job.text("INPUT")), _profile(job), job.log, progress)
        return imported, QgsCoordinateReferenceSystem(WGS84)


def _profile(job: Job) -> Profile:
    return Profile(
        Vehicle(job.choice("VEHICLE")),
        Size(*(job.optional_number(name.upper()) or 0.0 for name in Size._fields)),
        ferries=job.flag("FERRIES"),
        typical_speeds=job.choice("SPEEDS") == 1,
        all_roads=job.flag("ALL_ROADS"),
    )


def _with_turn_delays(setup: Setup, drives_on_left: bool | None, job: Job) -> Setup:
    if drives_on_left is None:
        text = tr(
            "No roundabout shows on which side traffic drives, so left and right turns take"
            " equally long."
        )
        job.log.info(text)
        mean_s = (setup.delay_near_s + setup.delay_far_s) / 2
        return replace(setup, turn_delays=1, delay_near_s=mean_s, delay_far_s=mean_s)
    job.log.info(
        tr("By its roundabouts, traffic drives on the left.")
        if drives_on_left
        else tr("By its roundabouts, traffic drives on the right.")
    )
    return replace(setup, turn_delays=2 if drives_on_left else 1)
