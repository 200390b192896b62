"""The turn editor's account of a junction and its edits, against the engine, with no window."""

import random
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from itertools import product

import numpy as np
import pytest
from qgis.core import QgsVectorFileWriter, QgsVectorLayer

from altroutes.algorithms.errors import InputError
from altroutes.algorithms.network.costs import Strategy
from altroutes.algorithms.turns.rules import ArcRule, Kind, Side
from altroutes.plugin.analysis.turn_editing.chain import way_along
from altroutes.plugin.analysis.turn_editing.editing import (
    TooNarrow,
    apply_edit,
    edit_for,
    takes_lines,
)
from altroutes.plugin.analysis.turn_editing.junction import (
    Status,
    TurnCause,
    approaches,
    other_rules,
)
from altroutes.plugin.analysis.turn_editing.new_table import write_table
from altroutes.plugin.analysis.turn_editing.rows import NeedsLines
from altroutes.plugin.analysis.turn_editing.rulebook import Rulebook, read_rulebook
from altroutes.plugin.analysis.turn_editing.turn_requests import TurnRequest, Want
from altroutes.plugin.formats.roads import Roads
from altroutes.plugin.gui.turn_editor.turn_names import reasons
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.tables.turn_table import TableSource
from support.layers import layer, line_layer, table
from support.tools import rows
from support.worlds import random_world

OURS = "from_link:string&field=via_links:string&field=to_link:string&field=type:string"
CROSS = "0 -100, 0 0", "0 0, -100 0", "0 0, 0 100", "0 0, 100 0"
"""From the south, and to the west, the north and the east."""


class Editing:
    departure = None

    def __init__(self, links, turns=None, kind="None", **setup):
        self.links, self.setup = links, Setup(**setup)
        self.turns = (
            QgsVectorLayer(f"{kind}?field={OURS}", "turns", "memory") if turns is None else turns
        )
        if turns is None:
            self.turns.setCrs(links.crs())
        self.read()

    def read(self):
        turns = TableSource.of(self.turns)
        given = NetworkInput(Source.of(self.links), self.setup, turns, Strategy.FASTEST)
        given, self.log = replace(given, departure=self.departure), Log()
        self.book = read_rulebook(given, load_routing(given, self.log), Source.of(self.turns))
        self.network = self.book.roads.network
        return self.book

    def request(self, steps, want, cost=0.0):
        edit = edit_for(self.book, TurnRequest(steps, want, cost), takes_lines(self.turns))
        self.turns.startEditing()
        apply_edit(self.turns, self.book, edit, "edit")
        return self.read()

    def all_turns(self):
        junctions = range(self.network.junction_count)
        found = (t for j in junctions for each in approaches(self.book, j) for t in each.turns)
        return {turn.steps: turn for turn in found}

    def from_south(self):
        """The U-turn, left, straight on and right."""
        return next(a for a in approaches(self.book, self.network.head[0]) if 0 in a.step).turns

    def effects(self):
        return sorted((r.kind.value, r.arcs, r.cost) for r in self.book.rules)


def cross(turns=None, **setup):
    return Editing(line_layer(*CROSS, link_id=[1, 2, 3, 4]), turns, **setup)


def said(turns):
    return [(turn.status, turn.cause) for turn in turns]


