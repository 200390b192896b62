import pytest

from altroutes.algorithms.errors import InputError
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.importers.dimacs import read_dimacs
from altroutes.plugin.formats.importers.network import BOTH, FORWARD
from altroutes.plugin.log import Log
from support.foreign import write_dimacs
from support.importing import link_ends, outcomes

GRAPH = "c roads\np sp 3 6\na 1 2 5\na 2 3 7\na 2 1 5\na 3 2 8\na 3 3 0\na 1 2 5\n"
PLACES = "p aux sp co 3\nv 2 -73530538 41086098\nv 1 -73530767 41085396\nv 3 -73519366 41048796\n"


@pytest.fixture
def parse(tmp_path):
    def parse(graph=GRAPH, places=PLACES, encoding="utf-8"):
        (tmp_path / "USA-road-t.NY.gr").write_bytes(graph.encode(encoding))
        (tmp_path / "USA-road-d.NY.co").write_bytes(places.encode(encoding))
        return read_dimacs(tmp_path / "USA-road-t.NY.gr", None, Log(), SILENT)

    return parse


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", " \r\n\r\n"), ("utf-16", "\r")]
)
def test_opposite_arcs_of_equal_weight_are_one_link(parse, encoding, newline):
    imported, crs = parse(GRAPH.replace("\n", newline), PLACES.strip(), encoding)
    links = imported.links
    assert link_ends(imported) == [(1, 2), (2, 3), (3, 2), (1, 2)]
    assert links.link_id.tolist() == [1, 2, 4, 6]
    assert links.direction.tolist() == [BOTH, FORWARD, FORWARD, FORWARD]
    assert links.extra["cost"].tolist() == [5, 7, 8, 5]
    assert links.lines.points(0).tolist() == [[-73.530767, 41.085396], [-73.530538, 41.086098]]
    assert crs == "EPSG:4326"


def test_coordinates_that_are_no_degrees_get_no_crs(parse):
    imported, crs = parse(places=PLACES.replace("41048796", "410487960"))
    assert (crs, imported.links.lines.xy[0].tolist()) == ("", [-73530767, 41085396])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("p sp 3 6", "p sp 3 9000000000", "announces 9,000,000,000 nodes or arcs"),
        ("p sp 3 6", "p sp 900000000 6", "has 3 nodes and the graph has 900000000"),
        ("p sp 3 6", "p sp 3 7", "announces 7 records, but 6 follow"),
        ("p sp 3 6\n", "", "Line 2 .* reads “a 1 2 5”, where DIMACS has “p sp nodes arcs”"),
        ("a 2 3 7", "a 2 3 nan", "Line 4 "),
        ("a 2 3 7", "a 2 3 1,5", "Line 4 "),
        ("a 2 3 7", "a 2 4 7", "names node 4"),
        ("a 2 3 7", "a 2 3 -7", "Arc 2 .* negative weight"),
        ("v 3", "v 2", "lacks node 3"),
        pytest.param("a 2 3 7", "a " + "7" * 600_000, "line 4 never ends", id="endless"),
    ],
)
def test_faults_are_named(parse, old, new, message):
    with pytest.raises(InputError, match=message):
        parse(GRAPH.replace(old, new), PLACES.replace(old, new))


def test_the_coordinate_file_is_asked_for(tmp_path):
    (tmp_path / "a.gr").write_text(GRAPH)
    with pytest.raises(InputError, match=r"no a\.co beside a\.gr"):
        read_dimacs(tmp_path / "a.gr", None, Log(), SILENT)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", ["small.gr", "small.co", "small.gr.gz"])
def test_a_mutated_file_is_read_or_refused(tmp_path, name):
    ending = ".gz" if name.endswith(".gz") else ""
    write_dimacs(tmp_path, lambda link: 10 * link, ending)
    graph = tmp_path / f"small.gr{ending}"
    read, refused = outcomes(
        tmp_path / name, lambda: read_dimacs(graph, None, Log(), SILENT)[0], 200
    )
    assert refused > 50
    assert read > 5 or ending
