"""A network is reused only while nothing has changed, and both ways of reading give the same."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from altroutes.plugin.compat import make_fields
from altroutes.plugin.reading.cache import memory
from altroutes.plugin.reading.layers import layer_file, plain_file
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network import load
from support import town
from support.layers import cost, line_layer, trip, write_shapefile
from support.tools import Feedback, run

LINES = [[(0, 0), (50, y), (100, 0)] for y in (10, 20, 30)]
needs_columns = pytest.mark.skipif(
    not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"), reason="needs GDAL 3.6"
)


@pytest.fixture(autouse=True)
def trust_young_files(monkeypatch):
    monkeypatch.setattr(layer_file, "SETTLING_S", 0)
    memory.clear()


@pytest.fixture
def path(tmp_path):
    return write_shapefile(tmp_path / "roads", LINES, id=[1, 2, 3], price=[1, 2, 3])


def price(network, **more):
    return cost(**{**trip(network, (0, 0), (100, 0), STRATEGY=2, COST_FIELD="price"), **more})


def is_reused(network):
    feedback = Feedback()
    price(network, feedback=feedback)
    return any(text.startswith("Network reused") for text in feedback.infos)


@needs_columns
def test_an_unchanged_file_is_not_read_again(path, monkeypatch):
    assert not is_reused(path)
    monkeypatch.delattr(load, "read_links")
    assert is_reused(path)


def test_a_young_file_is_read_again(path, monkeypatch):
    monkeypatch.setattr(layer_file, "SETTLING_S", 1000)
    assert plain_file.PlainFile.behind(Source.of(QgsVectorLayer(path)), []).stamp() is None
    assert [is_reused(path), is_reused(path)] == [False, True]


def test_warnings_are_repeated_on_a_reused_network():
    network, logs = (
        line_layer("0 0, 100 0", "0 0, 100 0", "5 5, 5 5", price=[1, 1, 1]),
        [Feedback(), Feedback()],
    )
    for feedback in logs:
        price(network, feedback=feedback)
    assert logs[0].warnings == logs[1].warnings
    assert len(logs[0].warnings) == 2


def test_a_replaced_dbf_of_the_same_size_and_age(path, tmp_path):
    network = QgsVectorLayer(path)
    assert price(network) == 1
    write_shapefile(tmp_path / "other", LINES, id=[1, 2, 3], price=[7, 8, 9])
    old = (tmp_path / "roads.dbf").stat()
    shutil.copyfile(tmp_path / "other.dbf", tmp_path / "roads.dbf")
    os.utime(tmp_path / "roads.dbf", ns=(old.st_atime_ns, old.st_mtime_ns))
    assert (price(path), price(network)) == (7, 7)


def saved_as(network, path, driver):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        network, str(path), QgsProject.instance().transformContext(), options
    )
    return QgsVectorLayer(str(path))


@pytest.fixture(params=["shp", "gpkg", "memory"])
def network(request, path, tmp_path):
    network = QgsVectorLayer(path)
    if request.param == "gpkg":
        return saved_as(network, tmp_path / "roads.gpkg", "GPKG")
    return network.materialize(QgsFeatureRequest()) if request.param == "memory" else network


def test_edits_saved_and_unsaved(network):
    first, column = next(network.getFeatures()).id(), network.fields().indexOf("price")
    assert price(network) == 1
    network.startEditing()
    network.changeAttributeValue(first, column, 9)
    assert price(network) == 2
    network.rollBack()
    assert price(network) == 1
    network.startEditing()
    network.changeGeometry(first, QgsGeometry.fromWkt("LineString(0 0, 0 50)"))
    assert price(network) == 2
    assert network.commitChanges()
    assert price(network) == 2
    network.dataProvider().changeAttributeValues({first + 2: {column: 0}})
    assert price(network) == 0


def test_filters_selections_and_limits(network):
    project, context = QgsProject(), QgsProcessingContext()
    project.addMapLayer(network)
    context.setProject(project)
    assert price(network) == 1
    for subset, expected in (('"id" > 1', 2), ('"id" > 2', 3), ("", 1)):
        network.setSubsetString(subset)
        assert price(network) == expected
    for chosen in (3, 2):
        network.selectByExpression(f'"id" = {chosen}')
        assert (
            price(QgsProcessingFeatureSourceDefinition(network.id(), True), context=context)
            == chosen
        )
    assert price(network) == 1
    limited = QgsProcessingFeatureSourceDefinition(network.id(), False, 2)
    ends = trip(limited, (0, 0), (100, 0))
    assert run("kshortestroutes", context=context, **ends)["ROUTE_COUNT"] == 2


def test_virtual_fields_settings_and_crs(path):
    network = QgsVectorLayer(path)
    network.addExpressionField('"price" + 10', QgsField(make_fields(more=int)[0]))
    assert price(network, COST_FIELD="more") == 11
    network.updateExpressionField(2, '"price" + 20')
    assert price(network, COST_FIELD="more") == 21
    assert [price(network, STRATEGY=1, DEFAULT_SPEED=kph) for kph in (3.6, 7.2)] == approx(
        [101.98, 50.99], 1e-4
    )
    network.setCrs(QgsCoordinateReferenceSystem("EPSG:2263"))
    assert price(network, STRATEGY=0) < 35


def test_a_changed_turn_table(tmp_path):
    network, turns = (
        line_layer("0 0, 50 0", "50 0, 100 0", id=[1, 2], price=[1, 1]),
        tmp_path / "turns.csv",
    )
    for seconds in (3, 4):
        turns.write_text(f"from_link,to_link,cost\n1,2,{seconds}\n")
        assert price(network, TURNS=str(turns), UTURNS=3) == 2 + seconds


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="needs /proc")
def test_no_file_stays_open(path, tmp_path):
    price(path, OUTPUT=str(tmp_path / "route.shp"))
    assert not [
        fd for fd in Path("/proc/self/fd").iterdir() if str(tmp_path) in os.path.realpath(fd)
    ]


def test_memory_is_bounded():
    kept = memory.Cache()
    for key in range(10):
        kept.put(key, "small", 1)
    assert [key for key in range(10) if kept.get(key)] == [6, 7, 8, 9]
    kept.put("large", "large", memory.MOST_LINKS + 1)
    assert (kept.get("large"), kept.get(9)) == ("large", None)


def test_threads_share_one_network():
    def worst(k):
        feedback = Feedback()
        ends = {"START_POINT": town.START, "END_POINT": town.END}
        context = QgsProcessingContext()  # the default one reads the project, unsafely in a thread
        result = run("kshortestroutes", feedback, context, **town.NETWORK, **ends, K=k)
        return result["WORST_COST"], any(
            text.startswith("Network built") for text in feedback.infos
        )

    with ThreadPoolExecutor(4) as pool:
        costs, built = zip(*pool.map(worst, [200, 300] * 4))
    assert sum(built) == 1
    assert list(costs) == [worst(200)[0], worst(300)[0]] * 4


def test_four_networks_in_turn_are_each_read_once(tmp_path, monkeypatch):
    paths = [write_shapefile(tmp_path / f"roads{n}", LINES, price=[n, 8, 9]) for n in range(4)]
    assert [price(path) for path in paths] == [0, 1, 2, 3]
    if hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
        monkeypatch.delattr(load, "read_links")
    assert all(is_reused(path) for path in [*paths[::-1], *paths, *paths])


def test_what_is_recognised_in_a_file_follows_what_the_run_chose(tmp_path):
    roads = write_shapefile(tmp_path / "roads", LINES[:1], speed=[36], speed_mph=[10])
    fastest = trip(roads, (0, 0), (100, 0), STRATEGY=1, SETUP=True)
    seconds = [cost(**fastest, SPEED_FIELD=name) for name in ("", "speed_mph")]
    assert seconds == approx([101.98 / 10, 101.98 / 4.4704], 1e-3)
