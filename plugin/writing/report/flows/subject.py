"""What a report on link usage shows and says."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from .....algorithms.progress import Progress
from ....formats.changes import ChangeKind
from ....i18n import tr
from ....reading.layers.source import Source
from ....reading.notes.flow_note import FlowNote, read_flow_note
from ...text.amounts import amount
from ...text.balance import total_amount
from ..changes import Changes
from ..frame import Frame, frame_of
from ..paper import Paper
from ..provenance import Provenance
from ..sentences import run_sentences
from ..subject import Content, Subject
from ..table import Total
from .bands import Bands
from .streams import Direction, Stream, no_rows, read_streams
from .streets import busiest_streets, figure, peaks_of, with_new_roads, with_road_numbers


class BandedSubject(Subject):
    """A result that is drawn as bands."""

    has_captions = True

    def take(
        self, streams: Sequence[Stream], frame: Frame, is_directed: bool, is_change: bool
    ) -> None:
        self.frame, self.is_directed = frame, is_directed
        self._bands = Bands(streams, frame, is_change)
        self.layer = self._bands.layer

    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        bands, is_left = self._bands, provenance.setup.turn_delays == 2
        added = Changes(provenance, self.frame).shapes(ChangeKind.ADD)
        bands.streams = with_new_roads(bands.streams, added, self.frame)
        if roads is not None and (field := provenance.name_field):
            bands.streams = with_road_numbers(bands.streams, self.frame, Source.of(roads), field)
        bands.style((-1 if is_left else 1) * self.is_directed)
        self.peaks = peaks_of(bands.streams)
        side = tr("Each direction has its own band, on the right of the road.")
        if is_left:
            side = tr("Each direction has its own band, on the left of the road.")
        own = self.own_content(provenance)
        said = [
            *own.assumptions,
            side if self.is_directed else tr("A band holds both directions."),
            *no_congestion(provenance),
            *(sentence for run in provenance.runs for sentence in run_sentences(run)),
        ]
        return own._replace(assumptions=[" ".join(said)])

    @abstractmethod
    def own_content(self, provenance: Provenance) -> Content:
        """The content, given the `peaks`, with only those assumptions that others lack."""

    def occupy(self, paper: Paper) -> None:
        self._bands.draw(paper)

    def label(self, paper: Paper, named: Sequence[str]) -> list[str]:
        return self._bands.label(paper, self.peaks, named)


class FlowSubject(BandedSubject):
    def __init__(self, source: Source, progress: Progress) -> None:
        self._source, self._note = source, read_flow_note(source.layer)
        self._field = field = "flow" if source.find("flow") else "routes"
        directions: list[Direction] = [(f"{field}_f", ""), (f"{field}_t", "")]
        if not all(source.find(name) for name, _ in directions):
            directions = [(field, "")]
        frame = frame_of(source, 0.05)
        if frame is None or not (streams := read_streams(source, directions, frame, progress)):
            raise no_rows(source)
        self.take(streams, frame, len(directions) == 2, False)

    def own_content(self, provenance: Provenance) -> Content:
        note, is_flow = self._note, self._field == "flow"
        is_trips = is_flow or (note is not None and note.routes == note.routed)
        whole = note and (note.routed if is_flow else note.routes)
        heading = tr("Trips") if is_trips else tr("Routes")
        return Content(
            [tr("Flows on the roads"), tr("{what} on each street").format(what=heading)],
            [busiest_streets(self.peaks, heading, self.is_directed, whole)],
            part_of_run(self._source, note and note.rows),
            totals=flow_totals(note),
        )


def no_congestion(provenance: Provenance) -> list[str]:
    """A sentence, unless the flows were counted from GPS traces."""
    if any(run.are_matched for run in provenance.runs):
        return []
    return [tr("There is no congestion: every trip takes the routes it would on empty roads.")]


def flow_totals(note: FlowNote | None) -> list[Total]:
    if note is None:
        return []
    totals = [Total(figure(note.routed), tr("trips with a route"))]
    if not note.has_demand and note.routes != note.routed:
        totals.append(Total(figure(note.routes), tr("routes")))
    elif note.routed:
        totals += [
            Total(total_amount(note.cost, note.cost_unit), tr("of travel in all")),
            Total(amount(note.cost / note.routed, note.cost_unit), tr("a trip, on average")),
        ]
    return [*totals, Total(figure(note.unrouted), tr("trips with no route"))]


def part_of_run(source: Source, rows: int | None) -> list[str]:
    """A sentence if the layer no longer has the `rows` that its run wrote."""
    if rows is None or sum(1 for _ in source.read()) == rows:
        return []
    return [tr("The layer was filtered or edited. The totals are still those of the whole run.")]
