"""The tutorial's steps, followed in the real QGIS for their pictures."""

import sys
from pathlib import Path

from PIL import Image
from qgis.core import QgsRectangle
from qgis.gui import QgsProcessingToolboxTreeView
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLineEdit, QToolBar

from support import town
from support.desktop.outside import Session
from support.desktop.panel import BRIDGE_END, DEPOT, HOSPITAL, OLD_BRIDGE, QUAY_TO_BRIDGE
from support.desktop.scenario import ScenarioUser
from support.desktop.turn_editor import EditorUser

TOWN = QgsRectangle(498_150, 6_068_550, 502_250, 6_071_500)
TOOLBARS = "mFileToolBar", "mMapNavToolBar", "mPluginToolBar"


class Camera:
    def __init__(self, desktop, images):
        self._desktop, self._images = desktop, Path(images)

    def shoot(self, name, widget=None):
        desktop = self._desktop
        desktop.iface.messageBar().clearWidgets()
        desktop.wait(1)
        desktop.until(lambda: not desktop.canvas.isDrawing())
        (widget or desktop.window).grab().save(str(desktop.folder / "shot.png"))
        self.keep(name, desktop.folder / "shot.png")

    def keep(self, name, file):
        """In 256 colours, which makes a third of the bytes."""
        image = Image.open(file).convert("RGB").quantize(256, Image.FASTOCTREE)
        image.save(self._images / f"{name}.png", optimize=True)


def show_only(desktop, widths, view=TOWN):
    """`widths` are those of the docks to show, by their object names."""
    window = desktop.window
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.setVisible(bar.objectName() in TOOLBARS)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in widths)
    desktop.wait(0.2)
    window.resize(1280, 760)
    docks = [window.findChild(QDockWidget, name) for name in widths]
    window.resizeDocks(docks, list(widths.values()), Qt.Orientation.Horizontal)
    desktop.wait(0.2)
    look_at(desktop, view)


def look_at(desktop, view):
    desktop.canvas.setExtent(view)
    desktop.canvas.refresh()


def use_panel(user, camera):
    desktop = user.desktop
    user.open_town()
    show_only(desktop, {"Layers": 190, "altroutesPanel": 340})
    user.route(DEPOT, HOSPITAL)
    camera.shoot("tutorial-panel")
    user.right_click(desktop.pixel(*OLD_BRIDGE), "Close This Road")
    camera.shoot("tutorial-closure")
    user.draw("New Road", (500_202, 6_069_968), (500_290, 6_069_755), name="New Bridge")
    camera.shoot("tutorial-new-road")
    desktop.click(user.box.leave)
    user.settle()


def ban_turn(user, camera):
    editor = EditorUser(user)
    editor.click_junction(BRIDGE_END)
    editor.look_at(*editor.junction_xy(BRIDGE_END), half=320)
    editor.set(*QUAY_TO_BRIDGE, "Banned")
    camera.shoot("turn-editor")
    user.desktop.click(editor.page.undo)
    editor.settle()
    user.desktop.click(user.panel.turns.button)
    user.town["turns"].rollBack()
    user.settle()
    look_at(user.desktop, TOWN)


def look_over_setup(user, camera):
    desktop = user.desktop
    desktop.click(user.dock.network_row.setup)
    desktop.until(lambda: user.panel.setup.survey)
    look_at(desktop, TOWN.scaled(0.42))
    camera.shoot("set-up-page")
    desktop.click(user.panel.setup.page.cancel)
    look_at(desktop, TOWN)


def make_report(user, camera):
    user.keep("As a Report…")
    dialog, file = user.tool_dialog(), user.desktop.folder / "report.png"
    page = {"TITLE": "From the depot to the hospital", "PAPER": 1, "DPI": 90}
    dialog.setParameters({**page, "LAYERS": [user.town["water"].id()], "OUTPUT": str(file)})
    user.desktop.press_run(dialog)
    dialog.close()
    camera.keep("report", file)


def use_tools(desktop, camera):
    for node in desktop.project.layerTreeRoot().children():
        if node.name() != "Sample town":
            desktop.project.removeMapLayer(node.layerId())
    desktop.iface.setActiveLayer(desktop.project.mapLayersByName("places")[0])
    toolbox = desktop.window.findChild(QDockWidget, "ProcessingToolbox")
    toolbox.findChild(QLineEdit).setText("Alternative Routing")
    toolbox.findChild(QgsProcessingToolboxTreeView).expandAll()
    show_only(desktop, {"Layers": 305, "ProcessingToolbox": 300})
    dialog = desktop.open_tool(
        "kshortestroutes", START_POINT=town.START, END_POINT=town.END, K=1000
    )
    dialog.resize(900, 720)
    camera.shoot("tutorial-dialog", dialog)
    desktop.press_run(dialog)
    dialog.close()
    camera.shoot("tutorial-ranking")


def show_model(desktop, camera, name):
    def open_copy(menu):
        next(action for action in menu.actions() if "Model Designer" in action.text()).trigger()

    desktop.toolbox_menu(name, open_copy)
    windows = QApplication.topLevelWidgets()
    designer = next(window for window in windows if window.inherits("QgsModelDesignerDialog"))
    designer.resize(1280, 760)
    for dock in designer.findChildren(QDockWidget):
        dock.hide()
    desktop.wait(0.5)
    designer.findChild(QAction, "mActionZoomToItems").trigger()
    camera.shoot(f"model-{name}", designer)
    designer.setDirty(False)


def follow_tutorial(desktop, images):
    camera = Camera(desktop, images)
    with ScenarioUser(desktop) as user:
        use_panel(user, camera)
        ban_turn(user, camera)
        look_over_setup(user, camera)
        make_report(user, camera)
    use_tools(desktop, camera)
    show_model(desktop, camera, "closuredetour")


if __name__ == "__main__":
    Session().call(Path(__file__).resolve(), "follow_tutorial", sys.argv[1])
