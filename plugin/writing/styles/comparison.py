"""Who gains and who loses: trips by their change in cost, and links by their change in flow."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsLabeling,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...compat import plain
from ...i18n import tr
from .flows import LESS, MORE, greatest, size_classes
from .palette import DISTINCT, INK, MAIN_ROAD, PAPER
from .symbols import LegendEntry, at, beside, legend_only, line, off_legend, shape, stroke

_PARTS = 0.5, 0.2, 0.05
_BAND_WIDTHS = 2.2, 1.4, 0.8, 0.35
_GAP = 0.12
"""Between a band and the middle of its road."""
_WAYS = {"change_f": 1, "change_t": -1}
"""The side of the line, as drawn, that is on the right of each direction's traffic."""
_STREET_SCALE = 6_000
"""From this scale on, small changes have their figures too."""
_LOSSES = ("#d9480f", 1.3), ("#f07f2e", 1.0), ("#f7b070", 0.75), ("#fbd0a0", 0.5)
_GAINS = (DISTINCT[0], 0.6), (LESS, 0.5), ("#4f8fd0", 0.4), ("#8fbde6", 0.3)
"""Colours and widths. Gains are the narrower and lie on top, so both show on a shared road."""
_TOP = 9
"""The level of the uppermost trips. Their marks lie higher still."""


def band_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """A band on the right of each direction: orange for more and blue for less, and wider with the
    change."""
    most, entries = greatest(layer, *_WAYS), []
    limit = 'maximum(max(abs("change_f"), abs("change_t")))'
    for words, sign, colour in (
        (tr("More: {amount}"), "", MORE),
        (tr("Less: {amount}"), "-", LESS),
    ):
        by_way = [size_classes(most, f'{sign}"{field}"', _PARTS, limit) for field in _WAYS]
        for index, (width, *classes) in enumerate(zip(_BAND_WIDTHS, *by_way)):
            strokes = [
                off_legend(beside(side * (width / 2 + _GAP), stroke(colour, width)), condition)
                for side, (_, condition) in zip(_WAYS.values(), classes)
            ]
            strokes.append(legend_only(stroke(colour, width)))
            symbol = line(*((len(_BAND_WIDTHS) - index, part) for part in strokes))
            condition = " OR ".join(f"({condition})" for _, condition in classes)
            entries.append(LegendEntry(_labelled(words, classes[0][0]), condition, symbol))
    same = '"change_f" = 0 AND "change_t" = 0'
    return [*entries, LegendEntry(tr("No change"), same, line((0, stroke(MAIN_ROAD, 0.3))))]


def band_figures(layer: QgsVectorLayer) -> QgsRuleBasedLabeling:
    """Each band's change as a figure beside it, with an arrow for its direction."""
    root, least = QgsRuleBasedLabeling.Rule(None), greatest(layer, *_WAYS) * _PARTS[1]
    for field, side in _WAYS.items():
        size = f'abs("{field}")'
        shown = f"{size} > if(@map_scale <= {_STREET_SCALE}, 0, {least!r})"
        root.appendChild(QgsRuleBasedLabeling.Rule(_figures(field, side), 0, 0, shown, field))
    return QgsRuleBasedLabeling(root)


def _figures(field: str, side: int) -> QgsPalLayerSettings:
    text, font = QgsTextFormat(), QFont()
    font.setBold(True)
    text.setFont(font)
    text.setSize(8)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.6)
    settings, size = QgsPalLayerSettings(), f'abs("{field}")'
    settings.setFormat(text)
    number = f"round({size}, if({size} < 1, 2, if({size} < 10, 1, 0)))"
    settings.fieldName = f"if(\"{field}\" > 0, '+', '−') || {number}"
    settings.isExpression = True
    settings.placement = QgsPalLayerSettings.Placement.Line
    settings.dist = _BAND_WIDTHS[0] + 0.7
    settings.minFeatureSize = 5
    along, flags = settings.lineSettings(), QgsLabeling.LinePlacementFlag
    along.setPlacementFlags(flags.BelowLine if side > 0 else flags.AboveLine)
    along.setMergeLines(True)
    along.setOverrunDistance(4)
    along.setAddDirectionSymbol(True)
    along.setLeftDirectionSymbol("◄ ")
    along.setRightDirectionSymbol(" ►")
    along.setReverseDirectionSymbol(side < 0)
    return settings


def trip_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """Each trip with a dot at its start. Of those on one road, the greatest loss and the greatest
    gain show. The legend has only what the layer has, unless that is empty."""
    units = layer.uniqueValues(layer.fields().lookupField("cost_unit"), 1)
    unit, most = str(next(map(plain, units), None) or ""), greatest(layer, "change")
    entries = [
        LegendEntry(tr("Cut off"), '"after" IS NULL', _in_one_case(INK, "triangle")),
        LegendEntry(tr("Gains a route"), '"before" IS NULL', _in_one_case(LESS, "diamond")),
    ]
    for words, sign, looks, top in (
        (tr("Loses {amount}"), "", _LOSSES, 4),
        (tr("Gains {amount}"), "-", _GAINS, 8),
    ):
        classes = size_classes(most, f'{sign}"change"', _PARTS, 'maximum(abs("change"))', unit)
        for level, (label, condition), (colour, width) in zip(range(top, 0, -1), classes, looks):
            start = at("firstvertex", shape("circle", colour, 0.8 + 1.9 * width, PAPER, 0.2))
            symbol = line((level, stroke(colour, width)), (_TOP + level, start))
            entries.append(LegendEntry(_labelled(words, label), condition, symbol))
    entries.append(LegendEntry(tr("No change"), '"change" = 0', line((0, stroke(MAIN_ROAD, 0.25)))))
    return [entry for entry in entries if _has_any(layer, entry.condition)] or entries


def _has_any(layer: QgsVectorLayer, condition: str) -> bool:
    request = QgsFeatureRequest().setFilterExpression(condition).setLimit(1)
    return any(True for _ in layer.getFeatures(request.setFlags(request.Flag.NoGeometry)))


def _in_one_case(colour: str, mark: str) -> QgsSymbol:
    """A trip with a route only before or only after. Both ends are marked, as either may be why."""
    marks = (
        at(end, shape(mark, colour, 3.4, PAPER, 0.25)) for end in ("firstvertex", "lastvertex")
    )
    return line((_TOP, stroke(colour, 0.7, "1.6;1")), *((2 * _TOP, own) for own in marks))


def _labelled(words: str, size: str) -> str:
    return words.format(amount=size[:1].lower() + size[1:])
