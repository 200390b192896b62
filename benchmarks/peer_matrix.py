"""Another library's preparation, matrix and routes on our line graph: LIBRARY FILE.

Prints its name, the three times in seconds, and how far its costs are from ours.
"""

import json
import sys
import time
from importlib.metadata import version

import numpy as np


def routingkit(tail, head, cost, xy, stops):
    """A customizable hierarchy, in whole milliseconds."""
    import routingkit_cch as cch

    tail, head, stops = tail.tolist(), head.tolist(), stops.tolist()
    order = cch.compute_order_inertial(len(xy), tail, head, *(xy - xy.mean(axis=0)).T.tolist())
    weights = np.rint(1000 * cost).astype(int).tolist()
    metric = cch.CCHMetric(cch.CCH(order, tail, head, False), weights)
    query = cch.CCHQuery(metric)

    def matrix():
        search = cch.CCHOneToMany(metric, stops)
        return np.array([search.distances_from(stop) for stop in stops], float) / 1000

    return matrix, lambda start, end: query.run(start, end).node_path


def pandana(tail, head, cost, xy, stops):
    import pandas as pd
    from pandana import Network

    columns = map(pd.Series, (*xy.T, tail.astype(np.int64), head.astype(np.int64)))
    network = Network(*columns, pd.DataFrame({"cost": cost}), twoway=False)
    pairs = np.repeat(stops, len(stops)), np.tile(stops, len(stops))
    return (
        lambda: np.reshape(network.shortest_path_lengths(*pairs), (len(stops), -1)),
        network.shortest_path,
    )


def aequilibrae(tail, head, cost, xy, stops):
    """It has no hierarchy, but takes out chains and dead ends. Its ids count from 1."""
    import pandas as pd
    from aequilibrae.paths import Graph

    graph = Graph()
    links = {"link_id": 1 + np.arange(len(cost)), "a_node": tail + 1, "b_node": head + 1}
    graph.network = pd.DataFrame({**links, "direction": 1, "cost": cost})
    graph.prepare_graph(stops.astype(np.int64) + 1)
    graph.set_graph("cost")
    graph.set_skimming(["cost"])
    graph.set_blocked_centroid_flows(False)
    return (
        lambda: graph.compute_skims().results.skims.matrix["cost"],
        lambda start, end: graph.compute_path(start + 1, end + 1, early_exit=True).path,
    )


LIBRARIES = {"routingkit-cch": routingkit, "pandana": pandana, "aequilibrae": aequilibrae}


def timed(work, *arguments):
    """In processor time, as the libraries use different numbers of cores."""
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def measured(prepare, tail, head, cost, xy, stops):
    (matrix, route), preparing_s = timed(prepare, tail, head, cost, xy, stops)
    costs, matrix_s = timed(matrix)
    trips = stops[:80].reshape(-1, 2).tolist()
    return costs, [preparing_s, matrix_s, np.median([timed(route, *trip)[1] for trip in trips])]


if __name__ == "__main__":
    library, path = sys.argv[1:]
    __import__(library.replace("-", "_"))
    *graph, ours = np.load(path).values()
    theirs, seconds = measured(LIBRARIES[library], *graph)
    gap_s = float(np.abs(theirs - ours).max())
    print("\n" + json.dumps([f"{library} {version(library)}", *seconds, gap_s]))
