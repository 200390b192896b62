"""Progress and cancellation, without knowing who listens."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

from .errors import Cancelled


@dataclass(frozen=True)
class Progress:
    """One phase's share of the progress bar. Every call is also a chance to cancel."""

    show: Callable[[float], None] = lambda fraction: None
    cancelled: Callable[[], bool] = lambda: False
    low: float = 0.0
    high: float = 1.0

    def check(self) -> None:
        """Raise Cancelled if the user asked to stop."""
        if self.cancelled():
            raise Cancelled

    def report(self, done: float) -> None:
        """Say that the fraction `done` of this phase is behind us."""
        self.check()
        self.show(self._overall(done))

    def part(self, low: float, high: float) -> Progress:
        """The phase that fills this one from `low` to `high`."""
        return replace(self, low=self._overall(low), high=self._overall(high))

    def quiet(self) -> Progress:
        """A progress for inner work that may be cancelled but must not move the bar."""
        return Progress(cancelled=self.cancelled)

    def _overall(self, done: float) -> float:
        return self.low + (self.high - self.low) * min(max(done, 0.0), 1.0)


SILENT = Progress()
