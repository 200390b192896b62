"""Record what a release offers, stores and answers, for the tests of every later one.

.venv/bin/python scripts/record_release.py NAME [CHECKOUT]

Writes tests/released/NAME from the plugin in CHECKOUT, or else from this one. Run it on the
oldest supported QGIS.
"""

import importlib.util
import json
import os
import random
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PLUGIN = Path(sys.argv[2]) if len(sys.argv) > 2 else ROOT
spec = importlib.util.spec_from_file_location("altroutes", PLUGIN / "__init__.py")
sys.modules["altroutes"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["altroutes"])
sys.path.insert(0, str(ROOT / "tests"))

from qgis.core import QgsVectorLayer  # noqa: E402

from altroutes.plugin.gui.scenario.stored import read_scenario, write_scenario  # noqa: E402
from support import calls, released  # noqa: E402
from support.tools import run, start_qgis  # noqa: E402

TOWN = {"INPUT": "./links.shp", "TURNS": "./turns.csv", "DIRECTION_FIELD": "direction"}
IMPORTED = {**TOWN, "INPUT": "./imported.gpkg", "TURNS": "./imported_turns.gpkg"}
FASTEST = {"STRATEGY": 1, "SPEED_FIELD": "speed"}
LEARNT = {"INPUT": "./learnt.gpkg", "SETUP": True, "STRATEGY": 2}
CHANGED = {**TOWN, **FASTEST, "CHANGES": "./scenario.gpkg"}
LAYERS = {"START_POINTS": "./places.shp", "END_POINTS": "./schools.shp"}


def interface():
    """One line for each parameter and output, with all the tools that have it in that form."""
    tools = {}
    for name in sorted(calls.algorithms()):
        with tempfile.TemporaryDirectory() as folder:
            for (kind, part), facts in released.interface(name, Path(folder)).items():
                tools.setdefault(json.dumps({kind: part, **facts}), []).append(name)
    return [{**json.loads(line), "tools": " ".join(names)} for line, names in tools.items()]


def store(folder):
    """What a user keeps: models, the town, an imported and a learnt network, a scenario and
    a result."""
    for pattern in ("models/*", "sample/*.osm", "sample/*.csv"):
        for path in (PLUGIN / "resources").glob(pattern):
            shutil.copy(path, folder)
    for name in ("links", "places", "schools", "homes", "closure"):
        for suffix in ("shp", "shx", "dbf", "prj"):
            shutil.copy(PLUGIN / "resources" / "sample" / f"{name}.{suffix}", folder)
    links, turns = str(folder / IMPORTED["INPUT"]), str(folder / IMPORTED["TURNS"])
    run("importosm", INPUT=str(folder / "town.osm"), OUTPUT=links, OUTPUT_TURNS=turns)
    results = {name: str(folder / f"result_{name}.gpkg") for name in ("OUTPUT", "OUTPUT_LINKS")}
    copy = {name: str(folder / TOWN[name]) for name in ("INPUT", "TURNS")}
    run("alternativeroutes", **calls.ONE_TRIP | copy, **results)
    traces = calls.inputs("learncosts", folder)
    run("learncosts", **traces, OUTPUT=str(folder / LEARNT["INPUT"]))
    plan = QgsVectorLayer(str(PLUGIN / "resources" / "sample" / "changes.shp"))
    write_scenario(folder / CHANGED["CHANGES"], read_scenario(plan), plan.crs())


def seeded_calls(folder):
    rng = random.Random(1)

    def trip(network, k):
        """One whose k + 1 best routes all differ in cost, so that their order is no accident."""
        while True:
            points = {
                name: f"{rng.randint(498300, 501700)},{rng.randint(6068700, 6071400)} [EPSG:32631]"
                for name in ("START_POINT", "END_POINT")
            }
            ranking = {**network, **points, "K": k + 1}
            costs = released.answer("kshortestroutes", ranking, folder)["costs"]
            if len(costs) > k and all(b - a > 1e-3 for a, b in zip(costs, costs[1:])):
                return network | points

    for network in ({"INPUT": TOWN["INPUT"]}, TOWN, TOWN | FASTEST, IMPORTED | FASTEST):
        for tool, k, count in (("shortestroute", 1, 4), ("kshortestroutes", 10, 1)):
            yield from ((tool, trip(network, k)) for _ in range(count))
        yield from (("alternativeroutes", trip(network, 10)) for _ in range(2))
        yield "costmatrix", network | LAYERS
        yield "servicearea", {**network, "START_POINTS": "./schools.shp"}
    for tool in ("shortestroute", "kshortestroutes", "alternativeroutes"):
        yield f"{tool}fromlayers", TOWN | FASTEST | LAYERS | {"PAIRING": 2}
    for network in (LEARNT, CHANGED):
        yield "costmatrix", network | LAYERS
    yield "comparechanges", CHANGED | LAYERS


def answers(folder):
    for tool, parameters in seeded_calls(folder):
        found = released.answer(tool, parameters, folder)
        if tool.endswith("fromlayers"):  # trips that were not chosen to be free of ties
            del found["routes"]
        rounded = json.loads(json.dumps(found), parse_float=lambda text: round(float(text), 4))
        yield {"tool": tool, "parameters": parameters, **rounded}


def record(target):
    target.mkdir(parents=True, exist_ok=True)
    released.write_lines(target / "interface.jsonl", interface())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        store(folder)
        with zipfile.ZipFile(target / "stored.zip", "w", zipfile.ZIP_LZMA) as archive:
            for path in sorted(folder.iterdir()):
                archive.write(path, path.name)
        released.write_lines(target / "answers.jsonl", answers(folder))


if __name__ == "__main__":
    start_qgis()
    record(ROOT / "tests" / "released" / sys.argv[1])
    os._exit(0)  # layers that outlive QGIS would crash on the way out
