"""What each kind of change means, how layers of them are passed, and bad ones."""

from dataclasses import replace

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.log import Log
from altroutes.plugin.reading.cache import memory
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network import load, routing
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.notes.run_note import read_origin
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.writing.styles.applying import Style, style_for
from support.calls import algorithms
from support.changes import changes
from support.layers import cost, line_layer, point_layer, table, trip
from support.tools import Feedback, rows, run

FAST = {"STRATEGY": 1, "DEFAULT_SPEED": 36}


def block(**columns):
    """A straight road of 1,000 m, and a way round of 1,400 m."""
    return line_layer("0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", **columns)


def across(*features, network=None, start=(0, 0), end=(1000, 0), **more):
    return trip(network or block(), start, end, CHANGES=[changes(*features)], **more)


def route(output="OUTPUT", **parameters):
    """The rows of an output, and the warnings as one text."""
    feedback = Feedback()
    layer = run("shortestroute", feedback, **parameters, **{output: "memory:"})[output]
    return rows(layer), " ".join(feedback.warnings)


def links_of(network, *features):
    """The ids of the lines that the first change applies to."""
    given = NetworkInput(Source.of(network), changes=(Source.of(changes(*features)),))
    if "way" in network.fields().names():
        given = replace(given, setup=Setup(direction_field="way"))
    changed = load_routing(given, Log())
    feature = changed.roads.network.links.feature
    return sorted(set(changed.roads.link_ids.at(feature[changed.changes[0].links])))


def highway():
    """Two carriageways 12 m apart in two links each, a side road, a bridge at 30° over them, and a
    closed path beside them."""
    return line_layer(
        *("0 0, 300 0", "300 0, 600 0", "600 12, 300 12", "300 12, 0 12"),
        *("300 0, 300 -200", "-23 -100, 323 100", "0 -6, 290 -6"),
        way=list("FFFFBBN"),
    )


@pytest.mark.parametrize(
    ("drawn", "links"),
    [
        ("0 0, 600 0", [1, 2]),
        ("590 4, 400 -3, 200 5, 10 3", [1, 2]),
        ("10 8, 280 15", [4]),
        ("10 2, 150 2, 170 7, 190 2, 290 2", [1]),
        ("10 -4, 280 -4", [1]),
        ("10 -6, 280 -6", [7]),
        ("100 2, 307 2", [1]),
        ("100 2, 108 2", [1]),
        ("200 -2, 296 -3, 303 -90", [1, 5]),
        ("63 -48, 237 53", [6]),
        ("MultiLineString((10 0, 200 0), (10 12, 200 12))", [1, 4]),
    ],
)
def test_a_line_means_the_roads_that_it_runs_along(drawn, links):
    assert links_of(highway(), ("close", drawn)) == links


def test_a_line_may_go_round_a_ring_past_its_start():
    ring = line_layer("0 0, 100 0, 100 100, -100 100, -100 0, 0 0")
    limit = across(("limit", "-50 0, 50 0", 18), network=ring, start=(-90, 0), end=(90, 0), **FAST)
    assert cost(**limit) == pytest.approx(28)


def test_a_street_that_is_stored_once_for_each_direction_is_one_road():
    twice = {"network": line_layer("0 0, 400 0, 1000 0", "1000 0, 400 0, 0 0", way=["F", "F"])}
    twice.update(FAST, DIRECTION_FIELD="way", CONNECT=1)
    for ends in ({}, {"start": (1000, 0), "end": (0, 0)}):
        assert cost(**across(("limit", "400 0, 500 0", 18), **twice, **ends)) == pytest.approx(110)
    (row,), _ = route(**across(("oneway", "0 2, 1000 2"), **twice))
    assert row["cost"] == pytest.approx(100)
    with pytest.raises(QgsProcessingException, match="closed roads leave no way"):
        cost(**across(("oneway", "1000 2, 0 2"), **twice))


