"""Tours: their cost beside the optimum and beside OR-Tools', and the time of whole runs.

OR-Tools is left out unless ORTOOLS_PYTHON names a Python that has it.
"""

import os
import random
import statistics
import subprocess
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from bench import command_line, main, print_table, run_seconds
from prepared import points
from qgis.core import QgsFeatureRequest, QgsVectorLayer
from scipy.sparse import csgraph
from tour_optima import postman, salesman

from altroutes.algorithms.arrays import owners
from altroutes.algorithms.network.stops import junction_stop, link_stop
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.tours.table import cost_table
from altroutes.algorithms.tours.tour import searched_round
from altroutes.algorithms.tours.visits import Errand, Visits, streets_of
from support.tools import run

HEADER = ["Problem", "Optimum", "Ours", "Time", "OR-Tools", "Time"]
PEER_LEAST_S, OPTIMUM_S = 5, 25


def district(bench, seed, count):
    """The links of the main part that are nearest to a random one."""
    network, links = bench.routing.roads.network, np.flatnonzero(bench.routing.router.main_links)
    xy = network.junction_xy[network.tail[2 * links]]
    middle = xy[random.Random(seed).randrange(len(xy))]
    return links[np.argsort(np.hypot(*(xy - middle).T), kind="stable")[:count]]


def problem(bench, errand):
    router = bench.routing.router
    router.prepare()
    visits = Visits(router.turns, errand)
    table = cost_table(router.line_graph(), visits, np.float32, SILENT)
    return table, visits.offsets, visits.opposites()


def peer(table, offsets, limit_s):
    if not (python := os.environ.get("ORTOOLS_PYTHON")):
        return None
    with TemporaryDirectory() as folder:
        np.savez(file := Path(folder, "table.npz"), table=table, offsets=offsets)
        call = [python, Path(__file__).with_name("tour_peer.py"), file, str(limit_s)]
        return [float(word) for word in subprocess.check_output(call).split()]


def compared(name, table, offsets, opposite, least):
    """A row of the table. `least` gets the tasks served and their cost, and gives the optimum or a
    bound, and whether it is the optimum."""
    start = time.process_time()
    found = searched_round(table.copy(), offsets, opposite)
    own_s, cost = time.process_time() - start, table[found[:-1], found[1:]].astype(float).sum()
    task = owners(np.diff(offsets))
    served = np.unique(task[found])
    kept = np.flatnonzero(np.isin(task, served))
    table, task = table[np.ix_(kept, kept)], served.searchsorted(task[kept])
    bound, is_proved = least(table, task, served, cost)

    def cells(cost, seconds):
        above = f"+{max(100 * (cost / bound - 1), 0):.1f} %" if cost < np.inf else "none"
        return [above, f"{seconds:.1f} s"]

    other = peer(table, task.searchsorted(np.arange(len(served) + 1)), max(own_s, PEER_LEAST_S))
    optimum = f"{'' if is_proved else '≥ '}{bound:,.0f}"
    return [name, optimum, *cells(cost, own_s), *(cells(*other) if other else ["–", "–"])]


def of_a_salesman(table, task, served, cost):
    return salesman(table, task, cost, OPTIMUM_S)


def matrices(bench):
    def rows():
        for count in (40, 70):
            rng = np.random.RandomState(bench.options.seed + count)
            uniform, xy = rng.randint(1, 1000, (count, count)), rng.uniform(0, 1000, (count, 2))
            apart = np.hypot(*(xy[:, None] - xy).T)
            for name, costs in (
                ("random costs", uniform),
                ("random costs, by shortest paths", csgraph.shortest_path(uniform)),
                ("distances × 1 to 1.5", apart * rng.uniform(1, 1.5, apart.shape)),
            ):
                table = costs.astype(np.float32)
                np.fill_diagonal(table, np.inf)
                numbers = np.arange(count + 1)
                yield compared(
                    f"{count} stops, {name}", table, numbers, numbers[:-1], of_a_salesman
                )

    print_table("Asymmetric matrices", HEADER, rows())


def stops(bench):
    def rows():
        network, seed = bench.routing.roads.network, bench.options.seed
        for where, size in (("city", None), ("district", 1500)):
            for kind, share in (("inside links", 1), ("on junctions", 0)):
                rng = random.Random(seed := seed + 1)
                links = rng.sample(district(bench, seed, size).tolist(), 71)
                start, *rest = (link_stop(network, link, share * rng.random()) for link in links)
                table = problem(bench, Errand(start, start, rest))
                yield compared(f"70 stops {kind}, {where}", *table, of_a_salesman)

    print_table("Stops", HEADER, rows())


def streets(bench):
    def row(seed, count, both_sides):
        router, links = bench.routing.router, district(bench, seed, count)
        network = router.network
        tasks = sorted(
            {own for each in streets_of(router.turns, links, both_sides) for own in each}
        )
        is_near = np.zeros(network.junction_count, bool)
        is_near[network.tail.reshape(-1, 2)[district(bench, seed, 3 * count + 500)]] = True
        start = junction_stop(network, int(network.tail[2 * links[0]]))
        table = problem(bench, Errand(start, start, (), tasks))

        def least(table, task, served, cost):
            return postman(router.line_graph(), [tasks[i - 1] for i in served[1:]], is_near), False

        return compared(f"{count:,} streets{', both sides' * both_sides}", *table, least)

    cases = enumerate([(200, False), (200, True), (1000, False), (1000, False)], bench.options.seed)
    print_table("Streets", HEADER, (row(seed, *case) for seed, case in cases))


def speed(bench):
    def row(name, layers):
        start = bench.trips(1)[0]["START_POINT"]
        outputs = dict.fromkeys(("OUTPUT", "OUTPUT_LINKS", "OUTPUT_STOPS"), "memory:")
        before = bench.unit()
        times = run_seconds("tour", layers, **bench.parameters, START_POINT=start, **outputs)
        own, unit = statistics.median(times), (before + bench.unit()) / 2
        return [name, f"{own:.1f} s", f"{own / unit:.0f} U"]

    run("preparenetwork", **bench.parameters)
    layer, seed = QgsVectorLayer(bench.parameters["INPUT"]), bench.options.seed
    ids = np.array(sorted(layer.allFeatureIds()))
    chosen = ids[bench.routing.roads.network.links.feature[district(bench, seed + 2, 1000)]]
    lines = layer.materialize(QgsFeatureRequest().setFilterFids(chosen.tolist()))
    rows = [
        row("100 stops", [{"STOPS": points(bench, 100, seed + i)} for i in range(3)]),
        row("1,000 streets", [{"STREETS": lines}]),
    ]
    print_table("Whole runs", ["Work", "Time", "In U"], rows)


PARTS = {part.__name__: part for part in (matrices, stops, streets, speed)}

if __name__ == "__main__":
    main(command_line(__doc__, PARTS, 20), PARTS)
