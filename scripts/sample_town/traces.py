"""Made-up GPS traces of taxis, whose drivers know things that the network does not."""

import heapq
import math
from bisect import bisect
from collections import defaultdict
from datetime import datetime, timedelta
from itertools import accumulate
from random import Random

from . import plan
from .geometry import bend, length, segments
from .turns import Arc, arcs_leaving

SLOW_TURN, SLOW_TURN_S = ("South Quay", "West Bridge"), 40
"""A right turn with a queue, which drivers put up with."""
AVOIDED_TURN = ("Old Bridge", "North Quay")
"""A left turn that is legal, but that nobody makes."""
SLOW_STREET, SLOW_STREET_FACTOR = "Town Wall", 1.5
MISSING_LANE = complex(-1085, -560), complex(-500, -560)
"""A lane through the park that the network lacks, between the junctions nearest to these."""

STANDS, RIDES_PER_STAND = 120, 4
INTERVAL_S, ERROR_M = 10, 5
FIRST_START = datetime(2026, 3, 2, 7)


def traces(links, rules):
    """Each ride's start, and its (point, seconds since then)."""
    random, leaving = Random(2), arcs_leaving(links)
    ends = [min(leaving, key=lambda junction: abs(junction - end)) for end in MISSING_LANE]
    for points in (ends, ends[::-1]):
        leaving[points[0]].append(Arc(-1, "", "secondary", points))
    arcs = [arc for own in leaving.values() for arc in own]
    driving_s = [_driving_s(arc) for arc in arcs]
    turns, banned_runs = _turns(arcs, rules)
    kerbs = [i for i, arc in enumerate(arcs) if arc.kind == "residential" and driving_s[i] > 10]
    for stand in random.sample(kerbs, STANDS):
        tastes = [seconds * random.uniform(0.8, 1.2) for seconds in driving_s]
        tree = _tree(stand, tastes, turns, banned_runs)
        far = [arc for arc in kerbs if abs(arcs[arc].points[0] - arcs[stand].points[0]) > 1000]
        for goal in random.sample([arc for arc in far if arc in tree], RIDES_PER_STAND):
            route = [goal]
            while route[0] != stand:
                route.insert(0, tree[route[0]])
            waits = [0] + [
                SLOW_TURN_S if _is_turn(arcs[i], arcs[j], SLOW_TURN, -1) else turns[i][j]
                for i, j in segments(route)
            ]
            ride = [(arcs[arc], driving_s[arc], wait) for arc, wait in zip(route, waits)]
            start = FIRST_START + timedelta(seconds=random.randrange(12 * 3600))
            yield start, list(_recorded(ride, random))


def _driving_s(arc):
    factor = SLOW_STREET_FACTOR if arc.name == SLOW_STREET else 1
    return factor * length(arc.points) * 3.6 / plan.SPEEDS[arc.kind]


def _is_turn(first, second, names, side):
    """`side` is 1 for left and -1 for right."""
    is_sharp = side * bend(first.points, second.points) > math.pi / 4
    return is_sharp and (first.name, second.name) == names


def _turns(arcs, rules):
    """For each arc's number, the seconds of each turn that drivers make; and the banned runs."""
    number = {(arc.index, arc.points[0]): i for i, arc in enumerate(arcs)}
    ruled = {tuple(number[a.index, a.points[0]] for a in rule.arcs): rule for rule in rules}
    only = {run[0] for run, rule in ruled.items() if rule.type == "only"}
    starting, turns = defaultdict(list), [{} for _ in arcs]
    for i, arc in enumerate(arcs):
        starting[arc.points[0]].append(i)
    for i, first in enumerate(arcs):
        for j in starting[first.points[-1]]:
            second, rule = arcs[j], ruled.get((i, j))
            kind = rule.type if rule else ""
            is_legal = (
                first.index != second.index and kind != "ban" and (i in only) == (kind == "only")
            )
            if is_legal and not _is_turn(first, second, AVOIDED_TURN, 1):
                turns[i][j] = rule.cost if kind == "cost" else 0
    return turns, {run for run in ruled if len(run) == 3}


def _tree(root, driving_s, turns, banned_runs):
    """The arc before each arc, on the quickest way from the root."""
    before, queue = {}, [(0.0, root, root)]
    while queue:
        seconds, arc, parent = heapq.heappop(queue)
        if arc not in before:
            before[arc] = parent
            for onto, turn_s in turns[arc].items():
                if onto not in before and (parent, arc, onto) not in banned_runs:
                    heapq.heappush(queue, (seconds + turn_s + driving_s[onto], onto, arc))
    return before


def _recorded(ride, random):
    """What a receiver makes of a ride, given as (arc, seconds on it, seconds of waiting before)."""
    pace, points, steps_s = random.uniform(0.92, 1.08), [], []
    for arc, driving_s, wait_s in ride:
        per_metre = pace * random.uniform(0.9, 1.1) * driving_s / length(arc.points)
        points += arc.points
        steps_s += [wait_s * random.uniform(0.7, 1.3)]
        steps_s += [abs(b - a) * per_metre for a, b in segments(arc.points)]
    times = list(accumulate(steps_s))
    first_s = ride[0][1] / 2
    for seconds in range(0, int(times[-1] - first_s), INTERVAL_S):
        after = bisect(times, first_s + seconds)
        share = (times[after] - first_s - seconds) / steps_s[after]
        error_m = ERROR_M * (10 if random.random() < 0.003 else 1)
        error = complex(random.gauss(0, error_m), random.gauss(0, error_m))
        yield points[after] + share * (points[after - 1] - points[after]) + error, seconds
