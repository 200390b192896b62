"""A layer of changes: a colour and a sign for each kind, and grey for those switched off."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsSymbol, QgsVectorLayer, QgsWkbTypes

from ...formats.changes import ChangeKind
from ...i18n import tr
from .palette import MUTED, PAPER
from .symbols import LegendEntry, arrowhead, at, lettering, line, point, shape, stroke

COLOURS = {
    ChangeKind.CLOSE: "#d92d20",
    ChangeKind.ONEWAY: "#1769d1",
    ChangeKind.LIMIT: "#e8710a",
    ChangeKind.FACTOR: "#7b3fb0",
    ChangeKind.ADD: "#12894b",
    ChangeKind.BAN: "#d92d20",
}
_SIGNS = {ChangeKind.CLOSE: "×", ChangeKind.LIMIT: "L", ChangeKind.FACTOR: "F", ChangeKind.ADD: "+"}
_TYPES = QgsWkbTypes.GeometryType
_KINDS = {
    _TYPES.PointGeometry: [ChangeKind.CLOSE],
    _TYPES.PolygonGeometry: [ChangeKind.CLOSE, ChangeKind.LIMIT, ChangeKind.FACTOR],
}


def change_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    geometry = layer.geometryType()
    entries = [change_entry(kind, geometry) for kind in _KINDS.get(geometry, ChangeKind)]
    if layer.fields().lookupField("active") < 0:
        return entries
    is_off = "coalesce(lower(trim(to_string(\"active\"))), '') IN ('false', 'f', 'no', 'n', '0')"
    entries = [LegendEntry(e.label, f"{e.condition} AND NOT ({is_off})", e.symbol) for e in entries]
    off = line((0, stroke(MUTED, 0.4, "1;1")))
    if geometry != _TYPES.LineGeometry:
        off = _marked(MUTED, "", geometry)
    return [*entries, LegendEntry(tr("Switched off"), is_off, off)]


def change_entry(kind: ChangeKind, geometry: object) -> LegendEntry:
    """The look of one kind, with a sign that shows however small the change is on the map."""
    label = {
        ChangeKind.CLOSE: tr("Closed"),
        ChangeKind.ONEWAY: tr("Made one-way"),
        ChangeKind.LIMIT: tr("Speed limit"),
        ChangeKind.FACTOR: tr("Cost factor"),
        ChangeKind.ADD: tr("New road"),
        ChangeKind.BAN: tr("Banned turn"),
    }[kind]
    condition = f"replace(lower(trim(\"change\")), '-', '') = '{kind.value}'"
    return LegendEntry(label, condition, _marked(COLOURS[kind], _SIGNS.get(kind, ""), geometry))


def _marked(colour: str, sign: str, geometry: object) -> QgsSymbol:
    """A line without a sign is one whose direction counts, and ends in an arrowhead."""
    if geometry == _TYPES.PolygonGeometry:
        looks = {"color": f"#38{colour[1:]}", "outline_color": colour, "outline_width": "0.4"}
        return QgsFillSymbol.createSimple(looks)
    disc = [shape("circle", colour, 3.8), lettering(sign, colour, 2.9)]
    if geometry == _TYPES.PointGeometry:
        return point(*disc[: 1 + bool(sign)])
    mark = at("centralpoint", *disc) if sign else at("lastvertex", arrowhead(colour, 3.6), rotate=1)
    return line((0, stroke(PAPER, 1.2)), (1, stroke(colour, 0.8)), (2, mark))