@pytest.mark.parametrize(
    "drawn", ["200 3, 500 3", "Polygon((200 0, 500 0, 500 50, 200 50, 200 0))"]
)
@pytest.mark.parametrize(("start", "end", "seconds"), [(0, 600, 90), (0, 150, 15), (300, 600, 50)])
def test_a_limit_counts_for_the_part_covered_also_from_a_stop_there(drawn, start, end, seconds):
    limited = across(("limit", drawn, 18), start=(start, 0), end=(end, 0), **FAST)
    assert cost(**limited) == pytest.approx(seconds)


def test_a_polygons_hole_is_left_out():
    ring = "Polygon((100 -9, 500 -9, 500 9, 100 9, 100 -9), (200 -5, 400 -5, 400 5, 200 5, 200 -5))"
    assert cost(**across(("factor", ring, 2))) == pytest.approx(1200)


def test_the_lowest_limit_holds_and_factors_multiply_in_any_order():
    features = [
        *(("limit", "0 0, 200 0", 18), ("limit", "100 0, 300 0", 9)),
        *(("factor", "0 0, 100 0", 2), ("factor", "0 0, 100 0", 0.25)),
    ]
    for own in (features, features[::-1]):
        (row,), _ = route(**across(*own, end=(400, 0), **FAST))
        assert (row["cost"], row["time_s"]) == pytest.approx((100, 110))


@pytest.mark.parametrize(("strategy", "expected"), [(0, 1200), (1, 120), (2, 12)])
def test_a_factor_changes_the_cost_but_neither_time_nor_length(strategy, expected):
    network = {"INPUT": block(price=[10, 99]), **FAST, "STRATEGY": strategy, "COST_FIELD": "price"}
    network["CHANGES"] = [changes(("factor", "0 0, 100 0", 3))]
    ends = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": point_layer([(1000, 0)])}
    for tool, more in (("shortestroutefromlayers", {}), ("costmatrix", {"TIME_AND_LENGTH": True})):
        (row,) = rows(run(tool, **network, **ends, **more, OUTPUT="memory:")["OUTPUT"])
        assert (row["cost"], row["time_s"], row["length_m"]) == pytest.approx((expected, 100, 1000))


def test_a_limit_does_not_steer_the_shortest_route_and_says_so():
    (row,), warned = route(**across(("limit", "0 0, 1000 0", 9), DEFAULT_SPEED=36))
    assert (row["cost"], row["time_s"]) == pytest.approx((1000, 400))
    assert "steer only the fastest" in warned


def test_a_one_way_street_is_turned_round_with_its_own_speed_and_rules():
    network = line_layer(
        "0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", "-100 0, 0 0",
        id=[1, 2, 3], way=["T", "B", "B"], ahead=[72, 36, 36], back=[18, 36, 36],
    )  # fmt: skip
    fields = {"DIRECTION_FIELD": "way", "SPEED_FIELD": "ahead", "REVERSE_SPEED_FIELD": "back"}
    turned = across(("oneway", "0 0, 1000 0"), network=network, start=(-100, 0), **FAST, **fields)
    assert cost(**turned) == pytest.approx(60)
    assert cost(**turned, TURNS=table(from_link=[3], to_link=[1])) == pytest.approx(150)
    for banned, is_told in (([3], False), ([3, 2], True)):
        _, warned = route(**turned, TURNS=table(from_link=banned, to_link=[1] * len(banned)))
        assert ("no way into it" in warned) == is_told


def test_a_closure_lifts_a_mandatory_turn_that_a_barrier_leaves():
    network = line_layer("0 0, 1000 0", "0 0, 0 200, 1000 200, 1000 0", "-100 0, 0 0", id=[1, 2, 3])
    forced = trip(network, (-100, 0), (1000, 0))
    forced["TURNS"] = table(from_link=[3], to_link=[1], type=["only"])
    assert cost(**forced, CHANGES=[changes(("close", "Point(500 0)"))]) == pytest.approx(1500)
    with pytest.raises(QgsProcessingException, match="No route"):
        cost(**forced, BARRIERS=point_layer([(500, 0)]))


def banks(**columns):
    """Two roads 300 m apart with a third between them, and nothing that joins them."""
    return line_layer("0 0, 1000 0", "0 300, 1000 300", "0 150, 1000 150", **columns)


def bridged(*features, network=None, **more):
    return across(*features, network=network or banks(), end=(1000, 300), **more)


