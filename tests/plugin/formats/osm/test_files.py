import gzip
import random
import tracemalloc

import pytest

from altroutes.algorithms.errors import Cancelled, InputError
from altroutes.algorithms.progress import Progress
from altroutes.plugin.formats.importers.osm.network import read_osm
from altroutes.plugin.formats.importers.osm.profile import Profile
from altroutes.plugin.formats.importers.osm.protobuf import Malformed
from altroutes.plugin.formats.importers.osm.protobuf_batch import Batch
from altroutes.plugin.log import Log
from support.foreign import osm_map
from support.importing import link_ends, outcomes, parse_osm, turn_nodes
from support.osm_files import Map, blob, block, chunk, number, packed, pbf_header


def content(imported):
    links = imported.links
    columns = links.lines.xy, links.nodes, links.name, links.speed_kmh, links.extra["osm_id"]
    return [column.tolist() for column in columns], turn_nodes(imported)


@pytest.fixture
def osm():
    osm = osm_map().way(-5, [-1, -2, 9])
    osm.nodes.update({-1: (-4.0000001, -50.0), -2: (4.007, 50.005)})
    osm.node_tags = {1: {"highway": "stop"}, -2: {"name": "barrier", "barrier": "bollard"}}
    return osm


@pytest.fixture
def parse(tmp_path):
    def parse(data, name="map.osm.pbf"):
        (tmp_path / name).write_bytes(data)
        return parse_osm(tmp_path / name)

    return parse


def test_every_encoding_gives_the_same_network(parse, osm):
    expected = parse(osm.xml(), "map.osm")
    assert link_ends(expected)[:3] == [(-1, -3), (-2, 9), (1, 2)]
    assert len(expected.turns) == 5
    wide = osm.xml().decode().replace("UTF-8", "UTF-16").encode("utf-16")
    for data in (
        gzip.compress(osm.xml()),
        b"\xef\xbb\xbf" + osm.xml(),
        wide,
        osm.pbf(),
        osm.pbf("lzma"),
        osm.pbf("raw", dense=False),
        osm.pbf(grid=10, origin=(3 * 10**9, -(10**9))),
    ):
        assert content(parse(data, "any name")) == content(expected)


def test_packed_numbers_of_every_length():
    rng = random.Random(1)
    lists = [[rng.getrandbits(rng.randrange(1, 65)) for _ in range(n % 7)] for n in range(200)]
    # Packed in parts, one by one, and beside fields of fixed size that are of no interest.
    fixed = b"\x0d" + b"\xff" * 4 + b"\x09" + b"\xff" * 8
    messages = [
        packed(8, one[:2]) + fixed + packed(8, one[2:4]) + b"".join(number(8, n) for n in one[4:])
        for one in lists
    ]
    values, offsets = Batch([*messages, b""]).lists(8)
    assert [values[a:b].tolist() for a, b in zip(offsets, offsets[1:])] == [*lists, []]
    endless = b"\x80" * 10 + b"\x01"
    for broken in (chunk(8, b"\x80") + chunk(8, b"\x01"), chunk(8, endless), b"\x42\x05\x01"):
        with pytest.raises(Malformed):
            Batch([broken, messages[6]]).lists(8)


def test_files_of_josm_and_overpass(parse):
    imported = parse(
        b"""<osm><note>text</note>
        <way id="1"><nd ref="1" lat="1" lon="2"/><nd ref="2" lat="1" lon="3"/>
          <tag k="highway" v="road"/></way>
        <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="service"/></way>
        <way id="2" action="delete"><nd ref="1"/><nd ref="2"/><tag k="highway" v="road"/></way>
        </osm>""",
        "map.osm",
    )
    assert imported.links.road_class.tolist() == ["service"]
    assert imported.links.lines.xy.tolist() == [[2, 1], [3, 1]]


