"""Whose roads and rules to import."""

from enum import IntEnum


class Vehicle(IntEnum):
    """The options of the `VEHICLE` parameter."""

    CAR = 0
    LORRY = 1
    BUS = 2
    BICYCLE = 3
    FOOT = 4

    @property
    def has_motor(self) -> bool:
        return self not in (Vehicle.BICYCLE, Vehicle.FOOT)
