"""A few dissimilar routes between two points."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ...writing.styles import Style
from ..job import Job, RouteJob
from ..parameters.alternatives import declare_alternatives, read_alternatives
from ..route_tool import TABLE, RouteTool


class AlternativeRoutes(RouteTool):
    ID = "alternativeroutes"

    def displayName(self) -> str:
        return tr("Alternative routes")

    def tags(self) -> list[str]:
        return tr(
            "network,paths,dissimilar,detour,plateau,hazardous,choice set,turn restrictions"
        ).split(",")

    def output_label(self) -> str:
        return tr("Alternative routes")

    def declare_search(self) -> None:
        declare_alternatives(self)

    def declare_outputs(self) -> None:
        super().declare_outputs()
        self.add_layer(
            "OUTPUT_COMPARISON",
            tr("Comparison of routes"),
            tr("A row for each pair of routes, with their overlap and dissimilarity."),
            TABLE,
        )
        self.addOutput(QgsProcessingOutputNumber("QUALITY", tr("Quality of the set (Q)")))

    def search(self, job: Job) -> RouteJob:
        from ...analysis.alternatives import find_alternatives

        search = partial(find_alternatives, settings=read_alternatives(job))
        return RouteJob(search, Style.ALTERNATIVES)
