"""Results that come link by link: the links driven, their usage, and service areas."""

from __future__ import annotations

import math

from qgis.core import QgsVectorLayer

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import number
from ..text.amounts import limit, percent, shortened
from .palette import DISTINCT, FADING, PAPER
from .symbols import LegendEntry, at, line, shape, stroke

_BANDS = 5


def link_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """Each link with its direction, and the turn by which it is entered."""
    head = at("centralpoint", shape("filled_arrowhead", DISTINCT[0], 2.6, edge_width=0.1), rotate=1)
    entries = [LegendEntry(tr("Link driven"), "", line((0, stroke(DISTINCT[0], 0.6)), (1, head)))]
    for turn, label, name, colour in (
        ("left", tr("Left turn"), "diamond", DISTINCT[1]),
        ("right", tr("Right turn"), "circle", DISTINCT[3]),
        ("uturn", tr("U-turn"), "triangle", DISTINCT[2]),
    ):
        marker = at("firstvertex", shape(name, colour, 2.8, DISTINCT[0]))
        entries.append(LegendEntry(label, f"\"turn\" = '{turn}'", line((2, marker))))
    return entries


def usage_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """The legend of usage: wider and darker with the share of the routes that use a link."""
    most = _maximum(layer, "share") or 1.0
    # Most links carry few routes, so the classes are narrow at the low end.
    limits = [float(f"{most * part:.1g}") for part in (0.5, 0.2, 0.1, 0.02)]
    entries = []
    for index, (high, low) in enumerate(zip([None, *limits], [*limits, 0.0])):
        label = tr("Over {share} of the routes").format(share=percent(low))
        condition = f'"share" > {low}'
        if high is not None:
            label = tr("Up to {share}").format(share=percent(high))
            condition += f' AND "share" <= {high}'
        symbol = line((_BANDS - index, stroke(FADING[index], (2.2, 1.6, 1.2, 0.8, 0.55)[index])))
        entries.append(LegendEntry(label, condition, symbol))
    return entries


def service_area_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """Bands of cost. Where the areas of several starts meet, the nearer band lies on top."""
    most, unit = _maximum(layer, "cost_to"), cost_unit(layer)
    if most:
        step = 60 * _round_step(most / 60) if unit == "s" and most >= 150 else _round_step(most)
        count = math.ceil(most / step - 1e-6)
        limits = [repr(step * band) for band in range(count)]
        labels = [limit(min(step * band, most), unit) for band in range(1, count + 1)]
    else:
        limits = [f'maximum("cost_to") * {band / _BANDS}' for band in range(_BANDS)]
        labels = [percent(band / _BANDS) for band in range(1, _BANDS + 1)]
    middle = '("cost_from" + "cost_to") / 2'
    entries = []
    for index, (label, low, high) in enumerate(zip(labels, limits, [*limits[1:], None])):
        condition = f"{middle} >= {low}" + (f" AND {middle} < {high}" if high else "")
        symbol = line((0, stroke(PAPER, 1.2)), (9 - index, stroke(FADING[index], 1 - 0.06 * index)))
        words = tr("Within {cost}") if unit else tr("Cost up to {cost}")
        entries.append(LegendEntry(words.format(cost=label), condition, symbol))
    return entries


def _round_step(most: float) -> float:
    """The least round number of which `_BANDS` reach `most`."""
    power = 10.0 ** math.floor(math.log10(most / _BANDS))
    return next(f * power for f in (1, 2, 2.5, 3, 5, 10) if f * power * _BANDS >= most * (1 - 1e-9))


def _maximum(layer: QgsVectorLayer, field: str) -> float | None:
    return number(plain(layer.maximumValue(layer.fields().lookupField(field))))


def cost_unit(layer: QgsVectorLayer) -> str:
    units = layer.uniqueValues(layer.fields().lookupField("cost_unit"), 1)
    return shortened(str(plain(next(iter(units), "")) or ""), 16)
