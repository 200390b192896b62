"""A large network made of joined copies of the given one, measured in a process of its own."""

import csv
import hashlib
import json
import resource
import statistics
import subprocess
import sys
from itertools import product
from pathlib import Path

import numpy as np
import shapefile
from bench import BUILD, print_table, run_seconds, seconds
from nasty import Stopwatch
from prepared import LINES, forget

from altroutes.plugin.reading.cache import folder, memory
from support.tools import run, start_qgis

GATES = 6
"""Roads between two neighbouring copies."""


def country(bench):
    work = trips_across(bench)
    forget()
    large = _in_new_process("measure", work) | _in_new_process("prepare", work)
    large |= _in_new_process("reopen", work)
    small_work = {"long": bench.trips(5), "short": [bench.trip(*pair) for pair in _short(bench)]}
    small = measure(small_work) | prepare(small_work) | reopen(small_work)
    forget()
    unit = bench.unit()
    rows = [
        [
            work,
            *(f"{own[work]:.3f}" for own in (small, large)),
            f"{large[work] / small[work]:.1f}",
            "" if "GB" in work else f"{large[work] / unit:.1f}",
        ]
        for work in small
    ]
    side = bench.options.copies
    title = f"{side**2} joined copies: {side**2 * bench.routing.roads.network.junction_count:,}"
    header = ["Seconds, unless said", "One copy", "All copies", "Ratio", "In U"]
    print_table(f"{title} junctions", header, rows)


def trips_across(bench):
    side, network = bench.options.copies, bench.routing.roads.network
    name = hashlib.sha256(network.links.xy.tobytes() + repr(bench.rules).encode()).hexdigest()[:8]
    path = BUILD / f"copies{side}_{name}.shp"
    step = np.ptp(network.junction_xy, axis=0) * 1.02
    if not path.with_suffix(".csv").exists():
        _write_copies(bench, side, step, path)

    def trip(start, end, apart):
        ends = network.junction_xy[[start, end]] + step * [[0, 0], [apart, apart]]
        start, end = ("{!r},{!r}".format(*xy) for xy in ends.tolist())
        fields = {"DIRECTION_FIELD": "direction", "SPEED_FIELD": "speed", "STRATEGY": 1}
        return {
            "INPUT": str(path),
            "TURNS": str(path.with_suffix(".csv")),
            **fields,
            "START_POINT": start,
            "END_POINT": end,
        }

    return {
        "long": [trip(*pair, side - 1) for pair in bench.junction_pairs(5)],
        "short": [trip(*pair, 0) for pair in _short(bench)],
    }


def _in_new_process(part, work):
    done = subprocess.run(
        [sys.executable, __file__, part],
        input=json.dumps(work),
        text=True,
        stdout=subprocess.PIPE,
        check=True,
    )
    return json.loads(done.stdout.splitlines()[-1])


def measure(work):
    memory.clear()
    watch = Stopwatch()
    first = seconds(run, "shortestroute", watch, **work["long"][0], **LINES)
    figures = {"Building, and a route": first, "Longest wait for Cancel": watch.longest_waits()[0]}
    return figures | _further(work, "") | {"Peak memory (GB)": _peak_memory_gb()}


def prepare(work):
    memory.clear()
    watch = Stopwatch()
    network = {name: value for name, value in work["long"][0].items() if "POINT" not in name}
    return {
        "Building and preparing": seconds(run, "preparenetwork", watch, **network),
        "Preparing: longest wait for Cancel": watch.longest_waits()[0],
        "Preparing: peak memory (GB)": _peak_memory_gb(),
        "On disk (GB)": sum(stat.st_size for stat in folder.entries().values()) / 1e9,
    }


def reopen(work):
    memory.clear()
    first = seconds(run, "shortestroute", **work["long"][0], **LINES)
    return {"Reopening, and a route": first} | _further(work, "Prepared. ")


def _further(work, prefix):
    tools = (
        ("route", "shortestroute", {}),
        ("k = 100", "kshortestroutes", {"K": 100}),
        ("three alternatives", "alternativeroutes", {}),
    )
    return {
        f"{prefix}{label}: {name}": statistics.median(
            run_seconds(tool, work[kind], **more, **LINES)
        )
        for kind, label in (("long", "Across"), ("short", "A short trip"))
        for name, tool, more in tools
    }


def _peak_memory_gb():
    """Of this program. On Linux `getrusage` would count the process that started it too."""
    status = Path("/proc/self/status")
    if status.exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) * 1024 / 1e9
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e9


def _short(bench):
    return [_nearby(bench, start) for start, _ in bench.junction_pairs(15)]


def _nearby(bench, start):
    """A trip to the 200th nearest junction."""
    xy, junctions = bench.routing.roads.network.junction_xy, bench.main_junctions
    nearest = junctions[np.argsort(np.hypot(*(xy[junctions] - xy[start]).T))]
    return start, nearest[min(200, len(nearest) - 1)]


def _write_copies(bench, side, step, path):
    roads = bench.routing.roads
    network, count = roads.network, roads.network.link_count
    ways = np.array(["N", "T", "F", "B"])[roads.costs.open.reshape(-1, 2) @ [2, 1]].tolist()
    speeds = (3.6 * network.length_m / np.maximum(roads.costs.time_s[::2], 1e-9)).round(2).tolist()
    offsets, junctions = network.links.offsets.tolist(), network.junction_xy[bench.main_junctions]
    with shapefile.Writer(str(path), shapefile.POLYLINE) as writer:
        for field in (("link_id", "N", 9), ("direction", "C", 1), ("speed", "N", 7, 2)):
            writer.field(*field)
        cells = list(product(range(side), repeat=2))
        for copy, cell in enumerate(cells):
            xy = (network.links.xy + step * cell).tolist()
            for link in (link for link in range(count) if ways[link] != "N"):
                writer.line([xy[offsets[link] : offsets[link + 1]]])
                writer.record(copy * count + link, ways[link], speeds[link])
        for cell, axis in product(cells, (0, 1)):
            bands = np.array_split(junctions[np.argsort(junctions[:, 1 - axis])], GATES)
            for band in bands if cell[axis] + 1 < side else ():
                last, first = band[band[:, axis].argmax()], band[band[:, axis].argmin()]
                beside = np.add(cell, np.eye(2)[axis])
                writer.line([[(last + step * cell).tolist(), (first + step * beside).tolist()]])
                writer.record(len(cells) * count + writer.recNum, "B", 90)
    if roads.crs.isValid():
        path.with_suffix(".prj").write_text(roads.crs.toWkt())
    with path.with_suffix(".csv").open("w", newline="") as stream:
        table = csv.writer(stream)
        table.writerow(["from_link", "via_links", "to_link", "from_end", "type", "cost"])
        for copy, rule in product(range(len(cells)), bench.rules):
            first, *via, last = (str(copy * count + (arc >> 1)) for arc in rule.arcs)
            end = "start" if rule.arcs[0] & 1 else "end"
            table.writerow([first, "|".join(via), last, end, rule.kind.value, rule.cost or ""])


if __name__ == "__main__":
    start_qgis()
    print(json.dumps(globals()[sys.argv[1]](json.load(sys.stdin))))
