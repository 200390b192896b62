"""Real extracts, checked against their source files by code that shares nothing with the tools."""

import csv
import random
from itertools import groupby

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsVectorLayer

from support import shared_data
from support.importing import imported, routes
from support.osm_relations import relations
from support.tools import Feedback, rows, run

# Relations in the file, and those applied for a car.
EXTRACTS = {
    "porto.osm.pbf": (357, 335),
    "heidelberg.osm.pbf": (476, 450),
    "moscow.osm.gz": (106, 76),
    "ny-access-restriction.osm.pbf": (38, 34),
    "taipei.osm.gz": (17, 9),
}


def plain_restrictions(path):
    """(is only, ways in order, via node or None) of the whole ones that always bind a car."""
    for tags, members in relations(path):
        value = tags.get("restriction", "")
        first, via, last = ([m for m in members if m[2] == role] for role in ("from", "via", "to"))
        binding = "hour_on" not in tags and "motorcar" not in tags.get("except", "")
        if value.startswith(("no_", "only_")) and binding and via and len(first) == len(last) == 1:
            ways = [ref for kind, ref, _ in first + via + last if kind == "way"]
            yield value.startswith("only_"), ways, via[0][1] if via[0][0] == "node" else None


class Roads:
    def __init__(self, layer):
        self.layer = layer
        self.links = {row["link_id"]: row for row in rows(layer)}
        self.of_way = {}
        for link in self.links.values():
            self.of_way.setdefault(link["osm_id"], []).append(link)

    def open_ends(self, way, arriving):
        """(link, junction) for each end at which traffic arrives, or leaves."""
        for link in self.of_way.get(way, []):
            for end, barred in (("to_node", "TF"), ("from_node", "FT")):
                if link["direction"] != barred[not arriving]:
                    yield link, link[end]

    def nodes(self, way):
        return {link[end] for link in self.of_way.get(way, []) for end in ("from_node", "to_node")}

    def middle(self, link):
        line = self.layer.getGeometry(link["link_id"])
        point = line.interpolate(line.length() / 2).asPoint()
        return point.x(), point.y()

    def steps(self, driven):
        """The way of each link driven, and the junction that it leads to."""
        links = [(self.links[link], forward) for link, forward in driven]
        return [
            (k["osm_id"], k["to_node" if ahead else "from_node"], k["link_id"])
            for k, ahead in links
        ]


def is_illegal(steps, rules):
    order = [way for way, _ in groupby(step[0] for step in steps)]
    by_first_way = {}
    for rule in rules:
        by_first_way.setdefault(rule[1][0], []).append(rule)
    for at, way in enumerate(order):
        for only, ways, via in by_first_way.get(way, []):
            if via is None and not only and order[at : at + len(ways)] == ways:
                return True
    for (way, node, link), (next_way, _, next_link) in zip(steps, steps[1:]):
        here = [(only, ways[1]) for only, ways, via in by_first_way.get(way, []) if via == node]
        # From a way to itself means turning back.
        taken = next_way if way != next_way or link == next_link else None
        if (False, taken) in here or (any(only for only, _ in here) and (True, taken) not in here):
            return True
    return False


def aimed_trips(roads, rules):
    """From just before each restriction to just after the turn that it forbids."""
    leaving = {}
    for way in roads.of_way:
        for link, node in roads.open_ends(way, arriving=False):
            leaving.setdefault(node, []).append(link)
    for only, ways, via in rules:
        first, last = ({via}, {via}) if via else (roads.nodes(ways[1]), roads.nodes(ways[-2]))
        entries = [link for link, node in roads.open_ends(ways[0], True) if node in first]
        exits = [link for link, node in roads.open_ends(ways[-1], False) if node in last]
        if only and exits:
            exits = [link for link in leaving.get(via, []) if link["osm_id"] not in ways]
        if entries and exits and entries[0] is not exits[0]:
            yield roads.middle(entries[0]), roads.middle(exits[0])


def all_routes(network, trips, **settings):
    """The (link id, forward) pairs of the three best routes of each trip that has any."""
    stops = []
    for points in zip(*trips):
        layer = QgsVectorLayer("Point?field=id:integer", "stops", "memory")
        layer.setCrs(network["OUTPUT"].crs())
        for number, point in enumerate(points):
            feature = QgsFeature(layer.fields())
            feature.setAttributes([number])
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*point)))
            layer.dataProvider().addFeature(feature)
        stops.append(layer)
    parameters = {"INPUT": network["OUTPUT"], "TURNS": network["OUTPUT_TURNS"], "STRATEGY": 1}
    parameters |= {"DIRECTION_FIELD": "direction", "SPEED_FIELD": "speed", "K": 3, "PAIRING": 1}
    parameters |= {"START_POINTS": stops[0], "END_POINTS": stops[1], "OUTPUT_LINKS": "memory:"}
    parameters |= {"START_ID_FIELD": "id", "END_ID_FIELD": "id", **settings}
    driven = rows(run("kshortestroutesfromlayers", **parameters)["OUTPUT_LINKS"])
    by_route = groupby(driven, lambda row: (row["trip"], row["rank"]))
    return [[(row["link_id"], row["forward"]) for row in route] for _, route in by_route]


