"""A page with a map and a table of routes."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...i18n import tr
from ..job import Job
from ..tool import Tool

_LINES = [QgsProcessing.SourceType.TypeVectorLine]


class RouteReport(Tool):
    ID = "routereport"
    GROUP = "report"

    def displayName(self) -> str:
        return tr("Route report (PDF or PNG)")

    def tags(self) -> list[str]:
        return tr("report,print,layout,map,table,pdf,png,export,routes").split(",")

    def flags(self) -> Any:
        # A layout is a graphics scene, which belongs to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Routes"), _LINES),
            tr("The Routes output of any routing tool, for one trip or several."),
        )
        self.add(
            QgsProcessingParameterFeatureSource(
                "NETWORK", tr("Road network as backdrop"), _LINES, optional=True
            ),
            tr("Drawn in grey under the routes. Fields called class and name are used."),
        )
        self.add(
            QgsProcessingParameterMultipleLayers(
                "LAYERS", tr("Other layers on the map"), QgsProcessing.SourceType.TypeMapLayer,
                optional=True,
            ),
            tr("Such as water, schools or a base map, in their own styles, the first on top."),
        )  # fmt: skip
        self.add(
            QgsProcessingParameterString("TITLE", tr("Title"), optional=True),
            tr("Printed as typed."),
        )
        self.add(
            QgsProcessingParameterString("CREDIT", tr("Credit for the data"), optional=True),
            tr("Printed at the foot of the page, such as “© OpenStreetMap contributors”."),
        )
        self.add(
            QgsProcessingParameterBoolean(
                "KEEP_LAYOUT", tr("Keep the layout in the project for editing"), False
            ),
            tr("Adds the page to Project > Layouts, and its layers to a hidden group."),
        )
        self._declare_advanced()
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Report"), tr("PDF files (*.pdf);;PNG images (*.png)")
            ),
            tr("A name that ends in .pdf or .png."),
        )
        self.addOutput(QgsProcessingOutputString("LAYOUT_NAME", tr("Name of the kept layout")))

    def _declare_advanced(self) -> None:
        self.add(
            QgsProcessingParameterField(
                "FIELDS",
                tr("Further columns in the table"),
                parentLayerParameterName="INPUT",
                allowMultiple=True,
                optional=True,
            ),
            tr("Up to four fields of the routes, such as a count of the homes along each."),
            advanced=True,
        )
        papers = [tr("A4 portrait"), tr("A4 landscape")]
        papers += [tr("US Letter portrait"), tr("US Letter landscape")]
        self.add(
            QgsProcessingParameterEnum("PAPER", tr("Paper"), papers, defaultValue=0),
            tr("The table goes under the map in portrait, and beside it in landscape."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterNumber(
                "DPI", tr("Resolution (dots per inch)"), defaultValue=200, minValue=50, maxValue=600
            ),
            tr("Of a PNG, and of raster layers in a PDF."),
            advanced=True,
        )

    def execute(self, job: Job) -> dict[str, Any]:
        from ...writing.report.making import ReportSettings, make_report

        parameters, context = job.parameters, job.context
        fields = parameters["FIELDS"] if job.given("FIELDS") else []
        settings = ReportSettings(
            path=Path(self.parameterAsFileOutput(parameters, "OUTPUT", context)),
            title=job.text("TITLE"),
            credit=job.text("CREDIT"),
            fields=tuple(fields.split(";") if isinstance(fields, str) else fields),
            paper=job.choice("PAPER"),
            dpi=job.integer("DPI"),
            keep_layout=job.flag("KEEP_LAYOUT"),
        )
        routes = job.source("INPUT")
        network = job.source("NETWORK") if job.given("NETWORK") else None
        others = (
            self.parameterAsLayerList(parameters, "LAYERS", context) if job.given("LAYERS") else []
        )
        name = make_report(
            routes, network, others, settings, context.project(), job.log, job.progress
        )
        return {"OUTPUT": str(settings.path), "LAYOUT_NAME": name}
