"""Who takes which route: path-size logit (Ben-Akiva and Bierlaire, 1999).

A route's share goes with its size × exp(-θ × its stretch). Its size is 1 if no other route drives
any of it, and 1/2 if one other drives all of it, so near-identical routes split one share.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..queries.overlap import path_sizes
from ..queries.route import Driven, Route
from ..turns.turns import Turns


def route_shares(turns: Turns, routes: Sequence[Route], theta: float) -> np.ndarray:
    """The share of the travellers that takes each route. The shares add up to 1."""
    costs = np.array([route.cost for route in routes])
    return logit(path_sizes(Driven(turns, routes)), costs, theta)


def logit(sizes: np.ndarray, costs: np.ndarray, theta: float) -> np.ndarray:
    best = costs.min()
    # Beside a route that costs nothing, any cost is infinitely more.
    appeal = np.exp(-theta * (costs / best - 1)) if best else (costs == 0) | (theta == 0)
    return sizes * appeal / (sizes @ appeal)
