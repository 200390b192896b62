"""The best order of stops and streets, for one vehicle."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterPoint,
)

from ...formats.limits import MOST_TOUR_STOPS, MOST_TOUR_STREETS, MOST_TOURS
from ...i18n import tr
from ..job import Job
from ..route_tool import LINES, RouteTool, declare_stretch

_POINTS = QgsProcessing.SourceType.TypeVectorPoint


class FindTour(RouteTool):
    ID = "tour"
    GROUP = "many"

    def displayName(self) -> str:
        return tr("Tour (best order of stops and streets)")

    def tags(self) -> list[str]:
        return tr(
            "network,round,travelling salesman,tsp,optimise,order,deliveries,postman,arc routing,"
            "inspection,gritting,refuse,patrol,turn restrictions"
        ).split(",")

    def output_label(self) -> str:
        return tr("Tour")

    def declare_question(self) -> None:
        self.add(
            QgsProcessingParameterPoint("START_POINT", tr("Start point")),
            tr("It snaps to the nearest point of an open link."),
        )
        self.add(
            QgsProcessingParameterPoint("END_POINT", tr("End point"), optional=True),
            tr("If empty, the tour returns to its start."),
        )
        self._add_flag(
            "OPEN_END",
            tr("Finish wherever is best"),
            tr("The tour ends at its last stop or street. Leave the end point empty."),
        )
        self.add(
            QgsProcessingParameterFeatureSource("STOPS", tr("Stops"), [_POINTS], optional=True),
            tr("Points to visit, in any order; up to {most:,}.").format(most=MOST_TOUR_STOPS),
        )
        self.add_field(
            "STOP_ID_FIELD",
            tr("Stop id field"),
            "STOPS",
            tr("Names each stop in the results. If empty: the feature id."),
        )
        self.add(
            QgsProcessingParameterFeatureSource("STREETS", tr("Streets"), [LINES], optional=True),
            tr(
                "Lines along the links that must be driven from end to end, such as a selection of "
                "the network; up to {most:,} links."
            ).format(most=MOST_TOUR_STREETS),
        )
        self._add_flag(
            "BOTH_SIDES",
            tr("Drive two-way streets in both directions"),
            tr("Otherwise once, in whichever direction suits the tour."),
        )
        self.add_number(
            "K",
            tr("Number of tours"),
            tr(
                "The best one included; up to {most}. The others keep its order and avoid its "
                "roads."
            ).format(most=MOST_TOURS),
            1,
            1,
            MOST_TOURS,
        )
        declare_stretch(self, 1.5)
        self._add_flag(
            "VIA_UTURNS",
            tr("Allow turning round at stops"),
            tr("Otherwise the tour drives on, unless the U-turn setting allows turning there."),
        )

    def declare_outputs(self) -> None:
        super().declare_outputs()
        self.parameterDefinition("OUTPUT_LINKS").setCreateByDefault(True)
        self.add_layer(
            "OUTPUT_STOPS",
            tr("Stops in order"),
            tr("A point for each stop of each tour, with its number and the cost so far."),
            _POINTS,
            True,
        )
        self.add_layer(
            "OUTPUT_NON_ROUTABLE",
            tr("Left out of the tour"),
            tr("A point for each stop or street that the tour cannot serve, with the reason."),
            _POINTS,
            True,
        )
        self.addOutput(QgsProcessingOutputNumber("LEFT_OUT", tr("Stops and streets left out")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.tour import run_tour

        return run_tour(job)

    def _add_flag(self, name: str, label: str, help_text: str) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, False, optional=True), help_text)
