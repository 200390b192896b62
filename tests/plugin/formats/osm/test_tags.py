import pytest

from altroutes.plugin.formats.importers.network import BACKWARD, BOTH, CLOSED, FORWARD
from altroutes.plugin.formats.importers.osm.access import direction, is_road
from altroutes.plugin.formats.importers.osm.barriers import blocks
from altroutes.plugin.formats.importers.osm.ferries import seconds
from altroutes.plugin.formats.importers.osm.sizes import amount
from altroutes.plugin.formats.importers.osm.speeds import limit_kmh, speed_kmh
from altroutes.plugin.formats.importers.vehicle import Vehicle

CODES = {CLOSED: "-", FORWARD: "F", BACKWARD: "T", BOTH: "B"}
WHEELED = Vehicle.CAR, Vehicle.LORRY, Vehicle.BUS, Vehicle.BICYCLE


def tags(text):
    return {"highway": "residential", **dict(pair.split("=") for pair in text.split())}


# The expected direction for a car, a lorry, a bus and a bicycle.
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "BBBB"),
        ("highway=motorway", "FFF-"),
        ("highway=motorway oneway=no", "BBB-"),
        ("highway=trunk motorroad=yes", "BBB-"),
        ("highway=footway", "----"),
        ("highway=footway bicycle=yes", "---B"),
        ("highway=cycleway", "---B"),
        ("highway=track", "---B"),
        ("highway=construction", "----"),
        ("highway=busway access=no", "--B-"),
        ("highway=pedestrian psv=yes", "--B-"),
        ("highway=service area=yes", "----"),
        ("junction=roundabout", "FFFF"),
        ("oneway=true", "FFFF"),
        ("oneway=-1", "TTTT"),
        ("oneway=reversible", "----"),
        ("oneway=alternating", "BBBB"),
        ("oneway=yes oneway:bicycle=no", "FFFB"),
        ("oneway=yes cycleway:left=opposite_lane", "FFFB"),
        ("oneway=yes oneway:psv=no", "FFBF"),
        ("oneway=yes bus:backward=yes", "FFBF"),
        ("oneway=yes vehicle:backward=yes", "FFFF"),
        ("access=private", "----"),
        ("access=destination", "BBBB"),
        ("access=no psv=yes", "--B-"),
        ("access=no motorcar=yes", "B---"),
        ("access=delivery", "-B--"),
        ("motor_vehicle=no", "---B"),
        ("motor_vehicle=agricultural;destination", "BBBB"),
        ("motor_vehicle:backward=no", "FFFB"),
        ("motorcar=no", "--BB"),
        ("motorcar=no hgv=yes", "-BBB"),
        ("hgv=no", "B-BB"),
        ("vehicle=no bicycle=yes", "---B"),
        ("access=no motorcar=unknown", "----"),
        ("highway=service service=emergency_access", "---B"),
        ("highway=service service=emergency_access bus=yes", "--BB"),
        ("smoothness=impassable", "----"),
        ("highway=track motor_vehicle=agricultural", "---B"),
        ("highway=track access=yes", "---B"),
        ("highway=pedestrian vehicle=yes", "BBBB"),
        ("highway=ferry foot=yes", "---B"),
        ("highway=ferry foot=yes motorcar=yes", "B--B"),
    ],
)
def test_who_may_drive_which_way(text, expected):
    way = tags(text)
    found = [direction(way, vehicle) if is_road(way, vehicle) else CLOSED for vehicle in WHEELED]
    assert "".join(CODES[code] for code in found) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("barrier=bollard", "xxx."),
        ("barrier=bollard psv=yes", "xx.."),
        ("barrier=gate", "...."),
        ("barrier=gate access=private", "xxxx"),
        ("barrier=toll_booth", "...."),
        ("barrier=bus_trap", "xx.."),
        ("barrier=gate locked=yes bicycle=yes", "xxx."),
        ("barrier=kerb kerb=raised", "xxx."),
        ("barrier=kerb kerb=lowered", "...."),
        ("highway=crossing bicycle=no", "...."),
    ],
)
def test_whom_a_barrier_stops(text, expected):
    assert "".join(".x"[blocks(tags(text), vehicle)] for vehicle in WHEELED) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("oneway=yes", "B"),
        ("highway=steps", "B"),
        ("highway=pedestrian area=yes", "B"),
        ("highway=footway oneway:foot=yes", "F"),
        ("vehicle=no", "B"),
        ("foot=no", "-"),
        ("access=private", "-"),
        ("highway=motorway", "-"),
        ("highway=trunk motorroad=yes", "-"),
    ],
)
def test_where_people_walk(text, expected):
    way = tags(text)
    assert CODES[is_road(way, Vehicle.FOOT) and direction(way, Vehicle.FOOT)] == expected


def test_measures_and_durations():
    measures = {"3.5": 3.5, "3,5 t": 3.5, "3 m": 3, "6'7\"": 2.0066, "12 ft": 3.6576}
    measures |= {"7500 kg": 7.5, "10 st": 9.0718}
    assert {text: amount(text) for text in measures} == pytest.approx(measures)
    assert [amount(text) for text in ("default", "none", "", "3 cubits")] == [None] * 4
    durations = {"45": 2700, "1:30": 5400, "00:04:30": 270, "PT1H5M": 3900, "soon": 0, "": 0}
    assert {text: seconds(text) for text in durations} == durations


def test_posted_limits():
    limits = {"50": 50, "30 mph": 48.28, "20mph": 32.187, "70;50": 50, "DE:zone:30": 30}
    limits |= {"RU:living_street": 20, "walk": 6, "none": 130, "GB:nsl_single": 96.561}
    limits |= dict.fromkeys(("signals", "0", "-5", "", "nan", "1e9"))
    assert {value: limit_kmh(value) for value in limits} == limits


def test_speeds_by_class_vehicle_and_direction():
    def speeds(text, open_in=BOTH):
        return [speed_kmh(tags(text), vehicle, open_in) for vehicle in WHEELED]

    assert speeds("highway=trunk maxspeed=120") == [120, 80, 90, 18]
    assert speeds("maxspeed=signals") == [30, 30, 30, 18]
    assert speeds("maxspeed=70 maxspeed:hgv=50") == [70, 50, 70, 18]
    assert speeds("maxspeed:forward=70 maxspeed:backward=50")[0] == 50
    assert speeds("maxspeed:forward=70 maxspeed:backward=50", FORWARD)[0] == 70
    assert speeds("bicycle=dismount")[3] == 6
