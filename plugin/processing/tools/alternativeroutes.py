"""A few dissimilar routes between two points."""

from __future__ import annotations

from functools import partial
from statistics import fmean
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ...writing.styles import Style
from ..job import Job
from ..parameters.alternatives import declare_alternatives, read_alternatives
from ..route_tool import TABLE, RouteTool

if TYPE_CHECKING:
    from ...analysis.route_search import Search
    from ...writing.layers.summary import Summary


class AlternativeRoutes(RouteTool):
    ID = "alternativeroutes"
    STYLE = Style.ALTERNATIVES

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

    def search(self, job: Job) -> Search:
        from ...analysis.alternatives import find_alternatives

        return partial(find_alternatives, settings=read_alternatives(job))

    def numbers(self, summary: Summary) -> dict[str, Any]:
        quality = fmean(summary.qualities) if summary.qualities else None
        return {**super().numbers(summary), "QUALITY": quality}
