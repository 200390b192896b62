"""A grid town whose true speeds and rules differ from its map, and made-up traces of its taxis.

Junctions are (column, row), 200 m apart. The taxis' routes come from a plain search of their own.
"""

import heapq
import itertools
import math
import random
from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np

from .layers import line_layer, table

BLOCK_M, MAPPED_KMH, INTERVAL_S = 200, 36, 5
MONDAY = datetime(2026, 3, 2)


@dataclass
class Town:
    """Roads are pairs of junctions and turns are triples, in driving order. All is the truth."""

    size: int = 6
    kmh: dict = field(default_factory=dict)
    usual_kmh: float = MAPPED_KMH
    turn_s: dict = field(default_factory=dict)
    bans: tuple = ()
    dislike: dict = field(default_factory=dict)
    """How many times as long as it is a road feels."""

    def __post_init__(self):
        self.junctions = list(itertools.product(range(self.size), repeat=2))
        self.links = [(a, b) for a in self.junctions for b in self.beside(a) if b > a]

    def beside(self, at):
        near = ((at[0] + x, at[1] + y) for x, y in ((1, 0), (0, 1), (-1, 0), (0, -1)))
        return [own for own in near if min(own) >= 0 and max(own) < self.size]

    def link_id(self, a, b):
        return 1 + self.links.index((min(a, b), max(a, b)))

    def link_ids(self, way):
        return self.link_id(*way[:2]), self.link_id(*way[-2:])

    def layer(self, one_ways=(), **fields):
        """The map, on which every road has one speed."""
        ways = {**dict.fromkeys(one_ways, "F"), **{road[::-1]: "T" for road in one_ways}}
        return line_layer(
            *(", ".join("{} {}".format(*xy(end)) for end in link) for link in self.links),
            link_id=[self.link_id(*link) for link in self.links],
            direction=[ways.get(link, "B") for link in self.links],
            speed=[MAPPED_KMH] * len(self.links),
            **fields,
        )

    def turn_table(self, turns, **fields):
        first, last = zip(*map(self.link_ids, turns))
        return table(from_link=first, to_link=last, **{"type": ["ban"] * len(turns), **fields})

    def seconds(self, road):
        return 3.6 * BLOCK_M / self.kmh.get(road, self.usual_kmh)

    def route(self, start, end, rng):
        """From one road to another. Each driver has likes of their own."""
        whim = {link: rng.uniform(0.8, 1.25) for link in self.links}
        queue, done = [(0.0, start)], set()
        while True:
            cost, way = heapq.heappop(queue)
            if way[-2:] == end:
                return way
            if way[-2:] not in done:
                done.add(way[-2:])
                for onto in set(self.beside(way[-1])) - set(way[-2:]):
                    road, turn = (way[-1], onto), (*way[-2:], onto)
                    felt = (
                        self.seconds(road) * self.dislike.get(road, 1) * whim[min(road), max(road)]
                    )
                    if turn not in self.bans:
                        heapq.heappush(
                            queue, (cost + felt + self.turn_s.get(turn, 0), (*way, onto))
                        )

    def trips(self, count, seed=1):
        rng, ways = random.Random(seed), []
        while len(ways) < count:
            starts, ends = ([link, link[::-1]] for link in rng.sample(self.links, 2))
            # Drivers set out and arrive in the direction that suits them.
            start = min(starts, key=lambda road: math.dist(road[1], ends[0][0]))
            end = min(ends, key=lambda road: math.dist(road[0], start[1]))
            if len(way := self.route(start, end, rng)) > 4:
                ways.append(way)
        return ways

    def points(self, way, rng, error_m=4):
        """From the middle of the first road to that of the last. Waits are before the junction."""
        pace = rng.lognormal(0, 0.08)
        places, times = [np.mean([xy(way[0]), xy(way[1])], axis=0)], [0.0]
        for turn in zip(way, way[1:], way[2:]):
            before, at, after = np.array([xy(own) for own in turn], float)
            places += [at + (before - at) / 20] * 2 + [at, (at + after) / 2]
            half_s = self.seconds(turn[:2]) / 2
            wait_s = self.turn_s.get(turn, 0) * rng.uniform(0.75, 1.25)
            times += [0.9 * half_s, wait_s, 0.1 * half_s, self.seconds(turn[1:]) / 2]
        passed_s = pace * np.cumsum(times)
        clock = np.arange(0, passed_s[-1], INTERVAL_S)
        true = np.column_stack([np.interp(clock, passed_s, own) for own in np.transpose(places)])
        return true + rng.normal(0, error_m, true.shape)

    def lines(self, ways, seed=1):
        rng = np.random.default_rng(seed)
        return [", ".join(f"{x:.1f} {y:.1f}" for x, y in self.points(way, rng)) for way in ways]


def xy(junction):
    return BLOCK_M * junction[0], BLOCK_M * junction[1]


def traces(lines, hours=None):
    """The parameters for these lines, which start at these hours of a Monday."""
    starts = [(MONDAY + timedelta(hours=hour)).isoformat() for hour in hours or [8] * len(lines)]
    layer = line_layer(*lines, name="taxis", start=starts)
    return {"TRACES": layer, "TIME_FIELD": "start", "INTERVAL": INTERVAL_S}
