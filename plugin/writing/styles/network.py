"""The network itself: its roads, its turn rules and its faults."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsExpression,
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
from .palette import DISTINCT, INK, MAIN_ROAD, MUTED, PAPER, ROAD
from .symbols import LegendEntry, at, beside, line, on_map, point, shape, stroke

FAST = "'motorway', 'motorway_link', 'trunk', 'trunk_link', 'freeway', 'highway'"
MAIN = "'primary', 'primary_link', 'secondary', 'secondary_link', 'tertiary', 'arterial'"
_BAN, _ONLY, _COST = "#c81e1e", DISTINCT[0], DISTINCT[1]
_TOWN_SCALE = 25_000
"""From this scale on, roads are drawn that are closed to the vehicle."""
_STREET_SCALE = 6_000
"""From this scale on, all streets have names, and one-way streets and turn rules have arrows."""


def road_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """The legend of roads, in quiet greys since routes are drawn on top. Any line layer will do."""
    entries = [LegendEntry(tr("Street"), "", line((0, _road(ROAD, 0.25))))]
    if _has(layer, "class"):
        main, fast = f'"class" IN ({MAIN})', f'"class" IN ({FAST})'
        entries = [
            LegendEntry(
                tr("Fast road"), fast, line((2, _road(MAIN_ROAD, 1.2)), (3, _road(PAPER, 0.6)))
            ),
            LegendEntry(tr("Main road"), main, line((1, _road(MAIN_ROAD, 0.55)))),
            LegendEntry(tr("Street"), f"NOT coalesce({main} OR {fast}, FALSE)", entries[0].symbol),
        ]
    if _has(layer, "direction"):
        is_open = "\"direction\" IS NOT 'N'"
        entries = [
            replace(entry, condition=" AND ".join(filter(None, [entry.condition, is_open])))
            for entry in entries
        ]
        closed = line((0, _road(MAIN_ROAD, 0.2, "0.6;0.6")))
        entries.append(LegendEntry(tr("Closed"), "\"direction\" = 'N'", closed, _TOWN_SCALE))
        head = shape("arrowhead", MUTED, 1.5, MUTED, 0.2)
        angle = QgsProperty.fromExpression("if(\"direction\" = 'T', 180, 0)")
        head.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyAngle, angle)
        symbol = line((4, at("centralpoint", head, rotate=1)))
        entries.append(
            LegendEntry(tr("One way"), "\"direction\" IN ('F', 'T')", symbol, _STREET_SCALE)
        )
    return entries


def _road(colour: str, width: float, dashes: str = "") -> QgsSymbolLayer:
    """A road's stroke, thinner on maps of a whole region, where the streets would run together."""
    layer = stroke(colour, width, dashes)
    thinned = f"{width} * clamp(0.35, coalesce(35000 / @map_scale, 1), 1)"
    layer.setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeWidth,
        QgsProperty.fromExpression(on_map(thinned, str(width))),
    )
    return layer


def road_names(layer: QgsVectorLayer) -> QgsVectorLayerSimpleLabeling | None:
    """The roads' labels: of main roads from 1:50,000, of all streets from 1:6,000."""
    if not _has(layer, "name"):
        return None
    main = f'"class" IN ({FAST}, {MAIN})' if _has(layer, "class") else "FALSE"
    text = QgsTextFormat()
    text.setSize(7)
    text.setColor(QColor(MUTED))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.5)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName = f'if(@map_scale <= {_STREET_SCALE} OR {main}, "name", NULL)'
    settings.isExpression = True
    settings.placement = QgsPalLayerSettings.Placement.Curved
    settings.dist = 2.2  # space for a route and a lane beside it
    settings.scaleVisibility = True
    settings.minimumScale = 50_000
    settings.lineSettings().setMergeLines(True)
    return QgsVectorLayerSimpleLabeling(settings)


