"""A table of trips, and the flows that its demand gives."""

import math
from collections import Counter

import pytest
from qgis.core import QgsProcessingException, QgsVectorFileWriter

from altroutes.plugin.analysis import flows
from altroutes.plugin.writing.layers import turn_flows
from support import town
from support.layers import line_layer, point_layer, table
from support.tools import Feedback, rows, run

LOADS = dict.fromkeys(("OUTPUT_USAGE", "OUTPUT_TURN_FLOWS", "OUTPUT_NON_ROUTABLE"), "memory:")
TOWN = {
    **town.NETWORK,
    "START_POINTS": str(town.SAMPLE / "places.shp"),
    "END_POINTS": str(town.SAMPLE / "schools.shp"),
    "START_ID_FIELD": "name",
    "END_ID_FIELD": "name",
    "TRIPS": str(town.SAMPLE / "trips.csv"),
    **LOADS,
}


def fork(trips, feedback=None, **more):
    """From 1 in the west to 2 in the east or 3 in the north; 4 is on an island, and 5 is twice."""
    places = [(0, 0), (200, 0), (100, 100), (0, 500), (50, 0), (60, 0)]
    points = point_layer(places, id=[1, 2, 3, 4, 5, 5])
    network = line_layer("0 0, 100 0", "100 0, 200 0", "100 100, 100 0", "0 500, 100 500")
    ends = {"START_POINTS": points, "END_POINTS": points}
    ends |= {"START_ID_FIELD": "id", "END_ID_FIELD": "id"}
    return run(
        "shortestroutefromlayers", feedback, INPUT=network, TRIPS=trips, **ends | LOADS | more
    )


def cells(layer, *names):
    return [tuple(map(row.get, names)) for row in rows(layer)]


@pytest.mark.parametrize("routes", [None, "memory:"])
def test_flows_that_can_be_checked_by_eye(routes):
    listed = [
        (1, 2, 30.0), (1, 3, 5), (1, 3, 5), (3, 1, 2.5), (1, 1, 7), (1, 2, None),
        (1, 4, 100), (1, 9, 200), (1, 5, 400), (None, 2, 800),
    ]  # fmt: skip
    feedback = Feedback()
    trips = table(**dict(zip(("start_id", "end_id", "demand"), zip(*listed))))
    found = fork(trips, feedback, OUTPUT=routes, PAIRING=2)
    assert cells(found["OUTPUT_USAGE"], "link_id", "routes", "flow", "flow_f", "flow_t") == [
        (1, 5, 42.5, 40, 2.5), (2, 2, 30, 30, 0), (3, 3, 12.5, 2.5, 10),
    ]  # fmt: skip
    turns = cells(found["OUTPUT_TURN_FLOWS"], "from_link", "to_link", "turn", "flow", "share")
    assert turns == [
        (1, 2, "straight", 30, 0.75),
        (1, 3, "left", 10, 0.25),
        (3, 1, "right", 2.5, 1),
    ]
    unrouted = cells(found["OUTPUT_NON_ROUTABLE"], "trip", "end_id", "demand", "reason")
    assert [row[:3] for row in unrouted] == [(7, 4, 100), (8, 9, 200), (9, 5, 400), (10, 2, 800)]
    for (*_, reason), words in zip(unrouted, ("island", "unknown id", "several points", "no id")):
        assert words in reason
    numbers = found["ROUTED_DEMAND"], found["UNROUTED_DEMAND"], found["ROUTE_COUNT"]
    assert numbers == (49.5, 1500, 6)
    for words in ("counts as 0. Rows: 6", "2 rows of", "With none: 1,500", "“9”, “5”"):
        assert any(words in text for text in feedback.warnings), words
    if routes:
        assert cells(found["OUTPUT"], "trip", "flow") == list(enumerate((30, 5, 5, 2.5, 7, 0), 1))


