"""The mouse on the map: click to set a stop or choose a route, drag to move one or to pan."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QApplication, QMenu

from ...i18n import tr
from ..routes.trip import TripState
from .overlay import Overlay
from .places import Place
from .sketch import Hit, Thing

_LEFT, _RIGHT, _CURSORS = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.CursorShape


@dataclass
class _Press:
    at: QPoint
    hit: Hit | None
    stops: list[Place | None]
    """As they were, for Escape."""
    is_panning: bool = False
    dragged: int | None = None


class RouteMapTool(QgsMapTool):
    left = pyqtSignal()
    """Escape was pressed with nothing to back out of."""
    menu_opening = pyqtSignal(QMenu, object)
    """With the place that was right-clicked."""

    def __init__(self, canvas: QgsMapCanvas, trip: TripState, overlay: Overlay) -> None:
        super().__init__(canvas)
        self._trip, self._overlay = trip, overlay
        self._press: _Press | None = None
        self.setCursor(_CURSORS.CrossCursor)

    def activate(self) -> None:
        super().activate()
        # While a mouse button is down, the canvas gives keys to no tool.
        self.canvas().keyPressed.connect(self._key_pressed)

    def deactivate(self) -> None:
        with suppress(TypeError):  # the canvas may deactivate a tool twice
            self.canvas().keyPressed.disconnect(self._key_pressed)
        self.back_out_of_drag()
        self._overlay.show_handle(None)
        super().deactivate()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _LEFT:
            hit = self._hit(QPointF(event.pos()))
            self._press = _Press(event.pos(), hit, list(self._trip.stops))

    def canvasDoubleClickEvent(self, event: QgsMapMouseEvent) -> None:
        self.canvasPressEvent(event)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        press = self._press
        if press is None:
            self._hover(self._hit(QPointF(event.pos())))
            return
        if press.dragged is None and not press.is_panning:
            if (event.pos() - press.at).manhattanLength() < QApplication.startDragDistance() / 2:
                return
            self._begin_drag(press)
        if press.dragged is None:
            self.canvas().panAction(event)
        else:
            self._trip.drag_stop(press.dragged, self._dragged_to(press, event))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _RIGHT and not self.back_out_of_drag() and self._overlay.isVisible():
            self._open_menu(event.pos())
        if event.button() != _LEFT or self._press is None:
            return
        press, self._press = self._press, None
        if press.is_panning:
            self.canvas().panActionEnd(event.pos())
        elif press.dragged is not None:
            self._trip.drop_stop(press.dragged, self._dragged_to(press, event))
        elif press.hit is None:
            if self._overlay.isVisible():
                self._trip.add_stop(self._place(QPointF(event.pos())))
        elif press.hit.thing in (Thing.ROUTE, Thing.LABEL):
            self._trip.choose(press.hit.number)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.back_out()

    def _key_pressed(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.back_out_of_drag()

    def back_out(self) -> None:
        """One step at a time: a drag, a trip that is half made, and the tool."""
        if self.back_out_of_drag():
            return
        if self._trip.stops.count(None) == 1:
            self._trip.set_stops([None, None])
        else:
            self.left.emit()

    def back_out_of_drag(self) -> bool:
        press, self._press = self._press, None
        if press is not None and press.is_panning:
            self.canvas().panActionEnd(press.at)
        elif press is not None and press.dragged is not None:
            self._trip.set_stops(press.stops)
        return press is not None

    def _begin_drag(self, press: _Press) -> None:
        hit = press.hit
        if hit is not None and hit.thing == Thing.STOP:
            press.dragged = hit.number
        elif hit is not None and hit.thing == Thing.ROUTE and self._trip.answer is not None:
            press.dragged = 1 + self._overlay.sketch.leg_at(hit.number, hit.at)
            self._trip.stops.insert(press.dragged, self._place(hit.at))
        else:
            press.is_panning = True
        self.canvas().setCursor(_CURSORS.ClosedHandCursor)

    def _dragged_to(self, press: _Press, event: QgsMapMouseEvent) -> Place:
        """A stop that is taken by its edge does not jump."""
        grip = press.hit.at - QPointF(press.at) if press.hit else QPointF()
        return self._place(QPointF(event.pos()) + grip)

    def _hover(self, hit: Hit | None) -> None:
        cursor = _CURSORS.CrossCursor if hit is None else _CURSORS.PointingHandCursor
        is_stop = hit is not None and hit.thing == Thing.STOP
        self.canvas().setCursor(_CURSORS.OpenHandCursor if is_stop else cursor)
        self._overlay.show_handle(hit.at if hit and hit.thing == Thing.ROUTE else None)

    def _hit(self, at: QPointF) -> Hit | None:
        return self._overlay.sketch.hit(at) if self._overlay.isVisible() else None

    def _place(self, at: QPointF) -> Place:
        settings = self.canvas().mapSettings()
        point = settings.mapToPixel().toMapCoordinatesF(at.x(), at.y())
        return Place((point.x(), point.y()), settings.destinationCrs())

    def _open_menu(self, pixel: QPoint) -> None:
        trip, hit, menu = self._trip, self._hit(QPointF(pixel)), QMenu(self.canvas())
        # On a route, the road is the route's, even where a side street is nearer.
        place = self._place(hit.at if hit else QPointF(pixel))
        if hit is not None and hit.thing == Thing.STOP:
            menu.addAction(tr("Remove This Stop"), lambda: trip.remove_stop(hit.number))
        elif hit is not None and hit.thing == Thing.CLOSURE:
            others = [each for i, each in enumerate(trip.closures) if i != hit.number]
            menu.addAction(tr("Reopen This Road"), lambda: trip.set_closures(others))
        else:
            menu.addAction(tr("Close This Road"), lambda: trip.close_road(place))
            menu.addSeparator()
            menu.addAction(tr("Start Here"), lambda: trip.set_stop(0, place))
            if None not in trip.stops:
                stops = [*trip.stops[:-1], place, trip.stops[-1]]
                menu.addAction(tr("Go by Way of Here"), lambda: trip.set_stops(stops))
            menu.addAction(tr("End Here"), lambda: trip.set_stop(-1, place))
        self.menu_opening.emit(menu, place)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.canvas().viewport().mapToGlobal(pixel))
