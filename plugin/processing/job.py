"""One run of a tool: its parameter values, log, progress and output layers."""

from __future__ import annotations

from copy import copy
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...algorithms.errors import InputError
from ...algorithms.progress import Progress
from ..compat import plain
from ..log import Log
from ..reading.layers.misreading import warn_of_dropped_rows
from ..reading.layers.source import Source
from ..writing.layers.destination import Destination, skipped
from ..writing.styles import Style
from .outputs.run_outputs import Outputs
from .outputs.sink import Sink
from .parameters.refusals import explain
from .parameters.sources import listed_layers, open_source

if TYPE_CHECKING:
    from ..analysis.route_search import Search


class Job:
    """What a tool needs while it runs."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.tool = tool
        self.parameters = parameters
        self.context = context
        self.log = Log(partial(_say, feedback))
        self.progress = Progress(partial(_advance, feedback), feedback.isCanceled)
        self.outputs = Outputs(tool, parameters, context)
        self._opened: set[str] = set()

    def silenced(self) -> Job:
        """The same job for a second pass, which logs nothing and leaves the progress bar alone."""
        again = copy(self)
        again.log, again.progress = Log(), self.progress.quiet()
        return again

    def given(self, name: str) -> bool:
        """Whether the tool has this parameter, and the user supplied a value."""
        value = plain(self.parameters.get(name)) if self.tool.parameterDefinition(name) else None
        return value is not None and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> str:
        """What the dialog calls a parameter."""
        return self.tool.parameterDefinition(name).description()

    def text(self, name: str) -> str:
        return self.tool.parameterAsString(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self._limited(name, self.tool.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) and self.text(name) else None

    def integer(self, name: str) -> int:
        return round(self.number(name))

    def choice(self, name: str) -> int:
        return self.tool.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.tool.parameterAsBoolean(self.parameters, name, self.context)

    def _limited(self, name: str, value: float) -> float:
        """QGIS checks a number's limits before a run, but not when a model supplies it."""
        parameter = self.tool.parameterDefinition(name)
        if not parameter.minimum() <= value <= parameter.maximum():
            raise InputError(explain(parameter, f"{value:g}"))
        return value

    def source(self, name: str, *geometries: Any) -> Source:
        """With no `geometries` to choose from, any layer or table will do."""
        source = open_source(self.tool, name, self.parameters.get(name), self.context)
        if geometries:
            source.require(geometries, self.label(name))
        if name not in self._opened:
            self._opened.add(name)
            warn_of_dropped_rows(source, self.log)
        return source

    def sources(self, name: str, *geometries: Any) -> list[Source]:
        """The layers of a parameter that takes a list. One that is listed twice counts once."""
        sources: dict[object, Source] = {}
        for value in listed_layers(self.parameters[name], self.context) if self.given(name) else ():
            source = open_source(self.tool, name, value, self.context)
            source.require(geometries, self.label(name))
            layer = None if source.is_sample else source.layer
            key = source if layer is None else (layer.source(), source.selection)
            if sources.setdefault(key, source) is source:
                warn_of_dropped_rows(source, self.log)
        return list(sources.values())

    def field(self, name: str, source: Source) -> str | None:
        """The field of `source` that a parameter chooses; None if it chooses none."""
        chosen = self.text(name) if self.given(name) else ""
        return source.field(chosen, self.label(name)) if chosen else None

    def output(self, name: str) -> Destination:
        return partial(self.outputs.open, name) if self.given(name) else skipped

    def sink(self, name: str) -> Sink | None:
        """An output layer that has been opened."""
        return self.outputs.sinks.get(name)

    def protect(self, label: str, source: QgsMapLayer | Path) -> None:
        """Refuse the run if an output would replace this input, which no parameter names."""
        self.outputs.guard.add_input(label, source)


class RouteJob(NamedTuple):
    """What sets one route tool's run apart from another's."""

    search: Search
    style: Style = Style.ROUTES
    routes_expected: int = 1
    """For each trip, as far as can be told beforehand. Rather too few than too many."""
    theta: float | None = None
    """For a search whose several routes come without shares."""


def _say(feedback: QgsProcessingFeedback, warning: bool, text: str) -> None:
    (feedback.pushWarning if warning else feedback.pushInfo)(text)


def _advance(feedback: QgsProcessingFeedback, done: float) -> None:
    """A search that is repeated in a larger window must not move the bar back."""
    feedback.setProgress(max(100 * done, feedback.progress()))
