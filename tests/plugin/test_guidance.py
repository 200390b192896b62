"""Directions and `via` on junctions small enough to check by eye, and on the sample town."""

import math

import numpy as np
import pytest
from pytest import approx

from altroutes.algorithms.queries.route import Driven
from altroutes.plugin.analysis.rank import RankSettings, rank_routes
from altroutes.plugin.analysis.route import RouteSettings, find_route
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.stops.points import Point, stops_of
from altroutes.plugin.reading.stops.snapping import Snapping, snap_trip
from altroutes.plugin.writing.text.describer import Describer
from support import town
from support.layers import METRES, line_layer

SETUP = Setup(direction_field="direction", name_field="name")


class Roads:
    """From texts of a line, its name, class and number, parted by |. A leading > is one-way,
    and a leading ! closed."""

    def __init__(self, *roads, crs=METRES, **columns):
        lines, names, kinds, refs = zip(*([*road.split("|"), "", "", ""][:4] for road in roads))
        self.layer = line_layer(
            *(line.lstrip(">!") for line in lines), crs=crs, name="roads", **columns,
            direction=[{">": "F", "!": "N"}.get(line[0], "B") for line in lines],
            street=names, highway=kinds, ref=refs,
        )  # fmt: skip
        setup = Setup(direction_field="direction", name_field="street")
        self.routing = load_routing(NetworkInput(Source.of(self.layer), setup), Log())
        self.describer = Describer(self.routing, Source.of(self.layer))

    def directions(self, *points):
        stops = snapped(self.routing, points)
        (found,) = find_route(self.routing, stops, RouteSettings(), Log()).routes
        return self.describer.directions(found.route(), stops)

    def said(self, *points):
        """Between departure and arrival."""
        return [step.text for step in self.directions(*points)[1:-1]]

    def ranking(self, *points):
        stops = snapped(self.routing, points)
        return [r.route() for r in rank_routes(self.routing, stops, RankSettings(), Log()).routes]


def snapped(routing, points):
    return stops_of(snap_trip(routing, [Point("A", xy) for xy in points], Snapping(), Log()))


def ray(degrees, metres=300):
    return metres * math.cos(math.radians(degrees)), metres * math.sin(math.radians(degrees))


def text(*points):
    return ", ".join(f"{x:.6f} {y:.6f}" for x, y in points)


@pytest.mark.parametrize(
    ("degrees", "maneuver"),
    [(35, "slight_left"), (90, "left"), (150, "sharp_left"), (-90, "right"), (-160, "sharp_right")],
)
def test_a_turn_off_a_road(degrees, maneuver):
    roads = Roads("-300 0, 0 0, 300 0|High", text((0, 0), ray(degrees)) + "|Mill")
    assert [step.maneuver for step in roads.directions((-200, 0), ray(degrees))][1:-1] == [maneuver]
    assert roads.said((-200, 0), (200, 0)) == []


def test_a_bend_is_no_turn():
    assert Roads("-300 0, 0 0|High", "0 0, 0 300|High").said((-300, 0), (0, 300)) == []
    renamed = Roads("-300 0, 0 0|High", "0 0, 0 300|Mill")
    assert renamed.said((-300, 0), (0, 300)) == ["Continue onto Mill"]
    past_a_lane = Roads("-300 0, 0 0, 150 260|High|primary", "0 0, 300 0|Lane|residential")
    assert past_a_lane.said((-300, 0), (150, 260)) == []
    past_a_drive = Roads("-300 0, 0 0, 0 300|High|residential", "0 0, 50 0||service")
    assert past_a_drive.said((-300, 0), (0, 300)) == []


def test_a_road_that_turns_off_at_a_junction_is_followed():
    roads = Roads("-300 0, 0 0, 0 300|High", "0 0, 300 0|Mill")
    assert roads.said((-300, 0), (0, 300)) == ["Turn left to stay on High"]
    assert roads.said((-300, 0), (300, 0)) == ["Continue onto Mill"]


