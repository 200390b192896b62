"""The same three rules in every layout give the same routes."""

import csv
import json

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingException,
)

from support import shared_data
from support.tools import Feedback, rows, run
from support.turn_grid import (
    BY_NODES,
    LINKS,
    grid,
    links_along,
    memory_layer,
    points_along,
    ranking,
    write_csv,
    write_shapefile,
)

RULES = {"125": -1, "458": -1, "236": 7.5}
ROUTES = {"14569": 40, "14789": 40, "12369": 47.5}
LONG_RULES = {**RULES, "1478": -1}
LONG_ROUTES = {"14569": 40, "12369": 47.5}


def own(folder, rules):
    records = [
        (first, "|".join(map(str, via)), last, "ban" if cost < 0 else "", max(cost, 0))
        for way, cost in rules.items()
        for first, *via, last in [links_along(way)]
    ]
    return write_shapefile(folder / "t.dbf", "FROM_LINK VIA_LINKS TO_LINK TYPE COST", records), {}


def by_junctions(folder, rules):
    records = [("|".join(way[1:-1]), way[0], way[-1], cost) for way, cost in rules.items()]
    return write_csv(folder / "t.csv", "via_node from_node to_node cost", records), BY_NODES


def other_names(folder, rules):
    records = [(*links_along(way), cost) for way, cost in rules.items()]
    path = write_shapefile(folder / "t.dbf", "ENTERING_EDGE LEAVING WAIT", records)
    return path, {
        "TURN_FROM_FIELD": "entering_edge",
        "TURN_TO_FIELD": "leaving",
        "TURN_COST_FIELD": "wait",
    }


def pgrouting(folder, rules):
    records = [("{" + str(links_along(way))[1:-1] + "}", cost) for way, cost in rules.items()]
    return write_csv(folder / "t.csv", "path cost", records), {}


def older_pgrouting(folder, rules):
    records = [
        (cost, links_along(way)[-1], ",".join(map(str, links_along(way)[-2::-1])))
        for way, cost in rules.items()
    ]
    return write_csv(folder / "t.csv", "to_cost target_id via_path", records), {}


def arcinfo(folder, rules):
    number = {link: n for n, link in enumerate(LINKS, 1)}
    records = [
        (int(way[1]), *map(number.get, links_along(way)), 90.0, *links_along(way), cost)
        for way, cost in {**rules, "145": 0}.items()
    ]
    header = "NODE_ ARC1_ ARC2_ ANGLE ARC1-ID ARC2-ID SECS"
    return write_shapefile(folder / "t.dbf", header, records), {"TURN_COST_FIELD": "SECS"}


def gmns(folder, rules):
    ends = [f"{a}{b}" for a, b in LINKS.values()]
    arcs = [*ends, *(arc[::-1] for arc in ends)]
    ways = [a + b[1] for a in arcs for b in arcs if a[1] == b[0] in "25" and a[0] != b[1]]
    records = [
        (way[1], *links_along(way), lane, "left", rules.get(way, ""))
        for way in [*ways, "236"]
        for lane in (1, 2)
        if rules.get(way, 0) >= 0
    ]
    header = "node_id ib_link_id ob_link_id start_ib_lane type penalty"
    return write_csv(folder / "movement.csv", header, records), {}


def esri(folder, rules, first_fid=0, alternate=False):
    fid = {link: n for n, link in enumerate(LINKS, first_fid)}
    header = "Edge1End Wait " + " ".join(
        f"Edge{n}FCID Edge{n}FID Edge{n}Pos" + f" AltID{n}" * alternate for n in (1, 2, 3, 4)
    )
    records = []
    for way, cost in rules.items():
        links = links_along(way)
        edges = [(7, fid[link], 0.5, link) for link in links] + [(0, 0, 0.0, 0)] * (4 - len(links))
        end = "Y" if LINKS[links[0]][1] == int(way[1]) else "N"
        records.append((end, cost, *(cell for edge in edges for cell in edge[: 3 + alternate])))
    lines = [points_along(way) for way in rules]
    return write_shapefile(folder / "t.shp", header, records, lines), {"TURN_COST_FIELD": "Wait"}


def esri_from_one(folder, rules):
    return esri(folder, rules, first_fid=1)


def esri_alternate_ids(folder, rules):
    return esri(folder, rules, first_fid=500, alternate=True)


def rough(way):
    (ax, ay), *middle, (zx, zy) = points_along(way)
    (bx, by), (yx, yy) = middle[0], middle[-1]
    ends = ((ax + bx) / 2 + 3, (ay + by) / 2 - 4), ((yx + zx) / 2 - 5, (yy + zy) / 2 + 2)
    return [ends[0], *((x - 3, y + 4) for x, y in middle), ends[1]]


def drawn(folder, rules):
    records = [(None if cost < 0 else cost,) for cost in rules.values()]
    return write_shapefile(folder / "t.shp", "cost", records, [*map(rough, rules)]), {}


def drawn_in_csv(folder, rules):
    records = [
        ("LINESTRING (" + ",".join(f"{x} {y}" for x, y in rough(way)) + ")", cost)
        for way, cost in rules.items()
    ]
    return write_csv(folder / "t.csv", "WKT cost", records), {}


