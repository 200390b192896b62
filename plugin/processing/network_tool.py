"""The parameters of every tool that reads a network, declared and read once."""

from __future__ import annotations

from dataclasses import fields
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ..i18n import tr
from ..reading.setup import Setup, field_labels
from ..reading.source import LINES, POINTS, POLYGONS
from .job import Job
from .sources import text_table_path
from .tool import Tool

if TYPE_CHECKING:
    from ..reading.load import NetworkInput
    from ..reading.routing import Routing
    from ..reading.snapping import Snapping

_TYPES = QgsProcessing.SourceType


class NetworkTool(Tool):
    """A subclass gives `declare_question` and `declare_outputs`."""

    SHARED_HELP = ("network",)

    def declare_question(self) -> None:
        """The tool's own parameters, which follow the network and the strategy."""
        raise NotImplementedError

    def declare_outputs(self) -> None:
        raise NotImplementedError

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Network"), [_TYPES.TypeVectorLine]),
            tr(
                "The roads, as a line layer in any CRS. Filters, selections and unsaved edits "
                "count."
            ),
        )
        self.add_choice(
            "STRATEGY",
            tr("Kind of route"),
            [tr("Shortest (metres)"), tr("Fastest (seconds)"), tr("Cost field")],
            tr("What a route's cost is. The cost field is chosen under the advanced parameters."),
        )
        self.declare_question()
        self._declare_main()
        self._declare_turns()
        self._declare_stops_and_barriers()
        self._declare_costs()
        self._declare_connections()
        self.declare_outputs()

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # We read a CSV ourselves. QGIS would refuse one in UTF-16, and takes a while over any.
        if text_table_path(parameters.get("TURNS"), context):
            parameters = {**parameters, "TURNS": None}
        return super().checkParameterValues(parameters, context)

    def network(self, job: Job) -> NetworkInput:
        from ...algorithms.network.costs import Strategy
        from ..reading.load import NetworkInput
        from ..reading.turn_table import TableSource

        turns = barriers = None
        if job.given("TURNS"):
            file = text_table_path(job.parameters["TURNS"], job.context)
            turns = TableSource(file, lambda: job.source("TURNS"))
        if job.given("BARRIERS"):
            barriers = job.source("BARRIERS", POINTS, LINES, POLYGONS)
        strategy = Strategy(job.choice("STRATEGY"))
        return NetworkInput(job.source("INPUT", LINES), _setup(job), turns, strategy, barriers)

    def load(self, job: Job, share: float) -> Routing:
        """`share` is the part of the progress bar that loading fills."""
        from ..reading.load import load_routing

        return load_routing(self.network(job), job.log, job.progress.part(0, share))

    def snapping(self, job: Job) -> Snapping:
        from ..reading.snapping import Snapping

        return Snapping(job.optional_number("POINT_TOLERANCE"), job.flag("AVOID_ISLANDS"))

    def _add_link_field(self, role: str, help_text: str, advanced: bool = True) -> None:
        self.add_field(f"{role.upper()}_FIELD", field_labels()[role], "INPUT", help_text, advanced)

    def _declare_main(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource(
                "TURNS", tr("Turn table"), [_TYPES.TypeVector], optional=True
            ),
            tr(
                "Banned turns, mandatory turns and turn costs: a table with from_link and "
                "to_link, an Esri, ARC/INFO, pgRouting or GMNS table, or lines drawn through the "
                "junctions."
            ),
        )
        self._add_link_field(
            "link_id",
            tr(
                "What the turn table and the results call a link. If empty: a field named "
                "link_id, else id, else the feature id."
            ),
            advanced=False,
        )
        self._add_link_field(
            "direction",
            tr(
                "Marks one-way streets. The usual codes are recognised: F, T, B; FT, TF; yes, no, "
                "-1."
            ),
            advanced=False,
        )
        self._add_link_field(
            "speed",
            tr(
                "In km/h unless the speed unit says otherwise. An empty, zero or negative speed "
                "takes the default speed."
            ),
            advanced=False,
        )
        self._add_link_field("name", tr("Names the roads that each route takes."), advanced=False)

    def _declare_turns(self) -> None:
        self.add_choice(
            "UTURNS",
            tr("U-turns"),
            [
                tr("Anywhere"),
                tr("At dead ends and where three or more links meet"),
                tr("At dead ends"),
                tr("Never"),
            ],
            tr(
                "Where a route may turn back along the link that it came by. A cost or a mandatory "
                "turn for a U-turn allows it regardless."
            ),
            default=2,
            advanced=True,
        )
        self.add_choice(
            "TURN_DELAYS",
            tr("Delays by turn angle"),
            [tr("None"), tr("Right-hand traffic"), tr("Left-hand traffic")],
            tr(
                "Adds the four delays below where three or more links meet. They steer only the "
                "fastest route."
            ),
            advanced=True,
        )
        for name, label, help_text, seconds in (
            ("DELAY_STRAIGHT", tr("Delay straight on (s)"), tr("For a turn of up to 30°."), 0),
            (
                "DELAY_NEAR",
                tr("Delay of a near-side turn (s)"),
                tr("To the right in right-hand traffic."),
                2,
            ),
            (
                "DELAY_FAR",
                tr("Delay of a turn across traffic (s)"),
                tr("To the left in right-hand traffic."),
                5,
            ),
            ("DELAY_UTURN", tr("Delay of a U-turn (s)"), tr("For a turn of more than 150°."), 27),
        ):
            self.add_number(name, label, help_text, float(seconds), advanced=True)
        other_names = tr("For a turn table whose columns have names that are not recognised.")
        for name, label in (
            ("TURN_FROM_FIELD", tr("Turn table: field of the first link")),
            ("TURN_TO_FIELD", tr("Turn table: field of the last link")),
            ("TURN_COST_FIELD", tr("Turn table: field of the cost")),
        ):
            self.add_field(name, label, "TURNS", other_names, advanced=True)

    def _declare_stops_and_barriers(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource(
                "BARRIERS", tr("Barriers"), [_TYPES.TypeVectorAnyGeometry], optional=True
            ),
            tr(
                "A point closes the nearest link. Lines and polygons close the links that they "
                "touch."
            ),
            advanced=True,
        )
        self.add_number(
            "POINT_TOLERANCE",
            tr("Greatest distance from a stop to the network (m)"),
            tr("A point farther away is refused. If empty, any distance is accepted and logged."),
            None,
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean(
                "AVOID_ISLANDS", tr("Snap stops only to the main part of the network"), False
            ),
            tr(
                "Passes over links that are cut off from the largest part in which every junction "
                "can reach every other."
            ),
            advanced=True,
        )

    def _declare_costs(self) -> None:
        for name, label in (
            ("VALUE_FORWARD", tr("Value for forward direction")),
            ("VALUE_BACKWARD", tr("Value for backward direction")),
            ("VALUE_BOTH", tr("Value for both directions")),
        ):
            self.add(
                QgsProcessingParameterString(name, label, optional=True),
                tr(
                    "A code in the direction field. Leave all three empty to have the codes "
                    "recognised."
                ),
                advanced=True,
            )
        self.add_choice(
            "DEFAULT_DIRECTION",
            tr("Default direction"),
            [tr("Forward direction"), tr("Backward direction"), tr("Both directions")],
            tr(
                "For lines whose direction is empty or unknown. Forward is the way a line is drawn."
            ),
            default=2,
            advanced=True,
        )
        self.add_number(
            "DEFAULT_SPEED",
            tr("Default speed (km/h or mph)"),
            tr("For lines without a usable speed."),
            50.0,
            least=0.001,
            advanced=True,
        )
        self.add_choice(
            "SPEED_UNIT",
            tr("Speed unit"),
            [tr("km/h"), tr("mph")],
            tr("Of the speed field and the default speed."),
            advanced=True,
        )
        self._add_link_field(
            "cost",
            tr(
                "The cost of driving a whole line, in any unit. A negative, infinite or empty "
                "cost closes it."
            ),
        )
        self._add_link_field(
            "reverse_cost",
            tr(
                "The cost against the way a line is drawn. Negative closes that direction; empty "
                "takes the cost field's value."
            ),
        )

    def _declare_connections(self) -> None:
        self.add_choice(
            "CONNECT",
            tr("Lines connect"),
            [
                tr("At shared vertices"),
                tr("At line ends only"),
                tr("At shared vertices of equal height"),
            ],
            tr("Lines that cross without a shared vertex never connect."),
            advanced=True,
        )
        self.add_number(
            "TOLERANCE",
            tr("Topology tolerance (m)"),
            tr(
                "A line's end joins another line within this distance: at a vertex if one is that "
                "near, else at the nearest point."
            ),
            0.0,
            advanced=True,
        )
        nodes = tr("Junction ids. When given, they alone decide what connects.")
        levels = tr(
            "Line ends connect only on equal level, which keeps bridges apart from the roads below."
        )
        for role in ("from_node", "to_node"):
            self._add_link_field(role, nodes)
        for role in ("from_level", "to_level"):
            self._add_link_field(role, levels)


def _setup(job: Job) -> Setup:
    """Each value of a set-up is the parameter of the same name, less its unit."""
    readers: dict[type, Any] = {str: job.text, int: job.choice, float: job.number}
    return Setup(
        **{f.name: readers[type(f.default)](parameter_name(f.name)) for f in fields(Setup)}
    )


def parameter_name(setting: str) -> str:
    return setting.removesuffix("_m").removesuffix("_s").upper()
