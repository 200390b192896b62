"""What tags allow, from the file to the route."""

from functools import partial

import pytest

from support.importing import imported
from support.short_cut import CUT, NODES, ROUND, Import, short_cut
from support.tools import Feedback, rows, run

LORRY, FOOT = 1, 4
MONDAY_8, MONDAY_12, SUNDAY_8 = "2026-03-02T08:00", "2026-03-02T12:00", "2026-03-01T08:00"


@pytest.fixture
def load(tmp_path):
    return partial(Import, folder=tmp_path)


@pytest.mark.parametrize(
    ("way", "node", "is_open"),
    [
        ({}, {}, True),
        ({"highway": "service", "service": "emergency_access"}, {}, False),
        ({"impassable": "yes"}, {}, False),
        ({}, {"barrier": "gate", "locked": "yes"}, False),
        ({}, {"barrier": "kerb", "kerb": "raised"}, False),
        ({}, {"access": "no"}, False),
        ({}, {"barrier": "gate", "access": "destination"}, False),
        ({"highway": "track", "motor_vehicle": "designated"}, {}, True),
        ({"highway": "pedestrian", "vehicle": "yes"}, {}, True),
        ({"maxweight": "3.5", "maxheight": "2.1"}, {}, True),
    ],
)
def test_a_car_on_the_short_cut(load, way, node, is_open):
    assert load(short_cut(way, node)).takes_cut() == is_open


@pytest.mark.parametrize(
    ("way", "node", "size", "is_open"),
    [
        ({"maxweight": "3.5"}, {}, {}, False),
        ({"maxheight": "2.1"}, {}, {}, False),
        ({"maxweight": "7.5"}, {}, {"WEIGHT": 7.5}, True),
        ({"maxweight": "7.5"}, {}, {"WEIGHT": 12}, False),
        ({"maxweight:backward": "7.5"}, {}, {"WEIGHT": 12}, True),
        ({"maxwidth": "7'6\""}, {}, {"WIDTH": 2.5}, False),
        ({"maxlength": "10 m"}, {}, {"LENGTH": 12}, False),
        ({}, {"barrier": "height_restrictor", "maxheight": "3.8"}, {"HEIGHT": 4}, False),
        ({"hgv:conditional": "no @ (weight>7.5)"}, {}, {"WEIGHT": 12}, False),
        ({"hgv:conditional": "no @ (weight>7.5)"}, {}, {"WEIGHT": 5}, True),
    ],
)
def test_a_lorry_on_the_short_cut(load, way, node, size, is_open):
    network = load(short_cut(way, node), suffix="osm", VEHICLE=LORRY, **size)
    assert network.takes_cut() == is_open


@pytest.mark.parametrize("value", ["no_straight_ahead", "no_through", "only_right"])
def test_other_words_for_a_restriction(load, value):
    osm = short_cut().restrict(value, 1, 11, ROUND if "only" in value else CUT)
    assert not load(osm).takes_cut()


def test_the_gate_of_a_private_drive_leaves_the_street_open(load):
    osm = short_cut(node={"barrier": "gate", "access": "private"})
    assert not load(osm).takes_cut()
    assert load(osm.way(5, [12, 22], {"highway": "service", "access": "private"})).takes_cut()


@pytest.mark.parametrize(("code", "kmh"), [("DE:rural", 100), ("RO:rural", 90), ("RU:urban", 60)])
def test_country_codes(load, code, kmh):
    route = load(short_cut({"highway": "tertiary", "maxspeed": code})).route(11, 13, STRATEGY=1)
    assert 3.6 * route["length_m"] / route["time_s"] == pytest.approx(kmh)


def test_each_direction_has_its_own_speed(load):
    network = load(short_cut({"maxspeed:forward": "100", "maxspeed:backward": "30"}))
    assert [network.link(CUT)[name] for name in ("speed", "speed_f", "speed_t")] == [30, 100, 30]
    assert network.seconds(13, 11) / network.seconds(11, 13) == pytest.approx(100 / 30)
    # A speed field chosen for a run is not mixed with the set-up's.
    back = network.route(13, 11, STRATEGY=1, SPEED_FIELD="osm_id")
    assert 3.6 * back["length_m"] / back["time_s"] in (pytest.approx(CUT), pytest.approx(ROUND))


