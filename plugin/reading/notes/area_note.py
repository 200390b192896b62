"""The note on service-area polygons. It stands beside the run's, and says what was asked.

{"towards": false, "merge": true, "starts": [["School", 499480.0, 6070900.0]]}
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from ...formats.changes import ChangeEffect
from ..network.load import NetworkInput
from .run_note import origin_notes
from .store import Notes, read_optional_note

_KEY = "service_area"
_MOST_STARTS = 500


class AreaNote(NamedTuple):
    towards: bool
    merge: bool
    starts: Sequence[tuple[str, float, float]]
    """Each one's id as text, and its place in the network's CRS. None if there are very many."""

    def notes(
        self, given: NetworkInput, changes: Sequence[ChangeEffect], file: Path | None
    ) -> Notes:
        starts = [list(start) for start in self.starts if len(self.starts) <= _MOST_STARTS]
        own = {"towards": self.towards, "merge": self.merge, "starts": starts}
        return {**origin_notes(given, False, (), (), file, changes), _KEY: own}


def read_area_note(layer: QgsMapLayer) -> AreaNote | None:
    """What was asked for a layer of polygons. None also if that cannot be read, as they are whole
    without it."""
    return read_optional_note(layer, _KEY, _parsed)


def _parsed(note: dict[str, Any]) -> AreaNote:
    starts = [(str(name), float(x), float(y)) for name, x, y in note["starts"]]
    return AreaNote(bool(note["towards"]), bool(note["merge"]), starts)
