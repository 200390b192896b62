"""Many trips before and after changes to the network."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....algorithms.diagnostics.connectivity import Use
from ....algorithms.errors import InputError
from ...analysis.comparison import Case, compare_trips, tell_of_balance
from ...formats.balance import Balance
from ...i18n import tr
from ...reading.network.load import load_routing
from ...reading.notes.affected_note import AffectedNote
from ...reading.notes.run_note import comparison_notes
from ...reading.stops.snapping import snapped
from ...writing.layers.comparison_layers import FlowChanges, TripChanges
from ...writing.layers.id_fields import trip_ids
from ...writing.layers.unrouted import UnroutedLayer
from ..job import Job
from .network import given_network, read_snapping
from .stops import point_layer
from .trips import paired, trip_table


def compare_changes(job: Job) -> dict[str, Any]:
    snapping, quiet = read_snapping(job), job.progress.quiet()
    given, table = given_network(job), trip_table(job)
    if not given.changes and given.barriers is None:
        text = tr("There is nothing to compare. Choose a layer under “{changes}” or “{barriers}”.")
        raise InputError(text.format(changes=job.label("CHANGES"), barriers=job.label("BARRIERS")))
    routing = load_routing(given, job.log, job.progress.part(0, 0.07))
    starts, ends = (point_layer(job, side, routing, snapping) for side in ("START", "END"))
    pairs, listed_ids = paired(job, table, starts, ends, routing)
    after = Case(routing, pairs, starts + ends)

    # What there is to say about the layers has been said.
    again = job.silenced()
    old = load_routing(given.unchanged(), again.log, job.progress.part(0.07, 0.1))
    old_starts, old_ends = (
        snapped(old, loose, [use] * len(loose), snapping, again.log, quiet)
        for points, use in ((starts, Use.LEAVE), (ends, Use.ARRIVE))
        for loose in [[replace(p, stop=None, fault="") if p.xy else p for p in points]]
    )
    before = Case(old, paired(again, table, old_starts, old_ends, old)[0], old_starts + old_ends)

    roads, has_demand = routing.roads, table is not None and table.demand is not None
    trips = TripChanges(job.output("OUTPUT"), roads, trip_ids(starts, ends))
    flows = FlowChanges(job.output("OUTPUT_USAGE"), roads)
    unrouted = UnroutedLayer(job.output("OUTPUT_NON_ROUTABLE"), roads, listed_ids, has_demand)
    balance, done = Balance(), 0
    for block in compare_trips(before, after, job.log, job.progress.part(0.1, 0.95)):
        trips.write(block.trips, block.compared, block.moved_m, quiet)
        flows.add(block.compared)
        for trip, _, reason in block.unrouted:
            unrouted.write(trip, reason)
        balance, done = balance.plus(block.balance), done + len(block.trips)
        job.outputs.extrapolate(done / pairs.total)
    flows.write(quiet)
    for name in "OUTPUT", "OUTPUT_USAGE":
        if sink := job.sink(name):
            file = sink.address and sink.address.path
            sink.notes = comparison_notes(given, routing.changes, balance, roads.cost_unit, file)
            others = ((), *flows.most_affected()) if name == "OUTPUT" else (trips.most_affected,)
            sink.notes |= AffectedNote(sink.count, trips.moved, trips.affected, *others).notes()
    tell_of_balance(balance, routing, job.log)
    return {
        "TOTAL_CHANGE": balance.change,
        "CUT_OFF": balance.cut_off,
        "CONNECTED": balance.connected,
    }
