"""The turns that a central reservation or a solid line forbids, on a road drawn as one line."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....algorithms.arrays import members, offsets_of
from ....algorithms.network.ids import Ids
from ....algorithms.turns.angles import STRAIGHT_DEGREES
from ....algorithms.turns.rules import Kind
from .network import ImportedTurn, Links


def divider_bans(
    links: Links, divided: np.ndarray, left_hand_traffic: bool
) -> Iterator[ImportedTurn]:
    """Bans on U-turns and on turns across traffic, from or into a divided link.

    `divided` says of each arc whether its link's divider runs through the junction that it leaves.
    """
    junction = Ids(links.nodes.ravel()).codes()
    arms, divided_arms = np.bincount(junction), np.bincount(junction, divided)
    ends = np.flatnonzero(divided_arms[junction] > 0)
    pair, at = members(offsets_of(arms), junction[ends])
    back, onward = ends[pair], np.argsort(junction, kind="stable")[at]

    heading = np.zeros(len(junction))
    heading[ends] = links.headings(ends)
    leftwards = (heading[onward] - heading[back]) % 360 - 180
    across = (-leftwards if left_hand_traffic else leftwards) > STRAIGHT_DEGREES
    # The road itself may bend: where nothing else meets it, or where its divider goes on.
    here = junction[back]
    bends = (arms[here] == 2) | (divided[back] & divided[onward] & (divided_arms[here] == 2))
    banned = (divided[back] | divided[onward]) & ((back == onward) | (across & ~bends))
    for entry, leave in zip((back[banned] ^ 1).tolist(), onward[banned].tolist()):
        if links.is_open(entry) and links.is_open(leave):
            link = links.link_id[(entry if divided[entry ^ 1] else leave) >> 1]
            yield ImportedTurn(Kind.BAN, (entry, leave), f"divider {link}")
