"""What a report on service-area polygons shows and says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from qgis.core import (
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....algorithms.errors import InputError
from ...compat import make_fields, plain
from ...i18n import tr
from ...reading.layers.source import POLYGONS, Source
from ...reading.notes.area_note import AreaNote
from ..layers.destination import POINT, MemoryLayer, Schema
from ..layers.route_rows import number
from ..styles.bands import band_words
from ..styles.links import cost_unit
from ..styles.palette import INK
from ..styles.symbols import point, shape
from ..text.amounts import area_words, shortened
from .items import haloed
from .sentences import APART, spelled_day
from .table import MOST_LISTED, Listing, ReportRow, ReportTable

_MOST_ON_FIRST_PAGE = 18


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


def read_bands(layer: QgsVectorLayer) -> list[QgsFeature]:
    bands = [band for band in layer.getFeatures() if not band.geometry().isEmpty()]
    if not bands:
        text = tr("Layer “{layer}” holds no service area. Check its filter and selection.")
        raise InputError(text.format(layer=layer.name()))
    return bands


def area_heading(bands: Sequence[QgsFeature], note: AreaNote | None, typed: str) -> tuple[str, str]:
    """The title, and the line under it."""
    starts = {_text(band["start_id"]) for band in bands}
    what = tr("Service area")
    if len(starts) > 1:
        merged = note is not None and note.merge
        what = tr("Catchments of {n:,} points") if merged else tr("Service areas of {n:,} points")
        what = what.format(n=len(starts))
    elif any(map(str.isalpha, name := starts.pop())):
        what = tr("Service area of {name}").format(name=name)
    title, *rest = filter(None, (typed, what, spelled_day(date.today())))
    return title, APART.join(rest)


def area_sentences(note: AreaNote | None) -> list[str]:
    lines = [tr("Land counts with its nearest road, and nothing is added for leaving the road.")]
    if note is None:
        return lines
    way = tr("Travel is towards the points.") if note.towards else tr("Travel is from the points.")
    return [way, *([tr("Each place counts for its nearest point.")] if note.merge else []), *lines]


def band_listing(
    source: Source, layer: QgsVectorLayer, bands: Sequence[QgsFeature], fields: Sequence[str]
) -> Listing:
    """`layer` has its style. `fields` are further columns."""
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
        colours = [
            _on_paper(symbol.color()) for symbol in renderer.symbolsForFeature(band, context)
        ]
        rows.append(ReportRow([*cells, *(_text(band[name]) for name in fields)], *colours[:1]))
    renderer.stopRender(context)
    table = ReportTable([tr("Band"), tr("Point"), tr("Area"), *fields], rows, frozenset({1}))
    explanation = tr("An area is that of the band alone, without the nearer bands.")
    return BandListing(table, rows[:_MOST_ON_FIRST_PAGE], explanation, len(bands), len(bands))


def start_marks(source: Source, bands: Sequence[QgsFeature], note: AreaNote) -> QgsVectorLayer:
    """The points of the bands that are shown, with their ids if there are several."""
    memory, shown = MemoryLayer(tr("Point")), {_text(band["start_id"]) for band in bands}
    rows = memory(Schema(make_fields(name=str), POINT, source.crs))
    for name, x, y in note.starts:
        if _text(name) in shown:
            rows.add([_text(name)], QgsGeometry.fromPointXY(QgsPointXY(x, y)))
    layer, names = memory.layer, QgsPalLayerSettings()
    layer.setRenderer(QgsSingleSymbolRenderer(point(shape("circle", INK, 2.8, edge_width=0.5))))
    names.fieldName, names.dist = "name", 1.8
    names.setFormat(haloed(8, INK))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(names))
    layer.setLabelsEnabled(len(shown) > 1)
    return layer


def _on_paper(colour: QColor) -> str:
    parts = (round(255 - colour.alphaF() * (255 - part)) for part in colour.getRgb()[:3])
    return QColor(*parts).name()


def _text(cell: Any) -> str:
    value = plain(cell)
    return "–" if value in (None, "") else shortened(str(value), 60)
