"""Costs that no tour is below, by linear and integer programming (HiGHS, through SciPy). Shares no
code with the solver in `algorithms/tours`."""

import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, linprog, milp
from scipy.sparse import csgraph, csr_matrix, vstack


def incidence(rows, count):
    """A matrix with a 1 in this row of each column."""
    return csr_matrix((np.ones(len(rows)), (rows, np.arange(len(rows)))), (count, len(rows)))


def salesman(table, task, known, limit_s):
    """The least cost of a round that passes one visit of each task, and whether it is proved. If
    the time runs out, it is a lower bound.

    Subtours are forbidden as they turn up, first in the relaxation. Its reduced costs rule out the
    legs that no round up to the `known` cost can have."""
    tail, head = np.nonzero((table < np.inf) & (task[:, None] != task))
    tasks, subtours, deadline = task.max() + 1, [], time.process_time() + limit_s
    sums = np.append(np.zeros(len(table)), np.ones(tasks))

    def program():
        """The costs, the rows and limits that forbid subtours, and the rows that equal `sums`."""
        inside = [csr_matrix(own[task[tail]] & own[task[head]], dtype=float) for own in subtours]
        balance = incidence(tail, len(table)) - incidence(head, len(table))
        return (
            table[tail, head].astype(float),
            vstack([csr_matrix((1, len(tail))), *inside]),
            [0, *(own.sum() - 1 for own in subtours)],
            vstack([balance, incidence(task[tail], tasks)]),
        )

    def forbid_subtours(x):
        """Forbid the sets of tasks that are left less than once. Returns whether there are any."""
        flows = csr_matrix(((x * 1e4).round().astype(np.int32), (task[tail], task[head])))
        found = {}
        for other in range(1, tasks):
            most = csgraph.maximum_flow(flows, other, 0)
            if most.flow_value < 9_900:
                reached = csgraph.breadth_first_order((flows - most.flow) > 0, other)[0]
                own = np.isin(np.arange(tasks), reached, invert=2 * len(reached) > tasks)
                found[own.tobytes()] = own
        subtours.extend(found.values())
        return bool(found)

    is_open = True
    while is_open:
        relaxed = linprog(*program(), sums)
        is_open, bound = forbid_subtours(relaxed.x), relaxed.fun
        kept = bound + relaxed.lower.marginals <= known * (1 + 1e-6)
        tail, head = tail[kept], head[kept]
    while (left_s := deadline - time.process_time()) > 1:
        cost, inside, most, equal = program()
        rules = LinearConstraint(inside, ub=most), LinearConstraint(equal, sums, sums)
        options = {"time_limit": left_s, "mip_rel_gap": 1e-6}
        found = milp(cost, integrality=1, bounds=Bounds(0, 1), constraints=rules, options=options)
        bound = max(bound, found.mip_dual_bound or 0)
        if found.success and not forbid_subtours(found.x):
            return found.fun, True
    return bound, False


def postman(line_graph, streets, is_near, rounds=50):
    """A lower bound on the cost of a closed tour of the streets: how often each turn is made, such
    that every state is left as often as it is reached and every street is driven. Counts may be
    fractions, the tour may partly fall apart, and the junctions that are not near are one."""
    graph, network = line_graph.graph, line_graph.turns.network
    is_kept, junctions = is_near[line_graph.junction], network.junction_count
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
    firsts = np.array([arcs[0] for arcs in streets])
    road = np.minimum(network.track, network.track[np.arange(len(street)) ^ 1])

    ends = np.array([network.tail[firsts], network.head[firsts]])

    def groups(arcs):
        joins = np.ones(len(arcs)), (network.tail[arcs], network.head[arcs])
        return csgraph.connected_components(csr_matrix(joins, (junctions, junctions)))[1]

    def entered(group):
        """A set of junctions is entered for every two streets that lead out of it, and for an odd
        one (Edmonds and Johnson, 1973). So is one that holds some of the streets, but not all."""
        own = group[ends]
        crossing = np.bincount(own[:, own[0] != own[1]].ravel(), minlength=junctions)
        held = np.bincount(own.ravel(), minlength=junctions)
        least = np.maximum((crossing + 1) // 2, (held > 0) & (held < own.size))
        telling = np.setdiff1d(np.flatnonzero(2 * least > crossing), group[~is_near])
        tails, heads = group[network.tail[arc]], group[network.head[arc]]
        entries = incidence(heads, junctions).multiply(tails != heads).tocsr()
        return LinearConstraint(entries[telling], least[telling])

    rules += [entered(np.arange(junctions)), entered(groups(firsts))]
    for _ in range(rounds):
        found = milp(graph.weights[edges], constraints=rules)
        again = np.bincount(road[arc], found.x, len(road))
        np.subtract.at(again, road[firsts], 1)
        for least in (1e-6, 0.3, 0.6, 0.99):
            joining = np.flatnonzero(again > least)
            rules += [entered(groups(joining)), entered(groups(np.append(joining, firsts)))]
    return found.fun
