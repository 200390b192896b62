"""Tables that list the turns allowed at a junction, and so ban the others."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ..network.network import Network
from ..progress import Progress
from ..turns.rules import ArcRule, Kind
from .manoeuvre import Fault
from .matcher import Match


def gather_at_junctions(network: Network, matches: Sequence[Match]) -> list[Match]:
    """Settle ambiguous movements on a network without node ids, by the rows around them.

    The two directions of a street meet at both its ends, so a U-turn's links do not say where it
    is. Other rows with the same `via_node` do, and so do rows that claim one end for another.
    """
    votes: dict[str | None, Counter[int | None]] = {}
    for match in matches:
        if match.fault is None and match.rule.via_node is not None:
            votes.setdefault(match.rule.via_node, Counter())[match.junction] += 1
    home = {node_id: junctions.most_common(1)[0][0] for node_id, junctions in votes.items()}
    taken = set(home.values())
    tail = network.tail.data

    def settled(match: Match) -> Match:
        junctions = {tail[path[1]] for path in match.paths}
        node_id = match.rule.via_node
        junctions = junctions & {home[node_id]} if node_id in home else junctions - taken
        if len(junctions) != 1:
            return match
        junction = junctions.pop()
        paths = [path for path in match.paths if tail[path[1]] == junction]
        return Match(match.rule, paths, junction=junction)

    return [settled(match) if match.fault == Fault.AMBIGUOUS else match for match in matches]


def listed_turns(
    network: Network, matches: Sequence[Match], free_rows: Collection[int]
) -> list[ArcRule]:
    """The penalties of these movements.

    One with no penalty keeps its delay by angle, and so needs no rule. But a U-turn does, to be
    allowed whatever the policy, and so does a free lane beside one with a penalty.
    """
    track = network.track.data
    charged = {path for match in matches if match.rule.row not in free_rows for path in match.paths}
    return [
        ArcRule(rule.kind, path, rule.cost, rule.row)
        for rule, paths, *_ in matches
        for path in paths
        if path in charged or track[path[0] ^ 1] == track[path[1]]
    ]


def unlisted_turns(
    network: Network, is_open: np.ndarray, matches: Sequence[Match], progress: Progress
) -> Iterator[ArcRule]:
    """Bans on all other turns at the junctions of these movements, under each one's first row."""
    listed = {path for match in matches for path in match.paths}
    first_row = {m.junction: m.rule.row for m in reversed(matches) if m.fault is None}
    opened, feature = is_open.data, network.links.feature.data
    for done, (junction, row) in enumerate(reversed(first_row.items())):
        progress.report(done / len(first_row))
        leaving = [] if junction is None else network.arcs_leaving(junction).tolist()
        for back in leaving:
            for onward in leaving:
                turn = back ^ 1, onward
                # To carry on along a line that was cut here is no turn of the table's.
                carries_on = (
                    abs(turn[0] - onward) == 2 and feature[back >> 1] == feature[onward >> 1]
                )
                if opened[back ^ 1] and opened[onward] and turn not in listed and not carries_on:
                    yield ArcRule(Kind.BAN, turn, row=row)
