"""Service areas as polygons.

The fills are solid, with nearer bands on top, so areas that overlap mix no colours. The layer as a
whole is multiplied with the map, which lets the roads or a base map show through.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFillSymbol,
    QgsPalLayerSettings,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QPainter

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import number
from ..text.amounts import limit, shortened
from .links import cost_unit
from .palette import DISTINCT, FADING, INK, PAPER
from .symbols import LegendEntry, pin, renderer, shape, stroke

if TYPE_CHECKING:
    from ...reading.notes.area_note import AreaNote

OPACITY = 0.55
"""How much of its colour a band has, so that the roads or a base map show through."""
_MOST_BANDS, _MOST_SHADES, _MOST_NAMES = 31, 16, 50
_OUTLINES, _STARTS = _MOST_BANDS + 1, _MOST_BANDS + 2
"""The drawing levels above those of the bands."""

_Rings = dict[tuple[Any, float], float]
"""The cost at which each ring ends, by its start and the cost at which it begins."""


def band_colour(index: int, count: int) -> QColor:
    """A band's colour, from dark for the nearest band to light for the furthest."""
    step, share = divmod(4 * index / max(count - 1, 2), 1)
    near, far = (QColor(colour).getRgb() for colour in FADING[int(step) : int(step) + 2])
    return QColor(*(round(a + share * (b - a)) for a, b in zip(near, far)))


def band_words(low: float, high: float, unit: str) -> str:
    if not low:
        return tr("Up to {cost}").format(cost=limit(high, unit))
    return tr("{low} to {high}").format(low=limit(low, unit), high=limit(high, unit))


def style_bands(layer: QgsVectorLayer, note: AreaNote | None) -> None:
    """Colour the bands, and mark and name the starts that the note knows."""
    rings = _rings(layer)
    entries = _entries(rings, cost_unit(layer), are_catchments=bool(note and note.merge))
    starts = list(dict.fromkeys(start for start, _ in rings))
    places = _places(starts, note.starts if note else ())
    if places:
        symbol, dot = QgsFillSymbol(), pin(places, start_dot())
        dot.setRenderingPass(_STARTS)
        symbol.changeSymbolLayer(0, dot)
        entries.append(LegendEntry(tr("Point"), '"cost_from" = 0', symbol))
    layer.setRenderer(renderer(entries))
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    layer.setLabelsEnabled(bool(places) and 1 < len(starts) <= _MOST_NAMES)
    if places:
        names = start_names('if("cost_from" = 0, "start_id", NULL)')
        names.geometryGeneratorEnabled, names.geometryGenerator = True, places
        names.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        layer.setLabeling(QgsVectorLayerSimpleLabeling(names))


def start_dot() -> QgsSymbolLayer:
    """The marker of an area's start."""
    return shape("circle", INK, 2.8, edge_width=0.5)


def start_names(expression: str) -> QgsPalLayerSettings:
    """Labels beside the starts' markers."""
    names, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.6)
    names.setFormat(text)
    names.fieldName, names.isExpression, names.dist, names.priority = expression, True, 1.8, 10
    return names


def _rings(layer: QgsVectorLayer) -> _Rings:
    has_ids = layer.fields().lookupField("start_id") >= 0
    rings: _Rings = {}
    for feature in layer.getFeatures():
        low, high = (number(plain(feature[name])) for name in ("cost_from", "cost_to"))
        if low is not None and high is not None:
            ring = _start_of(feature) if has_ids else None, low
            rings[ring] = max(high, rings.get(ring, 0.0))
    return rings


