"""What a report on tours shows and says: the routes, with their stops and the streets served."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsGeometry, QgsPointXY, QgsVectorLayer

from ....compat import make_fields
from ....i18n import tr
from ....log import Log, some
from ....reading.layers.source import Source
from ....reading.notes.tour_note import NotedTour, TourNote, read_tour_note
from ...layers.destination import LINE, POINT, MemoryLayer, Schema
from ...layers.route_rows import RouteRow, read_trips
from ...styles.symbols import renderer
from ...styles.tours import served_entry, stop_entries, tour_entries
from ...text.amounts import distance, duration, shortened
from ..paper import Paper
from ..provenance import Provenance
from ..subject import Content
from ..table import MOST_ON_FIRST_PAGE, Listing, ReportRow, ReportTable, Total
from .subject import RouteSubject
from .usual import Usual

_MOST_TIMED = 4
"""How many tours get a column of times."""
_STOP_MM = 2.6


@dataclass(frozen=True)
class StopListing(Listing):
    def heading(self) -> str:
        return tr("Stops in order")

    def continued(self, is_all: bool) -> str:
        return self.heading() if is_all else tr("Stops in order, continued")

    def note(self, shown: int, has_more_pages: bool) -> str:
        text = tr("This page lists {shown:,} of {total:,} stops.")
        words = [self.explanation]
        if shown < self.total:
            words += [text.format(shown=shown, total=self.total)]
            words += [tr("The rest follow.")] * has_more_pages
        return " ".join(words)

    def warning(self, listed: int, has_more_pages: bool) -> str:
        text = tr("A PNG is one page, with {listed:,} of {total:,} stops. A PDF lists all.")
        return text.format(listed=listed, total=self.total) if listed < self.total else ""


class TourSubject(RouteSubject):
    def __init__(self, source: Source, fields: Sequence[str]) -> None:
        super().__init__(source, fields)
        self._source, self._note = source, read_tour_note(source.layer)
        self._tours = _noted_tours(source, self._note)
        self._places: Sequence[tuple[float, float]] = ()

    def recall(self, provenance: Provenance, log: Log) -> None:
        self._usual = Usual(self._shown, provenance)
        self.layer.setRenderer(renderer(tour_entries(self.layer)))
        if self._tours and provenance.runs:
            self._places = provenance.runs[0].vias
        else:
            text = tr(
                "The report shows no stops and marks no streets. It needs the layer as the tool "
                "wrote it, not an edited or exported copy."
            )
            log.warn(text)

    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        routes, note = super().content(provenance, roads), self._note
        count = self._shown.route_count
        kind = tr("A tour") if count == 1 else tr("{count} tours").format(count=count)
        if note is None or not self._tours:
            return routes._replace(titles=[kind])
        row, first = next(iter(self._tours.items()))
        aims = [
            *[_stop_count(len(note.stops))] * bool(note.stops),
            *[tr("{length} of streets").format(length=distance(first.served_m))]
            * bool(first.served),
        ]
        title = tr("{tours} of {aims}").format(tours=kind, aims=tr(" and ").join(aims))
        listings = [*routes.listings] if count > 1 or self._fields or not note.stops else []
        return routes._replace(
            titles=[title if aims else kind],
            totals=_totals(row, first, note) if count == 1 else (),
            listings=[*listings, *[_stop_listing(note, self._tours)] * bool(note.stops)],
            assumptions=[*routes.assumptions, _sentences(note)],
            marks=[self._stop_layer()] if self._places else [],
            beneath=[self._served_layer(row, first)] if first.served else [],
        )

    def occupy(self, paper: Paper) -> None:
        super().occupy(paper)
        stops = QgsGeometry.fromMultiPointXY([QgsPointXY(*xy) for xy in self._places])
        paper.occupy(paper.drawn(stops, self._source.crs).buffer(_STOP_MM, 3))

    def _stop_layer(self) -> QgsVectorLayer:
        memory = MemoryLayer(tr("Stops"))
        rows = memory(Schema(make_fields(rank=int, seq=int), POINT, self._source.crs))
        for seq, xy in enumerate(self._places, 1):
            rows.add([1, seq], QgsGeometry.fromPointXY(QgsPointXY(*xy)))
        memory.layer.setRenderer(renderer(stop_entries(memory.layer)))
        return memory.layer

    def _served_layer(self, row: RouteRow, tour: NotedTour) -> QgsVectorLayer:
        memory = MemoryLayer(tr("Streets"))
        rows = memory(Schema(make_fields(), LINE, self._source.crs))
        shape = next(each for each in self._source.read() if each.id() == row.fid).geometry()
        for line in shape.asGeometryCollection()[:1]:
            for ends in tour.served:
                part = line.constGet().curveSubstring(*(at * line.length() for at in ends))
                rows.add([], QgsGeometry(part))
        memory.layer.setRenderer(renderer([served_entry("")]))
        return memory.layer


def _noted_tours(source: Source, note: TourNote | None) -> dict[RouteRow, NotedTour]:
    """The note of each row. None has one if any lacks the noted cost, as after an edit."""
    ranks = dict(enumerate(note.ranks, 1)) if note else {}
    rows = [row for trip in read_trips(source.features) for row in trip]
    fits = all(
        row.rank in ranks
        and math.isclose(row.cost, ranks[row.rank].cost, rel_tol=1e-6, abs_tol=1e-3)
        for row in rows
    )
    return {row: ranks[row.rank] for row in rows} if fits else {}


def _stop_count(count: int) -> str:
    return tr("one stop") if count == 1 else tr("{count:,} stops").format(count=count)


def _totals(row: RouteRow, tour: NotedTour, note: TourNote) -> list[Total]:
    totals = [] if row.time_s is None else [Total(duration(row.time_s), tr("on the road"))]
    if row.length_m is not None:
        totals.append(Total(distance(row.length_m), tr("in all")))
        if tour.served:
            between = distance(max(row.length_m - tour.served_m, 0))
            totals.append(Total(between, tr("between the streets served")))
    if left_out := len(note.left_out) + note.streets_left_out:
        totals.append(Total(f"{left_out:,}", tr("left out")))
    return totals


def _stop_listing(note: TourNote, tours: dict[RouteRow, NotedTour]) -> Listing:
    timed = list(tours.items())[:_MOST_TIMED]
    headings = [tr("Tour {rank}").format(rank=row.rank) for row, _ in timed]
    columns = [list(map(duration, tour.times_s)) for _, tour in timed]
    if len(timed) == 1:
        headings = [tr("Time"), tr("Distance")]
        columns.append([distance(metres, 2) for metres in timed[0][1].lengths_m])
    rows = [
        ReportRow([str(seq), shortened(name, 60), *cells])
        for seq, (name, *cells) in enumerate(zip(note.stops, *columns), 1)
    ]
    table = ReportTable([tr("No."), tr("Stop"), *headings], rows, frozenset({1}))
    explanation = tr("Times count from the start, and leave out any time spent at the stops.")
    return StopListing(table, rows[:MOST_ON_FIRST_PAGE], explanation, len(rows))


def _sentences(note: TourNote) -> str:
    words = [
        tr("One vehicle, with no time windows."),
        tr("No other order costs less.") if note.exact else tr("The order is the best found."),
    ]
    if note.left_out:
        names = some([shortened(name, 30) for name in note.left_out])
        words.append(tr("Stops left out: {names}.").format(names=names))
    if note.streets_left_out:
        words.append(tr("Streets left out: {count:,}.").format(count=note.streets_left_out))
    return " ".join(words)
