"""What some routes put on the links and on the turns."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .route import Driven
from .route_table import RouteTable


class OnLinks(NamedTuple):
    """Pieces of arcs. An arc may have several."""

    arc: np.ndarray
    enter: np.ndarray
    leave: np.ndarray
    routes: np.ndarray
    """A route that drives a link twice counts on only one of those pieces."""
    flow: np.ndarray
    """The flow on each piece. A route counts each time that it drives there, or flow would not be
    conserved."""


class OnTurns(NamedTuple):
    """Turns at junctions, from one arc onto another. A turn may have several rows."""

    before: np.ndarray
    after: np.ndarray
    routes: np.ndarray
    flow: np.ndarray


def on_links(driven: Driven, flows: np.ndarray) -> OnLinks:
    """What the routes put on the links. `flows` has a value for each route."""
    links, routes = driven.arc >> 1, np.zeros(len(driven.arc), np.int64)
    keys = driven.route * (int(links.max(initial=0)) + 1) + links
    routes[np.unique(keys, return_index=True)[1]] = 1
    return OnLinks(driven.arc, driven.enter, driven.leave, routes, flows[driven.route])


def table_on_links(table: RouteTable, flows: np.ndarray) -> OnLinks:
    """As `on_links`, with one piece for all that drive a whole arc, and every pass counted as a
    route."""
    is_whole, flow = (table.enter == 0) & (table.leave == 1), flows.take(table.route)
    passes = np.bincount(table.arc[is_whole])
    arcs, parts = np.flatnonzero(passes), np.flatnonzero(~is_whole)
    return OnLinks(
        np.append(arcs, table.arc[parts]),
        np.append(np.zeros(len(arcs)), table.enter[parts]),
        np.append(np.ones(len(arcs)), table.leave[parts]),
        np.append(passes[arcs], np.ones(len(parts), int)),
        np.append(np.bincount(table.arc[is_whole], flow[is_whole])[arcs], flow[parts]),
    )


def on_turns(driven: Driven, flows: np.ndarray) -> OnTurns:
    at = driven.turns_at[driven.enter[driven.turns_at] == 0]
    routes = np.ones(len(at), np.int64)
    return OnTurns(driven.arc[at - 1], driven.arc[at], routes, flows[driven.route[at]])
