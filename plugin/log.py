"""Messages for the user's log."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from .i18n import tr

Messages = Sequence[tuple[bool, str]]
"""Each is whether it is a warning, and its text."""


class Message(str):
    """The text of a warning or an error, with a `short` form for the panel.

    The text is for a tool's log, and may name parameters and list ids. The short form does neither.
    A plain string serves where the text is short and plain itself.
    """

    short: str

    def __new__(cls, text: str, short: str | None = None) -> Message:
        message = super().__new__(cls, text)
        message.short = text if short is None else short
        return message

    def format(self, *args: object, **values: object) -> Message:
        """Both forms, filled in. A value that is a message gives each its own form."""
        briefly = {k: v.short if isinstance(v, Message) else v for k, v in values.items()}
        return Message(super().format(*args, **values), str.format(self.short, *args, **briefly))


def detail(text: str) -> Message:
    """A part of a message that only the log shows."""
    return Message(text, "")


def short_form(text: str) -> str:
    return text.short if isinstance(text, Message) else text


def message_of(error: Exception) -> str:
    """An error's text with its short form, which `str` would drop."""
    return error.args[0] if error.args and isinstance(error.args[0], Message) else str(error)


def by_count(count: int, one: str, several: str) -> str:
    """The singular or the plural of a sentence."""
    return one if count == 1 else several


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


def which_links(ids: Sequence[object]) -> Message:
    """The first few of some links' ids in brackets, as a detail. New lines may have none."""
    known = [each for each in ids if each is not None]
    text = by_count(len(known), tr("(link {ids})"), tr("(links {ids})"))
    return detail(" " + text.format(ids=some(known, 5)) if known else "")
