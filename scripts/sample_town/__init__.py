"""Generates the sample town, the same on every run.

    PYTHONPATH=scripts .venv/bin/python -m sample_town FOLDER [SIZE]

The town is made up. It lies in the North Sea, so that it cannot be taken for a real place.
"""

import csv
import json
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from random import Random

import shapefile

from . import places, plan
from .osm import write_osm
from .streets import districts, town_links
from .traces import traces
from .turns import turn_rules

EPSG = 32631
ORIGIN = complex(500_000, 6_070_000)
PRJ = (
    'PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",'
    'SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],'
    'UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
    'PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],'
    'PARAMETER["Central_Meridian",3.0],PARAMETER["Scale_Factor",0.9996],'
    'PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]'
)


def generate(folder, size=1):
    """Write the town into `folder`.

    `links.shp` and `turns.csv` hold `size` × `size` copies of it, joined by the roads that leave
    town; each adds about 800 links and 500 junctions. The other files cover the first copy.
    """
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    random = Random(1)
    links = town_links(random)
    rules = list(turn_rules(links))
    _write_network(folder, links, rules, size)
    _write_setup(folder)
    _write_surroundings(folder, links, random)
    _write_traces(folder, links, rules)
    with open(folder / "trips.csv", "w", encoding="utf-8", newline="") as file:
        rows = [("start_id", "end_id", "demand"), *places.trips()]
        csv.writer(file, lineterminator="\n").writerows(rows)
    write_osm(folder / "town.osm", links, rules, ORIGIN, EPSG)


def xy(point, origin=ORIGIN):
    """A point of the plan in the town's CRS."""
    return round((origin + point).real, 2), round((origin + point).imag, 2)


def _write_network(folder, links, rules, size):
    nodes, rows = {}, []
    fields = {"link_id": 9, "from_node": 9, "to_node": 9, "direction": "B", "speed": 3}
    fields |= {"class": "living_street", "name": max((link.name for link in links), key=len)}
    with _layer(folder / "links", shapefile.POLYLINE, fields) as layer:
        for copy, (row, column) in enumerate(product(range(size), repeat=2)):
            origin = ORIGIN + complex(column * plan.WIDTH_M, row * plan.HEIGHT_M)
            first_id = copy * len(links) + 1
            for link_id, link in enumerate(links, first_id):
                line = [xy(point, origin) for point in link.points]
                ends = [nodes.setdefault(line[end], len(nodes) + 1) for end in (0, -1)]
                speed = plan.SPEEDS[link.kind]
                layer.line([line])
                layer.record(link_id, *ends, link.direction, speed, link.kind, link.name)
            for rule in rules:
                first, *via, last = (str(first_id + arc.index) for arc in rule.arcs)
                node = nodes[xy(rule.arcs[0].points[-1], origin)]
                rows.append([first, "|".join(via), last, node, rule.type, rule.cost, rule.note])
    with open(folder / "turns.csv", "w", encoding="utf-8", newline="") as file:
        header = ["from_link", "via_links", "to_link", "via_node", "type", "cost", "note"]
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


def _write_setup(folder):
    fields = {"DIRECTION_FIELD": "direction", "SPEED_FIELD": "speed", "NAME_FIELD": "name"}
    fields |= {"FROM_NODE_FIELD": "from_node", "TO_NODE_FIELD": "to_node"}
    setup = {"version": 1, "values": fields, "turns": {"name": "turns", "path": "turns.csv"}}
    text = json.dumps({"": {"setup": setup}}, indent=2) + "\n"
    (folder / "links.shp.altroutes.json").write_bytes(text.encode())


def _write_surroundings(folder, links, random):
    land = list(districts())
    name = {"name": "Old Town School"}
    homes = places.homes(links, land, random)
    points = {
        "homes": ({"residents": 3}, homes),
        "places": (name, [(point, text) for text, point in places.PLACES.items()]),
        "schools": (
            name | {"pupils": 4},
            [(point, text, pupils) for text, (point, pupils) in places.SCHOOLS.items()],
        ),
    }
    for stem, (fields, rows) in points.items():
        with _layer(folder / stem, shapefile.POINT, fields) as layer:
            for point, *record in rows:
                layer.point(*xy(point))
                layer.record(*record)
    polygons = {
        "districts": land,
        "water": [("River", places.water())],
        "closure": [("Road works", places.closure(links))],
    }
    for stem, rows in polygons.items():
        with _layer(folder / stem, shapefile.POLYGON, name) as layer:
            for text, ring in rows:
                # A Shapefile's outer rings run clockwise.
                layer.poly([[xy(point) for point in reversed(ring)]])
                layer.record(text)
    fields = {"change": "oneway", "value": 3, "name": "Old Bridge works"}
    with _layer(folder / "changes", shapefile.POLYLINE, fields) as layer:
        for line, *record in places.changes(links):
            layer.line([[xy(point) for point in line]])
            layer.record(*record)


def _write_traces(folder, links, rules):
    fields = {"ride": 4, "start": "2026-03-02 07:00:00"}
    with _layer(folder / "traces", shapefile.POLYLINEM, fields) as layer:
        rides = sorted(traces(links, rules), key=lambda ride: ride[0])
        for number, (start, points) in enumerate(rides, 1):
            layer.linem([[(*xy(point), seconds) for point, seconds in points]])
            layer.record(number, start.isoformat(" "))


@contextmanager
def _layer(stem, shape_type, fields):
    """A field is given by its number of digits, or by its longest text."""
    with shapefile.Writer(str(stem), shape_type) as layer:
        for name, size in fields.items():
            layer.field(name, *(("C", len(size)) if isinstance(size, str) else ("N", size)))
        yield layer
    stem.with_suffix(".prj").write_text(PRJ, encoding="ascii")
    with open(stem.with_suffix(".dbf"), "r+b") as table:
        # The header holds the day of writing, which would make every run differ.
        table.seek(1)
        table.write(bytes([100, 1, 1]))
