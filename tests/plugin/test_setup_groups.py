"""A unit, a list of codes or an id field never outlives the field that it belongs to."""

import pytest
from pytest import approx

from support.layers import cost, line_layer, table, trip
from support.options import crossing
from support.setups import BLOCK, back, left_turn, log_of
from support.tools import rows, run

DIRECTION, SPEED, COST, JOINING, TURN_TABLE, UTURNS, ACCESS = range(7)


def test_another_speed_field_leaves_the_saved_unit():
    network = line_layer("0 0, 2000 0", speed_mph=[30], speed_kph=[48.28], other=[48.28])
    run("setupnetwork", INPUT=network, SPEED_FIELD="speed_mph", SPEED_UNIT=1)
    drive = trip(network, (0, 0), (2000, 0), SETUP=True, STRATEGY=1)
    times = [cost(**drive, SPEED_FIELD=name) for name in ("", "SPEED_MPH", "speed_kph", "other")]
    assert times == approx([149.13] * 4, abs=0.01)


def test_another_direction_field_leaves_the_saved_codes():
    network = line_layer(*BLOCK, own=[1, 3], usual=[1, 0])
    codes = {"VALUE_FORWARD": "2", "VALUE_BACKWARD": "1", "VALUE_BOTH": "3"}
    run("setupnetwork", INPUT=network, DIRECTION_FIELD="own", **codes)
    assert back(network) == back(network, DIRECTION_FIELD="own") == approx(100)
    assert back(network, DIRECTION_FIELD="usual") == approx(300)


def test_a_saved_ban_holds_under_other_link_ids():
    network = crossing()["INPUT"]
    turns = table(from_link=[1], to_link=[2])
    run("setupnetwork", INPUT=network, TURNS=turns)
    assert left_turn(network) == left_turn(network, LINK_ID_FIELD="other") == approx(460)
    drive = trip(network, (0, 0), (100, 0), SETUP=True, LINK_ID_FIELD="other")
    driven = rows(run("shortestroute", **drive, OUTPUT_LINKS="memory:")["OUTPUT_LINKS"])
    assert [row["link_id"] for row in driven] == [6]


def test_another_turn_table_is_not_read_by_the_ids_of_the_saved_one():
    network, first = crossing()["INPUT"], table(from_link=[1], to_link=[3])
    run(
        "setupnetwork",
        INPUT=network,
        TURNS=table(from_link=[6], to_link=[5]),
        LINK_ID_FIELD="other",
    )
    assert left_turn(network, TURNS=table(from_link=[1], to_link=[2])) == approx(460)
    assert left_turn(network, TURNS=first) == approx(200)


@pytest.mark.parametrize(
    ("excepted", "seconds"), [([], 60), ([DIRECTION], 20), ([SPEED], 21.6), ([0, 1], 7.2)]
)
@pytest.mark.parametrize("is_saved", [False, True])
def test_an_excepted_group_is_neither_taken_nor_recognised(is_saved, excepted, seconds):
    network = line_layer(*BLOCK, oneway=["F", "B"], speed=[18, 18])
    if is_saved:
        run("setupnetwork", INPUT=network, SETUP=True)
    assert back(network, STRATEGY=1, SETUP_EXCEPT=excepted) == approx(seconds)
    assert log_of(network, STRATEGY=1, SETUP_EXCEPT=excepted).warnings == []


def test_each_of_the_other_groups_can_be_excepted():
    network, turns = crossing()["INPUT"], table(from_link=[1], to_link=[2])
    run("setupnetwork", INPUT=network, TURNS=turns, UTURNS=0)
    found = [left_turn(network, SETUP_EXCEPT=groups) for groups in ([], [UTURNS], [TURN_TABLE])]
    assert found == approx([220, 460, 200])

    network = line_layer(*BLOCK, sort=["steps", "primary"], price=[5, 1], back=[5, 1])
    run("setupnetwork", INPUT=network, CLASS_FIELD="sort", COST_FIELD="price")
    assert [back(network), back(network, SETUP_EXCEPT=[ACCESS])] == approx([300, 100])
    assert back(network, STRATEGY=2, SETUP_EXCEPT=[COST], COST_FIELD="back") == approx(1)

    network = line_layer("0 0, 50 0", "51 0, 100 0", BLOCK[1])
    run("setupnetwork", INPUT=network, TOLERANCE=2)
    assert [back(network), back(network, SETUP_EXCEPT=[JOINING])] == approx([99, 300])


def test_a_group_that_was_saved_as_excepted_stays_empty():
    network = line_layer(*BLOCK, oneway=["F", "B"])
    run("setupnetwork", INPUT=network, SETUP=True, SETUP_EXCEPT=[DIRECTION])
    assert back(network) == approx(100) and log_of(network).warnings == []
    assert back(network, DIRECTION_FIELD="oneway") == approx(300)