def obstacle() -> QgsVectorLayerSimpleLabeling:
    """A labelling that draws nothing, but keeps other layers' labels off the features."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.obstacleSettings().setIsObstacle(True)
    settings.obstacleSettings().setFactor(2)
    return QgsVectorLayerSimpleLabeling(settings)


def turn_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    entries = []
    for level, label, condition, colour, dashes in (
        (3, tr("Banned"), "\"type\" = 'ban' OR left(\"type\", 3) = 'no_'", _BAN, ""),
        (2, tr("Mandatory"), "left(\"type\", 4) = 'only'", _ONLY, "2.4;0.5"),
        (1, tr("Has a cost"), "\"type\" = 'cost'", _COST, "0.6;0.5"),
    ):
        # To the right of the road, so that opposite turns do not hide each other.
        head = shape("equilateral_triangle", colour, 3, edge_width=0.15)
        head.setAngle(90)
        shaft = beside(0.8, stroke(colour, 0.6, dashes))
        tip = beside(0.8, at("lastvertex", head, rotate=1))
        entries.append(
            LegendEntry(label, condition, line((level, shaft), (level, tip)), _STREET_SCALE)
        )
    return entries


def suspect_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """An arrow for each suspect, and a ring by which to find it on a map of the whole town."""
    entries = []
    for kind, label, ring, colour in (
        ("avoided_turn", tr("Turn that drivers avoid"), "circle", DISTINCT[1]),
        ("broken_ban", tr("Ban that drivers break"), "diamond", _BAN),
        ("wrong_way", tr("One-way driven the wrong way"), "square", DISTINCT[0]),
    ):
        head = shape("equilateral_triangle", colour, 3.4, edge_width=0.15)
        head.setAngle(90)
        symbol = line(
            (0, at("centralpoint", shape(ring, f"#30{colour[1:]}", 7, colour, 0.5), rotate=0)),
            (1, stroke(colour, 0.9)),
            (1, at("lastvertex", head, rotate=1)),
        )
        entries.append(LegendEntry(label, f"\"kind\" = '{kind}'", symbol))
    return entries


def problem_entries(layer: QgsVectorLayer) -> list[LegendEntry]:
    """A shape and colour for each kind of fault; only those present, if there are any."""
    looks = {
        "island": (tr("Island"), "circle", _BAN),
        "one-way trap": (tr("One-way trap"), "triangle", _BAN),
        "near miss": (tr("Near miss"), "diamond", DISTINCT[1]),
        "end on line": (tr("End on another line"), "square", DISTINCT[1]),
        "loose end": (tr("Loose end"), "diamond", _BAN),
        "wrong node id": (tr("Wrong node id"), "circle", DISTINCT[4]),
        "crossing": (tr("Crossing without a junction"), "cross_fill", DISTINCT[6]),
        "duplicate": (tr("Duplicate"), "square", DISTINCT[3]),
        "unknown direction": (tr("Unknown direction"), "triangle", DISTINCT[3]),
        "timed link": (tr("Closed or one-way at certain hours"), "diamond", DISTINCT[4]),
        "odd speed": (tr("Odd speed"), "hexagon", DISTINCT[4]),
        "degenerate line": (tr("Degenerate line"), "circle", PAPER),
        "unmatched turn": (tr("Unmatched turn"), "star", DISTINCT[2]),
        "ambiguous turn": (tr("Ambiguous turn"), "pentagon", DISTINCT[7]),
    }
    present = set(map(plain, layer.uniqueValues(layer.fields().lookupField("kind"))))
    entries = [
        LegendEntry(
            label,
            QgsExpression.createFieldEqualityExpression("kind", kind),
            _fault(name, colour, minor=kind == "crossing"),
        )
        for kind, (label, name, colour) in looks.items()
        if kind in present or not present
    ]
    if present - set(looks) or not present:
        entries.append(LegendEntry(tr("Other"), "ELSE", point(shape("circle", INK, 2.4))))
    return entries


def _fault(name: str, colour: str, minor: bool) -> QgsSymbol:
    """A problem's marker. Crossings are minor: every bridge is one, and they must not hide the
    rest."""
    size = 2.0 if minor else 4.2 if name == "star" else 3.2
    marker = shape(name, colour, size, INK, 0.1 if minor else 0.25)
    marker.setRenderingPass(0 if minor else 1)
    return point(marker)


def _has(layer: QgsVectorLayer, field: str) -> bool:
    return layer.fields().lookupField(field) >= 0
