"""Prepared networks: through the tools, on disk, and while they are being searched."""

import errno
import os
import shutil
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsSettings

from altroutes.algorithms.alternatives.settings import Settings
from altroutes.algorithms.errors import Cancelled
from altroutes.algorithms.hierarchy import contraction, prepared
from altroutes.algorithms.kshortest.ranking import k_shortest
from altroutes.algorithms.many_to_many import plan
from altroutes.algorithms.many_to_many.matrix import cost_rows
from altroutes.algorithms.network.costs import Strategy
from altroutes.algorithms.network.stops import link_stop
from altroutes.algorithms.progress import Progress
from altroutes.algorithms.turn_methods import transformed
from altroutes.plugin.analysis.alternatives import find_alternatives
from altroutes.plugin.analysis.preparing import prepare
from altroutes.plugin.analysis.route import RouteSettings, find_route
from altroutes.plugin.log import Log
from altroutes.plugin.reading.cache import disk, memory, packing
from altroutes.plugin.reading.cache import folder as cache_folder
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network import load
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.tables.turn_table import TableSource
from support import ROOT, shared_data
from support.calls import MANY_TRIPS, ONE_TRIP
from support.tools import Feedback, rows, run
from support.town import NETWORK, SAMPLE

CLOSURE = str(SAMPLE / "closure.shp")


@pytest.fixture(autouse=True)
def fresh():
    memory.clear()
    yield
    memory.clear()


def result(tool, **parameters):
    """Its rows and shapes, and its log."""
    feedback = Feedback()
    layer = run(tool, feedback, **parameters, OUTPUT="memory:")["OUTPUT"]
    shapes = [feature.geometry().asWkt() for feature in layer.getFeatures()]
    return (rows(layer), shapes, feedback.warnings), " ".join(feedback.infos)


def forbid(monkeypatch, module, *names):
    for name in names:
        monkeypatch.setattr(module, name, lambda *_, name=name: pytest.fail(f"{name} was called"))


def loaded(folder):
    setup = Setup(direction_field="direction", speed_field="speed")
    turns = TableSource(folder / "turns.csv", None)
    given = NetworkInput(Source.of(folder / "links.shp"), setup, turns, Strategy.FASTEST)
    return load_routing(given, Log())


def test_a_prepared_network_is_reopened_without_reading_or_building(monkeypatch):
    calls = {"shortestroute": ONE_TRIP, "kshortestroutes": ONE_TRIP, "costmatrix": MANY_TRIPS}
    calls |= {"alternativeroutes": ONE_TRIP, "servicearea": {**MANY_TRIPS, "MAX_COST": 40}}
    expected = [result(tool, **call)[0] for tool, call in calls.items()]
    assert run("preparenetwork", **NETWORK) == {"PREPARED": True}
    memory.clear()
    forbid(monkeypatch, load, "read_links", "build_roads", "build_routing")
    forbid(monkeypatch, prepared, "contract")
    forbid(monkeypatch, transformed, "grow")
    found = [result(tool, **call) for tool, call in calls.items()]
    assert [own for own, _ in found] == expected
    assert all("The network is prepared" in log for _, log in found)


@pytest.mark.parametrize("reopened", [False, True])
def test_barriers_and_a_further_ban_borrow_the_hierarchy(monkeypatch, tmp_path, reopened):
    driven = rows(run("shortestroute", **ONE_TRIP, OUTPUT_LINKS="memory:")["OUTPUT_LINKS"])
    lines = (SAMPLE / "turns.csv").read_text().splitlines()
    ban = {"from_link": driven[5]["link_id"], "to_link": driven[6]["link_id"], "type": "ban"}
    lines.append(",".join(str(ban.get(name, "")) for name in lines[0].split(",")))
    (tmp_path / "turns.csv").write_text("\n".join(lines))
    changes = [{}, {"BARRIERS": CLOSURE}, {"TURNS": str(tmp_path / "turns.csv")}][::-1]
    expected = [result("shortestroute", **ONE_TRIP | change)[0] for change in changes]
    assert expected[0] != expected[2] != expected[1]
    run("preparenetwork", **NETWORK)
    if reopened:
        memory.clear()
    forbid(monkeypatch, prepared, "contract")
    forbid(monkeypatch, transformed, "grow")
    assert [result("shortestroute", **ONE_TRIP | change)[0] for change in changes] == expected


@pytest.mark.parametrize(
    "tool", ["costmatrix", "shortestroutefromlayers", "alternativeroutesfromlayers"]
)
def test_a_job_that_repays_it_prepares_and_says_so(monkeypatch, prepared_folder, tool):
    call = {**MANY_TRIPS, "START_POINTS": MANY_TRIPS["END_POINTS"]}
    if tool.startswith("alternative"):
        call["PAIRING"], call["END_POINTS"] = 2, MANY_TRIPS["START_POINTS"]
    expected, log = result(tool, **call)
    assert "Preparing" not in log
    assert not prepared_folder.exists()
    monkeypatch.setattr(plan, "PREPARING_TREES", 1)
    monkeypatch.setattr(plan, "NOTICED_NODES", 0)
    monkeypatch.setattr(plan, "PATHS_PER_NODE", 0)
    found, log = result(tool, **call)
    assert found == expected
    assert "searched as it is" in log
    monkeypatch.setattr(plan, "PATHS_PER_NODE", 1000)
    found, log = result(tool, **call)
    assert found == expected
    assert "Preparing the network first" in log
    assert any(prepared_folder.iterdir())