@pytest.mark.parametrize(
    ("tags", "settings"),
    [
        ({"access": "destination"}, {}),
        ({"maxweight": "3.5", "maxweight:conditional": "none @ destination"}, {"VEHICLE": LORRY}),
    ],
)
def test_a_street_for_visitors_and_the_street_behind_it(load, tags, settings):
    network = load(short_cut(tags).way(5, [12, 22]), **settings)
    assert not network.takes_cut()
    assert network.route(10, 12)["ways"] == [1, CUT]
    assert network.route(22, 14)["ways"] == [5, CUT, 3]
    assert [network.link(way)["no_through"] for way in (1, 3, ROUND, 5)] == [0, 0, 0, 1]


def test_ferries(load):
    ferry = {"route": "ferry"}
    plain = load(short_cut(ferry))
    route = plain.route(11, 13)
    assert route["ways"] == [CUT]
    assert 3.6 * route["length_m"] / route["time_s"] == pytest.approx(15)
    timed = short_cut({**ferry, "duration": "00:10", "interval": "20"})
    assert load(timed).route(11, 13)["time_s"] == pytest.approx(600, rel=1e-3)
    assert load(timed, SPEEDS=1).route(11, 13)["time_s"] == pytest.approx(1200, rel=1e-3)
    assert not load(timed, FERRIES=False).takes_cut()


def test_a_stop_snaps_to_its_street_and_not_into_the_tunnel(load):
    osm = short_cut()
    (west, north), (east, _) = NODES[10], NODES[14]
    osm.nodes |= {1: (west, north + 0.0003), 2: (east, north + 0.0003)}
    osm.way(6, [10, 1, 2, 14], {"highway": "motorway", "tunnel": "yes"})
    assert load(osm).route((NODES[12][0], north + 0.0002), 14)["ways"] == [CUT, 3]


def test_walkers_take_steps_and_ignore_one_ways_and_turn_rules(load):
    osm = short_cut({"highway": "steps"}).way(1, [10, 11], {"oneway": "-1"})
    network = load(osm.restrict("no_straight_on", 1, 11, CUT), VEHICLE=FOOT)
    route = network.route()
    assert route["ways"] == [1, CUT, 3]
    assert route["time_s"] == pytest.approx(3.6 * route["length_m"] * (1 / 5 + 1 / 2.5) / 2)


# Whether the short cut is taken with no departure, on Monday at 8 and at 12, and on Sunday at 8.
@pytest.mark.parametrize(
    ("way", "node", "rule", "expected"),
    [
        ({"motor_vehicle:conditional": "no @ (Mo-Fr 07:00-09:00)"}, {}, {}, "x.xx"),
        ({"access": "no", "access:conditional": "yes @ (Mo 10:00-14:00; Su)"}, {}, {}, "..xx"),
        ({"oneway:conditional": "-1 @ (07:00-09:00); no @ Su"}, {}, {}, "x.xx"),
        ({"oneway": "reversible", "oneway:conditional": "yes @ 06:00-10:00"}, {}, {}, ".x.x"),
        ({"access:conditional": "no @ (Mo AND weight>7.5)"}, {}, {}, "xxxx"),
        ({}, {"barrier": "gate", "access:conditional": "no @ (Su)"}, {}, "xxx."),
        ({}, {"barrier": "gate", "opening_hours": "Mo-Sa 07:00-11:00"}, {}, "xx.."),
        (
            {"access:conditional": "no @ Su"},
            {"barrier": "gate", "opening_hours": "7:00-9:00"},
            {},
            "xx..",
        ),
        ({}, {"motorcar:conditional": "no @ (Sa,Su,PH)"}, {}, "xxx."),
        ({}, {}, {"restriction:conditional": "no_straight_on @ (Su,PH)"}, "xxx."),
        ({}, {}, {"restriction:conditional": "no_straight_on @ (Mo-Fr 7:00-9:00)"}, "x.xx"),
        ({}, {}, {"restriction": "no_straight_on", "hour_on": "7", "hour_off": "9:30"}, "x.x."),
        ({}, {}, {"restriction": "no_straight_on", "restriction:conditional": "none @ Su"}, "...."),
    ],
)
def test_certain_hours(load, way, node, rule, expected):
    osm = short_cut(way, node)
    network = load(osm.restrict(None, 1, 11, CUT, rule) if rule else osm)
    found = [network.takes_cut(DEPARTURE=at) for at in (None, MONDAY_8, MONDAY_12, SUNDAY_8)]
    assert "".join(".x"[taken] for taken in found) == expected


