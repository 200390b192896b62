"""Every tool and example from its dialog, and every example from the model designer."""

import pytest
from qgis import utils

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


def test_only_examples_offer_the_designer_and_only_once_after_a_reload(desktop):
    assert desktop.toolbox_menu("shortestroute", designer_entries) == []
    assert utils.unloadPlugin("altroutes") and utils.loadPlugin("altroutes")
    assert utils.startPlugin("altroutes")
    desktop.wait(0.05)
    assert len(desktop.toolbox_menu(EXAMPLES[0], designer_entries)) == 1
