"""What a report on service-area polygons shows and says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...compat import make_fields, plain
from ...i18n import tr
from ...log import Log
from ...reading.layers.source import POLYGONS, Source
from ...reading.notes.area_note import AreaNote, read_area_note
from ...reading.notes.run_note import RunNote
from ..layers.destination import POINT, MemoryLayer, Schema
from ..layers.route_rows import number
from ..styles.bands import band_words, start_dot, start_names, style_bands
from ..styles.links import cost_unit
from ..styles.symbols import point
from ..text.amounts import area_words, shortened
from .frame import frame_around
from .layers import copy_of
from .provenance import Provenance
from .sentences import run_sentences
from .subject import Content, Subject
from .table import (
    MOST_LISTED,
    MOST_ON_FIRST_PAGE,
    NO_VALUE,
    Appendix,
    Listing,
    ReportRow,
    ReportTable,
)

_MARGIN = 0.04
"""The space around the areas, as a share of their size. Unlike routes they have no names beside."""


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
        self._listing = _listing(source, self.layer, self._bands, fields)
        if self.frame.spans_antimeridian:
            self.layer = copy_of(Source.of(self.layer), self.frame)
            style_bands(self.layer, unmarked)

    def origins(
        self, own: RunNote | None, open_layers: Sequence[QgsMapLayer]
    ) -> dict[int, RunNote]:
        return {band.id(): own for band in self._bands} if own else {}

    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        source, bands, note = self._source, self._bands, self._note
        said = [
            *_sentences(note, bands),
            *(it for run in provenance.runs for it in run_sentences(run)),
        ]
        marks = [_start_marks(source, bands, note)] if note and note.starts else []
        return Content([_title(bands, note)], self._listing, [" ".join(said)], marks)

    def directions(
        self, provenance: Provenance, may_run_on: bool, log: Log, progress: Progress
    ) -> list[Appendix]:
        log.warn(tr("A service area has no directions."))
        return []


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


def _listing(
    source: Source, layer: QgsVectorLayer, bands: Sequence[QgsFeature], fields: Sequence[str]
) -> Listing:
    """The bands' table, in the colours of `layer`'s style, with `fields` as further columns."""
    measure, unit = QgsDistanceArea(), cost_unit(layer)
    measure.setSourceCrs(layer.crs(), source.transforms)
    if layer.crs().isValid():
        measure.setEllipsoid(layer.crs().ellipsoidAcronym() or "WGS84")
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    rows = []
    for band in bands[:MOST_LISTED]:
        size = measure.measureArea(band.geometry())
        if layer.crs().isValid():
            size = measure.convertAreaMeasurement(size, QgsUnitTypes.AreaUnit.AreaSquareMeters)
        low, high = (number(plain(band[name])) or 0.0 for name in ("cost_from", "cost_to"))
        cells = [band_words(low, high, unit), _text(band["start_id"]), area_words(size)]
        context.expressionContext().setFeature(band)
        colours = [symbol.color().name() for symbol in renderer.symbolsForFeature(band, context)]
        rows.append(ReportRow([*cells, *(_text(band[name]) for name in fields)], *colours[:1]))
    renderer.stopRender(context)
    table = ReportTable([tr("Band"), tr("Point"), tr("Area"), *fields], rows, frozenset({1}))
    explanation = tr("An area is that of the band alone, without the nearer bands.")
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
