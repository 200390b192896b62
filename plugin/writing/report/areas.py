"""What a report on service-area polygons shows and says."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ...compat import make_fields, plain
from ...i18n import tr
from ...log import Log
from ...reading.layers.crs import mover
from ...reading.layers.geometry import as_geometry, square_metres
from ...reading.layers.source import POLYGONS, Source
from ...reading.notes.area_note import AreaNote, read_area_note
from ...reading.notes.usual_note import MOST_STARTS, UsualArea, UsualBand, read_usual_areas
from ..layers.destination import POINT, MemoryLayer, Schema
from ..layers.route_rows import number
from ..styles.bands import band_words, start_dot, start_names, style_bands
from ..styles.links import cost_unit
from ..styles.symbols import point
from ..text.amounts import area_decimals, area_words, shortened
from .changes import usual_layer
from .frame import frame_around
from .layers import copy_of
from .provenance import Provenance
from .sentences import run_sentences
from .subject import Content, Subject
from .table import (
    MOST_LISTED,
    MOST_ON_FIRST_PAGE,
    NO_VALUE,
    Listing,
    ReportRow,
    ReportTable,
)

_MARGIN = 0.04
"""The space around the areas, as a share of their size. Unlike routes they have no names beside."""
_Usual = dict[int, tuple[UsualArea, UsualBand]]
"""By feature id."""


@dataclass(frozen=True)
class BandListing(Listing):
    def continued(self, is_all: bool) -> str:
        return tr("The bands, continued")

    def note(self, shown: int, has_more_pages: bool) -> str:
        if shown == self.total:
            return self.explanation
        text = tr("This page lists {shown} of {total} bands. The map shows all.")
        return f"{self.explanation} {text.format(shown=shown, total=self.total)}"


def is_areas(source: Source) -> bool:
    is_polygons = QgsWkbTypes.geometryType(source.features.wkbType()) == POLYGONS
    return is_polygons and all(map(source.find, ("start_id", "cost_from", "cost_to")))


class AreaSubject(Subject):
    def __init__(self, source: Source, fields: Sequence[str]) -> None:
        self._source, self.layer = source, copy_of(source)
        self._bands = [band for band in self.layer.getFeatures() if not band.geometry().isEmpty()]
        if not self._bands:
            text = tr("Layer “{layer}” holds no service area. Check its filter and selection.")
            raise InputError(text.format(layer=self.layer.name()))
        self._note = note = None if source.layer is None else read_area_note(source.layer)
        unmarked = note._replace(starts=()) if note else None  # the starts get a layer of their own
        self.frame = frame_around(self.layer, source.transforms, _MARGIN)
        style_bands(self.layer, unmarked)
        self._usual = _usual_bands(source, self._bands)
        self._listing = _listing(self.layer, self._bands, self._usual, fields)
        if self.frame.spans_antimeridian:
            self.layer = copy_of(Source.of(self.layer), self.frame)
            style_bands(self.layer, unmarked)

    def recall(self, provenance: Provenance, log: Log) -> None:
        self._outlines: list[QgsGeometry] = []
        if not self._usual and any(run.changes for run in provenance.runs):
            text = tr(
                "The usual areas are not shown. They are noted for up to {most} points, and hold "
                "only for polygons that have not been edited."
            )
            log.warn(text.format(most=MOST_STARTS))
        for run in provenance.runs if self._usual else ():
            to_map = mover(provenance.crs_of(run), self.frame.crs, provenance.transforms)
            shapes = map(as_geometry, {area.outline: None for area, _ in self._usual.values()})
            self._outlines = [
                QgsGeometry(shape.constGet().boundary())
                for shape in shapes
                if not shape.isEmpty() and to_map(shape)
            ]
            self.frame = self.frame.with_room_for(self._outlines, _MARGIN)

    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        source, bands, note = self._source, self._bands, self._note
        said = [
            *_sentences(note, bands),
            *(it for run in provenance.runs for it in run_sentences(run)),
        ]
        marks = [_start_marks(source, bands, note)] if note and note.starts else []
        if self._outlines:
            marks.append(usual_layer(tr("Usual limit"), self._outlines, self.frame, False))
        return Content([_title(bands, note)], [self._listing], [" ".join(said)], marks)


def _title(bands: Sequence[QgsFeature], note: AreaNote | None) -> str:
    starts = {_text(band["start_id"]) for band in bands}
    if len(starts) > 1:
        merged = note is not None and note.merge
        text = tr("Catchments of {n:,} points") if merged else tr("Service areas of {n:,} points")
        return text.format(n=len(starts))
    if any(map(str.isalpha, name := starts.pop())):
        return tr("Service area of {name}").format(name=name)
    return tr("Service area")


def _sentences(note: AreaNote | None, bands: Sequence[QgsFeature]) -> list[str]:
    lines = [tr("Land counts with its nearest road, and nothing is added for leaving the road.")]
    if note is None:
        return lines
    way = tr("Travel is towards the points.") if note.towards else tr("Travel is from the points.")
    if note.merge:
        return [way, tr("Each place counts for its nearest point."), *lines]
    if all(len({_text(band[name]) for band in bands}) > 1 for name in ("start_id", "cost_from")):
        return [way, tr("Where areas overlap, the map shows the nearer band."), *lines]
    return [way, *lines]


def _usual_bands(source: Source, bands: Sequence[QgsFeature]) -> _Usual:
    """What the run noted of each band without the changes. A band that has since been edited, or
    is of another run, has another area and finds none."""
    areas = read_usual_areas(source.layer)
    return {
        band.id(): (area, usual)
        for area in areas
        for band in bands
        if (_text(area.start_id) == _text(band["start_id"]))
        for usual in area.bands
        if math.isclose(usual.cost_to, number(plain(band["cost_to"])) or 0.0, rel_tol=1e-6)
        and math.isclose(usual.changed_m2, square_metres(band.geometry(), source.crs), rel_tol=1e-3)
    }


def _areas(size_m2: float, usual_m2: float | None) -> list[str]:
    """An area, the usual one and the change, rounded alike so that they add up."""
    if usual_m2 is None:
        return [area_words(size_m2), NO_VALUE, NO_VALUE]
    decimals = area_decimals(max(size_m2, usual_m2))
    now, usual = (round(own, decimals - 6) for own in (size_m2, usual_m2))
    change = ("−" if now < usual else "+") + area_words(abs(now - usual), decimals)
    return [area_words(now, decimals), area_words(usual, decimals), change]


def _listing(
    layer: QgsVectorLayer, bands: Sequence[QgsFeature], usual: _Usual, fields: Sequence[str]
) -> Listing:
    """The bands' table, in the colours of `layer`'s style, with `fields` as further columns."""
    unit, width = cost_unit(layer), 3 if usual else 1
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    rows = []
    for band in bands[:MOST_LISTED]:
        noted = usual.get(band.id())
        sizes = _areas(square_metres(band.geometry(), layer.crs()), noted and noted[1].usual_m2)
        low, high = (number(plain(band[name])) or 0.0 for name in ("cost_from", "cost_to"))
        cells = [band_words(low, high, unit), _text(band["start_id"]), *sizes[:width]]
        context.expressionContext().setFeature(band)
        colours = [symbol.color().name() for symbol in renderer.symbolsForFeature(band, context)]
        rows.append(ReportRow([*cells, *(_text(band[name]) for name in fields)], *colours[:1]))
    renderer.stopRender(context)
    headings = [tr("Band"), tr("Point"), *[tr("Area"), tr("Usual"), tr("Change")][:width]]
    table = ReportTable([*headings, *fields], rows, frozenset({1}))
    explanation = tr("An area is that of the band alone, without the nearer bands.")
    if usual:
        explanation += " " + tr("The usual one is that without the changes.")
    return BandListing(table, rows[:MOST_ON_FIRST_PAGE], explanation, len(bands))


def _start_marks(source: Source, bands: Sequence[QgsFeature], note: AreaNote) -> QgsVectorLayer:
    """The points of the bands that are shown, with their ids if there are several."""
    memory, shown = MemoryLayer(tr("Point")), {_text(band["start_id"]) for band in bands}
    rows = memory(Schema(make_fields(name=str), POINT, source.crs))
    for name, x, y in note.starts:
        if _text(name) in shown:
            rows.add([_text(name)], QgsGeometry.fromPointXY(QgsPointXY(x, y)))
    layer = memory.layer
    layer.setRenderer(QgsSingleSymbolRenderer(point(start_dot())))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(start_names('"name"')))
    layer.setLabelsEnabled(len(shown) > 1)
    return layer


def _text(cell: Any) -> str:
    value = plain(cell)
    return NO_VALUE if value in (None, "") else shortened(str(value), 60)
