"""No output may replace an input, or another output of the same run."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ....algorithms.errors import InputError
from ...i18n import tr
from ...reading.layers.address import Address
from ...writing.files.inputs import replaces, tables_at, tables_of
from .output_files import OutputKind, Target

_INPUT_TYPES = ("source", "vector", "raster", "layer", "multilayer", "file")


class Guard:
    """Looks at the inputs only once there is an output that could replace one."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._tool, self._parameters, self._context = tool, parameters, context
        self._outputs: dict[str, Target] = {}

    @property
    def has_outputs(self) -> bool:
        """Whether the run writes anything but temporary layers."""
        return bool(self._outputs)

    def add_output(self, label: str, target: Target) -> None:
        """Again for the same label, once the file's true name is known."""
        if (own := target.address) is None:
            return
        self._outputs.pop(label, None)
        for other_label, table in self._inputs:
            if replaces(own, table):
                raise _refusal(label, target, other_label)
        for other_label, other in self._outputs.items():
            if _clash(target, other):
                raise _refusal(label, target, other_label)
        self._outputs[label] = target

    def add_input(self, label: str, value: QgsMapLayer | Path) -> None:
        """One that no parameter names. All outputs are known by then."""
        for table in self._tables(value) if self._outputs else ():
            self._inputs.append((label, table))
            for output_label, target in self._outputs.items():
                if target.address and replaces(target.address, table):
                    raise _refusal(output_label, target, label)

    @cached_property
    def _inputs(self) -> list[tuple[str, Address]]:
        return [
            (parameter.description(), table)
            for parameter in self._tool.parameterDefinitions()
            if parameter.type() in _INPUT_TYPES
            for table in self._tables(self._parameters.get(parameter.name()))
        ]

    def _tables(self, value: Any) -> Iterator[Address]:
        if isinstance(value, (list, tuple)):
            for item in value:
                yield from self._tables(item)
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            yield from self._tables(value.source)
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            yield from self._tables(value.sink)
        elif isinstance(value, QgsProperty):
            yield from self._tables(value.value(self._context.expressionContext())[0])
        elif isinstance(value, QgsMapLayer):
            yield from tables_of(value, self._context.getMapLayer)
        elif isinstance(value, (str, Path)) and (text := str(value)):
            # A bare path needs no layer, and may be none that QGIS can open.
            load = not os.path.exists(text)
            layer = QgsProcessingUtils.mapLayerFromString(text, self._context, load)
            if layer is None:
                yield from tables_at("ogr", text, self._context.getMapLayer)
            else:
                yield from self._tables(layer)


def _clash(one: Target, other: Target) -> bool:
    """A new GeoPackage, whose own table is named after it, may take further tables."""
    if {one.kind, other.kind} == {OutputKind.FILE, OutputKind.TABLE}:
        return replaces(_as_table(one), _as_table(other))
    return bool(one.address and other.address and replaces(one.address, other.address))


def _as_table(target: Target) -> Address:
    path = target.path or Path()
    return Address(path, target.table or target.options.get("layerName") or path.name.split(".")[0])


def _refusal(label: str, target: Target, other: str) -> InputError:
    text = tr("“{output}” would overwrite {file}, which is also “{other}”. Choose another file.")
    return InputError(text.format(output=label, file=target.name, other=other))
