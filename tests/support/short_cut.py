"""A map with a short cut and a way round, and trips over it through the import's set-up.

10 - 11 - 12 - 13 - 14      the short cut is way 2, from 11 to 13
     |         |
     31 ------ 33           the way round is way 4
"""

from support.importing import imported
from support.osm_files import Map
from support.tools import rows, run

NODES = {10 * r + c: (4 + c / 500, 50 - r / 1000) for r in (1, 2, 3) for c in range(5)}
CUT, ROUND = 2, 4


def short_cut(tags=None, node=None):
    """With these tags on the short cut, and on its middle node."""
    osm = Map(dict(NODES), {12: node} if node else {})
    osm.way(1, [10, 11]).way(CUT, [11, 12, 13], tags).way(3, [13, 14])
    if tags and "route" in tags:
        del osm.ways[CUT][1]["highway"]
    return osm.way(ROUND, [11, 31, 33, 13])


class Import:
    def __init__(self, osm, folder, suffix="osm.pbf", **settings):
        path = osm.save(folder / f"map.{suffix}")
        self.result = imported("importosm", INPUT=str(path), **settings)
        self.links = rows(self.result["OUTPUT"])

    def link(self, way):
        return next((link for link in self.links if link["osm_id"] == way), None)

    def route(self, start=10, end=14, **settings):
        """The route's row, with the ways that it drives. A stop is a node or a position."""
        points = ("{},{}".format(*NODES.get(stop, stop)) for stop in (start, end))
        found = run(
            "shortestroute",
            INPUT=self.result["OUTPUT"],
            SETUP=True,
            **dict(zip(("START_POINT", "END_POINT"), points)),
            **dict.fromkeys(("OUTPUT", "OUTPUT_LINKS"), "memory:"),
            **settings,
        )
        way = {link["link_id"]: link["osm_id"] for link in self.links}
        ways = [way[row["link_id"]] for row in rows(found["OUTPUT_LINKS"])]
        return {**rows(found["OUTPUT"])[0], "ways": list(dict.fromkeys(ways))}

    def takes_cut(self, *stops, **settings):
        return CUT in self.route(*stops, **settings)["ways"]

    def seconds(self, *stops):
        return self.route(*stops, STRATEGY=1)["time_s"]
