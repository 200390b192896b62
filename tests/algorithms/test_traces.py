"""Matching GPS traces on small street plans, against the routes that they were made from."""

import math
import random
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from altroutes.algorithms.errors import Cancelled
from altroutes.algorithms.graph import compiled
from altroutes.algorithms.progress import Progress
from altroutes.algorithms.traces import matcher
from altroutes.algorithms.traces.matcher import match_traces
from altroutes.algorithms.traces.trace import Trace, TraceCause
from support.worlds import Link, World, grid_world, random_world


def plan(*streets, rules=(), uturns=2):
    """A world of streets given by their vertices; one that ends in ">" is one-way."""
    number, links = {}, []
    for street in streets:
        shape = [point for point in street if point != ">"]
        ends = [number.setdefault(point, len(number)) for point in (shape[0], shape[-1])]
        links.append(Link(*ends, 1, math.inf if ">" in street else 1, shape))
    return World(links, list(rules), uturns)


def drive(corners, step_m=10, error_m=0, seed=0):
    """A trace along straight lines, at 10 m/s."""
    corners = np.array(corners, float)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
    at = np.append(np.arange(0, along[-1], step_m), along[-1])
    xy = np.column_stack([np.interp(at, along, axis) for axis in corners.T])
    return Trace(seed, xy + np.random.default_rng(seed).normal(0, error_m, xy.shape), at / 10)


def match(world, trace):
    (found,) = match_traces(world.line_graph, [trace])
    return found


def arcs(found):
    return [part.arcs.tolist() for part in found.parts]


def causes(found):
    return [gap.cause for gap in found.breaks]


def wander(world, rng, count):
    """The arcs of a legal walk that passes no junction twice."""
    while True:
        states = [rng.choice(world.line_graph.state.tolist())]
        seen = set(world.ends(world.turns.arc[states[0]]))
        while len(states) < count:
            onward = [state for state, _ in world.turns.onward(states[-1])]
            onward = [own for own in onward if world.ends(world.turns.arc[own])[1] not in seen]
            if not onward:
                break
            states.append(rng.choice(onward))
            seen.add(world.ends(world.turns.arc[states[-1]])[1])
        else:
            return world.turns.arc[states].tolist()


def along(world, walk, **settings):
    """A trace from the middle of the first arc to the middle of the last."""
    shapes = [np.array(world.shape(arc)) for arc in walk]
    corners = [shapes[0].mean(axis=0), *(own[0] for own in shapes[1:]), shapes[-1].mean(axis=0)]
    return drive(corners, **settings)


ROAD = [(0, 0), (1000, 0)], [(1000, 0), (2000, 0)]
CROSS = [(-500, 0), (0, 0)], [(0, 0), (500, 0)], [(0, 0), (0, 500)], [(0, 0), (0, -500)]


@pytest.mark.parametrize("step_m", [3, 10, 60])
@pytest.mark.parametrize("with_scipy", [True, False])
def test_noisy_traces_give_the_routes_that_they_were_made_from(step_m, with_scipy, monkeypatch):
    if not with_scipy:
        monkeypatch.setattr(compiled, "AVAILABLE", False, raising=False)
    world, rng = grid_world(8, seed=3, rules=30), random.Random(step_m)
    walks = [wander(world, rng, 12) for _ in range(10)]
    traces = [along(world, w, step_m=step_m, error_m=6, seed=i) for i, w in enumerate(walks)]
    found = list(match_traces(world.line_graph, traces))
    assert [arcs(own) for own in found] == [[walk] for walk in walks]
    assert not any(own.breaks for own in found)


