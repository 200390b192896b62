"""Small networks, written down twice: for the engine, and in plain terms for the oracle."""

import math
import random
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from altroutes.algorithms.network.building import build_network
from altroutes.algorithms.network.costs import Costs, Strategy
from altroutes.algorithms.network.ground import Ground
from altroutes.algorithms.network.ids import Ids
from altroutes.algorithms.network.joining import Joining
from altroutes.algorithms.network.lines import Lines
from altroutes.algorithms.network.stops import junction_stop, link_stop
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turns.angles import Delays
from altroutes.algorithms.turns.rules import ArcRule, Kind
from altroutes.algorithms.turns.turns import Turns, UTurns


def lines_of(shapes, features=None):
    """Lines from lists of (x, y) or (x, y, z)."""
    points = np.array([point for shape in shapes for point in shape], float)
    offsets = np.cumsum([0, *map(len, shapes)])
    features = np.arange(len(shapes)) if features is None else np.array(features)
    z = points[:, 2].copy() if points.shape[1] == 3 else None
    return Lines(points[:, :2].copy(), offsets, features, z)


@dataclass
class Link:
    tail: int
    head: int
    forward: float
    backward: float
    shape: list


@dataclass
class World:
    """Arc 2 × link runs as drawn. A rule is (kind, arcs, cost). A stop is a junction's number,
    or (link, fraction)."""

    links: list
    rules: list = field(default_factory=list)
    uturns: int = 2
    delays: bool = False
    no_through: frozenset = frozenset()

    def ends(self, arc):
        link = self.links[arc >> 1]
        return (link.head, link.tail) if arc & 1 else (link.tail, link.head)

    def cost(self, arc):
        link = self.links[arc >> 1]
        return link.backward if arc & 1 else link.forward

    def shape(self, arc):
        return self.links[arc >> 1].shape[:: -1 if arc & 1 else 1]

    @cached_property
    def leaving(self):
        leaving = {}
        for arc in range(2 * len(self.links)):
            leaving.setdefault(self.ends(arc)[0], []).append(arc)
        return leaving

    @cached_property
    def turns(self):
        ends = [link.tail for link in self.links] + [link.head for link in self.links]
        lines = lines_of([link.shape for link in self.links])
        network = build_network(lines, Joining(node_ids=Ids(np.array(ends))), Ground())
        cost = np.array([self.cost(arc) for arc in range(2 * len(self.links))], float)
        local = np.array([link in self.no_through for link in range(len(self.links))])
        costs = Costs(Strategy.FASTEST, cost, np.repeat(network.length_m, 2), local)
        rules = [ArcRule(Kind(kind), tuple(arcs), price) for kind, arcs, price in self.rules]
        return Turns(network, costs, rules, UTurns(self.uturns), Delays() if self.delays else None)

    @cached_property
    def line_graph(self):
        return LineGraph(self.turns)

    def stop(self, place):
        network = self.turns.network
        if isinstance(place, tuple):
            stop = link_stop(network, *place[:2])
            wrong = [network.track[2 * place[0] + 1 - served] for served in place[2:]]
            return replace(
                stop, wrong_side=frozenset(a for a, _ in stop.arcs if network.track[a] in wrong)
            )
        return junction_stop(network, network.node_ids.find(str(place))[0])

    def pieces(self, route):
        """An engine's route in the oracle's terms."""
        arcs = self.turns.arc[route.states].tolist()
        return tuple(zip(arcs, route.enter.tolist(), route.leave.tolist()))

    def random_stop(self, rng):
        if rng.random() < 0.5:
            return rng.choice(sorted(self.leaving))
        links = [
            i for i, link in enumerate(self.links) if min(link.forward, link.backward) < math.inf
        ]
        return rng.choice(links), rng.choice([0.25, 0.5, 0.75])


