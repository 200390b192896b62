"""A folder imports only from those below it, inside functions too."""

import ast
import re
from graphlib import TopologicalSorter

from support import ROOT

LAYERS = """
    plugin.lifecycle plugin.gui plugin.processing plugin.analysis plugin.writing plugin.reading
    plugin.formats plugin.unloading plugin.log plugin.compat plugin.i18n plugin.paths
    algorithms.traces
    algorithms.router algorithms.alternatives algorithms.kshortest algorithms.diagnostics
    algorithms.guidance algorithms.isochrones algorithms.tours
    algorithms.many_to_many
    algorithms.queries algorithms.hierarchy algorithms.turn_methods algorithms.turn_matching
    algorithms.turns algorithms.network algorithms.graph algorithms.multisets algorithms.arrays
    algorithms.threads algorithms.progress algorithms.errors
""".split()
SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path.read_text("utf-8")
    for folder in ("algorithms", "plugin")
    for path in (ROOT / folder).rglob("*.py")
}


def imports(module, source):
    """The dotted name of all that is imported, counted from the root where it is our own."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = module.split(".")[: -node.level] if node.level else []
            base = [*package, *filter(None, [node.module])]
            yield from (".".join([*base, alias.name]) for alias in node.names)


def depth(name):
    return LAYERS.index(".".join(name.split(".")[:2]))


def upward(module, source):
    own = (name for name in imports(module, source) if name.startswith(("algorithms.", "plugin.")))
    return [name for name in own if depth(name) < depth(module)]


def test_no_layer_imports_from_one_above():
    assert {module: names for module in SOURCES if (names := upward(module, SOURCES[module]))} == {}


def test_the_check_sees_into_functions():
    source = "def f():\n    from ..processing import job\n    from ..formats import table"
    assert upward("plugin.reading.load", source) == ["plugin.processing.job"]


def test_no_modules_import_each_other():
    graph = {
        module: {m for name in imports(module, source) for m in (name, name.rpartition(".")[0])}
        & SOURCES.keys()
        for module, source in SOURCES.items()
    }
    assert len(list(TopologicalSorter(graph).static_order())) == len(SOURCES)


def test_the_engine_knows_neither_qgis_nor_gdal():
    engine = (module for module in SOURCES if module.startswith("algorithms."))
    tops = {
        name.partition(".")[0] for module in engine for name in imports(module, SOURCES[module])
    }
    assert "numpy" in tops
    assert not tops & {"qgis", "osgeo", "PyQt5", "PyQt6", "processing", "altroutes"}


def test_nothing_below_the_tools_knows_processing():
    knowing = [module for module in SOURCES if re.search(r"\bQgsProcessing", SOURCES[module])]
    assert knowing
    assert [module for module in knowing if depth(module) > depth("plugin.processing")] == []