@pytest.mark.parametrize("ahead", ["High", "Kiln", "High|service", "|service"])
def test_a_road_that_is_closed_ahead_still_makes_a_turn(ahead):
    roads = Roads("-300 0, 0 0|High", f"!0 0, 300 0|{ahead}", "0 0, 0 -300|Mill")
    assert roads.said((-300, 0), (0, -300)) == ["Turn right onto Mill"]


def test_a_fork():
    roads = Roads("-300 0, 0 0|High", "0 0, 300 60|Mill", "0 0, 300 -60|Kiln")
    assert roads.said((-300, 0), (300, 60)) == ["Keep left onto Mill"]
    assert roads.said((-300, 0), (300, -60)) == ["Keep right onto Kiln"]


def test_short_pieces_are_folded_in():
    roads = Roads(
        *("-300 0, 0 0, 300 0|High", "0 0, 0 30", "0 30, 0 300|Mill"),
        *("0 300, 0 340|Mill Bridge", "0 340, 0 600|Mill", "0 600, 0 900", "0 900, 0 1200|Mill"),
    )
    assert roads.said((-300, 0), (0, 1200)) == ["Turn left onto Mill"]


def test_a_staggered_crossing_is_one_step_unless_it_is_wide():
    def crossing(gap):
        across = f"0 -300, 0 0, 0 {gap}, 0 300|Cross"
        roads = Roads("-300 0, 0 0|High", across, f"0 {gap}, 300 {gap}|Mill")
        return roads.said((-300, 0), (300, gap))

    assert crossing(8) == ["Go straight onto Mill"]
    assert crossing(60) == ["Turn left onto Cross", "Turn right onto Mill"]


def test_turning_round_through_a_gap_between_carriageways():
    roads = Roads(
        ">-300 0, 0 0, 300 0|High", ">300 20, 0 20, -300 20|High", "0 -90, 0 0, 0 20, 0 90"
    )
    assert roads.said((-300, 0), (-300, 20)) == ["Make a U-turn and go back along High"]


@pytest.mark.parametrize(
    ("tip", "stem"),
    [
        ((">-300 0, -20 0, 0 10|High", ">0 10, -20 20, -300 20|{}"), "0 10, 300 10|High"),
        ((">-300 0, 0 0|High", ">0 0, 0 20", ">0 20, -300 20|{}"), "0 0, 300 0|High"),
    ],
    ids=["pointed", "square"],
)
def test_turning_round_an_island_is_a_u_turn_unless_it_leads_to_another_road(tip, stem):
    def said(name):
        return Roads(*(side.format(name) for side in tip), stem).said((-300, 0), (-300, 20))

    assert said("High") == ["Make a U-turn and go back along High"]
    assert said("Mill") in (["Turn left onto Mill"], ["Turn sharp left onto Mill"])


def test_onto_a_motorway_and_off_it():
    roads = Roads(
        "-500 -100, -300 -100, 0 -100|Rua Nova|primary|EN 12",
        ">-300 -100, -200 -110, 100 -200, 300 -20, 400 0|Rua Nova|motorway_link",
        ">0 0, 400 0, 1000 0|Via Norte|motorway|A 20;IP 1",
        ">1000 0, 1500 0, 2000 0||motorway|A20",
        ">1500 0, 1800 -50||motorway_link",
        "1800 -50, 1800 -400|Mill|residential",
    )
    steps = roads.directions((-500, -100), (1800, -400))
    assert [(step.maneuver, step.text) for step in steps] == [
        ("depart", "Head east on Rua Nova (EN 12)"),
        ("ramp_right", "Take the slip road on the right towards A 20"),
        ("merge", "Join A 20"),
        ("exit_right", "Take the exit on the right towards Mill"),
        ("arrive", "Arrive at your destination on Mill"),
    ]
    assert roads.said((0, 0), (2000, 0)) == []


def along(metres, *parts):
    """What is said on a straight road of parts of this length."""
    lines = (f"{metres * n} 0, {metres * (n + 1)} 0|{part}" for n, part in enumerate(parts))
    return Roads(*lines).said((0, 0), (metres * len(parts), 0))


