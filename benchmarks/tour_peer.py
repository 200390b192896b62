"""OR-Tools on a table that `tours.py` saved, in a Python that has it. Prints the cost and the
processor seconds of its guided local search, which stops at its first solution after the limit."""

import sys
import time

import numpy as np
from ortools.constraint_solver import pywrapcp, routing_enums_pb2

CLOSED = 10**10


def solve(table, offsets, limit_s):
    manager = pywrapcp.RoutingIndexManager(len(table), 1, 0)
    model = pywrapcp.RoutingModel(manager)
    costs = np.where(table < np.inf, table.astype(float) * 100, CLOSED).round().astype(np.int64)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(costs.tolist()))
    for first, end in zip(offsets[1:], offsets[2:]):
        if end - first > 1:
            model.AddDisjunction([manager.NodeToIndex(visit) for visit in range(first, end)])
    options = pywrapcp.DefaultRoutingSearchParameters()
    options.local_search_metaheuristic = (
        routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    )
    options.time_limit.seconds = round(10 * limit_s)
    start = time.process_time()

    def stop_in_time():
        if time.process_time() - start > limit_s:
            model.solver().FinishCurrentSearch()

    model.AddAtSolutionCallback(stop_in_time)
    found = model.SolveWithParameters(options)
    is_legal = found is not None and found.ObjectiveValue() < CLOSED
    return found.ObjectiveValue() / 100 if is_legal else np.inf, time.process_time() - start


if __name__ == "__main__":
    saved = np.load(sys.argv[1])
    print(*solve(saved["table"], saved["offsets"].tolist(), float(sys.argv[2])))
