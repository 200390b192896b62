"""Tags to directions at a moment, through the text that an import stores."""

import random
from datetime import datetime

import numpy as np
import pytest

from altroutes.plugin.formats.importers.osm.opening import in_months, judged_hours
from altroutes.plugin.formats.importers.osm.passage import along_way, through_node
from altroutes.plugin.formats.importers.osm.profile import Profile, Size
from altroutes.plugin.formats.importers.osm.sizes import amount
from altroutes.plugin.formats.importers.osm.speeds import limit_kmh, speed_kmh
from altroutes.plugin.formats.importers.vehicle import Vehicle
from altroutes.plugin.formats.values.column import Column
from altroutes.plugin.formats.values.timed_directions import directions_at

CAR, BUS, BICYCLE, FOOT = (Profile(Vehicle(number)) for number in (0, 2, 3, 4))
LORRY, SMALLEST = Profile(Vehicle.LORRY, Size(height=4, weight=18)), Profile(Vehicle.LORRY)
HEAVY_BUS = Profile(Vehicle.BUS, Size(weight=18))


def tags(text):
    return dict(pair.split("=", 1) for pair in text.split(" | "))


def way(text):
    return {"highway": "residential", **tags(text)}


def code(passage, moment=None):
    """N, F, T or B, in lower case without through traffic. 2 March 2026 is a Monday."""
    timetable = passage.timetable
    text = np.array([in_months(timetable.text())], object)
    usual = np.array([[timetable.usual.open & 1, timetable.usual.open & 2]], bool)
    moment = moment and datetime.fromisoformat(moment if len(moment) > 11 else f"2026-{moment}")
    timed = directions_at(Column("", text, text == ""), usual, moment)
    assert not timed.unreadable.any()
    letter = "NFTB"[timed.allowed[0] @ (1, 2)]
    is_local = timed.local[0] > 0 if timed.local[0] else timetable.is_local
    return letter.lower() if is_local and letter != "N" else letter


NIGHTS_AND_WINTER = "hgv:conditional=no @ (22:00-06:00) | maxweight:conditional=12 @ (Nov-Mar)"
EACH_WAY = "motor_vehicle:forward:conditional=no @ (07:00-09:00) | "


@pytest.mark.parametrize(
    ("text", "profile", "expected"),
    [
        (NIGHTS_AND_WINTER, SMALLEST, "12-10 23:00 N, 12-10 12:00 B, 07-10 23:00 N"),
        (NIGHTS_AND_WINTER, LORRY, "12-10 12:00 N, 07-10 12:00 B"),
        (
            EACH_WAY + "motor_vehicle:backward:conditional=no @ (07:30-10:00)",
            CAR,
            "03-02 07:15 T, 03-02 08:00 N, 03-02 09:30 F, 03-02 12:00 B",
        ),
        (EACH_WAY + "oneway:conditional=yes @ Mo", CAR, "03-02 08:00 N, 03-03 08:00 T"),
        ("hgv=yes | motor_vehicle:conditional=no @ Mo", LORRY, "03-02 08:00 B"),
        ("motorcar:conditional=no @ Mo", LORRY, "03-02 08:00 N, 03-03 08:00 B"),
        ("maxweight:forward:conditional=7.5 @ Mo", LORRY, "03-02 08:00 T"),
        ("access:conditional=no @ (Sa,Su,PH)", CAR, "03-01 12:00 N, 03-02 12:00 B"),
        (
            "access:conditional=no @ (Mo-Fr 07:30-09:00; PH off)",
            CAR,
            "03-02 08:00 N, 03-01 08:00 B",
        ),
        (
            "access:conditional=no @ (2026 Nov 01-2027 Mar 31)",
            CAR,
            "03-02 08:00 B, 11-01 00:00 N, 2027-03-31 23:00 N, 2027-12-01 08:00 B",
        ),
        ("access:conditional=no @ (Nov-Mar AND Sa;Su)", CAR, "03-01 08:00 N, 07-05 08:00 B"),
        ("access:conditional=no @ (Su; wet)", CAR, "03-01 08:00 N, 03-02 08:00 B"),
        ("access:conditional=no @ winter", CAR, "01-15 08:00 N, 07-15 08:00 B"),
        ("route=ferry | opening_hours=07:00-18:00", CAR, "03-02 23:30 N, 03-02 12:00 B"),
        ("highway=path | opening_hours=07:00-18:00", FOOT, "03-02 23:30 N, 03-02 12:00 B"),
        ("opening_hours=(Su", CAR, "03-01 12:00 B, 03-02 12:00 N"),
        ("opening_hours=Su off", CAR, "03-01 12:00 N, 03-02 12:00 B"),
        (
            "opening_hours=07:00-18:00 | access:conditional=no @ Su | oneway=yes",
            CAR,
            "03-01 12:00 N, 03-02 12:00 F, 03-02 19:00 N",
        ),
        ("ice_road=yes | seasonal=winter", CAR, "07-15 12:00 N, 01-15 12:00 B"),
        ("seasonal=spring;summer", CAR, "07-15 12:00 B, 10-15 12:00 N"),
        ("access:conditional=destination @ Mo", CAR, "03-02 08:00 b, 03-03 08:00 B"),
        ("access=destination | access:conditional=yes @ Mo", CAR, "03-02 08:00 B, 03-03 08:00 b"),
    ],
)
def test_every_key_must_allow_it_at_each_hour(text, profile, expected):
    passage = along_way(way(text), profile)
    for case in expected.split(", "):
        assert code(passage, case[:-2]) == case[-1], case