@pytest.mark.parametrize("seed", range(60))
def test_each_turn_is_what_the_engine_does_and_its_rows_are_the_cause(seed):
    world = random_world(seed, rules=9)
    turns, network = world.turns, world.turns.network
    rules = [ArcRule(Kind(k), arcs, cost, row) for row, (k, arcs, cost) in enumerate(world.rules)]
    roads = Roads("", None, network, turns.costs, "s", None, None, None, {})
    book, seen = Rulebook(roads, turns, None, rules), set()
    for junction in range(network.junction_count):
        for turn in (t for approach in approaches(book, junction) for t in approach.turns):
            pairs = list(product(*turn.steps))
            seen.update(pairs)
            costs = [step[1] for pair in pairs if (step := turns.step(*pair))]
            assert bool(costs) == (turn.status not in (Status.BANNED, Status.CLOSED))
            assert turn.cost + turn.delay_s == min(costs, default=0)
            kinds = {rules[row].kind for row in turn.rows}
            if turn.cause == TurnCause.UTURN_SETTING:
                assert any(turns.step(*pair, any_uturn=True) for pair in pairs)
            elif turn.cause == TurnCause.OTHER_IS_MANDATORY or turn.status == Status.MANDATORY:
                assert Kind.ONLY in kinds
            elif turn.status == Status.BANNED:
                assert kinds == {Kind.BAN} and all(rules[row].arcs in pairs for row in turn.rows)
            assert bool(kinds) != (
                turn.cause.name in "NO_RULE DELAY UTURN_SETTING ONE_WAY CLOSED_ROAD"
            )
            longer = [
                r for r in rules if len(r.arcs) > 2 and set(pairs) & set(zip(r.arcs, r.arcs[1:]))
            ]
            assert turn.status == Status.CLOSED or {r.row for r in longer} <= {
                r.row for r in turn.others
            }
    arcs = np.flatnonzero(turns.costs.open).tolist()
    assert seen >= {(a, b) for a in arcs for b in arcs if network.head[a] == network.tail[b]}


def tangle(rng, **columns):
    """Lines that wander over a grid uncut, so that two meet in several places."""
    lines = []
    for _ in range(5):
        x, y, points = rng.randrange(3), rng.randrange(3), []
        while (x, y) not in points and len(points) < 5:
            points.append((x, y))
            x, y = rng.choice([(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)])
        lines.append(", ".join(f"{100 * x} {100 * y}" for x, y in points))
    return line_layer(*lines, way=rng.choices(["B", "B", "F"], k=5), **columns)


@pytest.mark.parametrize("seed", range(12))
def test_a_request_is_met_and_undo_takes_it_back(seed):
    rng = random.Random(seed)
    ids = [{}, {"link_id": [5, 6, 7, 8, 9]}, {"link_id": ["a", "a", "b,c", None, "d"]}][seed % 3]
    editing = Editing(
        tangle(rng, **ids), kind="LineString", direction_field="way", uturns=seed % 4,
        turn_delays=seed % 2,
    )  # fmt: skip
    history = [editing.effects()]
    for _ in range(8):
        before = editing.all_turns()
        steps = rng.choice([s for s, turn in before.items() if turn.status != Status.CLOSED][:9])
        want, depth = rng.choice(list(Want)), editing.turns.undoStack().index()
        editing.request(steps, want, 7.5)
        after = editing.all_turns()
        turn = after[steps]
        assert not any(
            "ambiguous" in text or "not used" in text for _, text in editing.log.messages
        )
        if want == Want.ALLOW:
            assert turn.status in (Status.ALLOWED, Status.COSTS) and turn.cost != 7.5
        elif want == Want.COST:
            assert turn.status in (Status.COSTS, Status.MANDATORY) and turn.cost == 7.5
        else:
            assert turn.status == {Want.BAN: Status.BANNED, Want.MANDATORY: Status.MANDATORY}[want]
        frees_or_binds = Status.MANDATORY in (turn.status, before[steps].status)
        for other, old in before.items():
            if other != steps and not (frees_or_binds and other[0] == steps[0]):
                assert (old.status == Status.BANNED) == (after[other].status == Status.BANNED)
                assert old.cost == after[other].cost
        assert editing.turns.undoStack().index() - depth == (editing.effects() != history[-1])
        history += [editing.effects()] * (editing.effects() != history[-1])
    for earlier in reversed(history[:-1]):
        editing.turns.undoStack().undo()
        editing.read()
        assert editing.effects() == earlier


