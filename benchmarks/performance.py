"""How fast the tools are, in whole `processing.run` calls and as ratios within one run."""

import math
import statistics
from itertools import islice

import bench as shared
from areas import areas
from bench import print_table, run_seconds
from country import country
from demand import comparison, demand
from first_route import NATIVE, OURS, first_route_seconds
from locally_optimal import locally_optimal
from nasty import nasty, responsiveness
from peers import matrix_peers, peers
from prepared import prepared

from altroutes.algorithms.graph import compiled
from altroutes.plugin.reading.cache import memory

LINES = {"OUTPUT": "memory:"}


def rebuilding_seconds(trip):
    memory.clear()
    return run_seconds("shortestroute", [trip], **LINES)[0]


def first(bench):
    """Every run is the first of a new process, so it pays for its imports."""
    trips, rows = bench.trips(min(bench.options.trips, 7)), []
    for name, in_memory in (("file", False), ("memory layer", True)):
        ours = [first_route_seconds(OURS, trip, in_memory) for trip in trips]
        theirs = (first_route_seconds(NATIVE, trip, in_memory) for trip in trips)
        native = statistics.median(list(islice(filter(None, theirs), 3)) or [math.nan])
        median = statistics.median(ours)
        ratios = (f"{native / own:.0f}" for own in (median, max(ours)))
        rows.append([name, f"{median:.2f} s", f"{native:.1f} s", *ratios])
    header = ["From", "Ours", "QGIS's own", "Times faster", "At worst"]
    print_table("First route in a new process", header, rows)


def further(bench):
    trips, rows = bench.trips(), []
    run_seconds("kshortestroutes", trips[:1])

    def add(name, times):
        unit, median = bench.unit(), statistics.median(times)
        rows.append(
            [
                name,
                f"{1000 * median:.0f} ms",
                f"{median / unit:.1f} U",
                f"{1000 * max(times):.0f} ms",
                f"{max(times) / unit:.1f} U",
            ]
        )

    add("A further route", run_seconds("shortestroute", trips, **LINES))
    add("Three alternatives", run_seconds("alternativeroutes", trips, **LINES))
    for k in (100, 10_000):
        add(f"k = {k:,}, no layers", run_seconds("kshortestroutes", trips, K=k))
    finding = run_seconds("kshortestroutes", trips, K=1000)
    both = run_seconds("kshortestroutes", trips, K=1000, **LINES)
    add("Finding 1,000 routes", finding)
    add("Writing them as lines", [whole - part for whole, part in zip(both, finding)])
    title = f"On a built network (U = {1000 * bench.unit():.1f} ms)"
    print_table(title, ["Work", "Median", "Median", "Worst", "Worst"], rows)


def without_scipy(bench):
    trips, unit = bench.trips(10), bench.unit()
    compiled.AVAILABLE = False
    times = {
        "Building, and a route": [rebuilding_seconds(trip) for trip in trips[:3]],
        "A further route": run_seconds("shortestroute", trips, **LINES),
        "Three alternatives": run_seconds("alternativeroutes", trips, **LINES),
        "k = 10,000, no layers": run_seconds("kshortestroutes", trips, K=10_000),
    }
    compiled.AVAILABLE = True
    medians = {name: statistics.median(own) for name, own in times.items()}
    rows = [[name, f"{median:.2f} s", f"{median / unit:.0f} U"] for name, median in medians.items()]
    print_table("Without SciPy", ["Work", "Median", "Median"], rows)


PARTS = {
    "first": first,
    "further": further,
    "prepared": prepared,
    "demand": demand,
    "comparison": comparison,
    "locally-optimal": locally_optimal,
    "areas": areas,
    "nasty": nasty,
    "responsiveness": responsiveness,
    "without-scipy": without_scipy,
    "country": country,
    "peers": peers,
    "matrix-peers": matrix_peers,
}

if __name__ == "__main__":
    parser = shared.command_line(__doc__, PARTS, trips=40)
    parser.add_argument(
        "--copies", type=int, default=4, help="along each side of the large network"
    )
    parser.add_argument("--cap", type=float, default=60, help="seconds that a peer gets for a trip")
    shared.main(parser, PARTS)