@pytest.mark.parametrize("name", EXTRACTS)
def test_no_route_drives_a_restricted_turn(name):
    path, feedback = shared_data(f"osm/{name}"), Feedback()
    network = imported("importosm", feedback=feedback, INPUT=str(path))
    assert (network["RULES_READ"], network["RULES_APPLIED"]) == EXTRACTS[name]
    reasons = [count for output, count in network.items() if output.startswith("SKIPPED_")]
    assert sum(reasons) == network["RULES_READ"] - network["RULES_APPLIED"]
    assert sum(m.startswith("Skipped") for m in feedback.infos + feedback.warnings) == sum(
        map(bool, reasons)
    )

    roads = Roads(network["OUTPUT"])
    # An only rule whose exit cannot be driven leaves its junction open.
    rules = [
        (only, ways, via)
        for only, ways, via in plain_restrictions(path)
        if not only or via is None or via in [n for _, n in roads.open_ends(ways[1], False)]
    ]
    trips = list(aimed_trips(roads, rules))
    assert len(trips) > network["RULES_APPLIED"] / 4

    trips = random.Random(1).sample(trips, min(len(trips), 80))

    def count_illegal(found):
        return sum(is_illegal(roads.steps(driven), rules) for driven in found)

    feedback = Feedback()
    found = all_routes(network, trips, feedback=feedback)
    assert found
    assert count_illegal(found) == 0
    # A rule on a link that opens only at certain hours is idle without a departure.
    in_force = sum(
        all(roads.links[turn[end]]["direction"] != "N" for end in ("from_link", "to_link"))
        for turn in rows(network["OUTPUT_TURNS"])
    )
    assert any(f"{in_force} of {network['TURN_COUNT']} rows took" in m for m in feedback.infos)
    # The same trips do break the rules when they may.
    assert count_illegal(all_routes(network, trips, TURNS=None, K=1)) > 0.8 * len(trips)


def test_the_one_trip_tools_obey_new_york_s_via_ways_from_shapefiles(tmp_path):
    path = shared_data("osm/ny-access-restriction.osm.pbf")
    roads = Roads(imported("importosm", INPUT=str(path))["OUTPUT"])
    network = imported("importosm", tmp_path, INPUT=str(path))
    rules = [rule for rule in plain_restrictions(path) if rule[2] is None]
    found = []
    for trip in aimed_trips(roads, rules):
        try:
            found += routes(network, *trip) + routes(network, *trip, 10)
        except QgsProcessingException as error:
            assert "No route" in str(error)
    assert len(found) > 50
    assert not any(is_illegal(roads.steps(driven), rules) for _, driven in found)


def test_lima_routes_by_its_listed_movements_only():
    folder = shared_data("gmns_lima")

    def table(name):
        with (folder / f"{name}.csv").open() as file:
            return list(csv.DictReader(file))

    network = imported("importgmns", INPUT=str(folder))
    assert (network["LINK_COUNT"], network["RULES_APPLIED"]) == (6095, 12627)
    assert network["OUTPUT"].crs().authid() == "EPSG:3735"
    assert rows(network["OUTPUT"])[0]["speed"] == pytest.approx(25 * 1.609344)

    head = {link["link_id"]: link["to_node_id"] for link in table("link")}
    listed = {(row["ib_link_id"], row["ob_link_id"]) for row in table("movement")}
    governed = {head[inbound] for inbound, _ in listed}
    places = [(float(node["x_coord"]), float(node["y_coord"])) for node in table("node")]
    rng = random.Random(1)
    trips = [rng.sample(places, 2) for _ in range(25)]

    def unlisted(**settings):
        found = all_routes(network, trips, **settings)
        assert len(found) > 60
        turns = [(a, b) for route in found for (a, _), (b, _) in zip(route, route[1:]) if a != b]
        return [turn for turn in turns if turn not in listed and head[turn[0]] in governed]

    assert unlisted() == []
    assert unlisted(UTURNS=0, FROM_NODE_FIELD="from_node", TO_NODE_FIELD="to_node") == []
    assert unlisted(TURNS=None)
