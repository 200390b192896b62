import math

import networkx as nx
import numpy as np
import pytest

from altroutes.algorithms import arrays
from altroutes.algorithms.network.boxes import BoxIndex
from altroutes.algorithms.network.building import build_network
from altroutes.algorithms.network.ground import Ground
from altroutes.algorithms.network.headings import headings
from altroutes.algorithms.network.joining import Connect, Joining
from altroutes.algorithms.network.stops import snap
from support.worlds import lines_of


def scribbles(rng, count, size=1000, step=60):
    starts = rng.uniform(0, size, (count, 2))
    return [
        (start + np.cumsum(rng.uniform(-step, step, (rng.integers(2, 6), 2)), 0)).tolist()
        for start in starts
    ]


def distance_to(point, line):
    gaps = []
    for a, b in zip(np.array(line), np.array(line[1:])):
        share = np.clip((point - a) @ (b - a) / ((b - a) @ (b - a)), 0, 1)
        gaps.append(math.dist(point, a + share * (b - a)))
    return min(gaps)


def test_equal_rows_survives_hashes_that_collide(monkeypatch):
    monkeypatch.setattr(arrays, "mix", lambda *columns: np.zeros(len(columns[0]), np.uint64))
    labels = arrays.equal_rows(np.array([1.0, 2.0, 1.0, 0.0, -0.0]), np.array([5, 5, 5, 6, 6]))
    assert labels[0] == labels[2] != labels[1] != labels[3] == labels[4]


def test_the_index_finds_exactly_the_boxes_that_overlap():
    rng = np.random.default_rng(0)
    low, query = rng.uniform(0, 100, (500, 2)), rng.uniform(0, 100, (40, 2))
    found = BoxIndex(low, low + 4).overlapping(query, query + 7)
    meets = ((low <= query[:, None] + 7) & (low + 4 >= query[:, None])).all(axis=2)
    assert sorted(zip(*found)) == sorted(zip(*np.nonzero(meets)))


def test_points_snap_to_the_nearest_usable_link_from_near_and_far():
    rng = np.random.default_rng(1)
    lines = scribbles(rng, 120)
    network, usable = build_network(lines_of(lines), Joining(), Ground()), rng.random(120) < 0.5
    points = np.vstack([rng.uniform(0, 1000, (30, 2)), rng.uniform(-1e6, 1e6, (10, 2))])
    for point, stop in zip(points, snap(network, points, usable)):
        nearest = min(distance_to(point, line) for line, ok in zip(lines, usable) if ok)
        assert stop.distance_m == pytest.approx(nearest)
        assert math.dist(point, stop.xy) == pytest.approx(nearest, abs=0.001)


@pytest.mark.parametrize("connect", [Connect.SHARED_VERTICES, Connect.LINE_ENDS])
@pytest.mark.parametrize("seed", range(6))
def test_a_tolerance_joins_what_is_in_reach_and_changes_no_length(seed, connect):
    lines = scribbles(np.random.default_rng(seed), 50, size=500)
    network = build_network(lines_of(lines), Joining(connect, 8), Ground())
    lengths = [sum(map(math.dist, line, line[1:])) for line in lines]
    assert np.bincount(network.links.feature, network.length_m) == pytest.approx(lengths)

    def in_reach(end, line):
        if connect == Connect.LINE_ENDS:
            return min(math.dist(end, line[0]), math.dist(end, line[-1])) <= 8
        return distance_to(np.array(end), line) <= 8

    expected = nx.Graph(
        (i, j)
        for i, a in enumerate(lines)
        for j, b in enumerate(lines)
        if in_reach(a[0], b) or in_reach(a[-1], b)
    )
    built = nx.Graph(
        zip(np.repeat(network.links.feature, 2).tolist(), (-1 - network.tail).tolist())
    )
    parts = [{node for node in part if node >= 0} for part in nx.connected_components(built)]
    assert sorted(map(sorted, parts)) == sorted(map(sorted, nx.connected_components(expected)))
    assert (network.length_m[network.tail[0::2] == network.tail[1::2]] > 16).all()


def test_parts_of_arcs_have_the_right_ends_and_length():
    rng = np.random.default_rng(2)
    network = build_network(lines_of(scribbles(rng, 20)), Joining(), Ground())
    arcs = rng.integers(0, 40, 100)
    enter, leave = np.sort(np.clip(rng.uniform(-0.3, 1.3, (2, 100)), 0, 1), axis=0)
    shapes = network.shapes(arcs, enter, leave)
    for i, arc in enumerate(arcs):
        xy = shapes.points(i)
        ends = [network.point(arc >> 1, abs((arc & 1) - at[i])) for at in (enter, leave)]
        assert xy[[0, -1]] == pytest.approx(np.array(ends))
        assert sum(map(math.dist, xy, xy[1:])) == pytest.approx(
            network.length_m[arc >> 1] * (leave[i] - enter[i]), abs=1e-6
        )


def test_a_heading_points_ten_metres_along_its_arc():
    rng = np.random.default_rng(3)
    lines = [np.cumsum(rng.uniform(-4, 5, (rng.integers(3, 12), 2)), 0).tolist() for _ in range(60)]
    network = build_network(lines_of(lines), Joining(), Ground())
    for arc, heading in enumerate(headings(network, np.arange(120))):
        xy = np.array(lines[arc >> 1])[:: -1 if arc & 1 else 1]
        along = np.cumsum([0, *map(math.dist, xy, xy[1:])])
        x, y = (np.interp(10, along, axis) - axis[0] for axis in xy.T)
        assert heading == pytest.approx(math.degrees(math.atan2(y, x)), abs=1e-5)
