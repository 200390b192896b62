"""How fast the tools are, in whole `processing.run` calls and as ratios within one run."""

import statistics
from itertools import islice

import bench as shared
from bench import print_table, run_seconds
from country import country
from nasty import nasty, responsiveness
from peers import native_seconds, peers
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from altroutes.algorithms.graph import compiled
from altroutes.plugin.reading import cache
from support.layers import point_layer

LINES = {"OUTPUT": "memory:"}


def first_run_seconds(trip):
    cache.clear()
    return run_seconds("shortestroute", [trip], **LINES)[0]


def first(bench):
    rows = []
    in_memory = QgsVectorLayer(bench.parameters["INPUT"]).materialize(QgsFeatureRequest())
    for name, layer in (("file", bench.parameters["INPUT"]), ("memory layer", in_memory)):
        trips = [{**trip, "INPUT": layer} for trip in bench.trips(7)]
        ours = [first_run_seconds(trip) for trip in trips]
        native = statistics.median(islice(filter(None, map(native_seconds, trips)), 3))
        median = statistics.median(ours)
        rows.append(
            [
                name,
                f"{median:.2f} s",
                f"{native:.1f} s",
                f"{native / median:.0f}",
                f"{native / max(ours):.0f}",
            ]
        )
    print_table("First route", ["From", "Ours", "QGIS's own", "Times faster", "At worst"], rows)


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

    xy, crs = bench.routing.roads.network.junction_xy, bench.routing.roads.crs
    starts, ends = (point_layer(xy[list(own)].tolist()) for own in zip(*bench.junction_pairs(100)))
    for layer in (starts, ends):
        layer.setCrs(crs)
    matrix = {**bench.parameters, "START_POINTS": starts, "END_POINTS": ends}
    add("A 100 × 100 matrix", run_seconds("costmatrix", [matrix] * 3, **LINES))
    title = f"On a built network (U = {1000 * bench.unit():.1f} ms)"
    print_table(title, ["Work", "Median", "Median", "Worst"], rows)


def without_scipy(bench):
    trips, unit = bench.trips(10), bench.unit()
    compiled.AVAILABLE = False
    times = {
        "First route": [first_run_seconds(trip) for trip in trips[:3]],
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
    "nasty": nasty,
    "responsiveness": responsiveness,
    "without-scipy": without_scipy,
    "country": country,
    "peers": peers,
}

if __name__ == "__main__":
    parser = shared.command_line(__doc__, PARTS, trips=40)
    parser.add_argument(
        "--copies", type=int, default=4, help="along each side of the large network"
    )
    parser.add_argument("--cap", type=float, default=60, help="seconds that a peer gets for a trip")
    shared.main(parser, PARTS)
