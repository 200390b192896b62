"""The README's animation: the panel on the sample town, filmed frame by frame."""

import sys
from pathlib import Path

import numpy as np
from PIL import Image
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

from support.desktop.outside import Session
from support.desktop.panel import (
    BRIDGE_END,
    DEPOT,
    HOSPITAL,
    LEFT,
    NONE,
    OLD_BRIDGE,
    QUAY_TO_BRIDGE,
    RIGHT,
    PanelUser,
)
from support.desktop.turn_editor import EditorUser

FRAME_MS = 60
TOWN = QgsRectangle(498_150, 6_068_550, 502_050, 6_071_500)
ARROW = [(0, 0), (0, 18), (4.4, 14), (7.4, 21), (10.4, 19.7), (7.4, 13), (13, 13)]


class Film:
    def __init__(self, user):
        self.user, self.window = user, user.desktop.window
        self.frames, self.milliseconds = [], []
        self.cursor = QPoint(120, 90)
        """On the map; beyond its edge lies the panel."""

    def shoot(self, milliseconds=FRAME_MS, is_pressed=False):
        self.user.desktop.wait(0.01)
        picture, on_map = self.window.grab(), self.user.map.mapTo(self.window, QPoint())
        painter = QPainter(picture)
        if menu := QApplication.activePopupWidget():
            painter.drawPixmap(self.window.mapFromGlobal(menu.pos()), menu.grab())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(on_map + self.cursor)
        if is_pressed:
            painter.setPen(QPen(QColor("#2f7de1"), 3))
            painter.drawEllipse(QPointF(), 17, 17)
        painter.setPen(QPen(QColor("white"), 1.3))
        painter.setBrush(QColor("black"))
        painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in ARROW]))
        painter.end()
        image = picture.toImage().convertToFormat(QImage.Format.Format_RGB888)
        data, size = (
            image.constBits().asstring(image.sizeInBytes()),
            (image.width(), image.height()),
        )
        self.frames.append(Image.frombytes("RGB", size, data, "raw", "RGB", image.bytesPerLine()))
        self.milliseconds.append(milliseconds)

    def way_to(self, end, frames):
        start = self.cursor
        for share in (1 - np.cos(np.linspace(0, np.pi, frames + 1)[1:])) / 2:
            self.cursor = start + (end - start) * float(share)
            yield self.cursor

    def go(self, end):
        for at in self.way_to(end, 9):
            self.user.move(at, NONE)
            self.shoot()
        self.shoot(200, is_pressed=True)

    def click(self, at, then_ms):
        self.go(at)
        self.user.desktop.click(self.user.map, at)
        self.rest(then_ms)

    def rest(self, milliseconds):
        """With the cursor a little aside, so that what it did shows."""
        self.user.settle()
        for _ in self.way_to(self.cursor + QPoint(14, 26), 3):
            self.shoot()
        self.milliseconds[-1] = milliseconds

    def drag(self, start, *ends):
        user, trip = self.user, self.user.trip
        self.go(start)
        user.hold(start)
        for end in ends:
            for at in self.way_to(end, 16):
                user.move(at)
                while trip.task.is_running:
                    QApplication.processEvents()
                self.shoot(80)
        user.release(ends[-1])
        self.rest(1700)

    def choose(self, at, button, text, then_ms):
        """Click the map, and then an entry of the menu that opens."""
        desktop = self.user.desktop
        self.go(at)
        desktop.click(self.user.map, at, button)
        menu = desktop.until(QApplication.activePopupWidget)
        (entry,) = (action for action in menu.actions() if action.text() == text)
        place = menu.actionGeometry(entry).center()
        self.shoot(300)
        menu.setActiveAction(entry)
        for _ in self.way_to(self.user.map.mapFromGlobal(menu.mapToGlobal(place)), 4):
            self.shoot()
        self.shoot(700)
        desktop.click(menu, place)
        desktop.wait(1)
        self.rest(then_ms)

    def ban_turn(self):
        user, button = self.user, self.user.panel.turns.button
        self.go(user.map.mapFromGlobal(button.mapToGlobal(button.rect().center())))
        editor = EditorUser(user)
        self.shoot(500)
        self.click(user.desktop.pixel(*editor.junction_xy(BRIDGE_END)), 1200)
        self.choose(editor.sign(*QUAY_TO_BRIDGE).at.toPoint(), LEFT, "Banned", 2600)
        user.town["turns"].rollBack()

    def save(self, path, first):
        """It loops, and begins at the frame `first`: some viewers show no other."""
        frames, milliseconds = (
            some[first:] + some[:first] for some in (self.frames, self.milliseconds)
        )
        sample = Image.fromarray(np.concatenate([np.asarray(frame) for frame in frames[::8]]))
        palette = sample.quantize(255, Image.MAXCOVERAGE, kmeans=1)
        # The last entry is for see-through, so it gets a colour that nothing comes near.
        palette.putpalette([*palette.getpalette()[: 3 * 255], 0, 255, 0])
        indexed = [np.asarray(f.quantize(palette=palette, dither=Image.NONE)) for f in frames]
        # What has not changed is see-through, and takes next to no bytes.
        changes = [np.where(new == old, 255, new) for old, new in zip(indexed, indexed[1:])]
        images = [Image.fromarray(each.astype(np.uint8), "P") for each in (indexed[0], *changes)]
        for image in images:
            image.putpalette(palette.getpalette())
        options = {"duration": milliseconds, "loop": 0, "transparency": 255, "disposal": 1}
        images[0].save(path, save_all=True, append_images=images[1:], optimize=False, **options)


def film(desktop, images):
    window, pixel = desktop.window, desktop.pixel
    with PanelUser(desktop) as user:
        user.open_town()
        others = [*window.findChildren(QDockWidget), *window.findChildren(QToolBar)]
        for widget in *others, window.menuBar(), window.statusBar():
            widget.setVisible(widget is user.dock)
        desktop.wait(0.2)
        window.resize(1000, 600)
        window.resizeDocks([user.dock], [320], Qt.Orientation.Horizontal)
        desktop.wait(0.2)
        desktop.canvas.setExtent(TOWN)
        desktop.canvas.refresh()
        desktop.wait(1)
        desktop.until(lambda: not desktop.canvas.isDrawing())

        scene = Film(user)
        scene.shoot(600)
        scene.click(pixel(*DEPOT), 300)
        scene.click(pixel(*HOSPITAL), 1800)
        three_routes = len(scene.frames) - 1
        scene.click(user.on_route(1), 1300)
        scene.drag(pixel(*HOSPITAL), pixel(498_900, 6_069_350), pixel(500_700, 6_069_150))
        scene.choose(pixel(*OLD_BRIDGE), RIGHT, "Close This Road", 2400)
        scene.drag(user.on_route(0), pixel(501_450, 6_070_650))
        user.trip.clear()
        user.route()
        scene.ban_turn()
        scene.save(Path(images) / "panel.gif", three_routes)


if __name__ == "__main__":
    Session().call(Path(__file__).resolve(), "film", sys.argv[1])