def test_any_mix_of_timed_keys_gives_what_the_plain_tags_of_that_moment_give():
    hours = {"Mo": lambda at: at.weekday() == 0, "08:00-12:00": lambda at: 8 <= at.hour < 12}
    hours |= {"Mar": lambda at: at.month == 3, "Mo-We": lambda at: at.weekday() < 3}
    values = dict.fromkeys(("access", "hgv", "vehicle:forward", "hgv:backward"), ("yes", "no"))
    values |= {"oneway": ("yes", "-1", "no"), "maxweight": ("7.5", "none")}
    values |= {"motor_vehicle": ("destination", "no")}
    moments = [datetime(2026, m, d, h) for m in (3, 6) for d in (1, 2, 3, 5) for h in (9, 15)]
    rng, outcomes = random.Random(1), set()
    for _ in range(150):
        plain = {key: rng.choice(values[key]) for key in rng.sample(list(values), 1)}
        plain["highway"] = "primary"
        timed = [
            (key, rng.choice(values[key]), rng.choice(list(hours)))
            for key in rng.sample(list(values), 3)
        ]
        conditional = {f"{key}:conditional": f"{value} @ ({when})" for key, value, when in timed}
        passage = along_way(plain | conditional, LORRY)
        for at in moments:
            then = plain | {key: value for key, value, when in timed if hours[when](at)}
            outcomes.add(found := code(passage, at.isoformat()))
            assert found == code(along_way(then, LORRY)), (plain, conditional, at)
    assert outcomes == set("NFTBftb")


def test_many_hours_hold_and_those_too_many_to_judge_close_the_way():
    closures = "; ".join(f"no @ Jan {day:02}" for day in range(1, 11))
    passage = along_way(way(f"access:conditional={closures}"), CAR)
    assert [code(passage, at) for at in ("01-05 12:00", "01-15 12:00")] == ["N", "B"]
    passage = along_way(way(f"access:conditional={closures} | oneway:conditional=yes @ Mo"), CAR)
    assert code(passage, "01-15 12:00") == "N"
    assert passage.in_part


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("PH,Su 10:00-12:00", "Su 10:00-12:00"),
        ("Mo-Fr 06:00-20:00; Su,PH off", "Mo-Fr 06:00-20:00; Su off"),
        ("Mo 08:00-10:00, SH 09:00-12:00, Sa 10:00-11:00", "Mo 08:00-10:00, Sa 10:00-11:00"),
        ("SH Mo-Fr 07:00-09:00", ""),
        ("sunset-sunrise", ""),
    ],
)
def test_what_is_left_of_hours_that_cannot_all_be_judged(text, left):
    assert judged_hours(text) == (left, False)


