"""What every tool that reads a network has: the layer, its set-up, and what stops snap to."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
)

from ..i18n import tr
from .parameters.network import declare_setup
from .parameters.offered_layers import offered_network
from .parameters.sources import text_table_path
from .tool import Tool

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
        self._declare_what_if()
        self._declare_stops()
        declare_setup(self)
        self.declare_outputs()

    def hide(self, names: Iterable[str]) -> None:
        """Take parameters out of the dialog that scripts may pass, but that change nothing here."""
        for parameter in map(self.parameterDefinition, names):
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)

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

    def _declare_what_if(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers(
                "CHANGES", tr("Changes"), _TYPES.TypeVectorAnyGeometry, optional=True
            ),
            tr(
                "Layers of changes to try, which leave the network as it is. Each feature has a "
                "field “change” (close, oneway, limit, factor, add or ban), and a “value”: km/h "
                "for a limit or a new road, or what the cost is multiplied by."
            ),
        )
        self.add(
            QgsProcessingParameterDateTime("DEPARTURE", tr("Departure time"), optional=True),
            tr(
                "Turn rules, closures and one-ways for certain hours are judged at this local "
                "time, for the whole trip. If empty, they are left out."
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
        # Nor would it take a selection in a list of layers, or say which layer does not open.
        own = {"DEPARTURE": None, "CHANGES": None}
        return super().checkParameterValues({**parameters, **own}, context)
