"""Every tool and example from its dialog, and every example from the model designer."""

from pathlib import Path

import pytest
from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction, QApplication

from support import ROOT, calls

EXAMPLES = sorted(path.stem for path in (ROOT / "resources" / "models").glob("*.model3"))


def filled_in(desktop, name):
    """A tool's ordinary inputs, with the layers among them on the map."""
    algorithm, values = calls.algorithms()[name], calls.inputs(name, desktop.folder)
    for parameter, value in values.items():
        if algorithm.parameterDefinition(parameter).type() in ("source", "vector"):
            values[parameter] = desktop.add_layer(value)
    return values


def designer_entries(menu):
    return [action for action in menu.actions() if "Model Designer" in action.text()]


def open_in_designer(desktop, name):
    desktop.toolbox_menu(name, lambda menu: designer_entries(menu)[0].trigger())
    windows = QApplication.topLevelWidgets()
    (designer,) = (w for w in windows if w.inherits("QgsModelDesignerDialog") and w.isVisible())
    return designer


def test_no_tool_is_left_out():
    assert set(calls.algorithms()) == set(calls.CALLS)


@pytest.mark.parametrize("name", calls.CALLS)
def test_a_tool_runs_from_its_dialog(desktop, name):
    dialog = desktop.open_tool(name, **filled_in(desktop, name))
    layers = desktop.press_run(dialog)
    outputs = dialog.algorithm().destinationParameterDefinitions()
    assert len(layers) >= sum(o.type() == "sink" and o.createByDefault() for o in outputs)
    assert all(layer.isValid() for layer in layers) and dialog.results()
    desktop.canvas.zoomToFullExtent()
    desktop.wait(0.02)
    desktop.until(lambda: not desktop.canvas.isDrawing())


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_runs_from_the_designer(desktop, name):
    values = filled_in(desktop, name)
    designer = open_in_designer(desktop, name)

    def run(dialog):
        dialog.setParameters(values)
        return desktop.press_run(dialog)

    layers = desktop.answering(designer.findChild(QAction, "mActionRun").trigger, run)
    (routes,) = (layer for layer in layers if "reason" not in layer.fields().names())
    assert routes.featureCount() >= 2
    designer.setDirty(False)


def test_a_saved_copy_is_the_users_own_and_shows_in_the_toolbox(desktop):
    designer = open_in_designer(desktop, "closuredetour")
    assert not designer.model().sourceFilePath()
    path = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models", "mine.model3")
    designer.model().setSourceFilePath(str(path))
    designer.findChild(QAction, "mActionSave").trigger()
    (saved,) = QgsApplication.processingRegistry().providerById("model").algorithms()
    assert saved.sourceFilePath() == str(path) and saved.canExecute()[0]


def test_the_town_is_learnt_with_the_defaults_and_the_verdict_is_in_the_message_bar(desktop):
    desktop.open_town()
    desktop.press_run(desktop.open_tool("learncosts"))
    assert "error in time fell from" in desktop.iface.messageBar().currentItem().text()


def test_only_examples_offer_the_designer_and_only_once_after_a_reload(desktop):
    assert desktop.toolbox_menu("shortestroute", designer_entries) == []
    assert utils.unloadPlugin("altroutes") and utils.loadPlugin("altroutes")
    assert utils.startPlugin("altroutes")
    desktop.wait(0.05)
    assert len(desktop.toolbox_menu(EXAMPLES[0], designer_entries)) == 1


def test_a_dialog_starts_with_no_departure_and_passes_one_on(desktop):
    """Left to itself, a date widget shows the present."""
    desktop.open_town()
    stops = {name: calls.ONE_TRIP[name] for name in ("START_POINT", "END_POINT")}
    for chosen in ({}, {"DEPARTURE": "2026-03-02T08:30:00"}):
        dialog = desktop.open_tool("shortestroute", **stops, **chosen)
        (routes,) = desktop.press_run(dialog)
        note = routes.customProperty("altroutes/notes")
        assert ('"departure": "2026-03-02T08:30"' if chosen else '"departure": null') in note
