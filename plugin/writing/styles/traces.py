"""Matched GPS traces: their routes, their points, and where they break."""

from __future__ import annotations

from collections import Counter

from qgis.core import QgsFeatureRequest, QgsSymbolLayer, QgsVectorLayer

from ....algorithms.traces.trace import TraceCause
from ...i18n import tr
from ..text.causes import cause_code, cause_text
from .palette import DISTINCT, INK, MUTED, PAPER
from .symbols import LegendEntry, arrowhead, at, line, pin, point, shape, stroke

_FEW, _MANY = 10, 100
_LOOKS = {
    TraceCause.OFF_NETWORK: ("circle", DISTINCT[1]),
    TraceCause.CLOSED: ("triangle", "#c81e1e"),
    TraceCause.NO_ROUTE: ("diamond", DISTINCT[2]),
    TraceCause.TURNED_ROUND: ("pentagon", DISTINCT[4]),
    TraceCause.GAP: ("square", DISTINCT[3]),
    TraceCause.JUMP: ("star", DISTINCT[6]),
    TraceCause.STRAY: ("cross_fill", DISTINCT[7]),
    TraceCause.STANDING: ("hexagon", MUTED),
}


def route_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """A few routes show their direction and ends. Many are see-through, and darken where they
    gather."""
    count, label = layer.featureCount(), tr("Matched route")
    if count > _FEW:
        opacity = "#60" if count <= _MANY else "#28"
        return [LegendEntry(label, "", line((0, stroke(opacity + DISTINCT[0][1:], 0.7))))]
    arrows = at(
        "interval", arrowhead(DISTINCT[0], 3.2), interval=25, offset_along_line=12, rotate=1
    )
    start = pin("start_point($geometry)", shape("circle", PAPER, 2.2, INK))
    end = pin("end_point($geometry)", shape("square", INK, 2.2))
    return [
        LegendEntry(label, "", line((0, stroke(DISTINCT[0], 0.9)), (1, arrows))),
        LegendEntry(tr("Start"), "", line((3, start))),
        LegendEntry(tr("End"), "", line((2, end))),
    ]


def point_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    dot = point(shape("circle", DISTINCT[3], 1.4, DISTINCT[0], 0.2))
    entries = [LegendEntry(tr("On a route"), "coalesce(\"cause\", '') = ''", dot)]
    for cause, label in _causes(layer):
        marker = _marker(cause, 2.4)
        marker.setRenderingPass(1)
        entries.append(LegendEntry(label, _has(cause), point(marker)))
    return entries


def break_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """Each has a marker, as most are too short to see."""
    middle = (
        "coalesce(line_interpolate_point($geometry, length($geometry) / 2), start_point($geometry))"
    )
    return [
        LegendEntry(
            label,
            _has(cause),
            line(
                (0, stroke(_LOOKS[cause][1], 0.5, "1.2;0.8")), (1, pin(middle, _marker(cause, 3.2)))
            ),
        )
        for cause, label in _causes(layer)
    ]


def _causes(layer: QgsVectorLayer) -> list[tuple[TraceCause, str]]:
    """Those that the layer holds, each with a label that counts them; all if it is empty."""
    if not layer.featureCount():
        return [(cause, cause_text(cause)) for cause in _LOOKS]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    request.setSubsetOfAttributes(["cause"], layer.fields()).setFilterExpression("\"cause\" <> ''")
    counts = Counter(feature["cause"] for feature in layer.getFeatures(request))
    return [
        (cause, f"{cause_text(cause)}: {count:,}")
        for cause in _LOOKS
        if (count := counts[cause_code(cause)])
    ]


def _has(cause: TraceCause) -> str:
    return f"\"cause\" = '{cause_code(cause)}'"


def _marker(cause: TraceCause, size: float) -> QgsSymbolLayer:
    return shape(*_LOOKS[cause], size, INK, 0.2)
