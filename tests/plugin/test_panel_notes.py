"""What the panel says of a network's and a trip's troubles: short, and in the user's words."""

import ast
import re
from datetime import datetime

import numpy as np
import pytest

from altroutes.algorithms.errors import InputError
from altroutes.algorithms.network.costs import Strategy
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.changes import Change, ChangeKind
from altroutes.plugin.gui.panel.loaded_network import load
from altroutes.plugin.gui.routes.question import ChangedRouting, Mode, Question
from altroutes.plugin.gui.routes.searching import answer
from altroutes.plugin.log import Message, message_of, short_form
from altroutes.plugin.reading.cache.packing import pack, unpack
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.layers.wkb import line_wkb
from altroutes.plugin.reading.network.load import NetworkInput
from altroutes.plugin.reading.setup.settling import with_saved
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.stops.points import Point
from altroutes.plugin.reading.tables.turn_table import TableSource
from support import ROOT
from support.layers import line_layer, table

STREET = [f"{x} 0, {x + 100} 0" for x in range(0, 4000, 100)]
IDS = list(range(1, len(STREET) + 1))


def loaded(roads, turns=None, **more):
    turns = None if turns is None else TableSource.of(turns)
    given = NetworkInput(Source.of(roads), turns=turns, strategy=Strategy.FASTEST, **more)
    return load(with_saved(given, []), SILENT)


def notes(result):
    return list(map(short_form, result.warnings))


def test_a_new_line_with_no_id_and_no_speed_is_one_line():
    roads = line_layer(*STREET[:3], link_id=[1, 2, None], speed=[30, 30, None])
    (warning,) = loaded(roads, setup=Setup(speed_field="speed")).warnings
    assert warning == short_form(warning) and warning.startswith("1 line of roads had an empty")
    assert warning.endswith("took the default of 50.")


def test_ids_of_links_and_rows_are_for_the_log():
    roads = line_layer(*STREET, link_id=IDS, speed=[0, 0, *IDS[2:]])
    turns = table(from_link=IDS[:30], to_link=[*IDS[1:20], *range(101, 112)])
    network = loaded(roads, turns, setup=Setup(speed_field="speed"))
    assert notes(network) == [
        "2 lines of roads had an empty, zero or negative speed in “speed” and took the default "
        "of 50.",
        "Turn rules that fit no road: 11 of 30. “Check network” shows them.",
    ]
    assert "(links 1, 2)" in network.warnings[0] and "row 20: " in network.warnings[1]


def test_errors_and_a_needless_departure_name_no_parameter():
    roads = line_layer(*STREET, link_id=IDS)
    with pytest.raises(InputError, match="LINK_ID_FIELD") as refusal:
        loaded(roads, table(from_link=[101], to_link=[102]))
    assert short_form(message_of(refusal.value)).startswith("Most of turns fits no road.")
    assert notes(loaded(roads, departure=datetime(2026, 3, 2, 8))) == [
        "The time changes nothing: this network has no rules for certain hours."
    ]


def test_a_stop_that_is_moved_says_why():
    network = loaded(line_layer(*STREET, "40 20, 60 20"))
    trip = [Point("Start", (50, 20)), Point("End", (2950, 0))]
    assert notes(answer(Question(network, trip, Mode(0)), SILENT)) == [
        "Moved, since the nearest road is cut off from the rest: “Start” (20 m further)."
    ]
    closed = ChangedRouting(
        (Change(ChangeKind.CLOSE, (line_wkb(np.array([[2900, 0], [3000, 0]])),)),)
    )
    trip = [Point("Start", (150, 0)), Point("End", (2920, 0))]
    assert notes(answer(Question(network, trip, Mode(0), closed), SILENT)) == [
        "Moved off a closed road: “End”. The detour counts from there."
    ]


def test_a_prepared_network_keeps_the_short_forms():
    (again,) = unpack(*pack([Message("long", "short")], {}), {})
    assert (again, again.short) == ("long", "short")


NEVER_IN_THE_PANEL = re.compile(
    r"\((COST_FIELD|SUM_FIELDS|POINT_TOLERANCE|LINK_ID_FIELD)\)|raise RESCUE_DISTANCE|count as 0"
)
"""Texts about what only a tool can ask, and those that are parts of another's long form."""


def test_no_reader_gives_the_panel_a_parameter_or_a_list_of_ids():
    folders = "reading/network", "reading/setup", "reading/stops", "formats/turns", "formats/values"
    texts = []
    for path in (p for folder in folders for p in (ROOT / "plugin" / folder).glob("*.py")):
        calls = [n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Call)]
        named = [(getattr(call.func, "id", ""), call) for call in calls]
        for_the_log = {call.args[0] for name, call in named if name == "Message"}
        texts += [c.args[0].value for name, c in named if name == "tr" and c not in for_the_log]
    technical = filter(
        re.compile(r"[A-Z]{2}_[A-Z]{2}|links \{ids\}|\{count\} lines of").search, texts
    )
    assert [text for text in technical if not NEVER_IN_THE_PANEL.search(text)] == []
