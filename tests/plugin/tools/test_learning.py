"""Learning from made-up traces, whose truth is known."""

from pathlib import Path

import pytest
from pytest import approx
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from altroutes.plugin.reading.layers import layer_kinds
from altroutes.plugin.reading.setup.saved_setup import saved_setup
from altroutes.plugin.writing.styles.applying import style_for
from altroutes.plugin.writing.styles.style import Style
from support.layers import cost, line_layer, point_layer, table, trip
from support.taxis import MAPPED_KMH, Town, traces, xy
from support.tools import Feedback, rows, run
from support.town import NETWORK, SAMPLE

OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_TURNS", "OUTPUT_SUSPECTS"), "memory:")
HIDDEN_BAN, SLOW_TURN = ((1, 2), (2, 2), (2, 3)), ((3, 4), (3, 3), (3, 2))
LIFTED_BAN, KEPT_BAN = ((5, 2), (4, 2), (3, 2)), ((3, 2), (2, 2), (2, 3))
TWO_WAY_NOW = ((2, 0), (2, 1)), ((2, 1), (2, 2))
SLOW_ROAD, DISLIKED = ((3, 2), (4, 2)), ((2, 4), (2, 3))


def learn(network, **parameters):
    log = Feedback()
    result = run("learncosts", log, **{"INPUT": network, **OUTPUTS, **parameters})
    return {**result, "infos": " ".join(log.infos), "warnings": " ".join(log.warnings)}


def on(learnt, start, end, strategy=1, **more):
    """A trip on the learnt network, with nothing chosen but its set-up."""
    return trip(learnt["OUTPUT"], start, end, SETUP=True, STRATEGY=strategy, **more)


@pytest.fixture(scope="module")
def town():
    """Two main roads cross at (2, 2)."""
    main = [((2, i), (2, i + 1)) for i in range(5)] + [((i, 2), (i + 1, 2)) for i in range(5)]
    return Town(
        kmh={**{way: 42 for road in main for way in (road, road[::-1])}, SLOW_ROAD: 33},
        usual_kmh=30,
        turn_s={SLOW_TURN: 40},
        bans=(HIDDEN_BAN, KEPT_BAN),
        dislike={DISLIKED: 2.5},
    )


@pytest.fixture(scope="module")
def learnt(town):
    # Some must take the slow turn, or nothing would tell it from a ban.
    ways = town.trips(400) + [((3, 5), *SLOW_TURN, (3, 1))] * 15
    network, bans = town.layer(TWO_WAY_NOW), town.turn_table([LIFTED_BAN, KEPT_BAN])
    return learn(network, TURNS=bans, **traces(town.lines(ways)))


def suspects(learnt, kind):
    found = (row for row in rows(learnt["OUTPUT_SUSPECTS"]) if row["kind"] == kind)
    return {(row["from_link"], row["to_link"]): row for row in found}


def test_speeds_are_learnt_for_each_direction(town, learnt):
    links = {row["link_id"]: row for row in rows(learnt["OUTPUT"])}
    slow = links[town.link_id(*SLOW_ROAD)]
    assert (slow["speed_f"], slow["speed_t"]) == approx((33, 42), abs=2.5)
    busy = [link for link in town.links if links[town.link_id(*link)]["traces"] > 30]
    found = [links[town.link_id(*link)]["speed_f"] for link in busy]
    assert len(busy) > 15 and found == approx([town.kmh.get(own, 30) for own in busy], rel=0.1)


def test_a_hidden_slow_turn_gets_its_cost_and_no_other_does(town, learnt):
    priced = [row for row in rows(learnt["OUTPUT_TURNS"]) if row["type"] == "cost"]
    costs = {(row["from_link"], row["to_link"]): row["cost"] for row in priced}
    assert costs.pop(town.link_ids(SLOW_TURN)) == approx(40, abs=6)
    assert len(costs) > 30 and max(costs.values()) < 4


def test_a_hidden_ban_is_suspected_with_few_false_alarms(town, learnt):
    found = suspects(learnt, "avoided_turn")
    ban = found.pop(town.link_ids(HIDDEN_BAN))
    assert ban["expected"] >= 8 and ban["seen"] == 0
    assert len(found) <= 1


def test_only_the_broken_rules_are_suspected(town, learnt):
    assert list(suspects(learnt, "broken_ban")) == [town.link_ids(LIFTED_BAN)]
    assert list(suspects(learnt, "wrong_way")) == [town.link_ids(((2, 2), (2, 1), (2, 0)))]


