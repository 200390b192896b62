"""Saving from a dialog, where the tool runs on another thread and the file is on the map."""

import pytest
from qgis.core import QgsVectorLayer

from support.calls import ONE_TRIP
from support.mishaps import table


@pytest.mark.parametrize("is_table", [False, True])
def test_a_geopackage_is_written_again_while_it_is_on_the_map(desktop, is_table):
    file = desktop.folder / "routes.gpkg"
    points = {name: ONE_TRIP[name] for name in ("START_POINT", "END_POINT")}
    given = {"INPUT": desktop.open_town()["links"], **points}
    output, loaded = table(file, "routes") if is_table else str(file), []
    for k in (2, 3):
        dialog = desktop.open_tool("alternativeroutes", **given, K=k, OUTPUT=output)
        loaded += desktop.press_run(dialog)
        dialog.close()
        desktop.wait(0.05)
        desktop.until(lambda: not desktop.canvas.isDrawing())
        assert [len(list(layer.getFeatures())) for layer in loaded] == [k] * len(loaded) != []
    assert [path.name for path in desktop.folder.glob("*.tmp")] == []

    # As someone would see it who was sent the file.
    desktop.project.removeMapLayers([layer.id() for layer in loaded])
    opened = desktop.project.addMapLayer(QgsVectorLayer(f"{file}|layername=routes", "Sent"))
    assert opened.renderer().type() == "RuleRenderer"
    desktop.wait(0.3)
    desktop.until(lambda: not desktop.canvas.isDrawing())
    desktop.picture("stored-style")