def test_unrouted_trips_keep_their_numbers_in_later_blocks(monkeypatch):
    monkeypatch.setattr(flows, "TRIPS_AT_ONCE", 2)
    monkeypatch.setattr("altroutes.plugin.analysis.many_trips.search_trips", None)
    found = fork(table(start_id=[1] * 5, end_id=[2, 4, 3, 4, 9]))
    assert cells(found["OUTPUT_NON_ROUTABLE"], "trip", "end_id") == [(2, 4), (4, 4), (5, 9)]


@pytest.mark.parametrize("backwards", [False, True])
def test_trees_give_the_flows_of_the_routes_one_by_one(backwards, monkeypatch):
    asked = TOWN | {"TURN_DELAYS": 1, "SIDE": 1}
    if backwards:
        asked |= {"START_POINTS": TOWN["END_POINTS"], "END_POINTS": TOWN["START_POINTS"]}
        asked |= {"TRIP_START_FIELD": "end_id", "TRIP_END_FIELD": "start_id"}
    monkeypatch.setattr(turn_flows, "_ROWS_HELD", 500)
    one_by_one = run("shortestroutefromlayers", **asked, OUTPUT="memory:")
    monkeypatch.setattr(flows, "TRIPS_AT_ONCE", 20)
    monkeypatch.setattr("altroutes.plugin.analysis.many_trips.search_trips", None)
    by_trees = run("shortestroutefromlayers", **asked)
    for name, value in by_trees.items():
        if name in LOADS:
            assert rows(value) == rows(one_by_one[name])
            lines = (
                [f.geometry().asWkt(6) for f in own.getFeatures()]
                for own in (value, one_by_one[name])
            )
            assert next(lines) == next(lines)
        else:
            assert value == pytest.approx(one_by_one[name])


@pytest.mark.parametrize("tool", ["kshortestroutesfromlayers", "alternativeroutesfromlayers"])
@pytest.mark.parametrize("assignment", [0, 1])
def test_demand_goes_by_share_or_on_the_best_and_is_conserved(tool, assignment):
    trips = table(start_id=["Depot", "Market"], end_id=["Harbour School"] * 2, demand=[100, 40])
    layers = {"OUTPUT": "memory:", "OUTPUT_LINKS": "memory:"}
    found = run(tool, **TOWN | layers | {"TRIPS": trips}, K=3, ASSIGNMENT=assignment)
    flow, routed = {}, Counter()
    for trip, rank, share, own in cells(found["OUTPUT"], "trip", "rank", "share", "flow"):
        assert own == pytest.approx((100, 40)[trip - 1] * (rank == 1 if assignment else share))
        flow[trip, rank] = own
        routed[trip] += own
    assert len(flow) > 3
    assert routed == pytest.approx({1: 100, 2: 40})

    # What is on a link came by a turn or started there, and leaves by a turn or ends there.
    entering, leaving, pieces = Counter(), Counter(), {}
    for *route, link in cells(found["OUTPUT_LINKS"], "trip", "rank", "link_id"):
        pieces.setdefault(tuple(route), []).append(link)
    for route, links in pieces.items():
        entering[links[0]] += flow[route]
        leaving[links[-1]] += flow[route]
    for before, after, own in cells(found["OUTPUT_TURN_FLOWS"], "from_link", "to_link", "flow"):
        leaving[before] += own
        entering[after] += own
    on_links = pytest.approx(dict(cells(found["OUTPUT_USAGE"], "link_id", "flow")))
    assert dict(entering) == on_links
    assert dict(leaving) == on_links


def test_a_ranking_shares_by_theta():
    network = line_layer("0 0, 100 0", "0 0, 0 5, 100 5, 100 0")
    ends = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": point_layer([(100, 0)])}
    trips = table(start_id=[1], end_id=[1], demand=[1])
    found = run("kshortestroutesfromlayers", INPUT=network, TRIPS=trips, **ends, THETA=10, **LOADS)
    best = 1 / (1 + math.exp(-1))
    flows = [row["flow"] for row in rows(found["OUTPUT_USAGE"])]
    assert flows == pytest.approx([best, 1 - best], rel=1e-3)