@pytest.mark.parametrize(
    "parts",
    [
        ("|motorway|A 1", "|motorway|A 1;A 2", "|motorway|A 3;A 2", "|motorway|A 3"),
        ("|trunk|E 19;R0", "|trunk|R0;E 40", "|trunk|E 411; E 40"),
        ("Ring|trunk|N 1", "Ring|trunk|N 2", "|trunk|N 2", "North Ring|primary|N 2;N 3"),
        ("|primary|B 1/B 2", "|primary|B 2, B 3", "|primary|B 3 / B 4"),
        ("A1/E40", "E40/A2", "A2"),
        ("Ring;High", "Ring", "Mill;Ring"),
    ],
    ids=str,
)  # fmt: skip
def test_a_ring_road_with_several_numbers_is_one_step(parts):
    assert along(6000, *parts) == []


def test_a_number_of_its_own_is_a_step_only_if_it_lasts():
    parts = [f"|motorway|{ref}" for ref in ("A 20", "IC 23", "A 20", "IP 1", "I/3", "I/4")]
    assert along(1500, *parts) == []
    assert along(6000, *parts[3:]) == ["Continue onto I/3", "Continue onto I/4"]


def test_a_street_does_not_go_on_in_the_numbered_road_that_it_becomes():
    parts = "High|primary", "High|primary|B 1", "Mill|primary|B 1", "Mill|primary|B 2"
    assert along(500, *parts) == ["Continue onto Mill (B 1)"]


def test_a_motorway_is_not_joined_twice():
    roads = Roads(
        *(">0 0, 900 0||trunk|B 5", ">900 0, 1200 0||trunk_link"),
        ">900 50, 1200 0, 2000 0||trunk|B 5",
    )
    assert roads.said((0, 0), (2000, 0)) == []


def test_a_road_of_several_numbers_goes_by_the_one_that_lasts():
    roads = Roads(
        *("0 -300, 0 0|Mill|primary", "-300 0, 0 0, 500 0||trunk|E 19;R0"),
        "500 0, 1000 0||trunk|E 40;R0",
    )
    assert roads.said((0, -300), (1000, 0)) == ["Turn right onto R0"]


def test_a_ferry_is_boarded_and_left():
    roads = Roads(
        *("-300 0, 0 0|Quay", "0 0, 900 0|Puffin|ferry", "900 0, 900 900|Puffin II|ferry"),
        *("900 0, 2000 0|Gannet|ferry", "900 900, 900 1200|Slip", "2000 0, 3000 0|Tern|ferry"),
        "2000 -300, 2000 0, 2000 300|Shore",
    )
    steps = roads.directions((-300, 0), (900, 1200))
    assert [(step.maneuver, step.text, round(step.length_m)) for step in steps[1:-1]] == [
        ("board", "Board the ferry: Puffin", 1800),
        ("land", "Leave the ferry and continue on Slip", 300),
    ]
    assert roads.said((-300, 0), (2000, 300))[1:] == ["Leave the ferry", "Turn left onto Shore"]
    assert [step.text for step in roads.directions((0, 0), (3000, 0))] == [
        "Head east",
        "Board the ferry: Puffin",
        "Board the ferry: Tern",
        "Arrive at your destination",
    ]


@pytest.mark.parametrize("marks", [{"ferry": [0, 1, 0]}, {"route": ["", "ferry", "road"]}], ids=str)
def test_a_ferry_is_known_by_other_fields_and_needs_no_name(marks):
    roads = Roads("0 0, 300 0", "300 0, 340 0", "340 0, 600 0", **marks)
    assert roads.said((0, 0), (600, 0)) == ["Board the ferry", "Leave the ferry"]


def test_a_train_that_carries_cars_is_called_one():
    steps = ["Board the train: Shuttle", "Leave the train and continue on Mill"]
    assert along(500, "High", "Shuttle|shuttle_train", "Mill") == steps


def test_a_field_called_ref_is_no_road_number_in_other_data():
    roads = Roads("0 0, 300 0|High|B road|4711", "300 0, 600 0||B road|4712")
    assert [step.name for step in roads.directions((0, 0), (600, 0))] == ["High", None]


