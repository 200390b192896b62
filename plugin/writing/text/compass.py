"""The points of the compass."""

from ...i18n import tr


def compass_point(bearing: float) -> str:
    """The point of the compass nearest to a bearing, in degrees clockwise from the north."""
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
