import time
from itertools import groupby

import numpy as np
import pytest

from altroutes.algorithms.errors import Cancelled
from altroutes.algorithms.progress import Progress
from altroutes.algorithms.turn_matching.manoeuvre import Fault
from altroutes.algorithms.turn_matching.matcher import Matcher
from altroutes.algorithms.turns.rules import ArcRule, Kind, Rule, Side
from support.turn_tables import ids, planar_network

BAN, ONLY, COST = Kind
W, C, E, N, S = (-10, 0), (0, 0), (10, 0), (0, 10), (0, -10)
CROSS = {"we": [W, C, E], "sn": [S, C, N]}


class Streets:
    """Lines by id; an id may end in ′ to repeat another."""

    def __init__(self, lines, directions=None, **more):
        self.network, is_open = planar_network(list(lines.values()), directions, **more)
        self.matcher = Matcher(self.network, is_open, ids([name.rstrip("′") for name in lines]))

    def match(self, links="", kind=BAN, **hints):
        return self.matcher.match([Rule(kind, 1, tuple(links.split()), **hints)])[0]

    def ways(self, *args, **hints):
        """Each path as the junctions that it passes, and the fault."""
        match, network = self.match(*args, **hints), self.network
        passed = ([network.tail[path[0]], *network.head[list(path)]] for path in match.paths)
        return {tuple(map(tuple, network.junction_xy[way].tolist())) for way in passed}, match.fault


def test_links_meet_however_they_are_drawn():
    assert Streets({"a": [C, W], "b": [N, C]}).ways("a b") == ({(W, C, N)}, None)


@pytest.mark.parametrize(
    ("links", "hints", "fault", "culprits"),
    [
        ("a x", {}, Fault.UNKNOWN_LINK, ("x",)),
        ("a far", {}, Fault.LINKS_APART, ("a", "far")),
        ("a b far", {}, Fault.LINKS_APART, ("b", "far")),
        ("a", {}, Fault.TOO_SHORT, ()),
        ("a b " * 51, {}, Fault.TOO_LONG, ()),
        ("a b", {"via_node": "1"}, Fault.WRONG_JUNCTION, ("1",)),
        ("a b", {"leaves_by_end": False}, Fault.WRONG_END, ("a",)),
        ("a a", {"via_node": "2", "side": Side.STRAIGHT}, Fault.NO_WAY_ON, ("a",)),
    ],
)
def test_faults(links, hints, fault, culprits):
    lines = {"a": [W, C], "b": [C, N], "far": [E, S]}
    match = Streets(lines, nodes=[(1, 2), (2, 3), (4, 5)]).match(links, **hints)
    assert (match.paths, match.fault, match.ids) == ((), fault, culprits)


def test_an_ambiguous_ban_holds_everywhere_and_an_only_rule_nowhere():
    streets = Streets(CROSS)
    assert streets.ways("we sn") == ({(a, C, b) for a in (W, E) for b in (N, S)}, Fault.AMBIGUOUS)
    assert streets.ways("we sn", ONLY) == (set(), Fault.AMBIGUOUS)


def test_side_and_end_narrow_unsplit_lines():
    streets = Streets(CROSS)
    assert streets.ways("we sn", side=Side.LEFT) == ({(W, C, N), (E, C, S)}, Fault.AMBIGUOUS)
    assert streets.ways("we sn", ONLY, side=Side.RIGHT, leaves_by_end=True) == ({(W, C, S)}, None)


def test_a_slight_fork_is_still_a_left_turn():
    streets = Streets({"a": [W, C], "b": [(-10, -3), C, (10, 3)]})
    assert streets.ways("a b", side=Side.LEFT) == ({(W, C, (10, 3))}, None)


def test_one_ways_narrow():
    assert Streets(CROSS, "FT").ways("we sn", ONLY) == ({(W, C, S)}, None)


def test_a_needless_left_ban_does_not_become_a_right_ban():
    assert Streets(CROSS, "FT").ways("we sn", side=Side.LEFT) == (set(), None)


def test_an_only_rule_into_a_one_way_is_reported_unless_nobody_comes():
    lines = {"a": [W, C], "b": [C, N]}
    assert Streets(lines, "BT").ways("a b", ONLY) == (set(), Fault.EXIT_CLOSED)
    assert Streets(lines, "TB").ways("a b", ONLY) == (set(), None)


def test_a_via_link_cut_by_side_streets_is_several_arcs():
    far = (20, 0)
    lines = {"a": [S, W], "via": [far, E, C, W], "side": [C, N], "b": [E, (10, 10)]}
    assert Streets(lines).ways("a via b") == ({(S, W, C, E, (10, 10))}, None)


def test_lines_that_share_an_id_are_one_road():
    lines = {"a": [S, W], "via": [W, C], "via′": [E, C], "b": [E, N]}
    assert Streets(lines).ways("a via b", ONLY) == ({(S, W, C, E, N)}, None)


def test_a_road_drawn_twice_under_one_id_is_one_place():
    match = Streets({"a": [W, C], "b": [C, N], "b′": [N, C]}).match("a b", ONLY)
    assert (match.paths, match.fault) == ([(0, 2), (0, 5)], None)


def test_a_link_named_twice_is_a_uturn_unless_it_says_straight():
    streets = Streets(CROSS)
    assert streets.ways("we we", leaves_by_end=True) == ({(C, E, C)}, None)
    assert streets.ways("we we", ONLY, leaves_by_end=True, side=Side.STRAIGHT) == (
        {(W, C, E)},
        None,
    )
    assert Streets({"a": [W, C]}).ways("a a") == ({(W, C, W), (C, W, C)}, Fault.AMBIGUOUS)
    assert Streets({"a": [W, C]}, nodes=[(1, 2)]).ways("a a", via_node="1") == ({(C, W, C)}, None)


