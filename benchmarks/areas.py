"""Service areas as polygons: how true they are, and their time."""

import statistics

import numpy as np
from bench import print_table, seconds

from support.areas import band_faults, points_layer
from support.tools import run

BREAKS = [(180, 360, 600), (60, 120, 180)]


def areas(bench):
    network, table = bench.routing.roads.network, []
    starts = [start for start, _ in bench.junction_pairs(min(bench.options.trips, 10))]
    for breaks in BREAKS:
        times, faults = [], []
        for start in starts:
            points = points_layer([network.junction_xy[start]], bench.routing.roads.crs)
            parameters = {**bench.parameters, "START_POINTS": points}
            run("servicearea", **parameters)
            took, polygons = _draw(parameters, breaks)
            times.append(took)
            faults.append(band_faults(bench.routing, start, polygons, breaks))
        unit, (missed, included) = bench.unit(), np.concatenate(faults).T
        table.append(
            [
                ", ".join(map(str, breaks)),
                *(f"{t:.2f} s, {t / unit:.0f} U" for t in (statistics.median(times), max(times))),
                f"{np.median(1 - missed):.2%}, least {1 - missed.max():.2%}",
                f"{np.median(included):.2%}, most {included.max():.2%}",
            ]
        )
    header = ["Breaks (s)", "Median", "Worst", "Junctions within a break that lie inside"]
    print_table("Service areas", [*header, "Of those at 1.1 to 2 times the break"], table)


def _draw(parameters, breaks):
    results, more = {}, {"BREAKS": "; ".join(map(str, breaks)), "OUTPUT_POLYGONS": "memory:"}
    took = seconds(lambda: results.update(run("servicearea", **parameters, **more)))
    return took, results["OUTPUT_POLYGONS"]
