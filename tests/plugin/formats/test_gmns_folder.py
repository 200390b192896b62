import pytest

from altroutes.algorithms.errors import InputError
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.importers.gmns.folder import Folder
from altroutes.plugin.formats.importers.gmns.network import read_gmns
from altroutes.plugin.formats.importers.network import BOTH, FORWARD
from altroutes.plugin.formats.importers.untangle import untangle
from altroutes.plugin.log import Log
from support.foreign import write_gmns
from support.importing import outcomes, said, skipped, turn_nodes

TABLES = {
    "config": "dataset_name,speed,crs\ntee,mph,32631\n",
    "node": "node_id,x_coord,y_coord\n1,0,0\n2,1000,0\n3,2000,0\n4,1000,1000\n",
    "link": (
        "link_id,from_node_id,to_node_id,directed,free_speed,geometry,dir_flag,allowed_uses\n"
        'a 1,1,2,false,25,"LINESTRING Z (1000 0 5, 500 90 5, 0 0 5)",-1E+00,\n'
        '007,2,3,TRUE,50,"LINESTRING(2000 0,1500 -90,1000 0)",,auto\n'
        "c,2,4,0,,,,ALL\n"
    ),
    "movement": (
        "mvmt_id,node_id,ib_link_id,ob_link_id,penalty,allowed_uses\n"
        "m1,2,a 1,007,9,\nm2,2,a 1,007,4.5,\nm3,2,c,a 1,,\nm4,2,c,c,,\nm5,2,a 1,c,,bus\n"
    ),
}


@pytest.fixture
def parse(tmp_path):
    def parse(old="", new="", uses="auto", unit=None, log=None, **tables):
        for name, text in {**TABLES, **tables}.items():
            if text is not None:
                (tmp_path / f"{name}.csv").write_text(text.replace(old, new))
        log = log or Log()
        return read_gmns(Folder(tmp_path, log), uses, unit, log, SILENT)

    return parse


def test_links(parse):
    links = untangle(parse().links, Log(), SILENT)
    assert links.link_id.tolist() == ["a 1", "007", "c"]
    assert links.direction.tolist() == [BOTH, FORWARD, BOTH]
    assert links.speed_kmh[:2].tolist() == pytest.approx([40.2336, 80.4672])
    assert links.lines.points(0).tolist() == [[0, 0], [500, 90], [1000, 0]]
    assert links.lines.points(1).tolist() == [[1000, 0], [1500, -90], [2000, 0]]
    assert links.lines.points(2).tolist() == [[1000, 0], [1000, 1000]]


def test_unlisted_turns_are_banned_only_at_nodes_with_a_movement(parse):
    imported = parse()
    assert turn_nodes(imported) == [
        ("ban", 1, 2, 1),
        ("ban", 1, 2, 4),
        ("ban", 4, 2, 3),
        ("cost", 1, 2, 3),
        ("cost", 4, 2, 4),
    ]
    costs = {turn.source_id: turn.cost for turn in imported.turns if turn.source_id}
    assert costs == {"m2": 4.5, "m4": 0}
    assert skipped(imported) == {"OTHER_VEHICLE": ["m5"]}


def test_uses_and_their_groups(parse):
    log = Log()
    imported = parse(",,,ALL", ",,,walk", log=log)
    assert imported.links.link_id.tolist() == ["a 1", "007"]
    assert turn_nodes(imported) == [("ban", 1, 2, 1), ("cost", 1, 2, 3)]
    assert "“walk” (1)" in said(log)
    assert len(parse(",,,ALL", ",,,walk", uses="").links) == 3
    assert len(parse(uses="bus").links) == 2
    groups = 'use_group,uses\nauto,"car, heavy"\nheavy,"bus, auto"\n'
    assert len(parse(uses="bus", use_group=groups).links) == 3


def test_an_unstated_speed_unit_is_warned_of_unless_chosen(parse):
    log = Log()
    assert parse(config=None, log=log).links.speed_kmh[0] == 25
    assert "read as km/h" in said(log)
    assert parse(unit="km/h").links.speed_kmh[0] == 25


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("to_node_id", "to", "link.csv has no field to_node_id"),
        ("c,2,4", "c,2,9", "row 3 of link.csv, node 9 is not in node.csv"),
        ("c,2,4", "007,2,4", "row 3 of link.csv, link_id 007 is used again"),
        ("TRUE", "maybe", "row 2 of link.csv, directed is “maybe”"),
        (",50,", ",fast,", "row 2 of link.csv, free_speed is “fast”"),
        ("0,1500", "0 1500", "row 2 of link.csv, the geometry is not one unbroken line"),
        ("3,2000", "2,2000", "row 3 of node.csv, node 2 gets a second position"),
        ("4.5", "-4.5", "row 2 of movement.csv, the penalty is -4.5"),
        (",2,a 1,", ",2,b 1,", "3 of the 5 rows of movement.csv do not fit"),
        ("mph", "knots", "speeds in “knots”"),
    ],
)
def test_faults_are_named(parse, old, new, message):
    with pytest.raises(InputError, match=message):
        parse(old, new)


def test_a_missing_table_is_named(parse):
    with pytest.raises(InputError, match=r"has no node\.csv"):
        parse(node=None)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", ["link", "node", "geometry", "movement", "config"])
def test_a_mutated_table_is_read_or_refused(tmp_path, name):
    write_gmns(tmp_path)
    read, refused = outcomes(
        tmp_path / f"{name}.csv",
        lambda: read_gmns(Folder(tmp_path, Log()), "auto", None, Log(), SILENT),
        80,
    )
    assert min(read, refused) > 3
