"""What preparing a network costs and gains, and the jobs that share a tree instead."""

import random
import statistics
from functools import partial

import numpy as np
from bench import print_table, run_seconds

from altroutes.plugin.reading.cache import folder, memory
from support.changes import KINDS, changes, text
from support.layers import point_layer
from support.tools import run

LINES = {"OUTPUT": "memory:"}


def forget():
    memory.clear()
    folder.trim(0)


def points(bench, count, seed):
    """A layer of points inside links of the main part."""
    network, rng = bench.routing.roads.network, random.Random(seed)
    links = bench.routing.router.main_links.nonzero()[0].tolist()
    xy = [network.point(rng.choice(links), rng.random()).tolist() for _ in range(count)]
    layer = point_layer(xy)
    layer.setCrs(bench.routing.roads.crs)
    return layer


def between(bench, starts, ends):
    layers = {"START_POINTS": points(bench, starts, 1), "END_POINTS": points(bench, ends, 2)}
    return {**bench.parameters, **layers}


def closing_the_route(bench, trip):
    line = next(run("shortestroute", **trip, **LINES)["OUTPUT"].getFeatures()).geometry()
    barrier = point_layer([tuple(line.interpolate(line.length() / 2).asPoint())])
    barrier.setCrs(bench.routing.roads.crs)
    return {**trip, "BARRIERS": barrier}


def changing_the_route(bench, trip, kind):
    """A change along two kilometres of the best route. A ban is at one of its junctions."""
    links = run("shortestroute", **trip, OUTPUT_LINKS="memory:")["OUTPUT_LINKS"].getFeatures()
    lines = [link.geometry().asPolyline() for link in links]
    xy = np.array([tuple(point) for line in lines for point in line])
    along_m = np.cumsum(bench.routing.roads.network.ground.between(xy[:-1], xy[1:]))
    xy = xy[1:][np.abs(along_m - along_m[-1] / 2) < 1000]
    turn = [tuple(point) for line in lines[len(lines) // 2 :][:2] for point in line]
    drawn = {"oneway": xy[::-1], "add": xy[[0, -1]], "ban": np.array(turn)}.get(kind, xy)
    layer = changes((kind, text(drawn.tolist()), {"limit": 10, "factor": 0.8, "add": 80}.get(kind)))
    layer.setCrs(bench.routing.roads.crs)
    return {**trip, "CHANGES": [layer]}


def prepared(bench):
    trips, rows = bench.trips(), []

    def add(name, tool, calls, **more):
        times = run_seconds(tool, calls, **more)
        unit, figures = bench.unit(), (statistics.median(times), max(times))
        rows.append([name, *(f"{own:.3f} s, {own / unit:.1f} U" for own in figures)])

    forget()
    run("shortestroute", **trips[0])
    routes = partial(add, tool="shortestroutefromlayers", **LINES)
    add("Unprepared: 200 × 1 costs", "costmatrix", [between(bench, 200, 1)] * 3, **LINES)
    routes("Unprepared: 200 routes to one end", calls=[between(bench, 200, 1)] * 3)
    routes("Unprepared: 200 routes from one start", calls=[between(bench, 1, 200)] * 3)
    routes("Unprepared: 200 to the nearest of 20", calls=[between(bench, 200, 20)] * 3, PAIRING=2)

    add("Unprepared: a further route", "shortestroute", trips, **LINES)
    add("Unprepared: three alternatives", "alternativeroutes", trips, **LINES)
    forget()
    add("Reading, building and preparing", "preparenetwork", [bench.parameters])
    memory.clear()
    add("Reopening, and a route", "shortestroute", trips[:1], **LINES)
    add("A further route", "shortestroute", trips, **LINES)
    add("Three alternatives", "alternativeroutes", trips, **LINES)
    add("k = 100, no layers", "kshortestroutes", trips, K=100)
    closed = [closing_the_route(bench, trip) for trip in trips[:10]]
    add("Closing a link of the route, and the detour", "shortestroute", closed, **LINES)
    add("The same, and three alternatives", "alternativeroutes", closed, **LINES)
    for kind in KINDS:
        changed = [changing_the_route(bench, trip, kind) for trip in trips[:10]]
        add(f"A new change ({kind}), and a route", "shortestroute", changed, **LINES)
        add(f"A new change ({kind}), and three alternatives", "alternativeroutes", changed, **LINES)
    add("1,000 × 1,000 costs, no layer", "costmatrix", [between(bench, 1000, 1000)] * 3)
    many = [between(bench, 25 * len(trips), 25 * len(trips))]
    routes(f"{25 * len(trips):,} routes", calls=many, PAIRING=1)
    name = f"{25 * len(trips):,} trips with three alternatives each"
    add(name, "alternativeroutesfromlayers", many, PAIRING=1, **LINES)
    size = sum(stat.st_size for stat in folder.entries().values())
    print_table(f"Prepared ({size / 1e6:.0f} MB on disk)", ["Work", "Median", "Worst"], rows)
    forget()
