"""Other routers on the same trips. They are installed into an environment of their own."""

import json
import os
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

import numpy as np
from bench import BUILD, print_table, seconds
from peer_matrix import LIBRARIES, measured

from altroutes.algorithms.graph.components import strong_components
from altroutes.algorithms.hierarchy.prepared import PreparedGraph
from altroutes.algorithms.hierarchy.rphast import cost_table
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turn_methods.searcher import Leg
from support.tools import run

GRAPH = BUILD / "plain_graph.csv"


def peers(bench):
    """With no turn rules, as their k shortest functions take none. They get the plain junction
    graph ready made, and only their search is timed. Ours is a whole `processing.run`."""
    graph, number = bench.plain_graph
    edges = graph.tocoo()
    np.savetxt(
        GRAPH,
        np.column_stack([np.arange(edges.nnz), edges.row, edges.col, edges.data]),
        "%d,%d,%d,%.17g",
    )
    python, pairs = _environment("scipy>=1.14", "igraph"), bench.junction_pairs(3)
    script = str(Path(__file__).with_name("peer_search.py"))
    libraries = ["scipy", "igraph"] + ["pgrouting"] * _has_pgrouting()
    run("kshortestroutes", **{**bench.trip(*pairs[0]), "TURNS": None})

    ks, rows = (10, 100, 1000), {}
    for k in ks:
        trips = [{**bench.trip(*pair), "TURNS": None, "K": k} for pair in pairs]
        ours = statistics.median(seconds(run, "kshortestroutes", **trip) for trip in trips)
        rows.setdefault("Ours", []).append(f"{ours:.2f} s")
        for library in list(libraries):
            wrapper = ["pg_virtualenv", "-t"] if library == "pgrouting" else []
            times = []
            for start, end in pairs:
                command = [
                    *wrapper,
                    python,
                    script,
                    library,
                    GRAPH,
                    number[start],
                    number[end],
                    k,
                    bench.options.cap,
                ]
                done = subprocess.run(
                    list(map(str, command)), capture_output=True, text=True, check=True
                )
                name, time_s = json.loads(
                    next(line for line in done.stdout.splitlines() if line.startswith("["))
                )
                times.append(time_s or np.inf)
                if times.count(np.inf) > len(pairs) / 2:
                    break
            median = statistics.median(times)
            cells = rows.setdefault(name, [])
            if median < np.inf:
                cells.append(f"{median:.1f} s ({median / ours:.0f} ×)")
            else:
                cells += [f"over {bench.options.cap:g} s"] * (len(ks) - len(cells))
                libraries.remove(library)
    print_table(
        "k shortest beside other routers",
        ["", *(f"k = {k:,}" for k in ks)],
        [[name, *cells] for name, cells in rows.items()],
    )


def matrix_peers(bench):
    """All get the line graph, with its turn rules, ready made. Ours is the engine alone."""
    line_graph = LineGraph(bench.routing.router.turns)
    graph, network = line_graph.graph, bench.routing.roads.network
    parts = strong_components(graph)
    main = np.flatnonzero(parts == np.bincount(parts).argmax())
    stops = np.random.default_rng(bench.options.seed).choice(main, 1000, replace=False)

    def ours(*_):
        prepared, state = PreparedGraph.of(line_graph), line_graph.state.item
        seeds = [[(stop, 0.0)] for stop in stops.tolist()]
        search = next(prepared.leg_searches(None))
        return (
            lambda: np.array(list(cost_table(prepared.by_cost, seeds, seeds, SILENT))),
            lambda start, end: search(Leg({state(start): 0.0}, {state(end): 0.0}, True), SILENT),
        )

    xy = network.junction_xy[line_graph.junction]
    given = graph.tails(), graph.heads, graph.weights, xy, stops
    costs, own = measured(ours, *given)
    np.savez(path := BUILD / "line_graph.npz", *given, costs)
    results, python = [["Ours", *own, 0.0]], _environment(*LIBRARIES)
    for library in LIBRARIES:
        command = [python, Path(__file__).with_name("peer_matrix.py"), library, path]
        cap_s = 10 * bench.options.cap
        try:
            done = subprocess.run(
                command, capture_output=True, text=True, check=True, timeout=cap_s
            )
            results.append(json.loads(done.stdout.splitlines()[-1]))
        except subprocess.TimeoutExpired:
            print(f"{library} did not finish in {cap_s:g} s.")
    print_table(
        "A matrix beside other routers, in processor time",
        ["", "Preparing", "1,000 × 1,000 costs", "One route", "Greatest difference"],
        [
            [name, f"{first:.1f} s", f"{matrix:.2f} s", f"{1000 * route:.2f} ms", f"{gap:.3f} s"]
            for name, first, matrix, route, gap in results
        ],
    )


def _environment(*packages):
    python = Path(os.environ.get("PEERS_ENVIRONMENT", BUILD / "peers")) / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], check=True)
    subprocess.run([python, "-m", "pip", "install", "-q", *packages], check=True)
    return python


def _has_pgrouting():
    installed = any(Path("/usr/share/postgresql").glob("*/extension/pgrouting.control"))
    return installed and shutil.which("pg_virtualenv") is not None
