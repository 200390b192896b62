"""Gives a saved or changed result its look again."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterVectorLayer,
)

from ....algorithms.errors import InputError
from ...i18n import tr
from ..job import Job
from ..tool import Tool


class ApplyStyle(Tool):
    ID = "applystyle"
    GROUP = "report"

    def displayName(self) -> str:
        return tr("Style a result")

    def tags(self) -> list[str]:
        return tr("style,symbology,legend,colours,routes,qml").split(",")

    def flags(self) -> Any:
        # The layer may be on the map, which belongs to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterVectorLayer("INPUT", tr("Result layer")),
            tr("A layer that one of these tools wrote. Its fields tell which style it needs."),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Styled layer")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ...writing.styles.applying import apply_style, style_for

        layer = self.parameterAsVectorLayer(job.parameters, "INPUT", job.context)
        if layer is None:
            raise InputError(self.invalidSourceError(job.parameters, "INPUT"))
        style = style_for(layer)
        if style is None:
            raise InputError(
                tr(
                    "Layer “{layer}” has the fields of no result. Choose a layer of routes, links, "
                    "link usage, flows, a service area, problems, turns, changes or imported roads."
                ).format(layer=layer.name())
            )
        apply_style(layer, style)
        return {"OUTPUT": layer.id()}
