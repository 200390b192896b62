"""U-turns round a median, which is what parts a road's two carriageways: a traffic island or a
central reservation. They go from one one-way link to another, so no link is retraced, and no
single angle need be that of a U-turn."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import members
from ..network.ground import in_metres
from ..network.headings import chords, headings
from ..network.network import Network
from ..network.rings import round_rings
from .angles import STRAIGHT_DEGREES, UTURN_DEGREES, turn_angles

_SIDES_M = 80.0
"""How far from a tip its two sides are compared, unless one ends sooner."""
_WIDEST_M = 40.0
_IN_LINE_DEGREES = 25
_LONGEST_GAP_M = 30.0
_LEAST_SLENDERNESS = 1.5
"""The longer side of a median, over the length of the gap in it."""


class Medians:
    """The medians of a network, told by their shape. A roundabout's island is none."""

    def __init__(self, network: Network, is_open: np.ndarray) -> None:
        self._network, self._is_open = network, is_open

    @cached_property
    def on_ring(self) -> np.ndarray:
        """A mask of the links that have the shape of a roundabout."""
        return round_rings(self._network, self._is_open)

    def at_tip(self, came: np.ndarray, goes: np.ndarray, angle: np.ndarray) -> np.ndarray:
        """A mask of the turns that go round the tip of a median, given their arcs and angles.

        Such a turn is of over 90°, and its two one-way links stay close together. Either they run
        back side by side, or they make a Y with the two-way road that they are the halves of.
        """
        is_tip = (np.abs(angle) > 90) & (self._network.degree[self._network.head[came]] >= 3)
        is_tip &= self.one_way[came] & self.one_way[goes]
        if is_tip.any():
            is_tip[is_tip] = self._stay_close(came[is_tip], goes[is_tip], angle[is_tip])
        if is_tip.any():
            is_tip &= ~self.on_ring[came >> 1] & ~self.on_ring[goes >> 1]
        return is_tip

    def through_gap(self, runs: np.ndarray, back: np.ndarray, onward: np.ndarray) -> np.ndarray:
        """A mask of the rows of three arcs that turn round through a gap in a median: a short link
        between two turns to one side. `back` and `onward` have the headings at both turns."""
        network, (came, gap, goes) = self._network, runs.T
        came_m, gap_m, goes_m = network.length_m[runs >> 1].round(3).T
        first, second = turn_angles(back, onward).T
        is_gap = self.one_way[came] & self.one_way[goes] & (gap_m <= _LONGEST_GAP_M)
        is_gap &= np.maximum(came_m, goes_m) >= _LEAST_SLENDERNESS * gap_m
        is_gap &= np.minimum(np.abs(first), np.sign(first) * second) > STRAIGHT_DEGREES
        is_gap &= np.abs(turn_angles(back[:, 0], onward[:, 1])) > UTURN_DEGREES
        is_gap &= network.degree[np.array([network.tail[gap], network.head[gap]])].max(axis=0) >= 3
        if is_gap.any():
            is_gap &= ~self.on_ring[runs >> 1].any(axis=1)
        return is_gap

    def uturns(self, heading: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """All U-turns, given each arc's heading: rows of two arcs for those round a tip, and rows
        of three for those through a gap."""
        one_way = np.flatnonzero(self.one_way)
        turn, goes = self._arcs_after(one_way, self._is_open)
        pairs = np.column_stack([one_way[turn], goes])
        angle = turn_angles(heading[pairs[:, 0] ^ 1], heading[goes])
        tips = pairs[self.at_tip(pairs[:, 0], goes, angle)]
        pairs = pairs[np.abs(angle) > STRAIGHT_DEGREES]
        turn, goes = self._arcs_after(pairs[:, 1], self.one_way)
        runs = np.column_stack([pairs[turn], goes])
        return tips, runs[self.through_gap(runs, heading[runs[:, :2] ^ 1], heading[runs[:, 1:]])]

    @cached_property
    def one_way(self) -> np.ndarray:
        """A mask of the open arcs that no open arc retraces."""
        track, on_track = self._network.track, np.zeros(len(self._is_open), bool)
        on_track[track[self._is_open]] = True
        return self._is_open & ~on_track[track.reshape(-1, 2)[:, ::-1].ravel()]

    def _stay_close(self, came: np.ndarray, goes: np.ndarray, angle: np.ndarray) -> np.ndarray:
        network, junction = self._network, self._network.head[came]
        reach_m = np.minimum(network.length_m[np.array([came, goes]) >> 1].min(axis=0), _SIDES_M)
        one, other = (chords(network.links, network.along_m, a, reach_m) for a in (came ^ 1, goes))
        across = in_metres(network.ground.frames(network.junction_xy[junction]), one - other)
        width_m = np.hypot(*across.T).round(3)

        offsets, leaving = network.leaving
        turn, at = members(offsets, junction)
        stem = leaving[at]
        onward, outward = np.split(headings(network, np.concatenate([goes, stem])), [len(goes)])
        middle = onward + (np.copysign(180, angle) - angle) / 2
        is_stem = np.abs(turn_angles(middle[turn], outward)) <= _IN_LINE_DEGREES
        is_stem &= ~self.one_way[stem] & ~self.one_way[stem ^ 1]
        is_y = np.bincount(turn[is_stem], minlength=len(came)) > 0
        is_y &= network.degree[junction] == 3
        return (width_m <= _WIDEST_M) & (is_y | (width_m <= reach_m / 2))

    def _arcs_after(self, arcs: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each wanted arc that follows one of these: that one's position, and the arc."""
        offsets, leaving = self._network.leaving
        position, at = members(offsets, self._network.head[arcs])
        after = leaving[at]
        return position[wanted[after]], after[wanted[after]]
