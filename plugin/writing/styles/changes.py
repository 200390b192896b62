"""A layer of changes: a colour and a sign for each kind, and grey for those switched off."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsSymbol, QgsVectorLayer, QgsWkbTypes

from ...formats.changes import ChangeKind
from ...i18n import tr
from .palette import MAIN_ROAD
from .symbols import LegendEntry, arrowhead, at, lettering, line, point, shape, stroke

COLOURS = {
    ChangeKind.CLOSE: "#d92d20",
    ChangeKind.ONEWAY: "#1769d1",
    ChangeKind.LIMIT: "#e8710a",
    ChangeKind.FACTOR: "#7b3fb0",
    ChangeKind.ADD: "#12794b",
    ChangeKind.BAN: "#d92d20",
}
_TYPES = QgsWkbTypes.GeometryType
_KINDS = {
    _TYPES.PointGeometry: [ChangeKind.CLOSE],
    _TYPES.PolygonGeometry: [ChangeKind.CLOSE, ChangeKind.LIMIT, ChangeKind.FACTOR],
}


def change_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    geometry = layer.geometryType()
    kinds = _KINDS.get(geometry, ChangeKind) if layer.featureCount() else ChangeKind
    entries = [change_entry(kind, geometry) for kind in kinds]
    if layer.fields().lookupField("active") < 0:
        return entries
    is_off = "coalesce(lower(trim(to_string(\"active\"))), '') IN ('false', 'f', 'no', 'n', '0')"
    entries = [LegendEntry(e.label, f"{e.condition} AND NOT ({is_off})", e.symbol) for e in entries]
    return [*entries, LegendEntry(tr("Switched off"), is_off, _marked(MAIN_ROAD, "–", geometry))]


def change_entry(kind: ChangeKind, geometry: object) -> LegendEntry:
    """The look of one kind, with a sign that shows however small the change is on the map."""
    label, sign = {
        ChangeKind.CLOSE: (tr("Closed"), "×"),
        ChangeKind.ONEWAY: (tr("Made one-way"), "→"),
        ChangeKind.LIMIT: (tr("Speed limit"), "L"),
        ChangeKind.FACTOR: (tr("Cost factor"), "F"),
        ChangeKind.ADD: (tr("New road"), "+"),
        ChangeKind.BAN: (tr("Banned turn"), "/"),
    }[kind]
    condition = f"replace(lower(trim(\"change\")), '-', '') = '{kind.value}'"
    return LegendEntry(label, condition, _marked(COLOURS[kind], sign, geometry, kind))


def _marked(colour: str, sign: str, geometry: object, kind: ChangeKind | None = None) -> QgsSymbol:
    if geometry == _TYPES.PolygonGeometry:
        looks = {"color": f"#38{colour[1:]}", "outline_color": colour, "outline_width": "0.4"}
        return QgsFillSymbol.createSimple(looks)
    disc = shape("circle", colour, 3.8), lettering(sign, colour, 2.9)
    if geometry == _TYPES.PointGeometry:
        return point(*disc)
    marks = [at("centralpoint", *disc, rotate=int(kind == ChangeKind.ONEWAY))]
    if kind == ChangeKind.BAN:
        marks.insert(0, at("lastvertex", arrowhead(colour, 2.6), rotate=1))
    return line((0, stroke(colour, 0.6)), *((1, mark) for mark in marks))
