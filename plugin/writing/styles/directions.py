"""The steps of directions: numbered boxes in their route's colour, with their text from near by."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import number
from .palette import DISTINCT, INK, MUTED, PAPER
from .symbols import LegendEntry, lettering, on_map, point, shape

_TEXT_FROM_SCALE = 10_000
_AT_STOPS = "\"maneuver\" IN ('depart', 'arrive')"


def step_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """The legend of directions. The first and last step get no box, which would hide the route's A
    and B."""
    ranks = number(plain(layer.maximumValue(layer.fields().lookupField("rank")))) or len(DISTINCT)
    entries = [
        LegendEntry(
            tr("Steps of route {rank}").format(rank=rank),
            f'"rank" = {rank} AND NOT {_AT_STOPS}',
            _box(colour, len(DISTINCT) + 1 - rank),
        )
        for rank, colour in enumerate(DISTINCT[: int(ranks)], 1)
    ]
    if ranks > len(DISTINCT) or layer.featureCount() == 0:
        others = f'"rank" > {len(DISTINCT)} AND NOT {_AT_STOPS}'
        entries.append(LegendEntry(tr("Other routes"), others, point(shape("circle", MUTED, 1.6))))
    ring = point(shape("circle", "#00000000", 7, MUTED, 0.2))
    return [*entries, LegendEntry(tr("Start and end"), _AT_STOPS, ring)]


def step_texts() -> QgsVectorLayerSimpleLabeling:
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = 'if("rank" = 1, "text", NULL)', True
    settings.dist, settings.autoWrapLength = 3.8, 28
    settings.scaleVisibility, settings.minimumScale = True, _TEXT_FROM_SCALE
    return QgsVectorLayerSimpleLabeling(settings)


def _box(colour: str, level: int) -> QgsSymbol:
    """A step's box: hollow and square, since a full disc holds the number of a route."""
    layers = shape("square", PAPER, 3.5, colour, 0.45), lettering("1", PAPER, 2.2)
    step = QgsProperty.fromExpression(on_map('"step"', "''"))
    layers[1].setDataDefinedProperty(QgsSymbolLayer.Property.PropertyCharacter, step)
    for layer in layers:
        layer.setRenderingPass(level)
    return point(*layers)
