"""The open questions about a run's network, and its verdict on its own result, on their way to
the screen: few users read the log."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...log import Messages
from ...reading.setup.setup import SetupQuestion


class Doubts(NamedTuple):
    layer_id: str = ""
    questions: Sequence[SetupQuestion] = ()
    verdict: Messages = ()

    def announce(self) -> None:
        for listener in listeners if self.questions or self.verdict else ():
            listener(self)


listeners: list[Callable[[Doubts], None]] = []
"""Each is called on the interface's thread, when the results of a run with doubts are loaded."""
