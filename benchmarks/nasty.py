"""Trips that make other routers run away, and how soon the tools would notice Cancel."""

import time
import tracemalloc
from contextlib import suppress

import numpy as np
from bench import BUILD, print_table, seconds
from qgis.core import QgsProcessingException
from scipy.sparse import csgraph

from altroutes.plugin.reading.cache import memory
from support.layers import trip, write_shapefile
from support.tools import Feedback, run


def nasty(bench):
    rows, unit = [], bench.unit()
    for name, (trips, k) in _nasty_trips(bench).items():
        _attempt("kshortestroutes", trips[0])
        row = [name]
        for tool, more in (("kshortestroutes", {"K": k}), ("alternativeroutes", {})):
            times = [seconds(_attempt, tool, {**own, **more}) for own in trips]
            row.append(f"{np.median(times) / unit:.0f} U, at worst {max(times) / unit:.0f} U")
            if more:
                slowest = {**trips[np.argmax(times)], **more}
        tracemalloc.start()
        _attempt("kshortestroutes", slowest)
        rows.append([*row, f"{tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB"])
        tracemalloc.stop()
    title = f"Nasty trips (U = {1000 * unit:.1f} ms)"
    print_table(title, ["Trip", "k shortest", "Alternatives", "Slowest ranking's memory"], rows)


def _attempt(tool, parameters):
    with suppress(QgsProcessingException):
        run(tool, **parameters)


def _nasty_trips(bench):
    router, rng = bench.routing.router, np.random.default_rng(bench.options.seed)
    network, starts = router.network, [start for start, _ in bench.junction_pairs(10)]
    dead_ends = np.flatnonzero(
        (network.degree[network.head] == 1) & np.repeat(router.main_links, 2)
    )
    neighbours = [(network.tail[arc], network.head[arc]) for arc in rng.choice(dead_ends, 10)]
    bridges = _bridges(bench)
    islands = np.setdiff1d(np.arange(network.junction_count), bench.main_junctions)
    next_door = [
        (network.tail[arc], network.head[arc])
        for arc in rng.choice(np.flatnonzero(np.repeat(router.main_links, 2)), 10)
    ]
    pairs = {
        "Neighbours on a dead-end street, k = 1,000": neighbours
        + [pair[::-1] for pair in neighbours],
        "The two ends of any link, k = 1,000": next_door,
        "An end behind a single bridge, k = 1,000": [
            (start, end) for start, (_, _, end) in zip(starts, bridges)
        ],
        "Just across that bridge, k = 1,000": [(near, far) for near, far, _ in bridges],
        "An unreachable end": list(zip(starts, rng.permutation(islands))),
    }
    trips = {
        name: ([bench.trip(*pair) for pair in own], 1000) for name, own in pairs.items() if own
    }
    delayed = [{**own, "TURN_DELAYS": 1} for own in bench.trips(10)]
    trips["Delays on every turn, k = 10,000"] = delayed, 10_000
    trips["A perfect grid of 250 × 250, k = 10,000"] = _grid_trips(250), 10_000
    return trips


def _bridges(bench):
    """The ten links that alone lead to the most junctions: both ends, and a junction beyond."""
    graph, number = bench.plain_graph
    graph = (graph + graph.T).tocsr()
    order, parent = csgraph.depth_first_order(graph, number[bench.main_junctions[0]])
    seen_at, size = np.zeros(len(number), int), np.ones(len(number), int)
    seen_at[order] = np.arange(len(order))
    lowest = seen_at.copy()
    for node in order[:0:-1]:
        others = graph.indices[graph.indptr[node] : graph.indptr[node + 1]]
        lowest[node] = seen_at[others[others != parent[node]]].min(initial=lowest[node])
        lowest[parent[node]] = min(lowest[parent[node]], lowest[node])
        size[parent[node]] += size[node]
    beyond = [n for n in order[1:] if lowest[n] == seen_at[n] and 2 * size[n] < len(order)]
    junction = np.argsort(number)
    return [
        junction[[parent[node], node, order[seen_at[node] + size[node] - 1]]]
        for node in sorted(beyond, key=lambda node: -size[node])[:10]
    ]


def _grid_trips(side):
    points = [(100 * x, 100 * y) for x in range(side) for y in range(side)]
    lines = [[(x, y), (x + dx, y + dy)] for x, y in points for dx, dy in ((100, 0), (0, 100))]
    path = BUILD / f"grid{side}.shp"
    if not path.exists():
        write_shapefile(path, lines, price=[1] * len(lines))
    far = 100 * (side - 1)
    ends = [((0, 0), (far, far)), ((0, 5000), (far, 5000)), ((3000, 3000), (3500, 3400))]
    return [trip(str(path), *pair, STRATEGY=2, COST_FIELD="price") for pair in ends]


class Stopwatch(Feedback):
    """Notes when a tool looks for Cancel, and when it moves the progress bar."""

    def __init__(self):
        super().__init__()
        self.looks, self.moves = [time.perf_counter()], [time.perf_counter()]

    def isCanceled(self):
        self.looks.append(time.perf_counter())
        return False

    def setProgress(self, percent):
        self.moves.append(time.perf_counter())

    def longest_waits(self):
        return [np.diff([*times, time.perf_counter()]).max() for times in (self.looks, self.moves)]


def responsiveness(bench):
    rows = []
    for name, tool, more in (
        ("Shortest route", "shortestroute", {}),
        (
            "The same with a tolerance of 2 m and delays",
            "shortestroute",
            {"TOLERANCE": 2, "TURN_DELAYS": 1},
        ),
        ("The same by the direct method", "shortestroute", {"TURN_METHOD": 1}),
        ("k = 10,000", "kshortestroutes", {"K": 10_000}),
        (
            "Five alternatives, buffers, all tests",
            "alternativeroutes",
            {"K": 5, "MEASURE": 2, "MAX_TESTS": -1},
        ),
    ):
        memory.clear()
        watch = Stopwatch()
        run(tool, watch, **bench.trips(1)[0], **more, OUTPUT="memory:")
        rows.append([name, *(f"{wait:.2f} s" for wait in watch.longest_waits())])
    print_table("Longest waits in a first run", ["Run", "For Cancel", "For progress"], rows)
