"""Small layers for the tests of the tools. Coordinates are metres unless a CRS is given."""

import shapefile
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

from altroutes.plugin.compat import make_fields

from .tools import rows, run
from .worlds import written_world

METRES = "PROJ:+proj=tmerc +lat_0=50 +lon_0=4 +k=1 +ellps=WGS84 +units=m +type=crs"
"""True to scale near its origin."""


def layer(kind, wkts, crs=METRES, name="roads", **columns):
    if isinstance(name, list):  # of the streets
        name, columns["name"] = "roads", name
    made = QgsVectorLayer(kind, name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    kinds = {
        n: next((type(v) for v in cells if v is not None), str) for n, cells in columns.items()
    }
    made.dataProvider().addAttributes(make_fields(**kinds))
    made.updateFields()
    for row, wkt in enumerate(wkts):
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes([cells[row] for cells in columns.values()])
        assert made.dataProvider().addFeature(feature)
    return made


def line_layer(*lines, kind="LineString", **options):
    """From texts such as "0 0, 100 0", or whole WKT."""
    wkts = [f"{kind}({line})" if line and not line[0].isalpha() else line for line in lines]
    return layer(kind, wkts, **options)


def point_layer(points, **options):
    return layer(
        "Point", [xy and f"Point({xy[0]} {xy[1]})" for xy in points], name="points", **options
    )


def table(**columns):
    return layer("None", [None] * len(next(iter(columns.values()))), name="turns", **columns)


def write_shapefile(path, lines, **columns):
    """With pyshp, from lists of (x, y). Returns the path of the .shp as text."""
    with shapefile.Writer(str(path), shapefile.POLYLINE) as writer:
        for name, cells in columns.items():
            kind = type(next(cell for cell in cells if cell is not None))
            writer.field(name, *{int: ("N", 9), float: ("N", 24, 4), str: ("C", 20)}[kind])
        for row, line in enumerate(lines):
            writer.line([line]) if line else writer.null()
            writer.record(*(cells[row] for cells in columns.values()))
    path.with_suffix(".prj").write_text(QgsCoordinateReferenceSystem(METRES).toWkt())
    return str(path.with_suffix(".shp"))


def trip(network, start, end, **more):
    points = {"START_POINT": "{},{}".format(*start), "END_POINT": "{},{}".format(*end)}
    return {"INPUT": network, **points, **more}


def costs(tool, **parameters):
    return [row["cost"] for row in rows(run(tool, **parameters, OUTPUT="memory:")["OUTPUT"])]


def cost(**parameters):
    return run("shortestroute", **parameters)["TRAVEL_COST"]


class Sketch:
    """A network in the notation of `written_world`, as layers. Link ids count from 1."""

    def __init__(self, links, rules=""):
        self._world, number = written_world(links, rules)
        self._rules = [rule.split() for rule in rules.split(";") if rule]
        self.links, name = self._world.links, {n: name for name, n in number.items()}
        self.xy = {name[link.tail]: link.shape[0] for link in self.links}
        self.xy.update({name[link.head]: link.shape[-1] for link in self.links})
        self.layer = line_layer(
            *(", ".join(f"{x!r} {y!r}" for x, y in link.shape) for link in self.links),
            link_id=list(range(1, len(self.links) + 1)),
            first=[name[link.tail] for link in self.links],
            last=[name[link.head] for link in self.links],
            price=[link.forward for link in self.links],
            back=[link.backward for link in self.links],
        )

    def network(self):
        chosen = {
            "INPUT": self.layer,
            "STRATEGY": 2,
            "COST_FIELD": "price",
            "REVERSE_COST_FIELD": "back",
        }
        return {**chosen, "TURNS": self._link_table()}

    def trip(self, start, end, **more):
        return {**trip(None, self.xy[start], self.xy[end]), **self.network(), **more}

    def _link_table(self):
        if not self._rules:
            return None
        kinds, sequences, prices = zip(*self._world.rules)
        ids = [[arc // 2 + 1 for arc in arcs] for arcs in sequences]
        return table(
            from_link=[links[0] for links in ids],
            via_links=["|".join(map(str, links[1:-1])) for links in ids],
            to_link=[links[-1] for links in ids],
            from_end=["start" if arcs[0] & 1 else "end" for arcs in sequences],
            type=kinds,
            cost=[price if kind == "cost" else None for kind, price in zip(kinds, prices)],
        )

    def junction_table(self):
        """None unless every rule names three junctions."""
        if not self._rules or any(len(rule) != 4 for rule in self._rules):
            return None
        kinds, first, via, last = zip(*self._rules)
        kinds, _, prices = zip(*(kind.partition("=") for kind in kinds))
        return table(from_node=first, via_node=via, to_node=last, type=kinds, cost=prices)
