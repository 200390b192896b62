"""Hours, sides of the street and local streets, as a user gives them."""

from datetime import datetime

import pytest
from pytest import approx
from qgis.core import NULL, QgsProcessingException, QgsProperty
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from support.layers import cost, line_layer, point_layer, table, trip
from support.options import crossing, short_cut
from support.tools import Feedback, rows, run

RUSH, NOON = "2026-03-02T08:00:00", "2026-03-02T12:00:00"
BLOCK = "0 0, 100 0", "100 0, 100 100, 0 100, 0 0"


def at(departure, turns, feedback=None):
    """200 m, or 460 m if the left turn is banned."""
    case = crossing()
    stops = trip(case["INPUT"], case["start"], case["end"])
    return cost(**stops, TURNS=turns, DEPARTURE=departure, feedback=feedback)


def rush_hour_ban(when="Mo-Fr 07:00-09:00"):
    return table(from_link=[1], to_link=[2], when=[when])


@pytest.mark.parametrize(
    "departure, length",
    [
        (RUSH, 460),
        ("2026-03-02 08:00", 460),
        (QDateTime(QDate(2026, 3, 2), QTime(8, 0)), 460),
        (datetime(2026, 3, 2, 8), 460),
        (QgsProperty.fromExpression("make_datetime(2026, 3, 2, 8, 0, 0)"), 460),
        (QgsProperty.fromExpression("NULL"), 200),
        (QDateTime(), 200),
        (NULL, 200),
        (NOON, 200),
        (None, 200),
        ("", 200),
    ],
)
def test_a_timed_ban_holds_at_its_hours(departure, length):
    feedback = Feedback()
    assert at(departure, rush_hour_ban(), feedback) == approx(length)
    assert any("Turn rules for certain hours" in text for text in feedback.infos)
    assert feedback.warnings == []


@pytest.mark.parametrize("departure", ["08:00", "02/03/2026 08:00", "2026-02-30T08:00", 8])
def test_a_departure_that_is_no_date_and_time_is_refused_with_an_example(departure):
    with pytest.raises(QgsProcessingException, match="Write it as 2026-03-02T08:30"):
        at(departure, rush_hour_ban())


def test_a_departure_with_no_hours_to_judge_is_warned_of():
    feedback = Feedback()
    assert at(RUSH, table(from_link=[1], to_link=[2]), feedback) == approx(460)
    assert any("departure time changes nothing" in text for text in feedback.warnings)


def test_hours_that_cannot_be_read_are_reported_and_not_applied():
    feedback = Feedback()
    turns = table(from_link=[1, 3, 4], to_link=[2, 1, 3], when=["school days", None, None])
    assert at(RUSH, turns, feedback) == approx(200)
    assert any("“school days” cannot be read" in text for text in feedback.warnings)


def test_the_check_shows_timed_rules_and_its_table_keeps_their_hours():
    checked = run(
        "checknetwork", INPUT=crossing()["INPUT"], TURNS=rush_hour_ban(), OUTPUT_TURNS="memory:"
    )
    turns = checked["OUTPUT_TURNS"]
    assert [row["when"] for row in rows(turns)] == ["Mo-Fr 07:00-09:00"]
    assert [at(RUSH, turns), at(NOON, turns)] == approx([460, 200])


@pytest.mark.parametrize(
    "usual, hours, at_rush, at_noon",
    [
        ("B", "Mo-Fr 07:00-09:00", 300, 100),
        ("B", "T @ (07:00-09:00); F @ (11:00-13:00)", 300, 100),
        ("T", "both @ Mo 07:00-09:00; Tu 07:00-09:00", 100, 300),
        ("B", "N @ (Mo); B @ (Mo 07:00-09:00)", 100, 300),
        ("B", "N @ (wet)", 100, 100),
    ],
)
def test_a_link_follows_the_same_clock(usual, hours, at_rush, at_noon):
    network = line_layer(*BLOCK, way=[usual, "B"], hours=[hours, None])
    chosen = trip(network, (0, 0), (100, 0), DIRECTION_FIELD="way", TIMED_DIRECTION_FIELD="hours")
    feedback = Feedback()
    found = [cost(**chosen, DEPARTURE=time, feedback=feedback) for time in (RUSH, NOON, None)]
    assert found == approx([at_rush, at_noon, 100 if usual == "B" else 300])
    assert bool(feedback.warnings) == ("wet" in hours)


@pytest.mark.parametrize("crs, unit", [(None, 1), ("EPSG:4326", 1 / 111_000)])
def test_the_side_counts_only_beside_a_two_way_street(crs, unit):
    def length(start, side, way="B"):
        lines = [", ".join(f"{x * unit} {y * unit}" for x, y in line) for line in shapes]
        network = line_layer(*lines, way=[way, "B"], **({"crs": crs} if crs else {}))
        stops = [(x * unit, y * unit) for x, y in (start, (100, 0))]
        return cost(**trip(network, *stops, SIDE=side, DIRECTION_FIELD="way"))

    shapes = [(0, 0), (40, 0), (100, 0)], [(100, 0), (100, 100), (0, 100), (0, 0)]
    found = [length((40, -5), 1), length((40, 5), 1), length((40, 5), 2), length((40, 0), 1)]
    assert [*found, length((40, 5), 1, "F")] == approx([60, 340, 60, 60, 60], rel=0.01)


def test_the_other_side_of_the_street_is_a_way_round():
    turning_circle = line_layer("0 0, 100 0")
    assert cost(**trip(turning_circle, (40, -5), (40, 5), SIDE=1)) == approx(120)
    assert cost(**trip(turning_circle, (40, -5), (40, -9), SIDE=1)) == 0


def test_a_local_street_serves_a_stop_on_it():
    case = short_cut()
    chosen = trip(case["INPUT"], case["start"], case["end"], NO_THROUGH_FIELD="local")
    assert cost(**{**chosen, "END_POINT": "90,0"}) == approx(100)
    result = run("shortestroute", **chosen, VIA_POINTS=point_layer([(50, 0)]), OUTPUT="memory:")
    (route,) = rows(result["OUTPUT"])
    assert (route["cost"], route["turn_cost"], route["time_s"]) == approx((120, 0, 8.64))


def test_a_way_only_through_local_streets_is_named():
    network = line_layer("0 0, 10 0", "10 0, 20 0", "20 0, 30 0", local=["no", "yes", "no"])
    with pytest.raises(QgsProcessingException, match="NO_THROUGH_FIELD"):
        cost(**trip(network, (0, 0), (30, 0), NO_THROUGH_FIELD="local"))


@pytest.mark.parametrize(
    "values, message",
    [(["tunnel", "no"], "“tunnel”, which is neither"), ([1, 1], "Every open link")],
)
def test_a_field_that_cannot_mean_no_stopping_is_refused(values, message):
    with pytest.raises(QgsProcessingException, match=message):
        cost(**trip(line_layer(*BLOCK, kind_=values), (0, 0), (100, 0), NO_STOP_FIELD="kind_"))
