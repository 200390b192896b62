"""Messages for the user's log."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from .i18n import tr

Messages = Sequence[tuple[bool, str]]
"""Each is whether it is a warning, and its text."""


class Log:
    """Passes messages on and keeps them, so that a run on a cached network can repeat them."""

    def __init__(self, listener: Callable[[bool, str], None] | None = None) -> None:
        self._listener = listener
        self.messages: list[tuple[bool, str]] = []

    def info(self, text: str) -> None:
        self.repeat([(False, text)])

    def warn(self, text: str) -> None:
        self.repeat([(True, text)])

    def part(self) -> Log:
        """A log that passes all on to this one, and keeps only its own messages."""
        return Log(lambda *message: self.repeat([message]))

    def repeat(self, messages: Messages) -> None:
        for warning, text in messages:
            self.messages.append((warning, text))
            if self._listener is not None:
                self._listener(warning, text)


def some(items: Sequence[object], most: int = 10) -> str:
    """The first few items of a list, for a message."""
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{items} and {count} more").format(items=shown, count=len(items) - most)