def test_the_causes_at_a_crossroads():
    links = line_layer(*CROSS, link_id=[1, 2, 3, 4], way=["B", "B", "B", "T"])
    editing = Editing(links, direction_field="way", turn_delays=1)
    turns = editing.from_south()
    assert [turn.side for turn in turns] == [Side.UTURN, Side.LEFT, Side.STRAIGHT, Side.RIGHT]
    assert said(turns) == [
        (Status.BANNED, TurnCause.UTURN_SETTING), (Status.COSTS, TurnCause.DELAY),
        (Status.ALLOWED, TurnCause.NO_RULE), (Status.CLOSED, TurnCause.ONE_WAY),
    ]  # fmt: skip
    editing.request(turns[0].steps, Want.ALLOW)
    assert editing.from_south()[0].cost == 27
    editing.request(turns[2].steps, Want.MANDATORY)
    assert said(editing.from_south()[:3]) == [
        *[(Status.BANNED, TurnCause.OTHER_IS_MANDATORY)] * 2, (Status.MANDATORY, TurnCause.ROW),
    ]  # fmt: skip
    editing.request(turns[1].steps, Want.ALLOW)
    assert [t.cause for t in editing.from_south()[:3]] == [
        TurnCause.OTHER_IS_MANDATORY, *[TurnCause.ONE_OF_THE_MANDATORY] * 2,
    ]  # fmt: skip


def test_turns_at_a_link_without_through_traffic_say_so():
    links = line_layer(*CROSS, link_id=[1, 2, 3, 4], local=[0, 1, 0, 0])
    editing = Editing(links, no_through_field="local")
    told = {steps: reasons(editing.book, turn) for steps, turn in editing.all_turns().items()}
    assert told[(0,), (2,)] == ["No through traffic: only to a stop in there"]
    assert told[(3,), (4,)] == ["No through traffic: only from a stop in there"]
    assert told[(0,), (4,)] == []


def test_a_row_that_fits_in_several_places_keeps_the_others():
    links = line_layer("0 -100, 0 0, 0 100", "-100 0, 0 0, 100 0", link_id=[1, 2])
    editing = Editing(links, table(from_link=[1], to_link=[2], note=["kept"]))
    before = editing.effects()
    editing.request(editing.from_south()[1].steps, Want.ALLOW)
    assert len(before) == 4 and len(editing.effects()) == 3 and set(editing.effects()) < set(before)
    assert [row["note"] for row in rows(editing.turns)].count("kept") == 1
    editing.turns.undoStack().undo()
    assert rows(editing.turns) == [{"from_link": 1, "to_link": 2, "note": "kept"}]


def test_what_the_table_cannot_say_is_refused_and_leaves_no_trace():
    editing = Editing(line_layer(*CROSS, link_id=[1, None, 3, 4]))
    with pytest.raises(NeedsLines):
        editing.request(editing.from_south()[1].steps, Want.BAN)
    editing = cross(table(from_link=[1], to_link=[2], cost=[5]))
    with pytest.raises(TooNarrow, match="“cost” of turns cannot hold “2"):
        editing.request(editing.from_south()[1].steps, Want.COST, 2.5)
    assert not editing.turns.isModified()


def test_longer_rules_from_links_in_order():
    lines = "0 0, 100 0", "200 0, 100 0", "200 0, 300 0", "300 0, 400 0", "300 0, 300 90"
    links = line_layer(*lines, link_id=[1, 2, 3, 4, 5], way=list("BBBBT"))
    editing = Editing(links, direction_field="way")
    way = way_along(editing.book, [0, 3])
    assert way == ((0,), (3,), (4,), (6,)) and way_along(editing.book, [2, 1, 1]) == (
        (5,),
        (2,),
        (3,),
    )
    with pytest.raises(InputError, match="Nobody can drive on"):
        way_along(editing.book, [2, 4])
    for want, effects in (Want.BAN, [("ban", 0)]), (Want.COST, [("cost", 9)]), (Want.ALLOW, []):
        book = editing.request(way, want, 9)
        assert editing.effects() == [(kind, (0, 3, 4, 6), cost) for kind, cost in effects]
        assert other_rules(book, editing.network.tail[4]) == book.rules
    editing.request(way[1:3], Want.BAN)
    with pytest.raises(InputError, match="bans it at its junction number 2"):
        editing.request(way, Want.MANDATORY)


