"""The note on a layer of link usage or of turn flows. It stands beside the run's, and has the
totals that the rows cannot give.

    {"routes": 24, "routed": 1830.0, "unrouted": 0.0, "cost": 402113.5,
     "cost_unit": "s", "has_demand": true, "rows": 412}
"""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from .store import Notes, read_optional_note

_KEY = "flows"


class FlowNote(NamedTuple):
    routes: int
    routed: float
    """The demand that has a route. A trip that has none given counts as 1."""
    unrouted: float
    cost: float
    """Each route's cost times its flow, summed."""
    cost_unit: str
    has_demand: bool
    rows: int
    """How many the layer had, to tell it from a part of it."""

    def notes(self) -> Notes:
        return {_KEY: self._asdict()}


def read_flow_note(layer: QgsMapLayer | None) -> FlowNote | None:
    return read_optional_note(layer, _KEY, _parsed)


def _parsed(note: dict[str, Any]) -> FlowNote:
    kinds = int, float, float, float, str, bool, int
    return FlowNote(*(kind(note[name]) for name, kind in zip(FlowNote._fields, kinds)))
