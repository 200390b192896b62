"""What holds traffic up at a node."""

from __future__ import annotations

from enum import IntEnum

from ..network import BACKWARD, BOTH, FORWARD
from .barriers import GATES
from .elements import Tags


class Control(IntEnum):
    NONE = 0
    SIGNAL = 1
    STOP = 2
    GIVE_WAY = 3
    SIGNAL_CROSSING = 4
    SLOWING = 5
    """A marked crossing, a level crossing or a hump."""
    GATE = 6


_SIGNS = {
    "traffic_signals": Control.SIGNAL,
    "stop": Control.STOP,
    "give_way": Control.GIVE_WAY,
    "mini_roundabout": Control.GIVE_WAY,
}
_FACING = {"forward": FORWARD, "backward": BACKWARD, "both": BOTH}


def control(tags: Tags) -> Control:
    highway, crossing = tags.get("highway", ""), tags.get("crossing")
    if crossing == "traffic_signals" and highway != "traffic_signals":
        return Control.SIGNAL_CROSSING
    if highway in _SIGNS:
        return _SIGNS[highway]
    if tags.get("barrier") in GATES:
        return Control.GATE
    is_marked = highway == "crossing" and crossing not in ("unmarked", "no", "informal")
    is_calmed = tags.get("traffic_calming", "no") not in ("no", "island")
    slows = is_marked or is_calmed or tags.get("railway") == "level_crossing"
    return Control.SLOWING if slows else Control.NONE


def facing(tags: Tags) -> int:
    """The directions along its way for which a sign or signal stands; 0 if that is not tagged."""
    return _FACING.get(tags.get("traffic_signals:direction") or tags.get("direction", ""), 0)