@pytest.mark.parametrize("pairing", [0, 2])
@pytest.mark.parametrize("swapped", [False, True])
def test_trips_share_trees_and_get_the_routes_that_they_get_alone(monkeypatch, pairing, swapped):
    call = {**MANY_TRIPS, "PAIRING": pairing}
    if swapped:
        call |= {"START_POINTS": call["END_POINTS"], "END_POINTS": call["START_POINTS"]}
    expected = result("shortestroutefromlayers", **call, TURN_METHOD=2)[0]
    forbid(monkeypatch, transformed.TransformedGraph, "_search")
    assert result("shortestroutefromlayers", **call)[0] == expected


def test_a_set_up_with_names_is_prepared_as_a_dialog_would_ask():
    own = {"INPUT": NETWORK["INPUT"], "SETUP": True, "NAME_FIELD": "name", "STRATEGY": 1}
    trip = own | {name: ONE_TRIP[name] for name in ("START_POINT", "END_POINT")}
    expected = result("shortestroute", **trip)[0]
    run("preparenetwork", **own)
    memory.clear()
    found, log = result("shortestroute", **trip)
    assert (found, "is prepared" in log) == (expected, True)
    assert found[0][0]["via"]
    assert "is prepared" not in result("shortestroute", **trip | {"SETUP": False})[1]


def test_processes_share_the_folder(prepared_folder):
    script = f"""
from support.tools import *
start_qgis()
run("preparenetwork", feedback := Feedback(), **{NETWORK!r})
print(feedback.infos, feedback.warnings, flush=True)
os._exit(0)
"""
    both = [
        subprocess.Popen(
            [sys.executable, "-c", script],
            cwd=ROOT / "tests",
            env=os.environ | {"PYTHONHASHSEED": seed},
            stdout=subprocess.PIPE,
            text=True,
        )
        for seed in "12"
    ]
    assert all(str(prepared_folder) not in process.communicate()[0] for process in both)
    assert len(list(prepared_folder.iterdir())) == 3
    assert "The network is prepared" in result("shortestroute", **ONE_TRIP)[1]
    assert len(list(prepared_folder.iterdir())) == 3