def _entries(rings: _Rings, unit: str, are_catchments: bool) -> list[LegendEntry]:
    """A colour for each band, so that a place shows its cost from the nearest start. Starts get a
    colour each only where that hides no band: with one band, or as catchments."""
    starts, lows = list(dict.fromkeys(s for s, _ in rings)), sorted({low for _, low in rings})
    are_few = 1 < len(starts) <= len(DISTINCT)
    if len(lows) == 1 and (are_few or (are_catchments and len(starts) > 1)):
        shares = (starts[index :: len(DISTINCT)] for index in range(len(DISTINCT)))
        return [
            LegendEntry(_names(own), _is_of(own), _of_start(QColor(colour), are_catchments))
            for own, colour in zip(shares, DISTINCT)
            if own
        ]
    if are_catchments and are_few and len(rings) <= _MOST_SHADES:
        return [
            LegendEntry(
                f"{_names([start])} · {band_words(low, high, unit)}",
                f"({_is_of([start])}) AND {_begins_at(low)}",
                _shade(DISTINCT[starts.index(start)], lows.index(low), len(lows)),
            )
            for (start, low), high in rings.items()
        ]
    if not 0 < len(lows) <= _MOST_BANDS:
        return [LegendEntry(tr("Service area"), "", _fill(band_colour(0, 1)))]
    may_overlap = len(starts) > 1 and not are_catchments
    return [
        LegendEntry(
            band_words(low, max(high for (_, own), high in rings.items() if own == low), unit),
            _begins_at(low),
            _fill(band_colour(index, len(lows)), len(lows) - index, has_edge=not may_overlap),
        )
        for index, low in enumerate(lows)
    ]


def _places(starts: Sequence[Any], noted: Sequence[tuple[str, float, float]]) -> str:
    """An expression for the place of a feature's start; empty if none is known."""
    points: dict[str, list[str]] = {}
    for name, x, y in noted:
        points.setdefault(name, []).append(f"make_point({x!r}, {y!r})")
    cases = [
        f"WHEN {_is_of([start])} THEN collect_geometries({', '.join(own)})"
        for start in starts
        if (own := points.get("" if start is None else str(start)))
    ]
    return f"CASE {' '.join(cases)} END" if cases else ""


def _start_of(feature: QgsFeature) -> Any:
    start = plain(feature["start_id"])
    return start.toString(Qt.DateFormat.ISODate) if hasattr(start, "toString") else start


def _names(starts: Sequence[Any]) -> str:
    return shortened(", ".join(tr("No id") if s is None else str(s) for s in starts), 30)


def _is_of(starts: Sequence[Any]) -> str:
    listed = ", ".join(QgsExpression.quotedValue(start) for start in starts)
    return f'"start_id" IN ({listed})' + (' OR "start_id" IS NULL' if None in starts else "")


def _begins_at(low: float) -> str:
    """An expression for the band that begins at this cost, allowing for a file's rounding."""
    return f'abs("cost_from" - {low!r}) <= {1e-9 * low:.3g}'


def _shade(colour: str, index: int, count: int) -> QgsFillSymbol:
    return _fill(QColor(colour), count - index, 0.85 - 0.55 * index / (count - 1))


def _of_start(colour: QColor, is_catchment: bool) -> QgsFillSymbol:
    """A start's fill. If another may cover it, it is pale, and its outline lies above all fills."""
    if is_catchment:
        return _fill(colour)
    symbol, outline = _fill(colour, strength=0.3, has_edge=False), stroke(colour.name(), 0.4)
    outline.setRenderingPass(_OUTLINES)
    symbol.appendSymbolLayer(outline)
    return symbol


def _fill(
    colour: QColor, level: int = 0, strength: float = OPACITY, has_edge: bool = True
) -> QgsFillSymbol:
    """A solid fill in what the colour looks like on paper at this opacity."""
    tint = QColor(*(round(255 - strength * (255 - part)) for part in colour.getRgb()[:3]))
    symbol = QgsFillSymbol.createSimple({"outline_width": "0.15", "joinstyle": "round"})
    fill = symbol.symbolLayer(0)
    fill.setColor(tint)
    fill.setStrokeColor(QColor(PAPER) if has_edge else tint)
    fill.setRenderingPass(level)
    return symbol
