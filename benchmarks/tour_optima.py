"""Optima for tours by integer programming (HiGHS, through SciPy). Shares no code with the
solver of `algorithms/tours`."""

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csgraph, csr_matrix


def incidence(rows, count):
    """A matrix with a 1 in this row of each column."""
    return csr_matrix((np.ones(len(rows)), (rows, np.arange(len(rows)))), (count, len(rows)))


def salesman(table, task, known):
    """The least cost of a round that passes one visit of each task. Subtours are forbidden as they
    turn up, first in the relaxation. Legs that no round below the `known` cost can have are left
    out by their reduced costs."""
    from scipy.optimize import linprog
    from scipy.sparse import vstack

    tail, head = np.nonzero((table < np.inf) & (task[:, None] != task))
    cost, tasks, cuts = table[tail, head].astype(float), task.max() + 1, []
    balance = incidence(tail, len(table)) - incidence(head, len(table))
    equal = vstack([balance, incidence(task[tail], tasks)]).tocsc()
    sums = np.append(np.zeros(len(table)), np.ones(tasks))

    def add_cuts(x, kept):
        """Add the sets of tasks that are left less than once. Returns how many."""
        ends = task[tail[kept]], task[head[kept]]
        flows, sets = csr_matrix(((x * 1e4).round().astype(np.int32), ends), (tasks,) * 2), set()
        for other in range(1, tasks):
            found = csgraph.maximum_flow(flows, other, 0)
            if found.flow_value < 9_900:
                spare = (flows - found.flow) > 0
                sets.add(frozenset(csgraph.breadth_first_order(spare, other)[0].tolist()))
        for own in sets:
            inside = np.isin(task, list(own))
            cuts.append(csr_matrix(inside[tail] & ~inside[head], dtype=float))
        return len(sets)

    while True:
        leaving = (-vstack(cuts), -np.ones(len(cuts))) if cuts else (None, None)
        relaxed = linprog(cost, *leaving, equal, sums)
        if not add_cuts(relaxed.x, slice(None)):
            break
    kept = np.flatnonzero(relaxed.fun + relaxed.lower.marginals <= known * (1 + 1e-6))
    while True:
        rules = [LinearConstraint(equal[:, kept], sums, sums)]
        rules += [LinearConstraint(vstack(cuts).tocsc()[:, kept], 1)] if cuts else []
        found = milp(cost[kept], integrality=1, bounds=Bounds(0, 1), constraints=rules)
        if not add_cuts(found.x, kept):
            return found.fun


def postman(line_graph, streets, is_near, limit_s):
    """A cost that no closed tour of the streets is below: how often each turn is made, such that
    every state is left as often as it is reached and every street is driven. The tour may fall
    apart, and all junctions but those that `is_near` count as one, which only lowers the cost."""
    graph, network = line_graph.graph, line_graph.turns.network
    is_kept = is_near[line_graph.junction]
    node = np.where(is_kept, np.cumsum(is_kept), 0)
    edges = np.flatnonzero(is_kept[graph.tails()] | is_kept[graph.heads])
    tail, head, count = node[graph.tails()[edges]], node[graph.heads[edges]], node.max() + 1
    arc = line_graph.arc[graph.heads[edges]]
    street = np.full(len(network.tail), len(streets))
    for number, arcs in enumerate(streets):
        street[list(arcs)] = number
    rules = [
        LinearConstraint(incidence(tail, count) - incidence(head, count), 0, 0),
        LinearConstraint(incidence(street[arc], len(streets) + 1)[:-1], 1),
    ]
    # A set of junctions that an odd number of the streets leave is left once more (Edmonds and
    # Johnson, 1973). The sets are the junctions, and then the groups that extra driving joins.
    firsts, junctions = np.array([arcs[0] for arcs in streets]), network.junction_count
    group, cost = np.arange(junctions), graph.weights[edges]
    groupings = [group]
    for _ in range(25):
        for group in groupings:
            own = group[network.tail[firsts]], group[network.head[firsts]]
            leaving = np.bincount(
                np.concatenate([e[own[0] != own[1]] for e in own]), minlength=junctions
            )
            odd = np.flatnonzero(leaving % 2)
            odd = odd[~np.isin(odd, group[~is_near])]
            onto = incidence(group[network.head[arc]], junctions)
            crossing = onto.multiply(group[network.tail[arc]] != group[network.head[arc]]).tocsr()
            rules.append(LinearConstraint(crossing[odd], (leaving[odd] + 1) / 2))
        x = milp(cost, constraints=rules).x
        link = np.minimum(network.track[arc], network.track[arc ^ 1])
        extra = np.bincount(link, x, len(street))
        np.subtract.at(extra, np.minimum(network.track[firsts], network.track[firsts ^ 1]), 1)
        groupings = [
            csgraph.connected_components(
                csr_matrix((np.ones(len(a)), (network.tail[a], network.head[a])), (junctions,) * 2)
            )[1]
            for a in (np.flatnonzero(extra > least) for least in (1e-6, 0.5))
        ]
    return milp(
        cost, integrality=1, constraints=rules, options={"time_limit": limit_s}
    ).mip_dual_bound