@pytest.mark.parametrize(
    ("text", "profile", "expected"),
    [
        ("maxweight=5 tons", LORRY, "N"),
        *((f"maxheight={own}", LORRY, "N") for own in ("7 feet", "2.2 m.", "7'-6\"")),
        ("maxheight=below_default", LORRY, "N"),
        ("maxheight=default", LORRY, "B"),
        ("maxweight=80,000 lbs", LORRY, "B"),
        ("maxweight=7.5 | maxweight:psv=none", HEAVY_BUS, "B"),
        ("maxweight=7.5 | maxweight:psv=none", LORRY, "N"),
        ("maxweight=7.5 | maxweight:hgv=some", LORRY, "N"),
        ("maxweight=5 | maxweight:conditional=none @ (destination; delivery)", LORRY, "b"),
        ("maxweight=5 | maxweight:conditional=none @ (agricultural, forestry)", LORRY, "N"),
        ("maxweight=5 | hgv:conditional=destination @ (maxweight>5)", LORRY, "b"),
        ("maxweight=12 | hgv:conditional=destination @ (maxweight>5)", LORRY, "N"),
        ("motorcar=destination", LORRY, "b"),
        ("motorcar=destination | hgv=yes", LORRY, "B"),
        ("motorcar=destination | access=no", LORRY, "N"),
        *(
            (f"access={word}", CAR, "N")
            for word in ("taxi", "minibus", "foot", "emergency_vehicle", "official", "hov", "xyz")
        ),
        ("access=foot", FOOT, "B"),
        ("access=no | bicycle=official", BICYCLE, "B"),
        ("hov=designated", CAR, "N"),
        ("hov=designated", BUS, "B"),
        ("hov=designated | hov:lanes=designated|yes", CAR, "B"),
        ("highway=steps | conveying=backward", FOOT, "T"),
        ("highway=path | sac_scale=difficult_alpine_hiking", FOOT, "N"),
        ("highway=path | sac_scale=difficult_alpine_hiking", BICYCLE, "N"),
        ("highway=path | sac_scale=mountain_hiking", FOOT, "B"),
        ("opening_hours=07:00-18:00", CAR, "B"),
        ("opening_hours=closed", CAR, "N"),
    ],
)
def test_words_and_limits(text, profile, expected):
    assert code(along_way(way(text), profile)) == expected


@pytest.mark.parametrize(
    "kind", "guard_rail hedge ditch retaining_wall wicket_gate horse_stile yes boulder".split()
)
def test_only_known_barriers_let_a_car_pass(kind):
    passage = through_node({"barrier": kind}, CAR)
    assert code(passage) == "N"
    assert bool(passage.unread) == (kind in ("yes", "boulder"))


def test_amounts():
    amounts = {"80,000 lbs": 36.287, "7,500 kg": 7.5, "7.500 kg": 7.5, "7,500": 7.5}
    amounts |= {"5 tons": 4.5359, "7 feet": 2.1336, "2.2 m.": 2.2, "7'-6\"": 2.286}
    assert {text: amount(text) for text in amounts} == pytest.approx(amounts, rel=1e-4)


def test_country_codes_and_their_regions():
    limits = {"PL:living_street": 20, "BE-VLG:motorway": 120, "JP:rural": 60, "AU:rural": 100}
    limits |= {"IE:rural": 80, "BE-VLG:rural": 70, "BE-WAL:rural": 90, "BE-VLG:zone30": 30}
    assert {value: limit_kmh(value) for value in limits} == limits


def test_a_paved_path_for_cyclists_is_as_fast_as_a_cycleway():
    path = "highway=path | bicycle=designated | surface="
    kinds = "highway=cycleway", path + "asphalt", path + "dirt"
    assert [speed_kmh(tags(text), Vehicle.BICYCLE, 3) for text in kinds] == [18, 18, 12]