LAUGHS = b'<!DOCTYPE osm [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;">]><osm><x y="&b;"/></osm>'
HEADER = pbf_header()
DAMAGED = {
    "cut pbf": (lambda: osm_map().pbf()[:-9], "ends in the middle of a block"),
    "huge block": (lambda: HEADER + block(b"OSMData", b"", 2**33), "claims 8,589,934,592"),
    "huge content": (
        lambda: HEADER + block(b"OSMData", blob(b"x", "zlib", 2**31)),
        "claims 2,147,483,648",
    ),
    "understated zlib": (
        lambda: HEADER + block(b"OSMData", blob(bytes(10**7), "zlib", 10)),
        "size that it claims",
    ),
    "understated lzma": (
        lambda: HEADER + block(b"OSMData", blob(bytes(10**5), "lzma", 10)),
        "size that it claims",
    ),
    "pbf bomb": (
        lambda: HEADER + block(b"OSMData", blob(chunk(30, bytes(10**7)), "zlib")) * 100,
        "unpack to far more",
    ),
    "endless block": (
        lambda: HEADER + block(b"OSMData", blob(b"\x28\x00" * 10**7, "zlib")),
        "not valid OpenStreetMap PBF",
    ),
    "zstd": (lambda: HEADER + block(b"OSMData", chunk(7, b"x")), "uses Zstandard"),
    "history": (lambda: pbf_header([b"HistoricalInformation"]), "uses HistoricalInformation"),
    "cut gzip": (lambda: gzip.compress(osm_map().xml())[:-5], "ends too soon"),
    "gzip bomb": (
        lambda: gzip.compress(b"<osm>") + gzip.compress(b" " * 10**7) * 1000,
        "250 times its size",
    ),
    "cut xml": (lambda: osm_map().xml()[:-20], r"is damaged: .*, at line \d+"),
    "entities": (lambda: LAUGHS, "declares XML entities"),
    "endless tag": (lambda: b'<osm><way id="' + b"1" * 3_000_000, "never ends"),
    "endless nesting": (lambda: b"<osm>" + b"<a>" * 100, "too many parts"),
    "bad id": (lambda: b'<osm>\n<way id="x"><tag k="highway"/></way></osm>', "number, at line 2"),
    "off the map": (lambda: Map({1: (0, 91), 2: (0, 0)}).way(1, [1, 2]).xml(), "outside the range"),
    "timed out": (lambda: b"<osm><remark>runtime error: timed out</remark></osm>", "incomplete"),
    "web page": (lambda: b"<html></html>", "not an OpenStreetMap extract"),
    "empty": (lambda: b"", "not an OpenStreetMap extract"),
    "zip": (lambda: b"PK\x03\x04", "Unpack it first"),
}


@pytest.mark.parametrize("case", DAMAGED)
def test_damage_is_refused_by_name(parse, case):
    make, message = DAMAGED[case]
    with pytest.raises(InputError, match=f"^download .*{message}"):
        parse(make(), "download")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", ["xml", "gzip", "pbf", "raw pbf", "raw plain pbf"])
def test_a_mutated_file_is_read_or_refused(tmp_path, osm, form):
    path = tmp_path / "map"
    if "pbf" in form:
        path.write_bytes(osm.pbf("raw" if "raw" in form else "zlib", dense="plain" not in form))
    else:
        path.write_bytes(osm.xml() if form == "xml" else gzip.compress(osm.xml(), mtime=0))
    read, refused = outcomes(path, lambda: parse_osm(path), 200)
    assert refused > 20
    assert read > 20 or form in ("gzip", "pbf")


def test_memory_follows_the_roads_and_not_the_file(tmp_path):
    rng = random.Random(1)
    filler = Map({node: (rng.random(), rng.random()) for node in range(1000, 9000)})
    more_nodes = filler.pbf()[len(HEADER) :]

    def peak(copies):
        path = tmp_path / "map.osm.pbf"
        path.write_bytes(osm_map().pbf() + more_nodes * copies)
        tracemalloc.start()
        try:
            assert len(parse_osm(path).links) == 14
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(50) < 1.2 * peak(5)


@pytest.mark.parametrize("name", ["map.osm.gz", "map.osm.pbf"])
def test_progress_rises_and_cancel_stops_the_reading(tmp_path, name):
    path, shown = osm_map().save(tmp_path / name), []
    read_osm(path, Profile(), Log(), Progress(shown.append))
    assert shown == sorted(shown)
    assert len(set(shown)) > 5
    with pytest.raises(Cancelled):
        read_osm(path, Profile(), Log(), Progress(cancelled=lambda: True))
