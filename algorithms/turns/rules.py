"""The one rule type that every turn table ends in, and the same rule laid on arcs."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

MAX_RULE_LINKS = 100


class Kind(Enum):
    BAN = "ban"
    ONLY = "only"
    COST = "cost"


class Side(Enum):
    """Which way a turn goes, as the driver sees it."""

    STRAIGHT = "straight"
    LEFT = "left"
    RIGHT = "right"
    UTURN = "uturn"


@dataclass(frozen=True)
class Rule:
    """A row of a turn table, in the user's ids (as `ids.key` spells them).

    It names either `links` or `junctions`, in driving order, or is a `drawn` line. The hints tell
    apart the places where the same links meet more than once.
    """

    kind: Kind
    row: int
    links: tuple[str, ...] = ()
    junctions: tuple[str, ...] = ()
    cost: float = 0.0
    via_node: str | None = None
    """A hint: the id of the first junction."""
    leaves_by_end: bool | None = None
    """A hint: the first link is left by its end as drawn (True) or by its start (False)."""
    side: Side | None = None
    """A hint: the direction of the manoeuvre."""
    positions: tuple[float, ...] = ()
    """A hint: for each link, a fraction along its feature that lies on the piece meant."""
    drawn: tuple[tuple[float, float], ...] = ()
    """A line in the network's coordinates that runs roughly along the manoeuvre."""


@dataclass(frozen=True)
class ArcRule:
    """A rule on two or more consecutive arcs."""

    kind: Kind
    arcs: tuple[int, ...]
    cost: float = 0.0
    row: int = 0
    when: str = ""
    """The hours at which it holds, if not always. The engine is given only rules that hold."""
