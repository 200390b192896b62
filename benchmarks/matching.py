"""How well and how fast GPS traces are matched: drives with known routes, and real rides."""

import csv
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
from bench import command_line, main, print_table, seconds
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from ride import NEAR_M

from altroutes.algorithms.arrays import owners, ranges
from altroutes.algorithms.network.stops import snap
from altroutes.algorithms.traces.matcher import match_traces
from altroutes.algorithms.traces.trace import Trace
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.traces.traces import TraceInput, Traces
from support.tools import run

SPACINGS_S = (1, 10, 30, 60)
ENOUGH = 0.9


def in_degrees(path):
    layer = QgsVectorLayer(str(path))
    if not layer.crs().isValid():
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    return layer


def thinned(trace, spacing_s):
    """The first point in each span of so many seconds, and the last of all."""
    kept = np.unique(trace.time_s // spacing_s, return_index=True)[1]
    kept = np.union1d(kept, [len(trace.xy) - 1])
    return replace(trace, xy=trace.xy[kept], time_s=trace.time_s[kept], fids=None)


class Drive:
    """A folder with links.csv, points.csv (lon, lat, second) and route.csv (link_id, forward)."""

    def __init__(self, folder):
        setup = Setup(
            direction_field="direction", link_id_field="link_id",
            from_node_field="from_node", to_node_field="to_node",
        )  # fmt: skip
        layer = in_degrees(folder / "links.csv")
        routing = load_routing(NetworkInput(Source.of(layer), setup), Log())
        self.graph, self.network = routing.router.line_graph(), routing.roads.network
        points = np.loadtxt(folder / "points.csv", delimiter=",", skiprows=1)
        self.trace = Trace(folder.name, points[:, :2], points[:, 2] - points[0, 2])
        with open(folder / "route.csv", newline="") as file:
            arcs = [
                2 * self.network.links_of(routing.roads.link_ids.find(row["link_id"])[0])[0]
                + (row["forward"] == "0")
                for row in csv.DictReader(file)
            ]
        # The true route has whole links, also where the drive starts or ends inside one.
        shares = np.ones(len(arcs))
        shares[0] -= self._share_before(arcs[0], points[:1, :2])
        shares[-1] -= 1 - self._share_before(arcs[-1], points[-1:, :2])
        self.true_m = self._by_track(np.array(arcs), shares)

    def _share_before(self, arc, xy):
        (stop,) = snap(self.network, xy, np.arange(self.network.link_count) == arc >> 1)
        return dict(stop.arcs).get(arc, float(stop.junction != self.network.tail[arc]))

    def _by_track(self, arcs, shares):
        metres = shares * self.network.length_m[arcs >> 1]
        return np.bincount(self.network.track[arcs], metres, len(self.network.tail))

    def score(self, spacing_s):
        """Metres that are true, matched, and both, by link and direction; and the breaks."""
        (match,) = match_traces(self.graph, [thinned(self.trace, spacing_s)])
        found_m = sum(self._by_track(p.arcs, p.route.leave - p.route.enter) for p in match.parts)
        both_m = np.minimum(found_m, self.true_m)
        return self.true_m.sum(), np.sum(found_m), both_m.sum(), len(match.breaks)


def drives(bench):
    if not bench.options.drives:
        return
    known, rows = [Drive(Path(folder)) for folder in bench.options.drives], []
    for spacing_s in SPACINGS_S:
        true_m, found_m, both_m, breaks = np.array([own.score(spacing_s) for own in known]).T
        shares = both_m.sum() / true_m.sum(), min(both_m / true_m), both_m.sum() / found_m.sum()
        rows.append([spacing_s, *(f"{100 * share:.2f} %" for share in shares), int(breaks.sum())])
    header = [
        "Seconds apart",
        "True length matched",
        "Worst drive",
        "Matched length true",
        "Breaks",
    ]
    print_table(f"{len(known)} drives, {true_m.sum() / 1000:.0f} km", header, rows)


def share_near(network, ride, match):
    """The share of a ride's length that is near its match: with each step shared between its two
    points, as in `ride.py`; and along the straight steps themselves, every 10 m."""
    if not match.parts:
        return 0.0, 0.0
    pieces = ((part.arcs, part.route.enter, part.route.leave) for part in match.parts)
    shapes = network.shapes(*map(np.concatenate, zip(*pieces)))

    def share(xy, weights):
        near = shapes.near(xy, network.ground.frames(xy), NEAR_M)
        return weights[np.unique(near.point)].sum() / weights.sum()

    steps_m = network.ground.between(ride.xy[:-1], ride.xy[1:])
    counts = 1 + (steps_m // 10).astype(int)
    step = owners(counts)
    at = (ranges(0 * counts, counts) + 0.5) / counts[step]
    between = ride.xy[step] + at[:, None] * np.diff(ride.xy, axis=0)[step]
    by_points = share(ride.xy, np.append(steps_m, 0) + np.append(0, steps_m))
    return by_points, share(between, (steps_m / counts)[step])


def read_rides(bench):
    layer = in_degrees(bench.options.rides)
    given = TraceInput(Source.of(layer), interval_s=bench.options.interval)
    return list(Traces(given, bench.routing.roads.crs, Log()))[: bench.options.trips]


def rides(bench):
    """A thinned ride is judged on all its points, also those that the matcher did not see."""
    if not bench.options.rides:
        return
    traces, graph, rows = read_rides(bench), bench.routing.router.line_graph(), []
    for spacing_s in (bench.options.interval * times for times in (1, 2, 4)):
        matches = list(match_traces(graph, (thinned(own, spacing_s) for own in traces)))
        near = np.array([share_near(graph.turns.network, *own) for own in zip(traces, matches)])
        shares = *(near >= ENOUGH).mean(axis=0), np.mean([not own.breaks for own in matches])
        causes = Counter(gap.cause.name.lower() for own in matches for gap in own.breaks)
        listed = ", ".join(f"{cause} {count}" for cause, count in causes.most_common())
        rows.append([f"{spacing_s:g}", *(f"{100 * share:.1f} %" for share in shares), listed])
    header = ["Seconds apart", "Near, by points", "Near, by steps", "Unbroken", "Breaks"]
    print_table(f"{len(traces):,} rides", header, rows)


def speed(bench):
    if not bench.options.rides:
        return
    traces, graph = read_rides(bench), bench.routing.router.line_graph()
    given = {"TRACES": in_degrees(bench.options.rides), "INTERVAL": bench.options.interval}
    work = {
        "Matching": lambda: sum(1 for _ in match_traces(graph, traces)),
        "The tool": lambda: run("matchtraces", **bench.parameters, **given, OUTPUT="memory:"),
    }
    points, rows = sum(len(own.xy) for own in traces), []
    for name, function in list(work.items())[: 1 if bench.options.trips else 2]:
        before, taken = bench.unit(), seconds(function)
        unit = (before + bench.unit()) / 2
        rows.append(
            [name, f"{1000 * unit:.1f}", f"{points / taken:,.0f}", f"{points * unit / taken:.0f}"]
        )
    print_table(f"{points:,} points", ["Work", "U in ms", "Points a second", "Points a U"], rows)


PARTS = {"drives": drives, "rides": rides, "speed": speed}

if __name__ == "__main__":
    parser = command_line(__doc__, PARTS, trips=None)
    parser.add_argument("--drives", nargs="+", help="folders of drives with their true routes")
    parser.add_argument("--rides", help="a layer of lines on the network, a GPS point a vertex")
    parser.add_argument("--interval", type=float, default=15, help="seconds between its vertices")
    main(parser, PARTS)
