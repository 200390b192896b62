"""The bands that the user asks for, and the latest that were drawn."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....algorithms.errors import InputError
from ...formats.values.breaks import LARGE_UNITS, likely_slip, read_breaks
from ...i18n import tr
from ...log import message_of
from ..panel.background import Task
from ..routes.question import Answer, Mode
from ..routes.trip import TripState

if TYPE_CHECKING:
    from .drawing import Drawn


class AreaState(QObject):
    """The Area tab's bands. They follow the trip, which snaps the point and makes the changes."""

    changed = pyqtSignal()

    def __init__(self, trip: TripState, task: Task) -> None:
        super().__init__()
        self.drawn: Drawn | None = None
        self.error, self.unit, self.task, self._trip = "", "s", task, trip
        self._typed = {"s": "2; 5; 10", "m": "0.5; 1; 2"}
        self._asked: tuple[object, ...] = ()
        self._drawn_for: tuple[object, ...] = ()
        trip.changed.connect(self._follow)

    @property
    def text(self) -> str:
        return self._typed.get(self.unit, "300; 600")

    @property
    def breaks(self) -> tuple[float, ...]:
        """The costs at which the bands end. Bare numbers are minutes or kilometres."""
        asked = self.text, tr("Bands"), self.unit, LARGE_UNITS.get(self.unit, "")
        if slip := likely_slip(*asked):
            raise InputError(slip)
        return read_breaks(*asked)

    @property
    def is_current(self) -> bool:
        is_there = self.drawn is not None and bool(self.drawn.rings)
        return is_there and self._trip.is_current and not self.task.is_running

    def set_text(self, text: str) -> None:
        self._typed[self.unit] = text
        self._follow()

    def _follow(self) -> None:
        """Draw the bands again if the question has changed. During a drag they are rough, and those
        under way may finish, or none ever would."""
        answer = self._trip.answer
        if self._trip.mode != Mode.AREA or answer is None or len(answer.points) != 1:
            self._asked = ()
            self._failed("")
            return
        self.unit = answer.routing.roads.cost_unit
        asked = answer.routing, answer.points[0].xy, self.text, self._trip.is_dragged
        is_same = bool(self._asked) and asked[0] is self._asked[0] and asked[1:] == self._asked[1:]
        if not is_same and not (self.task.is_running and self._trip.is_dragged):
            self._asked = asked
            self._start(answer)
        self.changed.emit()

    def _start(self, answer: Answer) -> None:
        from .drawing import draw

        # From one change to the next, the bands without any stay the same.
        is_rough, question = self._trip.is_dragged, answer.question
        key = question.loaded, question.points[0].xy, self.text, is_rough
        usual = self.drawn and (self.drawn.usual or self.drawn) if key == self._drawn_for else None
        try:
            work = partial(draw, answer, self.breaks, is_rough, usual)
        except InputError as error:
            self._failed(message_of(error))
        else:
            self.task.start(work, partial(self._done, key), self._failed)

    def _done(self, key: tuple[object, ...], drawn: Drawn) -> None:
        self.drawn, self._drawn_for, self.error = drawn, key, ""
        self._follow()

    def _failed(self, error: str) -> None:
        self.task.cancel()
        self.drawn, self._drawn_for, self.error = None, (), error
        self.changed.emit()
