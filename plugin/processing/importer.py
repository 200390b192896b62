"""What the importers share: their outputs, and the set-up that they save."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
)

from ...algorithms.progress import Progress
from ..formats.importers.tally import Reason
from ..i18n import tr
from ..reading.setup.setup import Setup
from .job import Job
from .tool import Tool

if TYPE_CHECKING:
    from ..formats.importers.network import Imported

_LINES = QgsProcessing.SourceType.TypeVectorLine


class Importer(Tool):
    """A subclass gives `declare_inputs` and `read`."""

    GROUP = "data"
    HAS_TURNS: ClassVar[bool] = True
    MAY_REPEAT_LINKS: ClassVar[bool] = True
    """False where `read` has merged them itself."""

    def declare_inputs(self) -> None:
        raise NotImplementedError

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        raise NotImplementedError

    def setup(self, job: Job, imported: Imported) -> Setup:
        """How the links are to be read. It is saved with them."""
        return Setup(
            direction_field="direction",
            speed_field="speed",
            name_field="name",
            from_node_field="from_node",
            to_node_field="to_node",
        )

    def declare(self) -> None:
        self.declare_inputs()
        declare_one_file(self)
        self.add_layer(
            "OUTPUT",
            tr("Links"),
            tr("The roads from junction to junction, with their direction and speed in km/h."),
            _LINES,
            ticked=True,
        )
        self.add_layer(
            "OUTPUT_TURNS",
            tr("Turn table"),
            tr("The turn rules, each drawn as a line. It belongs to the links of the same run."),
            _LINES,
            ticked=self.HAS_TURNS,
        )
        numbers = {"LINK_COUNT": tr("Links written"), "TURN_COUNT": tr("Turn table rows")}
        if self.HAS_TURNS:
            numbers["RULES_READ"] = tr("Rules read")
            numbers["RULES_APPLIED"] = tr("Rules applied")
            numbers["RULES_SKIPPED"] = tr("Rules skipped")
            for reason in Reason:
                numbers[reason.output] = tr("Rules skipped as {reason}").format(reason=reason.text)
        for name, label in numbers.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def add_table(self, name: str, label: str, help_text: str) -> None:
        any_table = [QgsProcessing.SourceType.TypeVector]
        self.add(
            QgsProcessingParameterFeatureSource(name, label, any_table, optional=True), help_text
        )

    def add_streets(self, label: str, help_text: str) -> None:
        self.add(QgsProcessingParameterFeatureSource("INPUT", label, [_LINES]), help_text)

    def with_destinations(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> dict[str, Any]:
        return with_one_file(self, parameters, context)

    def execute(self, job: Job) -> dict[str, Any]:
        from .runs.imports import import_network

        return import_network(job)


def declare_one_file(tool: Tool) -> None:
    tool.add(
        QgsProcessingParameterBoolean(
            "ONE_FILE", tr("Save temporary layers in a GeoPackage"), False, optional=True
        ),
        tr(
            "It holds the links, the turn table, the set-up and the styles, and goes to the "
            "project's folder, or else to your documents."
        ),
    )
    tool.preset("ONE_FILE", True)


def with_one_file(
    tool: Tool, parameters: dict[str, Any], context: QgsProcessingContext, ending: str = "network"
) -> dict[str, Any]:
    """The parameters as ONE_FILE wants them. A new file is called after the input and `ending`."""
    from .outputs.one_file import in_one_file

    if not tool.parameterAsBoolean(parameters, "ONE_FILE", context):
        return parameters
    if tool.parameterDefinition("INPUT").type() == "source":
        layer = tool.parameterAsVectorLayer(parameters, "INPUT", context)
        name = "" if layer is None else layer.name()
    else:
        name = Path(tool.parameterAsString(parameters, "INPUT", context)).name
    return in_one_file(tool, parameters, context, name, ending)
