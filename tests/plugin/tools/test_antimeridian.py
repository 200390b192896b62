"""Networks on the antimeridian behave as they would anywhere else."""

import numpy as np
import pytest

from support.layers import cost, costs, layer, line_layer, point_layer, trip
from support.tools import rows, run

DEGREES = "EPSG:4326"
LATITUDE = -16.8
STEP_M = 1065.98
"""Of a hundredth of a degree along that latitude."""


def at(longitude):
    return longitude, LATITUDE


def along(*longitudes):
    return ", ".join(f"{longitude} {LATITUDE}" for longitude in longitudes)


@pytest.mark.parametrize(
    "lines",
    [
        [along(179.99, 180), along(-180, -179.99)],
        [along(179.99, -179.99)],
        [along(-179.99, 179.99)],
        [along(179.99, 180, -180, -179.99)],
        [along(179.99, 180.01)],
        [along(179.99, 180.005), along(-179.995, -179.99)],
    ],
)
def test_a_road_over_it_joins_measures_and_cuts(lines):
    roads = line_layer(*lines, crs=DEGREES)
    for end, metres in ((-179.99, 2131.96), (180.01, 2131.96), (179.996, 639.59), (-180, STEP_M)):
        assert cost(**trip(roads, at(179.99), at(end))) == pytest.approx(metres, abs=0.01)
    assert cost(**trip(roads, at(-179.994), at(179.996))) == pytest.approx(STEP_M, abs=0.01)


def test_the_parts_of_a_line_join_there_under_node_ids():
    cut = f"MultiLineString(({along(179.99, 180)}), ({along(-180, -179.99)}))"
    roads = layer("MultiLineString", [cut], crs=DEGREES, a=[1], b=[2])
    ask = trip(roads, at(179.99), at(-179.99), FROM_NODE_FIELD="a", TO_NODE_FIELD="b")
    assert cost(**ask) == pytest.approx(2 * STEP_M, abs=0.01)


def test_a_drawn_turn_that_is_cut_there_applies_and_is_shown_whole():
    roads = line_layer(along(179.99, 180), along(-180, -179.99), crs=DEGREES)
    cut = f"MultiLineString(({along(179.999, 180)}), ({along(-180, -179.999)}))"
    drawn = layer("MultiLineString", [cut], crs=DEGREES)
    arrows = run("checknetwork", INPUT=roads, TURNS=drawn, OUTPUT_TURNS="memory:")["OUTPUT_TURNS"]
    [arrow] = arrows.getFeatures()
    assert (arrow["from_link"], arrow["to_link"]) == (1, 2)
    assert arrow.geometry().length() == pytest.approx(0.4 / STEP_M, rel=0.001)


def test_a_stop_west_of_greenwich_finds_a_layer_that_counts_to_360():
    roads = line_layer(along(204, 204.01), along(204.01, 204.02), crs=DEGREES)
    assert cost(**trip(roads, at(-155.995), at(204.015))) == pytest.approx(STEP_M, abs=0.01)


def test_mercator_has_an_edge_too():
    roads = line_layer(
        "20036508.34 0, 20037508.34 0", "-20037508.34 0, -20036508.34 0", crs="EPSG:3857"
    )
    assert cost(**trip(roads, (20037008.34, 9), (-20037008.34, 9))) == pytest.approx(1000, abs=0.01)


def test_a_network_round_the_world_is_driven_the_short_way():
    roads = line_layer(*(f"{x} 0, {x + 30} 0" for x in range(-180, 180, 30)), crs=DEGREES)
    found = costs("kshortestroutes", **trip(roads, (170, 1), (-160, 1), K=3))
    assert found == pytest.approx([30 * 111_319.5, 330 * 111_319.5], rel=0.002)