def random_world(seed, junctions=6, links=9, rules=5):
    """With parallel links, links on one line, rings, zero costs, one-ways and overlapping rules."""
    rng = random.Random(seed)
    xy = [(rng.uniform(0, 1000), rng.uniform(0, 1000)) for _ in range(junctions)]
    made = []
    for i in range(links):
        tail, head = (
            (i + 1, rng.randrange(i + 1))
            if i < junctions - 1
            else rng.choices(range(junctions), k=2)
        )
        bends = [(rng.uniform(0, 1000), rng.uniform(0, 1000)) for _ in range(1 + (tail == head))]
        shape = [xy[tail], *bends, xy[head]]
        if i >= junctions - 1 and rng.random() < 0.15:
            twin = rng.choice(made)
            tail, head, shape = twin.head, twin.tail, twin.shape[::-1]
        costs = [rng.choice([0, 1, 1, 2, 3, 5, 8])] * 2
        if i and rng.random() < 0.4:
            costs[rng.randrange(2)] = rng.choice([math.inf, math.inf, 4])
        made.append(Link(tail, head, *costs, shape))
    world = World(made, uturns=seed % 4, delays=seed % 5 == 0)
    add_random_rules(world, rng, rng.randint(0, rules))
    return world


def add_random_rules(world, rng, count):
    for _ in range(count):
        arcs = [rng.randrange(2 * len(world.links))]
        if world.rules and rng.random() < 0.4:
            earlier = rng.choice(world.rules)[1]
            first = rng.randrange(len(earlier))
            arcs = list(earlier[first : first + rng.randint(1, 3)])
        for _ in range(max(rng.choice([2, 2, 2, 3, 3, 4, 5]) - len(arcs), 0)):
            arcs.append(rng.choice(world.leaving[world.ends(arcs[-1])[1]]))
        kind = rng.choice(["ban", "ban", "only", "cost"])
        world.rules.append((kind, tuple(arcs), rng.choice([0, 1, 4, 20]) * (kind == "cost")))


def grid_world(side, seed=None, rules=0, **settings):
    """A grid of two-way streets: unit costs, or with a seed uneven ones, gaps and one-ways."""
    rng = random.Random(seed)
    links = []
    for a in range(side * side):
        for b in [a + 1] * (a % side < side - 1) + [a + side] * (a + side < side * side):
            costs = [1 if seed is None else rng.randint(8, 40)] * 2
            if seed is not None and rng.random() < 0.1:
                continue
            if seed is not None and rng.random() < 0.15:
                costs[rng.randrange(2)] = math.inf
            links.append(
                Link(a, b, *costs, [(100 * (n % side), 100 * (n // side)) for n in (a, b)])
            )
    world = World(links, **settings)
    add_random_rules(world, rng, rules)
    return world


def written_world(links, rules="", uturns=2):
    """From text such as "a-b:1 b>c:2" and "ban a b c; cost=2 c b a". Returns the world and the
    junctions' numbers by name."""
    number, made = {}, []
    for i, word in enumerate(links.split()):
        ends, cost = word.split(":")
        names = ends.replace(">", "-").split("-")
        tail, head = (number.setdefault(name, len(number)) for name in names)
        a, b = (
            (1000 * math.cos(2.4 * n) * (1 + n), 1000 * math.sin(2.4 * n) * (1 + n))
            for n in (tail, head)
        )
        bend = ((a[0] + b[0]) / 2 + 10 + 7 * i, (a[1] + b[1]) / 2 + 20 + 3 * i)
        backward = math.inf if ">" in ends else float(cost)
        made.append(Link(tail, head, float(cost), backward, [a, bend, b]))
    world = World(made, uturns=uturns)
    for rule in filter(None, map(str.split, rules.split(";"))):
        kind, _, cost = rule[0].partition("=")
        sequences = [()]
        for tail, head in zip(rule[1:], rule[2:]):
            arcs = [a for a in world.leaving[number[tail]] if world.ends(a)[1] == number[head]]
            sequences = [(*sequence, arc) for sequence in sequences for arc in arcs]
        world.rules += [(kind, sequence, float(cost or 0)) for sequence in sequences]
    return world, number
