"""Warnings that QGIS has misread a layer before the plugin sees it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qsl

from qgis.core import QgsFeatureRequest

from ....algorithms.errors import InputError
from ...formats.decoding import read_text
from ...formats.text_table import row_lines
from ...i18n import tr
from ...log import Log, some
from .source import Source

_DELIMITED_TEXT = "Delimited text file"
# Controls and box drawing are what letters become in a wrong code page, and are in no name.
_NO_LETTER = re.compile("[\ufffd\x80-\x9f\u2500-\u259f]")


def warn_of_dropped_rows(source: Source, log: Log) -> None:
    """Warn if a delimited-text layer has fewer features than its file has rows. QGIS leaves out a
    row whose coordinates it cannot read, and says so only in its own message log."""
    file = source.file
    if file is None or file.driver != _DELIMITED_TEXT:
        return
    if file.subset or source.selected_only or source.is_sample:
        return
    try:
        text = read_text(file.path, Log())
    except InputError:
        return
    options = dict(parse_qsl(file.uri.partition("?")[2]))
    skipped = int(options["skipLines"]) if options.get("skipLines", "").isdecimal() else 0
    headers = options.get("useHeader", "yes").lower() not in ("no", "n", "false", "0")
    if text.rstrip().count("\n") + 1 - skipped - headers <= source.features.featureCount():
        return
    # Such a layer's feature ids are line numbers.
    request = QgsFeatureRequest().setNoAttributes()
    shown = {feature.id() for feature in source.read(request)}
    lines = [line for line in row_lines(text, source.field_names) if line > skipped][headers:]
    if dropped := [line for line in lines if line not in shown]:
        message = tr(
            "QGIS left these lines of {file} out of the layer {layer}, so they are not used: "
            "{lines}. The first reads “{text}”. QGIS cannot read their coordinates, or a quote, a "
            "separator or a line end is out of place. Correct them, or add the file again with "
            "the right decimal mark and separator."
        )
        first = text.split("\n", dropped[0])[dropped[0] - 1][:80]
        names = {"file": file.path.name, "layer": source.name}
        log.warn(message.format(lines=some(dropped), text=first, **names))


def warn_of_garbled_ids(source: Source, ids: Iterable[Any], log: Log) -> None:
    """Warn of ids whose accented letters were read in the wrong encoding."""
    garbled = [f"“{own[:40]}”" for own in ids if _is_garbled(own)]
    if garbled:
        text = tr(
            "QGIS reads {layer} in the wrong encoding, which garbles these ids: {ids}. Set the "
            "data source encoding in the layer's properties, or save the file as UTF-8 and add it "
            "as that."
        )
        log.warn(text.format(layer=source.name, ids=some(garbled, 5)))


def _is_garbled(text: Any) -> bool:
    if not isinstance(text, str) or text.isascii():
        return False
    # UTF-8 that was read as a Western code page can be turned back; real words hardly ever can.
    with suppress(UnicodeError):
        return bool(text.encode("cp1252").decode("utf-8"))
    return bool(_NO_LETTER.search(text))