class Town:
    """One small town, with its middle on any meridian. Its x and y count steps of about 100 m."""

    def __init__(self, meridian, west):
        self._meridian, self._west = meridian, west
        streets = [[(x, y), (x + 2, y)] for x in (-3, -1, 1) for y in (0, 2, 4)]
        streets += [[(x, y), (x, y + 2)] for x in (-3, -1, 1, 3) for y in (0, 2)]
        streets += [
            [(0.5, 3.5), (-0.5, 4.5)],  # crosses a street
            [(-0.4, 1.5), (0.4, 2.5)],
            [(-1, 0), (-0.004, -1)],  # ends 0.85 m from the next
            [(0.004, -1), (2, -1)],
        ]
        self.roads = line_layer(*map(self.text, streets), crs=DEGREES)

    def xy(self, x, y):
        return (self._meridian + x / 1024 - self._west) % 360 + self._west, LATITUDE + y / 1024

    def text(self, points):
        return ", ".join("{!r} {!r}".format(*self.xy(*point)) for point in points)

    def trip(self, start, end, **more):
        return trip(self.roads, self.xy(*start), self.xy(*end), **more)

    def points(self, *points):
        return point_layer([self.xy(*point) for point in points], crs=DEGREES)

    def local(self, geometry):
        """A result's vertices, which must not jump."""
        xy = np.array([(vertex.x(), vertex.y()) for vertex in geometry.vertices()])
        assert np.ptp(xy[:, 0]) < 1
        return np.column_stack([(xy[:, 0] - self._meridian + 180) % 360 - 180, xy[:, 1]])


def ranking(town):
    return "kshortestroutes", town.trip((-2.5, 0.1), (0.3, 4.1), K=5, STRATEGY=1, TURN_DELAYS=1)


def tolerance(town):
    return "shortestroute", town.trip((-3, 0), (2, -1), TOLERANCE=1)


def barrier_point(town):
    return "shortestroute", town.trip((-3, 0), (3, 0), BARRIERS=town.points((0.3, 0.1)))


def barrier_line(town):
    fence = line_layer(town.text([(-0.5, -0.2), (0.5, 0.3)]), crs=DEGREES)
    return "shortestroute", town.trip((-3, 0), (3, 0.1), BARRIERS=fence)


def barrier_area(town):
    ring = town.text([(-0.2, -0.2), (1.2, -0.2), (1.2, 2.1), (-0.2, 2.1), (-0.2, -0.2)])
    flood = layer("Polygon", [f"Polygon(({ring}))"], crs=DEGREES)
    return "shortestroute", town.trip((-3, 0.3), (3, 0.1), BARRIERS=flood)


def service_area(town):
    starts = town.points((-0.6, 2.1), (0.2, -0.1))
    return "servicearea", {"INPUT": town.roads, "START_POINTS": starts, "MAX_COST": 330}


def check(town):
    return "checknetwork", {"INPUT": town.roads}


def drawn_turn(town):
    drawn = line_layer(town.text([(-0.3, 0.05), (0.95, 0.05), (0.95, 1)]), crs=DEGREES)
    return "shortestroute", town.trip((-1, 0), (1, 1.5), TURNS=drawn)


def buffers(town):
    return "alternativeroutes", town.trip((-3, 0), (3.1, 3.7), MEASURE=2, SELECTION=1, K=3)


EDGES = pytest.mark.parametrize(("meridian", "west"), [(180, -180), (180, 0), (0, 0)])


def results(town, case):
    """Each feature's values, and its vertices from the town's middle."""
    tool, parameters = case(town)
    output = run(tool, **parameters, OUTPUT="memory:")["OUTPUT"]
    found = [(row, town.local(f.geometry())) for row, f in zip(rows(output), output.getFeatures())]
    return sorted(found, key=lambda f: (f[0].get("rank"), f[0].get("kind"), *f[1].round(7).flat))


@EDGES
def test_the_check_finds_the_same_on_the_edge_of_the_map(meridian, west):
    expected, found = (results(town, check) for town in (Town(20, -180), Town(meridian, west)))
    assert [row["kind"] for row, _ in found] == [row["kind"] for row, _ in expected]
    assert {"crossing", "near miss", "island"} <= {row["kind"] for row, _ in found}
    for (_, xy), (_, own) in zip(expected, found):
        assert own == pytest.approx(xy, abs=1e-5)  # a gap is shown at either end


@EDGES
@pytest.mark.parametrize(
    "case",
    [
        ranking,
        tolerance,
        barrier_point,
        barrier_line,
        barrier_area,
        service_area,
        drawn_turn,
        buffers,
    ],
)
def test_a_town_on_the_edge_of_the_map_gives_what_it_gives_in_the_middle(case, meridian, west):
    expected, found = (results(town, case) for town in (Town(20, -180), Town(meridian, west)))
    assert len(found) == len(expected) > 0
    for (row, xy), (own_row, own_xy) in zip(expected, found):
        for name in row.keys() - {"start", "end"}:
            assert own_row[name] == pytest.approx(row[name], abs=1e-4)
        assert own_xy == pytest.approx(xy, abs=1e-8)