def test_a_new_road_joins_by_its_ends_alone_and_has_a_name_and_an_id():
    new = changes(("add", "400 -15, 400 290", 72), name=["New Bridge"])
    network = banks(id=[1, -1, 5], name=["South Road", "North Road", "Canal"], toll=[10, 10, 10])
    asked = {**trip(network, (0, 0), (1000, 300), **FAST), "CHANGES": [new], "NAME_FIELD": "name"}
    links, _ = route("OUTPUT_LINKS", **asked)
    assert [(row["link_id"], row["name"], round(row["cost"], 3)) for row in links] == [
        (1, "South Road", 40), (-2, "New Bridge", 15), (-1, "North Road", 60)
    ]  # fmt: skip
    steps, _ = route("OUTPUT_DIRECTIONS", **asked)
    assert "left onto New Bridge" in steps[1]["text"]
    (row,), warned = route(**asked, SUM_FIELDS=["toll"])
    assert row["sum_toll"] == pytest.approx(10) and "count as 0" in warned
    with pytest.raises(QgsProcessingException, match="not connected"):
        cost(**{**asked, "END_POINT": "1000,150"})


def test_a_new_road_among_text_ids_and_without_names():
    asked = trip(banks(id=["a", "new 1", "c"]), (0, 0), (1000, 300))
    asked["CHANGES"] = [changes(("add", "400 0, 400 300", 50), name=["New Bridge"])]
    links, _ = route("OUTPUT_LINKS", **asked)
    assert [(row["link_id"], row["name"]) for row in links] == [
        ("a", None), ("new 2", "New Bridge"), ("new 1", None)
    ]  # fmt: skip


def test_an_end_that_is_drawn_beside_a_junction_joins_it():
    assert cost(**bridged(("add", "3 2, 997 304", 50))) == pytest.approx(1044.0307)
    assert cost(**bridged(("add", "3 0, 3 300", 50))) == pytest.approx(1300)


def test_new_roads_join_each_other_and_take_other_changes():
    halves = [("add", "400 0, 400 80", 36), ("add", "400 80, 400 300", 36)]
    branch = ("add", "404 230, 1000 230, 1000 300", 72)
    for features in ([*halves, branch], [branch, *halves[::-1]]):
        assert cost(**bridged(*features, **FAST)) == pytest.approx(40 + 23 + 33.5)
        ban = ("ban", "400 190, 400 230, 440 230")
        assert cost(**bridged(*features, ban, **FAST, UTURNS=3)) == pytest.approx(130)
    assert cost(**bridged(*halves, ("limit", "400 0, 400 100", 18), **FAST)) == pytest.approx(140)


def test_a_rule_through_a_link_holds_when_a_new_road_splits_it():
    network = line_layer(
        *("-100 0, 0 0", "0 0, 1000 0", "1000 0, 1100 0", "0 0, 0 200, 1000 200, 1000 0"),
        "500 -100, 600 -100",
        id=[1, 2, 3, 4, 5],
    )
    split = across(("add", "500 0, 500 -100", 50), network=network, start=(-100, 0), end=(1100, 0))
    split.update(TURNS=table(from_link=[1], via_links=["2"], to_link=[3]), UTURNS=3)
    assert cost(**split) == pytest.approx(1600)
    assert cost(**{**split, "END_POINT": "600,-100"}) == pytest.approx(800)


def test_a_new_roads_cost_is_its_own_or_estimated_with_a_warning():
    priced = {"network": banks(price=[2.0, 2.0, 2.0]), "STRATEGY": 2, "COST_FIELD": "price"}
    asked = bridged(("add", "400 0, 400 300", 50), **priced)
    (row,), warned = route(**asked)
    assert row["cost"] == pytest.approx(2.6) and "is taken to cost 0.6 in “price”" in warned
    (row,), warned = route(**{**asked, "CHANGES": [changes(("add", "0 0, 0 300", 50), cost=[7])]})
    assert row["cost"] == pytest.approx(9) and not warned


