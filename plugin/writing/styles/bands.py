"""Service areas as polygons."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsFillSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...compat import plain
from ...i18n import tr
from ..route_rows import number
from ..wording import limit, shortened
from .links import cost_unit
from .palette import DISTINCT, FADING, PAPER
from .symbols import Entry

OPACITY = 0.55
"""The roads or a base map show through."""
_MOST_ENTRIES = 30


def band_colour(index: int, count: int) -> QColor:
    """From dark for the nearest band to light for the furthest."""
    step, share = divmod(4 * index / max(count - 1, 2), 1)
    near, far = (QColor(colour).getRgb() for colour in FADING[int(step) : int(step) + 2])
    return QColor(*(round(a + share * (b - a)) for a, b in zip(near, far)))


def band_words(low: float, high: float, unit: str) -> str:
    if not low:
        return tr("Up to {cost}").format(cost=limit(high, unit))
    return tr("{low} to {high}").format(low=limit(low, unit), high=limit(high, unit))


def band_entries(layer: QgsVectorLayer) -> list[Entry]:
    """A colour for each band, or for each start where there is only one band."""
    ends: dict[float, set[float]] = {}
    for feature in layer.getFeatures():
        low, high = (number(plain(feature[name])) for name in ("cost_from", "cost_to"))
        if low is not None and high is not None:
            ends.setdefault(low, set()).add(high)
    if len(ends) == 1 and layer.featureCount() > 1 and layer.fields().lookupField("start_id") >= 0:
        return _start_entries(layer)
    if not 0 < len(ends) <= _MOST_ENTRIES + 1:
        return [Entry(tr("Service area"), "", _fill(band_colour(0, 1)))]
    unit, entries = cost_unit(layer), []
    for index, (low, highs) in enumerate(sorted(ends.items())):
        # Files round their numbers.
        condition = f'abs("cost_from" - {low!r}) <= {1e-9 * low:.3g}'
        symbol = _fill(band_colour(index, len(ends)), level=len(ends) - index)
        entries.append(Entry(band_words(low, max(highs), unit), condition, symbol))
    return entries


def _start_entries(layer: QgsVectorLayer) -> list[Entry]:
    """Beyond the number of colours, starts share them."""
    values = map(plain, layer.uniqueValues(layer.fields().lookupField("start_id")))
    starts = sorted(values, key=lambda start: (start is None, start))
    entries = []
    for index, colour in enumerate(DISTINCT[: len(starts)]):
        own = starts[index :: len(DISTINCT)]
        listed = ", ".join(QgsExpression.quotedValue(start) for start in own)
        condition = f'"start_id" IN ({listed})' + (' OR "start_id" IS NULL' if None in own else "")
        names = ", ".join(tr("No id") if start is None else str(start) for start in own)
        entries.append(Entry(shortened(names, 40), condition, _fill(QColor(colour))))
    return entries


def _fill(colour: QColor, level: int = 0) -> QgsFillSymbol:
    symbol = QgsFillSymbol.createSimple({"outline_width": "0.15", "joinstyle": "round"})
    colour.setAlphaF(OPACITY)
    fill = symbol.symbolLayer(0)
    fill.setColor(colour)
    fill.setStrokeColor(QColor(PAPER))
    fill.setRenderingPass(level)
    return symbol
