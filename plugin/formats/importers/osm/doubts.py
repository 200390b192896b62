"""Counting the tags that could not be judged, for the log."""

from __future__ import annotations

from collections import Counter

from ....i18n import tr
from ....log import Log, some
from .passage import Passage


class TagDoubts:
    def __init__(self) -> None:
        self._unread: Counter[tuple[str, ...]] = Counter()
        self._in_part: Counter[tuple[str, ...]] = Counter()

    def note(self, passage: Passage) -> None:
        """Count one way or node."""
        if passage.unread:
            self._unread[passage.unread] += 1
        if passage.in_part:
            self._in_part[passage.in_part] += 1

    def report(self, log: Log) -> None:
        if self._unread:
            text = tr(
                "{count} ways or nodes have a word or a limit that is not understood. An unknown"
                " access word closes the road, as does an unknown barrier to motor vehicles. An"
                " unknown limit or one-way is not applied: {tags}."
            )
            log.warn(_counted(text, self._unread))
        if self._in_part:
            text = tr(
                "{count} ways or nodes have conditions that a departure time cannot settle, such as"
                " holidays, daylight or the weather. The rest of each is applied: {tags}."
            )
            log.info(_counted(text, self._in_part))


def _counted(text: str, counts: Counter[tuple[str, ...]]) -> str:
    tags = dict.fromkeys(f"“{tag[:80]}”" for own, _ in counts.most_common() for tag in own)
    return text.format(count=sum(counts.values()), tags=some(list(tags), 5))
