"""How layers of changes are passed and read, and bad ones."""

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

from support.calls import algorithms
from support.changes import ALONG, FAST, across, block, changes, route
from support.layers import cost, line_layer, point_layer, table, trip
from support.tools import run


def test_layers_as_files_selections_and_in_another_crs(tmp_path, project):
    import processing

    drawn = changes(("factor", "0 0, 100 0", 2), ("factor", "500 0, 700 0", 2))
    project.addMapLayer(drawn)
    drawn.selectByIds([2])
    file = str(tmp_path / "works.gpkg")
    to_degrees = {"INPUT": drawn, "TARGET_CRS": "EPSG:4326", "OUTPUT": file}
    processing.run("native:reprojectlayer", to_degrees)
    selection = QgsProcessingFeatureSourceDefinition(drawn.id(), True)
    for given, metres in (
        (file, 1300), ([file], 1300), ([drawn.id(), drawn], 1300), ([selection], 1200),
        ([], 1000), ([None], 1000), ("", 1000),
    ):  # fmt: skip
        assert cost(**trip(block(), (0, 0), (1000, 0), CHANGES=given)) == pytest.approx(metres)

    with pytest.raises(QgsProcessingException, match=r"would overwrite .*also “Changes”"):
        run("shortestroute", **trip(block(), (0, 0), (1000, 0)), CHANGES=[drawn, file], OUTPUT=file)
    with pytest.raises(QgsProcessingException, match=r"gone\.gpkg exists"):
        cost(**trip(block(), (0, 0), (1000, 0)), CHANGES=[file, str(tmp_path / "gone.gpkg")])


def test_a_models_earlier_step_gives_the_changes(tmp_path):
    import processing

    model, sources = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    files = str(tmp_path / "roads.gpkg"), str(tmp_path / "works.gpkg")
    for layer, file in zip((block(), changes(("close", "Point(500 0)"))), files):
        processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": file})
    for name, tool, values in (
        ("zone", "native:buffer", {"INPUT": files[1], "DISTANCE": 30}),
        ("route", "altroutes:shortestroute", trip(files[0], (0, 0), (1000, 0))),
    ):
        step = QgsProcessingModelChildAlgorithm(tool)
        step.setChildId(name)
        for key, value in values.items():
            step.addParameterSources(key, [sources.fromStaticValue(value)])
        if name == "route":
            step.addParameterSources("CHANGES", [sources.fromChildOutput("zone", "OUTPUT")])
        model.addChildAlgorithm(step)
    results = processing.run(model, {})["CHILD_RESULTS"]
    assert results["route"]["TRAVEL_COST"] == pytest.approx(1400)


def test_cells_are_read_as_people_write_them():
    drawn = changes(
        (" Limit ", "0 0, 1000 0", "18 km/h"),
        ("FACTOR", "0 0, 1000 0", "0,5"),
        ("nonsense", None, "x"),
        active=[None, "yes", "false"],
    )
    assert cost(**trip(block(), (0, 0), (1000, 0), CHANGES=[drawn], **FAST)) == pytest.approx(100)


