"""A network with its costs, rules and closures, and what is built from them when first needed."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from .diagnostics.connectivity import Diagnosis, JunctionGraph
from .graph.rounding import Rounding
from .network.costs import Costs, duplicate_arcs
from .network.network import Network
from .progress import SILENT, Progress
from .turn_methods.direct import DirectMethod
from .turn_methods.guideline import TurnMethod, TurnShares
from .turn_methods.line_graph import LineGraph
from .turn_methods.node_splitting import SplitGraph
from .turn_methods.searcher import Searcher
from .turns.angles import Delays
from .turns.rules import ArcRule
from .turns.turns import Turns, UTurns


class Router:
    """Nothing in it changes once built, so threads may share it. At worst two build one part."""

    def __init__(
        self,
        network: Network,
        costs: Costs,
        rules: Sequence[ArcRule] = (),
        uturns: UTurns = UTurns.AT_DEAD_ENDS,
        delays: Delays | None = None,
        barred_links: Sequence[int] | np.ndarray = (),
    ) -> None:
        self.network, self.without_barriers = network, costs
        named = np.array([arc >> 1 for rule in rules for arc in rule.arcs], int)
        self.duplicates = duplicate_arcs(network, costs, named)
        barred = 2 * np.array(barred_links, int)
        costs = costs.closing(np.concatenate([self.duplicates, barred, barred + 1]))
        self.turns = Turns(
            network, costs, rules, uturns, delays, Rounding.of(self.without_barriers.arc)
        )
        self._line_graph: LineGraph | None = None
        self._split_graph: SplitGraph | None = None

    def line_graph(self, progress: Progress = SILENT) -> LineGraph:
        self._line_graph = self._line_graph or LineGraph(self.turns, progress)
        return self._line_graph

    def searcher(self, method: TurnMethod, progress: Progress = SILENT) -> Searcher:
        if method == TurnMethod.AUTOMATIC:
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
