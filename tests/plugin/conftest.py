import gc
from unittest.mock import patch
from uuid import uuid4

import pytest
from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
from qgis.PyQt import sip

from support.tools import start_qgis


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    plugin = start_qgis()
    # To load results, newer QGIS wants more of the window than pytest-qgis's stand-in has.
    with patch("processing.gui.Postprocessing.iface", None, create=True):
        yield plugin
    plugin.unload()
    # A layer that outlives QGIS crashes the process when it closes its file.
    gc.collect()
    for kind in (QgsProcessingContext, QgsProject, QgsMapLayer):
        for leftover in [each for each in gc.get_objects() if isinstance(each, kind)]:
            if not sip.isdeleted(leftover) and sip.ispyowned(leftover):
                sip.delete(leftover)


@pytest.fixture(autouse=True)
def prepared_folder(tmp_path_factory, monkeypatch):
    """No test finds on disk a network that another has prepared."""
    folder = tmp_path_factory.getbasetemp() / "prepared" / uuid4().hex
    monkeypatch.setenv("ALTROUTES_CACHE", str(folder))
    return folder


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()
