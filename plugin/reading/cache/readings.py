"""The cached results of reading a layer or a file, which last until it may have changed."""

from __future__ import annotations

import weakref
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, NamedTuple

from ....algorithms.progress import Progress
from ...formats.table import Table
from ...log import Log
from ..layers.features import Features
from ..layers.layer_file import stamp
from ..layers.plain_file import PlainFile, read_links
from ..layers.source import Source
from .keys import ReadingKey
from .memory import READINGS


class LayerReading:
    """The cached result of reading some fields of a layer, such as their digest. `question` tells
    apart the things that are read of the same fields. Make it before reading, as it notes the
    file's stamp."""

    def __init__(self, source: Source, names: Sequence[str], question: Hashable) -> None:
        self._file, question = PlainFile.behind(source, names), (tuple(names), question)
        self.stamp = self._file and self._file.stamp()
        self._source_key = ReadingKey((weakref.ref(source), self.stamp), question)
        self.file_key = ReadingKey(self.stamp, question) if self.stamp else None
        """The key that holds for any layer on this file; None if its stamp cannot be relied on."""

    def get(self) -> Any:
        """The cached result, or None if the layer must be read."""
        if answer := READINGS.get(self.file_key):
            return answer
        if answer := READINGS.get(self._source_key):
            self.file_key = None
        return answer

    def put(self, answer: Any, is_from_file: bool = True) -> None:
        """Cache the result, for any layer on the same file where that is safe. What QGIS read may
        be older than the file, and a file can change while it is read: then it holds for this
        `Source` alone."""
        if not (is_from_file and self._file and self.stamp == self._file.stamp()):
            self.file_key = None
        READINGS.put(self.file_key or self._source_key, answer)


class ReadAhead(NamedTuple):
    """A layer's features as recognition read them, so that building the network need not."""

    features: Features
    stamp: Hashable | None
    """That of the file from which they came straight, taken before; None if QGIS read them."""

    @classmethod
    def of(cls, source: Source, names: Sequence[str], progress: Progress) -> ReadAhead:
        before = LayerReading(source, names, None).stamp
        features, is_from_file = read_links(source, names, False, progress)
        return cls(features, before if is_from_file else None)

    def only(self, names: Sequence[str], reading: LayerReading) -> tuple[Features, bool] | None:
        """What `read_links` would return for these fields; None if one of them was not read."""
        columns = self.features.columns
        if not columns.keys() >= set(names):
            return None
        features = replace(self.features, columns={name: columns[name] for name in names})
        return features, self.stamp is not None and self.stamp == reading.stamp


def kept_table(path: Path, question: Hashable, log: Log, read: Callable[[Log], Table]) -> Table:
    """The table in a text file, which is read again only if the file has changed. For a country
    that takes longer than finding a route."""
    key = ReadingKey((path, before := stamp(path)), question)
    entry = READINGS.get_or_build(key, log, read, lambda own: len(own.rows)) if before else None
    if before != stamp(path):
        READINGS.forget(key)
    return entry.value if entry else read(log)
