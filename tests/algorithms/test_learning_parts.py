"""The parts of learning that a whole run would not show."""

import random

import numpy as np
import pytest

from altroutes.algorithms.traces.learning.drives import Drive, Sample
from altroutes.algorithms.traces.learning.moves import judge_moves
from altroutes.algorithms.traces.learning.preference import trips_of
from altroutes.plugin.formats.values.timed_directions import limited_to
from altroutes.plugin.writing.text.lessons import hours_driven
from support.worlds import Link, World


def drive(outing, arcs):
    place = np.linspace(0.5, len(arcs) - 0.5, len(arcs))
    return Drive(outing, np.array(arcs), place, 10 * place)


def street(links, rules=()):
    shapes = ([(100 * i, 0), (100 * i + 100, 0)] for i in range(links))
    return World([Link(i, i + 1, 1, 1, shape) for i, shape in enumerate(shapes)], list(rules), 0)


def test_the_sample_stays_within_its_size_and_draws_from_all():
    sample = Sample(10_000)
    for number in range(5000):
        sample.add(drive(number, range(10)))
    kept = [own.outing for own in sample.drives()]
    assert len(kept) == 200
    assert np.histogram(kept, 4, (0, 5000))[0].min() > 30


def test_a_round_trip_is_two_trips():
    there_and_back = drive(1, [0, 2, 4, 6, 8, 9, 7, 5, 3, 1])
    trips = trips_of(there_and_back, street(5).turns.network)
    assert [own.arcs.tolist() for own in trips] == [[0, 2, 4, 6, 8], [8, 9, 7, 5, 3, 1]]


def test_many_moves_are_judged_as_one_by_one():
    rules = [("ban", (0, 2, 4, 6), 0), ("cost", (2, 4, 5), 7), ("only", (7, 5, 3), 0)]
    world, rng = street(5, rules), random.Random(1)
    arcs, expected = [], []
    for _ in range(60):
        arcs.append(state := rng.randrange(10))
        expected.append((True, 0))
        for _ in range(11):
            arcs.append(rng.choice(world.leaving[world.ends(arcs[-1])[1]]))
            step = world.turns.step(state, arcs[-1])
            state, cost = step or (arcs[-1], 0)
            expected.append((step is not None, cost))
    moves = judge_moves(world.turns, np.array(arcs), np.arange(len(arcs)) // 12)
    assert list(zip(moves.legal, moves.cost)) == expected
    assert set(expected) == {(True, 0), (True, 7), (False, 0)}


def test_the_hours_that_were_driven_are_written_as_when_reads_them():
    week_s = np.zeros((7, 24))
    week_s[:5, [7, 8, 17]], week_s[6, 3] = 100, 5
    assert hours_driven(week_s) == "Mo-Fr 07:00-09:00,17:00-18:00"


@pytest.mark.parametrize(
    ("text", "limited"),
    [("B @ (Mo); T @ (Tu)", "F @ (Mo); N @ (Tu)"), ("BL @ (Mo); TA @ (Sa)", "FL @ (Mo); N @ (Sa)")],
)
def test_hours_open_no_one_way_in_its_other_direction(text, limited):
    assert limited_to(text, True, False) == limited
