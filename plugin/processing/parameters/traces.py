"""The parameters that give a tool its GPS traces."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ...i18n import tr
from ..tool import Tool
from .offered_layers import offered_traces

_TYPES = QgsProcessing.SourceType
STOP_PARAMETERS = "SIDE", "POINT_TOLERANCE", "RESCUE_DISTANCE", "AVOID_ISLANDS"
"""Those of every network tool that mean nothing for traces."""


def declare_traces(tool: Tool) -> None:
    kinds = [_TYPES.TypeVectorPoint, _TYPES.TypeVectorLine]
    tool.add(
        QgsProcessingParameterFeatureSource("TRACES", tr("GPS traces"), kinds),
        tr("Points, lines with a vertex for each point, or the tracks of a GPX file, in any CRS."),
    )
    if (layer := offered_traces()) is not None:
        tool.preset("TRACES", layer.id())
    tool.add_field(
        "TRACE_ID_FIELD",
        tr("Trace id field"),
        "TRACES",
        tr("Tells the traces apart. If empty, each line is a trace, and all points are one."),
    )
    tool.add_field(
        "TIME_FIELD",
        tr("Time field"),
        "TRACES",
        tr(
            "A date and time, or seconds; for a line, its start. If empty: a field of points "
            "that holds dates and times, or the M values, or else the layer's order."
        ),
    )
    tool.add_number(
        "INTERVAL",
        tr("Seconds between points that have no times"),
        tr("For the vertices of lines that have no times as M values."),
        None,
        most=86400,
    )
    tool.add_number(
        "ACCURACY",
        tr("Usual error of a point (m)"),
        tr("A point may be five times as far from its road. Try 20 among high buildings."),
        10.0,
        least=1,
        most=200,
        optional=True,
    )
