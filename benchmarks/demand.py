"""A matrix with time and length beside a plain one, the loading of a table of trips, and
comparisons."""

import csv
import random
import statistics

from bench import BUILD, print_table, run_seconds
from prepared import between, forget

from support.layers import point_layer
from support.tools import run


def matrices(bench, state, sizes):
    for starts, ends, output in sizes:
        calls = [{**between(bench, starts, ends), "OUTPUT": output}] * 2
        plain, full = (
            min(run_seconds("costmatrix", calls, TIME_AND_LENGTH=flag)) for flag in (False, True)
        )
        name = f"{state}, {starts:,} × {ends:,}, {'a GeoPackage' if output else 'no layer'}"
        yield [name, f"{plain:.2f} s", f"{full:.2f} s", f"{full / plain:.1f}"]


def trips_between(bench, points, count):
    path, rng = BUILD / "trips.csv", random.Random(bench.options.seed)
    with open(path, "w", newline="") as file:
        pairs = (divmod(pair, points) for pair in rng.sample(range(points**2), count))
        rows = ((start + 1, end + 1, rng.randint(1, 20)) for start, end in pairs)
        csv.writer(file).writerows([("start_id", "end_id", "demand"), *rows])
    return {**between(bench, points, points), "TRIPS": str(path)}


def demand(bench):
    forget()
    rows = list(matrices(bench, "Unprepared", [(10, 100, None), (200, 1, None)]))
    run("preparenetwork", **bench.parameters)
    file = str(BUILD / "matrix.gpkg")
    rows += matrices(bench, "Prepared", [(100, 100, file), (1000, 1000, file), (1000, 1000, None)])
    print_table("Matrices", ["Work", "Costs", "With time and length", "Ratio"], rows)

    trips, rows = trips_between(bench, 1000, 100_000), []
    for outputs in (["OUTPUT_USAGE"], ["OUTPUT_USAGE", "OUTPUT_TURN_FLOWS"]):
        (own,) = run_seconds(
            "shortestroutefromlayers", [trips], **dict.fromkeys(outputs, "memory:")
        )
        rows.append([" and ".join(outputs), f"{own:.1f} s", f"{own / bench.unit():.0f} U"])
    print_table("100,000 trips between 1,000 points, prepared", ["Written", "Time", "Time"], rows)
    forget()


def busiest_link(bench, trips):
    """A barrier on the link that most of these trips take."""
    usage = run("shortestroutefromlayers", **trips, OUTPUT_USAGE="memory:")["OUTPUT_USAGE"]
    line = max(usage.getFeatures(), key=lambda link: link["routes"]).geometry()
    barrier = point_layer([tuple(line.interpolate(line.length() / 2).asPoint())])
    barrier.setCrs(bench.routing.roads.crs)
    return barrier


def comparison(bench):
    """Each run finds the network prepared, but not with its closure."""
    rows, outputs = [], dict.fromkeys(("OUTPUT", "OUTPUT_USAGE"), "memory:")
    for name, trips in (
        ("All pairs of 100 × 100", between(bench, 100, 100)),
        ("A table, among 1,000 × 1,000", trips_between(bench, 1000, 10_000)),
    ):
        call, times = {**trips, "BARRIERS": busiest_link(bench, trips), **outputs}, []
        for _ in range(3):
            forget()
            run("preparenetwork", **bench.parameters)
            unit, (own,) = bench.unit(), run_seconds("comparechanges", [call])
            times.append((own, own / statistics.fmean([unit, bench.unit()])))
        own, units = map(statistics.median, zip(*times))
        rows.append([name, f"{own:.1f} s", f"{units:.0f} U"])
    print_table("10,000 trips compared, prepared", ["Trips", "Median", "Median"], rows)
    forget()
