"""All the outputs of one run. They are put in place together, once each of them is whole."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ....algorithms.progress import Progress
from ...writing.files.staging import Staging, writing
from ...writing.layers.destination import Schema
from .doubts import Doubts
from .output_files import OutputKind, Target, target_of
from .overwriting import Guard
from .sink import MemorySink, Sink
from .styling import Loading


class Outputs:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._tool, self._parameters, self._context = tool, parameters, context
        self.guard = Guard(tool, parameters, context)
        self.sinks: dict[str, Sink] = {}
        self.doubts = Doubts()
        self._targets: dict[str, Target] = {}
        self._staging = Staging()

    def check(self) -> None:
        """Refuse, before any work is done, an output that cannot or must not be written."""
        for parameter in self._tool.destinationParameterDefinitions():
            name = parameter.name()
            target = target_of(parameter, self._parameters.get(name), self._context)
            if target is None or parameter.type() == "folderDestination":
                continue
            self._targets[name] = target
            self.guard.add_output(parameter.description(), target)
            if parameter.type() == "sink" and target.path is not None:
                from ...writing.files.placing import check_place

                with writing(target.name):
                    check_place(target.path, target.kind is OutputKind.FILE)

    def open(self, name: str, schema: Schema) -> Sink | None:
        if (target := self._targets.get(name)) is None:
            return None
        sink = self._sink(self._tool.parameterDefinition(name).description(), target, schema)
        with writing(target.name or sink.label):
            sink.open()
        self.sinks[name] = sink
        if sink.target.path != target.path:
            self.guard.add_output(sink.label, sink.target)
        sink.notes = schema.notes_in(sink.address and sink.address.path)
        return sink

    def extrapolate(self, done: float) -> None:
        """Refuse a layer that will outgrow memory, given that this share of the run is written."""
        for sink in self.sinks.values():
            sink.size_limit.extrapolate(done)

    def finish(self, progress: Progress) -> dict[str, str]:
        """Returns where each layer is."""
        for sink in self.sinks.values():
            progress.check()
            with writing(sink.target.name or sink.label):
                sink.close()
        if any(not isinstance(sink, MemorySink) for sink in self.sinks.values()):
            self._place(progress)
        self._staging.keep()
        results = {name: sink.result() for name, sink in self.sinks.items()}
        loading = Loading(self._context, self.doubts)
        for name, sink in self.sinks.items():
            loading.add(name, results[name], sink)
        return results

    def abandon(self) -> list[str]:
        """Leave all as it was. Returns a sentence for each thing that could not be."""
        for sink in self.sinks.values():
            sink.discard()
        return self._staging.undo()

    def _sink(self, label: str, target: Target, schema: Schema) -> Sink:
        if target.kind is OutputKind.MEMORY:
            return MemorySink(label, target, self._context, schema)
        from .file_sink import FileSink
        from .late_sink import AppendSink, LateSink

        kind = {OutputKind.APPEND: AppendSink, OutputKind.OTHER: LateSink}.get(
            target.kind, FileSink
        )
        return kind(label, target, self._context, schema, self._staging)

    def _place(self, progress: Progress) -> None:
        """The steps that are easiest to take back come first."""
        from ...writing.files.placing import Placing
        from .file_sink import FileSink
        from .late_sink import AppendSink, LateSink

        sinks = self.sinks.values()
        placing = Placing(self._staging, [s.draft() for s in sinks if isinstance(s, FileSink)])
        placing.prepare(progress)
        progress.check()
        placing.put_files()
        self._deliver([sink for sink in sinks if type(sink) is AppendSink])
        placing.copy_tables(progress)
        self._deliver([sink for sink in sinks if type(sink) is LateSink])
        placing.commit()

    def _deliver(self, sinks: list[Any]) -> None:
        for sink in sinks:
            with writing(sink.target.name):
                sink.deliver()
