"""`comparechanges`, against two runs of the tool for many trips, of which one reads edited data."""

import random
from collections import Counter
from itertools import product

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from altroutes.plugin.analysis import comparison
from altroutes.plugin.formats.balance import Balance
from altroutes.plugin.log import Log
from altroutes.plugin.reading.notes.run_note import read_origin
from support.layers import layer, line_layer, point_layer, table
from support.tools import Feedback, rows, run

OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_USAGE", "OUTPUT_NON_ROUTABLE"), "memory:")
FIELDS = {"DIRECTION_FIELD": "direction", "SPEED_FIELD": "speed", "LINK_ID_FIELD": "link_id"}
NEW = 1000
"""The id of a new road in the edited data."""


def text(points):
    return ", ".join(f"{x!r} {y!r}" for x, y in points)


def changes(*features):
    """A layer from (change, value, points) for each line."""
    kinds, values, lines = zip(*features)
    values = [value and float(value) for value in values]
    return line_layer(*map(text, lines), change=kinds, value=values, name="plan")


def compare(network, starts, ends, *features, log=None, **more):
    points = {"START_POINTS": point_layer(starts), "END_POINTS": point_layer(ends)}
    plan = [changes(*features)] if features else None
    given = {"INPUT": network, **points, "CHANGES": plan, **OUTPUTS, **more}
    return run("comparechanges", log, **given)


def column(layer, name):
    return [row[name] for row in rows(layer)]


class Town:
    """A crooked grid with random speeds, one-ways and bans, and the same with some changes."""

    def __init__(self, seed, side=5):
        self.rng = rng = random.Random(seed)
        self.xy = {
            at: (200 * at[0] + rng.uniform(-40, 40), 200 * at[1] + rng.uniform(-40, 40))
            for at in product(range(side), repeat=2)
        }
        ends = [
            (a, b) for a in self.xy for b in self.xy if b in ((a[0] + 1, a[1]), (a[0], a[1] + 1))
        ]
        self.links = {
            number: {
                "line": [self.xy[at] for at in rng.sample(pair, 2)],
                "direction": rng.choice("BBBBFT"),
                "speed": rng.uniform(20, 70),
            }
            for number, pair in enumerate(rng.sample(ends, len(ends) - 5), 1)
        }
        self.bans = [self.turn() for _ in range(4)]
        self.untouched = rng.sample(list(self.links), len(self.links))

    def turn(self):
        pairs = [(a, b) for a in self.links for b in self.links if a != b]
        return self.rng.choice(
            [(a, b) for a, b in pairs if self.links[a]["line"][-1] == self.links[b]["line"][0]]
        )

    def on(self, number, share):
        (x, y), *_, (far_x, far_y) = self.links[number]["line"]
        return x + share * (far_x - x), y + share * (far_y - y)

    def points(self, count):
        links = self.rng.choices(list(self.links), k=count)
        return [self.on(link, self.rng.choice([0, self.rng.uniform(0.05, 0.95)])) for link in links]

    def network(self):
        links = self.links.values()
        roads = line_layer(
            *(text(link["line"]) for link in links),
            link_id=list(self.links),
            **{name: [link[name] for link in links] for name in ("direction", "speed")},
        )
        first, second = zip(*self.bans)
        turns = table(from_link=first, to_link=second, type=["ban"] * len(first))
        return {"INPUT": roads, "TURNS": turns, "STRATEGY": 1, **FIELDS}

    def change(self, kind):
        """Edit the data, and return the feature that says the same."""
        if kind == "ban":
            self.bans.append(turn := self.turn())
            return kind, None, [self.on(turn[0], 0.6), self.on(turn[1], 0), self.on(turn[1], 0.4)]
        if kind == "add":
            split = [self.untouched.pop() for _ in range(2)]
            line = [self.on(number, self.rng.uniform(0.2, 0.8)) for number in split]
            for number, xy in zip(split, line):
                self.links[number]["line"].insert(1, xy)
            self.links[NEW] = {"line": line, "direction": "B", "speed": 90.0}
            return kind, 90, line
        link, value = self.links[self.untouched.pop()], {"limit": 10, "factor": 0.4}.get(kind)
        if kind == "close" or (kind == "oneway" and link["direction"] == "T"):
            link["direction"], kind = "N", "close"
        elif kind == "oneway":
            link["direction"] = "F"
        else:
            link["speed"] = value if kind == "limit" else link["speed"] / value
        return kind, value, link["line"]


