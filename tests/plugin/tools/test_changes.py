"""What each kind of change means."""

from dataclasses import replace

import pytest
from qgis.core import (
    QgsProcessingException,
)

from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from support.changes import FAST, across, block, changes, route
from support.layers import cost, line_layer, point_layer, table, trip
from support.tools import rows, run


def links_of(network, *features):
    """The ids of the lines that the first change applies to."""
    given = NetworkInput(Source.of(network), changes=(Source.of(changes(*features)),))
    if "way" in network.fields().names():
        given = replace(given, setup=Setup(direction_field="way"))
    changed = load_routing(given, Log())
    feature = changed.roads.network.links.feature
    return sorted(set(changed.roads.link_ids.at(feature[changed.changes[0].links])))


def highway():
    """Two carriageways 12 m apart in two links each, a side road, a bridge at 30° over them, and a
    closed path beside them."""
    return line_layer(
        *("0 0, 300 0", "300 0, 600 0", "600 12, 300 12", "300 12, 0 12"),
        *("300 0, 300 -200", "-23 -100, 323 100", "0 -6, 290 -6"),
        way=list("FFFFBBN"),
    )


@pytest.mark.parametrize(
    ("drawn", "links"),
    [
        ("0 0, 600 0", [1, 2]),
        ("590 4, 400 -3, 200 5, 10 3", [1, 2]),
        ("10 8, 280 15", [4]),
        ("10 2, 150 2, 170 7, 190 2, 290 2", [1]),
        ("10 -4, 280 -4", [1]),
        ("10 -6, 280 -6", [7]),
        ("100 2, 307 2", [1]),
        ("100 2, 108 2", [1]),
        ("200 -2, 296 -3, 303 -90", [1, 5]),
        ("63 -48, 237 53", [6]),
        ("MultiLineString((10 0, 200 0), (10 12, 200 12))", [1, 4]),
    ],
)
def test_a_line_means_the_roads_that_it_runs_along(drawn, links):
    assert links_of(highway(), ("close", drawn)) == links


def test_a_line_may_go_round_a_ring_past_its_start():
    ring = line_layer("0 0, 100 0, 100 100, -100 100, -100 0, 0 0")
    limit = across(("limit", "-50 0, 50 0", 18), network=ring, start=(-90, 0), end=(90, 0), **FAST)
    assert cost(**limit) == pytest.approx(28)


def test_a_street_that_is_stored_once_for_each_direction_is_one_road():
    twice = {"network": line_layer("0 0, 400 0, 1000 0", "1000 0, 400 0, 0 0", way=["F", "F"])}
    twice.update(FAST, DIRECTION_FIELD="way", CONNECT=1)
    for ends in ({}, {"start": (1000, 0), "end": (0, 0)}):
        assert cost(**across(("limit", "400 0, 500 0", 18), **twice, **ends)) == pytest.approx(110)
    (row,), _ = route(**across(("oneway", "0 2, 1000 2"), **twice))
    assert row["cost"] == pytest.approx(100)
    with pytest.raises(QgsProcessingException, match="closed roads leave no way"):
        cost(**across(("oneway", "1000 2, 0 2"), **twice))


@pytest.mark.parametrize(
    "drawn", ["200 3, 500 3", "Polygon((200 0, 500 0, 500 50, 200 50, 200 0))"]
)
@pytest.mark.parametrize(("start", "end", "seconds"), [(0, 600, 90), (0, 150, 15), (300, 600, 50)])
def test_a_limit_counts_for_the_part_covered_also_from_a_stop_there(drawn, start, end, seconds):
    limited = across(("limit", drawn, 18), start=(start, 0), end=(end, 0), **FAST)
    assert cost(**limited) == pytest.approx(seconds)


def test_a_polygons_hole_is_left_out():
    ring = "Polygon((100 -9, 500 -9, 500 9, 100 9, 100 -9), (200 -5, 400 -5, 400 5, 200 5, 200 -5))"
    assert cost(**across(("factor", ring, 2))) == pytest.approx(1200)


