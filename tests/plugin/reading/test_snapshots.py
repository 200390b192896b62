"""A source made on the main thread is read on another, whatever happens to its layer."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsFeatureRequest, QgsField, QgsProject, QgsVectorLayer
from qgis.PyQt import sip

from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.compat import make_fields
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.tables.turn_table import TableSource
from support.layers import point_layer, write_shapefile

LINES = [[(x, 0), (x + 100, 0)] for x in (0, 100, 200)]


@pytest.mark.parametrize("kind", ["file", "edited", "memory", "virtual field"])
@pytest.mark.parametrize("fate", ["edited", "removed"])
def test_a_layer_may_change_or_go_once_its_source_is_made(kind, fate, tmp_path):
    path = write_shapefile(tmp_path / "roads", LINES, id=[1, 2, 3], price=[1, 2, 3])
    (tmp_path / "turns.csv").write_text("from_link,to_link,cost\n1,2,5\n2,3,6\n")
    links, turns = QgsVectorLayer(path, "roads"), QgsVectorLayer(str(tmp_path / "turns.csv"))
    barriers, field, prices, rules = point_layer([(250, 0)]), "price", [1, 2, 3], 2
    if kind == "memory":
        links, turns = (layer.materialize(QgsFeatureRequest()) for layer in (links, turns))
    elif kind == "virtual field":
        links.addExpressionField('"price" * 2', QgsField(make_fields(more=int)[0]))
        field, prices = "more", [2, 4, 6]
    elif kind == "edited":
        assert links.startEditing()
        assert turns.startEditing()
        links.changeAttributeValue(0, 1, 9)
        turns.deleteFeature(2)
        prices, rules = [9, 2, 3], 1
    project, layers = QgsProject(), [links, turns, barriers]
    project.addMapLayers(layers)
    given = NetworkInput(
        Source.of(links),
        Setup(cost_field=field),
        TableSource.of(turns),
        Strategy.COST_FIELD,
        Source.of(barriers),
    )

    if fate == "removed":
        project.removeAllMapLayers()
        assert all(map(sip.isdeleted, layers))
    else:
        for layer in layers:
            layer.startEditing()
            assert layer.deleteFeatures(layer.allFeatureIds())
    log = Log()
    with ThreadPoolExecutor(1) as pool:
        routing = pool.submit(load_routing, given, log).result()
    assert routing.roads.columns["cost"].values.tolist() == prices
    said = " ".join(text for _, text in log.messages)
    assert f"{rules} of {rules} rows took effect" in said
    assert "closed by barriers: 1" in said
    project.clear()