def flows_of(layer, *fields):
    """Two fields of flow, summed over the rows of each feature."""
    sums = Counter()
    for row, (way, field) in product(rows(layer), enumerate(fields)):
        sums[NEW if row["link_id"] < 0 else row["link_id"], way] += row[field]
    return {key: flow for key, flow in sums.items() if flow}


@pytest.mark.parametrize("seed", range(8))
def test_a_comparison_is_two_runs_of_which_one_reads_edited_data(seed, monkeypatch):
    town, rng = Town(seed), random.Random(seed)
    # Trees from the starts, trees to the ends, or a search for each trip; in one block or several.
    starts, ends = [(5, 9), (9, 4), (14, 14)][seed % 3]
    pairs = list(product(range(1, starts + 1), range(1, ends + 1)))
    pairs = rng.sample(pairs, 16 if starts == ends else len(pairs))
    if seed % 4 == 3:
        monkeypatch.setattr(comparison, "PIECES_AT_ONCE", 40)
        monkeypatch.setattr(comparison, "TRIPS_AT_ONCE", 15)
    demand = [rng.randint(1, 99) / 10 for _ in pairs]
    trips = {
        "START_POINTS": point_layer(town.points(starts)),
        "END_POINTS": point_layer(town.points(ends)),
        "TRIPS": table(**dict(zip(("a", "b"), zip(*pairs))), cars=demand),
        **{"TRIP_START_FIELD": "a", "TRIP_END_FIELD": "b", "DEMAND_FIELD": "cars"},
        "TURN_DELAYS": seed % 2,
        **OUTPUTS,
    }
    unchanged = town.network()
    kinds = ["ban", "close", "close", "oneway", "limit", "factor", "add"][: 7 - (seed > 5)]
    plan = changes(*map(town.change, kinds))
    found = run("comparechanges", **unchanged, CHANGES=[plan], **trips)
    before, after = (
        run("shortestroutefromlayers", **network, **trips)
        for network in (unchanged, town.network())
    )

    was, now = ({f["trip"]: f for f in case["OUTPUT"].getFeatures()} for case in (before, after))
    assert sorted(column(found["OUTPUT"], "trip")) == sorted(was.keys() | now.keys())
    for feature, row in zip(found["OUTPUT"].getFeatures(), rows(found["OUTPUT"])):
        trip = row["trip"]
        costs = [case[trip]["cost"] if trip in case else None for case in (was, now)]
        change = None if None in costs else costs[1] - costs[0]
        assert [row["before"], row["after"], row["change"]] == pytest.approx(
            [*costs, change], abs=1e-4
        )
        assert (row["start_id"], row["end_id"], row["demand"]) == (
            *pairs[trip - 1],
            demand[trip - 1],
        )
        line = (now.get(trip) or was[trip]).geometry()
        assert feature.geometry().length() == pytest.approx(line.length(), abs=1e-3)
        assert feature.geometry().vertexAt(0).distance(line.vertexAt(0)) < 1e-3
    total = sum(demand[t - 1] * (now[t]["cost"] - was[t]["cost"]) for t in was.keys() & now.keys())
    assert found["TOTAL_CHANGE"] == pytest.approx(total, abs=1e-2)
    for number, own, other in (("CUT_OFF", was, now), ("CONNECTED", now, was)):
        assert found[number] == pytest.approx(sum(demand[t - 1] for t in own.keys() - other.keys()))
    assert column(after["OUTPUT_NON_ROUTABLE"], "trip") == sorted(
        column(found["OUTPUT_NON_ROUTABLE"], "trip")
    )

    usage = found["OUTPUT_USAGE"]
    assert flows_of(usage, "after_f", "after_t") == pytest.approx(
        flows_of(after["OUTPUT_USAGE"], "flow_f", "flow_t")
    )
    ours, theirs = (
        {key: flow for key, flow in flows.items() if len(town.links[key[0]]["line"]) == 2}
        for flows in (
            flows_of(usage, "before_f", "before_t"),
            flows_of(before["OUTPUT_USAGE"], "flow_f", "flow_t"),
        )
    )
    assert ours == pytest.approx(theirs)
    for row, way in product(rows(usage), ("", "_f", "_t")):
        assert row[f"change{way}"] == pytest.approx(row[f"after{way}"] - row[f"before{way}"])


