"""The k shortest locally optimal routes: their time, and how far apart they lie."""

import statistics

from bench import print_table, seconds

from support.tools import Feedback, rows, run

SETTINGS = [(10, 0.1), (10, 0.25), (50, 0.1)]


def locally_optimal(bench):
    trips, table = bench.trips(), []
    run("kshortestroutes", **trips[0])
    for k, alpha in SETTINGS:
        times, stretches, stopped = zip(*(_rank(trip, k, alpha) for trip in trips))
        unit, median = bench.unit(), statistics.median(times)
        table.append(
            [
                k,
                alpha,
                *(f"{each:.2f} s, {each / unit:.0f} U" for each in (median, max(times))),
                f"{statistics.median(stretches):.2f}",
                f"{sum(stopped)} of {len(trips)}",
            ]
        )
    header = ["k", "α", "Median", "Worst", "Last route's stretch", "Stopped by the limit on work"]
    print_table("Locally optimal routes", header, table)


def _rank(trip, k, alpha):
    feedback, results = Feedback(), {}
    parameters = {**trip, "K": k, "ALPHA": alpha, "OUTPUT": "memory:"}
    took = seconds(lambda: results.update(run("kshortestroutes", feedback, **parameters)))
    costs = [row["cost"] for row in rows(results["OUTPUT"])]
    return took, costs[-1] / costs[0], any("limit on work" in text for text in feedback.warnings)
