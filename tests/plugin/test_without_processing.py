"""Reading, analysis and writing take settings, sources and a log, and no Processing object."""

from pytest import approx

from altroutes.algorithms.alternatives.settings import Settings
from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.analysis.alternatives import find_alternatives
from altroutes.plugin.analysis.rank import RankSettings, rank_routes
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.stops.points import Point, Trip, stops_of
from altroutes.plugin.reading.stops.snapping import Snapping, snap_trip
from altroutes.plugin.reading.tables.turn_table import TableSource
from altroutes.plugin.writing.layers.destination import MemoryLayer
from altroutes.plugin.writing.layers.route_layers import RouteDestinations, RouteLayers
from altroutes.plugin.writing.styles import Style
from support import shared_data, town
from support.tools import rows, run

SETUP = Setup(direction_field="direction", speed_field="speed")


def test_three_alternatives_in_porto():
    porto, log = shared_data("porto"), Log()
    links, turns = Source.of(porto / "links.shp"), TableSource.of(porto / "turns.csv")
    routing = load_routing(NetworkInput(links, SETUP, turns, Strategy.FASTEST), log)
    points = [Point("A", (527_500, 4_557_500)), Point("B", (534_500, 4_555_500))]
    stops = stops_of(snap_trip(routing, points, Snapping(), log))
    best, second, third = find_alternatives(routing, stops, Settings(k=3), log).routes
    assert 0 < best.cost < second.cost < third.cost <= 1.5 * best.cost
    assert any("333 of 333 rows took effect" in text for _, text in log.messages)


def test_a_ranking_is_written_as_its_tool_writes_it():
    links, turns = Source.of(town.SAMPLE / "links.shp"), TableSource.of(town.SAMPLE / "turns.csv")
    routing = load_routing(NetworkInput(links, SETUP, turns, Strategy.FASTEST), Log())
    points = [Point("A", (499_480, 6_070_900)), Point("B", (501_200, 6_069_340))]
    points, routes = snap_trip(routing, points, Snapping(), Log()), MemoryLayer("routes")
    layers = RouteLayers(RouteDestinations(routes), routing, Style.ROUTES)
    layers.write(Trip(1, *points), *rank_routes(routing, stops_of(points), RankSettings(), Log()))
    tool = run(
        "kshortestroutes",
        **town.NETWORK,
        START_POINT=town.START,
        END_POINT=town.END,
        OUTPUT="memory:",
    )
    assert rows(routes.layer) == rows(tool["OUTPUT"])
    assert layers.finish().worst == approx(tool["WORST_COST"])
