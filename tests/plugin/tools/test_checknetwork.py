from collections import Counter

import pytest
from qgis.core import QgsProject

from support import shared_data
from support.tools import Feedback, rows, run
from support.turn_grid import grid, memory_layer, ranking, write_csv

TOWN = {
    1: ("B", 50, [(0, 0), (100, 0), (200, 0), (300, 0), (400, 0)]),
    2: ("X", 50, [(0, 0), (0, 100)]),
    3: ("B", 900, [(0, 100), (50, 100), (50, 0)]),
    4: ("B", None, [(100, 0), (100, 50), (150, 50), (150, 1.5)]),
    5: ("F", 50, [(200, 0), (200, 80)]),
    6: ("B", 50, [(300, 0), (300, 50), (350, 50), (350, -50)]),
    7: ("B", 50, [(0, 100), (0, 0)]),
    8: ("B", 50, [(900, 0), (900, 40)]),
    9: ("B", 50, [(700, 7), (700, 7)]),
    10: ("B", 50, None),
}


def town():
    records = [(link, way, speed) for link, (way, speed, _) in TOWN.items()]
    lines = [line for *_, line in TOWN.values()]
    return memory_layer("link_id:integer way:string speed:integer", records, lines, name="town")


def check(**settings):
    result = run("checknetwork", OUTPUT="memory:", OUTPUT_TURNS="memory:", **settings)
    places = [
        tuple(feature.geometry().asPoint()) if feature.hasGeometry() else None
        for feature in result["OUTPUT"].getFeatures()
    ]
    found = [
        (r["kind"], r["link_id"] or r["row"], xy) for r, xy in zip(rows(result["OUTPUT"]), places)
    ]
    return found, result


def test_every_kind_is_found_in_its_place(tmp_path):
    records = [(5, 99), (1, 5), (98, 99)]
    turns = write_csv(tmp_path / "t.csv", "from_link to_link", records)
    found, result = check(INPUT=town(), DIRECTION_FIELD="way", SPEED_FIELD="speed", TURNS=turns)
    assert Counter(found) == Counter(
        [
            ("island", 8, (900, 20)),
            ("one-way trap", 5, (200, 40)),
            ("end on line", 3, (50, 0)),
            ("near miss", 4, (150, 1.5)),
            ("crossing", 1, (350, 0)),
            ("duplicate", 7, (0, 50)),
            ("unknown direction", 2, (0, 50)),
            ("odd speed", 3, (50, 75)),
            ("odd speed", 4, (124.25, 50)),
            ("degenerate line", 9, (700, 7)),
            ("degenerate line", 10, None),
            ("unmatched turn", 1, (200, 80)),
            ("ambiguous turn", 2, (200, 0)),
            ("unmatched turn", 3, None),
        ]
    )
    assert (result["PROBLEM_COUNT"], result["RULE_COUNT"]) == (14, 2)
    details = [row["detail"] for row in rows(result["OUTPUT"])]
    assert "Link 4 ends 1.50 m from link 1 and is not joined to it." in details
    assert "Row 1: the network has no link 99." in details


@pytest.mark.parametrize(
    ("settings", "kinds"),
    [
        ({"TOLERANCE": 0.5}, {"near miss"}),
        ({"TOLERANCE": 2}, set()),
        ({"NEAR_DISTANCE": 1}, {"end on line"}),
    ],
)
def test_distances(settings, kinds):
    found, _ = check(INPUT=town(), **settings)
    assert {kind for kind, *_ in found} & {"near miss", "end on line"} == kinds


def test_a_sound_network_has_empty_layers():
    feedback = Feedback()
    found, result = check(INPUT=grid(), feedback=feedback)
    assert (found, result["OUTPUT_TURNS"].featureCount()) == ([], 0)
    assert "Nothing is amiss." in feedback.infos


def test_the_arrows_are_a_turn_table_that_gives_the_same_routes(tmp_path):
    records = [(11, "", 22, "only", ""), (21, "24", 15, "ban", ""), (13, "", 14, "cost", 3)]
    turns = write_csv(tmp_path / "t.csv", "from_link via_links to_link type cost", records)
    arrows = check(INPUT=grid(), TURNS=turns)[1]["OUTPUT_TURNS"]
    assert [tuple(row.values()) for row in rows(arrows)] == [
        (11, None, 22, "end", "only", None, 1, None),
        (21, "24", 15, "start", "ban", None, 2, None),
        (13, None, 14, "end", "cost", 3, 3, None),
    ]
    line = next(arrows.getFeatures()).geometry().asPolyline()
    assert [tuple(point) for point in line] == [(500_080, 0), (500_100, 0), (500_100, 20)]
    assert ranking(arrows) == ranking(turns) == {"12569": 40, "12589": 40, "14589": 40, "14569": 43}


def test_the_layers_load_styled():
    import processing

    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_TURNS": "TEMPORARY_OUTPUT"}
    result = processing.runAndLoadResults("altroutes:checknetwork", {"INPUT": town(), **outputs})
    for name, label in (("OUTPUT", "Island"), ("OUTPUT_TURNS", "Banned")):
        layer = QgsProject.instance().mapLayer(result[name])
        assert label in [item.label() for item in layer.renderer().legendSymbolItems()]
        QgsProject.instance().removeMapLayer(layer)


def test_heidelberg():
    found, result = check(
        INPUT=str(shared_data("heidelberg/links.shp")),
        TURNS=str(shared_data("heidelberg/turns.csv")),
        DIRECTION_FIELD="direction",
        FROM_NODE_FIELD="from_node",
        TO_NODE_FIELD="to_node",
    )
    kinds = Counter(kind for kind, *_ in found)
    assert (result["RULE_COUNT"], kinds["unmatched turn"], kinds["ambiguous turn"]) == (458, 0, 0)
    assert kinds["duplicate"] >= 16