LONG_LAYOUTS = {
    own: "turns by links",
    by_junctions: "turns by junctions",
    pgrouting: "pgRouting",
    older_pgrouting: "older layout",
    esri: "feature ids minus 1",
    esri_from_one: "Esri",
    esri_alternate_ids: "AltID",
    drawn: "drawn",
    drawn_in_csv: "drawn",
}
LAYOUTS = {**LONG_LAYOUTS, other_names: "ENTERING_E", arcinfo: "ARC1-ID", gmns: "GMNS"}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_routes(layout, tmp_path):
    turns, settings = layout(tmp_path, RULES)
    feedback = Feedback()
    assert ranking(turns, feedback=feedback, **settings) == ROUTES
    assert LAYOUTS[layout] in " ".join(feedback.infos)
    assert [text for text in feedback.warnings if "t.csv" in text or " t " in text] == []


@pytest.mark.parametrize("layout", LONG_LAYOUTS)
def test_rules_over_three_links(layout, tmp_path):
    turns, settings = layout(tmp_path, LONG_RULES)
    assert ranking(turns, **settings) == LONG_ROUTES
    assert ranking(turns, start=4, end=8, **settings) == {"478": 20}


def test_drawn_turns_in_another_crs():
    utm, degrees = map(QgsCoordinateReferenceSystem, ("EPSG:32631", "EPSG:4326"))
    move = QgsCoordinateTransform(utm, degrees, QgsCoordinateTransformContext()).transform
    lines = [[tuple(move(*xy)) for xy in rough(way)] for way in RULES]
    turns = memory_layer("cost:double", [[cost] for cost in RULES.values()], lines, "EPSG:4326")
    assert ranking(turns, grid("EPSG:32631")) == ROUTES


def test_drawn_turns_as_single_and_multipart_lines(tmp_path):
    first, (start, corner, end) = rough("125"), rough("458")
    shapes = [
        {"type": "LineString", "coordinates": first},
        {"type": "MultiLineString", "coordinates": [[start, corner], [corner, end]]},
    ]
    features = [{"type": "Feature", "properties": {}, "geometry": shape} for shape in shapes]
    path = tmp_path / "t.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert ranking(str(path)) == {**ROUTES, "12369": 40}


def test_the_restrictions_of_pgroutings_manual():
    result = run(
        "checknetwork",
        INPUT=str(shared_data("pgrouting/edges.csv")),
        TURNS=str(shared_data("pgrouting/restrictions.csv")),
        OUTPUT_TURNS="memory:",
    )
    rules = [tuple(row.values()) for row in rows(result["OUTPUT_TURNS"])]
    assert ("3", "5", "9", "start", "cost", 4, 4, None) in rules


def test_ids_go_before_geometry_and_a_row_without_them_is_drawn():
    records, lines = [(11, 22), (None, None)], [rough("145"), rough("458")]
    turns = memory_layer("from_link:integer to_link:integer", records, lines)
    assert ranking(turns) == {**ROUTES, "12369": 40}


def test_esri_rows_are_bans_without_a_cost_field(tmp_path):
    assert ranking(esri(tmp_path, RULES)[0]) == {"14569": 40, "14789": 40}


def test_arcinfo_without_its_cost_column_would_ban_free_turns_and_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\(SECS\) is the turn cost field"):
        ranking(arcinfo(tmp_path, RULES)[0])


def test_choosing_gmns_columns_does_not_make_bans_of_them(tmp_path):
    fields = {"TURN_FROM_FIELD": "ib_link_id", "TURN_TO_FIELD": "ob_link_id"}
    assert ranking(gmns(tmp_path, RULES)[0], **fields) == ROUTES


def test_a_gmns_uturn_is_allowed_where_it_is_listed(tmp_path):
    records = [(2, 11, 12), (2, 12, 22), (3, 12, 12)]
    turns = write_csv(tmp_path / "movement.csv", "node_id ib_link_id ob_link_id", records)
    result = run("checknetwork", INPUT=grid(), TURNS=turns, OUTPUT_TURNS="memory:")
    allowed = [row for row in rows(result["OUTPUT_TURNS"]) if row["type"] == "cost"]
    assert [(row["from_link"], row["from_end"], row["cost"]) for row in allowed] == [
        (12, "start", 0)
    ]


@pytest.mark.parametrize("nodes", [BY_NODES, {}], ids=["node ids", "geometry"])
def test_lima_is_driven_by_its_listed_movements_only(nodes):
    def table(name):
        with open(shared_data(f"gmns_lima/{name}.csv")) as stream:
            return list(csv.DictReader(stream))

    xy = {n["node_id"]: (float(n["x_coord"]), float(n["y_coord"])) for n in table("node")}
    links = [(link["link_id"], link["from_node_id"], link["to_node_id"]) for link in table("link")]
    lines = [[xy[a], xy[b]] for _, a, b in links]
    network = memory_layer("link_id:string a:string b:string", links, lines, "EPSG:3735")
    listed = {(row["ib_link_id"], row["ob_link_id"]) for row in table("movement")}
    governed = {row["node_id"] for row in table("movement")}
    feedback = Feedback()
    result = run(
        "kshortestroutes",
        feedback,
        INPUT=network,
        TURNS=str(shared_data("gmns_lima/movement.csv")),
        DEFAULT_DIRECTION=0,
        UTURNS=0,
        START_POINT="{},{}".format(*xy["1"]),
        END_POINT="{},{}".format(*xy["300"]),
        K=50,
        OUTPUT_LINKS="memory:",
        **nodes,
    )
    driven = rows(result["OUTPUT_LINKS"])
    turns = {(a["link_id"], b["link_id"]) for a, b in zip(driven, driven[1:]) if b["seq"] > 1}
    assert result["ROUTE_COUNT"] == 50
    assert {turn for turn in turns if turn[0].split()[1] in governed} <= listed
    assert "12627 of 12627 rows took effect" in " ".join(feedback.infos)
