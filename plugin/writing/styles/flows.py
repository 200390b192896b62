"""Flows on links and through turns, and the change in flow between two cases."""

from __future__ import annotations

from qgis.core import QgsProperty, QgsSymbolLayer, QgsVectorLayer

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import number
from ..text.amounts import amount, percent
from .palette import FADING, PAPER, ROAD
from .symbols import LegendEntry, arrowhead, at, lettering, line, off_legend, on_map, stroke

_PARTS = 0.5, 0.25, 0.1, 0.02
"""The classes' bounds, as shares of the greatest flow. Most links carry little, so the classes are
narrow at the low end."""
_WIDTHS = 2.6, 1.8, 1.2, 0.75, 0.4
MORE, LESS = "#e8590c", "#1f5aa6"
"""Orange and blue, which differ in lightness too."""
_TURNS_FROM_SCALE, _NUMBERS_FROM_SCALE = 10_000, 1_500
_LANE_MM = '"offset_m" * 1000 / @map_scale'


def flow_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """The legend of flows: wider and darker with the flow in both directions."""
    return [
        LegendEntry(
            label, condition, line((len(_WIDTHS) - index, stroke(FADING[index], _WIDTHS[index])))
        )
        for index, (label, condition) in enumerate(_classes(layer, "flow", '"flow"', _PARTS))
    ]


def change_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """The legend of changes in flow: orange for more, blue for less, and wider with the change."""
    classes, entries = _classes(layer, "change", 'abs("change")', (0.5, 0.2, 0.05)), []
    for words, sign, colour in (
        (tr("More: {amount}"), ">", MORE),
        (tr("Less: {amount}"), "<", LESS),
    ):
        for index, (label, condition) in enumerate(classes):
            symbol = line((len(classes) - index, stroke(colour, (2.6, 1.7, 1, 0.45)[index])))
            text = words.format(amount=label[:1].lower() + label[1:])
            entries.append(LegendEntry(text, f'"change" {sign} 0 AND {condition}', symbol))
    return [*entries, LegendEntry(tr("No change"), '"change" = 0', line((0, stroke(ROAD, 0.45))))]


def turn_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """An arrow for each turn where roads meet."""
    entries = []
    for index, (label, condition) in enumerate(_classes(layer, "flow", '"flow"', _PARTS)):
        colour, width = FADING[index], 0.2 + 0.6 * _WIDTHS[index]
        # The markers are moved, not their line: QGIS may reverse a line when it offsets one.
        shaft = _shifted(stroke(colour, width), _LANE_MM, "0")
        head = _shifted(arrowhead(colour, 2 + 1.6 * width), f"array(0, {_LANE_MM})", "array(0, 0)")
        # The thin lie on top, or they would be hidden.
        symbol = line(
            (index, shaft), (index, at("lastvertex", head, rotate=1)), (len(_WIDTHS), _number())
        )
        entries.append(LegendEntry(label, f'"arms" > 2 AND {condition}', symbol, _TURNS_FROM_SCALE))
    return entries


def _classes(
    layer: QgsVectorLayer, field: str, size: str, parts: tuple[float, ...]
) -> list[tuple[str, str]]:
    return size_classes(greatest(layer, field), size, parts, f"maximum({size})")


def greatest(layer: QgsVectorLayer, *fields: str) -> float:
    """The greatest size of any number in these fields, whatever its sign; 0 if there is none."""
    indices = map(layer.fields().lookupField, fields)
    extremes = (own(index) for index in indices for own in (layer.minimumValue, layer.maximumValue))
    return max(abs(number(plain(value)) or 0) for value in extremes)


def size_classes(
    most: float, size: str, parts: tuple[float, ...], most_later: str, unit: str = ""
) -> list[tuple[str, str]]:
    """Labels and conditions for the expression `size`, from the `most` down to just above 0. If
    that is 0, as in an empty layer, the expression `most_later` gives it."""
    if most:
        rounded = [_round(most * part, unit) for part in parts]
        limits, words = list(map(repr, rounded)), [amount(limit, unit) for limit in rounded]
    else:
        limits = [f"{most_later} * {part}" for part in parts]
        words = [tr("{share} of the most").format(share=percent(part)) for part in parts]
    classes = [(tr("Over {flow}").format(flow=words[0]), f"{size} > {limits[0]}")]
    for word, high, low in zip(words, limits, [*limits[1:], "0"]):
        classes.append(
            (tr("Up to {flow}").format(flow=word), f"{size} > {low} AND {size} <= {high}")
        )
    return classes


def _round(size: float, unit: str) -> float:
    """The size to one figure, in minutes if it is that long a time."""
    step = 60 if unit == "s" and size >= 55 else 1
    return step * float(f"{max(size / step, step > 1):.1g}")


def _shifted(layer: QgsSymbolLayer, by: str, in_legend: str) -> QgsSymbolLayer:
    offset = QgsProperty.fromExpression(on_map(by, in_legend))
    layer.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, offset)
    return layer


def _number() -> QgsSymbolLayer:
    """A turn's flow as a number behind the arrow's tail, and never upside down."""
    marker, properties = lettering("0", PAPER, 2.5), QgsSymbolLayer.Property
    west = "x(point_n($geometry, 2)) < x(start_point($geometry))"
    flow = 'round("flow", if("flow" < 10, 1, 0))'
    for name, expression in (
        (properties.PropertyCharacter, flow),
        (properties.PropertyOffset, f"if({west}, array(3, -{_LANE_MM}), array(-3, {_LANE_MM}))"),
        (properties.PropertyAngle, f"if({west}, 180, 0)"),
        (properties.PropertyHorizontalAnchor, f"if({west}, 'left', 'right')"),
    ):
        marker.setDataDefinedProperty(name, QgsProperty.fromExpression(expression))
    # A layout's legend asks only the marker whether it is drawn.
    numbers = at("firstvertex", off_legend(marker), rotate=1)
    return off_legend(numbers, f"@map_scale <= {_NUMBERS_FROM_SCALE}")
