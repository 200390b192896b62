"""What only the whole network can tell of links without through traffic."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .....algorithms.diagnostics.connectivity import LARGE_LINKS
from .....algorithms.network.enclosed import enclosed, parts
from ....i18n import tr
from ....log import Log
from ...values.local import BACKWARD_ONLY, BEHIND, FORWARD_ONLY, PRIVATE, SERVICE, SIGNED
from ..network import BACKWARD, FORWARD, Links, open_arcs
from .elements import FERRIES


def marked(links: Links, rows: np.ndarray, why: str) -> Links:
    """The links with these rows as `why_local` says: without through traffic, or with "" open."""
    flags, reasons = links.extra["no_through"].copy(), links.extra["why_local"].copy()
    flags[rows], reasons[rows] = bool(why), why
    return replace(links, extra={**links.extra, "no_through": flags, "why_local": reasons})


def without_strays(links: Links) -> Links:
    """Close the private roads, piers and platforms that lie in no large part of the network. A
    stop would snap to one and have no route."""
    is_open = links.direction > 0
    is_extra = (links.extra["why_local"] == PRIVATE) | np.isin(
        links.road_class, ("pier", "platform")
    )
    if not (is_extra.any() and (is_open & ~is_extra).any()):
        return links
    tail = links.tails()
    first, last = parts(tail, open_arcs(links.direction))[tail].reshape(-1, 2).T
    sizes = np.bincount(first, is_open & ~is_extra & (first == last))
    is_joined = (first == last) & (sizes[first] >= min(LARGE_LINKS, sizes.max() / 2))
    return replace(links, direction=np.where(is_extra & ~is_joined, 0, links.direction))


def with_local_traffic(links: Links, log: Log) -> Links:
    """The links with the streets behind those without through traffic marked too."""
    links = _with_open_quays(links)
    why, is_local = links.extra["why_local"], links.extra["no_through"] > 0
    sides = is_local * (FORWARD | BACKWARD)
    sides |= (why == FORWARD_ONLY) * FORWARD | (why == BACKWARD_ONLY) * BACKWARD
    if not (count := np.count_nonzero(sides & links.direction)):
        return links
    tail, local_arcs = links.tails(), open_arcs(sides)
    behind = enclosed(tail, open_arcs(links.direction), local_arcs)
    if (links.usual_direction != links.direction).any():
        behind |= enclosed(tail, open_arcs(links.usual_direction), local_arcs)
    text = tr(
        "{count} links are for local traffic only, and {behind} more can be reached or left"
        " only by those. Routes may start or end there, but do not drive through."
    )
    log.info(text.format(count=count, behind=behind.sum()))
    return marked(marked(links, behind, BEHIND), behind & (sides > 0), SIGNED)


def _with_open_quays(links: Links) -> Links:
    """The lanes in which cars wait for a ferry are mapped as parking aisles, but lead through."""
    is_ferry, is_service = np.isin(links.road_class, FERRIES), links.road_class == "service"
    if not is_ferry.any():
        return links
    tail = links.tails()
    yard = parts(tail, np.repeat(is_service, 2))[tail].reshape(-1, 2)
    at_quay = np.isin(yard[:, 0], yard[is_ferry])
    return marked(links, at_quay & (links.extra["why_local"] == SERVICE), "")