def test_a_lorry_obeys_the_general_hours_of_a_restriction_and_its_own(load):
    rule = {"restriction:conditional": "no_straight_on @ (07:00-09:00)"}
    rule["restriction:hgv:conditional"] = "no_straight_on @ (22:00-06:00)"
    network = load(short_cut().restrict(None, 1, 11, CUT, rule), VEHICLE=LORRY)
    moments = MONDAY_8, MONDAY_12, "2026-03-02T23:00"
    assert [network.takes_cut(DEPARTURE=at) for at in moments] == [False, True, False]


def test_seasons_go_by_the_hemisphere(load):
    osm = short_cut({"seasonal": "winter"})
    assert "Dec-Feb" in load(osm).link(CUT)["timed_dir"]
    osm.nodes = {node: (lon, -lat) for node, (lon, lat) in osm.nodes.items()}
    assert "Jun-Aug" in load(osm).link(CUT)["timed_dir"]


def test_the_log_names_what_is_not_understood(load):
    osm, feedback = short_cut({"maxheight": "low"}, {"barrier": "moat"}), Feedback()
    load(osm.way(5, [20, 21], {"access": "perhaps"}), VEHICLE=LORRY, feedback=feedback)
    for words in "3 ways or nodes", "maxheight=low", "barrier=moat", "access=perhaps":
        assert words in feedback.warnings[0]


def test_a_link_that_only_opens_at_times_is_closed_without_the_setup(load):
    network = load(short_cut({"access": "no", "access:conditional": "yes @ (Su)"}))
    trip = {"START_POINT": "{},{}".format(*NODES[11]), "END_POINT": "{},{}".format(*NODES[13])}
    links = network.result["OUTPUT"]
    found = run("shortestroute", INPUT=links, DIRECTION_FIELD="direction", OUTPUT="memory:", **trip)
    assert rows(found["OUTPUT"])[0]["length_m"] > 700


def test_the_log_counts_what_is_left_out(load):
    osm, feedback = short_cut({"maxheight": "2"}), Feedback()
    osm.way(5, [20, 21], {"highway": "path"}).way(6, [21, 22], {"access": "private"})
    osm.way(7, [22, 23], {"access:conditional": "no @ snow"})
    load(osm, VEHICLE=LORRY, feedback=feedback)
    said = " ".join(feedback.infos)
    for words in (
        "of kinds",
        "that are private",
        "for which the vehicle is too",
        "or nodes have conditions",
    ):
        assert f"1 ways {words}" in said
    assert "taken to be 2.5 m high" in feedback.warnings[0]


@pytest.mark.parametrize("name", ["links.shp", "links.gpkg", None])
def test_a_skipped_turn_table_stays_in_the_setup(tmp_path, name):
    path = short_cut().restrict("no_straight_on", 1, 11, CUT).save(tmp_path / "map.osm")
    target = str(tmp_path / name) if name else "memory:"
    links = run("importosm", INPUT=str(path), OUTPUT=target)["OUTPUT"]
    trip = {"START_POINT": "{},{}".format(*NODES[10]), "END_POINT": "{},{}".format(*NODES[14])}
    for _ in range(2):
        found = run("shortestroute", INPUT=links, SETUP=True, OUTPUT="memory:", **trip)
        assert rows(found["OUTPUT"])[0]["length_m"] > 1000
        run("setupnetwork", INPUT=links, SETUP=True, CREDIT="Saved again")


@pytest.mark.parametrize(
    ("node_type", "zone", "facility"),
    [("centroid", "", ""), ("", "9", ""), ("", "", "Centroid Connector")],
)
def test_no_route_cuts_through_a_zone_centroid(tmp_path, node_type, zone, facility):
    (tmp_path / "node.csv").write_text(
        "node_id,x_coord,y_coord,node_type,zone_id\n0,900,1000,,9\n1,1000,1000,,9\n2,1100,1300,,\n"
        f"3,1200,1000,,\n4,1300,1000,,\n9,1100,1000,{node_type},{zone}\n"
    )
    (tmp_path / "link.csv").write_text(
        "link_id,from_node_id,to_node_id,directed,facility_type\n1,0,1,0,\n2,1,2,0,\n3,2,3,0,\n"
        f"4,3,4,0,\n5,1,9,0,{facility}\n6,9,3,0,{facility}\n"
    )
    links = imported("importgmns", INPUT=str(tmp_path))

    def metres(end):
        trip = {"START_POINT": "900,1000", "END_POINT": end, "OUTPUT": "memory:"}
        found = run("shortestroute", INPUT=links["OUTPUT"], SETUP=True, **trip)
        return round(rows(found["OUTPUT"])[0]["length_m"])

    assert (metres("1300,1000"), metres("1100,1000")) == (832, 200)
