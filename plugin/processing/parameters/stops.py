"""The parameters that give a tool its stops."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
)

from ...i18n import tr
from ..tool import Tool

_POINTS = [QgsProcessing.SourceType.TypeVectorPoint]


def declare_point_layers(tool: Tool, with_ends: bool = True) -> None:
    layers = [
        ("START", tr("Start points"), tr("Start id field")),
        ("END", tr("End points"), tr("End id field")),
    ]
    for end, label, id_label in layers[: 1 + with_ends]:
        tool.add(
            QgsProcessingParameterFeatureSource(f"{end}_POINTS", label, _POINTS),
            tr("A point layer in any CRS. Each point snaps to the nearest point of an open link."),
        )
        tool.add_field(
            f"{end}_ID_FIELD",
            id_label,
            f"{end}_POINTS",
            tr("Names each point in the results. If empty: the feature id."),
        )


def declare_via_points(tool: Tool, advanced: bool) -> None:
    tool.add(
        QgsProcessingParameterFeatureSource("VIA_POINTS", tr("Via points"), _POINTS, optional=True),
        tr("Points to pass on the way. Turn rules hold across them."),
        advanced,
    )
    tool.add_field(
        "VIA_ORDER_FIELD",
        tr("Via points: order field"),
        "VIA_POINTS",
        tr("The via points are passed by rising value. If empty: in the layer's order."),
        advanced=True,
    )
    tool.add(
        QgsProcessingParameterBoolean(
            "VIA_UTURNS", tr("Allow turning round at via points"), False, optional=True
        ),
        tr("Otherwise the route drives on, unless the U-turn setting allows turning there."),
        advanced=True,
    )