@pytest.mark.parametrize(
    ("feature", "columns", "words"),
    [
        (("widen", ALONG), {}, "has the unknown change “widen”. Write one of close, oneway"),
        ((None, ALONG), {}, "has nothing in “change”"),
        (("close", ALONG), {"active": ["maybe"]}, "has “maybe” in “active”"),
        (("limit", ALONG), {}, "has no value. Give a speed from 1 to 500 km/h"),
        (("limit", ALONG, 0), {}, "has the value 0"),
        (("add", ALONG, 5000), {}, "has the value 5000"),
        (("factor", ALONG, -1), {}, "Give a factor from 0.01 to 10,000"),
        (("factor", ALONG, float("inf")), {}, "has the value inf"),
        (("factor", ALONG, "much"), {}, "has “much” in “value”"),
        (("factor", ALONG, "1,500"), {}, "has “1,500” in “value”"),
        (("close", None), {}, "has no geometry"),
        (("limit", "Point(5 0)", 30), {}, "is a point. Draw it as a line / a polygon"),
        (("add", "Polygon((0 0, 9 0, 9 9, 0 0))", 30), {}, "is a polygon. Draw it as a line"),
        (("add", "500 0, 500 179", 30), {}, "ends 21 m from the nearest open road"),
        (("add", "500 0, 500 15", 30), {}, "both of its ends join the same place"),
        (("add", "500 0, 500 200", 30), {"direction": ["up"]}, "unknown direction “up”"),
        (("add", "500 0, 500 200", 30), {"cost": [-1]}, "has the cost -1"),
        (("ban", "100 0, 300 0"), {}, "fits no turn: it passes through no junction"),
        (("ban", "400 80, 500 100, 500 120"), {}, "fits no turn"),
        (("close", "500 -10, 500 10"), {}, "follows no road"),
        (("close", "450 -30, 550 30"), {}, "follows no road"),
        (("oneway", "100 60, 900 60"), {}, "follows no road"),
        (("close", "100 0, 100 0"), {}, "follows no road"),
        (("close", "0 0, 1e30 0"), {}, "has no place in the network's CRS"),
    ],
)
def test_a_bad_change_is_named(feature, columns, words):
    with pytest.raises(QgsProcessingException) as refusal:
        cost(**trip(block(), (0, 0), (1000, 0), CHANGES=[changes(feature, **columns)]))
    assert str(refusal.value).startswith("Feature 1 of works") and words in str(refusal.value)


def test_a_ban_along_a_road_that_is_stored_twice_is_not_multiplied_without_end():
    bends = ", ".join(f"{x} 0" for x in range(0, 1001, 25))
    with pytest.raises(QgsProcessingException, match=r"Feature 1 of works .* stored twice"):
        cost(**across(("ban", "10 0, 990 0"), network=line_layer(bends, bends)))


def test_a_layer_that_holds_no_changes_is_named():
    ends = trip(block(), (0, 0), (1000, 0))
    with pytest.raises(QgsProcessingException, match="points has no field “change”"):
        cost(**ends, CHANGES=[point_layer([(5, 0)])])
    with pytest.raises(QgsProcessingException, match="turns holds no geometry"):
        cost(**ends, CHANGES=[table(change=["close"])])
    empty = QgsVectorLayer("LineString?field=change:string", "plan", "memory")
    assert "plan has no features" in route(**ends, CHANGES=[empty])[1]


@pytest.mark.parametrize(
    ("feature", "words"),
    [
        (("limit", ALONG, 80), "changes nothing: none of its roads is driven any faster"),
        (("factor", ALONG, 1), "changes nothing: its factor is 1"),
        (("oneway", ALONG), "changes nothing: its roads are closed the other way already"),
        (("ban", "50 0, 0 0, 0 50"), "changes nothing: that turn cannot be driven"),
        (("ban", "0 50, 0 0, 50 0"), "changes nothing: that turn cannot be driven"),
        (("close", "0 -50, 0 -100"), "changes nothing: its roads are closed already"),
        (("close", "Polygon((50 50, 60 50, 60 60, 50 50))"), "changes nothing: it touches no road"),
        (("limit", "Polygon((50 50, 60 50, 60 60, 50 50))", 9), "it touches no road"),
        (("close", "Point(500 -90)"), "is 90 m from the link that it closes"),
        (("factor", "100 0, 500 0, 500 100", 2), "follows no road for"),
    ],
)
def test_a_doubtful_change_is_named_in_a_warning(feature, words):
    network = line_layer(
        "0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", "0 0, 0 -100", id=[1, 2, 3], way=list("FBN")
    )
    rules = {"TURNS": table(from_link=[2], to_link=[1], from_end=["start"]), **FAST}
    _, warned = route(**across(feature, network=network, DIRECTION_FIELD="way", **rules))
    assert "Feature 1 of works" in warned and words in warned


def test_changes_and_the_departure_are_basic_parameters():
    tools = [tool for tool in algorithms().values() if tool.parameterDefinition("BARRIERS")]
    assert len(tools) > 10
    for tool in tools:
        for name in ("CHANGES", "DEPARTURE"):
            flags = tool.parameterDefinition(name).flags()
            assert not flags & QgsProcessingParameterDefinition.Flag.FlagAdvanced