def test_positions_pick_the_pieces():
    streets = Streets(CROSS)
    assert streets.ways("we sn", positions=(0.75, 0.25)) == ({(E, C, S)}, None)
    assert streets.ways("we we", positions=(0.25, 0.75)) == ({(W, C, E)}, None)
    assert streets.ways("we we", positions=(0.25, 0.25), leaves_by_end=True) == ({(W, C, W)}, None)
    assert streets.ways("we we", positions=(0.5, 0.5), leaves_by_end=True) == ({(C, E, C)}, None)


def test_a_roundabout_drawn_as_one_ring_is_driven_its_way_round():
    lines = {"in": [(0, 20), N], "ring": [E, N, W, S, E], "out": [E, (20, 0)]}
    assert Streets(lines, "BFB").match("in ring out").paths == [(0, 4, 6)]
    assert Streets(lines, "BTB").match("in ring out").paths == [(0, 3, 6)]
    assert Streets(lines, "BFB").match("in ring in").paths == [(0, 4, 2, 1)]


def test_junctions_cover_every_parallel_link():
    lines = {"a": [W, C], "b": [W, S, C], "c": [C, E], "d": [E, N, C]}
    streets = Streets(lines, nodes=[(1, 2), (1, 2), (2, 3), (3, 2)])
    match = streets.match(kind=ONLY, junctions=("1", "2", "3"))
    assert (sorted(match.paths), match.fault) == ([(0, 4), (0, 7), (2, 4), (2, 7)], None)
    assert streets.match(junctions=("1", "3", "2")).fault == Fault.JUNCTIONS_APART
    assert streets.match(junctions=("1", "2", "9")).fault == Fault.UNKNOWN_JUNCTION


def test_junctions_reach_across_the_parts_of_a_multipart_line():
    network, is_open = planar_network(
        [[S, W], [W, C], [C, E], [E, N]], nodes=[(1, 2), (2, 3), (3, 4)], features=[0, 1, 1, 2]
    )
    rules = [Rule(BAN, 1, junctions=tuple(way)) for way in ("123", "234", "1234")]
    matches = Matcher(network, is_open, ids([1, 2, 3])).match(rules)
    assert [match.paths for match in matches] == [[(0, 2)], [(4, 6)], [(0, 2, 4, 6)]]


def test_an_only_rule_keeps_its_cost():
    match = Streets({"a": [W, C], "b": [C, N]}).match("a b", ONLY, cost=4.0)
    assert match.arc_rules() == [ArcRule(ONLY, (0, 2), 0, 1), ArcRule(COST, (0, 2), 4, 1)]


def test_dual_carriageways_under_one_id_do_not_double_the_work():
    lines = {}
    for x in range(60):
        lines[f"{x}"] = [(x, 0), (x + 0.5, 1), (x + 1, 0)]
        lines[f"{x}′"] = [(x + 1, 0), (x + 0.5, -1), (x, 0)]
    match = Streets(lines, "F" * 120).match(" ".join(map(str, range(60))))
    assert (match.paths, match.fault) == ([tuple(range(0, 240, 4))], None)


def test_an_id_shared_by_a_whole_grid_is_given_up_quickly():
    lines = {"a": [(-1, 0), C], "b": [(11, 11), (12, 11)]}
    for i in range(12):
        lines["grid" + "′" * 2 * i] = [(i, j) for j in range(12)]
        lines["grid′" + "′" * 2 * i] = [(j, i) for j in range(12)]
    started = time.process_time()
    assert Streets(lines).match("a grid b").fault == Fault.TOO_MANY_PLACES
    assert time.process_time() - started < 1


@pytest.mark.parametrize("seed", range(30))
def test_a_ban_on_any_drive_along_unsplit_lines_covers_that_drive(seed):
    """The lines wander over a small lattice, so they cross, touch, overlap and close into rings."""
    rng = np.random.default_rng(seed)
    moves = np.array([(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1)])
    lines = [rng.integers(0, 3, 2) + np.cumsum(rng.choice(moves, 4), axis=0) for _ in range(7)]
    network, is_open = planar_network(lines, rng.choice(list("BBFT"), 7).tolist())
    matcher = Matcher(network, is_open, ids(range(7)))
    for _ in range(40):
        arcs = [int(rng.choice(np.flatnonzero(is_open)))]
        for _ in range(rng.integers(1, 5)):
            arcs.append(int(rng.choice(network.arcs_leaving(network.head[arcs[-1]]))))
        first, *via, last = network.links.feature[np.array(arcs) >> 1].tolist()
        named = [first, *(line for line, _ in groupby(via)), last]
        passed = network.tail[arcs[1:]].tolist()
        repeats = any(a == b for a, b in zip(named, named[1:])) or len(set(passed)) < len(passed)
        if is_open[arcs].all() and not repeats:
            (match,) = matcher.match([Rule(BAN, 1, tuple(map(str, named)))])
            assert tuple(arcs) in match.paths
            for path in map(list, match.paths):
                assert is_open[path].all()
                assert (network.head[path[:-1]] == network.tail[path[1:]]).all()


def test_cancel():
    with pytest.raises(Cancelled):
        Streets(CROSS).matcher.match([Rule(BAN, 1, ("we", "sn"))], Progress(cancelled=lambda: True))
