"""The table of the trips that changes affect most."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeatureRequest

from .....algorithms.progress import Progress
from ....compat import plain
from ....i18n import tr
from ....reading.layers.source import Source
from ....reading.notes.affected_note import AffectedTrip
from ...layers.route_rows import number
from ...text.amounts import amount, shortened
from ...text.balance import total_amount
from ...text.comparison import Comparison
from ..table import NO_VALUE, RankedListing, ranking
from .streets import figure

_ENDS = "start_id", "end_id"


def read_affected_trips(source: Source, progress: Progress) -> tuple[list[AffectedTrip], str]:
    """The trips of a layer whose cost changes, the most affected first, and the costs' unit."""
    names, trips, unit = [name.lower() for name in source.field_names], [], ""
    for feature in source.read(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)):
        progress.check()
        cells = dict(zip(names, map(plain, feature.attributes())))
        trip, demand, before, after = (
            number(cells.get(name, 1)) for name in ("trip", "demand", "before", "after")
        )
        unit = unit or str(cells.get("cost_unit") or "")
        if before != after and demand:
            start, end = ("" if cells.get(it) is None else str(cells[it]) for it in _ENDS)
            trips.append(AffectedTrip(int(trip or 0), start, end, demand, before, after))
    return sorted(trips, key=lambda trip: trip.order), unit


def affected_trips(trips: Sequence[AffectedTrip], total: int, unit: str) -> RankedListing:
    """The table of the first of `total` trips."""
    has_demand = any(trip.demand != 1 for trip in trips)
    headings = [tr("From"), tr("To"), tr("Before"), tr("After"), tr("Change")]
    explanation = tr("By their change.")
    if has_demand:
        headings += [tr("Demand"), tr("In all")]
        explanation = tr("By their change times their demand.")
    if any(None in (trip.before, trip.after) for trip in trips):
        explanation = f"{explanation} {tr('Those that lose or gain a route come first.')}"
    rows = (_cells(trip, unit)[: len(headings)] for trip in trips)
    return ranking(tr("The trips most affected"), headings, rows, explanation, total, 2)


def signed_total(cost: float, unit: str) -> str:
    return ("−" if cost < 0 else "+" if cost else "") + total_amount(abs(cost), unit)


def _cells(trip: AffectedTrip, unit: str) -> list[str]:
    ends = [shortened(end, 30) or NO_VALUE for end in (trip.start_id, trip.end_id)]
    before, after, unit = trip.before, trip.after, unit if unit in ("m", "s") else ""
    if before is None or after is None:
        costs = [tr("no route") if own is None else amount(own, unit) for own in (before, after)]
        what = tr("cut off") if after is None else tr("connected")
        return [*ends, *costs, what, figure(trip.demand), NO_VALUE]
    # Fine enough to show a tenth of the change, since the reader will multiply it.
    words = Comparison(before, [after, before + (after - before) / 10], unit)
    costs = [words.cost(before), words.cost(after), words.difference(after)]
    return [*ends, *costs, figure(trip.demand), signed_total(trip.demand * (after - before), unit)]
