"""What a test does in the desktop: the `desktop` fixture."""

import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingToolboxTreeView
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QEventLoop, QModelIndex, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDockWidget,
    QMainWindow,
    QMessageBox,
    QPlainTextEdit,
    QTextEdit,
)

from .. import ROOT
from ..tools import run

PICTURES = ROOT / "build" / "desktop"
_LEFT = Qt.MouseButton.LeftButton


def check_start():
    window = utils.iface.mainWindow()
    pages = window.findChild(QDockWidget, "MessageLog").findChildren(QPlainTextEdit)
    log = "\n".join(page.toPlainText() for page in pages)
    assert "altroutes" in utils.active_plugins and "Traceback" not in log, log
    window.resize(1300, 900)


class Desktop:
    def __init__(self, folder):
        self.folder, self.iface, self.project = folder, utils.iface, QgsProject.instance()
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.errors = []
        """Python errors and unanswered message boxes. A test that expects one removes it."""
        self._box = None

    def __enter__(self):
        # QGIS's own hook may open a dialog, and wait.
        self._hook, sys.excepthook = sys.excepthook, self._raised
        QgsApplication.messageLog().messageReceived.connect(self._logged)
        self._watch = QTimer(interval=3000, timeout=self._close_unanswered_box)
        self._watch.start()
        self._windows = self._open_windows()
        return self

    def __exit__(self, *_):
        for window in self._open_windows() - self._windows:
            if not sip.isdeleted(window):
                window.close()
        self.canvas.stopRendering()
        self.iface.messageBar().clearWidgets()
        # A test never returns to the main loop, which deletes closed windows. An attribute table
        # that outlives its layer crashes QGIS when the timer of its filter box runs out.
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self.project.clear()
        self.wait(0.02)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self._watch.stop()
        QgsApplication.messageLog().messageReceived.disconnect(self._logged)
        sys.excepthook = self._hook
        assert not self.errors, "\n".join(self.errors)

    def wait(self, seconds):
        loop = QEventLoop()
        QTimer.singleShot(round(1000 * seconds), loop.quit)
        loop.exec()

    def until(self, condition, seconds=60):
        """Let QGIS work until the function returns something true, and return that."""
        deadline = time.monotonic() + seconds
        while not (found := condition()):
            assert not self.errors, "\n".join(self.errors)
            assert time.monotonic() < deadline, f"still waiting after {seconds} s"
            self.wait(0.02)
        return found

    def answering(self, action, answer):
        """Do `action`, which opens a modal dialog or a menu, and call `answer` with that."""
        outcome = []

        def when_open():
            if widget := QApplication.activePopupWidget() or QApplication.activeModalWidget():
                timer.stop()
                try:
                    outcome.append((answer(widget), None))
                except BaseException as error:
                    outcome.append((None, error))
                if not sip.isdeleted(widget):
                    widget.close()

        timer = QTimer(interval=20, timeout=when_open)
        timer.start()
        action()
        result, error = self.until(lambda: outcome)[0]
        if error:
            raise error
        return result

    def click(self, widget, at=None, button=_LEFT):
        assert widget.isVisible() and widget.isEnabled()
        QTest.mouseClick(widget, button, pos=at or widget.rect().center())

    def pixel(self, x, y):
        """Of a point in the map's CRS, on `canvas.viewport()`."""
        at = self.canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        return QPoint(round(at.x()), round(at.y()))

    def click_map(self, x, y, button=_LEFT):
        self.click(self.canvas.viewport(), self.pixel(x, y), button)

    def picture(self, name, widget=None):
        """Save the widget, or the whole window, as build/desktop/NAME.png."""
        self.wait(0.3)
        self.until(lambda: not self.canvas.isDrawing())
        PICTURES.mkdir(parents=True, exist_ok=True)
        assert (widget or self.window).grab().save(str(PICTURES / f"{name}.png"))

    def add_layer(self, path):
        return self.project.addMapLayer(QgsVectorLayer(str(path), Path(path).stem))

    def open_town(self):
        """Put a copy of the sample town on the map, and return its layers by name."""
        run("sampletown", OUTPUT=str(self.folder / "town"))
        layers = {layer.name(): layer for layer in self.project.mapLayers().values()}
        self.wait(0.05)
        self.canvas.setDestinationCrs(layers["links"].crs())
        self.canvas.setExtent(layers["links"].extent())
        self.canvas.refresh()
        return layers

    def open_tool(self, name, **parameters):
        """A tool's dialog, with these values filled in and the dialog's own for the rest."""
        import processing

        dialog = processing.createAlgorithmDialog(f"altroutes:{name}", parameters)
        dialog.show()
        return dialog

    def press_run(self, dialog):
        """Run a tool's dialog to success, and return the layers that this adds to the project."""
        before, finished = set(self.project.mapLayers()), []
        dialog.algorithmFinished.connect(lambda succeeded, _: finished.append(succeeded))
        self.click(dialog.runButton())
        self.until(lambda: finished or dialog.runButton().isEnabled())
        log = self.log_of(dialog)
        assert finished == [True] and "Traceback" not in log, log or "a value is missing or wrong"
        return [layer for key, layer in self.project.mapLayers().items() if key not in before]

    def log_of(self, dialog):
        return dialog.findChild(QTextEdit, "txtLog").toPlainText()

    def toolbox_menu(self, name, answer):
        """Right-click a tool in the toolbox, and call `answer` with the menu."""
        toolbox = self.window.findChild(QDockWidget, "ProcessingToolbox")
        toolbox.show()
        tree = toolbox.findChild(QgsProcessingToolboxTreeView)
        tree.setFilterString("Alternative Routing")
        wanted = f"altroutes:{name}"
        index = next(
            index
            for index in _indexes(tree.model(), QModelIndex())
            if (tool := tree.algorithmForIndex(index)) and tool.id() == wanted
        )
        tree.scrollTo(index)
        self.wait(0.02)
        at = tree.visualRect(index).center()
        return self.answering(lambda: tree.customContextMenuRequested.emit(at), answer)

    def _open_windows(self):
        windows = (w for w in QApplication.topLevelWidgets() if w.isVisible())
        return {w for w in windows if isinstance(w, (QDialog, QMainWindow))}

    def _raised(self, *error):
        self.errors.append("".join(traceback.format_exception(*error)))

    def _logged(self, text, tag, _):
        if tag == "Python error" or "Traceback (most recent" in text:
            self.errors.append(text)

    def _close_unanswered_box(self):
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox) and box is self._box:
            self.errors.append(f"Nobody answered: {box.text()}")
            box.done(QMessageBox.StandardButton.Cancel)
        self._box = box


def _indexes(model, parent):
    for row in range(model.rowCount(parent)):
        index = model.index(row, 0, parent)
        yield index
        yield from _indexes(model, index)
