"""What results say about a route: street names, via, directions and sums."""

import pytest
from pytest import approx
from qgis.core import (
    NULL,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime

from support import calls
from support.drawing import legend
from support.layers import line_layer, point_layer, trip
from support.tools import Feedback, rows, run

ONE_TRIP = ["shortestroute", "kshortestroutes", "alternativeroutes"]
TOOLS = [*ONE_TRIP, *(f"{tool}fromlayers" for tool in ONE_TRIP)]


def ask(tool, network, start, end, **parameters):
    stops = {"START_POINTS": point_layer([start]), "END_POINTS": point_layer([end])}
    given = trip(network, start, end) if tool in ONE_TRIP else {"INPUT": network, **stops}
    return run(tool, **given, **parameters)


@pytest.mark.parametrize("tool", TOOLS)
def test_links_have_their_names(tool):
    network = line_layer("0 0, 100 0", "100 0, 200 0", street=["Praça", None])
    for field, names in (("street", ["Praça", None]), (None, [None, None])):
        found = ask(tool, network, (0, 0), (200, 0), NAME_FIELD=field, OUTPUT_LINKS="memory:")
        assert [row["name"] for row in rows(found["OUTPUT_LINKS"])] == names


@pytest.mark.parametrize("tool", ["costmatrix", "servicearea", "checknetwork"])
def test_tools_that_name_no_street_still_check_the_field(tool):
    stops = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": point_layer([(9, 0)])}
    given = {"INPUT": line_layer("0 0, 100 0", street=["A"]), **stops, "OUTPUT": "memory:"}
    assert run(tool, **given, NAME_FIELD="street")["OUTPUT"].isValid()
    with pytest.raises(QgsProcessingException, match="no field “road”, chosen as “Street name"):
        run(tool, **given, NAME_FIELD="road")


def two_ways(**columns):
    """High Street is 1,000 m long. Mill Lane goes round its middle."""
    lines = "0 0, 200 0, 800 0, 1000 0", "200 0, 200 100, 800 100, 800 0"
    return line_layer(*lines, **{"street": ["High Street", "Mill Lane"]} | columns)


def described(tool, network, start=(100, 0), end=(900, 0), **parameters):
    outputs = {"OUTPUT": "memory:", "OUTPUT_DIRECTIONS": "memory:"}
    found = ask(tool, network, start, end, **outputs | parameters)
    return rows(found["OUTPUT"]), rows(found["OUTPUT_DIRECTIONS"])


@pytest.mark.parametrize("tool", TOOLS)
def test_every_tool_gives_via_directions_and_sums(tool):
    network = two_ways(toll=[10, 4])
    routes, steps = described(tool, network, NAME_FIELD="street", SUM_FIELDS=["toll"])
    assert len(routes) == (1 if tool.startswith("shortest") else 2)
    assert [route["via"] for route in routes] == ["High Street", "Mill Lane"][: len(routes)]
    assert [route["sum_toll"] for route in routes] == approx([8, 6][: len(routes)])
    assert " ".join(steps[0]) == "trip rank step maneuver name text length_m time_s"
    assert [(s["rank"], s["step"], s["maneuver"], s["name"]) for s in steps] == [
        (1, 1, "depart", "High Street"),
        (1, 2, "arrive", "High Street"),
        (2, 1, "depart", "High Street"),
        (2, 2, "left", "Mill Lane"),
        (2, 3, "left", "High Street"),
        (2, 4, "arrive", "High Street"),
    ][: 2 if len(routes) == 1 else 6]


def test_without_names_there_are_still_directions():
    routes, steps = described("kshortestroutes", two_ways(ref=["A 1"] * 2, highway=["primary"] * 2))
    assert [route["via"] for route in routes] == [None, None]
    assert [(step["text"], step["name"], round(step["length_m"])) for step in steps[2:]] == [
        ("Head east", None, 100),
        ("Turn left", None, 800),
        ("Turn left", None, 100),
        ("Arrive at your destination", None, 0),
    ]


def test_a_route_of_no_length_only_arrives():
    given = {"NAME_FIELD": "street", "SUM_FIELDS": "toll"}
    for tool in ONE_TRIP:
        (route,), (step,) = described(tool, two_ways(toll=[1, 2]), end=(100, 0), **given)
        assert (route["via"], route["sum_toll"]) == (None, 0)
        assert (step["maneuver"], step["length_m"], step["time_s"]) == ("arrive", 0, 0)


def test_names_stay_text():
    name = "{road} [% 1+1 %] <b>"
    network = two_ways(street=[name, "\n"])
    found = ask("shortestroute", network, (0, 0), (90, 0), NAME_FIELD="street", OUTPUT="memory:")
    run("applystyle", INPUT=found["OUTPUT"])
    label = legend(found["OUTPUT"])[0]
    assert "[%" not in label and label.replace("\u2060", "") == f"Route 1 · 90 m · via {name}"
    _, steps = described("shortestroute", network, NAME_FIELD="street")
    assert steps[0]["text"] == f"Head east on {name}"


def sums(fields, feedback=None, **columns):
    routes, _ = described(
        "kshortestroutes", two_ways(**columns), SUM_FIELDS=fields, feedback=feedback
    )
    return {name: [r[name] for r in routes] for name in routes[0] if name.startswith("sum_")}


def test_an_empty_value_counts_as_nothing_and_is_told():
    feedback = Feedback()
    found = sums("a;B", feedback, a=[None, -4.0], b=["2,5", "n/a"])
    assert found == {"sum_a": approx([0, -4]), "sum_b": approx([2, 0.5])}
    gaps = [text for text in feedback.warnings if "count as 0" in text]
    assert len(gaps) == 2 and "1 of the 2 lines" in gaps[0] and "“a”" in gaps[0]


@pytest.mark.parametrize("values", [["1", "free"], [1.0, float("inf")]])
def test_what_cannot_be_added_is_refused(values):
    with pytest.raises(
        QgsProcessingException, match=f"“toll” of roads holds “{values[1]}” for link 2"
    ):
        sums(["toll"], toll=values)
    with pytest.raises(QgsProcessingException, match="no field “fee”"):
        sums(["fee"], toll=values)


def test_sums_have_names_of_their_own_that_fit_a_shapefile(tmp_path):
    names = ["cost", "population_1", "population_2", "Größe", "人口", "a b"]
    network = two_ways(**{name: [10 * n, 0] for n, name in enumerate(names, 1)})
    path = str(tmp_path / "routes.shp")
    ask("shortestroute", network, (0, 0), (100, 0), SUM_FIELDS=[*names, "COST"], OUTPUT=path)
    (route,) = rows(QgsVectorLayer(path))
    expected = ["sum_cost", "sum_popula", "sum_popul2", "sum_groe", "sum_value", "sum_a_b"]
    assert list(route)[-6:] == expected and route["cost"] == approx(100)
    assert [route[name] for name in expected] == approx([1, 2, 3, 4, 5, 6])


def test_a_line_driven_twice_counts_twice():
    vias = {"VIA_POINTS": point_layer([(150, 0)]), "VIA_UTURNS": True, "SUM_FIELDS": ["toll"]}
    (route,), steps = described("shortestroute", two_ways(toll=[10, 0]), end=(50, 0), **vias)
    assert route["sum_toll"] == approx(1.5)
    assert [(step["maneuver"], round(step["length_m"])) for step in steps] == [
        *(("depart", 50), ("via", 0), ("uturn", 100), ("arrive", 0))
    ]


def test_other_sums_build_nothing_and_see_edits():
    network, feedback = two_ways(a=[10, 0], b=[20, 0]), Feedback()
    assert described("shortestroute", network, SUM_FIELDS=["a"])[0][0]["sum_a"] == approx(8)
    network.startEditing()
    network.changeAttributeValue(1, network.fields().indexOf("b"), 30)
    (route,), _ = described("shortestroute", network, SUM_FIELDS=["b"], feedback=feedback)
    network.rollBack()
    assert route["sum_b"] == approx(24)
    assert any(text.startswith("Network reused") for text in feedback.infos)


@pytest.mark.parametrize("kind", ["shp", "gpkg", "geojson", "selection"])
def test_the_right_lines_are_read_from_a_large_layer(tmp_path, kind):
    """So few are driven that they are asked for by id."""
    import processing

    lines = [f"{x} 0, {x + 100} 0" for x in range(0, 4000, 100)]
    columns = {"toll": list(range(40)), "ref": [f"A {n}" for n in range(40)], "street": [""] * 40}
    network = line_layer(*lines, crs="EPSG:32631", highway=["motorway"] * 40, **columns)
    if kind == "selection":
        network.selectByExpression("toll > 4")
        QgsProject.instance().addMapLayer(network)
        network = QgsProcessingFeatureSourceDefinition(network.id(), True)
    else:
        saving = {"INPUT": network, "OUTPUT": str(tmp_path / f"roads.{kind}")}
        network = processing.run("native:savefeatures", saving)["OUTPUT"]
    given = {"NAME_FIELD": "street", "SUM_FIELDS": ["toll"]}
    (route,), _ = described("shortestroute", network, (1050, 0), (1200, 0), **given)
    QgsProject.instance().clear()
    assert (route["via"], route["sum_toll"]) == ("A 10 and A 11", approx(16))


def test_null_from_a_model_chooses_no_sums():
    result = run("shortestroute", **calls.ONE_TRIP, SUM_FIELDS=NULL, OUTPUT="memory:")
    assert result["OUTPUT"].fields().names()[-1] == "via"


def test_on_a_layer_of_all_ways_a_driver_counts_no_paths_or_rails():
    ring = "-20 0, 0 -20, 20 0, 0 20, -20 0"
    lines = ring, "-300 0, -20 0", "20 0, 300 0", *(f"0 -20, {x} -300" for x in (-99, 0, 99))
    tags = '"junction"=>"roundabout"', None, '"ref"=>"B 1"', None, '"railway"=>"tram"', None
    kinds = "primary", "primary", "primary", "footway", None, "busway"
    network = line_layer(*lines, sort=kinds, other_tags=tags, street=[None] * 6)
    fields = {"SETUP": True, "CLASS_FIELD": "sort", "NAME_FIELD": "street"}
    _, steps = described("shortestroute", network, (-300, 0), (300, 0), **fields)
    assert steps[1]["text"] == "At the roundabout, take the second exit onto B 1"


def test_a_one_way_road_into_a_roundabout_is_no_exit_when_it_is_shut():
    lines = "-20 0, 0 -20, 20 0, 0 20, -20 0", "-300 0, -20 0", "20 0, 300 0", "0 -300, 0 -20"
    hours = [None, None, None, "N @ (06:00-09:00)"]
    network = line_layer(*lines, roundabout=[1, 0, 0, 0], way=list("FBBF"), hours=hours)
    fields = {"DIRECTION_FIELD": "way", "TIMED_DIRECTION_FIELD": "hours"}
    morning = QDateTime(2026, 3, 2, 8, 0)
    _, steps = described("shortestroute", network, (-300, 0), (300, 0), **fields, DEPARTURE=morning)
    assert steps[1]["text"] == "At the roundabout, take the first exit"
