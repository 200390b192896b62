"""The tutorial's steps, run inside QGIS by scripts/screenshots."""

import os
import tempfile
import traceback
from pathlib import Path

import processing
from processing.gui.ProcessingToolbox import ProcessingToolbox
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QModelIndex, Qt, QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QToolBar
from qgis.utils import iface

IMAGES = Path(os.environ["IMAGES"])
DEPOT, HOSPITAL = "499480,6070900 [EPSG:32631]", "501200,6069340 [EPSG:32631]"


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def save(image, name):
    """In 256 colours, which makes a third of the bytes."""
    import PIL.Image

    path = IMAGES / f"{name}.png"
    image.save(str(path))
    PIL.Image.open(path).convert("RGB").quantize(256, PIL.Image.FASTOCTREE).save(
        path, optimize=True
    )


def shoot(widget, name):
    wait(1)
    iface.mapCanvas().waitWhileRendering()
    iface.messageBar().clearWidgets()
    wait(0.3)
    save(widget.grab(), name)


def layer(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def tidy_window():
    window = iface.mainWindow()
    window.resize(1280, 720)
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar"))
    toolbox = window.findChild(ProcessingToolbox)
    layers = window.findChild(QDockWidget, "Layers")
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock in (toolbox, layers))
    toolbox.searchBox.setText("Alternative Routing")
    window.resizeDocks([layers, toolbox], [305, 300], Qt.Orientation.Horizontal)
    return window


def open_dialog(tool, parameters):
    dialog = processing.createAlgorithmDialog(f"altroutes:{tool}", parameters)
    dialog.resize(980, 860)
    dialog.show()
    return dialog


def press_run(dialog):
    dialog.runButton().click()
    while not dialog.results():
        wait(0.2)
    wait(0.5)
    dialog.close()


def follow_tutorial(folder):
    window = tidy_window()
    press_run(open_dialog("sampletown", {"OUTPUT": str(folder / "town")}))
    trip = {
        "INPUT": layer("links"),
        "STRATEGY": 1,
        "START_POINT": DEPOT,
        "END_POINT": HOSPITAL,
        "TURNS": layer("turns"),
        "DIRECTION_FIELD": "direction",
        "SPEED_FIELD": "speed",
    }
    wait(1)
    iface.setActiveLayer(layer("districts"))
    iface.zoomToActiveLayer()
    iface.layerTreeView().setCurrentIndex(QModelIndex())
    shoot(window, "tutorial-town")

    dialog = open_dialog("alternativeroutes", trip)
    shoot(dialog, "tutorial-dialog")
    press_run(dialog)
    shoot(window, "tutorial-alternatives")

    routes = layer("Alternative routes")
    node = QgsProject.instance().layerTreeRoot().findLayer(routes)
    node.setItemVisibilityChecked(False)
    node.setExpanded(False)
    press_run(open_dialog("kshortestroutes", {**trip, "K": 1000}))
    shoot(window, "tutorial-ranking")

    report = folder / "report.png"
    page = {"INPUT": routes, "LAYERS": [layer("water").id()]}
    page |= {"TITLE": "From the depot to the hospital", "PAPER": 1, "DPI": 90}
    press_run(open_dialog("routereport", {**page, "OUTPUT": str(report)}))
    save(QImage(str(report)), "report")
    show_model("closuredetour")


def show_model(name):
    action = next(a for a in ProviderContextMenuActions.actions if "Copy" in (a.name or ""))
    action.setData(QgsApplication.processingRegistry().algorithmById(f"altroutes:{name}"), None)
    action.execute()
    designer = next(
        w for w in QApplication.topLevelWidgets() if w.inherits("QgsModelDesignerDialog")
    )
    designer.resize(1280, 760)
    for dock in designer.findChildren(QDockWidget):
        dock.hide()
    wait(0.5)
    designer.findChild(QAction, "mActionZoomToItems").trigger()
    shoot(designer, f"model-{name}")
    designer.close()


def main():
    try:
        with tempfile.TemporaryDirectory() as folder:
            follow_tutorial(Path(folder))
    except Exception:
        traceback.print_exc()
        os._exit(1)
    # Closing the window would ask whether to save the project.
    os._exit(0)


QTimer.singleShot(1500, main)
