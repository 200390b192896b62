"""The roads under a report's routes, in as much detail as the map's size allows."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...i18n import tr
from ...reading.layers.layer_kinds import fields_called
from ...reading.layers.source import POINTS, POLYGONS
from ..styles.network import FAST, MAIN
from ..styles.palette import MUTED, PAPER
from ..styles.symbols import LegendEntry, line, point, renderer, shape, stroke
from .frame import Frame
from .items import haloed

_MINOR = "'service', 'track', 'path', 'footway', 'cycleway', 'steps', 'pedestrian', 'bridleway'"
_MINOR_UP_TO_M, _STREETS_UP_TO_M = 5_000, 60_000
_ALL_NAMES_UP_TO_M, _MAIN_NAMES_UP_TO_M = 2_000, 6_000
_STREET, _MAIN_ROAD, _FAST_ROAD = "#d5d8dc", "#b9bdc4", "#a3a8b1"
CLOSED = "#c81e1e"


def style_roads(
    layer: QgsVectorLayer, frame: Frame, name_field: str, named: Collection[str]
) -> None:
    """Style the roads in grey, and label them except for the streets that are `named` already."""
    # 1 for a town; wider lines for a few blocks, and thinner ones for a region.
    zoom = min(max((4000 / frame.side_m) ** 0.55, 0.4), 3.0)
    street = line((1, stroke(_STREET, 0.3 * zoom)))
    entries, is_main = [LegendEntry(tr("Street"), "", street)], "FALSE"
    if kinds := fields_called(("class", "highway", "fclass"), layer.fields().names()):
        kind = f"coalesce(to_string({QgsExpression.quotedColumnRef(kinds[0])}), '')"
        is_main = f"{kind} IN ({MAIN})"
        fast = line((3, stroke(_FAST_ROAD, 1.1 * zoom)), (4, stroke(PAPER, 0.45 * zoom)))
        entries = [
            LegendEntry(tr("Fast road"), f"{kind} IN ({FAST})", fast),
            LegendEntry(
                tr("Main road"), f"{kind} IN ({MAIN})", line((2, stroke(_MAIN_ROAD, 0.55 * zoom)))
            ),
        ]
        if frame.side_m <= _STREETS_UP_TO_M or not _has_any(layer, is_main):
            entries.append(
                LegendEntry(tr("Street"), f"{kind} NOT IN ({FAST}, {MAIN}, {_MINOR})", street)
            )
        if frame.side_m <= _MINOR_UP_TO_M:
            minor = line((0, stroke(_STREET, 0.13 * zoom)))
            entries.append(LegendEntry(tr("Service road or path"), f"{kind} IN ({_MINOR})", minor))
    layer.setRenderer(renderer(entries))

    is_named = bool(name_field) and frame.side_m <= _MAIN_NAMES_UP_TO_M
    layer.setLabelsEnabled(is_named)
    if is_named:
        condition = "TRUE" if frame.side_m <= _ALL_NAMES_UP_TO_M else is_main
        layer.setLabeling(_names(QgsExpression.quotedColumnRef(name_field), condition, named))


def style_barriers(layer: QgsVectorLayer) -> QgsVectorLayer:
    symbol: QgsSymbol = line((0, stroke(CLOSED, 1.2)))
    if layer.geometryType() == POINTS:
        symbol = point(shape("cross_fill", CLOSED, 3.5))
        symbol.setAngle(45)
    elif layer.geometryType() == POLYGONS:
        hatched = {"color": CLOSED, "outline_color": CLOSED, "style": "diagonal_x"}
        symbol = QgsFillSymbol.createSimple(hatched)
    layer.setRenderer(renderer([LegendEntry(tr("Closed"), "", symbol)]))
    layer.setLabelsEnabled(False)
    return layer


def _has_any(layer: QgsVectorLayer, condition: str) -> bool:
    """Whether any feature meets the condition. The classes of road may be a country's own."""
    return next(layer.getFeatures(condition), None) is not None


def _names(name: str, condition: str, but: Collection[str]) -> QgsVectorLayerSimpleLabeling:
    others = ", ".join(map(QgsExpression.quotedString, ["", *but]))
    settings = QgsPalLayerSettings()
    settings.setFormat(haloed(6, MUTED))
    settings.fieldName = f"if({condition} AND {name} NOT IN ({others}), {name}, NULL)"
    settings.isExpression = True
    settings.placement = QgsPalLayerSettings.Placement.Curved
    settings.dist = 0.5
    settings.priority = 1
    settings.lineSettings().setMergeLines(True)
    settings.obstacleSettings().setIsObstacle(False)
    return QgsVectorLayerSimpleLabeling(settings)