def roundabout(way=1, corners=12, **columns):
    """Arms to the west, south, east and north. The south arm only leads in."""
    ring = [ray(way * 360 * corner / corners, 20) for corner in range(corners + 1)]
    arms = ((180, "West"), (0, "East"), (90, "North"))
    return Roads(
        ">" + text(*ring[:-1], ring[0]).replace("-0.000000", "0.000000"),
        ">0 -300, 0 -20|South",
        *(text(ray(degrees, 20), ray(degrees)) + f"|{name}" for degrees, name in arms),
        **columns,
    )


@pytest.mark.parametrize(
    "marks",
    [
        {},
        {"corners": 4, "roundabout": [1, 0, 0, 0, 0]},
        {"corners": 4, "ROUNDABOUT": list("YNNNN")},
        {"corners": 4, "junction": ["roundabout", None, None, None, None]},
    ],
    ids=str,
)
def test_the_exits_of_a_roundabout(marks):
    said = "At the roundabout, take the {} exit onto {}".format
    anticlockwise, clockwise = roundabout(1, **marks), roundabout(-1, **marks)
    assert anticlockwise.said((-300, 0), (300, 0)) == [said("first", "East")]
    assert anticlockwise.said((-300, 0), (0, 300)) == [said("second", "North")]
    assert anticlockwise.said((0, -300), (-300, 0)) == [said("third", "West")]
    assert clockwise.said((-300, 0), (300, 0)) == [said("second", "East")]
    assert anticlockwise.said((-300, 0), ray(45, 19)) == ["Enter the roundabout"]
    assert anticlockwise.said(ray(-45, 19), (0, 300)) == [said("second", "North")]


def test_two_exits_at_one_junction_of_a_roundabout_are_counted_in_turn():
    ring = [ray(30 * corner, 20) for corner in range(12)]
    roads = Roads(
        ">" + text(*ring, ring[0]),
        text(ring[6], (-300, 0)) + "|West",
        text(ring[0], (300, -150)) + "|Mill",
        text(ring[0], (300, 150)) + "|High",
        roundabout=[1, 0, 0, 0],
    )
    assert roads.said((-300, 0), (300, -150)) == [
        "At the roundabout, take the first exit onto Mill"
    ]
    assert roads.said((-300, 0), (300, 150)) == [
        "At the roundabout, take the second exit onto High"
    ]


@pytest.mark.parametrize("way", [1, -1])
def test_a_closed_arm_is_an_exit_and_a_stub_into_the_island_is_none(way):
    ring = [ray(way * 30 * corner, 20) for corner in range(12)]
    roads = Roads(
        ">" + text(*ring, ring[0]),
        text(ring[6], (-300, 0)) + "|West",
        "!" + text(ring[9], (0, -300 * way)),
        text(ring[0], (300, 0)) + "|East",
        *(text(ring[corner], ray(way * 30 * corner, 5)) for corner in (6, 8, 9, 0)),
        roundabout=[1] + [0] * 7,
    )
    said = "At the roundabout, take the second exit onto East"
    assert roads.said((-300, 0), (300, 0)) == [said]
    assert roads.said(ray(way * 200, 19.5), (300, 0)) == [said]
    assert roads.said(ray(way * 240, 6), (300, 0)) == [said]


@pytest.mark.parametrize("marks", [{"corners": 4}, {"roundabout": [0] * 5}], ids=str)
def test_a_block_or_a_ring_marked_as_none_is_no_roundabout(marks):
    steps = roundabout(**marks).directions((-300, 0), (0, 300))
    assert "roundabout" not in [step.maneuver for step in steps]


def test_via_points_inside_a_link_and_on_a_junction():
    roads = Roads("-300 0, 0 0, 300 0|High", "0 0, 0 300|Mill")
    steps = roads.directions((-300, 0), (-100, 0), (0, 0), (0, 200))
    assert [(step.text, round(step.length_m)) for step in steps[:-1]] == [
        ("Head east on High", 200),
        ("Pass via point 1 on High", 100),
        ("Pass via point 2 on High", 0),
        ("Turn left onto Mill", 200),
    ]
    places = [step.xy[0] for step in steps]
    assert np.allclose(places, [(-300, 0), (-100, 0), (0, 0), (0, 0), (0, 200)], atol=1e-6)


