"""Thesis 3.6: the three turn methods as the shares of bans and of turn costs grow."""

import statistics
import tracemalloc

import numpy as np
import plots
from bench import print_table, seconds

from altroutes.algorithms.queries.shortest_route import best_route
from altroutes.algorithms.turn_methods.direct import DirectMethod
from altroutes.algorithms.turn_methods.guideline import TurnShares
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turn_methods.node_splitting import SplitGraph
from altroutes.algorithms.turns.angles import SIDES
from altroutes.algorithms.turns.rules import ArcRule, Kind, Side
from altroutes.algorithms.turns.turns import Turns, UTurns

METHODS = {"direct": DirectMethod, "line graph": LineGraph, "node splitting": SplitGraph}
PERCENTS = {Kind.BAN: (0, 0.1, 1, 5, 10, 25), Kind.COST: (0, 5, 10, 25, 50, 100)}


def turns(bench):
    """As in the thesis, U-turns are allowed and the rules are random. The last two rows have the
    network's own rules."""
    network, costs = bench.routing.roads.network, bench.routing.roads.costs
    rows, panels = [], []
    for kind, percents in PERCENTS.items():
        times = []
        for percent in percents:
            rules = _random_rules(bench, kind, percent)
            cells, own = _measure(bench, Turns(network, costs, rules, UTurns.ANYWHERE))
            rows.append([f"{percent:g} % {kind.value}s", *cells])
            times.append(own)
        lines = dict(zip(METHODS, zip(*times)))
        panels.append(
            (f"Turns with a {kind.value} (%)", percents, "Time for a route (U)", lines, True)
        )
    for name, policy in (("anywhere", UTurns.ANYWHERE), ("at dead ends", UTurns.AT_DEAD_ENDS)):
        cells, _ = _measure(bench, Turns(network, costs, bench.rules, policy))
        rows.append([f"Own rules, U-turns {name}", *cells])
    title = "Turn methods: median time for a route, and memory beyond the rules"
    print_table(title, ["Rules", "Junctions restricted", *METHODS, "Automatic", "Guideline"], rows)
    plots.save("turn-methods", panels)


def _measure(bench, turns):
    shares, unit = TurnShares.of(turns), bench.unit()
    cells, times = [f"{100 * shares.restricted_junctions:.0f} %"], []
    for method in METHODS.values():
        tracemalloc.start()
        searcher = method(turns)
        megabytes = tracemalloc.get_traced_memory()[0] / 1e6
        tracemalloc.stop()
        trips = bench.stop_pairs(min(bench.options.trips, 11))
        times.append(
            statistics.median(seconds(best_route, searcher, stops) for stops in trips) / unit
        )
        cells.append(f"{times[-1]:.1f} U, {megabytes:.0f} MB")
    names = list(METHODS)
    return [*cells, names[shares.our_choice - 1], names[shares.thesis_choice - 1]], times


def _random_rules(bench, kind, percent):
    """A cost is up to three mean arcs for a left turn, and half that for any other."""
    network, costs = bench.routing.roads.network, bench.routing.roads.costs
    rng, arcs = np.random.default_rng(bench.options.seed), np.flatnonzero(costs.open)
    turns = Turns(network, costs, uturns=UTurns.ANYWHERE)
    origin, steps = turns.from_states(arcs)
    chosen = rng.random(len(origin)) < percent / 100
    first, second = arcs[origin[chosen]], steps.state[chosen]
    left = turns.sides(first, second) == SIDES.index(Side.LEFT)
    prices = rng.random(len(first)) * np.where(left, 3, 1.5) * costs.arc[arcs].mean()
    return [
        ArcRule(kind, (a, b), price)
        for a, b, price in zip(first.tolist(), second.tolist(), prices.tolist())
    ]
