"""Every tool and every format, cancelled or failed at random points."""

import os
import random
import shutil

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorFileWriter

from support.calls import CALLS, algorithms, inputs
from support.mishaps import (
    Interrupted,
    appended,
    content,
    full_disk,
    largest,
    snapshot,
    table,
    windows,
)
from support.tools import run

FILES = [
    "gpkg",
    "shp",
    "csv",
    "geojson",
    "fgb",
    "gml",
    "kml",
    "xlsx",
    "ods",
    "sqlite",
    "tab",
    "gdb",
]
FORMS = [
    *FILES,
    "table:gpkg",
    "table:sqlite",
    "table:gdb",
    "append:gpkg",
    "append:shp",
    "append:csv",
]
MISHAPS = ["cancel", "memory", "disk", "held"]
MODELS = ("osmtoreport", "closuredetour", "closureflows", "hazardousload")
NO_OUTPUTS = ("applystyle", "setupnetwork", "preparenetwork", "clearprepared")
TOOLS = [name for name in CALLS if name not in MODELS]
# CI tries each tool with some formats, and so each format with some tools. Set this for all pairs.
EVERY_PAIR = bool(os.environ.get("ALTROUTES_THOROUGH"))
SMALL = {"START_POINTS": CALLS["costmatrix"]["END_POINTS"], "K": 2}


def cases():
    rng = random.Random(10)
    forms = []
    for tool in TOOLS:
        if tool == "routereport":
            yield from [(tool, "pdf"), (tool, "png")]
        elif tool == "sampletown":
            yield tool, "folder"
        elif tool not in NO_OUTPUTS:
            if len(forms) < 2:
                forms += rng.sample(FORMS, len(FORMS))
            yield from ((tool, form) for form in (FORMS if EVERY_PAIR else forms[:2]))
            del forms[:2]


def outputs(tool, form, folder):
    way, _, suffix = form.rpartition(":")
    names = [output.name() for output in algorithms()[tool].destinationParameterDefinitions()]
    if form == "folder":
        return {"OUTPUT": str(folder / "new" / "town")}
    if way == "table":
        return {name: table(folder / f"all.{suffix}", name.lower()) for name in names}
    # A FlatGeobuf has no rows without a geometry.
    names = [name for name in names if suffix != "fgb" or name != "OUTPUT_COMPARISON"]
    return {name: str(folder / f"{name.lower()}.{suffix}") for name in names}


def source(result):
    return result if isinstance(result, str) else result.source()


def read(result, names, form, folder):
    if form in ("pdf", "png", "folder"):
        return {name: data and len(data) for name, data in snapshot(folder).items()}
    return {name: content(result[name]) for name in names}


def mishap(kind, rng, asked, moves, sizes):
    """A feedback, and the circumstances of the run."""
    if kind in ("cancel", "memory"):
        # Half of them near the end, where the outputs are checked and moved.
        nth = rng.randint(rng.choice([1, max(asked - 8, 1)]), asked)
        return Interrupted(nth, MemoryError if kind == "memory" else None), windows()
    if kind == "disk":
        return Interrupted(), full_disk(rng.randint(*sizes))
    nth, seen = rng.randint(1, max(moves, 1)), []

    def refused(source, target):
        seen.extend([source] * (source != target))
        return source != target and len(seen) == nth

    return Interrupted(), windows(refused)


@pytest.mark.parametrize(("tool", "form"), list(cases()))
def test_the_folder_is_as_it_was_or_the_result_is_whole(tool, form, tmp_path):
    if form.endswith("gdb") and not QgsVectorFileWriter.driverForExtension("gdb"):
        pytest.skip("this GDAL writes no file geodatabase")
    if (tool, form) == ("costmatrix", "fgb"):
        pytest.skip("a FlatGeobuf has no rows without a geometry")
    rng, folder, start = random.Random(f"{tool} {form}"), tmp_path / "out", tmp_path / "start"
    folder.mkdir()
    given = inputs(tool, tmp_path)
    given.update({name: value for name, value in SMALL.items() if name in given})
    if tool == "routereport":
        given["DPI"] = 50
    wanted = outputs(tool, form, folder)
    names = list(wanted)

    def reset():
        QgsProject.instance().clear()
        shutil.rmtree(folder)
        shutil.copytree(start, folder)

    # Over an earlier result, or into an empty folder.
    if form != "folder" and (":" in form or rng.random() < 0.7):
        earlier = run(tool, **given, **wanted)
    if form.startswith("append"):
        names = [name for name in names if os.path.exists(earlier[name])]
        wanted = {name: appended(earlier[name]) for name in names}
    shutil.copytree(folder, start)

    def attempt(feedback):
        result = run(tool, feedback, **given, **wanted)
        return {name: source(result[name]) for name in names}

    with windows() as moves:
        result = attempt(clean := Interrupted())
    whole = read(result, names, form, folder)
    # Rolling back a database writes to its end, which this way of filling a disk would forbid.
    least = largest(start) if form.endswith(":gpkg") else 0
    sizes = least, max(least, largest(folder))

    failed = 0
    for kind in MISHAPS * (3 if EVERY_PAIR else 1):
        reset()
        feedback, circumstances = mishap(kind, rng, clean.asked, len(moves), sizes)
        try:
            with circumstances:
                result = attempt(feedback)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), kind
            now, before = snapshot(folder), snapshot(start)
            changed = [name for name in {*now, *before} if now.get(name, 0) != before.get(name, 0)]
            assert not changed, (kind, str(error))
            failed += 1
        else:
            assert read(result, names, form, folder) == whole, kind
            assert not list(folder.rglob("*.tmp"))
    assert failed
    QgsProject.instance().clear()
