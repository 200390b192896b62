"""What a user may choose about alternatives."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum, auto


class CandidateMethod(IntEnum):
    PLATEAUS = 0
    BIDIRECTIONAL = 1
    ITERATIVE_PENALTY = 2
    MINIMAX = 3
    GATEWAYS = 4


class OptimalityTest(IntEnum):
    EXACT = 0
    T_TEST = 1


class Measure(IntEnum):
    THESIS = 0
    AKGUN = 1
    BUFFERS = 2
    AREA = 3


class Selection(IntEnum):
    BEST_SET = 0
    GREEDY = 1
    CHEAPEST_FIRST = 2


class Shortfall(IntEnum):
    """What kept further routes out, in the order in which to say so."""

    CANDIDATES = auto()
    OVERLAP = auto()
    STRETCH = auto()
    DETOUR = auto()
    LOCAL_OPTIMALITY = auto()
    TESTS = auto()
    PRUNING = auto()
    PENALTY = auto()


CHEAPEST_FIRST_OVERLAP = 0.6


@dataclass(frozen=True)
class Settings:
    k: int = 3
    method: CandidateMethod = CandidateMethod.PLATEAUS
    alpha: float = 0.25
    beta: float = 0.5
    max_tests: int = 15
    """How many short plateaus are tested for local optimality; negative for all."""
    pruning: float = 1.25
    """The multiple of the best cost up to which plateaus count, from the start and from the end."""
    optimality_test: OptimalityTest = OptimalityTest.EXACT
    measure: Measure = Measure.THESIS
    buffer_width_m: float = 100.0
    selection: Selection = Selection.BEST_SET
    max_stretch: float = 1.5
    max_overlap: float | None = None
    max_detour: float = math.inf
    """The limit on the stretch of every subpath."""
    candidates: int = 200
    """How many routes the bidirectional heuristic, minimax and gateways choose from."""
    penalty: float = 0.4
    """The share of an arc's cost that each use adds to it, in iterative penalty."""
    rejoin_penalty: float = 0.01
    """The share of the best cost that iterative penalty charges for leaving or joining a route."""
    via_uturns: bool = False
    theta: float = 8.5
    """How fast a route's share falls with its stretch. Fitted to taxi rides in Porto."""

    @property
    def overlap_limit(self) -> float:
        if self.max_overlap is not None:
            return self.max_overlap
        return CHEAPEST_FIRST_OVERLAP if self.selection == Selection.CHEAPEST_FIRST else 1.0

    @property
    def stretch_limit(self) -> float:
        """A route is one of its own subpaths."""
        return min(self.max_stretch, self.max_detour)


PRESET = Settings(beta=0.2, selection=Selection.GREEDY)
"""What dialogs and the panel start with: the settings that reproduce real rides best, by
`benchmarks/rides.py`. The plain defaults are the thesis's, and scripts keep those."""
