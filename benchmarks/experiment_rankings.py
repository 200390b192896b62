"""Thesis 4.6: what the k shortest heuristic misses, and its speed."""

import math
import statistics
import time

import numpy as np
from bench import print_table

from altroutes.algorithms.kshortest.ranking import RankingMethod, k_shortest

SHARES = {100: 1, 1000: 1, 10_000: 0.25}
"""For each k, the share of the trips that it is tried on."""


def ranking(bench, stops, k, method):
    start = time.perf_counter()
    costs = [
        ranked.cost for ranked in k_shortest(bench.routing.router.line_graph(), *stops, k, method)
    ]
    return np.array(costs), time.perf_counter() - start


def heuristic(bench):
    """e(k) is the true rank of the heuristic's k-th route, and δ(k) how much dearer that is than
    the true k-th. A trip on which the heuristic runs out of routes early fails every column."""
    rows = []
    for k, share in SHARES.items():
        ranks, deltas, times = [], [], []
        for stops in bench.stop_pairs(math.ceil(share * bench.options.trips)):
            found, heuristic_s = ranking(bench, stops, k, RankingMethod.HEURISTIC)
            true, exact_s = ranking(bench, stops, k, RankingMethod.EXACT)
            if not len(true):
                continue
            times.append((heuristic_s, exact_s))
            if len(found) < len(true):
                found = np.array([np.inf])
            deltas.append(100 * (found[-1] / true[-1] - 1))
            if deltas[-1] > 1e-7:
                longer = ranking(bench, stops, 4 * k, RankingMethod.EXACT)[0]
                ranks.append(1 + longer.searchsorted(found[-1] * (1 - 1e-9)))
            else:
                ranks.append(k)
        ranks, deltas = np.array(ranks), np.array(deltas)
        shares = [ranks == k, ranks < 2 * k, ranks < 4 * k, deltas < 1, deltas < 2, deltas < 5]
        medians = (f"{1000 * statistics.median(own):.0f} ms" for own in zip(*times))
        rows.append(
            [f"{k:,}", len(ranks), *(f"{100 * own.mean():.0f} %" for own in shares), *medians]
        )
    header = [
        "k",
        "Trips",
        "e = k",
        "e < 2k",
        "e < 4k",
        "δ < 1 %",
        "δ < 2 %",
        "δ < 5 %",
        "Heuristic",
        "Exact",
    ]
    print_table("The heuristic, with median times", header, rows)


def yen(bench):
    """Yen's method is too slow for many trips or a large k."""
    rows = []
    for k in (10, 100):
        times = {
            method: []
            for method in (RankingMethod.YEN, RankingMethod.HEURISTIC, RankingMethod.EXACT)
        }
        for stops in bench.stop_pairs(3):
            costs = {}
            for method, own in times.items():
                costs[method], took = ranking(bench, stops, k, method)
                own.append(took)
            np.testing.assert_allclose(costs[RankingMethod.YEN], costs[RankingMethod.EXACT])
        slow, *others = map(statistics.median, times.values())
        rows.append([k, f"{slow:.1f} s", *(f"{slow / own:.0f} times faster" for own in others)])
    print_table("Against Yen, on three trips", ["k", "Yen", "Heuristic", "Exact"], rows)
