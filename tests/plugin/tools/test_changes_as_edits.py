"""On random towns, changes give in every tool what editing the data gives."""

import random

import pytest
from qgis.core import QgsProcessingException

from altroutes.plugin.reading.cache import memory
from support.calls import algorithms
from support.changes import KINDS, Town, changes, text
from support.editing import Editor, between, imported_town, points_of
from support.layers import costs, point_layer
from support.tools import rows, run

FIELDS = {"DIRECTION_FIELD": "way", "SPEED_FIELD": "kph", "NAME_FIELD": "name"}
MIXTURES = [[kind] * 3 for kind in KINDS] + [list(KINDS) * 2] * 2


def questions(rng):
    def points(count):
        return point_layer([(rng.uniform(0, 800), rng.uniform(0, 800)) for _ in range(count)])

    trip = {"START_POINT": f"{rng.uniform(0, 800)},0", "END_POINT": f"{rng.uniform(0, 800)},800"}
    few = {"START_POINTS": points(1), "END_POINTS": points(2), "PAIRING": 1}
    return {
        "shortestroute": trip,
        "kshortestroutes": {**trip, "K": 5},
        "alternativeroutes": trip,
        "shortestroutefromlayers": {**few, "START_POINTS": points(4), "END_POINTS": points(4)},
        "kshortestroutesfromlayers": {**few, "K": 2},
        "alternativeroutesfromlayers": few,
        "costmatrix": {
            "START_POINTS": points(12),
            "END_POINTS": points(12),
            "TIME_AND_LENGTH": True,
        },
        "servicearea": {"START_POINTS": points(2)},
        "checknetwork": {},
    }


def answer(tool, left_out, **parameters):
    """Each row of each output, with its geometry's length and middle."""
    outputs = {output.name() for output in algorithms()[tool].destinationParameterDefinitions()}
    try:
        results = run(tool, **parameters, **dict.fromkeys(outputs, "memory:"))
    except QgsProcessingException as error:
        assert str(error).startswith("No route")
        return {}
    found = {}
    for name in outputs & results.keys():
        found[name] = []
        for row, feature in zip(rows(results[name]), results[name].getFeatures()):
            shape = feature.geometry()
            if not shape.isEmpty():
                x, y = shape.boundingBox().center()
                row.update(_length=shape.length(), _x=x, _y=y)
            found[name].append({key: row[key] for key in row.keys() - left_out})
        if tool == "checknetwork":
            found[name].sort(key=lambda row: round(row["_x"] + row["_y"], 2))
    return found


@pytest.mark.parametrize("seed", range(len(MIXTURES)))
def test_changes_give_what_editing_the_data_gives(seed):
    rng, town, kinds = random.Random(seed), Town(seed), MIXTURES[seed]
    for kind in kinds:
        town.make(kind)
    # No edit of a length multiplies it, and the edit of a speed that does changes the time too.
    strategy = rng.choice([1, 2]) if kinds == ["factor"] * 3 else (seed + 1) % 3
    strategy = 1 if strategy == 0 and "factor" in kinds else strategy
    left_out = {"row", "reason"} | ({"time_s"} if strategy == 1 and "factor" in kinds else set())
    settings = {**FIELDS, "STRATEGY": strategy, "COST_FIELD": "price" if strategy == 2 else None}
    settings.update(UTURNS=rng.randrange(4), TURN_DELAYS=rng.randrange(2))
    changed = {**town.before, **settings, "CHANGES": town.change_layers()}
    edited = {**town.layers(strategy), **settings}
    asked = questions(rng)
    asked["servicearea"]["MAX_COST"] = (500, 40, 30)[strategy]

    expected = {tool: answer(tool, left_out, **edited, **own) for tool, own in asked.items()}
    assert expected["costmatrix"] != answer(
        "costmatrix", left_out, **town.before, **settings, **asked["costmatrix"]
    )
    preparations = [None, {**changed, "CHANGES": None}, changed]
    for prepared in preparations[: 2 + (len(set(kinds)) > 1)]:
        memory.clear()
        if prepared:
            assert run("preparenetwork", **prepared)["PREPARED"]
        for tool, own in asked.items():
            found = answer(tool, left_out, **changed, **own)
            assert found.keys() == expected[tool].keys(), tool
            for name, own_rows in found.items():
                wanted = [pytest.approx(row, rel=1e-6, abs=1e-4) for row in expected[tool][name]]
                assert own_rows == wanted, (tool, name)


@pytest.mark.parametrize("seed", range(2))
def test_an_import_that_is_being_edited_takes_changes_too(seed, tmp_path):
    rng = random.Random(seed)
    links, _ = imported_town(rng, tmp_path)
    editor = Editor(links)
    split, first, second, slowed = rng.sample(list(links.getFeatures("link_id < 50")), 4)
    editor.split(split)
    ends = [between(*points_of(link)[:2], 0.4) for link in (first, second)]
    drawn = changes(("add", text(ends), 90), ("limit", text(points_of(slowed)), 5), crs="EPSG:4326")
    stops = point_layer([points_of(link)[0] for link in links.getFeatures()][::3], crs="EPSG:4326")
    network = {"INPUT": links, "SETUP": True, "STRATEGY": 1, "TURN_DELAYS": 1}
    asked = {**network, "START_POINTS": stops, "END_POINTS": stops}
    before, changed = costs("costmatrix", **asked), costs("costmatrix", **asked, CHANGES=[drawn])
    problems = run("checknetwork", **network, CHANGES=[drawn])["PROBLEM_COUNT"]

    editor.draw(ends, speed=90)
    for field in ("speed", "speed_f", "speed_t"):
        links.changeAttributeValue(slowed.id(), links.fields().indexOf(field), 5)
    assert before != changed == pytest.approx(costs("costmatrix", **asked), abs=1e-3)
    assert problems == run("checknetwork", **network)["PROBLEM_COUNT"]
