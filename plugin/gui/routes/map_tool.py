"""The mouse on the map: click to set a stop or choose a route, drag to move one or to pan. While
a change is being drawn, the clicks go to that."""

from __future__ import annotations

from typing import Callable

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QMenu

from ...i18n import tr
from ..canvas.click_or_pan import ClickOrPanTool, Gesture, place_at
from ..canvas.places import Place, Pointed
from ..scenario.drawing import Drawing
from ..scenario.menus import ChangeMenus
from .overlay import TripOverlay
from .sketch import Hit, Thing
from .trip import TripState

_CURSORS = Qt.CursorShape
_REACH = 10


class RouteMapTool(ClickOrPanTool):
    left = pyqtSignal()
    """Escape was pressed with nothing to back out of."""
    menu_opening = pyqtSignal(QMenu, object)
    """The menu of a right click, for others to add to, and the place that was clicked."""

    SLIP = 0.5  # a stop is often moved by only a few pixels

    def __init__(
        self,
        canvas: QgsMapCanvas,
        trip: TripState,
        overlay: TripOverlay,
        drawing: Drawing,
        menus: ChangeMenus,
    ) -> None:
        super().__init__(canvas)
        self._trip, self._overlay, self._drawing, self._menus = trip, overlay, drawing, menus
        self.takes_click: Callable[[Place], bool] = lambda place: False
        """Is asked before a click sets a stop or chooses a route, and may use it instead."""
        self.escaped.connect(self.back_out)

    def deactivate(self) -> None:
        self._overlay.show_handle(None)
        self._drawing.cancel()
        super().deactivate()

    def canvasDoubleClickEvent(self, event: QgsMapMouseEvent) -> None:
        if self._drawing.kind is None:
            self.canvasPressEvent(event)
        else:
            self._drawing.finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_drawing = self._drawing.kind is not None
        if is_drawing and event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            self._drawing.take_back()
            event.ignore()  # or QGIS would delete the selected features
        elif is_drawing and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._drawing.finish()
        else:
            super().keyPressEvent(event)

    def back_out(self) -> None:
        """Leave the innermost of these: a drag, a drawing, a half-made trip, and the tool."""
        if self.cancel_drag():
            return
        if self._drawing.kind is not None:
            self._drawing.cancel()
        elif self._trip.stops.count(None) == 1:
            self._trip.set_stops([None, None])
        else:
            self.left.emit()

    def hover(self, pixel: QPoint) -> None:
        if self._drawing.kind is not None:
            self._drawing.hover(self._pointed(QPointF(pixel)))
        hit = self._hit(pixel)
        cursor = _CURSORS.CrossCursor if hit is None else _CURSORS.PointingHandCursor
        is_stop = hit is not None and hit.thing == Thing.STOP
        self.canvas().setCursor(_CURSORS.OpenHandCursor if is_stop else cursor)
        self._overlay.show_handle(hit.at if hit and hit.thing == Thing.ROUTE else None)

    def begin_drag(self, pixel: QPoint) -> Gesture:
        """The drag of a stop, of a new via point if it starts on a route, or else of the map."""
        hit, trip = self._hit(pixel), self._trip
        if hit is not None and hit.thing == Thing.STOP:
            return _StopGesture(self.canvas(), pixel, trip, hit.number, hit.at)
        if hit is not None and hit.thing == Thing.ROUTE and trip.answer is not None:
            index = 1 + self._overlay.sketch.leg_at(hit.number, hit.at)
            gesture = _StopGesture(self.canvas(), pixel, trip, index, hit.at)
            trip.stops.insert(index, place_at(self.canvas(), hit.at))
            return gesture
        return super().begin_drag(pixel)

    def click(self, pixel: QPoint) -> None:
        hit, place = self._hit(pixel), place_at(self.canvas(), QPointF(pixel))
        if self._drawing.kind is not None:
            self._drawing.click(self._pointed(QPointF(pixel)))
        elif (hit is None or hit.thing == Thing.ROUTE) and self.takes_click(place):
            return
        elif hit is None and self._overlay.isVisible():
            self._trip.add_stop(place)
        elif hit is not None and hit.thing in (Thing.ROUTE, Thing.LABEL):
            self._trip.choose(hit.number)

    def right_click(self, pixel: QPoint) -> None:
        if self._drawing.kind is not None:
            self._drawing.finish(self._pointed(QPointF(pixel)))
        elif self._overlay.isVisible():
            self._show_menu(pixel)

    def _show_menu(self, pixel: QPoint) -> None:
        trip, hit, menu = self._trip, self._hit(pixel), QMenu(self.canvas())
        # On a route, the road is the route's, even where a side street is nearer.
        pointed = self._pointed(hit.at if hit else QPointF(pixel))
        place, change = pointed.place, self._overlay.sketch.change_at(QPointF(pixel))
        if hit is not None and hit.thing == Thing.STOP:
            menu.addAction(tr("Remove This Stop"), lambda: trip.remove_stop(hit.number))
        else:
            if change is None:
                self._menus.add_for_road(menu, pointed)
            else:
                self._menus.add_for_change(menu, trip.active_changes[change])
            menu.addSeparator()
            menu.addAction(tr("Start Here"), lambda: trip.set_stop(0, place))
            if None not in trip.stops:
                stops = [*trip.stops[:-1], place, trip.stops[-1]]
                menu.addAction(tr("Go by Way of Here"), lambda: trip.set_stops(stops))
            menu.addAction(tr("End Here"), lambda: trip.set_stop(-1, place))
        self.menu_opening.emit(menu, place)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.canvas().viewport().mapToGlobal(pixel))

    def _hit(self, pixel: QPoint) -> Hit | None:
        is_there = self._overlay.isVisible() and self._drawing.kind is None
        return self._overlay.sketch.hit(QPointF(pixel)) if is_there else None

    def _pointed(self, at: QPointF) -> Pointed:
        reach = QPointF(_REACH * self._overlay.sketch.unit, 0)
        return Pointed(place_at(self.canvas(), at), place_at(self.canvas(), at + reach))


class _StopGesture(Gesture):
    """The drag of the stop with this index, whose mark is `at` a pixel near the mouse."""

    def __init__(
        self, canvas: QgsMapCanvas, start: QPoint, trip: TripState, index: int, at: QPointF
    ) -> None:
        super().__init__(canvas, start)
        self._trip, self._index, self._stops_before = trip, index, list(trip.stops)
        self._grip = at - QPointF(start)  # a stop that is taken by its edge does not jump

    def move(self, event: QgsMapMouseEvent) -> None:
        self._trip.drag_stop(self._index, self._place(event))

    def finish(self, event: QgsMapMouseEvent) -> None:
        self._trip.drop_stop(self._index, self._place(event))

    def cancel(self) -> None:
        self._trip.set_stops(self._stops_before)

    def _place(self, event: QgsMapMouseEvent) -> Place:
        return place_at(self._canvas, QPointF(event.pos()) + self._grip)
