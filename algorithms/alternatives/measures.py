"""How different two routes are (thesis 5.2 and 5.8). Each function gives a matrix over routes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..queries.route import Route


def overlaps(shared: np.ndarray, routes: Sequence[Route]) -> np.ndarray:
    """The overlap of every two routes: their shared cost over the cheaper one's cost."""
    costs = np.array([route.cost for route in routes])
    return _ratio(shared, np.minimum.outer(costs, costs), 0.0)


def thesis_dissimilarity(shared: np.ndarray, costs: np.ndarray, beta: float) -> np.ndarray:
    """The thesis's D′: how little two routes overlap, traded against how near their costs are."""
    cheaper, costlier = np.minimum.outer(costs, costs), np.maximum.outer(costs, costs)
    return beta * (1 - _ratio(shared, cheaper, 0.0)) + (1 - beta) * _ratio(cheaper, costlier, 1.0)


def akgun_dissimilarity(shared: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """The D of Akgün, Erkut and Batta (2000): one less the mean of the two shared fractions."""
    fraction = _ratio(shared, np.broadcast_to(sizes, shared.shape), 0.0)
    return 1 - (fraction + fraction.T) / 2


def _ratio(part: np.ndarray, whole: np.ndarray, if_nothing: float) -> np.ndarray:
    ratio = np.divide(part, whole, out=np.full(part.shape, if_nothing), where=whole > 0)
    return np.minimum(ratio, 1.0)
