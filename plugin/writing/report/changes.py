"""The changes that a result was found with: in words, on the map, and named there."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ...compat import make_fields
from ...formats.changes import ChangeKind
from ...i18n import tr
from ...log import some
from ...reading.layers.crs import mover
from ...reading.layers.geometry import as_geometry, metres
from ...reading.layers.source import LINES, POINTS, POLYGONS
from ...reading.notes.run_note import NotedChange
from ..layers.destination import MemoryLayer, Schema
from ..styles.changes import change_entry
from ..styles.symbols import LegendEntry, line, renderer, stroke
from ..text.amounts import distance, shortened
from ..text.compass import compass_point
from .frame import Frame
from .paper import Paper, Words, place_on, point_of, pointing
from .provenance import Provenance

USUAL_COLOUR = "#565d69"
_MOST_TOLD, _MOST_STREETS, _MOST_CAPTIONS = 8, 3, 8
_CLEAR_MM = 3.0


class _Shown(NamedTuple):
    noted: NotedChange
    words: str
    shapes: list[QgsGeometry]
    """In the map's CRS."""


class Changes:
    def __init__(self, provenance: Provenance, frame: Frame) -> None:
        self._crs, shown = frame.crs, {}
        for run in provenance.runs:
            crs = provenance.crs_of(run)
            to_map = mover(crs, frame.crs, provenance.transforms)
            both_ways = _closed_both_ways(run.changes)
            for noted in run.changes:
                shapes = list(map(as_geometry, noted.change.parts))
                length_m = sum(metres(part, crs) for part in shapes)
                shapes = [part for part in shapes if not part.isEmpty() and to_map(part)]
                bearing = None if noted.streets in both_ways else noted.bearing
                if noted.change.kind == ChangeKind.ONEWAY:
                    bearing = _bearing(shapes)
                shown[noted] = _Shown(noted, _words(noted, length_m, bearing), shapes)
        self._all = list(shown.values())
        self._shown = [own for own in self._all if not own.noted.is_idle]

    def shapes(self, *kinds: ChangeKind) -> list[QgsGeometry]:
        """Those of the changes of these kinds that did anything, in the map's CRS."""
        return [
            part for own in self._shown if own.noted.change.kind in kinds for part in own.shapes
        ]

    def sentence(self) -> str:
        """All changes in one sentence; empty for none."""
        if not self._all:
            return ""
        told = list(dict.fromkeys(map(_told, self._shown)))
        if len(told) > _MOST_TOLD:
            told[_MOST_TOLD:] = [tr("{count:,} more").format(count=len(told) - _MOST_TOLD)]
        if idle := len(self._all) - len(self._shown):
            told.append(tr("{count:,} with no effect").format(count=idle))
        return tr("Changes: {changes}.").format(changes="; ".join(told))

    def layers(self) -> list[QgsVectorLayer]:
        """A layer for each kind of geometry that there is, from the top down."""
        layers, types = [], QgsWkbTypes.Type
        for kind, wkb_type in (
            (POINTS, types.Point),
            (LINES, types.LineString),
            (POLYGONS, types.Polygon),
        ):
            own = [(it, part) for it in self._shown for part in it.shapes if part.type() == kind]
            if not own:
                continue
            memory = MemoryLayer(tr("Changes"))
            memory(Schema(make_fields(change=str, value=float, name=str), wkb_type, self._crs))
            for (noted, words, _), part in own:
                memory.add([noted.change.kind.value, noted.change.value, words], part)
            kinds = dict.fromkeys(it.noted.change.kind for it, _ in own)
            memory.layer.setRenderer(renderer(change_entry(each, kind) for each in kinds))
            layers.append(memory.layer)
        return layers

    def label(self, paper: Paper) -> list[str]:
        """Say on the map what each change is. Returns the streets that this names."""
        drawn = [[paper.drawn(part, self._crs) for part in own.shapes] for own in self._shown]
        for shapes in drawn[: 10 * _MOST_CAPTIONS]:
            paper.occupy(*(it.buffer(1.8, 2) for it in shapes if it.type() != POLYGONS))
        named: list[str] = []
        written: set[Words] = set()
        for (noted, words, _), shapes in zip(self._shown, drawn):
            caption = Words(_caption(noted, words), bold=True)
            if caption in written or len(written) == _MOST_CAPTIONS:
                continue
            places = [place for part in shapes[:4] for place in _places(part)]
            spots = pointing(caption, places, [_CLEAR_MM + mm for mm in (1, 5, 10, 16, 24)])
            if paper.caption(spots, _CLEAR_MM):
                written.add(caption)
                named += [*noted.streets[:1], caption.text]
        return named