def grid(side, prices):
    """Streets of equal cost, so that most trips have many best routes, and `prices` for more."""
    junctions = list(product(range(0, 100 * side, 100), repeat=2))
    ends = [
        (a, b)
        for a in junctions
        for b in junctions
        if b in ((a[0] + 100, a[1]), (a[0], a[1] + 100))
    ]
    lines = [*map(text, ends), *prices]
    return line_layer(*lines, price=[1.0] * len(ends) + list(prices.values())), junctions


BY_PRICE = {"STRATEGY": 2, "COST_FIELD": "price"}


def lay_by(x, y):
    """A new road that nobody needs, which splits the street east of this point."""
    line = text([(x, y), (x + 15, y + 25), (x + 30, y)])
    return line_layer(line, change=["add"], value=[50.0], cost=[9.0], name="plan")


@pytest.mark.parametrize("x", [30, 130, 250])
def test_a_road_that_nobody_takes_moves_no_flow_between_equal_routes(x):
    network, junctions = grid(4, {})
    plan = [lay_by(x, 100), lay_by(140, 200)]
    found = compare(network, junctions, junctions, CHANGES=plan, **BY_PRICE)
    assert set(column(found["OUTPUT"], "change")) == {0} and found["TOTAL_CHANGE"] == 0
    usage = rows(found["OUTPUT_USAGE"])
    assert {row[field] for row in usage for field in ("change_f", "change_t")} == {0}
    assert len(usage) == 24 + 4


def test_a_trip_that_loses_on_one_link_keeps_the_rest_of_its_route():
    network, junctions = grid(4, {"300 300, 600 300": 1.0})
    slow = changes(("factor", 3, [(300, 300), (600, 300)]))
    plan = [slow, *(lay_by(x + 30, y) for x, y in junctions if x < 300 and y % 200)]
    found = compare(
        network, junctions, [(600, 300)], CHANGES=plan, log=(log := Feedback()), **BY_PRICE
    )
    assert log.warnings[-1].startswith("What a factor adds")
    assert column(found["OUTPUT"], "change") == pytest.approx([2] * 16)
    assert set(column(found["OUTPUT_USAGE"], "change")) == {0}


def test_an_equal_route_takes_over_only_where_the_old_one_is_closed():
    network, _ = grid(2, {})
    trip = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": point_layer([(100, 100)])}
    usual = run("shortestroutefromlayers", INPUT=network, **trip, **BY_PRICE, **OUTPUTS)["OUTPUT"]
    line = [(vertex.x(), vertex.y()) for vertex in next(usual.getFeatures()).geometry().vertices()]
    for change in (("close", None, line[:2]), ("ban", None, line), ("oneway", None, line[::-1])):
        found = compare(network, [(0, 0)], [(100, 100)], change, **BY_PRICE)
        assert sorted(column(found["OUTPUT_USAGE"], "change")) == [-1, -1, 1, 1]
        assert found["TOTAL_CHANGE"] == 0


