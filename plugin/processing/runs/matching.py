"""GPS traces matched to the network, and written as routes."""

from __future__ import annotations

from typing import Any

from ...analysis.matching import MatchTally, find_matches
from ...reading.network.load import load_routing
from ...writing.layers.id_fields import IdField
from ...writing.layers.match_layers import MatchDestinations, MatchLayers
from ..job import Job
from .network import given_network
from .one_trip import route_destinations, route_details
from .traces import accuracy_m, given_traces


def match_to_network(job: Job) -> dict[str, Any]:
    given, accuracy = given_network(job), accuracy_m(job)
    routing = load_routing(given, job.log, job.progress.part(0, 0.1))
    traces = given_traces(job, routing.roads.crs, job.progress.part(0.1, 0.2))
    to = MatchDestinations(
        route_destinations(job), job.output("OUTPUT_POINTS"), job.output("OUTPUT_BREAKS")
    )
    details, trace_id = route_details(job, given, routing, []), IdField("trace_id", traces.id_kind)
    layers = MatchLayers(to, routing, trace_id, details, job.progress)

    tally, progress = MatchTally(), job.progress.part(0.2, 0.99)
    for match, ends in find_matches(
        routing, traces, accuracy, job.given("OUTPUT"), job.log, progress
    ):
        layers.write(match, ends)
        tally.add(match)
        job.outputs.extrapolate(tally.points / traces.point_count)
    layers.finish(job.log)
    tally.report(traces, job.log)
    return {
        "ROUTE_COUNT": tally.routes,
        "BREAK_COUNT": sum(tally.breaks.values()),
        "MATCHED_SHARE": tally.matched_points / tally.points,
    }
