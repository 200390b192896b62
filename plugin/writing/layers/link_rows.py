"""The layer with a line for each link that a route drives."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ....algorithms.queries.route import Driven
from ....algorithms.turns.angles import SIDES
from ....algorithms.turns.turns import Turns
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.network.streets import link_names
from ..styles import Style
from .destination import LINE, Schema
from .id_fields import IdField, link_ids

_SIDE_NAMES = np.array([side.value for side in SIDES], object)


def links_schema(roads: Roads) -> Schema:
    fields = make_fields(
        trip=int, rank=int, seq=int, link_id=IdField.of_links(roads).kind, forward=int, turn=str,
        cost=float, turn_cost=float, agg_cost=float, name=str,
    )  # fmt: skip
    return Schema(fields, LINE, roads.crs, Style.LINKS)


def link_rows(
    roads: Roads, turns: Turns, trip: int, first_rank: int, driven: Driven
) -> Iterable[list[Any]]:
    turn = np.full(len(driven.arc), None)
    at = driven.turns_at
    turn[at] = _SIDE_NAMES[turns.sides(driven.arc[at - 1], driven.arc[at])]
    turn[at[driven.enter[at] > 0]] = "uturn"  # inside a link, at a via point
    steps = np.split(driven.cost + driven.turn_cost, driven.offsets[1:-1])
    columns = (
        (first_rank + driven.route).tolist(),
        (1 + np.arange(len(driven.arc)) - driven.offsets[driven.route]).tolist(),
        link_ids(roads, driven.arc >> 1),
        (1 - (driven.arc & 1)).tolist(),
        turn.tolist(),
        driven.cost.tolist(),
        driven.turn_cost.tolist(),
        np.concatenate([np.cumsum(own) for own in steps]).tolist(),
        link_names(roads, driven.arc >> 1),
    )
    return ([trip, *row] for row in zip(*columns))
