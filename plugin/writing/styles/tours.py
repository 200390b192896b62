"""Tours: a thin line, as one passes many streets close together, with numbered stops."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsGeometry, QgsProperty, QgsSymbolLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import number, read_trips
from ..text.amounts import amount, shortened, surcharge
from .palette import DISTINCT, INK, PAPER
from .routes import end_entries
from .symbols import LegendEntry, arrowhead, at, lettering, line, on_map, point, shape, stroke

_SERVED = "#993dbf6b"
"""A see-through green, so that the tour's line shows whichever layer lies on top."""
_BETWEEN, _LEFT_OUT = "#99ff9d76", "#c81e1e"


def tour_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """Each tour lies on the wider line of the next, so that a road shows all that use it."""
    tours = {tour.rank: tour for trip in read_trips(layer) for tour in trip}
    entries = []
    ranks = sorted(tours) or range(1, len(DISTINCT) + 1)
    for order, (rank, colour) in enumerate(zip(ranks, DISTINCT)):
        words = [tr("Tour {rank}").format(rank=rank)]
        if tour := tours.get(rank):
            words.append(amount(tour.cost, shortened(tour.cost_unit, 16)))
            words += [surcharge(tour.stretch)] if rank > 1 and tour.stretch is not None else []
        spacing = {"interval": 24, "offset_along_line": 7 + 5 * order}
        arrows = at("interval", arrowhead(colour, 2.4 + 0.5 * order), rotate=1, **spacing)
        symbol = line((20 - order, stroke(colour, 0.55 + 0.5 * order)), (40 - order, arrows))
        entries.append(LegendEntry(" · ".join(words), f'"rank" = {rank}', symbol))
    start, end = end_entries(f'"rank" = {ranks[0]}')
    if tours and all(_is_round_trip(layer.getGeometry(tour.fid)) for tour in tours.values()):
        return [*entries, replace(start, label=tr("Start and end"))]
    return [*entries, start, end]


def stop_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """The stops of the first tour in the layer, as all have the same order."""
    rank = number(plain(layer.minimumValue(layer.fields().lookupField("rank")))) or 1
    disc, figure = shape("circle", DISTINCT[0], 4.2), lettering("1", DISTINCT[0], 2.3)
    keys = QgsSymbolLayer.Property
    for marker, key, expression in (
        (figure, keys.PropertyCharacter, on_map('"seq"', "''")),
        (disc, keys.PropertySize, on_map('max(4.2, 1.6 * length(to_string("seq")) + 0.6)', "3.6")),
    ):
        marker.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
    return [LegendEntry(tr("Stop"), f'"rank" = {rank:g}', point(disc, figure))]


def link_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """Bands under the first tour: where it serves streets, and where it drives between them."""
    if number(plain(layer.maximumValue(layer.fields().lookupField("required")))) == 0:
        return [LegendEntry(tr("Link driven"), '"rank" = 1', line((0, stroke(INK, 0.15))))]
    between = line((0, _band(_BETWEEN)))
    return [
        served_entry('"rank" = 1 AND "required" = 1'),
        LegendEntry(tr("Driving between"), '"rank" = 1 AND "required" = 0', between),
    ]


def served_entry(condition: str) -> LegendEntry:
    return LegendEntry(tr("Street served"), condition, line((1, _band(_SERVED))))


def left_out_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    marks = shape("circle", PAPER, 4, _LEFT_OUT, 0.4), shape("cross2", _LEFT_OUT, 2, _LEFT_OUT, 0.5)
    return [LegendEntry(tr("Left out"), "", point(*marks))]


def _band(colour: str) -> QgsSymbolLayer:
    """With flat ends, as round ones would darken each other at every junction."""
    band = stroke(colour, 2.2)
    band.setPenCapStyle(Qt.PenCapStyle.FlatCap)
    return band


def _is_round_trip(tour: QgsGeometry) -> bool:
    if tour.isEmpty():
        return False
    first, last = (tour.vertexAt(vertex) for vertex in (0, tour.constGet().nCoordinates() - 1))
    return first.distance(last) <= 1e-7 * tour.length()
