"""Layers of changes, and random towns in which each change is also made by editing the data."""

import math
import random
from dataclasses import dataclass, replace

from qgis.core import QgsGeometry, QgsPointXY

from .layers import layer, line_layer, table, trip
from .tools import Feedback, rows, run

KINDS = ("close", "oneway", "limit", "factor", "add", "ban")
_SIZE, _BLOCK_M = 5, 200
FAST = {"STRATEGY": 1, "DEFAULT_SPEED": 36}
ALONG = "0 0, 500 0"
"""Half of the straight road of `block`."""


def changes(*features, name="works", **options):
    """A layer from (change, WKT or a line's coordinates, value)."""
    kinds, shapes, values = zip(*((*feature, None)[:3] for feature in features))
    wkts = [f"LineString({s})" if s and not s[0].isalpha() else s for s in shapes]
    values = [float(value) if isinstance(value, int) else value for value in values]
    return layer(
        _type(wkts[0] or "LineString"), wkts, name=name, change=kinds, value=values, **options
    )


def block(**columns):
    """A straight road of 1,000 m, and a way round of 1,400 m."""
    return line_layer("0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", **columns)


def across(*features, network=None, start=(0, 0), end=(1000, 0), **more):
    return trip(network or block(), start, end, CHANGES=[changes(*features)], **more)


def route(output="OUTPUT", **parameters):
    """The rows of an output, and the warnings as one text."""
    feedback = Feedback()
    layer = run("shortestroute", feedback, **parameters, **{output: "memory:"})[output]
    return rows(layer), " ".join(feedback.warnings)


def _type(wkt):
    return wkt.partition("(")[0].strip()


def text(points):
    return ", ".join(f"{x!r} {y!r}" for x, y in points)


def _line(points):
    return QgsGeometry.fromPolylineXY([QgsPointXY(*xy) for xy in points])


def _part(points, low, high):
    line = _line(points)
    part = line.constGet().curveSubstring(low * line.length(), high * line.length())
    inner = [(vertex.x(), vertex.y()) for vertex in part.points()]
    return [
        points[0] if low == 0 else inner[0],
        *inner[1:-1],
        points[-1] if high == 1 else inner[-1],
    ]


@dataclass
class Road:
    id: int
    points: list
    way: str
    speed: float
    price: float
    name: str
    factor: float = 1.0

    def parts(self, *fractions):
        bounds = [0, *fractions, 1]
        return [
            replace(self, points=_part(self.points, low, high), price=self.price * (high - low))
            for low, high in zip(bounds, bounds[1:])
        ]


