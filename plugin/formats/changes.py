"""Changes to try on a network, such as a closure or a new road, and what each one did."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

from ...algorithms.errors import InputError
from ..i18n import tr
from ..log import Message

if TYPE_CHECKING:
    import numpy as np

SPEEDS_KMH = 1, 500
FACTORS = 0.01, 10_000


class ChangeKind(Enum):
    """The values of a layer's field `change`."""

    CLOSE = "close"
    ONEWAY = "oneway"
    LIMIT = "limit"
    FACTOR = "factor"
    ADD = "add"
    BAN = "ban"

    @property
    def bounds(self) -> tuple[float, float] | None:
        """The least and the greatest `value`; None for a kind that takes none."""
        return {"limit": SPEEDS_KMH, "add": SPEEDS_KMH, "factor": FACTORS}.get(self.value)


@dataclass(frozen=True)
class Change:
    """One feature of a layer of changes or of barriers."""

    kind: ChangeKind
    parts: tuple[bytes, ...]
    """Single points, lines or polygons, as WKB in the network's CRS."""
    value: float | None = None
    name: str = ""
    direction: str = "B"
    """How a new road may be driven: B both ways, F as drawn, T against that."""
    layer: str = ""
    feature: int | None = None
    """With `layer`, what messages call it. Without them they go by its kind and name."""
    is_barrier: bool = False
    """A closure whose lines close all that they touch, not what they run along."""
    cost: float | None = None
    """What a new road costs where routes go by a cost field."""

    @property
    def label(self) -> Message:
        """What a message about it begins with."""
        name = f"“{self.name[:60]}”" if self.name else ""
        what = ", ".join(filter(None, [self.kind.value, name]))
        short = name or tr("A change ({what})").format(what=what)
        if self.feature is None:
            return Message(short)
        text = tr("Feature {id} of {layer} ({what})")
        return Message(text.format(id=self.feature, layer=self.layer, what=what), short)

    def message(self, text: str, **values: object) -> Message:
        """A text filled in, with the label for `{change}`."""
        return Message(text).format(change=self.label, **values)


class BadChange(InputError):
    """A change that cannot be made. The text has `{change}` where it is named."""

    def __init__(self, change: Change, text: str, **values: object) -> None:
        super().__init__(change.message(text, **values))
        self.change = change


class ChangeEffect(NamedTuple):
    """What a change did."""

    change: Change
    links: np.ndarray
    """The links that it applies to, in the changed network; those of a ban in driving order."""
    streets: tuple[str, ...]
    """Their names, the longest stretch first; those of a ban in driving order."""
    is_idle: bool = False
    """It changes nothing, as a limit above the speeds that are driven."""
    bearing: float | None = None
    """Where a closure shuts one direction only, such as a carriageway: that traffic's, in degrees
    clockwise from the top of the map."""
