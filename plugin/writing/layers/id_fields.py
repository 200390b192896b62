"""Users' ids in result layers: whole numbers where they all are, so that joins work, else text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import Qt

from ...formats.roads import Roads
from ...reading.stops.points import Point


class IdField(NamedTuple):
    name: str
    kind: type

    @classmethod
    def of_links(cls, roads: Roads) -> IdField:
        return cls("link_id", int if roads.link_ids.numeric else str)

    @classmethod
    def of_points(cls, name: str, points: Sequence[Point]) -> IdField:
        ids = [point.id for point in points if point.id is not None]
        if not all(isinstance(value, (int, float)) for value in ids):
            return cls(name, str)
        whole = all(abs(value) < 2**63 and value == int(value) for value in ids)
        return cls(name, int if whole else float)

    def cell(self, value: Any) -> Any:
        if hasattr(value, "toString"):  # a date or a time
            return value.toString(Qt.DateFormat.ISODate)
        return None if value is None else self.kind(value)

    def text(self, key: Any) -> str:
        """An id as a note spells its cell."""
        cell = self.cell(key)
        return "" if cell is None else str(cell)


def trip_ids(starts: Sequence[Point], ends: Sequence[Point]) -> tuple[IdField, IdField]:
    return IdField.of_points("start_id", starts), IdField.of_points("end_id", ends)


def link_ids(roads: Roads, links: np.ndarray) -> list[Any]:
    return roads.link_ids.at(roads.network.links.feature[links])
