"""Other routers on the same trips, with no turn rules, as their k shortest functions take none.

The libraries get the plain junction graph ready made, and only their search is timed. Ours is a
whole `processing.run`. A current SciPy and igraph are installed into an environment of their own.
"""

import json
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

import numpy as np
from bench import BUILD, print_table, seconds

from support.tools import run

GRAPH = BUILD / "plain_graph.csv"


def peers(bench):
    graph, number = bench.plain_graph
    edges = graph.tocoo()
    np.savetxt(
        GRAPH,
        np.column_stack([np.arange(edges.nnz), edges.row, edges.col, edges.data]),
        "%d,%d,%d,%.17g",
    )
    python, pairs = _environment(), bench.junction_pairs(3)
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


def _environment():
    python = BUILD / "peers" / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], check=True)
    subprocess.run([python, "-m", "pip", "install", "-q", "scipy>=1.14", "igraph"], check=True)
    return python


def _has_pgrouting():
    installed = any(Path("/usr/share/postgresql").glob("*/extension/pgrouting.control"))
    return installed and shutil.which("pg_virtualenv") is not None
