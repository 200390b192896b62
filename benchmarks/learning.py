"""What learning from real rides is worth, on rides that it has not seen."""

import argparse
import tempfile
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from bench import Bench, machine, print_table, seconds  # isort: skip
from ride import ENOUGH, Ride, read_lines
from rides import percent

from altroutes.algorithms.alternatives.settings import PRESET
from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.formats.values.hours import read_hours
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.settling import with_recognised, with_saved
from support.tools import Feedback, rows, run, start_qgis

DEGREES = QgsCoordinateReferenceSystem("EPSG:4326")
HOURS = "08:00-20:00", "20:00-08:00"
HEADER = ["Network", "Rides", "By route 1", "By three routes", "Median error in time"]


def routing_of(path, strategy):
    given = NetworkInput(Source.of(Path(path)), strategy=strategy)
    return load_routing(with_recognised(with_saved(given, [])).given, Log())


class Trial:
    """Every fifth ride, from the first, is held out."""

    def __init__(self, options, folder):
        self.options, self._folder, self._runs = options, folder, 0
        layer = QgsVectorLayer(options.rides)
        lines = read_lines(options.rides, DEGREES, "seconds")
        starts = (datetime.fromisoformat(row["start"]) for row in rows(layer))
        self.held_out = list(zip(lines, starts))[::5]
        header, *lines = Path(options.rides).read_text().splitlines(keepends=True)
        self.taught = folder / "taught.csv"
        self.taught.write_text(header + "".join(own for i, own in enumerate(lines) if i % 5))

    def learn(self, rides, **more):
        self._runs += 1
        log, stem = Feedback(), self._folder / str(self._runs)
        outputs = {"OUTPUT": f"{stem}.gpkg", "OUTPUT_TURNS": f"{stem}_turns.gpkg"}
        self.result = run(
            "learncosts", log, INPUT=self.options.network, TRACES=str(rides), TIME_FIELD="start",
            INTERVAL=self.options.interval, OUTPUT_SUSPECTS="memory:", **outputs, **more,
        )  # fmt: skip
        print(*log.infos[-6:-1], *log.warnings, sep="\n", flush=True)
        return self.result["OUTPUT"]

    def others(self):
        return list(read_lines(self.options.others, DEGREES, "seconds"))


def judged(network, strategy, lines):
    """For each ride: whether route 1 reproduces it, whether three do, and the error in time."""
    routing, found = routing_of(network, strategy), []
    for xy, seen_s in lines:
        if (ride := Ride(routing.router, xy, seen_s, routing.roads.no_stop)).has_route:
            offer = ride.alternatives(replace(PRESET, k=3))
            found.append((offer.covered[0] >= ENOUGH, offer.reproduces, abs(offer.time_ratio - 1)))
    return np.array(found, float)


def row(name, found):
    first, three, error = found.T
    return [name, len(found), percent(first), percent(three), percent(np.median(error))]


def before(trial):
    sets = {"held out": [line for line, _ in trial.held_out], "others": trial.others()}
    found = (judged(trial.options.network, Strategy.FASTEST, lines) for lines in sets.values())
    print_table("As imported", HEADER, map(row, sets, found))


def after(trial):
    lines = [line for line, _ in trial.held_out]
    found = judged(trial.learn(trial.taught), Strategy.COST_FIELD, lines)
    print_table("Learnt", HEADER, [row("held out", found)])


def hours(trial):
    found = []
    for text in HOURS:
        lines = [line for line, start in trial.held_out if read_hours(text).hold_at(start)]
        found.append(judged(trial.learn(trial.taught, HOURS=text), Strategy.COST_FIELD, lines))
    table = [*map(row, HOURS, found), row("each by its hours", np.concatenate(found))]
    print_table("Learnt by hours", HEADER, table)


def everything(trial):
    """Learning from all rides: its time, and its worth on the others."""
    chosen = {"turns": None, "direction": "direction", "speed": "speed", "trips": 15, "seed": 1}
    bench = Bench(SimpleNamespace(network=trial.options.network, **chosen))
    units = [bench.unit()]
    taken_s = seconds(trial.learn, trial.options.rides)
    unit_s = np.mean([*units, bench.unit()])
    print(f"{taken_s:.0f} s, which is {taken_s / unit_s:,.0f} U of {1000 * unit_s:.0f} ms.")
    found = judged(trial.result["OUTPUT"], Strategy.COST_FIELD, trial.others())
    print_table("Learnt from all", HEADER, [row("others", found)])


def hidden_bans(trial):
    """Learning without the turn table: which avoided turns does it ban?"""
    routing = routing_of(trial.options.network, Strategy.FASTEST)
    roads, turns = routing.roads, routing.router.turns
    trial.learn(trial.options.rides, SETUP_EXCEPT=[4])
    table = []
    for suspect in rows(trial.result["OUTPUT_SUSPECTS"]):
        if suspect["kind"] == "avoided_turn":
            came, goes = (
                2 * roads.link_ids.find(str(suspect[end]))[0] for end in ("from_link", "to_link")
            )
            is_legal = any(
                roads.network.head[first] == roads.network.tail[last] and turns.step(first, last)
                for first in (came, came + 1)
                for last in (goes, goes + 1)
                if turns.costs.open[first]
            )
            table.append([*list(suspect.values())[1:], "" if is_legal else "banned"])
    print_table("Avoided turns", ["From", "To", "Expected", "Seen", "On the map"], table)


PARTS = {part.__name__: part for part in (before, after, hours, everything, hidden_bans)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", help="an import of OpenStreetMap, with its set-up")
    parser.add_argument("rides", help="a CSV file of lines in degrees, with start and seconds")
    parser.add_argument("others", help="other rides, only to judge by")
    parser.add_argument("--interval", type=float, default=15, help="seconds between points")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    options = parser.parse_args()
    start_qgis()
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        trial = Trial(options, Path(folder))
        for name in options.only:
            PARTS[name](trial)