def test_the_lowest_limit_holds_and_factors_multiply_in_any_order():
    features = [
        *(("limit", "0 0, 200 0", 18), ("limit", "100 0, 300 0", 9)),
        *(("factor", "0 0, 100 0", 2), ("factor", "0 0, 100 0", 0.25)),
    ]
    for own in (features, features[::-1]):
        (row,), _ = route(**across(*own, end=(400, 0), **FAST))
        assert (row["cost"], row["time_s"]) == pytest.approx((100, 110))


@pytest.mark.parametrize(("strategy", "expected"), [(0, 1200), (1, 120), (2, 12)])
def test_a_factor_changes_the_cost_but_neither_time_nor_length(strategy, expected):
    network = {"INPUT": block(price=[10, 99]), **FAST, "STRATEGY": strategy, "COST_FIELD": "price"}
    network["CHANGES"] = [changes(("factor", "0 0, 100 0", 3))]
    ends = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": point_layer([(1000, 0)])}
    for tool, more in (("shortestroutefromlayers", {}), ("costmatrix", {"TIME_AND_LENGTH": True})):
        (row,) = rows(run(tool, **network, **ends, **more, OUTPUT="memory:")["OUTPUT"])
        assert (row["cost"], row["time_s"], row["length_m"]) == pytest.approx((expected, 100, 1000))


def test_a_limit_does_not_steer_the_shortest_route_and_says_so():
    (row,), warned = route(**across(("limit", "0 0, 1000 0", 9), DEFAULT_SPEED=36))
    assert (row["cost"], row["time_s"]) == pytest.approx((1000, 400))
    assert "steer only the fastest" in warned


def test_a_one_way_street_is_turned_round_with_its_own_speed_and_rules():
    network = line_layer(
        "0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", "-100 0, 0 0",
        id=[1, 2, 3], way=["T", "B", "B"], ahead=[72, 36, 36], back=[18, 36, 36],
    )  # fmt: skip
    fields = {"DIRECTION_FIELD": "way", "SPEED_FIELD": "ahead", "REVERSE_SPEED_FIELD": "back"}
    turned = across(("oneway", "0 0, 1000 0"), network=network, start=(-100, 0), **FAST, **fields)
    assert cost(**turned) == pytest.approx(60)
    assert cost(**turned, TURNS=table(from_link=[3], to_link=[1])) == pytest.approx(150)
    for banned, is_told in (([3], False), ([3, 2], True)):
        _, warned = route(**turned, TURNS=table(from_link=banned, to_link=[1] * len(banned)))
        assert ("no way into it" in warned) == is_told


def test_a_closure_lifts_a_mandatory_turn_that_a_barrier_leaves():
    network = line_layer("0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", "-100 0, 0 0", id=[1, 2, 3])
    forced = trip(network, (-100, 0), (1000, 0))
    forced["TURNS"] = table(from_link=[3], to_link=[1], type=["only"])
    assert cost(**forced, CHANGES=[changes(("close", "Point(500 0)"))]) == pytest.approx(1500)
    with pytest.raises(QgsProcessingException, match="No route"):
        cost(**forced, BARRIERS=point_layer([(500, 0)]))


def banks(**columns):
    """Two roads 300 m apart with a third between them, and nothing that joins them."""
    return line_layer("0 0, 1000 0", "0 300, 1000 300", "0 150, 1000 150", **columns)


def bridged(*features, network=None, **more):
    return across(*features, network=network or banks(), end=(1000, 300), **more)


