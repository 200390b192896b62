"""Directions by name."""

from ...i18n import tr


def compass_point(bearing: float) -> str:
    """Of degrees clockwise from the north."""
    return (
        tr("north"),
        tr("north-east"),
        tr("east"),
        tr("south-east"),
        tr("south"),
        tr("south-west"),
        tr("west"),
        tr("north-west"),
    )[round(bearing / 45) % 8]
