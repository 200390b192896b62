"""What lies within a cost of each point, as lines and as polygons."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)

from ....algorithms.errors import InputError
from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.bands import slip_in_limit
from ..parameters.stops import declare_point_layers
from ..route_tool import LINES


class ServiceArea(NetworkTool):
    ID = "servicearea"
    GROUP = "many"
    _has_dialog = False

    def displayName(self) -> str:
        return tr("Service area")

    def tags(self) -> list[str]:
        return tr("network,isochrone,catchment,reach,accessibility,drive time").split(",")

    def declare_question(self) -> None:
        declare_point_layers(self, with_ends=False)
        self.add_number(
            "MAX_COST",
            tr("Greatest cost (m, s or the cost field's unit)"),
            tr("Metres for the shortest routes and seconds for the fastest: 600 is ten minutes."),
            600.0,
        )
        self.add(
            QgsProcessingParameterString(
                "BREAKS", tr("Or bands, such as 5; 10; 15 min"), optional=True
            ),
            tr(
                "Each cost ends a band of the polygons, and the highest replaces the greatest "
                "cost. Without a unit such as min or km, they are seconds or metres."
            ),
        )
        self.add_field(
            "MAX_COST_FIELD",
            tr("Field with each point's own greatest cost"),
            "START_POINTS",
            tr(
                "A point's last band ends there. Text may have a unit, as in 8 min. An empty cell "
                "takes the greatest cost."
            ),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean(
                "MERGE", tr("Give each place to its nearest point"), False, optional=True
            ),
            tr("Catchments: the areas of different points do not overlap."),
        )
        self.add(
            QgsProcessingParameterBoolean("TOWARDS", tr("Drive towards the points"), False),
            tr(
                "Finds the places from which a point is reached, rather than those reached from it."
            ),
        )

    def declare_outputs(self) -> None:
        self.add_layer(
            "OUTPUT",
            tr("Service area"),
            tr("Links and part links, each drawn away from its point, with the cost at both ends."),
            LINES,
        )
        self.add_layer(
            "OUTPUT_POLYGONS",
            tr("Service area polygons"),
            tr("A ring for each point and band, with the costs between which it lies."),
            QgsProcessing.SourceType.TypeVectorPolygon,
            True,
        )
        self.addOutput(
            QgsProcessingOutputNumber("LENGTH_M", tr("Length reached, summed over the points (m)"))
        )

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """No dialog of its own. Processing asks just before it opens the usual one for this
        instance, and never for a script or a model."""
        self._has_dialog = True

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Whether the run may start. In the dialog a likely slip stops it, as few read the log."""
        fine, message = super().checkParameterValues(parameters, context)
        if not (fine and self._has_dialog):
            return fine, message
        try:
            message = slip_in_limit(Job(self, parameters, context, QgsProcessingFeedback()))
        except InputError as error:
            message = str(error)
        return not message, message

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.areas import find_areas

        return find_areas(job)