def test_a_new_road_joins_by_its_ends_alone_and_has_a_name_and_an_id():
    new = changes(("add", "400 -15, 400 290", 72), name=["New Bridge"])
    network = banks(id=[1, -1, 5], name=["South Road", "North Road", "Canal"], toll=[10, 10, 10])
    asked = {**trip(network, (0, 0), (1000, 300), **FAST), "CHANGES": [new], "NAME_FIELD": "name"}
    links, _ = route("OUTPUT_LINKS", **asked)
    assert [(row["link_id"], row["name"], round(row["cost"], 3)) for row in links] == [
        (1, "South Road", 40), (-2, "New Bridge", 15), (-1, "North Road", 60)
    ]  # fmt: skip
    steps, _ = route("OUTPUT_DIRECTIONS", **asked)
    assert "left onto New Bridge" in steps[1]["text"]
    (row,), warned = route(**asked, SUM_FIELDS=["toll"])
    assert row["sum_toll"] == pytest.approx(10) and "count as 0" in warned
    with pytest.raises(QgsProcessingException, match="not connected"):
        cost(**{**asked, "END_POINT": "1000,150"})


def test_a_new_road_among_text_ids_and_without_names():
    asked = trip(banks(id=["a", "new 1", "c"]), (0, 0), (1000, 300))
    asked["CHANGES"] = [changes(("add", "400 0, 400 300", 50), name=["New Bridge"])]
    links, _ = route("OUTPUT_LINKS", **asked)
    assert [(row["link_id"], row["name"]) for row in links] == [
        ("a", None), ("new 2", "New Bridge"), ("new 1", None)
    ]  # fmt: skip


def test_an_end_that_is_drawn_beside_a_junction_joins_it():
    assert cost(**bridged(("add", "3 2, 997 304", 50))) == pytest.approx(1044.0307)
    assert cost(**bridged(("add", "3 0, 3 300", 50))) == pytest.approx(1300)


def test_new_roads_join_each_other_and_take_other_changes():
    halves = [("add", "400 0, 400 80", 36), ("add", "400 80, 400 300", 36)]
    branch = ("add", "404 230, 1000 230, 1000 300", 72)
    for features in ([*halves, branch], [branch, *halves[::-1]]):
        assert cost(**bridged(*features, **FAST)) == pytest.approx(40 + 23 + 33.5)
        ban = ("ban", "400 190, 400 230, 440 230")
        assert cost(**bridged(*features, ban, **FAST, UTURNS=3)) == pytest.approx(130)
    assert cost(**bridged(*halves, ("limit", "400 0, 400 100", 18), **FAST)) == pytest.approx(140)


def test_a_rule_through_a_link_holds_when_a_new_road_splits_it():
    network = line_layer(
        *("-100 0, 0 0", "0 0, 1000 0", "1000 0, 1100 0", "0 0, 0 200, 1000 200, 1000 0"),
        "500 -100, 600 -100",
        id=[1, 2, 3, 4, 5],
    )
    split = across(("add", "500 0, 500 -100", 50), network=network, start=(-100, 0), end=(1100, 0))
    split.update(TURNS=table(from_link=[1], via_links=["2"], to_link=[3]), UTURNS=3)
    assert cost(**split) == pytest.approx(1600)
    assert cost(**{**split, "END_POINT": "600,-100"}) == pytest.approx(800)


def test_a_new_roads_cost_is_its_own_or_estimated_with_a_warning():
    priced = {"network": banks(price=[2.0, 2.0, 2.0]), "STRATEGY": 2, "COST_FIELD": "price"}
    asked = bridged(("add", "400 0, 400 300", 50), **priced)
    (row,), warned = route(**asked)
    assert row["cost"] == pytest.approx(2.6) and "is taken to cost 0.6 in “price”" in warned
    (row,), warned = route(**{**asked, "CHANGES": [changes(("add", "0 0, 0 300", 50), cost=[7])]})
    assert row["cost"] == pytest.approx(9) and not warned


def test_changes_across_the_antimeridian():
    degrees = {"crs": "EPSG:4326"}
    network = line_layer("179.99 0, -179.99 0", "179.99 0.01, -179.99 0.01", **degrees)
    drawn = changes(
        ("add", "-179.995 0, 179.995 0.01", 36), ("limit", "179.999 0, -179.999 0", 18), **degrees
    )
    seconds = cost(**trip(network, (179.99, 0), (179.99, 0.01), CHANGES=[drawn], **FAST))
    assert seconds == pytest.approx(2.2 * 111.32 + 156.9, rel=1e-3)
