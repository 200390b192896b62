"""What all tools share: identity, help, and turning errors into plain messages."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import wraps
from traceback import clear_frames
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...algorithms.errors import Cancelled, RoutingError
from ..i18n import tr
from ..paths import RESOURCES
from ..reading.layers.drives import cause_of
from .help_page import help_url
from .job import Job
from .parameters.refusals import explain, refuse_unusable_expressions

_ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced


def releasing_inputs(process: Callable[..., dict[str, Any]]) -> Callable[..., dict[str, Any]]:
    """A `processAlgorithm` that leaves no file open when it fails.

    QGIS never frees the traceback of a failed run. Its frames would keep the run's layers, and on
    Windows the user could not save the table that the message asks to correct.
    """

    @wraps(process)
    def run(*arguments: Any) -> dict[str, Any]:
        try:
            return process(*arguments)
        except QgsProcessingException as error:
            failure = str(error)
            clear_frames(error.__traceback__)  # a model's, which its failed step has kept
        del arguments
        raise QgsProcessingException(failure)

    return run


class Tool(QgsProcessingAlgorithm):
    """A subclass gives `ID`, `GROUP`, `displayName`, `tags`, `declare` and `execute`.

    Its help is `resources/help/<ID>.html`. Its module stays light, and `execute` imports the
    work from `runs`.
    """

    ID: ClassVar[str]
    GROUP: ClassVar[str]
    SHARED_HELP: ClassVar[tuple[str, ...]] = ()

    def declare(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def execute(self, job: Job) -> dict[str, Any]:
        """Do the work and return the numbers; layers opened through the job are added to them."""
        raise NotImplementedError

    def with_destinations(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> dict[str, Any]:
        """The parameters with any output that the tool itself chooses a place for."""
        return parameters

    def add(
        self, parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool = False
    ) -> None:
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | _ADVANCED)
        self.addParameter(parameter)

    def preset(self, name: str, value: Any) -> None:
        """What dialogs offer. A script that leaves the parameter out keeps its default."""
        self.parameterDefinition(name).setGuiDefaultValueOverride(value)

    @contextmanager
    def advanced_group(self, title: str, but: Collection[str] = ()) -> Iterator[None]:
        """What is added inside is advanced, and its label begins with the title."""
        first = len(self.parameterDefinitions())
        yield
        for parameter in self.parameterDefinitions()[first:]:
            if parameter.name() not in but:
                parameter.setFlags(parameter.flags() | _ADVANCED)
                parameter.setDescription(f"{title} › {parameter.description()}")

    def add_choice(
        self,
        name: str,
        label: str,
        options: list[str],
        help_text: str,
        default: int = 0,
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        choice = QgsProcessingParameterEnum(name, label, options, False, default, optional)
        self.add(choice, help_text, advanced)

    def add_field(
        self, name: str, label: str, layer: str, help_text: str, advanced: bool = False
    ) -> None:
        field = QgsProcessingParameterField(name, label, None, layer, optional=True)
        self.add(field, help_text, advanced)

    def add_number(
        self,
        name: str,
        label: str,
        help_text: str,
        default: float | None,
        least: float = 0,
        most: float = 1e15,
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        """A whole number if the default is one. One with no default is optional, and so must be
        any that a released tool gains, or saved models would lack a value."""
        types = QgsProcessingParameterNumber.Type
        kind = types.Integer if isinstance(default, int) else types.Double
        number = QgsProcessingParameterNumber(
            name, label, kind, default, optional or default is None, least, most
        )
        if kind == types.Double:
            number.setMetadata({"widget_wrapper": {"decimals": 3}})
        self.add(number, help_text, advanced)

    def add_layer(
        self, name: str, label: str, help_text: str, kind: Any, ticked: bool = False
    ) -> None:
        """An output layer, which a script may leave out."""
        sink = QgsProcessingParameterFeatureSink(
            name, label, kind, optional=True, createByDefault=ticked
        )
        self.add(sink, help_text)

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "trip": tr("Find routes"),
            "many": tr("Find routes for many points"),
            "traces": tr("GPS traces"),
            "data": tr("Import and check"),
            "report": tr("Reports"),
        }[self.GROUP]

    def svgIconPath(self) -> str:
        own = RESOURCES / "icons" / f"{self.ID}.svg"
        return str(own if own.exists() else own.with_name("altroutes.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def shortHelpString(self) -> str:
        pages = (RESOURCES / "help" / f"{name}.html" for name in (self.ID, *self.SHARED_HELP))
        # The dialog makes a paragraph of every line.
        return " ".join(word for page in pages for word in page.read_text("utf-8").split())

    def helpUrl(self) -> str:
        return help_url(self)

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare()

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Says what is wrong, where QGIS says only that something is."""
        fine, message = super().checkParameterValues(parameters, context)
        if fine:
            return fine, message
        for parameter in self.parameterDefinitions():
            value = parameters.get(parameter.name())
            if not parameter.checkValueIsAcceptable(value, context):
                return False, explain(parameter, value) or message
        return False, message

    @releasing_inputs
    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        parameters = self.with_destinations(parameters, context)
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            refuse_unusable_expressions(self, parameters, context)
            job.outputs.check()
            numbers = self.execute(job)
            return {**job.outputs.finish(job.progress), **numbers}
        except Cancelled:
            failure = tr("Cancelled. No result was kept.")
        except MemoryError:
            failure = tr("There is not enough memory. Use a smaller network or ask for less.")
        except RoutingError as error:
            failure = str(error)
        except OSError as error:
            text = tr("Could not use {file}: {cause}. Check the drive, and your permissions there.")
            failure = text.format(file=error.filename or tr("a file"), cause=cause_of(error))
        except BaseException:
            job.outputs.abandon()
            raise
        if remains := job.outputs.abandon():
            failure = " ".join([failure, tr("Not everything could be put back."), *remains])
        # Raised outside the handlers, or QGIS would print the chained traceback.
        raise QgsProcessingException(failure)
