"""Thesis 5.9.6 and 5.12, and the five methods side by side. As there, stretch has no limit."""

import math
import time
from dataclasses import replace

import numpy as np
import plots
from bench import print_table

from altroutes.algorithms.alternatives.dispersion import quality
from altroutes.algorithms.alternatives.local_optimality import LocalOptimality
from altroutes.algorithms.alternatives.pipeline import find_alternatives, gather
from altroutes.algorithms.alternatives.selection import choose
from altroutes.algorithms.alternatives.settings import (
    CandidateMethod,
    OptimalityTest,
    Selection,
    Settings,
)
from altroutes.algorithms.progress import SILENT

UNLIMITED = Settings(max_stretch=math.inf)
BUDGETS = (0, 5, 15, 40, 100)


def timed(function, bench, settings, count=None):
    """The results for the trips that have a route, and the median milliseconds."""
    results, times = [], []
    for stops in bench.stop_pairs(count):
        start = time.perf_counter()
        results.append(function(bench.routing.router.line_graph(), *stops, settings))
        times.append(1000 * (time.perf_counter() - start))
    return [result for result in results if result], np.median(times)


def summary(found, k):
    """Mean Q of the trips that got k routes, and the number of those that did not."""
    whole = [own.quality for own in found if len(own.routes) == k]
    return np.mean(whole) if whole else math.nan, len(found) - len(whole)


def max_tests(bench):
    cells, qualities, times = {budget: [budget] for budget in BUDGETS}, {}, {}
    for k in (3, 5):
        for budget in BUDGETS:
            found, ms = timed(find_alternatives, bench, replace(UNLIMITED, k=k, max_tests=budget))
            q, failures = summary(found, k)
            cells[budget] += [f"{q:.3f}", failures, f"{ms:.0f} ms"]
            qualities.setdefault(f"{k} routes", []).append(q)
            times.setdefault(f"{k} routes", []).append(ms)
    header = [
        "MAX_TESTS",
        *(f"{what}, k = {k}" for k in (3, 5) for what in ("Mean Q", "Short", "Time")),
    ]
    print_table(f"Tests to spend, on {bench.options.trips} trips", header, cells.values())
    panels = [("Mean Q", qualities), ("Median time (ms)", times)]
    plots.save("max-tests", [("MAX_TESTS", BUDGETS, *panel, False) for panel in panels])


def t_test(bench):
    """Every short plateau with a route free of loops gets both tests."""
    count, figures = min(bench.options.trips, 10), []
    certain, base_ms = timed(gather, bench, replace(UNLIMITED, max_tests=0), count)
    for test in OptimalityTest:
        pools, ms = timed(
            gather, bench, replace(UNLIMITED, max_tests=-1, optimality_test=test), count
        )
        passed = sum(
            len(pool.candidates) - len(own.candidates) for pool, own in zip(pools, certain)
        )
        figures.append((sum(pool.tests for pool in pools), passed, ms - base_ms))
    rows = [
        [
            name,
            f"{tests:,}",
            passed,
            f"{100 - 100 * passed / max(figures[0][1], 1):.0f} %",
            f"{ms / 1000:.1f} s",
        ]
        for name, (tests, passed, ms) in zip(("Exact", "T-test"), figures)
    ]
    print_table(
        f"Optimality tests on {count} trips",
        ["Test", "Tested", "Passed", "Missed", "Time for a trip"],
        rows,
    )


def methods(bench):
    """With the default settings, the limit on stretch included."""
    rows = []
    for method in CandidateMethod:
        settings = Settings(method=method)
        found, ms = timed(find_alternatives, bench, settings)
        q, failures = summary(found, settings.k)
        stretch = [route.cost / own.routes[0].cost for own in found for route in own.routes[1:]]
        overlap = [share for own in found for share in own.overlap[0, 1:]]
        optimal = [
            verdict
            for stops in bench.stop_pairs(min(bench.options.trips, 30))
            for verdict in _optimal(bench, stops, settings)
        ]
        name = method.name.replace("_", " ").capitalize()
        rows.append(
            [
                name,
                f"{q:.3f}",
                failures,
                f"{np.mean(stretch):.2f}",
                f"{np.mean(overlap):.2f}",
                f"{100 * np.mean(optimal):.0f} %",
                f"{ms:.0f} ms",
            ]
        )
    header = [
        "Method",
        "Mean Q",
        "Short",
        "Mean stretch",
        "Mean overlap",
        "Locally optimal",
        "Time",
    ]
    print_table(f"Three routes by each method, on {bench.options.trips} trips", header, rows)


def _optimal(bench, stops, settings):
    pool = gather(bench.routing.router.line_graph(), *stops, settings)
    if pool is None:
        return []
    optimality = LocalOptimality(pool.trip, settings.alpha * pool.best_cost, SILENT)
    chosen = _choice(pool, settings).chosen[1:]
    return [optimality.find_detour(pool.candidates[index]) is None for index in chosen]


def _choice(pool, settings):
    return choose(pool.trip.turns, [own.route for own in pool.candidates], settings, SILENT)


def selection(bench):
    rows = []
    for k in (3, 5):
        settings = replace(UNLIMITED, k=k)
        pools, _ = timed(gather, bench, settings)
        enough = [pool for pool in pools if len(pool.candidates) >= k]
        choices = [
            [_choice(pool, replace(settings, selection=way)) for pool in enough]
            for way in (Selection.BEST_SET, Selection.GREEDY)
        ]
        best, greedy = (
            np.array([quality(c.dissimilarity, c.chosen) for c in own]) for own in choices
        )
        whole = sum(len(choice.chosen) == k for choice in choices[0])
        rows.append(
            [
                k,
                f"{whole} of {len(enough)}",
                f"{greedy.mean():.3f}",
                f"{best.mean():.3f}",
                f"{(best - greedy).mean():.4f} ± {(best - greedy).std() / len(best) ** 0.5:.4f}",
                (best > greedy).sum(),
                (best < greedy).sum(),
            ]
        )
    header = [
        "k",
        "Found where candidates allow",
        "Mean Q, greedy",
        "Mean Q, best set",
        "Gain and its standard error",
        "Trips better",
        "Trips worse",
    ]
    print_table(f"Selection from the same candidates, on {bench.options.trips} trips", header, rows)
