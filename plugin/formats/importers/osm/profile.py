"""Who travels, and what an import is asked for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..vehicle import Vehicle


class Size(NamedTuple):
    """Metres and tonnes, named as in OpenStreetMap. 0 passes every limit."""

    height: float = 0.0
    width: float = 0.0
    length: float = 0.0
    weight: float = 0.0


SMALLEST_LORRY = Size(height=2.5, width=2.0, length=5.5, weight=3.6)
"""A road that does not take this takes no lorry or bus."""


@dataclass(frozen=True)
class Profile:
    vehicle: Vehicle = Vehicle.CAR
    given: Size = Size()  # noqa: RUF009
    ferries: bool = True
    typical_speeds: bool = False
    all_roads: bool = False
    """Whether closed roads are kept as links, and private ones are open to visitors."""

    @cached_property
    def size(self) -> Size:
        if self.vehicle not in (Vehicle.LORRY, Vehicle.BUS):
            return self.given
        return Size(*(own or least for own, least in zip(self.given, SMALLEST_LORRY)))
