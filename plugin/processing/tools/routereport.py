"""A result as a map and tables, to hand in."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputHtml,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...i18n import tr
from ...reading.layers.layer_kinds import area_layers, flow_layers, route_layers
from ...reading.layers.source import LINES
from ..job import Job
from ..parameters.sources import open_layers
from ..tool import Tool, releasing_inputs

_LINES = [QgsProcessing.SourceType.TypeVectorLine]
_POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


class RouteReport(Tool):
    ID = "routereport"
    GROUP = "report"

    def displayName(self) -> str:
        return tr("Route report (PDF or PNG)")

    def tags(self) -> list[str]:
        return tr("report,print,layout,map,table,pdf,png,export,routes,flows,comparison").split(",")

    def flags(self) -> Any:
        # A layout is a graphics scene, which belongs to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource(
                "INPUT", tr("Routes, service area, flows or comparison"), [*_LINES, _POLYGONS]
            ),
            tr(
                "The Routes output of any routing tool, service area polygons, link usage, turn "
                "flows, or either layer of “Compare changes”. They remember their network and "
                "settings."
            ),
        )
        if (layer := _newest_result()) is not None:
            self.preset("INPUT", layer.id())
        self.add(
            QgsProcessingParameterString("TITLE", tr("Title"), optional=True),
            tr("Printed as typed. If empty, it says what is shown, such as where the routes go."),
        )
        self.add(
            QgsProcessingParameterBoolean(
                "DIRECTIONS", tr("Add pages of directions"), False, optional=True
            ),
            tr("Step by step, for up to 20 routes. Only in a PDF."),
        )
        self.add(
            QgsProcessingParameterMultipleLayers(
                "LAYERS", tr("Other layers on the map"), QgsProcessing.SourceType.TypeMapLayer,
                optional=True,
            ),
            tr("Such as water, schools or a base map, in their own styles, the first on top."),
        )  # fmt: skip
        papers = [tr("A4 portrait"), tr("A4 landscape")]
        papers += [tr("US Letter portrait"), tr("US Letter landscape")]
        self.add(
            QgsProcessingParameterEnum("PAPER", tr("Paper"), papers, defaultValue=0),
            tr("The map takes the room that the table and the assumptions leave."),
        )
        self.add(
            QgsProcessingParameterBoolean(
                "KEEP_LAYOUT", tr("Keep the layout in the project for editing"), False
            ),
            tr("Adds the pages to Project > Layouts, and their layers to a hidden group."),
        )
        self._declare_advanced()
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Report"), tr("PDF files (*.pdf);;PNG images (*.png)")
            ),
            tr("A name that ends in .pdf, or in .png for the first page as a picture."),
        )
        self.addOutput(QgsProcessingOutputString("LAYOUT_NAME", tr("Name of the kept layout")))
        # Only an output of this kind gets a link in the Results Viewer, whatever file it names.
        self.addOutput(QgsProcessingOutputHtml("LINK", tr("Route report")))

    def _declare_advanced(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource(
                "NETWORK", tr("Network, if not the result's own"), _LINES, optional=True
            ),
            tr("Gives the grey roads, the street names and the directions."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean(
                "BACKDROP", tr("Draw the network's roads"), True, optional=True
            ),
            tr("Untick it where a base map shows the roads."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterString(
                "CREDIT", tr("Credit for the data, if not the network's own"), optional=True
            ),
            tr("Printed at the foot of each page, such as “© OpenStreetMap contributors”."),
            advanced=True,
        )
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
        self.add(
            QgsProcessingParameterNumber(
                "DPI", tr("Resolution (dots per inch)"), defaultValue=200, minValue=50, maxValue=600
            ),
            tr("Of a PNG, and of raster layers in a PDF."),
            advanced=True,
        )

    @releasing_inputs
    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        results = super().processAlgorithm(parameters, context, feedback)
        if feedback is not None:
            _link(feedback, Path(results["OUTPUT"]))
        return results

    def execute(self, job: Job) -> dict[str, Any]:
        from ...writing.report.making import ReportInput, ReportSettings, make_report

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
            directions=job.flag("DIRECTIONS"),
            backdrop=job.flag("BACKDROP") or not job.given("BACKDROP"),
        )
        routes = job.source("INPUT")
        network = job.source("NETWORK", LINES) if job.given("NETWORK") else None
        others = (
            self.parameterAsLayerList(parameters, "LAYERS", context) if job.given("LAYERS") else []
        )
        given = ReportInput(routes, network, others, open_layers(context))
        name = make_report(given, settings, context.project(), job.log, job.progress)
        return {"OUTPUT": str(settings.path), "LAYOUT_NAME": name, "LINK": str(settings.path)}


def _newest_result() -> QgsVectorLayer | None:
    if QThread.currentThread() != QgsApplication.instance().thread():
        return None
    project = QgsProject.instance()
    # The store's children are in the order in which they came.
    children = project.layerStore().children()
    kinds = route_layers, area_layers, flow_layers
    results = {layer.id() for kind in kinds for layer in kind(children)}
    layers = [
        child for child in children if isinstance(child, QgsVectorLayer) and child.id() in results
    ]
    nodes = [node for node in map(project.layerTreeRoot().findLayer, layers) if node is not None]
    # A kept layout's copy is in a hidden group.
    own = [node for node in nodes if node.parent().isVisible()] or nodes
    return own[-1].layer() if own else None


def _link(feedback: QgsProcessingFeedback, path: Path) -> None:
    text = tr("The report is in {path}")
    if hasattr(feedback, "pushFormattedMessage"):  # from QGIS 3.36
        link = f'<a href="{escape(path.absolute().as_uri())}">{escape(str(path))}</a>'
        feedback.pushFormattedMessage(escape(text).format(path=link), text.format(path=path))
    else:
        feedback.pushInfo(text.format(path=path))
