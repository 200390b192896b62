import random

import numpy as np
import pytest

from altroutes.algorithms.arrays import offsets_of
from altroutes.algorithms.network.lines import Lines
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.importers.network import BOTH, FORWARD, Links
from altroutes.plugin.formats.importers.untangle import untangle
from altroutes.plugin.log import Log
from support.importing import said


def untangled(*rows, direction=BOTH):
    """Rows are (first node, last node, points). Returns the new points, and the log."""
    count, log = len(rows), Log()
    xy = np.array([point for *_, points in rows for point in points], float)
    lines = Lines(xy, offsets_of(np.array([len(row[2]) for row in rows])), np.arange(count))
    nodes, blank = np.array([row[:2] for row in rows]), np.zeros(count)
    links = Links(lines, lines.feature + 1, nodes, np.full(count, direction), blank, blank, blank)
    lines = untangle(links, log, SILENT).lines
    return [list(map(tuple, lines.points(row).tolist())) for row in range(count)], said(log)


def test_a_bend_gives_way_to_a_junction():
    bridge = [(1000, -50), (1000, 0), (1000, 50)]
    lines, log = untangled((1, 2, bridge), (3, 4, [(0, 0), (1000, 0)]))
    assert lines[1] == [(0, 0), (1000, 0)]
    assert lines[0][1] != (1000, 0)
    assert lines[0][1] == pytest.approx((1000, 0), abs=1e-4)
    assert "Moved 1 points" in log


def test_ends_with_one_id_are_brought_together():
    lines, log = untangled((1, 2, [(0, 0), (1000, 0)]), (2, 3, [(1000, 0.001), (2000, 0)]))
    assert (lines[1][0], log) == ((1000, 0), "")
    lines, log = untangled((1, 2, [(0, 0), (1000, 0)]), (2, 3, [(1000, 30), (2000, 0)]))
    assert "Check these junctions: 2." in log


def test_the_two_directions_of_a_street_stay_on_one_line():
    street = [(0, 0), (500, 90), (1000, 0)]
    lines, log = untangled((1, 2, street), (2, 1, street[::-1]), direction=FORWARD)
    assert (lines, log) == ([street, street[::-1]], "")
    _, log = untangled((1, 2, street), (1, 2, street), direction=FORWARD)
    assert "Links 1, 2 run the same way" in log


@pytest.mark.parametrize("seed", range(20))
def test_points_are_shared_exactly_where_junctions_are(seed):
    rng = random.Random(seed)

    def point():
        return 4 + rng.randrange(3) / 1000, 50 + rng.randrange(3) / 1000

    places = [point() for _ in range(12)]
    pairs = rng.sample([(a, b) for a in range(12) for b in range(a)], 25)
    rows = [(a, b, [places[a], *(point() for _ in range(a % 3)), places[b]]) for a, b in pairs]
    owners = {}
    for row, (ends, line) in enumerate(zip(pairs, untangled(*rows)[0])):
        names = [ends[0], *((row, i) for i in range(len(line) - 2)), ends[1]]
        assert [owners.setdefault(xy, name) for xy, name in zip(line, names)] == names
    assert len(set(owners.values())) == len(owners)