def test_changes_across_the_antimeridian():
    degrees = {"crs": "EPSG:4326"}
    network = line_layer("179.99 0, -179.99 0", "179.99 0.01, -179.99 0.01", **degrees)
    drawn = changes(
        ("add", "-179.995 0, 179.995 0.01", 36), ("limit", "179.999 0, -179.999 0", 18), **degrees
    )
    seconds = cost(**trip(network, (179.99, 0), (179.99, 0.01), CHANGES=[drawn], **FAST))
    assert seconds == pytest.approx(2.2 * 111.32 + 156.9, rel=1e-3)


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


ALONG = "0 0, 500 0"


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


def test_the_result_notes_the_changes_so_that_they_can_be_made_again(tmp_path):
    network = block(name=["High Street", "Back Lane"])
    drawn = changes(("limit", "0 0, 100 0", 18), ("add", "500 0, 500 200", 9), name=["Works", None])
    asked = trip(network, (0, 0), (1000, 0), CHANGES=[drawn], NAME_FIELD="name", **FAST)
    file = run("shortestroute", **asked, OUTPUT=str(tmp_path / "route.gpkg"))["OUTPUT"]
    note = read_origin(QgsVectorLayer(file), Log())
    assert [(own.change.name, own.streets) for own in note.changes] == [
        ("Works", ("High Street",)), ("", ())
    ]  # fmt: skip
    assert QgsCoordinateReferenceSystem(note.crs) == network.crs()
    again = tuple(own.change for own in note.changes)
    given = NetworkInput(Source.of(network), note.setup, strategy=Strategy.FASTEST, changes=again)
    seconds = load_routing(given, Log()).roads.costs.arc[::2]
    assert seconds.tolist() == pytest.approx([20, 40, 50, 70, 70, 80])
    assert load_routing(given.unchanged(), Log()).roads.network.link_count == 2
    assert style_for(drawn) is Style.CHANGES


def test_the_network_is_built_once_and_a_prepared_scenario_is_reopened(monkeypatch):
    network = {"INPUT": block(), **FAST}
    drawn = [changes(("limit", "0 0, 100 0", 18), ("add", "500 0, 500 200", 9))]
    ends = {"START_POINT": "0,0", "END_POINT": "1000,0"}
    run("preparenetwork", **network, CHANGES=drawn)
    memory.clear()
    monkeypatch.setattr(load, "build_roads", None)
    assert cost(**network, **ends) == pytest.approx(100)
    assert cost(**network, **ends, CHANGES=[changes(("close", ALONG))]) == pytest.approx(140)
    monkeypatch.setattr(load, "build_routing", None)
    assert cost(**network, **ends, CHANGES=drawn) == pytest.approx(110)


def test_the_turn_table_is_matched_once_for_all_changes(monkeypatch):
    rules = {"TURNS": table(from_link=[2], to_link=[1], from_end=["start"]), "UTURNS": 3}
    ends = trip(block(id=[1, 2]), (0, 100), (100, 0), **rules)
    assert cost(**ends) == pytest.approx(2200)
    monkeypatch.setattr(routing, "resolve_turns", None)
    assert cost(**ends, CHANGES=[changes(("factor", "500 0, 600 0", 2))]) == pytest.approx(2300)


def test_every_kind_is_searched_with_the_hierarchy_of_the_unchanged_network():
    given = NetworkInput(Source.of(block(way=["T", "B"])), Setup(direction_field="way"))
    load_routing(given, Log()).router.prepare()
    drawn = changes(
        *(("oneway", ALONG), ("factor", ALONG, 0.5), ("add", "700 0, 700 200", 9)),
        *(("close", "0 50, 0 150"), ("ban", "650 0, 700 0, 700 50")),
    )
    changed = load_routing(replace(given, changes=(Source.of(drawn),)), Log())
    assert changed.router.line_graph().by_weight


def test_changes_and_the_departure_are_basic_parameters():
    tools = [tool for tool in algorithms().values() if tool.parameterDefinition("BARRIERS")]
    assert len(tools) > 10
    for tool in tools:
        for name in ("CHANGES", "DEPARTURE"):
            flags = tool.parameterDefinition(name).flags()
            assert not flags & QgsProcessingParameterDefinition.Flag.FlagAdvanced