@pytest.mark.parametrize(
    ("crs", "line", "heading"),
    [
        ("EPSG:4326", "10 70, 10.01 70.01", "north"),
        ("EPSG:4326", "179.9999 10, 180.01 10", "east"),
        ("EPSG:3413", "1000000 0, 1001000 0", "south"),
        ("", "0 0, -100 -100", "south-west"),
    ],
)
def test_the_compass_is_true_in_any_crs(crs, line, heading):
    ends = [tuple(map(float, point.split())) for point in line.split(",")]
    assert Roads(line, crs=crs).directions(*ends)[0].text == f"Head {heading}"


def test_steps_add_up_and_join_up_on_random_trips():
    links, random = Source.of(town.SAMPLE / "links.shp"), np.random.default_rng(1)
    routing = load_routing(NetworkInput(links, SETUP), Log())
    describer, xy, seen = Describer(routing, links), routing.roads.network.junction_xy, set()
    for trip in range(30):
        points = random.choice(xy, 2 + trip % 3) + trip % 2 * random.normal(0, 20, 2)
        points = [Point("A", tuple(point)) for point in points]
        stops = stops_of(snap_trip(routing, points, Snapping(avoid_islands=True), Log()))
        (found,) = find_route(routing, stops, RouteSettings(trip % 4 == 0), Log()).routes
        steps = describer.directions(found.route(), stops)
        driven = Driven(routing.router.turns, [found.route()])
        assert sum(step.length_m for step in steps) == approx(driven.length_m.sum())
        assert sum(step.time_s for step in steps) == approx(driven.time_s.sum())
        for step, then in zip(steps, steps[1:]):
            drawn_m = np.hypot(*np.diff(step.xy, axis=0).T).sum()
            assert drawn_m == approx(step.length_m, rel=1e-3, abs=1e-3)
            assert step.xy[-1] == approx(then.xy[0], abs=1e-3)
        at_stops = [step.xy[0] for step in steps if step.maneuver in ("depart", "via", "arrive")]
        assert np.array(at_stops) == approx(np.array([stop.xy for stop in stops]), abs=1e-2)
        seen |= {step.maneuver for step in steps}
    assert seen >= {"left", "right", "continue", "uturn", "via"}


def two_detours():
    return Roads(
        "0 0, 100 0, 400 0, 1000 0|High",
        "1000 0, 1100 0, 1200 0, 1500 0|Low",
        "100 0, 250 20, 400 0|Mill",
        "1100 0, 1150 20, 1200 0",
    )


def test_a_ranking_is_told_by_its_detours_however_it_is_batched():
    roads = two_detours()
    routes, turns = roads.ranking((0, 0), (1500, 0)), roads.routing.router.turns
    expected = ["High and Low", "Mill", "a side road off Low", "Mill and a side road off Low"]
    for size in (1, 3, 4):
        vias = roads.describer.ranking(Driven(turns, routes[:1]))
        batches = (Driven(turns, routes[at : at + size]) for at in range(0, 4, size))
        assert [via for batch in batches for via in vias(batch)] == expected


def test_alternatives_are_told_by_what_the_others_lack():
    roads = Roads(
        "-9000 0, 0 0|Shared",
        "0 0, 1000 0|Via Norte|motorway|A 20",
        *("1000 0, 1500 0|Mill", "1000 0, 1250 100, 1500 0|Kiln", "0 0, 700 -400, 1500 0|Coast"),
    )
    routes = roads.ranking((-9000, 0), (1500, 0))
    assert roads.describer.vias(routes) == ["A 20 and Mill", "A 20 and Kiln", "Coast"]
    assert roads.describer.vias(routes[:1]) == ["Shared"]


def test_a_road_of_many_names_goes_by_its_number():
    roads = Roads(*(f"{x} 0, {x + 200} 0|Rua {x}|primary|EN 13" for x in range(0, 1000, 200)))
    assert roads.describer.vias(roads.ranking((0, 0), (1000, 0))) == ["EN 13"]
    assert roads.said((0, 0), (1000, 0)) == []
