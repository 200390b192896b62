"""Scripts, models and files made with a release keep working. Its record is in tests/released."""

import shutil

import pytest
from qgis.core import QgsFeatureRenderer, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer

from support import ROOT, calls, released
from support.drawing import legend
from support.tools import Feedback, rows, run

RELEASES = sorted(path for path in (ROOT / "tests" / "released").iterdir() if path.is_dir())


def recorded_interfaces(release):
    tools = {}
    for facts in released.read_lines(release / "interface.jsonl"):
        kind = "parameter" if "parameter" in facts else "output"
        part = kind, facts.pop(kind)
        for tool in facts.pop("tools").split():
            tools.setdefault(tool, {})[part] = facts
    return tools


INTERFACES = {release.name: recorded_interfaces(release) for release in RELEASES}
ANSWERS = [
    pytest.param(release, call, id=f"{release.name}-{line}-{call['tool']}")
    for release in RELEASES
    for line, call in enumerate(released.read_lines(release / "answers.jsonl"), 1)
]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """The folder of each release's files."""
    folders = {release: tmp_path_factory.mktemp(release.name) for release in RELEASES}
    for release, folder in folders.items():
        shutil.unpack_archive(release / "stored.zip", folder)
    yield folders
    QgsProject.instance().clear()


@pytest.mark.parametrize("tool", sorted({tool for each in INTERFACES.values() for tool in each}))
def test_a_tool_keeps_its_interface(tool, tmp_path):
    now = released.interface(tool, tmp_path)
    for name, tools in INTERFACES.items():
        assert released.breaks(tools.get(tool, now), now) == [], f"against {name}"


@pytest.mark.parametrize(("release", "call"), ANSWERS)
def test_a_script_gets_the_same_answer(stored, release, call):
    found = released.answer(call["tool"], call["parameters"], stored[release])
    assert found["costs"] == pytest.approx(call["costs"], abs=1e-3)
    assert found["routes"] == call.get("routes", found["routes"])
    numbers = {name: found["numbers"].get(name) for name in call["numbers"]}
    assert numbers == pytest.approx(call["numbers"], rel=1e-6, abs=1e-3)


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_saved_models_are_valid_and_run(stored, release, tmp_path):
    import processing

    paths = sorted(stored[release].glob("*.model3"))
    assert len(paths) >= 3
    for path in paths:
        model, folder = QgsProcessingModelAlgorithm(), tmp_path / path.stem
        folder.mkdir()
        assert model.fromFile(str(path)) and model.validate() == (True, [])
        defaults = {p.name(): p.defaultValue() for p in model.parameterDefinitions()}
        given = defaults | calls.inputs(path.stem, folder) | calls.destinations(model, folder)
        results = processing.run(model, given, feedback=Feedback())
        if path.stem == "closureflows":
            assert any(row["change"] for row in rows(results["changes:Change in flow"]))
            continue
        (routes,) = (value for value in results.values() if isinstance(value, QgsVectorLayer))
        assert [row["rank"] for row in rows(routes)][:2] == [1, 2]
        assert (folder / "report.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_saved_layers_are_styled_and_reported(stored, release, tmp_path):
    layers = {path.stem: QgsVectorLayer(str(path)) for path in stored[release].glob("*.gpkg")}
    for layer in layers.values():
        layer.setRenderer(QgsFeatureRenderer.defaultRenderer(layer.geometryType()))
        plain = layer.renderer().dump()
        run("applystyle", INPUT=layer)
        assert layer.renderer().dump() != plain
    assert legend(layers["result_OUTPUT"])[2].startswith("Route 3")
    report = tmp_path / "report.pdf"
    run(
        "routereport", INPUT=layers["result_OUTPUT"], NETWORK=layers["imported"], OUTPUT=str(report)
    )
    assert report.read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    "release", [path for path in RELEASES if path.name != "f0379a4"], ids=lambda path: path.name
)
def test_a_saved_set_up_gives_its_network_and_turn_table(stored, release):
    def cost(**more):
        trip = {name: calls.ONE_TRIP[name] for name in ("START_POINT", "END_POINT")}
        network = str(stored[release] / "imported.gpkg")
        return run("kshortestroutes", INPUT=network, K=30, **trip, **more)["WORST_COST"]

    turns = str(stored[release] / "imported_turns.gpkg")
    assert cost(SETUP=True) == cost(SETUP=True, TURNS=turns)
    assert cost(SETUP=True) != cost(DIRECTION_FIELD="direction")


K, METHOD, OUTPUT = ("parameter", "K"), ("parameter", "METHOD"), ("output", "OUTPUT")
FIELDS = INTERFACES["f0379a4"]["kshortestroutes"][OUTPUT]["fields"]


@pytest.mark.parametrize(
    ("part", "change", "is_break"),
    [
        (K, {"max": 1e6, "min": 0, "optional": True}, False),
        (METHOD, {"options": ["Exact", "Quick", "Yen", "New"]}, False),
        (OUTPUT, {"fields": [*FIELDS, "via text"]}, False),
        (("parameter", "NEW"), {"optional": True}, False),
        (("output", "NEW"), {"type": "outputNumber"}, False),
        (("parameter", "NEW"), {"optional": False, "default": 1}, True),
        (K, None, True),
        (K, {"default": 3}, True),
        (K, {"max": 1000}, True),
        (K, {"min": 2}, True),
        (K, {"parameter_type": "string"}, True),
        (("parameter", "TURNS"), {"optional": False}, True),
        (("parameter", "TURNS"), {"data_types": [1]}, True),
        (("parameter", "POINT_TOLERANCE"), {"default": 500}, True),
        (METHOD, {"options": ["Exact", "Yen"]}, True),
        (METHOD, {"options": ["New", "Exact", "Quick", "Yen"]}, True),
        (OUTPUT, {"fields": ["via text", *FIELDS]}, True),
        (OUTPUT, {"fields": ["trip text", *FIELDS[1:]]}, True),
        (OUTPUT, {"geometry": "MultiLineString"}, True),
        (("output", "WORST_COST"), {"given": False}, True),
    ],
)
def test_additions_pass_and_breaks_do_not(part, change, is_break):
    old = INTERFACES["f0379a4"]["kshortestroutes"]
    new = {key: facts for key, facts in old.items() if key != part}
    if change:
        new[part] = old.get(part, {}) | change
    assert bool(released.breaks(old, new)) == is_break
