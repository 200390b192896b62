"""What every tool that reads a network has: the layer, its set-up, and what stops snap to."""

from __future__ import annotations

from datetime import date, datetime
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDateTime

from ...algorithms.errors import InputError
from ..i18n import tr
from ..reading.layers.source import LINES, POINTS, POLYGONS
from .job import Job
from .parameters.network import declare_setup, read_setup
from .parameters.offered_network import offered_network, remember
from .parameters.sources import text_table_path
from .tool import Tool

if TYPE_CHECKING:
    from ..reading.network.load import NetworkInput
    from ..reading.network.routing import Routing
    from ..reading.setup.settling import Settled
    from ..reading.stops.snapping import Snapping

RESCUE_PRESET_M = 100.0
_TYPES = QgsProcessing.SourceType


class NetworkTool(Tool):
    """A subclass gives `declare_question` and `declare_outputs`."""

    SHARED_HELP: ClassVar[tuple[str, ...]] = ("network",)

    def declare_question(self) -> None:
        """The tool's own parameters, which follow the network and the strategy."""
        raise NotImplementedError

    def declare_outputs(self) -> None:
        raise NotImplementedError

    def declare(self) -> None:
        self.declare_network()
        self.add_choice(
            "STRATEGY",
            tr("Kind of route"),
            [tr("Shortest (metres)"), tr("Fastest (seconds)"), tr("Cost field")],
            tr("What a route's cost is. The cost field is chosen under the advanced parameters."),
        )
        self.preset("STRATEGY", 1)
        self.declare_question()
        self.declare_turn_table()
        self._declare_stops()
        declare_setup(self)
        self.declare_outputs()

    def declare_network(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Network"), [_TYPES.TypeVectorLine]),
            tr("The roads: a line layer in any CRS. Filters, selections and unsaved edits count."),
        )
        if (layer := offered_network()) is not None:
            self.preset("INPUT", layer.id())
        self.add(
            QgsProcessingParameterBoolean(
                "SETUP", tr("Use the network's set-up"), False, optional=True
            ),
            tr(
                "What you leave as it is comes from the set-up saved with the network, or is "
                "recognised from its fields: one-way streets, speeds, names and junctions."
            ),
        )
        self.preset("SETUP", True)

    def declare_turn_table(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource(
                "TURNS",
                tr("Turn table, if not that of the set-up"),
                [_TYPES.TypeVector],
                optional=True,
            ),
            tr(
                "Banned turns, mandatory turns and turn costs: a table with from_link and "
                "to_link, an Esri, ARC/INFO, pgRouting or GMNS table, or lines drawn through the "
                "junctions."
            ),
        )

    def _declare_stops(self) -> None:
        with self.advanced_group(tr("Closures")):
            self.add(
                QgsProcessingParameterFeatureSource(
                    "BARRIERS", tr("Barriers"), [_TYPES.TypeVectorAnyGeometry], optional=True
                ),
                tr(
                    "A point closes the nearest link. Lines and polygons close all that they touch."
                ),
            )
            self.add(
                QgsProcessingParameterDateTime("DEPARTURE", tr("Departure time"), optional=True),
                tr(
                    "Turn rules, closures and one-ways for certain hours are judged at this local "
                    "time, for the whole trip. If empty, they are left out."
                ),
            )
        with self.advanced_group(tr("Stops")):
            sides = [tr("Either"), tr("On the vehicle's right"), tr("On the vehicle's left")]
            self.add(
                QgsProcessingParameterEnum("SIDE", tr("Side of the street"), sides, False, 0, True),
                tr("On a two-way street, routes leave and reach a stop with it on this side."),
            )
            self.add_number(
                "POINT_TOLERANCE",
                tr("Greatest distance to the network (m)"),
                tr("A point farther away is refused. If empty, any distance is accepted."),
                None,
            )
            self.add_number(
                "RESCUE_DISTANCE",
                tr("Extra distance to avoid a trap or an island (m)"),
                tr(
                    "A stop that would snap into a one-way trap or onto a small island takes the "
                    "nearest good road, if that is at most this much further. 0 moves none."
                ),
                0.0,
                optional=True,
            )
            self.preset("RESCUE_DISTANCE", RESCUE_PRESET_M)
            self.add(
                QgsProcessingParameterBoolean(
                    "AVOID_ISLANDS", tr("Snap only to the main part of the network"), False
                ),
                tr(
                    "Passes over links that are cut off from the largest part in which every "
                    "junction can reach every other."
                ),
            )

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # We read a CSV ourselves. QGIS would refuse one in UTF-16, and takes a while over any.
        for name in ("TURNS", "TRIPS"):
            if text_table_path(parameters.get(name), context):
                parameters = {**parameters, name: None}
        # It would also refuse Python's own datetime, and not say how to write a time.
        return super().checkParameterValues({**parameters, "DEPARTURE": None}, context)

    def network(self, job: Job) -> NetworkInput:
        """With its set-up filled in, as the log then says."""
        settled = self.settled(job, job.choice("STRATEGY"))
        if settled.saved_turns is not None:
            job.protect(tr("Turn table of the set-up"), settled.saved_turns)
        self.tell(job, settled)
        return settled.given

    def tell(self, job: Job, settled: Settled) -> None:
        from ..reading.setup.settling import tell

        project = job.context.project()
        tell(settled, list(project.mapLayers().values()) if project else [], job.log)
        if (layer := settled.given.links.layer) is not None:
            remember(layer)

    def settled(self, job: Job, strategy: int) -> Settled:
        from ...algorithms.network.costs import Strategy
        from ..reading.network.load import NetworkInput
        from ..reading.setup.settling import as_chosen, with_recognised, with_saved
        from ..reading.tables.turn_table import TableSource

        turns = barriers = None
        if job.given("TURNS"):
            file = text_table_path(job.parameters["TURNS"], job.context)
            turns = TableSource(file, lambda: job.source("TURNS"))
        if job.given("BARRIERS"):
            barriers = job.source("BARRIERS", POINTS, LINES, POLYGONS)
        links = job.source("INPUT", LINES)
        given = NetworkInput(
            links, read_setup(job), turns, Strategy(strategy), barriers, _departure(job)
        )
        if not job.flag("SETUP"):
            return as_chosen(given)
        return with_recognised(with_saved(given, open_layers(job.context)), job.progress)

    def load(self, job: Job, share: float) -> Routing:
        """`share` is the part of the progress bar that loading fills."""
        from ..reading.network.load import load_routing

        return load_routing(self.network(job), job.log, job.progress.part(0, share))

    def snapping(self, job: Job) -> Snapping:
        from ..reading.stops.snapping import Snapping

        return Snapping(
            job.optional_number("POINT_TOLERANCE"),
            job.flag("AVOID_ISLANDS"),
            job.optional_number("RESCUE_DISTANCE") or 0.0,
            max(job.choice("SIDE"), 0),
        )


def _departure(job: Job) -> datetime | None:
    """The time on the clock, whatever zone it is given in."""
    value = job.parameters.get("DEPARTURE")
    if not job.given("DEPARTURE") or (isinstance(value, QDateTime) and value.isNull()):
        return None
    if isinstance(value, date):
        value = value.isoformat()
    moment = job.tool.parameterAsDateTime({"DEPARTURE": value}, "DEPARTURE", job.context)
    if not moment.isValid():
        if isinstance(value, QgsProperty) and not job.text("DEPARTURE"):
            return None
        text = tr("“{label}” is {value}, which is no date and time. Write it as 2026-03-02T08:30.")
        raise InputError(text.format(label=job.label("DEPARTURE"), value=job.text("DEPARTURE")))
    day, time = moment.date(), moment.time()
    return datetime(day.year(), day.month(), day.day(), time.hour(), time.minute())


def open_layers(context: QgsProcessingContext) -> list[QgsMapLayer]:
    """Those of the project, and those that a model's earlier steps made."""
    stores = context.project(), context.temporaryLayerStore()
    return [layer for store in stores if store is not None for layer in store.mapLayers().values()]