def test_no_suspect_is_applied(learnt):
    def metres(way):
        return cost(**on(learnt, xy(way[0]), xy(way[-1]), 0))

    assert metres(HIDDEN_BAN) == approx(400)
    assert metres(LIFTED_BAN) == approx(800)
    assert metres(TWO_WAY_NOW[0][::-1]) == approx(600)
    assert not layer_kinds.turn_tables([learnt["OUTPUT_SUSPECTS"]])
    assert style_for(learnt["OUTPUT_SUSPECTS"]) is Style.SUSPECTS


def test_the_cost_field_avoids_a_road_that_is_quick_but_disliked(town, learnt):
    def links(start, end, strategy):
        given = on(learnt, xy(start), xy(end), strategy, OUTPUT_LINKS="memory:")
        return {row["link_id"] for row in rows(run("shortestroute", **given)["OUTPUT_LINKS"])}

    disliked = town.link_id(*DISLIKED)
    assert disliked in links((2, 5), (1, 3), 1) - links((2, 5), (1, 3), 2)
    assert disliked in links((2, 1), (2, 5), 2)


@pytest.mark.parametrize("strategy", [1, 2])
def test_both_kinds_of_route_count_a_turns_cost_as_time(learnt, strategy):
    (route,) = rows(
        run(
            "shortestroute", **on(learnt, (600, 610), (600, 590), strategy, SIDE=1, UTURNS=3),
            OUTPUT="memory:",
        )["OUTPUT"]
    )  # fmt: skip
    assert route["length_m"] == approx(20, abs=0.01) and route["time_s"] == approx(42, abs=7)


def test_it_says_how_much_better_it_is_and_for_which_hours(learnt):
    assert learnt["ERROR_AFTER"] < 0.07 < 0.09 < learnt["ERROR_BEFORE"]
    assert "The times are better. On" in learnt["infos"]
    assert "The routes are more like the drivers'" in learnt["infos"]
    assert "those of Mo 08:00-09:00" in learnt["infos"]
    assert saved_setup(learnt["OUTPUT"]).setup.traced_hours == "Mo 08:00-09:00"


def test_it_finds_what_the_sample_towns_taxis_know():
    result = learn(NETWORK["INPUT"], TRACES=str(SAMPLE / "traces.shp"), TIME_FIELD="start")
    names = {row["link_id"]: row["name"] for row in rows(result["OUTPUT"])}

    def streets(row):
        return names[row["from_link"]], names[row["to_link"]]

    assert list(map(streets, rows(result["OUTPUT_SUSPECTS"]))) == [("Old Bridge", "North Quay")]
    slowest = max(rows(result["OUTPUT_TURNS"]), key=lambda row: row["cost"] or 0)
    assert streets(slowest) == ("South Quay", "West Bridge")
    assert slowest["cost"] == approx(40, abs=5) and not result["warnings"]


def test_it_says_when_it_is_no_better():
    town = Town(4)
    result = learn(town.layer(), **traces(town.lines(town.trips(100))))
    assert "The times are no better" in result["warnings"]
    assert not rows(result["OUTPUT_SUSPECTS"])


def test_one_trace_moves_little_and_cannot_be_checked():
    town = Town(4, usual_kmh=24)
    result = learn(town.layer(), **traces(town.lines(town.trips(1))))
    unseen = [row["speed_f"] for row in rows(result["OUTPUT"]) if not row["traces"]]
    assert 31 < min(unseen) <= max(unseen) < MAPPED_KMH
    assert result["ERROR_AFTER"] is None and "too few traces" in result["warnings"]
    assert not rows(result["OUTPUT_TURNS"])


def test_hours_choose_the_traces():
    rush, night = Town(4, usual_kmh=18), Town(4, usual_kmh=45)
    lines = rush.lines(rush.trips(50)) + night.lines(night.trips(50))
    given = traces(lines, [8] * 50 + [23.5] * 50)
    for hours, kmh in (("Mo-Fr 07:00-09:00", 18), ("22:00-06:00", 45)):
        result = learn(rush.layer(), **given, HOURS=hours)
        speeds = [row["speed_f"] for row in rows(result["OUTPUT"])]
        assert speeds == approx([kmh] * len(speeds), rel=0.15)
        assert "Learning from 50 of 100" in result["infos"]


def test_hours_that_depend_on_this_computers_zone_are_said_to():
    given = {"TRACES": line_layer("10 0, 50 0, 90 0", start=[1772438400]), "TIME_FIELD": "start"}
    assert "this computer's time zone" in learn(Town(2).layer(), **given, INTERVAL=5)["infos"]
    assert "time zone" not in learn(Town(2).layer(), **traces(["10 0, 50 0, 90 0"]))["infos"]


