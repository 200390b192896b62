"""The cost from each visit to each other."""

from __future__ import annotations

import numpy as np

from ..many_to_many import plan
from ..many_to_many.grower import TreeGrower
from ..many_to_many.seeds import SeedTable
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from .visits import Visits, came_from_tail


def cost_table(
    line_graph: LineGraph, visits: Visits, kind: type[np.floating], progress: Progress
) -> np.ndarray:
    """A square table, infinite where there is no route and between the visits of one task. Row 0
    is from the start, and column 0 to the end. The way to a street includes driving it."""
    turns, count, quiet = line_graph.turns, len(visits.all), progress.quiet()
    table, rounded = np.empty((count, count), kind), turns.rounding.rounded
    goals = [*visits.all[1:], *visits.ends]
    if not goals:
        return np.full((1, 1), np.inf if visits.end else 0, kind)
    _, state, at, is_whole = map(np.array, zip(*goals))
    arc_cost = turns.costs.arc[turns.arc[state]]
    beyond = rounded(arc_cost * (1 - at))

    departures = []
    for visit in visits.all:
        quiet.check()
        departures.append(visits.departure(visit))
    node = line_graph.node.data
    steps = ([(node[s], rounded(cost)) for s, cost, _ in own.steps] for own in departures)
    places = [visits.places[visit.task] for visit in visits.all]
    roots = SeedTable.of(places, steps, quiet)
    ends = [*places[1:], *[visits.end or places[0]] * len(visits.ends)]
    leaves = SeedTable.of(ends, ([(node[goal.state], 0.0)] for goal in goals), quiet)
    grower = TreeGrower(line_graph, roots, leaves, plan.for_costs(line_graph, count, len(goals)))

    for row, visit, own, costs in zip(table, visits.all, departures, grower.cost_rows(progress)):
        costs = costs - beyond
        for stand in own.stands:
            ahead = np.flatnonzero(state == stand.state)
            ahead = ahead[at[ahead] >= stand.leave]
            ahead = ahead if came_from_tail(visit, stand) else ahead[~is_whole[ahead]]
            direct = rounded(arc_cost[ahead] * (at[ahead] - stand.leave))
            costs[ahead] = np.minimum(costs[ahead], direct)
        row[1:] = costs[: count - 1]
        row[visits.offsets[visit.task] : visits.offsets[visit.task + 1]] = np.inf
        row[0] = costs[count - 1 :].min(initial=np.inf) if visits.end else 0
    if visits.end and visits.end.same_place(places[0]):
        table[0, 0] = 0
    return table