def cut_short(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


def flip_a_bit(path, share=0.9):
    content = bytearray(path.read_bytes())
    content[int(share * len(content))] ^= 1
    path.write_bytes(content)


@pytest.mark.parametrize(
    "damage", [cut_short, flip_a_bit, lambda p: flip_a_bit(p, 0), lambda p: p.write_bytes(b"")]
)
def test_a_damaged_entry_is_rebuilt(prepared_folder, damage):
    expected = result("shortestroute", **ONE_TRIP)[0]
    run("preparenetwork", **NETWORK)
    whole = sorted(prepared_folder.iterdir())
    assert len(whole) == 3
    for path in whole:
        damage(path)
        memory.clear()
        assert result("shortestroute", **ONE_TRIP)[0] == expected
        run("preparenetwork", **NETWORK)
        memory.clear()
        assert "The network is prepared" in result("shortestroute", **ONE_TRIP)[1]
        assert sorted(prepared_folder.iterdir()) == whole


def test_other_content_settings_or_code_do_not_use_an_entry(monkeypatch, tmp_path):
    for file in SAMPLE.glob("links.*"):
        shutil.copy(file, tmp_path)
    own = {"INPUT": str(tmp_path / "links.shp")}
    time.sleep(0.15)
    run("preparenetwork", **NETWORK | own)

    def is_used(**change):
        memory.clear()
        return "Network reused" in result("shortestroute", **ONE_TRIP | own | change)[1]

    assert is_used()
    assert is_used(INPUT=NETWORK["INPUT"])
    assert not is_used(STRATEGY=0)
    with monkeypatch.context() as patch:
        patch.setattr(disk, "_version", lambda: "another")
        assert not is_used()
    table = tmp_path / "links.dbf"
    table.write_bytes(table.read_bytes().replace(b" 50", b" 51"))
    assert not is_used()


@pytest.mark.parametrize("folder", ["algorithms/turns", "plugin/formats", "plugin/reading/network"])
def test_a_change_to_the_code_that_builds_networks_renames_the_entries(
    monkeypatch, tmp_path, folder
):
    (tmp_path / folder).mkdir(parents=True)
    monkeypatch.setattr(disk, "ROOT", tmp_path)
    monkeypatch.setattr(disk, "_version", disk._version.__wrapped__)
    names = []
    for code in ("limit = 1", "limit = 2", "limit = 1"):
        (tmp_path / folder / "module.py").write_text(code)
        names.append(disk._path("key"))
    assert names[0] == names[2] != names[1]


def test_a_full_disk_only_loses_the_cache(monkeypatch, prepared_folder):
    def write(stream, *_):
        stream.write(b"begun")
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(disk, "write_arrays", write)
    feedback = Feedback()
    assert run("preparenetwork", feedback, **NETWORK)["PREPARED"]
    assert "No space left" in feedback.warnings[-1]
    assert not any(prepared_folder.iterdir())
    assert "The network is prepared" in result("shortestroute", **ONE_TRIP)[1]


def test_the_folder_keeps_to_its_size_and_can_be_cleared(prepared_folder):
    def size_mb():
        return sum(path.stat().st_size for path in prepared_folder.glob("*.arrays")) / 1e6

    run("preparenetwork", **NETWORK)
    abandoned, in_use, foreign = (prepared_folder / n for n in ("a.draft", "b.draft", "notes.txt"))
    for path in (abandoned, in_use, foreign):
        path.touch()
    os.utime(abandoned, (0, 0))
    one, feedback = size_mb(), Feedback()
    try:
        QgsSettings().setValue("altroutes/cacheSizeMB", 1.3 * one)
        run("preparenetwork", **NETWORK | {"STRATEGY": 0})
        assert size_mb() <= 1.3 * one
        memory.clear()
        assert "is prepared" in result("shortestroute", **ONE_TRIP | {"STRATEGY": 0})[1]
        QgsSettings().setValue("altroutes/cacheSizeMB", 0)
        run("preparenetwork", feedback, **NETWORK)
        assert "cacheSizeMB" in feedback.warnings[-1]
    finally:
        QgsSettings().remove("altroutes/cacheSizeMB")
    kept = size_mb()
    assert run("clearprepared")["FREED_MB"] == pytest.approx(kept)
    assert set(prepared_folder.iterdir()) == {in_use, foreign}
    assert "Network built" in result("shortestroute", **ONE_TRIP)[1]


def test_unpacking_makes_only_our_own_classes():
    for name in ("plugin.reading.cache.folder:Path", "plugin.reading.cache.folder:remove"):
        with pytest.raises(TypeError):
            packing.unpack([["object", 0], [[name, {}]]], [], {})
    with pytest.raises(TypeError):
        packing.pack(Path(), {})


def test_the_network_answers_while_it_is_prepared_and_after_a_cancel():
    routing = loaded(SAMPLE)
    links = np.flatnonzero(routing.router.main_links)
    stops = [link_stop(routing.roads.network, link, 0.5) for link in links[[0, -1]]]

    def answer():
        return next(iter(find_route(routing, stops, RouteSettings(), Log()).routes)).cost

    expected, halfway, go_on = answer(), threading.Event(), threading.Event()
    with pytest.raises(Cancelled):
        prepare(routing, Log(), Progress(cancelled=lambda: True))
    pause = Progress(lambda done: done > 0.3 and (halfway.set(), go_on.wait(30)))
    task = threading.Thread(target=prepare, args=(routing, Log(), pause))
    task.start()
    assert halfway.wait(30)
    during = answer(), routing.router.is_prepared
    go_on.set()
    task.join()
    assert [during, (answer(), routing.router.is_prepared)] == [(expected, False), (expected, True)]


def test_a_network_that_does_not_contract_is_left_as_it_is(monkeypatch):
    monkeypatch.setattr(contraction, "MOST_LEVELS_BELOW_CORE", 0)
    assert run("preparenetwork", **NETWORK) == {"PREPARED": False}


@pytest.mark.parametrize("city", ["heidelberg", "porto"])
def test_a_city_gives_the_same_answers_prepared(city):
    routing = loaded(shared_data(city))
    rng, links = np.random.default_rng(4), np.flatnonzero(routing.router.main_links)
    places = zip(rng.choice(links, 8).tolist(), [0.3, 0.0] * 4)
    stops = [link_stop(routing.roads.network, *place) for place in places]

    def answers():
        graph = routing.router.line_graph()
        found = [*find_alternatives(routing, stops[:2], Settings(), Log()).routes]
        found += k_shortest(graph, *stops[2:4], 20)
        for trip in (stops[4:6], stops[1:3], stops[5:]):
            found += find_route(routing, trip, RouteSettings(), Log()).routes
        routes = [(each.cost, each.route().states.tolist()) for each in found]
        return routes, [row.tolist() for row in cost_rows(graph, stops[:3], stops)]

    expected = answers()
    routing.router.prepare()
    assert answers() == expected


def test_the_folder_follows_the_cache_folder_set_in_qgis(monkeypatch, tmp_path):
    monkeypatch.delenv("ALTROUTES_CACHE")
    QgsSettings().setValue("cache/directory", str(tmp_path))
    try:
        assert cache_folder.folder() == tmp_path / "altroutes"
    finally:
        QgsSettings().remove("cache/directory")
