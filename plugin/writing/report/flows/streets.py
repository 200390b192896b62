"""The table of the streets with the greatest flow, or the greatest change in it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from qgis.core import QgsGeometry

from ....i18n import tr
from ....reading.layers.crs import mover
from ....reading.layers.source import Source
from ...text.amounts import percent, shortened
from ...text.compass import compass_point
from ..frame import Frame
from ..paper import shape_of
from ..routes.street_names import street_finder
from ..table import MOST_RANKED, NO_VALUE, RankedListing, ranking
from .streams import Stream

_MOST_LOOKED_UP = 1000
_NEW_IDS = "-", "new "
_OFF_LINE_M = 25
"""A new road's ends move a little, to join the network."""


def figure(value: float, is_signed: bool = False, decimals: int | None = None) -> str:
    """A flow. Parts of a trip, as shares give them, show only in small ones."""
    size = abs(value)
    text = f"{size:,.0f}" if size >= 9.95 else f"{size:.2g}" if size >= 0.01 else f"{size:.0f}"
    if decimals is not None:
        text = f"{size:,.{decimals}f}"
    return ("−" if value < 0 else "+" if is_signed and value else "") + text


def peaks_of(streams: Sequence[Stream]) -> list[Stream]:
    """The greatest stream of each street, the greatest first. A street that gains in one place
    and loses in another has two. Where no street has a name, each stream stands for itself."""
    if not any(map(_is_street, streams)):
        return list(streams)
    peaks: dict[tuple[str, bool], Stream] = {}
    for stream in streams:
        peaks.setdefault((stream.name, stream.value > 0), stream)
    # The approach to a bridge may have no name, and says nothing new.
    told = {peak.value for peak in peaks.values() if peak.name}
    return [peak for peak in peaks.values() if peak.name or peak.value not in told]


def with_new_roads(
    streams: Sequence[Stream], added: Sequence[QgsGeometry], frame: Frame
) -> list[Stream]:
    """The streams, with those on new roads that have no name called so. `added` are the lines
    that were drawn for them, in the map's CRS."""

    def is_new(stream: Stream) -> bool:
        if stream.name or not stream.link_id.startswith(_NEW_IDS):
            return False
        middle = shape_of([stream.place()[0]])
        return any(line.distance(middle) * frame.metres_per_unit <= _OFF_LINE_M for line in added)

    return [own._replace(name=tr("New road")) if is_new(own) else own for own in streams]


def with_road_numbers(
    streams: Sequence[Stream], frame: Frame, roads: Source, name_field: str
) -> list[Stream]:
    """The streams, with the greatest of those that have no name called as the network calls their
    roads. A motorway often has only a number."""
    to_roads, streams = mover(frame.crs, roads.crs, roads.transforms), list(streams)
    nameless = [index for index, own in enumerate(streams) if not own.name][:_MOST_LOOKED_UP]
    points = {index: shape_of([streams[index].place()[0]]) for index in nameless}
    if points := {index: point for index, point in points.items() if to_roads(point)}:
        street_at = street_finder(
            QgsGeometry.collectGeometry([*points.values()]), roads, name_field
        )
        for index, point in points.items():
            streams[index] = streams[index]._replace(name=street_at(point).label)
    return streams


def busiest_streets(
    peaks: Sequence[Stream], heading: str, is_directed: bool, whole: float | None
) -> RankedListing:
    """The table of flows under this heading, with their shares of the `whole` if that is known."""
    rows = [[*cells, figure(peak.value)] for peak, cells in _naming(peaks, is_directed)]
    headings = [*_headings(is_directed), heading]
    if whole:
        headings.append(tr("Of all"))
        rows = [[*row, percent(peak.value / whole)] for row, peak in zip(rows, peaks)]
    text = tr("Each figure is for one direction, at the street's busiest place.")
    if not is_directed:
        text = tr("Each figure is for both directions of a link, at the street's busiest place.")
    return ranking(tr("The busiest streets"), headings, rows, text, len(peaks))


def affected_streets(peaks: Sequence[Stream]) -> RankedListing:
    rows = []
    for peak, cells in _naming(peaks, True):
        decimals = 0 if abs(peak.value) >= 9.95 or peak.value.is_integer() else 2
        before, after = (round(it, decimals) for it in (peak.before, peak.before + peak.value))
        flows = (figure(flow, False, decimals) for flow in (before, after))
        rows.append([*cells, *flows, figure(after - before, True, decimals)])
    headings = [*_headings(True), tr("Before"), tr("After"), tr("Change")]
    text = tr("Trips in one direction, where the street's flow changes most.")
    return ranking(tr("The streets most affected"), headings, rows, text, len(peaks))


def _is_street(stream: Stream) -> bool:
    return stream.name not in ("", tr("New road"))


def _headings(is_directed: bool) -> list[str]:
    return [tr("Street"), *[tr("Heading")] * is_directed]


def _naming(peaks: Sequence[Stream], is_directed: bool) -> list[tuple[Stream, list[str]]]:
    named, rows = list(filter(_is_street, peaks)), []
    for peak in peaks[:MOST_RANKED]:
        name = peak.name or tr("Link {id}").format(id=peak.link_id or NO_VALUE)
        if named and not peak.name:
            near = min(named, key=lambda other: abs(other.points[0] - peak.points[0]))
            name = tr("Unnamed road near {street}").format(street=near.name)
        heading = compass_point(90 - math.degrees(cmath.phase(peak.place()[1])))
        rows.append((peak, [shortened(name, 70), *[heading] * is_directed]))
    return rows
