"""Work that must not hold up the interface."""

from __future__ import annotations

import threading
import time
import traceback
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal, pyqtSlot

from ....algorithms.errors import RoutingError
from ....algorithms.progress import Progress
from ...i18n import tr
from ...log import message_of

_PATIENCE_S = 10
"""How long to wait for cancelled work to stop."""
_TURN_S = 0.03


class Background(QObject):
    """One thread that does its tasks' work in turn, so no two ever read one snapshot of a layer.

    QGIS's task manager would flash in the status bar at every step of a drag.
    """

    _finished = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._thread = ThreadPoolExecutor(1, "altroutes")
        self._tasks: list[Task] = []
        self._last: Future[None] | None = None
        self._turn_ends = 0.0
        self._finished.connect(self._hand_over, Qt.ConnectionType.QueuedConnection)

    def task(self) -> Task:
        self._tasks.append(Task(self))
        return self._tasks[-1]

    def submit(self, work: Callable[[], Callable[[], None]]) -> None:
        """Queue the work. The function that it returns is called on the interface's thread."""

        def run() -> None:
            self._turn_ends = time.monotonic() + _TURN_S
            self._finished.emit(work())

        self._last = self._thread.submit(run)

    def let_interface_catch_up(self) -> None:
        """Pause the work now and then, so that the interface can repaint. SciPy keeps Python's lock
        for a whole search, and one repaint needs it many times, so without a pause between searches
        it would wait for them all."""
        if time.monotonic() > self._turn_ends:
            is_idle = threading.Event()
            self._finished.emit(lambda: QTimer.singleShot(0, is_idle.set))
            is_idle.wait(3 * _TURN_S)
            self._turn_ends = time.monotonic() + _TURN_S

    def stop(self) -> None:
        for task in self._tasks:
            task.cancel()
        self._tasks.clear()
        self._thread.shutdown(wait=self.wait(), cancel_futures=True)

    def wait(self) -> bool:
        """Wait for the work to end, once it is cancelled. False if it does not."""
        return self._last is None or bool(wait([self._last], _PATIENCE_S).done)

    @pyqtSlot(object)
    def _hand_over(self, finish: Callable[[], None]) -> None:
        finish()


@dataclass
class _Request:
    fraction: float = 0.0


class Task:
    """One kind of work. A request cancels the one before, whose outcome is then never told."""

    def __init__(self, background: Background) -> None:
        self._background = background
        self._request: _Request | None = None

    @property
    def is_running(self) -> bool:
        return self._request is not None

    @property
    def fraction(self) -> float:
        """How much of the work is done."""
        return 1.0 if self._request is None else self._request.fraction

    def start(
        self,
        work: Callable[[Progress], Any],
        done: Callable[[Any], None],
        failed: Callable[[str], None],
    ) -> None:
        """Run `work` in the background. Then its result goes to `done`, or plain words to `failed`,
        on the interface's thread."""
        self._request = request = _Request()

        def advance(fraction: float) -> None:
            request.fraction = max(request.fraction, fraction)

        def finish(tell: Callable[[Any], None], outcome: Any) -> None:
            if self._request is request:
                self._request = None
                tell(outcome)

        def is_cancelled() -> bool:
            if self._request is request:
                self._background.let_interface_catch_up()
            return self._request is not request

        def run() -> Callable[[], None]:
            progress = Progress(advance, is_cancelled)
            try:
                progress.check()
                return partial(finish, done, work(progress))
            except Exception as error:
                return partial(finish, failed, in_plain_words(error))

        self._background.submit(run)

    def cancel(self) -> None:
        self._request = None


def in_plain_words(error: Exception) -> str:
    """The message for the error that is being handled. The traceback of a bug goes to QGIS's
    log."""
    if isinstance(error, RoutingError):
        return message_of(error)
    if isinstance(error, MemoryError):
        return tr("There is not enough memory. Use a smaller network or ask for less.")
    name = tr("Alternative Routing")
    QgsMessageLog.logMessage(traceback.format_exc(), name, Qgis.MessageLevel.Critical)
    return tr("The plugin met a fault of its own. The Log Messages panel has the details.")