@pytest.mark.parametrize("drawn", ["0 0, 500 500, 1000 0", "1000 0, 500 500, 0 0"])
def test_each_part_of_a_split_link_has_its_own_flows(drawn):
    short_cut = "add", 50, [(200, 200), (900, 100)]
    found = compare(line_layer(drawn), [(100, 100)], [(300, 300), (1000, 0)], short_cut)
    along, against = ("_f", "_t")[:: 1 if drawn.startswith("0") else -1]
    parts = {
        (round(f.geometry().boundingBox().xMinimum()), f["link_id"] > 0): (f["before"], f["after"])
        for f in found["OUTPUT_USAGE"].getFeatures()
    }
    assert parts == {
        (100, True): (2, 2),
        (200, True): (2, 1),
        (900, True): (1, 1),
        (200, False): (0, 1),
    }
    old_road = [row for row in rows(found["OUTPUT_USAGE"]) if row["link_id"] > 0]
    assert all(row[f"before{along}"] and not row[f"before{against}"] for row in old_road)
    assert column(found["OUTPUT"], "change") == [0, pytest.approx(-(700 * 2**0.5 - 500_000**0.5))]


def test_a_split_in_degrees_is_no_change():
    degrees = {"crs": "EPSG:4326"}
    detour = "10.002 60.001, 10.003 60, 10.004 60.002"
    found = run(
        "comparechanges",
        INPUT=line_layer("10 60, 10.004 60.002", **degrees),
        START_POINTS=point_layer([(10.001, 60.0005)], **degrees),
        END_POINTS=point_layer([(10.003, 60.0015), (10.002, 60.001)], **degrees),
        CHANGES=[line_layer(detour, change=["add"], value=[50], **degrees)],
        **OUTPUTS,
    )
    assert column(found["OUTPUT"], "change") == column(found["OUTPUT"], "moved_m") == [0, 0]
    assert column(found["OUTPUT_USAGE"], "change") == [0, 0]


ISLANDS = "0 0, 1000 0", "1000 0, 2000 0", "2000 0, 3000 0", "0 500, 1000 500"


def test_the_log_says_who_loses_who_is_cut_off_and_who_gains_a_route():
    log, ends = Feedback(), [(1000, 0), (3000, 0), (1000, 500)]
    found = compare(
        line_layer(*ISLANDS),
        [(0, 0)],
        ends,
        ("limit", 10, [(0, 0), (1000, 0)]),
        ("close", None, [(1000, 0), (2000, 0)]),
        ("add", 50, [(0, 0), (0, 500)]),
        log=log,
        STRATEGY=1,
        TRIPS=table(start_id=[1] * 3, end_id=[1, 2, 3], demand=[100, 7, 3]),
    )
    numbers = [found[name] for name in ("TOTAL_CHANGE", "CUT_OFF", "CONNECTED")]
    assert numbers == pytest.approx([100 * (360 - 72), 7, 3])
    assert log.infos[log.infos.index("2 of 3 trips have a route.") + 1 :][:3] == [
        "Lost in all: 8.0 hours, or 400 % of the 2.0 hours before.",
        "Worse off: 100 trips, by 4 min 50 s on average.",
        "With a route only afterwards, and not in the total: 3 trips.",
    ]
    assert log.warnings[-1] == "Cut off, and not in the total: 7 trips."
    _, cut_off, connected = rows(found["OUTPUT"])
    assert (cut_off["after"], cut_off["change"], connected["before"]) == (None, None, None)
    lengths = [feature.geometry().length() for feature in found["OUTPUT"].getFeatures()]
    assert lengths == pytest.approx([1000, 3000, 1500])


def test_a_stop_that_moves_off_a_closed_road_is_marked():
    log = Feedback()
    found = run(
        "comparechanges",
        log,
        INPUT=line_layer(*ISLANDS),
        START_POINTS=point_layer([(1000, 0), (900, 0)]),
        END_POINTS=point_layer([(3000, 0)]),
        BARRIERS=layer("Point", ["Point(500 0)"]),
        **OUTPUTS,
    )
    assert column(found["OUTPUT"], "moved_m") == [0, 100]
    assert found["TOTAL_CHANGE"] == pytest.approx(-100)
    (warning,) = (text for text in log.warnings if "moved_m" in text)
    assert "“2” (100 m)" in warning and warning.endswith("−100 m.")