def test_without_demand_each_row_is_one_trip():
    feedback = Feedback()
    found = fork(table(start_id=[1, 1], end_id=[2, 3], cars=[7, 8]), feedback)
    assert " ".join(rows(found["OUTPUT_USAGE"])[0]) == "link_id routes share routes_f routes_t name"
    assert cells(found["OUTPUT_TURN_FLOWS"], "flow") == [(1,), (1,)]
    assert any("“cars” holds the demand" in text for text in feedback.warnings)


@pytest.mark.parametrize(
    ("text", "encoding", "fields"),
    [
        ("Morning peak;;\r\n\r\nStart ID;End ID;Demand\r\n01;2;1.200,5\r\n", "utf-8-sig", {}),
        ("origin\tdestination\ttrips\n1.0\t2\t1200.5\n", "utf-16", {}),
        ('von,nach,Pkw\n1,2,"1,200.5"\n', "cp1252",
         {"TRIP_START_FIELD": "von", "TRIP_END_FIELD": "nach", "DEMAND_FIELD": "Pkw"}),
    ],
)  # fmt: skip
def test_tables_as_spreadsheets_save_them(tmp_path, text, encoding, fields):
    (tmp_path / "trips.csv").write_bytes(text.encode(encoding))
    assert fork(str(tmp_path / "trips.csv"), **fields)["ROUTED_DEMAND"] == 1200.5


def test_the_sheet_of_trips_is_found(tmp_path):
    path, options = str(tmp_path / "study.xlsx"), QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "XLSX"
    sheets = table(title=["Study"]), table(start_id=[1], end_id=[2], demand=[12])
    for options.layerName, sheet in zip(("Cover", "Peak"), sheets):
        QgsVectorFileWriter.writeAsVectorFormatV3(sheet, path, sheet.transformContext(), options)
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    assert fork(path)["ROUTED_DEMAND"] == 12


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("start_id,end_id,demand\n1,2,4\n1,3,-1\n", "Row 2 of trips.csv has “-1”"),
        ("start_id,end_id,demand\n1,2,many\n1,3,inf\n", "has “many”.*Rows to mend: 1, 2"),
        ("start_id,end_id,demand\n", "has no trips"),
        ("start_id,goal\n1,2\n", "no column called “end_id”, only “start_id”, “goal”"),
        ("start_id,end_id\nA,2\n", r"No start id of trips.csv \(“A”\).*such as “1”"),
    ],
)
def test_a_table_that_cannot_be_used_is_refused(tmp_path, text, message):
    (tmp_path / "trips.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        fork(str(tmp_path / "trips.csv"))


def test_two_turns_of_a_kind_are_drawn_apart():
    network = line_layer("0 0, 100 0", "100 0, 200 -20", "100 0, 200 20", "100 0, 100 -100")
    ends = point_layer([(200, -20), (200, 20), (100, -100)])
    points = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": ends}
    turns = run("shortestroutefromlayers", INPUT=network, **points, **LOADS)["OUTPUT_TURN_FLOWS"]
    assert cells(turns, "to_link", "offset_m") == [(2, 9.5), (3, 6), (4, 13)]


@pytest.mark.parametrize("tolerance", [None, 1])
def test_no_trip_has_a_route(tolerance):
    asked = {
        "INPUT": line_layer("0 0, 100 0", "0 500, 100 500", way=["F", "F"]),
        "DIRECTION_FIELD": "way",
        "START_POINTS": point_layer([(100, 0), (50, 0)]),
        "END_POINTS": point_layer([(0, 5), (50, 505), (0, 505)]),
        "POINT_TOLERANCE": tolerance,
    }
    found = run("shortestroutefromlayers", **asked, **LOADS)
    assert [found[name].featureCount() for name in LOADS] == [0, 0, 6]
    assert (found["ROUTED_DEMAND"], found["UNROUTED_DEMAND"]) == (0, 6)
    matrix = run("costmatrix", **asked, TIME_AND_LENGTH=True, OUTPUT="memory:")["OUTPUT"]
    assert cells(matrix, "cost", "time_s", "length_m") == [(None,) * 3] * 6
