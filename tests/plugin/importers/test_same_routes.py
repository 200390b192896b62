"""One small network in every format, against routes found by trying everything."""

from functools import cache

import pytest
from qgis.core import QgsDistanceArea, QgsPointXY

from support import foreign
from support.foreign import BIG, LINKS, NODES
from support.importing import imported, routes
from support.tools import Feedback

TRIPS = [(1, 8), (4, 8), (2, 4), (9, 7), (7, 2), (3, 1), (5, 1), (2, 5), (4, 6), (1, 5)]


@cache
def seconds(link_id):
    ground = QgsDistanceArea()
    ground.setEllipsoid("WGS84")
    link = LINKS[link_id]
    return 3.6 * ground.measureLine([QgsPointXY(*xy) for xy in link.points]) / link.speed


def best_cost(start, end, bans, cost):
    """Over all walks that repeat no arc, make no U-turn and hold no banned sequence."""
    arcs = [(link_id, *arc) for link_id, link in LINKS.items() for arc in link.arcs]
    best, walks = float("inf"), [[arc] for arc in arcs if arc[1] == start]
    while walks:
        walk = walks.pop()
        total = sum(cost(arc[0]) for arc in walk)
        tails = (walk[-length:] for length in (2, 3))
        banned = any(("ban", tail[0][2], tuple(arc[0] for arc in tail)) in bans for tail in tails)
        if total >= best or banned:
            continue
        if walk[-1][2] == end:
            best = total
        onward = (arc for arc in arcs if arc[1] == walk[-1][2] and arc[0] != walk[-1][0])
        walks += [[*walk, arc] for arc in onward if arc not in walk]
    return best


FORMATS = {
    "xml": ("importosm", lambda at: {"INPUT": str(foreign.osm_map().save(at / "a.osm"))}),
    "pbf": ("importosm", lambda at: {"INPUT": str(foreign.osm_map().save(at / "a.osm.pbf"))}),
    "navstreets": ("importnavstreets", foreign.write_navstreets),
    "multinet": ("importmultinet", foreign.write_multinet),
    "gmns": ("importgmns", foreign.write_gmns),
}


@pytest.mark.parametrize("suffix", ["shp", None])
@pytest.mark.parametrize("name", FORMATS)
def test_the_best_routes(tmp_path, name, suffix):
    tool, write = FORMATS[name]
    feedback = Feedback()
    network = imported(tool, suffix and tmp_path, suffix, feedback, **write(tmp_path))
    bans = [ban for ban in foreign.bans() if name != "gmns" or len(ban[2]) == 2]
    for start, end in TRIPS:
        [(cost, _)] = routes(network, NODES[start], NODES[end], feedback=feedback, SETUP=True)
        assert cost == pytest.approx(best_cost(start, end, bans, seconds), rel=1e-5)
    assert feedback.warnings == []


def test_whole_rankings_agree_with_and_without_the_junction_fields(tmp_path):
    def ranking(network, **settings):
        found = routes(network, NODES[2], NODES[7], 500, **settings)
        return [" ".join(str(link % BIG) for link, _ in driven) for _, driven in found]

    rankings = []
    for name in ("xml", "pbf", "navstreets", "multinet"):
        tool, write = FORMATS[name]
        network = imported(tool, **write(tmp_path))
        by_ids = ranking(network, FROM_NODE_FIELD="from_node", TO_NODE_FIELD="to_node")
        rankings += [ranking(network), by_ids]
    assert all(other == rankings[0] for other in rankings)
    assert len(rankings[0]) > 5
    assert "2 9 4 11 5" in set(ranking(network, TURNS=None)) - set(rankings[0])


@pytest.mark.parametrize("ending", ["", ".gz"])
def test_dimacs_routes_by_its_weights(tmp_path, ending):
    def weight(link_id):
        return round(1000 * seconds(link_id))

    feedback = Feedback()
    inputs = foreign.write_dimacs(tmp_path, weight, ending)
    network = imported("importdimacs", tmp_path, feedback=feedback, **inputs)
    assert (network["LINK_COUNT"], network["TURN_COUNT"]) == (14, 0)
    assert any("“Cost field” as the kind of route" in text for text in feedback.infos)
    by_weight = {"STRATEGY": 2, "COST_FIELD": "cost", "SPEED_FIELD": None}
    for start, end in TRIPS:
        [(cost, _)] = routes(network, NODES[start], NODES[end], **by_weight)
        assert cost == best_cost(start, end, [], weight)