@pytest.mark.parametrize("seed", range(30))
def test_any_scribble_gives_legal_routes_and_accounts_for_every_point(seed):
    world = random_world(seed) if seed % 2 else grid_world(8, seed, rules=40, uturns=seed // 2 % 4)
    rng, turns = np.random.default_rng(seed), world.turns
    traces = [
        drive(rng.uniform(0, 800, (4, 2)), rng.choice([5, 40, 150]), rng.choice([1, 30]), i)
        for i in range(4)
    ]
    for found in match_traces(world.line_graph, traces):
        on_parts = [point for part in found.parts for point in part.points.tolist()]
        assert on_parts == np.flatnonzero(found.causes == TraceCause.NONE).tolist()
        assert len(found.breaks) >= len(found.parts) - 1
        assert all(gap.cause != TraceCause.NONE for gap in found.breaks)
        for part in found.parts:
            route, states = part.route, part.route.states.tolist()
            for before, after in zip(states, states[1:]):
                assert after in dict(turns.onward(before))
            assert route.cost == pytest.approx(route.priced(turns).cost)
            metres = turns.network.length_m[part.arcs >> 1] * (route.leave - route.enter)
            assert (np.diff(part.along_m) >= 0).all()
            assert 0 <= part.along_m[0] <= part.along_m[-1] <= metres.sum() + 1e-6
            shape = turns.network.shapes(part.arcs, route.enter, route.leave).xy
            run = np.append(0, np.cumsum(np.hypot(*np.diff(shape, axis=0).T)))
            places = np.column_stack([np.interp(part.along_m, run, axis) for axis in shape.T])
            assert part.xy == pytest.approx(places, abs=0.02)


def test_each_point_gets_its_place_and_time():
    trace = drive([(800, 4), (1200, 4)], step_m=5)
    (part,) = match(plan(*ROAD), trace).parts
    assert part.route.enter.tolist() == pytest.approx([0.8, 0])
    assert part.route.leave.tolist() == pytest.approx([1, 0.2])
    assert part.along_m == pytest.approx(trace.xy[:, 0] - 800)
    assert part.distance_m == pytest.approx(4)
    assert part.piece.tolist() == (trace.xy[:, 0] >= 1000).tolist()
    assert part.time_s.tolist() == trace.time_s.tolist()


def test_standing_at_a_junction_adds_no_road():
    moving = drive([(-400, 0), (400, 0)]).xy
    waiting = np.random.default_rng(1).normal(0, 7, (600, 2))
    xy = np.concatenate([moving[:40], waiting, moving[40:]])
    found = match(plan(*CROSS, uturns=0), Trace(1, xy, np.arange(len(xy), dtype=float)))
    assert (arcs(found), found.breaks) == ([[0, 2]], [])


@pytest.mark.parametrize("timed", [True, False])
@pytest.mark.parametrize("away_m", [90, 400, 1e6])
def test_a_point_that_jumps_is_passed_over(timed, away_m):
    trace = drive([(-400, 0), (400, 0)])
    trace.xy[[20, 41], 1] += away_m
    found = match(plan(*CROSS), trace if timed else replace(trace, time_s=None))
    assert (arcs(found), found.breaks) == ([[0, 2]], [])
    assert np.flatnonzero(found.causes).tolist() == [20, 41]


def test_times_in_whole_minutes_make_no_jumps():
    trace = drive([(0, 0), (2000, 0)], step_m=150)
    found = match(plan(*ROAD), replace(trace, time_s=trace.time_s // 60 * 60))
    assert (arcs(found), found.causes.any()) == ([[0, 2]], False)


@pytest.mark.parametrize(
    ("seconds", "expected"),
    [(150, []), (900, [TraceCause.GAP]), (5, [TraceCause.JUMP]), (-50, [TraceCause.GAP])],
)
def test_a_tunnel_is_bridged_but_not_a_long_silence(seconds, expected):
    trace = drive([(0, 0), (2000, 0)])
    kept = np.abs(trace.xy[:, 0] - 1000) > 700
    time_s = np.arange(kept.sum()) + seconds * (trace.xy[kept, 0] > 1000)
    found = match(plan(*ROAD), Trace(1, trace.xy[kept], time_s))
    assert causes(found) == expected
    assert arcs(found) == ([[0], [2]] if expected else [[0, 2]])


def test_a_far_point_between_two_long_gaps_is_no_jump():
    xy = np.array([(0, 0), (100, 0), (1900, 0), (150, 0), (250, 0)], float)
    found = match(plan(*ROAD), Trace(1, xy, np.array([0, 10, 900, 1800, 1810.0])))
    assert (arcs(found), found.breaks) == ([[0], [0]], [(1, 3, TraceCause.GAP)])


def test_a_silence_is_not_bridged_by_a_roundabout_way():
    world = plan([(0, 0), (500, 0), (500, 500), (2000, 500), (2000, 0), (2500, 0)])
    xy = drive([(0, 0), (2500, 0)]).xy
    found = match(world, Trace(1, xy[np.abs(xy[:, 0] - 1250) > 750]))
    assert (arcs(found), causes(found)) == ([[0], [0]], [TraceCause.GAP])


@pytest.mark.parametrize("step_m", [10, 100])
def test_a_missing_road_breaks_the_trace_though_there_is_a_way_round(step_m):
    world = plan(
        [(-500, 0), (0, 0)], [(0, 0), (0, 150), (600, 150), (600, 0)], [(600, 0), (1100, 0)]
    )
    found = match(world, drive([(-400, 0), (1000, 0)], step_m))
    assert (arcs(found), causes(found)) == ([[0], [4]], [TraceCause.OFF_NETWORK])
    first, last = found.trace.xy[list(found.breaks[0][:2]), 0]
    assert (first, last) == pytest.approx((0, 600), abs=50)


@pytest.mark.parametrize("step_m", [10, 100])
def test_the_wrong_way_breaks_the_trace(step_m):
    world = plan([(-500, 0), (0, 0)], [(400, 0), (0, 0), ">"], [(400, 0), (900, 0)])
    found = match(world, drive([(-400, 0), (800, 0)], step_m, 3))
    assert (arcs(found), causes(found)) == ([[0], [4]], [TraceCause.CLOSED])


@pytest.mark.parametrize("step_m", [10, 70])
def test_a_banned_turn_breaks_the_trace(step_m):
    trace = drive([(-400, 0), (0, 0), (0, 400)], step_m, 3)
    assert arcs(match(plan(*CROSS), trace)) == [[0, 4]]
    found = match(plan(*CROSS, rules=[("ban", (0, 4), 0)]), trace)
    assert (arcs(found), causes(found)) == ([[0], [4]], [TraceCause.NO_ROUTE])


@pytest.mark.parametrize("step_m", [10, 100])
def test_turning_round_breaks_the_trace_unless_it_is_allowed_there(step_m):
    found = match(plan(*ROAD), drive([(100, 0), (700, 0), (200, 0)], step_m))
    assert (arcs(found), causes(found)) == ([[0], [1]], [TraceCause.TURNED_ROUND])
    assert found.parts[0].route.leave[0] == pytest.approx(0.7, abs=0.03)
    found = match(plan(*ROAD), drive([(1500, 0), (2000, 0), (1500, 0)], step_m))
    assert (arcs(found), found.breaks) == ([[2, 3]], [])


def test_both_sides_of_a_hairpin_keep_their_points():
    bend = [(0, 0), (400, 0), (400, 25), (0, 25)]
    found = match(plan(bend), drive(bend, error_m=7))
    assert (arcs(found), found.breaks) == ([[0]], [])
    assert found.parts[0].along_m == pytest.approx(10 * found.trace.time_s, abs=35)


@pytest.mark.parametrize(
    ("xy", "cause"),
    [
        ([(5, 0)], TraceCause.STANDING),
        ([(5, 0), (6, 1), (5, 2)], TraceCause.STANDING),
        ([(0, 900), (100, 900), (200, 900)], TraceCause.OFF_NETWORK),
        ([(math.nan, 0)], TraceCause.NO_PLACE),
    ],
)
def test_a_trace_with_no_route_says_why(xy, cause):
    traces = [Trace(1, np.array(xy, float)), Trace(2, np.zeros((0, 2)))]
    for more in ([], [drive([(0, 0), (500, 0)])]):
        found, empty, *_ = match_traces(plan(*ROAD).line_graph, traces + more)
        assert (found.parts, found.breaks) == ([], [(0, len(xy) - 1, cause)])
        assert set(found.causes.tolist()) == {cause}
        assert (empty.parts, empty.breaks) == ([], [])


def test_a_long_trace_is_searched_in_windows_with_the_same_result(monkeypatch):
    world = grid_world(10)
    walk = wander(world, random.Random(1), 40)
    monkeypatch.setattr(matcher, "_AREA_AT_ONCE_M2", 1)
    assert arcs(match(world, along(world, walk, error_m=5))) == [walk]


def test_memory_does_not_grow_with_the_traces(monkeypatch):
    monkeypatch.setattr(matcher, "_POINTS_AT_ONCE", 200)
    graph, peaks = plan(*ROAD).line_graph, []
    for count in (20, 20, 200):
        tracemalloc.start()
        traces = (drive([(0, 0), (2000, 0)], 100, seed=i) for i in range(count))
        assert sum(len(own.parts) for own in match_traces(graph, traces)) == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.5 * peaks[1]


def test_matching_can_be_cancelled():
    traces, progress = [drive([(0, 0), (500, 0)])], Progress(cancelled=lambda: True)
    with pytest.raises(Cancelled):
        list(match_traces(plan(*ROAD).line_graph, traces, progress=progress))
