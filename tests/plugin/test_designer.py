"""The examples' right-click entry on releases that cannot be run here, imitated from their sources.

`tests/desktop` runs it in the QGIS at hand.
"""

import sys
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from altroutes.plugin.processing import designer
from support import calls


class ContextAction:
    def __init__(self, name):
        self.name = name


@pytest.fixture
def qgis_4_4(monkeypatch):
    """Its `qgis.gui`. The Python classes are gone."""
    entries = {}
    registry = SimpleNamespace(
        registerProviderToolboxContextAction=lambda key, new: entries.setdefault(key, []).append(
            new
        ),
        deregisterProviderToolboxContextActions=entries.pop,
    )
    gui = SimpleNamespace(
        entries=entries,
        QgsProcessingToolboxContextAction=ContextAction,
        QgsGui=SimpleNamespace(processingGuiRegistry=lambda: registry),
        QgsModelDesignerDialog=Mock(return_value=Mock(spec=["setModel", "modelUpdated", "show"])),
    )
    monkeypatch.setattr(designer, "gui", gui)
    monkeypatch.setattr(designer, "sip", Mock())
    for module in ("gui.ContextAction", "gui.ProviderActions", "modeler.ModelerDialog"):
        monkeypatch.setitem(sys.modules, f"processing.{module}", None)
    yield gui
    designer.offer(False)


def test_the_entry_opens_a_copy_on_qgis_4_4(qgis_4_4):
    designer.offer(True)
    designer.offer(True)
    (entry,) = qgis_4_4.entries["altroutes"]
    assert entry.isCompatibleWithAlgorithm("altroutes", "closuredetour")
    assert not entry.isCompatibleWithAlgorithm("altroutes", "sampletown")
    assert not entry.isCompatibleWithAlgorithm("native", "closuredetour")

    entry.trigger(Mock(providerId=lambda: "altroutes", algorithmName=lambda: "closuredetour"))
    window = qgis_4_4.QgsModelDesignerDialog.return_value
    (copy,) = window.setModel.call_args.args
    assert type(copy) is QgsProcessingModelAlgorithm and copy.provider().id() == "model"
    assert "detour" in copy.name().lower() and window.modelUpdated.connect.called
    assert window.show.called

    designer.offer(False)
    assert not qgis_4_4.entries


def test_an_unknown_toolbox_costs_only_the_entry(qgis_4_4):
    del qgis_4_4.QgsProcessingToolboxContextAction
    log, heard = QgsApplication.messageLog().messageReceived, Mock()
    connection = log.connect(heard)
    designer.offer(True)
    log.disconnect(connection)
    assert not qgis_4_4.entries and "right-click entry" in heard.call_args.args[0]


def test_an_unknown_designer_says_where_the_model_is(qgis_4_4, monkeypatch):
    del qgis_4_4.QgsModelDesignerDialog
    monkeypatch.setattr(designer.utils, "iface", Mock())
    designer.open_copy(calls.algorithms()["closuredetour"])
    assert "closuredetour.model3" in designer.utils.iface.messageBar().pushWarning.call_args.args[1]
