"""The few strokes and markers from which all styles are made. Sizes are in millimetres.

Symbol layers are built from their saved properties, whose spellings hold from QGIS 3 to 4.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from qgis.core import (
    QgsFontMarkerSymbolLayer,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor, QFont

from ..text.amounts import literal
from .palette import PAPER, legible_on


@dataclass(frozen=True)
class LegendEntry:
    """A line of the legend: what the features that meet the condition look like."""

    label: str
    condition: str
    symbol: QgsSymbol
    max_scale: int = 0
    """The scale's limit: the entry is hidden on maps of a smaller scale than 1 : this."""


def renderer(entries: Iterable[LegendEntry]) -> QgsRuleBasedRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for entry in entries:
        root.appendChild(
            QgsRuleBasedRenderer.Rule(
                entry.symbol, 0, entry.max_scale, entry.condition, literal(entry.label)
            )
        )
    return QgsRuleBasedRenderer(root)


def line(*parts: tuple[int, QgsSymbolLayer]) -> QgsLineSymbol:
    """A symbol from (level, layer) pairs. A higher level lies on top, across all features."""
    for level, layer in parts:
        layer.setRenderingPass(level)
    symbol = _filled(QgsLineSymbol(), [layer for _, layer in parts])
    # Or the first and last vertex would move to the edge of the map.
    symbol.setClipFeaturesToExtent(False)
    return symbol


def point(*layers: QgsSymbolLayer) -> QgsMarkerSymbol:
    return _filled(QgsMarkerSymbol(), layers)


def _filled(symbol: QgsSymbol, layers: Iterable[QgsSymbolLayer]) -> QgsSymbol:
    # The constructor that takes layers does not take them over from Python, and QGIS crashes.
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    symbol.deleteSymbolLayer(0)
    return symbol


def stroke(colour: str, width: float, dashes: str = "") -> QgsSymbolLayer:
    """A plain or dashed stroke. `colour` may be #aarrggbb. `dashes` is like "2;1"."""
    layer = QgsSimpleLineSymbolLayer.create(
        _properties(
            line_width=width,
            capstyle="flat" if dashes else "round",
            joinstyle="round",
            use_custom_dash=int(bool(dashes)),
            customdash=dashes or "1;1",
        )
    )
    layer.setColor(QColor(colour))
    return layer


def shape(
    name: str, colour: str, size: float, edge: str = PAPER, edge_width: float = 0.3
) -> QgsSymbolLayer:
    layer = QgsSimpleMarkerSymbolLayer.create(
        _properties(name=name, size=size, outline_width=edge_width, joinstyle="round")
    )
    layer.setColor(QColor(colour))
    layer.setStrokeColor(QColor(edge))
    return layer


def lettering(text: str, on_colour: str, size: float) -> QgsSymbolLayer:
    layer = QgsFontMarkerSymbolLayer.create(
        _properties(font=QFont().family(), font_style="Bold", chr=text, size=size)
        | _properties(offset=f"0,{-0.1 * size:.2f}", outline_width=0)
    )
    layer.setColor(QColor(legible_on(on_colour)))
    return layer


def at(place: str, *markers: QgsSymbolLayer, **settings: float) -> QgsSymbolLayer:
    """Markers at a line's firstvertex, lastvertex or centralpoint, or at each interval."""
    layer = QgsMarkerLineSymbolLayer.create(
        _properties(placement=place, **{"rotate": 0} | settings)
    )
    layer.setSubSymbol(point(*markers))
    return layer


def arrowhead(colour: str, size: float, offset: float = 0.0) -> QgsSymbolLayer:
    head = shape("filled_arrowhead", colour, size, colour, 0.1)
    # The head is moved, not its line: QGIS may reverse a loop when it offsets one.
    head.setOffset(QPointF(0, offset))
    return head


def along(expression: str, *layers: QgsSymbolLayer) -> QgsSymbolLayer:
    """Layers drawn on the line that an expression makes of the feature's own."""
    generator = QgsGeometryGeneratorSymbolLayer.create(
        _properties(geometryModifier=expression, SymbolType="Line")
    )
    generator.setSubSymbol(line(*((0, layer) for layer in layers)))
    return generator


def pin(expression: str, *markers: QgsSymbolLayer) -> QgsSymbolLayer:
    """Markers at the point that an expression picks; in the legend, in the middle."""
    generator = QgsGeometryGeneratorSymbolLayer.create(
        _properties(geometryModifier=on_map(expression, "centroid($geometry)"), SymbolType="Marker")
    )
    generator.setSubSymbol(point(*markers))
    return generator


def beside(offset: float, layer: QgsSymbolLayer) -> QgsSymbolLayer:
    """Move a stroke or its markers to the right of the line, but not in the legend."""
    if offset:
        shift = QgsProperty.fromExpression(on_map(str(offset), "0"))
        layer.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, shift)
    return layer


def off_legend(layer: QgsSymbolLayer, condition: str = "TRUE") -> QgsSymbolLayer:
    """Draw it only on the map, and there only if the condition holds."""
    shown = QgsProperty.fromExpression(on_map(condition, "FALSE"))
    layer.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, shown)
    return layer


def narrowed(stroke: QgsSymbolLayer, condition: str) -> None:
    """Draw a stroke as a hairline where the condition holds."""
    width = QgsProperty.fromExpression(f"if({condition}, 0, {stroke.width():g})")
    stroke.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)


def legend_only(layer: QgsSymbolLayer) -> QgsSymbolLayer:
    hidden = QgsProperty.fromExpression(on_map("FALSE", "TRUE"))
    layer.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, hidden)
    return layer


def shrunk_in_legend(marker: QgsSymbolLayer) -> QgsSymbolLayer:
    """The marker, smaller in the layers panel, which crops its icons to about 4 mm."""
    size = QgsProperty.fromExpression(on_map(f"{marker.size():g}", f"{marker.size() * 0.7:g}"))
    marker.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)
    return marker


def on_map(expression: str, in_legend: str) -> str:
    """An expression with another value in the legend, which draws a symbol without a feature."""
    return f"if($id IS NULL, {in_legend}, {expression})"


def _properties(**values: object) -> dict[str, str]:
    return {name: str(value) for name, value in values.items()}
