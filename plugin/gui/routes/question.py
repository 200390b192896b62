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
    import numpy as np

    from ...analysis.route_search import SearchAnswer
    from ...reading.layers.source import Source
    from ...reading.network.routing import Routing
    from ...reading.stops.points import Point
    from ..panel.loaded_network import LoadedNetwork
    from .route_views import RouteView

RANKS = 100


class Mode(IntEnum):
    BEST = 0
    ALTERNATIVES = 1
    RANKING = 2
    AREA = 3


@dataclass(eq=False)
class Closed:
    """The network with some roads closed. The first search builds it, and later ones share it."""

    barriers: Source
    routing: Routing | None = None
    lines: list[np.ndarray] = field(default_factory=list)
    """The shapes of the closed links."""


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
    closed: Closed | None = None
    drag: Drag | None = None

    @property
    def is_preview(self) -> bool:
        """Whether to leave out what the eye cannot follow."""
        return self.drag is not None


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
    """The best route with no road closed."""
    error: str = ""
    warnings: list[str] = field(default_factory=list)

    @property
    def is_detour(self) -> bool:
        """Whether the closures cost anything, or leave no route at all."""
        usual, routes = self.usual, self.routes
        return usual is not None and not (routes and routes[0].cost <= usual.cost + 1e-6)

    @property
    def base(self) -> RouteView:
        """The route that the others are compared with: the best, or on a detour the usual one."""
        return self.usual if self.usual and self.is_detour else self.routes[0]

    @cached_property
    def comparison(self) -> Comparison:
        costs = [route.cost for route in self.routes]
        is_ranking = self.question.mode == Mode.RANKING
        return Comparison(self.base.cost, costs, self.routing.roads.cost_unit, is_ranking)


def stop_name(index: int, count: int) -> str:
    if index == 0:
        return tr("Start")
    return tr("End") if index == count - 1 else tr("Via point {number}").format(number=index)
