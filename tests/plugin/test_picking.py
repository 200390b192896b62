"""The roads that a click or a drawing in the panel means."""

import random

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from altroutes.algorithms.network.pointing import pieces_between
from altroutes.algorithms.network.stops import junction_stop, link_stop
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.changes import ChangeKind
from altroutes.plugin.gui.canvas.places import Place, Pointed
from altroutes.plugin.gui.scenario.picking import RoadPicker
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.settling import with_recognised, with_saved
from support.layers import line_layer

EAST = ">0 0, 100 0", ">100 0, 200 0", ">200 0, 300 0"
WEST = ">300 12, 150 12", ">150 12, 0 12"


class Map:
    """Roads from texts of lines. A leading > is one-way, and a name may follow a colon."""

    def __init__(self, *roads):
        lines, names = zip(*(road.partition(":")[::2] for road in roads))
        ways = ["F" if line[0] == ">" else "B" for line in lines]
        self.layer = line_layer(*(t.lstrip(">") for t in lines), direction=ways, name=list(names))
        given = with_recognised(with_saved(NetworkInput(Source.of(self.layer)), []), SILENT).given
        self.picker = RoadPicker(load_routing(given, Log()))

    def closed(self, *xy):
        return spelled(self.picker.closure(Place(xy, self.layer.crs())))

    def draw(self, kind, *points):
        crs = self.layer.crs()
        pointed = [Pointed(Place((x, y), crs), Place((x + 5, y), crs)) for x, y in points]
        return self.picker.change(ChangeKind(kind), pointed)


def spelled(drawn):
    return drawn and [", ".join(f"{x:.0f} {y:.0f}" for x, y in xy) for xy in drawn.lines]


@pytest.mark.parametrize("name", ["", ":Avenue"])
def test_a_closure_takes_the_other_carriageway_beside_the_click(name):
    roads = Map(*(road + name for road in EAST + WEST))
    assert roads.closed(120, 1) == ["100 0, 200 0", "150 12, 0 12"]
    assert roads.closed(180, 1) == ["100 0, 200 0", "300 12, 150 12"]
    assert roads.closed(50, 11) == ["150 12, 0 12", "0 0, 100 0"]


@pytest.mark.parametrize(
    "other",
    [
        ">300 12, 0 12:Lane",
        ">0 12, 300 12:Avenue",
        "300 12, 0 12:Avenue",
        ">300 60, 0 60:Avenue",
        ">150 100, 150 12:Avenue",
        ">90 12, 0 12:Avenue",
    ],
)
def test_no_other_road_is_taken_for_a_carriageway(other):
    roads = Map(*(road + ":Avenue" for road in EAST), other)
    assert roads.closed(120, 1) == ["100 0, 200 0"]


def test_a_service_road_and_a_roundabout_have_no_other_side():
    assert Map(*EAST, *WEST, ">0 -8, 300 -8").closed(120, -8) == ["0 -8, 300 -8"]
    ring = [f"{10 * np.cos(a):.3f} {10 * np.sin(a):.3f}" for a in np.arange(16) * np.pi / 8]
    halves = ring[:9], [*ring[8:], ring[0]]
    roads = Map(*(">" + ", ".join(h) for h in halves), f"{ring[0]}, 99 0", f"{ring[8]}, -99 0")
    assert len(roads.closed(0, 10)) == 1


def test_a_line_follows_the_roads_on_both_sides_but_for_a_one_way():
    roads = Map(*EAST, *WEST)
    limited = roads.draw("limit", (260, 1), (40, 1))
    assert spelled(limited)[0] == "260 0, 200 0, 100 0, 40 0"
    assert limited.lines[1] == approx(np.array([[260, 12], [150, 12], [40, 12]]), abs=1)
    assert spelled(roads.draw("close", (120, 1), (180, 1)))[0] == "100 0, 200 0"
    assert spelled(roads.draw("close", (98, 1), (297, 1))) == [
        "100 0, 200 0, 300 0",
        "300 12, 150 12",
    ]
    assert spelled(roads.draw("oneway", (180, 1), (40, 1))) == ["200 0, 100 0, 0 0"]
    assert roads.draw("limit", (40, 1), (40, 11)) is None


def test_a_ban_and_a_new_road():
    roads = Map(
        "-90 0, 0 0:Quay",
        "0 0, 0 -50:Lane",
        "0 0, 100 0:Quay",
        "100 0, 200 0:Quay",
        ">100 0, 100 100:Bridge",
    )
    ban = roads.draw("ban", (98, 1), (101, 60))
    assert (ban.change.name, spelled(ban)) == ("Quay → Bridge", ["80 0, 100 0, 100 20"])
    assert roads.draw("ban", (-50, 1), (101, 60)) == ban
    assert roads.draw("ban", (101, 60), (50, 0)) is None is roads.draw("ban", (20, 0), (50, 0))
    assert spelled(roads.draw("add", (2, 3), (30, 70), (97, 80))) == ["0 0, 30 70, 100 80"]
    assert spelled(roads.draw("add", (50, 3), (50, 70))) == ["50 0, 50 70"]
    assert roads.draw("add", (50, 3), (50, 3)) is None


def test_the_way_between_two_places_is_the_shortest():
    rng = random.Random(4)
    at = {
        (i, j): f"{40 * i + rng.randint(0, 25)} {40 * j + rng.randint(0, 25)}"
        for i in range(5)
        for j in range(5)
    }
    pairs = [(a, b) for a in at for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if b in at]
    routing = Map(
        *(rng.choice(["", "", ">"]) + f"{at[a]}, {at[b]}" for a, b in pairs)
    ).picker.routing
    network, is_open = routing.roads.network, routing.roads.costs.open
    for _ in range(60):
        links, graph = rng.sample(range(network.link_count), 2), nx.DiGraph()
        start = link_stop(network, links[0], rng.random())
        end = rng.choice([link_stop(network, links[1], 0.3), junction_stop(network, 7)])
        graph.add_nodes_from(["start", "end"])
        for arc in np.flatnonzero(is_open).tolist():
            tail, head, metres = network.tail[arc], network.head[arc], network.length_m[arc >> 1]
            graph.add_edge(tail, head, weight=metres)
            if arc in dict(start.arcs):
                graph.add_edge("start", head, weight=metres * (1 - dict(start.arcs)[arc]))
            if arc in dict(end.arcs):
                graph.add_edge(tail, "end", weight=metres * dict(end.arcs)[arc])
        lengths = nx.single_source_dijkstra_path_length(graph, "start")
        pieces = pieces_between(network, is_open, start, end)
        found = sum(network.length_m[p.arc >> 1] * (p.leave - p.enter) for p in pieces)
        assert found == approx(lengths.get("end" if end.arcs else 7, 0), abs=0.02)
        assert all(network.head[a.arc] == network.tail[b.arc] for a, b in zip(pieces, pieces[1:]))
