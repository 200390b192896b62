"""What a scenario holds."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...formats.changes import Change
from ...reading.layers.wkb import line_wkb, line_xy
from ..canvas.places import Place, moved


class DrawnChange(NamedTuple):
    """A change whose parts are lines in a CRS of their own, so it stays put on another network.
    The first is the line that the user drew, and any others are on the opposite carriageway."""

    change: Change
    crs: QgsCoordinateReferenceSystem
    is_active: bool = True

    @property
    def lines(self) -> list[np.ndarray]:
        return [line_xy(part) for part in self.change.parts]

    def in_crs(self, crs: QgsCoordinateReferenceSystem) -> Change:
        parts = tuple(line_wkb(moved(xy, self.crs, crs)) for xy in self.lines)
        return replace(self.change, parts=parts)

    def altered(self, **values: Any) -> DrawnChange:
        return self._replace(change=replace(self.change, **values))


class Contents(NamedTuple):
    changes: tuple[DrawnChange, ...] = ()
    stops: tuple[Place | None, ...] = (None, None)
    departure: datetime | None = None


@dataclass(eq=False)
class Scenario:
    """The scenario that is being worked on. Steps of Undo share it, so none takes back a save."""

    layer_id: str = ""
    """Its layer in the project; empty until it is saved."""
    saved: Contents = Contents()  # noqa: RUF009
    """What that layer holds."""
