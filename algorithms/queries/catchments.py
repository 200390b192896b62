"""Service areas that do not overlap: each place goes to the nearest stop that reaches it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import offsets_of, owners, ranges, run_starts
from .service_area import Area

_MOST_WAITING = 500_000


def catchments(areas: Iterable[Area], limits: Sequence[float]) -> list[Area]:
    """What is left of each area, whose limit is given. Of equally near stops the first wins."""
    if not limits:
        return []
    rank = np.unique(limits, return_inverse=True)[1]
    pile: list[tuple[np.ndarray, Area]] = []
    waiting = 0
    for index, area in enumerate(areas):
        pile.append((np.full(len(area.arc), index), area))
        waiting += len(area.arc)
        if waiting > _MOST_WAITING:
            pile, waiting = [_unbeaten(pile, rank)], 0
    owner, pieces = _unbeaten(pile, rank)
    if len(owner):
        kept, pieces = _lower_envelope(pieces)
        owner = owner[kept]
    order = np.argsort(owner, kind="stable")
    offsets = offsets_of(np.bincount(owner, minlength=len(limits)))
    return [pieces.take(rows) for rows in np.split(order, offsets[1:-1])]


def joined(areas: Sequence[Area]) -> Area:
    return Area(*map(np.concatenate, zip(*areas)))


def as_drawn(pieces: Area) -> tuple[np.ndarray, np.ndarray]:
    """The fractions of its link between which each piece lies."""
    back = (pieces.arc & 1).astype(bool)
    return (
        np.where(back, 1 - pieces.leave, pieces.enter),
        np.where(back, 1 - pieces.enter, pieces.leave),
    )


def _unbeaten(pile: list[tuple[np.ndarray, Area]], rank: np.ndarray) -> tuple[np.ndarray, Area]:
    """The pieces and their stops, without the pieces that another stop enters at the same place,
    for no more and with no lower limit. `rank` orders the stops' limits. The result is in the order
    of the stops."""
    owner = np.concatenate([owner for owner, _ in pile])
    pieces = joined([area for _, area in pile])
    order = np.lexsort((pieces.cost_from, pieces.enter, pieces.arc))
    place = np.cumsum(run_starts(pieces.arc[order], pieces.enter[order]), dtype=np.int64)
    highest = np.maximum.accumulate(place * len(rank) + rank[owner[order]])
    kept = np.sort(order[run_starts(highest)])
    return owner[kept], pieces.take(kept)


def _lower_envelope(pieces: Area) -> tuple[np.ndarray, Area]:
    """The parts of the pieces that are the cheapest on their links, and the piece of each.

    Links are cut at the ends of all pieces. Pieces that run the same way rise equally fast, so
    between two cuts only the best of each direction counts, and those cross at most once.
    """
    count, back = len(pieces.arc), pieces.arc & 1
    link, at = np.tile(pieces.arc >> 1, 2), np.concatenate(as_drawn(pieces)).round(13)
    order = np.lexsort((at, link))
    is_new = run_starts(link[order], at[order])
    cut_at, cut = at[order][is_new], np.empty(2 * count, np.int64)
    cut[order] = np.cumsum(is_new) - 1
    spans = cut[count:] - cut[:count]
    piece, span = owners(spans), ranges(cut[:count], spans)

    rate = (pieces.cost_to - pieces.cost_from) / (pieces.leave - pieces.enter)

    def cost(piece: np.ndarray, at: np.ndarray) -> np.ndarray:
        driven = np.where(back[piece], 1 - at, at) - pieces.enter[piece]
        return (pieces.cost_from[piece] + rate[piece] * driven).clip(
            pieces.cost_from[piece], pieces.cost_to[piece]
        )

    way = 2 * span + back[piece]
    order = np.lexsort((cost(piece, cut_at[span]).round(9), way))
    best = order[run_starts(way[order])]
    piece, span = piece[best], span[best]
    low, high = cut_at[span], cut_at[span + 1]

    ahead = np.flatnonzero(span[:-1] == span[1:])
    lead = cost(piece[ahead + 1], low[ahead]) - cost(piece[ahead], low[ahead])
    closing = np.maximum(rate[piece[ahead]] + rate[piece[ahead + 1]], 1e-100)
    meeting = np.clip(low[ahead] + lead / closing, low[ahead], high[ahead])
    high[ahead] = low[ahead + 1] = meeting

    order = np.lexsort((low, piece))
    order = order[(high - low)[order] > 1e-11]
    piece, low, high = piece[order], low[order], high[order]
    begins = run_starts(piece)
    begins[1:] |= low[1:] > high[:-1] + 1e-10
    piece, low, high = piece[begins], low[begins], high[np.roll(begins, -1)]
    first, last = np.where(back[piece], [high, low], [low, high])
    enter, leave = np.where(back[piece], 1 - np.array([first, last]), [first, last])
    return piece, Area(pieces.arc[piece], enter, leave, cost(piece, first), cost(piece, last))