@pytest.mark.parametrize("name", ["turns.csv", "turns.shp", "turns.gpkg"])
def test_edits_are_saved_in_files(tmp_path, name):
    made = layer("LineString", [None] * 2, from_link=[1, 1], to_link=[2, 4], type=["ban", "ban"])
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(name[6:])
    write = QgsVectorFileWriter.writeAsVectorFormatV3
    write(made, str(tmp_path / name), made.transformContext(), options)
    editing = cross(QgsVectorLayer(str(tmp_path / name), "turns"))
    for index, want in (1, Want.ALLOW), (3, Want.COST), (0, Want.MANDATORY), (2, Want.BAN):
        editing.request(editing.from_south()[index].steps, want, 12.5)
    assert [editing.book.saved_number(t.rows[0]) for t in editing.from_south()[::2]] == [None] * 2
    assert editing.turns.commitChanges()
    saved = cross(QgsVectorLayer(str(tmp_path / name), "turns"))
    assert saved.effects() == [("ban", (0, 4), 0), ("cost", (0, 6), 12.5), ("only", (0, 1), 0)]


@pytest.mark.parametrize("departure", [None, datetime(2026, 12, 21, 8)])
def test_a_row_with_hours_outlives_every_click_and_a_new_table(tmp_path, departure):
    timed = {"from_link": 1, "to_link": 2, "type": "ban", "when": "Mo-Fr 07:00-09:00"}
    editing = cross(table(**{name: [cell] for name, cell in timed.items()}))
    editing.departure = departure
    editing.read()
    write_table(editing.book, tmp_path / "new.gpkg")
    assert rows(QgsVectorLayer(str(tmp_path / "new.gpkg")))[0].items() >= timed.items()
    left = editing.from_south()[1]
    assert (left.status == Status.BANNED) == bool(departure) != bool(left.others)
    assert timed["when"] in reasons(editing.book, left)[-1]
    for want in Want:
        with suppress(InputError):
            editing.request(left.steps, want, 5)
        assert [row.items() >= timed.items() for row in rows(editing.turns)].count(True) == 1


def test_a_cost_is_read_back_beside_decimal_commas(tmp_path):
    (tmp_path / "turns.csv").write_text("from_link;to_link;cost\n1;2;2,5\n")
    editing = cross(QgsVectorLayer(str(tmp_path / "turns.csv"), "turns"))
    editing.request(editing.from_south()[2].steps, Want.COST, 1.125)
    assert editing.turns.commitChanges() and editing.read().is_editable
    assert [turn.cost for turn in editing.from_south()] == [0, 2.5, 1.125, 0]


def test_a_text_file_that_qgis_reads_otherwise_is_not_edited(tmp_path):
    (tmp_path / "turns.csv").write_text("Survey of 2020\nfrom_link;to_link\n1;2\n")
    book = cross(QgsVectorLayer(str(tmp_path / "turns.csv"), "turns")).book
    assert len(book.rules) == 1 and not book.is_editable


def test_a_foreign_table_is_carried_over(tmp_path):
    movements = table(
        node_id=[9] * 3, ib_link_id=[1, 1, 2], ob_link_id=[2, 1, 3], penalty=[4, 0, 0]
    )
    editing = cross(movements)
    assert not editing.book.is_editable and len(editing.effects()) > 10
    write_table(editing.book, tmp_path / "new.gpkg")
    ours = cross(QgsVectorLayer(str(tmp_path / "new.gpkg"), "turns"))
    assert ours.book.is_editable and ours.effects() == editing.effects()
    with pytest.raises(InputError, match="exists already"):
        write_table(editing.book, tmp_path / "new.gpkg")
