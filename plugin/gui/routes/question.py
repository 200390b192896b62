"""What the panel asks of the background, and what it gets back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from typing import TYPE_CHECKING

from ...i18n import tr
from ...writing.text.comparison import Comparison

if TYPE_CHECKING:
    from ...analysis.route_search import SearchAnswer
    from ...formats.changes import Change
    from ...reading.network.routing import Routing
    from ...reading.stops.points import Point
    from ..panel.loaded_network import LoadedNetwork
    from .route_views import RouteView

RANKS = 100
_SAME_COST = 1e-3
"""A new road that splits a link leaves a cost the same but for rounding."""


class Mode(IntEnum):
    BEST = 0
    ALTERNATIVES = 1
    RANKING = 2
    AREA = 3


@dataclass(eq=False)
class ChangedRouting:
    """The network with the changes. The first search builds it, and later ones share it."""

    changes: tuple[Change, ...]
    routing: Routing | None = None
    warnings: list[str] = field(default_factory=list)
    """Those that the network has only with the changes."""


@dataclass(eq=False)
class Drag:
    """What the searches share while one stop moves."""

    index: int
    routing: Routing | None = None


@dataclass(frozen=True)
class Question:
    loaded: LoadedNetwork
    points: Sequence[Point]
    mode: Mode
    changed: ChangedRouting | None = None
    drag: Drag | None = None
    is_early: bool = False
    """Whether it asks for the best route only to show that while the others are searched."""

    @property
    def is_preview(self) -> bool:
        """Whether to leave out what the eye cannot follow."""
        return self.drag is not None or self.is_early


@dataclass(eq=False)
class Answer:
    """Routes, or an `error`, or neither while a stop is missing."""

    question: Question
    routing: Routing
    points: list[Point] = field(default_factory=list)
    """The stops, snapped to the network."""
    streets: list[str | None] = field(default_factory=list)
    """The name of the street at each point."""
    searched: SearchAnswer | None = None
    """The routes as the writers of layers take them."""
    routes: list[RouteView] = field(default_factory=list)
    usual: RouteView | None = None
    """The best route without the changes, if there are any and there is one."""
    usual_points: list[Point] = field(default_factory=list)
    """The stops, snapped to the network without the changes."""
    error: str = ""
    warnings: list[str] = field(default_factory=list)

    @cached_property
    def is_diverted(self) -> bool:
        """Whether the changes take the best route off the usual one, or leave none at all."""
        usual, best = self.usual, self.routes[0] if self.routes else None
        return usual is not None and not (best and best.runs_like(usual))

    @property
    def gain(self) -> float:
        """How much less the best route costs than the usual one."""
        gain = self.usual.cost - self.routes[0].cost if self.usual and self.routes else 0.0
        return gain if abs(gain) > _SAME_COST else 0.0

    @property
    def base(self) -> RouteView:
        """The route that the others are compared with: the best, or the usual one if the changes
        alter the cost."""
        return self.usual if self.usual and (self.gain or not self.routes) else self.routes[0]

    @cached_property
    def comparison(self) -> Comparison:
        costs = [route.cost for route in self.routes]
        is_ranking = self.question.mode == Mode.RANKING
        return Comparison(self.base.cost, costs, self.routing.roads.cost_unit, is_ranking)


def stop_name(index: int, count: int) -> str:
    if index == 0:
        return tr("Start")
    return tr("End") if index == count - 1 else tr("Via point {number}").format(number=index)
