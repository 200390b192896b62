"""The manoeuvre that a roughly drawn line stands for.

Every path that keeps near the line is compared with it. The closest is taken only if it is close,
and clearly closer than any other. The constants were set with `benchmarks/drawn_turns.py`.
"""

from __future__ import annotations

import numpy as np

from ..network.network import Network
from .corridor import SAMPLES, Corridor, CorridorPath
from .manoeuvre import Fault, Manoeuvre, Unmatched

_WORST_MISFIT = 0.15
"""As a share of the line's length."""
_WORST_HEADING_RADIANS = 0.55
_CLEAR_LEAD = 1.25
"""How much worse the next best path must fit."""
_UNLIKELY = 1.5
"""The handicap of a path that cannot be driven, or that turns round on its way."""
_SLIP_M = 5.0
"""How far even a careful line may run past the junction before or after the ones meant."""


def match_drawing(network: Network, is_open: np.ndarray, xy: np.ndarray) -> Manoeuvre:
    """The manoeuvre that the line through `xy` follows. Raises Unmatched rather than guess."""
    corridor = Corridor(network, xy)

    def handicapped_m(path: CorridorPath) -> float:
        closed = not all(is_open[list(network.on_track(arc))].any() for arc in path.arcs)
        turns_round = len(path.arcs) > 2 and corridor.uturns(path.arcs) > 0
        misfit_m = _misfit_m(corridor.samples, corridor.samples_of(path))
        return misfit_m * _UNLIKELY ** (closed + turns_round)

    fits = sorted((handicapped_m(path), path) for path in corridor.paths())
    if not fits:
        raise Unmatched(Fault.OFF_THE_ROADS)
    misfit_m, best = fits[0]
    heading_error = _heading_error(corridor.samples, corridor.samples_of(best))
    if misfit_m > _WORST_MISFIT * corridor.length_m or heading_error > _WORST_HEADING_RADIANS:
        raise Unmatched(Fault.OFF_THE_ROADS)

    # The answer must not hang on which of two close paths is taken, nor on what counts as a slip.
    # A line over two arcs is surely meant as a turn, so there only a plain slip is one.
    least_m = min(_SLIP_M, 0.05 * corridor.length_m)
    plain_m, possible_m = max(1.5 * misfit_m, least_m), max(3 * misfit_m, least_m)
    close_m = _CLEAR_LEAD * misfit_m + 0.001 * corridor.length_m
    arcs, *others = {_without_overshoots(corridor, best, plain_m)} | {
        _without_overshoots(corridor, path, possible_m if len(path.arcs) > 2 else plain_m)
        for own_m, path in fits
        if own_m < close_m
    }
    if others:
        raise Unmatched(Fault.UNCLEAR_DRAWING)
    if len(arcs) < 2:
        raise Unmatched(Fault.NO_JUNCTION)
    return Manoeuvre(tuple(network.on_track(arc) for arc in arcs))


def _misfit_m(drawn: np.ndarray, road: np.ndarray) -> float:
    """Distances to the other line forgive a cut corner; those point for point keep the order."""
    squared = np.abs(drawn[:, None] - road) ** 2
    across = (squared.min(axis=0) + squared.min(axis=1)) / 2
    return float(np.sqrt(np.mean(0.8 * across + 0.2 * squared.diagonal())))


def _heading_error(drawn: np.ndarray, road: np.ndarray) -> float:
    """The mean angle between chords. Short ones, round the tip of a U-turn, count little."""
    span = SAMPLES // 3
    turns = (drawn[span:] - drawn[:-span]) * (road[span:] - road[:-span]).conj()
    return float(np.sqrt(np.average(np.angle(turns) ** 2, weights=np.abs(turns) + 1e-300)))


def _without_overshoots(corridor: Corridor, path: CorridorPath, slip_m: float) -> tuple[int, ...]:
    """Leave out an end arc that the line only just reaches. With it, a ban would hold only for
    those who come that way."""
    first, last = (
        along_m <= min(slip_m, 0.4 * corridor.shape(arc).length_m)
        for arc, along_m in ((path.arcs[0], path.first_m), (path.arcs[-1], path.last_m))
    )
    return path.arcs[first : len(path.arcs) - last]
