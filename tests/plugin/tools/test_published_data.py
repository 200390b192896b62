"""Shapes, trips and points, as cities and spreadsheets really give them."""

import math
from itertools import permutations

import pytest
from qgis.core import QgsProcessingException, QgsVectorFileWriter, QgsVectorLayer

from altroutes.plugin.formats import limits, text_table
from support.layers import line_layer, point_layer, table
from support.tools import Feedback, rows, run

ROAD = "0 0, 100 0", "100 0, 300 0"
PLACES = [(0, 0), (100, 0), (300, 0)]


@pytest.mark.parametrize(
    ("crs", "unit", "origin"),
    [(32631, 1, (500_000, 0)), (3735, 1 / 0.3048, (1_500_000, 1_000_000)), (4326, 9e-6, (3, 0))],
)
@pytest.mark.parametrize(("short", "aside"), [(2, 6), (5, -5), (7, 0), (-2, 4)])
def test_gmns_shapes_that_stop_short_keep_their_heading(tmp_path, crs, unit, origin, short, aside):
    def place(arm, along, across=0):
        z = complex(along, across) * 1j**arm * unit
        return origin[0] + z.real, origin[1] + z.imag

    nodes, links = ["node_id,x_coord,y_coord", "9,{},{}".format(*origin)], []
    for arm in range(4):
        nodes.append("{},{},{}".format(arm, *place(arm, 200)))
        points = [place(arm, along, aside * (-1) ** (arm // 2)) for along in (short, 12, 198)]
        shape = ", ".join(f"{x} {y}" for x, y in points)
        links.append(f'{arm},9,{arm},false,"LINESTRING({shape})"')
    header = "link_id,from_node_id,to_node_id,directed,geometry"
    for name, lines in (("node", nodes), ("link", [header, *links]), ("config", ["crs", crs])):
        (tmp_path / f"{name}.csv").write_text("\n".join(map(str, lines)))
    network = run("importgmns", INPUT=str(tmp_path), OUTPUT="memory:")["OUTPUT"]
    ends = point_layer([place(arm, 200) for arm in range(4)], crs=f"EPSG:{crs}")
    found = run(
        "shortestroutefromlayers",
        INPUT=network,
        START_POINTS=ends,
        END_POINTS=ends,
        OUTPUT_TURN_FLOWS="memory:",
    )
    turns = rows(found["OUTPUT_TURN_FLOWS"])
    names = {((row["to_link"] - row["from_link"]) % 4, row["turn"]) for row in turns}
    assert (len(turns), names) == (12, {(1, "right"), (2, "straight"), (3, "left")})
    with_spurs = math.hypot(short, aside) + 198 - short + math.hypot(2, aside)
    for link in network.getFeatures():
        assert 200 <= round(link.geometry().length() / unit, 6) <= with_spurs


def trips_of(trips, ids=("A", "B", "C"), feedback=None):
    points = point_layer(PLACES, id=list(ids))
    found = run(
        "shortestroutefromlayers",
        feedback,
        INPUT=line_layer(*ROAD),
        START_POINTS=points,
        END_POINTS=points,
        START_ID_FIELD="id",
        END_ID_FIELD="id",
        TRIPS=str(trips),
        OUTPUT="memory:",
    )
    return [(row["start_id"], row["end_id"], row.get("flow")) for row in rows(found["OUTPUT"])]


def written(folder, text, encoding="utf-8"):
    (folder / "given.csv").write_bytes(text.encode(encoding))
    return folder / "given.csv"


DEMAND = [("A", "B", 5), ("A", "C", 1.5), ("C", "A", 7)]


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,C\nA,0,5,1.5\nB,0,0,0\nC,7,0,0\n",
        "origin,A,B,C\nA,,5,1.5\nB,,,\nC,7,-,\n",
        "Trips\n\nvon/nach;A;B;C\nA;0,0;5,0;1,5\nB;0,0;0,0;0,0\nC;7,0;0,0;0,0\n",
        "zone,A,B,C,Total\nA,0,5,1.5,6.5\nB,0,0,0,0\nC,7,0,0,7\nTotal,7,5,1.5,13.5\n",
        '"A" "B" "C"\n"A" 0 5 1.5\n"B" 0 0 0\n"C" 7 0 0\n',
        "zone,name,A,B,C,Remarks\nA,North,0,5,1.5,\nB,Mill 2,0,0,0,\nC,South,7,0,0,checked\n",
        ",,Destination,,\n,,B,C,A\n,A,5,1.5,0\n,C,0,0,7\n",
    ],
)
def test_a_matrix_of_trips(tmp_path, text):
    feedback = Feedback()
    assert trips_of(written(tmp_path, text), feedback=feedback) == DEMAND
    assert not feedback.warnings


def test_a_matrix_need_not_be_square(tmp_path):
    assert trips_of(written(tmp_path, ",B,C\nA,5,1.5\n")) == DEMAND[:2]


@pytest.mark.parametrize("ids", [("A", "B", "C"), (11, 12, 13)])
@pytest.mark.parametrize("in_names", [True, False])
def test_a_matrix_in_a_workbook(tmp_path, ids, in_names):
    columns = [[0.0, 0.0, 7.0], [5.0, 0.0, 0.0], [1.5, 0.0, 0.0]]
    if in_names:
        matrix = table(zone=list(ids), **dict(zip(map(str, ids), columns)))
    else:
        below = [[str(cell) for cell in (own, *cells)] for own, cells in zip(ids, columns)]
        matrix = table(Peak=[None, *map(str, ids)], **dict(zip(("a", "b", "c"), below)))
    path, options = str(tmp_path / "study.xlsx"), QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "XLSX"
    for options.layerName, sheet in (("Cover", table(title=["Study"])), ("Peak", matrix)):
        QgsVectorFileWriter.writeAsVectorFormatV3(sheet, path, sheet.transformContext(), options)
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    a, b, c = ids
    assert trips_of(path, ids) == [(a, b, 5), (a, c, 1.5), (c, a, 7)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",A,B\nA,0,many\nB,-1,0\n", "“many” from “A” to “B”.*Cells to mend: 2"),
        (",A,B\nA,0,1\nB,1,5,0\n", "row “B” of the matrix given.csv has more cells"),
        (",A,B\nA,0,many\nB,1,\n", "“many” from “A” to “B”"),
        (",A,B\nA,0,0\nB,0,0\n", "has no trips"),
        ("0,5,1\n5,0,2\n1,2,0\n", "A matrix needs the start ids"),
        ("von,nach,Pkw\nA,B,2\nB,A,3\n", "no column called “start_id”"),
    ],
)
def test_a_matrix_that_cannot_be_used_is_refused(tmp_path, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        trips_of(written(tmp_path, text))


def test_a_matrix_that_may_be_transposed_is_pointed_out(tmp_path):
    feedback = Feedback()
    trips_of(written(tmp_path, "to\\from,A,B\nA,0,1\nB,2,0\n"), feedback=feedback)
    assert any("transpose" in text for text in feedback.warnings)


@pytest.mark.parametrize("last", ["A,B", "A,B\n", "A,B\n\n,\n \n# end\nstart_id,end_id\n"])
def test_one_row_too_many_is_refused_before_any_is_read(tmp_path, monkeypatch, last):
    path = written(tmp_path, "Title\nstart_id,end_id\n" + "A,B\n" * 99 + last)
    monkeypatch.setattr(limits, "MOST_ROWS", 99)
    records = text_table._records

    def only_the_top(*arguments):
        for count, record in enumerate(records(*arguments)):
            assert count < 60
            yield record

    with monkeypatch.context() as patch:
        patch.setattr(text_table, "_records", only_the_top)
        with pytest.raises(QgsProcessingException, match="more than 99 rows"):
            trips_of(path)
    monkeypatch.setattr(limits, "MOST_ROWS", 100)
    assert len(trips_of(path)) == 100


@pytest.mark.parametrize(
    ("ids", "text", "trip"),
    [
        (("007", "08", "x"), "7,8", ("007", "08")),
        (("7", "8", "x"), "007,08", ("7", "8")),
        ((7, 8, 9), "007,8", (7, 8)),
        (("007", "7", "8"), "7,007", ("7", "007")),
        (("007", "07", "8"), "7,8\n07,8", ("07", "8")),
    ],
)
def test_trip_ids_that_lost_or_gained_zeros(tmp_path, ids, text, trip):
    assert trips_of(written(tmp_path, f"start_id,end_id\n{text}\n"), ids) == [(*trip, None)]


def test_our_own_csv_serves_as_trips(tmp_path):
    ids, path = ("-A", "=B", "@C"), tmp_path / "costs.csv"
    points = point_layer(PLACES, id=list(ids))
    run(
        "costmatrix",
        INPUT=line_layer(*ROAD),
        **dict.fromkeys(("START_POINTS", "END_POINTS"), points),
        **dict.fromkeys(("START_ID_FIELD", "END_ID_FIELD"), "id"),
        OUTPUT=str(path),
    )
    assert "'-A" in path.read_text()
    assert {trip[:2] for trip in trips_of(path, ids)} >= set(permutations(ids, 2))


def test_equal_ids_pair_points_whose_zeros_differ():
    found = run(
        "shortestroutefromlayers",
        INPUT=line_layer(*ROAD),
        START_POINTS=point_layer([(0, 0)] * 3, id=["007", "08", "8"]),
        END_POINTS=point_layer(PLACES[1:], id=[7, 8]),
        **dict.fromkeys(("START_ID_FIELD", "END_ID_FIELD"), "id"),
        PAIRING=1,
        OUTPUT="memory:",
    )
    pairs = [(row["start_id"], row["end_id"]) for row in rows(found["OUTPUT"])]
    assert pairs == [("007", 7), ("8", 8)]


@pytest.mark.parametrize(("ids", "cells"), [(("007", "08"), "7,8"), (("-A", "=B"), "'-A,'=B")])
def test_respelled_ids_in_a_turn_table(tmp_path, ids, cells):
    found = run(
        "shortestroute",
        INPUT=line_layer(*ROAD, "100 0, 200 75, 300 0", link_id=[*ids, "x"]),
        TURNS=str(written(tmp_path, f"from_link,to_link\n{cells}\n")),
        START_POINT="0,0",
        END_POINT="300,0",
    )
    assert found["TRAVEL_COST"] == pytest.approx(350)


def text_points(path, options=""):
    uri = f"{path.as_uri()}?type=csv&xField=x&yField=y{options}"
    points = QgsVectorLayer(uri, "stops", "delimitedtext")
    points.setCrs(line_layer(*ROAD).crs())
    return points


def warnings_of_points(path, options=""):
    points, network, feedback = text_points(path, options), line_layer(*ROAD), Feedback()
    ends = {"START_POINTS": points, "END_POINTS": point_layer(PLACES), "START_ID_FIELD": "id"}
    run("costmatrix", feedback, INPUT=network, **ends, OUTPUT="memory:")
    return feedback.warnings


def test_rows_that_qgis_dropped_are_named(tmp_path):
    text = 'Stops\nid,x,y\n"A\nnorth",0,0\n\nB,"100,5",0\nC,300,0\nD,20 m,0\n'
    (warning,) = warnings_of_points(written(tmp_path, text), "&skipLines=1")
    assert "left these lines of given.csv out of the layer stops" in warning
    assert ': 6, 8. The first reads “B,"100,5",0”' in warning


@pytest.mark.parametrize("name", ["BARRIERS", "VIA_POINTS"])
def test_dropped_rows_are_named_in_any_layer(tmp_path, name):
    points, feedback = text_points(written(tmp_path, "x,y\n200,0\n50 m,0\n")), Feedback()
    trip = {"INPUT": line_layer(*ROAD), "START_POINT": "0,0", "END_POINT": "90,0"}
    run("shortestroute", feedback, **trip, **{name: points}, VIA_UTURNS=True)
    assert sum("“50 m,0”" in text for text in feedback.warnings) == 1


def test_a_text_layer_that_qgis_cannot_split_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"stops.*the right separator"):
        warnings_of_points(written(tmp_path, "id;x;y\nA;0;0\n"))


@pytest.mark.parametrize(("saved", "read"), [("cp1252", "UTF-8"), ("utf-8", "windows-1252")])
def test_garbled_accents_are_named(tmp_path, saved, read):
    path = written(tmp_path, "id,x,y\nCafé,0,0\nB,100,0\n", saved)
    (warning,) = warnings_of_points(path, f"&encoding={read}")
    assert "wrong encoding, which garbles these ids: “Caf" in warning


def test_points_that_qgis_read_whole_give_no_warning(tmp_path):
    text = 'id,x,y\r\n"Café\r\nSão João",0,0\r\n\r\n,,\r\nŁódź,100,0\r\n\r\n'
    assert warnings_of_points(written(tmp_path, text), "&encoding=UTF-8") == []
