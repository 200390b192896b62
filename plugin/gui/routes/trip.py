"""What the user asks, and the latest answer to it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...i18n import tr
from ...reading.layers.source import Source
from ...reading.stops.points import Point
from ..canvas.places import Place, point_layer, xy_in
from ..panel.background import Background
from ..panel.history import History
from ..panel.network_state import NetworkState
from .question import Answer, Closed, Drag, Mode, Question, stop_name

if TYPE_CHECKING:
    from ...writing.text.describer import Direction

_REST_MS = 200


class _Asked(NamedTuple):
    """What Undo puts back."""

    stops: tuple[Place | None, ...]
    set_aside: tuple[Place | None, ...]
    closures: tuple[Place, ...]
    mode: Mode


class TripState(QObject):
    """The stops, the closures and their routes. Each change but of the mode is a step of Undo."""

    changed = pyqtSignal()

    def __init__(self, network: NetworkState, background: Background, history: History) -> None:
        super().__init__()
        self.stops: list[Place | None] = [None, None]
        """The start, any via points and the end. Only the first and the last can be missing."""
        self.closures: list[Place] = []
        self.mode = Mode.ALTERNATIVES
        self.answer: Answer | None = None
        """The latest answer. It stays in view until the next comes, so see `is_current`."""
        self.chosen = 0
        self.steps: list[Direction] = []
        self.step: Direction | None = None
        """The directions of the chosen route, and the one that the user picked."""
        self.task, self._describing = background.task(), background.task()
        self._network, self._layer = network, network.layer
        self._closed: Closed | None = None
        self._set_aside: list[Place | None] = [None]
        """The stops after the start, while an area is shown."""
        self._failure = ""
        self._drag: Drag | None = None
        self._has_moved_on = False
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS, timeout=self._search)
        self._history, self._noted = history, self._asked()
        network.changed.connect(self._network_changed)

    @property
    def is_current(self) -> bool:
        """Whether `answer` is the whole answer to what is being asked."""
        is_due = self.task.is_running or self.is_dragged or self._network.loaded is None
        return self.answer is not None and not is_due

    @property
    def is_dragged(self) -> bool:
        return self._rest.isActive()

    @property
    def error(self) -> str:
        return self._failure or (self.answer.error if self.answer else "")

    @property
    def searched_mode(self) -> Mode:
        """The mode that is really searched. A ranking has no via points, so with any it gives way
        to the best route."""
        return Mode.BEST if self.mode == Mode.RANKING and len(self.stops) > 2 else self.mode

    def set_stops(self, stops: Sequence[Place | None]) -> None:
        self.stops = list(stops)
        self._edited()

    def set_stop(self, index: int, place: Place) -> None:
        """Put a stop at this place. 0 is the start, and -1 the end."""
        self.stops[index] = place
        self._edited()

    def add_stop(self, place: Place) -> None:
        """Make the place the start if there is none, and otherwise the end."""
        self.set_stop(0 if self.stops[0] is None else -1, place)

    def remove_stop(self, index: int) -> None:
        if len(self.stops) > 2 and None not in self.stops:
            del self.stops[index]
        else:
            self.stops[index] = None
        self._edited()

    def move_stop(self, index: int, to: int) -> None:
        stops = list(self.stops)
        stops.insert(to, stops.pop(index))
        if None not in stops[1:-1]:
            self.set_stops(stops)

    def drag_stop(self, index: int, place: Place) -> None:
        """Move a stop during a drag. The best route follows, and the rest when the stop rests. A
        search that is under way may finish, or none would while the mouse moves."""
        self.stops[index] = place
        self._rest.start()
        if self.task.is_running and self._drag is not None:
            self._has_moved_on = True
            self.changed.emit()
        else:
            self._search(self._drag or Drag(index))

    def drop_stop(self, index: int, place: Place) -> None:
        """End a drag. Where the stop has rested, its answer is there or on its way."""
        if self.is_dragged or self.stops[index] != place:
            self.set_stop(index, place)
        else:
            self._note()

    def close_road(self, place: Place) -> None:
        self.set_closures([*self.closures, place])

    def set_closures(self, closures: Sequence[Place]) -> None:
        self.closures, self._closed = list(closures), None
        self._edited()

    def set_mode(self, mode: Mode) -> None:
        if mode == Mode.AREA != self.mode:
            self._set_aside, self.stops = self.stops[1:], [self.stops[0], None]
        elif self.mode == Mode.AREA != mode:
            self.stops = [self.stops[0], *self._set_aside]
            if self.stops[0] is None:
                self.stops = [None, self.stops[-1]]
        self.mode = mode
        self._search()
        self._noted = self._asked()

    def clear(self) -> None:
        self.stops, self._set_aside = [None, None], [None]
        self.set_closures([])

    def choose(self, index: int) -> None:
        self._describing.cancel()
        self.chosen, self.steps, self.step = index, [], None
        if self.answer and self.answer.routes and self.is_current:
            from .searching import directions

            work = partial(directions, self.answer, index)
            self._describing.start(work, self._described, self._failed)
        self.changed.emit()

    def pick_step(self, index: int) -> None:
        self.step = self.steps[index]
        self.changed.emit()

    def _asked(self) -> _Asked:
        return _Asked(tuple(self.stops), tuple(self._set_aside), tuple(self.closures), self.mode)

    def _edited(self) -> None:
        self._search()
        self._note()

    def _note(self) -> None:
        """Make a step of Undo of all that has changed since the last, such as a whole drag."""
        before, after = self._noted, self._asked()
        if after != before:
            self._noted = after
            undo, redo = partial(self._restore, before), partial(self._restore, after)
            self._history.add(_change_title(before, after), undo, redo)

    def _restore(self, asked: _Asked) -> None:
        """Put the stops and closures back. The tab changes only where they would not show."""
        self.stops, self._set_aside = list(asked.stops), list(asked.set_aside)
        if list(asked.closures) != self.closures:
            self.closures, self._closed = list(asked.closures), None
        if Mode.AREA in (asked.mode, self.mode):
            self.mode = asked.mode
        self._search()
        self._noted = self._asked()

    def _network_changed(self) -> None:
        self._closed = None
        if self._network.layer is not self._layer or self._network.error:
            self._layer, self.answer, self.steps, self.step = self._network.layer, None, [], None
        self._search()

    def _search(self, drag: Drag | None = None) -> None:
        self.task.cancel()
        self._describing.cancel()
        self._drag, self._has_moved_on, self._failure = drag, False, ""
        if drag is None:
            self._rest.stop()
        if self.mode == Mode.AREA:  # it has one point, which a new stop replaces
            self.stops = [self.stops[-1] or self.stops[0], None]
        is_empty = not self.closures and not any(self.stops)
        if is_empty or (None in self.stops and self.answer and self.answer.routes):
            self.answer, self.steps, self.step = None, [], None
        if not is_empty:
            self._network.keep_layer()
            if question := self._question():
                from .searching import answer

                self.task.start(partial(answer, question), self._answered, self._failed)
        self.changed.emit()

    def _question(self) -> Question | None:
        loaded = self._network.loaded
        if loaded is None:
            return None
        crs = loaded.routing.roads.crs
        if self.closures and self._closed is None:
            self._closed = Closed(Source.of(point_layer("closures", self.closures, crs)))
        points = [
            Point(stop_name(index, len(self.stops)), xy_in(place, crs))
            for index, place in enumerate(self.stops)
            if place is not None
        ]
        mode = Mode.BEST if self._drag else self.searched_mode
        return Question(loaded, points, mode, self._closed, self._drag)

    def _answered(self, answer: Answer) -> None:
        self.answer = answer
        if self._has_moved_on:
            self.chosen, self.steps, self.step = 0, [], None
            self._search(self._drag)
        else:
            self.choose(0)

    def _described(self, steps: list[Direction]) -> None:
        self.steps = steps
        self.changed.emit()

    def _failed(self, error: str) -> None:
        self.answer, self.steps, self.step, self._failure = None, [], None, error
        self.changed.emit()


def _change_title(before: _Asked, after: _Asked) -> str:
    if before.stops == after.stops and before.closures != after.closures:
        is_closed = len(after.closures) > len(before.closures)
        return tr("Close a road") if is_closed else tr("Reopen roads")
    return tr("Change the stops") if any(after.stops) else tr("Clear")
