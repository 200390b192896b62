"""What a report on a comparison shows and says. Either of its layers gives the same: each is read
for its own rows, and its note has the most telling ones of the other."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from .....algorithms.progress import Progress
from ....formats.balance import Balance
from ....formats.changes import ChangeKind
from ....i18n import tr
from ....log import Log
from ....reading.layers.crs import mover
from ....reading.layers.source import Source
from ....reading.notes.affected_note import read_affected
from ...text.amounts import amount, percent
from ...text.balance import total_amount, trip_count
from ..changes import Changes
from ..frame import frame_of
from ..provenance import Provenance
from ..subject import Content
from ..table import Listing, Total
from .streams import Stream, line_of, no_rows, noted_streams, read_streams
from .streets import affected_streets, figure
from .subject import BandedSubject, part_of_run
from .trips import affected_trips, read_affected_trips, signed_total

_DIRECTIONS = ("change_f", "before_f"), ("change_t", "before_t")
_FRAMED = 0.2
"""The map holds every change in flow of at least this share of the greatest."""


class ComparisonSubject(BandedSubject):
    def __init__(self, source: Source, progress: Progress) -> None:
        self._source, self._note = source, read_affected(source.layer)
        self._has_links, self._progress = source.find("change_f") is not None, progress
        if (frame := frame_of(source)) is None:
            raise no_rows(source)
        self.frame = frame
        self._trips, self._unit = list(self._note.trips) if self._note else [], ""
        self._trip_count = self._note.trip_count if self._note else 0
        if not self._has_links:
            self._trips, self._unit = read_affected_trips(source, progress)
            self._trip_count = len(self._trips)

    def recall(self, provenance: Provenance, log: Log) -> None:
        source, note, streams = self._source, self._note, []
        if self._has_links:
            streams = read_streams(source, _DIRECTIONS, self.frame, self._progress)
        elif note and provenance.runs:
            to_map = mover(provenance.crs_of(provenance.runs[0]), self.frame.crs, source.transforms)
            streams = noted_streams(note.links, to_map, source.name)
        if note is None:
            text = tr(
                "{layer} has lost the note of its comparison, so the report has only what its rows "
                "say. For all of it, report on a layer as “Compare changes” wrote it."
            )
            log.warn(text.format(layer=source.name))
        shapes = [*_large(streams), *Changes(provenance, self.frame).shapes(*ChangeKind)]
        self.take(streams, self.frame.around(shapes, 0.09), True, True)

    def own_content(self, provenance: Provenance) -> Content:
        run, note = next(iter(provenance.runs), None), self._note
        balance, unit = (run.balance, run.cost_unit) if run else (None, self._unit)
        listings: list[Listing] = [affected_streets(self.peaks)] if self.peaks else []
        if self._trips:
            listings.append(affected_trips(self._trips, self._trip_count, unit))
        said = part_of_run(self._source, note and note.rows)
        if note and note.moved:
            text = tr(
                "{trips} begin or end at another place afterwards, as their road is closed or a "
                "new one is nearer; the way to there is not counted."
            )
            said.append(text.format(trips=trip_count(note.moved)))
        if note and note.least and not self._has_links:
            text = tr("Changes in flow of up to {flow} are left out.")
            said.append(text.format(flow=figure(note.least)))
        subtitle = tr("The change in the number of trips on each street")
        if note and not self.peaks:
            subtitle = tr("No trip takes another street")
        return Content(
            [tr("Before and after the changes"), subtitle],
            listings,
            said,
            totals=_totals(balance, unit) if balance else [],
        )


def _large(streams: Sequence[Stream]) -> list[QgsGeometry]:
    large = [own for own in streams if abs(own.value) >= _FRAMED * abs(streams[0].value)]
    return [line_of(np.concatenate([own.points for own in large]))] if large else []


def _totals(balance: Balance, unit: str) -> list[Total]:
    text = tr("{amount} lost") if balance.change > 0 else tr("{amount} won")
    meaning = tr("{share} of the {before} that {trips} took").format(
        share=percent(abs(balance.change) / (balance.before or 1)),
        before=total_amount(balance.before, unit),
        trips=trip_count(balance.routed),
    )
    totals = [Total(text.format(amount=total_amount(abs(balance.change), unit)), meaning)]
    if not (balance.change and balance.before):
        totals = [Total(signed_total(balance.change, unit), tr("of travel in all"))]
    for words, demand, cost in (
        (tr("worse off"), balance.losers, balance.lost),
        (tr("better off"), balance.winners, balance.won),
    ):
        if demand:
            text = tr("{words}, by {mean} on average")
            words = text.format(words=words, mean=amount(cost / demand, unit))
        totals.append(Total(trip_count(demand), words))
    cut_off = tr("cut off, and not in the total") if balance.cut_off else tr("cut off")
    totals.append(Total(trip_count(balance.cut_off), cut_off))
    if balance.connected:
        totals.append(Total(trip_count(balance.connected), tr("with a route only afterwards")))
    return totals
