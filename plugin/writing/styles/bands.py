"""Service areas as polygons."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsExpression, QgsFeature, QgsFillSymbol, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import number
from ..text.amounts import limit, shortened
from .links import cost_unit
from .palette import DISTINCT, FADING, PAPER
from .symbols import LegendEntry

OPACITY = 0.55
"""The bands' opacity, at which the roads or a base map show through."""
_MOST_BANDS, _MOST_SHADES = 31, 16


def band_colour(index: int, count: int) -> QColor:
    """A band's colour, from dark for the nearest band to light for the furthest."""
    step, share = divmod(4 * index / max(count - 1, 2), 1)
    near, far = (QColor(colour).getRgb() for colour in FADING[int(step) : int(step) + 2])
    return QColor(*(round(a + share * (b - a)) for a, b in zip(near, far)))


def band_words(low: float, high: float, unit: str) -> str:
    if not low:
        return tr("Up to {cost}").format(cost=limit(high, unit))
    return tr("{low} to {high}").format(low=limit(low, unit), high=limit(high, unit))


def band_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """A colour for each band. Several starts get a colour each, if they fit in the legend."""
    has_ids, unit = layer.fields().lookupField("start_id") >= 0, cost_unit(layer)
    rings: dict[tuple[Any, float], float] = {}
    for feature in layer.getFeatures():
        low, high = (number(plain(feature[name])) for name in ("cost_from", "cost_to"))
        if low is not None and high is not None:
            ring = _start_of(feature) if has_ids else None, low
            rings[ring] = max(high, rings.get(ring, 0.0))
    starts, lows = list(dict.fromkeys(s for s, _ in rings)), sorted({low for _, low in rings})
    if len(starts) > 1 and len(lows) == 1:
        shares = (starts[index :: len(DISTINCT)] for index in range(len(DISTINCT)))
        return [
            LegendEntry(_names(own), _is_of(own), _fill(QColor(colour)))
            for own, colour in zip(shares, DISTINCT)
            if own
        ]
    if 1 < len(starts) <= len(DISTINCT) and len(rings) <= _MOST_SHADES:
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
    return [
        LegendEntry(
            band_words(low, max(high for (_, own), high in rings.items() if own == low), unit),
            _begins_at(low),
            _fill(band_colour(index, len(lows)), level=len(lows) - index),
        )
        for index, low in enumerate(lows)
    ]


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


def _fill(colour: QColor, level: int = 0, opacity: float = OPACITY) -> QgsFillSymbol:
    symbol = QgsFillSymbol.createSimple({"outline_width": "0.15", "joinstyle": "round"})
    colour.setAlphaF(opacity)
    fill = symbol.symbolLayer(0)
    fill.setColor(colour)
    fill.setStrokeColor(QColor(PAPER))
    fill.setRenderingPass(level)
    return symbol