class Town:
    """A crooked grid with one-way streets and turn rules. `make` draws a change and edits the roads
    to match, each time on streets that no change has touched."""

    def __init__(self, seed):
        rng = self.rng = random.Random(seed)
        corners = [(i, j) for i in range(_SIZE) for j in range(_SIZE)]
        place = {c: tuple(_BLOCK_M * n + rng.uniform(-30, 30) for n in c) for c in corners}
        self.roads = []
        for i, j in corners:
            for other, name in (((i + 1, j), f"Street {j}"), ((i, j + 1), f"Avenue {i}")):
                if other in place:
                    ends = rng.sample([place[i, j], place[other]], 2)
                    bend = tuple((a + b) / 2 + rng.uniform(-15, 15) for a, b in zip(*ends))
                    values = rng.choice("BBBBBFT"), rng.uniform(30, 70), rng.uniform(5, 20), name
                    self.roads.append(Road(len(self.roads) + 1, [ends[0], bend, ends[1]], *values))
        self._free = rng.sample(self.roads, len(self.roads))
        self.rules = {}
        for _ in range(12):
            first, second, _ = self._turn(self.roads)
            kind = rng.choice(["ban", "ban", "only", "cost"])
            self.rules[first.id, second.id] = kind, rng.uniform(1, 9) if kind == "cost" else None
        self.before, self.drawn, self._added = self.layers(), [], 0

    def layers(self, strategy=2):
        """The network as it is now. For the fastest route, a factor is one on the speed."""
        new = [road for road in self.roads if road.id < 0]
        new.sort(key=lambda road: _line(road.points).asWkb().data())
        roads = [road for road in self.roads if road.id > 0]
        roads += [replace(road, id=-number) for number, road in enumerate(new, 1)]
        network = line_layer(
            *(text(road.points) for road in roads),
            link_id=[road.id for road in roads],
            way=[road.way for road in roads],
            kph=[road.speed / (road.factor if strategy == 1 else 1) for road in roads],
            price=[road.price * road.factor for road in roads],
            name=[road.name for road in roads],
        )
        # Whoever closes a street takes down the signs that send traffic into it.
        rules = [(*pair, *rule) for pair, rule in self.rules.items() if self._can_drive(*pair)]
        turns = table(**dict(zip(("from_link", "to_link", "type", "cost"), zip(*rules))))
        return {"INPUT": network, "TURNS": turns}

    def change_layers(self):
        """The changes in any order, in several layers."""
        drawn = self.rng.sample(self.drawn, len(self.drawn))
        fields = "change", "value", "name", "direction", "cost"
        groups = {}
        for row in drawn:
            groups.setdefault((_type(row[0]), self.rng.randrange(2)), []).append(row)
        columns = (map(list, zip(*own)) for own in groups.values())
        return [layer(_type(wkts[0]), wkts, **dict(zip(fields, own))) for wkts, *own in columns]

    def make(self, kind):
        getattr(self, f"_{kind}")()

    def _draw(self, kind, shape, value=None, name="", direction="", cost=None):
        wkt = shape if isinstance(shape, str) else f"LineString({text(shape)})"
        self.drawn.append((wkt, kind, value, name, direction, cost))

    def _by_hand(self, points):
        return [tuple(n + self.rng.uniform(-3, 3) for n in xy) for xy in points]

    def _close(self):
        road = self._free.pop()
        road.way, bend = "N", QgsGeometry.fromPointXY(QgsPointXY(*road.points[1]))
        shapes = bend.asWkt(), bend.buffer(10, 2).asWkt(), self._by_hand(road.points[::-1])
        self._draw("close", self.rng.choice(shapes))

    def _oneway(self):
        road = self._free.pop()
        road.way = self.rng.choice([way for way in "FT" if way != road.way])
        self._draw("oneway", self._by_hand(road.points[:: 1 if road.way == "F" else -1]))

    def _limit(self):
        value = self.rng.uniform(5, 29)
        for road in self._covered("limit", value):
            road.speed = value

    def _factor(self):
        value = self.rng.choice([0.5, 0.8, 3.0])
        for road in self._covered("factor", value):
            road.factor = value

    def _covered(self, kind, value):
        """Draws over a whole road, the middle of one, or its end, and returns that piece."""
        road, choice = self._free.pop(), self.rng.randrange(4)
        if choice == 0:
            self._draw(kind, self._by_hand(road.points), value)
            return [road]
        fractions = [self.rng.uniform(0.2, 0.4), self.rng.uniform(0.6, 0.8)][: min(choice, 2)]
        piece = self._split(road, *fractions)[1]
        shape = piece.points[:: self.rng.choice([1, -1])]
        if choice == 3:
            shape = _band(piece.points)
        self._draw(kind, shape, value)
        return [piece]

    def _add(self):
        rng, ends, roads = self.rng, [], [self._free.pop(), self._free.pop()]
        for road in roads:
            is_at_corner = rng.random() < 0.3
            ends.append(
                (road if is_at_corner else self._split(road, rng.uniform(0.2, 0.8))[1]).points[0]
            )
        bend = tuple((a + b) / 2 + rng.uniform(20, 60) for a, b in zip(*ends))
        self._added -= 1
        values = (
            rng.choice("BBFT"),
            rng.uniform(60, 120),
            rng.uniform(2, 9),
            f"New Way {-self._added}",
        )
        self.roads.append(new := Road(self._added, [ends[0], bend, ends[1]], *values))
        self._draw("add", new.points, new.speed, new.name, new.way, new.price)

    def _ban(self):
        first, second, corner = self._turn(self._free)
        self._free.remove(first)
        self._free.remove(second)
        self.rules[first.id, second.id] = "ban", None
        before, after = (
            _part(road.points[:: 1 if road.points[0] == corner else -1], 0, 0.25)
            for road in (first, second)
        )
        self._draw("ban", self._by_hand(before[::-1] + after[1:]))

    def _split(self, road, *fractions):
        at = self.roads.index(road)
        self.roads[at : at + 1] = parts = road.parts(*fractions)
        return parts

    def _turn(self, roads):
        """Two roads and the corner at which one can turn from the first onto the second."""
        while True:
            first, second = self.rng.sample(roads, 2)
            if (first.id, second.id) not in self.rules and (corner := _corner(first, second)):
                return first, second, corner

    def _can_drive(self, first, second):
        own = [[road for road in self.roads if road.id == id] for id in (first, second)]
        return any(_corner(one, other) for one in own[0] for other in own[1])


def _corner(first, second):
    def ends(road, *ways):
        return {road.points[at] for at, way in zip((0, -1), ways) if road.way in ("B", way)}

    return next(iter(ends(first, "T", "F") & ends(second, "F", "T")), None)


def _band(points):
    """A narrow polygon whose ends cross the line at its first and last point."""
    (ax, ay), (bx, by) = points[0], points[-1]
    x, y = (5 * n / math.dist(points[0], points[-1]) for n in (ay - by, bx - ax))
    ring = [(px + x, py + y) for px, py in points] + [(px - x, py - y) for px, py in points[::-1]]
    return f"Polygon(({text([*ring, ring[0]])}))"
