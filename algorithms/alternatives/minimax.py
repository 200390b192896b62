"""The minimax method (Kuby et al., 1997; thesis 5.3.3): choose among the k shortest routes. In a
city those differ by a street or two, and are seldom locally optimal."""

from __future__ import annotations

import math
from itertools import islice

import numpy as np

from ..graph.window import WindowTooSmall
from ..kshortest.exact import exact
from ..progress import Progress
from .dispersion import greedy
from .pool import Pool
from .settings import Settings, Shortfall
from .trees import Trees


def minimax_candidates(trees: Trees, pool: Pool, settings: Settings, progress: Progress) -> None:
    ranking = exact(trees.trip, settings.candidates + 1, settings.stretch_limit, progress)
    try:
        for done, path in enumerate(islice(ranking, settings.candidates)):
            progress.report(done / settings.candidates)
            pool.offer(path.nodes())
        further = None if pool.has_enough else next(ranking, None)
        if further and pool.within_limit(pool.candidate(further.nodes())):
            pool.limits.add(Shortfall.CANDIDATES)
    except WindowTooSmall:
        return  # the window holds every route within the limit on stretch


def minimax(
    shared: np.ndarray, costs: np.ndarray, beta: float, allowed: np.ndarray, k: int
) -> list[int]:
    """The routes chosen by Kuby's rule: keep adding the one whose highest score against those
    chosen is least. The score is its cost plus `beta` times the shared cost."""
    score = np.where(allowed, costs + beta * shared, math.inf)
    return greedy(-score, k)
