"""The parts of a page. Places and sizes are in millimetres, type in points."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsRenderContext,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...i18n import tr
from ...paths import RESOURCES
from ..styles.palette import INK, MAIN_ROAD
from ..text.amounts import literal, shortened
from .frame import Frame

_SEE_THROUGH_WHITE = QColor(255, 255, 255, 215)
_MM_PER_POINT = 25.4 / 72
_MEASURED_AT = 200
"""The size in pixels at which type is measured. Small type is measured in whole pixels, and so too
coarsely."""


def text_format(size: float, colour: str = INK, bold: bool = False) -> QgsTextFormat:
    font = QFont()
    font.setBold(bold)
    text = QgsTextFormat()
    text.setFont(font)
    text.setSize(size)
    text.setColor(QColor(colour))
    return text


def haloed(size: float, colour: str, bold: bool = False) -> QgsTextFormat:
    """A text format with a halo, for names on the map."""
    text = text_format(size, colour, bold)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.6)
    return text


def text_width(words: str, size: float, bold: bool = False) -> float:
    return _metrics(bold).horizontalAdvance(words) * size / _MEASURED_AT * _MM_PER_POINT


def wrapped(words: str, width: float, size: float, bold: bool = False) -> list[str]:
    """The words as lines of this width, broken at spaces, and inside a word only if that is too
    wide by itself."""
    lines: list[str] = []
    for word in words.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
            continue
        while len(word) > 1 and text_width(word, size, bold) > width:
            ends = range(2, len(word) + 1)
            fits = next(end for end in ends if text_width(word[:end], size, bold) > width) - 1
            lines.append(word[:fits])
            word = word[fits:]
        lines.append(word)
    return lines


def _metrics(bold: bool) -> QFontMetricsF:
    font = QFont()
    font.setBold(bold)
    font.setPixelSize(_MEASURED_AT)
    return QFontMetricsF(font)


def add_item(layout: QgsLayout, item: QgsLayoutItem, name: str, box: QRectF) -> None:
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)


def outline(item: QgsLayoutItem, colour: str) -> None:
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor(colour))
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))


def add_label(
    layout: QgsLayout, name: str, words: str, box: QRectF, text: QgsTextFormat
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    label.setText(literal(words))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(text)
    else:
        label.setFont(text.toQFont())
        label.setFontColor(text.color())
    add_item(layout, label, name, box)
    return label


def add_map(
    layout: QgsLayout, layers: Sequence[QgsMapLayer], frame: Frame, box: QRectF
) -> QgsLayoutItemMap:
    """Add the map. `layers` run from the top down."""
    view = QgsLayoutItemMap(layout)
    add_item(layout, view, "map", box)
    view.setCrs(frame.crs)
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.zoomToExtent(frame.extent)
    outline(view, MAIN_ROAD)
    return view


def add_scale_bar(layout: QgsLayout, view: QgsLayoutItemMap, frame: Frame) -> None:
    """Add a scale bar in the map's lower left corner, about a fifth as wide."""
    wanted_m = view.extent().width() * frame.metres_per_unit / 8
    power = 10.0 ** math.floor(math.log10(wanted_m))
    segment_m = max(step * power for step in (1, 2, 2.5, 5) if step * power <= wanted_m)
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setStyle("Single Box")
    bar.setTextFormat(text_format(7))
    # A map without a CRS is in plain metres, which the bar can only take as map units.
    units = QgsUnitTypes.DistanceUnit
    bar.setUnits(units.DistanceMeters if frame.crs.isValid() else units.DistanceUnknownUnit)
    bar.setUnitsPerSegment(segment_m)
    bar.setMapUnitsPerScaleBarUnit(1000 if segment_m >= 1000 else 1)
    bar.setUnitLabel(tr("km") if segment_m >= 1000 else tr("m"))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.2)
    bar.setLabelBarSpace(1)
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(_SEE_THROUGH_WHITE)
    corner = view.sceneBoundingRect().bottomLeft()
    add_item(layout, bar, "scale bar", QRectF(corner.x() + 2, corner.y() - 8.5, 1, 1))
    bar.resizeToMinimumWidth()
    view.addLabelBlockingItem(bar)


def add_north_arrow(layout: QgsLayout, view: QgsLayoutItemMap) -> None:
    arrow = QgsLayoutItemPicture(layout)
    corner = view.sceneBoundingRect().topRight()
    add_item(layout, arrow, "north arrow", QRectF(corner.x() - 9, corner.y() + 3, 6, 9))
    arrow.setPicturePath(str(RESOURCES / "icons" / "north.svg"))
    arrow.setLinkedMap(view)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    view.addLabelBlockingItem(arrow)


def add_legend(
    layout: QgsLayout, layers: Sequence[QgsMapLayer], size: float = 8, columns: int = 1
) -> QgsLayoutItemLegend:
    """Add a legend as large as its entries need, for the caller to move."""
    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    tree = legend.model().rootGroup()
    tree.removeAllChildren()
    for layer in layers:
        node = tree.addLayer(layer)
        node.setCustomProperty("legend/title-label", literal(shortened(layer.name(), 30)))
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    labels = legend.rstyle(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(labels, "setTextFormat"):  # from QGIS 3.30
        labels.setTextFormat(text_format(size))
    else:
        labels.setFont(text_format(size).toQFont())
        legend.setFontColor(QColor(INK))
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
    legend.rstyle(QgsLegendStyle.Style.Title).setMargin(0)
    legend.setColumnCount(columns)
    legend.setSplitLayer(True)
    legend.setSymbolWidth(8)
    legend.setColumnSpace(4)
    legend.setSymbolHeight(4.4)
    legend.setBoxSpace(1.5)
    add_item(layout, legend, "legend", QRectF(0, 0, 1, 1))
    fit_legend(legend)
    return legend


def fit_legend(legend: QgsLayoutItemLegend) -> None:
    """Resize a legend to its entries. It finds its own size only when it is painted, too late for
    arranging the page."""
    context = QgsRenderContext()
    context.setScaleFactor(legend.layout().renderContext().dpi() / 25.4)
    needed = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)
    legend.attemptResize(QgsLayoutSize(needed.width(), needed.height()))
