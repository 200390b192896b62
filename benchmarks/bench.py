"""What the benchmarks share: a network to measure on, seeded trips, the unit U, and tables."""

import argparse
import os
import platform
import random
import statistics
import sys
import time
from functools import cached_property
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

import numpy as np
import scipy
from qgis.core import Qgis, QgsVectorLayer
from scipy.sparse import csgraph, csr_matrix

from support import ROOT, town  # isort: skip
from altroutes.algorithms.network.costs import Strategy
from altroutes.algorithms.network.stops import junction_stop
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.turns.resolve import TurnFields, resolve_turns
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.tables.turn_table import TableSource
from support.tools import run, start_qgis

BUILD = ROOT / "build" / "benchmarks"


def command_line(description, parts, trips):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("network", nargs="?", help="a line layer (default: the sample town)")
    parser.add_argument("turns", nargs="?", help="its turn table")
    parser.add_argument("--direction", default="direction", help="the direction field, if present")
    parser.add_argument("--speed", default="speed", help="the speed field, if present")
    parser.add_argument("--trips", type=int, default=trips)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    return parser


def main(parser, parts):
    options = parser.parse_args()
    start_qgis()
    BUILD.mkdir(parents=True, exist_ok=True)
    bench = Bench(options)
    network = bench.routing.roads.network
    print(f"{network.link_count:,} links, {network.junction_count:,} junctions. {machine()}")
    for name in options.only:
        parts[name](bench)


class Bench:
    """Fastest routes on one network, with every other setting at its default."""

    def __init__(self, options):
        self.options = options
        path = options.network or town.NETWORK["INPUT"]
        turns = options.turns if options.network else town.NETWORK["TURNS"]
        names = QgsVectorLayer(path).fields().names()
        self.parameters = {"INPUT": path, "TURNS": turns, "STRATEGY": 1}
        for parameter, name in (
            ("DIRECTION_FIELD", options.direction),
            ("SPEED_FIELD", options.speed),
        ):
            if name in names:
                self.parameters[parameter] = name

    @cached_property
    def given(self):
        chosen, turns = self.parameters.get, self.parameters["TURNS"]
        setup = Setup(
            direction_field=chosen("DIRECTION_FIELD", ""), speed_field=chosen("SPEED_FIELD", "")
        )
        turns = TableSource.of(Path(turns)) if turns else None
        return NetworkInput(Source.of(Path(chosen("INPUT"))), setup, turns, Strategy.FASTEST)

    @cached_property
    def routing(self):
        return load_routing(self.given, Log())

    @cached_property
    def rules(self):
        table, roads = self.given.turn_table(Log(), SILENT), self.routing.roads
        return resolve_turns(table, roads, TurnFields(), Log(), SILENT).rules if table else []

    @cached_property
    def main_junctions(self):
        router = self.routing.router
        return np.unique(router.network.tail.reshape(-1, 2)[router.main_links])

    def junction_pairs(self, count=None):
        """Seeded trips between junctions of the largest strongly connected part."""
        rng, junctions = random.Random(self.options.seed), self.main_junctions.tolist()
        return [tuple(rng.sample(junctions, 2)) for _ in range(count or self.options.trips)]

    def stop_pairs(self, count=None):
        network = self.routing.roads.network
        return [
            tuple(junction_stop(network, j) for j in pair) for pair in self.junction_pairs(count)
        ]

    def trip(self, start, end):
        """The parameters of a trip between two junctions."""
        xy = self.routing.roads.network.junction_xy[[start, end]].tolist()
        points = {
            name: "{!r},{!r}".format(*at) for name, at in zip(("START_POINT", "END_POINT"), xy)
        }
        return {**self.parameters, **points}

    def trips(self, count=None):
        return [self.trip(*pair) for pair in self.junction_pairs(count)]

    @cached_property
    def plain_graph(self):
        """The junction graph as a script would make it: junctions numbered in the order in which
        the file has them, and the cheapest of parallel arcs."""
        network, costs = self.routing.roads.network, self.routing.roads.costs
        number = np.argsort(np.argsort(np.unique(network.tail, return_index=True)[1]))
        arcs = np.flatnonzero(costs.open)
        arcs = arcs[np.argsort(costs.arc[arcs])]
        ends = np.array([number[network.tail[arcs]], number[network.head[arcs]]], np.int32)
        ends, cheapest = np.unique(ends, axis=1, return_index=True)
        return csr_matrix((costs.arc[arcs[cheapest]], tuple(ends)), (len(number),) * 2), number

    def unit(self):
        """U, in seconds. Measured anew beside each figure, as a machine's speed drifts."""
        graph, number = self.plain_graph
        roots = [number[start] for start, _ in self.junction_pairs(15)]
        return statistics.median(seconds(csgraph.dijkstra, graph, indices=root) for root in roots)


def seconds(function, *arguments, **keywords):
    clock = time.process_time if os.environ.get("PROCESSOR_TIME") else time.perf_counter
    start = clock()
    function(*arguments, **keywords)
    return clock() - start


def run_seconds(tool, trips, **more):
    return [seconds(run, tool, **{**trip, **more}) for trip in trips]


def print_table(title, header, rows):
    print(f"\n### {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def machine():
    info = Path("/proc/cpuinfo")
    names = (
        [line for line in info.read_text().splitlines() if "model name" in line]
        if info.exists()
        else []
    )
    processor = f"{len(names)} × {names[0].partition(': ')[2]}" if names else platform.processor()
    qgis, python = Qgis.QGIS_VERSION.partition("-")[0], platform.python_version()
    libraries = f"NumPy {np.__version__}, SciPy {scipy.__version__}"
    return f"{processor}; QGIS {qgis}, Python {python}, {libraries}."
