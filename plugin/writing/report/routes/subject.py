"""What a report on routes shows and says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsGeometry, QgsMapLayer, QgsVectorLayer

from .....algorithms.progress import Progress
from ....i18n import tr
from ....log import Log, some
from ....reading.layers.source import Source
from ....reading.notes.run_note import RunNote
from ....reading.notes.usual_note import MOST_TRIPS
from ...layers.route_rows import RouteRow, are_matched
from ...styles.lanes import LANES
from ...styles.routes import route_entries
from ...styles.symbols import renderer
from ...text.amounts import shortened
from ..changes import Changes
from ..paper import Paper
from ..provenance import Provenance
from ..sentences import run_sentences
from ..subject import Content, Subject
from ..table import Appendix
from .directions import itineraries
from .labels import RouteLabels
from .listing import route_listing
from .shown import ShownRoutes, inherited_notes, read_routes
from .street_names import StreetSpan, foremost_lines, streets_along
from .usual import Usual

_NEAR_END_M = 250


class RouteSubject(Subject):
    def __init__(self, source: Source, fields: Sequence[str]) -> None:
        self._shown, self._fields = read_routes(source), fields
        self._spans: list[StreetSpan] = []
        self._lines: dict[RouteRow, QgsGeometry] = foremost_lines(self._shown, source.transforms)
        self.layer, self.frame = self._shown.layer, self._shown.frame

    def origins(
        self, own: RunNote | None, open_layers: Sequence[QgsMapLayer]
    ) -> dict[int, RunNote]:
        if own is None:
            return inherited_notes(self._shown, open_layers)
        return {route.fid: own for route in self._shown.routes}

    def recall(self, provenance: Provenance, log: Log) -> None:
        shown = self._shown
        self._usual = usual = Usual(shown, provenance)
        self._lines |= usual.lines if len(shown.trips) <= LANES else {}
        runs = provenance.runs
        has_usual = len(runs) == 1 and runs[0].changes and not runs[0].are_matched
        if has_usual and len(usual.rows) < len(shown.trips):
            text = tr(
                "Some usual routes are not shown. They are noted for up to {most} trips, and hold "
                "only for rows that have not been edited. For more trips, use “Compare changes”."
            )
            log.warn(text.format(most=MOST_TRIPS))
        if usual.lines:
            self.frame = self.frame.with_room_for(usual.lines.values())
        # The table gives `via`, so the legend can be short.
        brief = [[replace(route, via="") for route in own] for own in shown.trips]
        self.layer.setRenderer(renderer(route_entries(self.layer, brief, LANES, usual.label)))

    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        shown, usual = self._shown, self._usual
        if roads is not None and (field := provenance.name_field):
            self._spans = streets_along(self._lines, self.frame, Source.of(roads), field)
        sums = provenance.runs[0].sums if provenance.runs else ()
        return Content(
            [_ends(shown, self._spans) if shown.trip_count == 1 else "", _what(shown, provenance)],
            [route_listing(shown, usual, self._fields, sums)],
            _assumptions(shown, provenance),
            beneath=usual.layers(),
        )

    def directions(
        self, provenance: Provenance, may_run_on: bool, log: Log, progress: Progress
    ) -> list[Appendix]:
        if may_run_on:
            return list(itineraries(self._shown, provenance, log, progress))
        log.warn(tr("A PNG is the first page only. For directions, write a PDF."))
        return []

    def occupy(self, paper: Paper) -> None:
        self._labels = RouteLabels(self._shown, self._lines, paper)

    def label(self, paper: Paper, named: Sequence[str]) -> list[str]:
        return self._labels.write(self._spans, named)


def _assumptions(shown: ShownRoutes, provenance: Provenance) -> list[str]:
    """Paragraphs: what holds for all routes, then for some, as when a model merges two runs."""
    said = {id(run): run_sentences(run) for run in provenance.runs}
    for run in provenance.runs if len(said) > 1 else ():
        if not all(noted.change.is_barrier for noted in run.changes):
            said[id(run)].append(
                Changes(replace(provenance, origins={0: run}), shown.frame).sentence()
            )
    holders: dict[str, list[int]] = {}
    for route in shown.routes:
        for sentence in said.get(id(provenance.origins.get(route.fid)), ()):
            number = route.rank if shown.trip_count == 1 else route.trip
            holders.setdefault(sentence, []).append(number)
    only = tr("Route {numbers}: {fact}") if shown.trip_count == 1 else tr("Trip {numbers}: {fact}")
    total = len(shown.routes)
    common = " ".join(sentence for sentence, numbers in holders.items() if len(numbers) == total)
    lines = [common] if common else []
    for sentence, numbers in holders.items():
        if len(numbers) < total:
            lines.append(only.format(numbers=some(sorted(set(numbers)), 6), fact=sentence))
    if provenance.runs and provenance.network is None:
        lines.append(tr("The road network was not at hand for this map."))
    return lines


def _what(shown: ShownRoutes, provenance: Provenance) -> str:
    routes, count = shown.routes, shown.route_count
    kind = {"s": 0, "m": 1}.get(routes[0].cost_unit, 2)
    if are_matched(shown.layer):
        return tr("Routes from GPS traces: {count:,}").format(count=count)
    if shown.trip_count > 1:
        texts = (
            tr("The fastest routes of {trips:,} trips"),
            tr("The shortest routes of {trips:,} trips"),
            tr("The best routes of {trips:,} trips"),
        )
        only_best = count == shown.trip_count and all(route.rank == 1 for route in routes)
        text = texts[kind] if only_best else tr("{count:,} routes for {trips:,} trips")
        return text.format(count=count, trips=shown.trip_count)
    is_whole = [route.rank for route in routes] == list(range(1, len(routes) + 1))
    if count == 1:
        texts = tr("The fastest route"), tr("The shortest route"), tr("The best route")
        return texts[kind] if is_whole else tr("Route {rank}").format(rank=routes[0].rank)
    if not is_whole or len(provenance.runs) != 1:
        return tr("{count:,} routes compared").format(count=count)
    if provenance.runs[0].are_alternatives:
        best = (tr("The fastest route"), tr("The shortest route"), tr("The best route"))[kind]
        text = tr("{best} and an alternative") if count == 2 else tr("{best} and {n} alternatives")
        return text.format(best=best, n=count - 1)
    texts = (
        tr("The {count:,} fastest routes"),
        tr("The {count:,} shortest routes"),
        tr("The {count:,} best routes"),
    )
    return texts[kind].format(count=count)


def _ends(shown: ShownRoutes, spans: Sequence[StreetSpan]) -> str:
    """A title that names the trip's ends: by ids that are words, else by streets, else by ids."""
    first = shown.trips[0][0]
    ends, own = [first.start_id, first.end_id], [span for span in spans if span.route is first]
    if own and not all(any(map(str.isalpha, end)) for end in ends):
        off_m = max(own[0].start, 1 - own[-1].end) * (first.length_m or 0)
        if off_m <= max(_NEAR_END_M, 0.03 * (first.length_m or 0)) and own[0].name != own[-1].name:
            ends = [own[0].name, own[-1].name]
    if not all(ends):
        return ""
    return tr("From {start} to {end}").format(
        start=shortened(ends[0], 50), end=shortened(ends[1], 50)
    )
