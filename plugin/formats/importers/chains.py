"""Finding the arcs that an imported rule's list of link ids stands for.

Here an id is one whole link. The engine's `turn_matching.by_ids` must search, since in a user's
layer an id may stand for many; `osm.matching` must sort, since via ways come in any order.
"""

from __future__ import annotations

from collections.abc import Sequence

from .network import Arcs, Links
from .tally import Reason, Skip


class Chains:
    """Looks up sequences of links by their ids. The links include the closed ones, so that a rule
    on one of those is no fault."""

    def __init__(self, links: Links) -> None:
        self._links = links
        self._rows = {str(link): row for row, link in enumerate(links.link_id.tolist())}

    def find(
        self, link_ids: Sequence[str], via_node: str = "", leaves_by_end: bool | None = None
    ) -> list[Arcs]:
        """The ways to drive the links one after the other, closed or not. Raises Skip if none."""
        links = self._links
        if len(link_ids) < 2 or not all(link in self._rows for link in link_ids):
            raise Skip(Reason.INCOMPLETE)
        first, *rest = (self._rows[link] for link in link_ids)
        found: list[Arcs] = [
            (arc,)
            for arc in (2 * first, 2 * first + 1)
            if via_node in ("", str(links.head(arc))) and leaves_by_end in (None, not arc & 1)
        ]
        for row in rest:
            found = [
                (*arcs, arc)
                for arcs in found
                for arc in (2 * row, 2 * row + 1)
                if links.tail(arc) == links.head(arcs[-1])
            ]
            # Only rings can be driven two ways from one junction.
            if len(found) > 8:
                raise Skip(Reason.AMBIGUOUS)
        if not found:
            raise Skip(Reason.DISCONNECTED)
        return found


def drivable(links: Links, found: list[Arcs]) -> list[Arcs]:
    """The sequences of arcs that are open all along. Raises Skip if none is."""
    found = [arcs for arcs in found if all(map(links.is_open, arcs))]
    if not found:
        raise Skip(Reason.CLOSED)
    return found
