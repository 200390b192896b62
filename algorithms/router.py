"""A network with its costs, rules and closures, and what is built from them when first needed."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from .diagnostics.connectivity import Diagnosis, JunctionGraph
from .graph.rounding import Rounding
from .hierarchy.prepared import PreparedGraph
from .hierarchy.reuse import reuse_hierarchy
from .network.costs import Costs, duplicate_arcs
from .network.enclosed import with_streets_behind
from .network.network import Network
from .progress import SILENT, Progress
from .turn_methods.direct import DirectMethod
from .turn_methods.guideline import TurnMethod, TurnShares
from .turn_methods.line_graph import LineGraph
from .turn_methods.node_splitting import SplitGraph
from .turn_methods.searcher import Searcher
from .turns.angles import Delays
from .turns.medians import Medians
from .turns.rules import ArcRule
from .turns.turns import Turns, UTurns

_PREPARED: WeakKeyDictionary[Costs, tuple[LineGraph, ...]] = WeakKeyDictionary()
"""The prepared graph that allows the most, and the latest, by costs without barriers."""
_CHANGING = threading.Lock()


class Original(NamedTuple):
    """How a network with changes relates to the one without."""

    costs: Costs
    """The unchanged network's. A hierarchy that was built on them may serve."""
    unclosed: Costs
    """The changed network's, without its closures."""
    arc: np.ndarray | None
    """For each arc, the unchanged arc that ends with it, or -1. None if the arcs are the same."""


class Router:
    """A network with its costs and rules, and the graphs that are built from them. Its answers
    never change, so threads may share it. At worst two build one part."""

    def __init__(
        self,
        network: Network,
        costs: Costs,
        rules: Sequence[ArcRule] = (),
        uturns: UTurns = UTurns.AT_DEAD_ENDS,
        delays: Delays | None = None,
        barred_links: Sequence[int] | np.ndarray = (),
        original: Original | None = None,
    ) -> None:
        self.network, self._original = network, original
        self.without_barriers = original.unclosed if original else costs
        self._family = original.costs if original else costs
        medians = Medians(network, costs.open)
        named = np.array([arc >> 1 for rule in rules for arc in rule.arcs], int)
        self.duplicates = duplicate_arcs(network, costs, named)
        barred = 2 * np.array(barred_links, int)
        costs = costs.closing(np.concatenate([self.duplicates, barred, barred + 1]))
        costs = with_streets_behind(network.tail, costs)
        rounding = Rounding.of(self._family.arc)
        self.turns = Turns(network, costs, rules, uturns, delays, rounding, medians)
        self._line_graph: LineGraph | None = None
        self._split_graph: SplitGraph | None = None
        self._asked: list[int] = []
        self._automatic: Searcher | None = None

    def line_graph(self, progress: Progress = SILENT) -> LineGraph:
        """The line graph, with a hierarchy where there is one: its own, or that of another router
        on its costs."""
        with _CHANGING:
            graph, bases = self._line_graph, _PREPARED.get(self._family, ())
            unasked = [base for base in bases if id(base) not in self._asked]
        graph = graph or LineGraph(self.turns, progress)
        arc = self._original.arc if self._original else None
        for base in unasked:  # a later one is the closer match
            if not graph.by_cost:
                graph = reuse_hierarchy(graph, base, arc) or graph
        with _CHANGING:
            if not self.is_prepared:
                self._line_graph, self._asked = graph, list(map(id, bases))
        return graph

    @property
    def is_prepared(self) -> bool:
        """Whether it has a hierarchy of its own."""
        return bool(self._line_graph and self._line_graph.by_cost)

    def prepare(self, progress: Progress = SILENT, most_paths: float = math.inf) -> None:
        """Build its own hierarchy if it has none, and offer that to others unless it has
        changes. Raises TooDense."""
        graph = self.line_graph(progress.part(0, 0.03))
        if not graph.by_cost:
            graph = PreparedGraph.of(graph, progress.part(0.03, 1), most_paths)
        with _CHANGING:
            self._line_graph = graph
            if self._original:
                return
            widest = max(
                (graph, *_PREPARED.get(self._family, ())),
                key=lambda base: len(base.graph.heads),
            )
            _PREPARED[self._family] = tuple(dict.fromkeys([widest, graph]))

    def searching_with(self, searcher: Searcher) -> Router:
        """A copy for one job, in which this is the automatic choice."""
        twin = copy(self)
        twin._automatic = searcher
        return twin

    def searcher(self, method: TurnMethod, progress: Progress = SILENT) -> Searcher:
        if method == TurnMethod.AUTOMATIC:
            if self._automatic:
                return self._automatic
            if self.is_prepared or is_any_prepared(self._family):
                graph = self.line_graph(progress)
                if graph.by_weight:
                    return graph
            method = self.shares.our_choice
        if method == TurnMethod.DIRECT:
            return DirectMethod(self.turns)
        if method == TurnMethod.LINE_GRAPH:
            return self.line_graph(progress)
        self._split_graph = self._split_graph or SplitGraph(self.turns, progress)
        return self._split_graph

    @cached_property
    def shares(self) -> TurnShares:
        return TurnShares.of(self.turns)

    @cached_property
    def main_links(self) -> np.ndarray:
        return JunctionGraph(self.network, self.turns.costs.open).main_links()

    @cached_property
    def diagnosis(self) -> Diagnosis:
        return Diagnosis(self.network, self.without_barriers, self.turns.costs)


def is_any_prepared(costs: Costs) -> bool:
    """Whether some router on these costs has a hierarchy that others can reuse."""
    return costs in _PREPARED