def test_a_start_goes_to_its_nearest_end_in_each_case():
    network, closure = line_layer(*ISLANDS), ("close", None, [(1000, 0), (2000, 0)])
    found = compare(network, [(2000, 0), (2900, 0)], [(1000, 0), (0, 0)], closure, PAIRING=2)
    assert column(found["OUTPUT"], "end_id") == [1, 1] and found["CUT_OFF"] == 2
    slow = "factor", 5, [(1000, 0), (2000, 0)]
    found = compare(network, [(1000, 0)], [(0, 0), (1500, 0)], slow, PAIRING=2)
    assert column(found["OUTPUT"], "end_id") == [1] and found["TOTAL_CHANGE"] == pytest.approx(500)


@pytest.mark.parametrize("nearer", [0, 1])
def test_a_start_keeps_to_its_end_when_another_becomes_as_near(nearer):
    network = line_layer(*ISLANDS[:2], price=[1.0 + nearer, 2.0 - nearer])
    ends = [(0, 0), (2000, 0)]
    upgrade = "factor", 0.5, [(1000, 0), ends[1 - nearer]]
    found = compare(network, [(1000, 0)], ends, upgrade, PAIRING=2, **BY_PRICE)
    assert column(found["OUTPUT_USAGE"], "change") == [0]
    (route,) = found["OUTPUT"].getFeatures()
    assert (route["end_id"], route.geometry().asPolyline()[-1].x()) == (nearer + 1, ends[nearer][0])


@pytest.mark.parametrize("second", [None, (0, 500)])
def test_trips_that_cannot_be_routed_at_all_are_listed_and_stop_nothing(second):
    closure = "close", None, [(1000, 0), (2000, 0)]
    found = compare(line_layer(*ISLANDS), [None, second], [(0, 0)], closure)
    assert rows(found["OUTPUT"]) == rows(found["OUTPUT_USAGE"]) == []
    assert column(found["OUTPUT_NON_ROUTABLE"], "trip") == [1, 2]
    assert found["TOTAL_CHANGE"] == found["CUT_OFF"] == 0


@pytest.mark.parametrize("output", ["OUTPUT", "OUTPUT_USAGE"])
def test_each_layer_remembers_the_changes_and_the_totals(output, tmp_path):
    network, file = line_layer(*ISLANDS, "0 0, 0 500", "1000 0, 1000 500"), tmp_path / "result.shp"
    closures = [("close", None, [(x, 0), (x + 1000, 0)]) for x in (0, 2000)]
    compare(network, [(0, 0)], [(1000, 0)], *closures, **{output: str(file)})
    note = read_origin(QgsVectorLayer(str(file)), Log())
    assert (note.cost_unit, len(note.changes)) == ("m", 2)
    assert note.balance == pytest.approx(Balance(routed=1, before=1000, losers=1, lost=1000))


def test_a_trip_of_no_length_is_drawn_at_its_stop():
    found = compare(line_layer(*ISLANDS), [(50, 0)], [(50, 0)], ("add", 50, [(0, 0), (0, 500)]))
    (route,) = found["OUTPUT"].getFeatures()
    assert (route["change"], route.geometry().vertexAt(0).x()) == (0, pytest.approx(50))
    assert rows(found["OUTPUT_USAGE"]) == []


def test_links_have_their_street_names():
    network = line_layer("0 0, 100 0", "0 0, 50 50, 100 0", street=["Low Road", "High Road"])
    closure = "close", None, [(0, 0), (100, 0)]
    usage = compare(network, [(0, 0)], [(100, 0)], closure, NAME_FIELD="street")["OUTPUT_USAGE"]
    assert {row["name"]: row["change"] for row in rows(usage)} == {"Low Road": -1, "High Road": 1}


def test_a_run_with_no_changes_is_refused():
    with pytest.raises(QgsProcessingException, match=r"nothing to compare.*“Changes”"):
        compare(line_layer(*ISLANDS), [(0, 0)], [(9, 0)])