def usual_layer(
    label: str, lines: Iterable[QgsGeometry], frame: Frame, is_prominent: bool
) -> QgsVectorLayer:
    """A layer of dashed lines for what is usual without the changes. They are in the map's CRS."""
    memory = MemoryLayer(tr("Without the changes"))
    memory(Schema(make_fields(), QgsWkbTypes.Type.MultiLineString, frame.crs))
    for each in lines:
        memory.add([], QgsGeometry.collectGeometry([each]))
    symbol = line((0, stroke(USUAL_COLOUR, 0.45, "1;0.6")))
    if is_prominent:  # on a pale band, which shows also where other routes lie on top
        band = stroke(f"#40{USUAL_COLOUR[1:]}", 3.4)
        band.setPenCapStyle(Qt.PenCapStyle.FlatCap)
        symbol = line((0, band), (1, stroke(USUAL_COLOUR, 0.8, "1.8;1")))
    memory.layer.setRenderer(renderer([LegendEntry(label, "", symbol)]))
    return memory.layer


def _told(shown: _Shown) -> str:
    """A change's words, with its name if that says more than its streets. The panel names a change
    after those."""
    (change, streets, *_), words, _ = shown
    rest = change.name
    for street in sorted(streets, key=len, reverse=True) if change.kind != ChangeKind.ADD else ():
        rest = rest.replace(street, "")
    return f"{words} ({shortened(change.name, 50)})" if any(map(str.isalnum, rest)) else words


def _caption(noted: NotedChange, words: str) -> str:
    if noted.change.kind == ChangeKind.ADD:
        return shortened(noted.change.name, 50) or tr("New road")
    begins_with_street = noted.streets and noted.change.kind == ChangeKind.CLOSE
    return words if begins_with_street else words[:1].upper() + words[1:]


def _places(part: QgsGeometry) -> Iterator[tuple[complex, complex]]:
    if part.type() == LINES and part.length() > 0:
        yield from (place_on(part, at) for at in (0.5, 0.25, 0.75))
    elif not (inside := part.pointOnSurface()).isEmpty():
        point = complex(inside.asPoint().x(), inside.asPoint().y())
        yield from ((point, 1j), (point, 1))


def _closed_both_ways(changes: Sequence[NotedChange]) -> set[tuple[str, ...]]:
    """The streets whose closures together shut more than one direction."""
    first: dict[tuple[str, ...], float] = {}
    return {
        own.streets
        for own in changes
        if own.change.kind == ChangeKind.CLOSE and not own.is_idle
        if own.bearing is None
        or math.cos(math.radians(own.bearing - first.setdefault(own.streets, own.bearing))) < 0
    }


def _bearing(lines: Sequence[QgsGeometry]) -> float | None:
    """That of a single line which is straight enough to have one."""
    if len(lines) != 1 or lines[0].type() != LINES or not lines[0].length():
        return None
    chord = point_of(lines[0], 1) - point_of(lines[0], 0)
    return 90 - math.degrees(cmath.phase(chord)) if abs(chord) > 0.7 * lines[0].length() else None


def _words(noted: NotedChange, length_m: float, bearing: float | None) -> str:
    """Such as “Mill Bridge closed”. `bearing` is that of the only direction concerned."""
    change, streets = noted.change, [shortened(street, 50) for street in noted.streets]
    kind, where = change.kind, some(streets, _MOST_STREETS)
    texts = {
        ChangeKind.CLOSE: (tr("{where} closed"), tr("a road without a name closed")),
        ChangeKind.ONEWAY: (tr("one-way traffic on {where}"), tr("a road made one-way")),
        ChangeKind.LIMIT: (
            tr("a limit of {value:g} km/h on {where}"),
            tr("a limit of {value:g} km/h"),
        ),
        ChangeKind.FACTOR: (tr("cost × {value:g} on {where}"), tr("cost × {value:g}")),
        ChangeKind.BAN: (tr("no turn from {first} into {last}"), tr("a turn banned")),
        ChangeKind.ADD: (tr("a new road of {length} at {value:g} km/h"),) * 2,
    }
    text = texts[kind][not streets]
    if kind == ChangeKind.ADD and change.direction != "B":
        text = tr("a new one-way road of {length} at {value:g} km/h")
    elif kind == ChangeKind.BAN and len(streets) == 1:
        text = tr("a turn banned at {where}")
    first, last = (streets[0], streets[-1]) if streets else ("", "")
    length = distance(round(length_m, -1) if length_m >= 100 else length_m)
    words = text.format(where=where, first=first, last=last, value=change.value or 0, length=length)
    if bearing is not None:
        text = tr("{change} to traffic heading {way}")
        text = text if kind == ChangeKind.CLOSE else tr("{change}, heading {way}")
        words = text.format(change=words, way=compass_point(bearing))
    return words