def test_a_long_stop_is_no_slow_road():
    town, way = Town(4), ((0, 1), (1, 1), (2, 1), (3, 1), (3, 2))
    parked = Town(4, turn_s={way[1:4]: 900})
    result = learn(town.layer(), **traces(parked.lines([way] * 12)))
    assert cost(**on(result, xy(way[0]), xy(way[3]))) == approx(60, abs=6)


def test_points_are_told_apart_by_their_id_and_may_lie_as_far_off_as_allowed():
    ids, times = [1] * 5 + [2] * 5, [0, 5, 10, 15, 20] * 2
    points = point_layer([(20 + 9 * seconds, 70) for seconds in times], taxi=ids, at=times)
    given = {"TRACES": points, "TRACE_ID_FIELD": "taxi", "TIME_FIELD": "at", "NAME_FIELD": "way"}
    network = line_layer("0 0, 300 0", way=["High Street"])
    (link,) = rows(learn(network, **given, ACCURACY=40)["OUTPUT"])
    assert (link["traces"], link["name"]) == (2, "High Street")
    with pytest.raises(QgsProcessingException, match="No trace of points runs along"):
        learn(network, **given)


def test_traces_without_times_leave_the_speeds():
    town = Town(4, usual_kmh=18)
    lines = line_layer(*town.lines(town.trips(12)))
    timed = learn(town.layer(), TRACES=lines, INTERVAL=5)
    assert max(row["speed_f"] for row in rows(timed["OUTPUT"])) < 27
    assert "unknown for which hours" in timed["infos"]
    result = learn(town.layer(), TRACES=lines)
    assert {row["speed_f"] for row in rows(result["OUTPUT"])} == {MAPPED_KMH}
    assert "no speed and no turn cost was learnt" in result["warnings"]
    assert not saved_setup(result["OUTPUT"]).setup.traced_hours


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"HOURS": "rush hour"}, "“Hours to learn” is “rush hour”, which cannot be read"),
        ({"HOURS": "Sa"}, "No trace of taxis was driven in the chosen hours"),
        ({"HOURS": "Mo", "TIME_FIELD": None}, "have no date and time"),
        (traces(["9000 0, 9050 0, 9100 0"]), "No trace of taxis runs along the network"),
    ],
)
def test_what_cannot_be_learnt_from_is_refused(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        learn(Town(3).layer(), **{**traces(["0 0, 50 0, 100 0"]), **changes})


def untimed(line="10 0, 90 0"):
    """A trace that teaches nothing, so that the new network must route as the old one does."""
    return {"TRACES": line_layer(line)}


def matrix(network, places, **parameters):
    points = dict.fromkeys(("START_POINTS", "END_POINTS"), point_layer(places))
    given = {"SETUP": True, "STRATEGY": 1, "OUTPUT": "memory:", **points, **parameters}
    return [row["cost"] for row in rows(run("costmatrix", INPUT=network, **given)["OUTPUT"])]


def test_rules_access_and_hours_survive():
    town = Town(4)

    def marked(value, *roads):
        return [value if link in roads else None for link in town.links]

    opened = ((1, 1), (2, 1))
    network = town.layer(
        [((0, 0), (0, 1)), opened],
        local=marked("yes", ((2, 2), (2, 3))),
        tunnel=marked("yes", ((3, 0), (3, 1))),
        hours=marked("B @ (Mo 07:00-09:00)", opened),
    )
    turns = [((2, 0), (2, 1), (1, 1)), ((0, 2), (1, 2), (2, 2)), ((1, 0), (2, 0), (3, 0))]
    turns.append(((1, 3), (1, 2), (0, 2)))
    rules = {"type": ["ban", "ban", "cost", "only"], "cost": [None, None, 17.0, None]}
    chosen = {
        "TURNS": town.turn_table(turns, **rules, when=[None, "Mo 07:00-09:00", None, None]),
        "NO_THROUGH_FIELD": "local",
        "NO_STOP_FIELD": "tunnel",
        "TIMED_DIRECTION_FIELD": "hours",
        "TURN_DELAYS": 2,
        "DELAY_FAR": 9,
        "UTURNS": 1,
    }
    new = learn(network, **chosen, **untimed())["OUTPUT"]
    places = [(x + 70 * (x < 600), y + 60 * (x == 600)) for x, y in map(xy, town.junctions)]
    found = []
    for departure in (None, "2026-03-02T08:00"):
        found.append(matrix(network, places, **chosen, DEPARTURE=departure))
        assert matrix(new, places, DEPARTURE=departure) == approx(found[-1], abs=1e-3)
        assert matrix(new, places, DEPARTURE=departure, STRATEGY=2) == approx(found[-1], abs=1e-2)
    assert found[0] != found[1]


def test_classes_and_tags_survive():
    network = line_layer(
        *("0 0, 100 0", "100 0, 200 0", "0 0, 0 100, 200 100, 200 0", "0 0, 100 -10, 200 0"),
        highway=["residential", "residential", "primary", "footway"],
        oneway=["yes", None, None, None],
        other_tags=['"motor_vehicle:conditional"=>"no @ (Mo 07:00-09:00)"', None, None, None],
    )
    new, places, found = learn(network, **untimed())["OUTPUT"], [(0, 0), (200, 0)], []
    for departure in (None, "2026-03-02T08:00", "2026-03-02T12:00"):
        found.append(matrix(network, places, DEPARTURE=departure, STRATEGY=0))
        assert matrix(new, places, DEPARTURE=departure, STRATEGY=0) == approx(found[-1])
    assert found[0] != found[1]
    assert matrix(new, places) == approx(matrix(network, places), abs=1e-3)


def test_long_lines_are_cut_and_keep_their_fields_and_rules():
    network = line_layer(
        *("0 0, 100 0, 200 0", "100 -100, 100 0, 100 100", "200 0, 200 100, 100 100"),
        link_id=["a", "b", "c"],
        owner=["city", None, "state"],
        speed=[20, 25, 30],
        traces=[7, 8, 9],
        fid=[50, 60, 70],
    )
    chosen = {"TURNS": table(from_link=["a"], to_link=["b"]), "SPEED_UNIT": 1}
    result = learn(network, **chosen, **untimed())
    kept = [
        (row["link_id"], row["link_id_0"], row["owner"], row["speed_0"], row["traces_0"])
        for row in rows(result["OUTPUT"])
    ]
    assert kept == [
        (1, "a", "city", 20, 7), (2, "a", "city", 20, 7), (3, "b", None, 25, 8),
        (4, "b", None, 25, 8), (5, "c", "state", 30, 9),
    ]  # fmt: skip
    assert [row["fid_0"] for row in rows(result["OUTPUT"])] == [50, 50, 60, 60, 70]
    places = [(50, 0), (100, 50), (100, -50)]
    assert matrix(result["OUTPUT"], places) == approx(matrix(network, places, **chosen), abs=1e-3)
    assert "numbered anew" in result["infos"] and "“speed” as “speed_0”" in result["infos"]


def test_an_edited_speed_counts_on_the_learnt_network():
    links = learn(Town(2).layer(), **untimed())["OUTPUT"]
    first = next(links.getFeatures())
    links.dataProvider().changeAttributeValues({first.id(): {links.fields().indexOf("speed"): 72}})
    assert cost(**on({"OUTPUT": links}, (0, 0), (200, 0))) == approx(10)


def test_a_road_that_is_stored_twice_is_no_way_round_what_was_learnt():
    network = line_layer("0 0, 400 0", "400 0, 800 0", "400 0, 800 0", "800 0, 1200 0")
    slow = ", ".join(f"{x} 0" for x in range(0, 1201, 25))
    result = learn(network, DEFAULT_SPEED=36, **traces([slow] * 30))
    assert cost(**on(result, (400, 0), (800, 0))) == approx(80, rel=0.1)


def test_one_file_holds_the_network_and_opens_with_its_set_up(tmp_path):
    town, project, context = Town(3), QgsProject(), QgsProcessingContext()
    project.setPresetHomePath(str(tmp_path))
    context.setProject(project)
    loaded = {n: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for n in OUTPUTS}
    bans = town.turn_table([((0, 0), (1, 0), (2, 0))])
    result = run(
        "learncosts", None, context, INPUT=town.layer(), TURNS=bans, ONE_FILE=True,
        **untimed(), **loaded,
    )  # fmt: skip
    (file,) = tmp_path.glob("*.gpkg")
    assert file.name == "roads_learnt.gpkg"
    links = QgsVectorLayer(f"{file}|layername=links")
    assert cost(**on({"OUTPUT": links}, (0, 0), (400, 0), 0)) == approx(800)
    # And it can be learnt from again.
    again = learn(links, **untimed(), OUTPUT=str(tmp_path / "again.shp"))
    assert Path(again["OUTPUT"]).exists() and result["ERROR_AFTER"] is None
    assert cost(**on(again, (0, 0), (400, 0), 0)) == approx(800)
