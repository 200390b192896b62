"""What a test does with the panel, by mouse and keyboard."""

import numpy as np
from qgis import utils
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication

from ..tools import run

DEPOT, HOSPITAL = (499_480, 6_070_900), (501_200, 6_069_340)
MARKET, PARK = (499_900, 6_070_330), (499_150, 6_069_500)
OLD_BRIDGE = 499_930, 6_069_760
BRIDGE_END, QUAY_TO_BRIDGE = 60, (195, 60)
"""A node id, and the link ids of the turn that the best route takes there."""
LEFT, RIGHT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.MouseButton.NoButton


class PanelUser:
    """Presses the toolbar button, and closes the panel again at the end of a `with`."""

    def __init__(self, desktop, is_open=False):
        self.desktop, self.map = desktop, desktop.canvas.viewport()
        if not is_open:
            self.press_button()
        self.panel = panel = utils.plugins["altroutes"].entry.open()
        self.dock, self.network, self.trip = panel.dock, panel.network, panel.trip
        self.box = panel.scenario.box
        desktop.wait(0.02)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        """The next test gets a panel that has never been used."""
        plugin = utils.plugins["altroutes"]
        plugin.entry.remove()
        plugin.initGui()

    def open_town(self):
        self.town = self.desktop.open_town()
        self.desktop.until(lambda: self.network.loaded)

    def painted(self, colour, widget=None):
        """How many pixels of the widget, or of the map, have exactly this colour."""
        image = (widget or self.map).grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
        pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
        return int((pixels == QColor(colour).rgb()).sum())

    def tool_dialog(self):
        windows = (w for w in QApplication.topLevelWidgets() if w.isVisible())
        (dialog,) = (w for w in windows if w.inherits("QgsProcessingAlgorithmDialogBase"))
        return dialog

    def press_button(self):
        self.desktop.wait(0.02)  # for the toolbar to lay out a new button
        action = self.desktop.window.findChild(QAction, "altroutesRoute")
        self.desktop.click(self.desktop.iface.pluginToolBar().widgetForAction(action))

    def settle(self):
        """Wait until nothing is loaded or searched, and return the routes' costs."""
        network, trip = self.network, self.trip
        self.desktop.wait(0)
        self.desktop.until(
            lambda: not (network.is_loading or trip.task.is_running or trip.is_dragged)
        )
        if trip.answer is None or not trip.answer.routes:
            return []
        self.desktop.until(lambda: trip.steps)
        return [route.cost for route in trip.answer.routes]

    def route(self, start=DEPOT, end=HOSPITAL):
        self.desktop.click_map(*start)
        self.desktop.click_map(*end)
        return self.settle()

    def rows(self, widget):
        return [widget.item(row).text() for row in range(widget.count())]

    def click_row(self, widget, row, from_right=None):
        widget.scrollToItem(widget.item(row))
        box = widget.visualItemRect(widget.item(row))
        x = box.center().x() if from_right is None else box.right() - from_right
        self.desktop.click(widget.viewport(), QPoint(x, box.center().y()))

    def click_mode(self, index):
        self.desktop.click(self.dock.modes, self.dock.modes.tabRect(index).center())
        return self.settle()

    def pick(self, combo, text):
        """Open a combo box, and choose from its list."""
        combo.showPopup()
        combo.view().setCurrentIndex(combo.model().index(combo.findText(text), 0))
        QTest.keyClick(combo.view(), Qt.Key.Key_Return)
        return self.settle()

    def on_route(self, index):
        """The pixel at which its label points."""
        labels = self.panel.overlay.sketch.labels
        return next(label.spot for label in labels if label.route == index).toPoint()

    def hold(self, at, widget=None):
        QTest.mousePress(widget or self.map, LEFT, pos=at)

    def move(self, to, buttons=LEFT, widget=None):
        """QTest's own move only puts the cursor there, with no button held."""
        widget = widget or self.map
        places = QPointF(to), QPointF(widget.mapToGlobal(to))
        event = QMouseEvent(
            QEvent.Type.MouseMove, *places, NONE, buttons, Qt.KeyboardModifier.NoModifier
        )
        QApplication.sendEvent(widget, event)

    def release(self, at, widget=None):
        QTest.mouseRelease(widget or self.map, LEFT, pos=at)

    def drag(self, start, end, widget=None):
        self.hold(start, widget)
        for step in (1, 2, 3):
            self.move(start + (end - start) * (step / 3), widget=widget)
            self.desktop.wait(0.01)
        self.release(end, widget)
        return self.settle()

    def click_entry(self, menu, text):
        (entry,) = (action for action in menu.actions() if action.text() == text)
        self.desktop.click(menu, menu.actionGeometry(entry).center())

    def right_click(self, at, text):
        """With no wait between the two clicks, in which a change of focus could close the menu."""
        self.desktop.click(self.map, at, RIGHT)
        self.click_entry(QApplication.activePopupWidget(), text)
        return self.settle()

    def keep(self, text):
        """Returns the layers that this adds, by name."""
        project = self.desktop.project
        before = set(project.mapLayers())
        button = self.dock.keep
        assert button.isVisible() and button.isEnabled()
        # A click on the button would wait in the menu's own event loop: see `right_click`.
        button.menu().popup(button.mapToGlobal(QPoint()))
        self.click_entry(button.menu(), text)
        self.desktop.until(lambda: not self.panel.keeping.task.is_running)
        return {layer.name(): layer for i, layer in project.mapLayers().items() if i not in before}

    def escape(self):
        QTest.keyClick(self.desktop.canvas, Qt.Key.Key_Escape)

    def tool_routes(self, name, output="OUTPUT", **values):
        """What a tool finds for the panel's stops and changes, with its dialog's presets."""
        tool = QgsApplication.processingRegistry().algorithmById(f"altroutes:{name}")
        presets = {p.name(): p.guiDefaultValueOverride() for p in tool.parameterDefinitions()}
        given = {key: value for key, value in presets.items() if value not in (None, "")}
        start, *vias, end = self.trip.stops
        for key, place in ("START_POINT", start), ("END_POINT", end):
            given[key] = "{!r},{!r} [{}]".format(*place.xy, place.crs.authid())
        if vias:
            given["VIA_POINTS"] = _points(vias)
        if self.trip.active_changes:
            given["CHANGES"] = [_changes(self.trip.active_changes)]
        given.update(INPUT=self.network.layer, **{output: "memory:"}, **values)
        return list(run(name, **given)[output].getFeatures())

    def tool_costs(self, name, **values):
        return [route["cost"] for route in self.tool_routes(name, **values)]


def _points(places):
    layer = QgsVectorLayer(f"Point?crs={places[0].crs.authid()}", "points", "memory")
    for place in places:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place.xy)))
        layer.dataProvider().addFeature(feature)
    return layer


def _changes(changes):
    fields = "field=change:string&field=value:double&field=direction:string"
    layer = QgsVectorLayer(f"MultiLineString?{fields}", "changes", "memory")
    layer.setCrs(changes[0].crs)
    for each in changes:
        feature = QgsFeature()
        feature.setAttributes([each.change.kind.value, each.change.value, each.change.direction])
        lines = [[QgsPointXY(*xy) for xy in line.tolist()] for line in each.lines]
        feature.setGeometry(QgsGeometry.fromMultiPolylineXY(lines))
        layer.dataProvider().addFeature(feature)
    return layer
