"""What the user asks, and the latest answer to it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...i18n import tr
from ...reading.stops.points import Point
from ..canvas.places import Place, xy_in
from ..panel.background import Background
from ..panel.history import History
from ..panel.network_state import NetworkState
from ..scenario.contents import DrawnChange, Scenario
from .question import Answer, ChangedRouting, Drag, Mode, Question, stop_name

if TYPE_CHECKING:
    from ...writing.text.describer import Direction

_REST_MS = 200
_MANY_LINKS = 20_000
"""From this size a change takes so long that its best route is shown before the others."""


class _Asked(NamedTuple):
    """What Undo puts back."""

    stops: tuple[Place | None, ...]
    set_aside: tuple[Place | None, ...]
    changes: tuple[DrawnChange, ...]
    scenario: Scenario
    mode: Mode


class TripState(QObject):
    """The stops, the changes and their routes. Each edit but of the mode is a step of Undo."""

    changed = pyqtSignal()

    def __init__(self, network: NetworkState, background: Background, history: History) -> None:
        super().__init__()
        self.stops: list[Place | None] = [None, None]
        """The start, any via points and the end. Only the first and the last can be missing."""
        self.changes: tuple[DrawnChange, ...] = ()
        self.scenario = Scenario()
        self.mode = Mode.ALTERNATIVES
        self.answer: Answer | None = None
        """The latest answer. It stays in view until the next comes, so see `is_current`."""
        self.chosen = 0
        self.steps: list[Direction] = []
        self.step: Direction | None = None
        """The directions of the chosen route, and the one that the user picked."""
        self.task, self._describing = background.task(), background.task()
        self._network, self._layer = network, network.layer
        self._changed: ChangedRouting | None = None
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

    @property
    def all_stops(self) -> tuple[Place | None, ...]:
        """The stops, with those that an area leaves out."""
        return (self.stops[0], *self._set_aside) if self.mode == Mode.AREA else tuple(self.stops)

    @property
    def active_changes(self) -> list[DrawnChange]:
        return [each for each in self.changes if each.is_active]

    @property
    def idle_changes(self) -> list[DrawnChange]:
        """Those that are known to change nothing."""
        if self.answer is None or self.answer.question.changed is not self._changed:
            return []
        effects = zip(self.active_changes, self.answer.routing.changes)
        return [each for each, effect in effects if effect.is_idle]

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

    @property
    def can_order(self) -> bool:
        """Whether there are via points to put in order, and all stops are on the network."""
        answer = self.answer if self.is_current else None
        return answer is not None and len(answer.points) == len(self.stops) > 3

    def order_via_points(self) -> None:
        """Put the via points in the best order. Any edit before that is found cancels it."""
        if self.answer and self.can_order:
            from .searching import via_order

            start, *vias, end = self.stops

            def ordered(order: list[int]) -> None:
                self.set_stops([start, *(vias[index] for index in order), end])

            self.task.start(partial(via_order, self.answer), ordered, self._failed)
            self.changed.emit()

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

    def add_change(self, change: DrawnChange) -> None:
        if change not in self.changes:
            self.set_changes([*self.changes, change])

    def alter_change(self, old: DrawnChange, new: DrawnChange | None) -> None:
        """Put another in the place of a change, or with None remove it."""
        self.set_changes([*filter(None, (new if each is old else each for each in self.changes))])

    def set_changes(self, changes: Sequence[DrawnChange]) -> None:
        self.set_scenario(self.scenario, changes)

    def set_scenario(
        self,
        scenario: Scenario,
        changes: Sequence[DrawnChange],
        stops: Sequence[Place | None] | None = None,
    ) -> None:
        """Take up a scenario with these changes, and with these stops if any are given."""
        if stops is not None:
            self.stops, self._set_aside = list(stops), [None]
            if self.mode == Mode.AREA:
                self.stops, self._set_aside = [stops[0], None], list(stops[1:])
        self.scenario, self.changes, self._changed = scenario, tuple(changes), None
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
        is_bare = not (self.changes or self.scenario.layer_id)
        self.set_scenario(self.scenario if is_bare else Scenario(), (), [None, None])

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
        stops, set_aside = tuple(self.stops), tuple(self._set_aside)
        return _Asked(stops, set_aside, self.changes, self.scenario, self.mode)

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
        """Put the stops and changes back. The tab changes only where they would not show."""
        self.stops, self._set_aside = list(asked.stops), list(asked.set_aside)
        if asked.changes != self.changes:
            self._changed = None
        self.changes, self.scenario = asked.changes, asked.scenario
        if Mode.AREA in (asked.mode, self.mode):
            self.mode = asked.mode
        self._search()
        self._noted = self._asked()

    def _network_changed(self) -> None:
        self._changed = None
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
        is_empty = not self.changes and not any(self.stops)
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
        if self.active_changes and self._changed is None:
            self._changed = ChangedRouting(tuple(each.in_crs(crs) for each in self.active_changes))
        points = [
            Point(stop_name(index, len(self.stops)), xy_in(place, crs))
            for index, place in enumerate(self.stops)
            if place is not None
        ]
        is_slow = loaded.routing.roads.network.link_count >= _MANY_LINKS
        is_new = self._changed is not None and self._changed.routing is None
        is_early = is_slow and is_new and self.searched_mode in (Mode.ALTERNATIVES, Mode.RANKING)
        mode = Mode.BEST if self._drag or is_early else self.searched_mode
        return Question(
            loaded, points, mode, self._changed, self._drag, is_early and not self._drag
        )

    def _answered(self, answer: Answer) -> None:
        self.answer = answer
        if self._has_moved_on or (answer.question.is_early and answer.routes):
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
    if before.stops != after.stops and not (any(after.stops) or after.changes):
        return tr("Clear")
    if before.scenario is not after.scenario:
        return tr("Switch the scenario")
    if len(before.changes) != len(after.changes):
        is_added = len(after.changes) > len(before.changes)
        return tr("Make a change") if is_added else tr("Remove a change")
    return tr("Change the stops") if before.changes == after.changes else tr("Alter a change")
