"""Which node ids agree with the map.

QGIS's editing tools change a line and leave its ids as they were. Both halves of a split line name
the old line's nodes, a reversed line has each id at the other end, and a merged or moved line names
a node that it has left behind. So one id is found in several places, and this module decides which
of them is the node: its home.

Arrays of ends are (2, features): every feature's start, then every feature's end.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import equal_rows, least_per_group, mix, ranges
from ..progress import SILENT
from .ground import Ground
from .lines import Lines
from .touching import TOUCHING_M, touches, united

ASTRAY_M = 50
"""An end that touches nothing keeps its id up to this far from the id's home."""
_ROUGHLY_THERE_M = 2
"""An end this near its id's home keeps the id whatever it touches."""
_MOST_HOMES = 4
"""How many junctions may share one id, in a layer whose shapes stop short of their nodes."""


@dataclass(frozen=True, eq=False)
class NodeVerdict:
    """What becomes of each end."""

    claim: np.ndarray
    """Its id, with those of a reversed line swapped; -1 for none, and where a line was split."""
    cluster: np.ndarray
    """Ends with one number are joined, and -1 joins none. At an id's home it is the `claim`."""
    seeks: np.ndarray
    """The ends that also join what they touch."""
    is_short: np.ndarray
    """The ends that keep their id across a gap, in a layer where few do."""
    is_reversed: np.ndarray
    """For each feature, whether its ids are at each other's ends."""
    original: np.ndarray
    """For each feature, the first of those that were one line with it."""

    @classmethod
    def trusting(cls, code: np.ndarray) -> NodeVerdict:
        """The verdict under which every id is right, and only ends without one seek."""
        nowhere = np.zeros(code.shape, bool)
        return cls(code, code, code < 0, nowhere, nowhere[0], np.arange(code.shape[1]))

    @property
    def is_astray(self) -> np.ndarray:
        """The ends that name a node elsewhere, other than by a split or a reversal."""
        return self.cluster != self.claim


def judge(
    code: np.ndarray, vertex: np.ndarray, lines: Lines, ground: Ground, is_exact: bool
) -> NodeVerdict:
    """The ids checked against the map. `code` numbers them, with -1 for none, and `vertex` is where
    each end is. `is_exact` says that the ends of a node were once all on one point."""
    xy = lines.xy.take(vertex.ravel(), axis=0)
    contested = _differ(code.ravel() + 1, xy.view(complex).ravel())[1:]
    if not contested.any():
        return NodeVerdict.trusting(code)
    shared = np.bincount(code[code >= 0]) > 1
    is_rough = not is_exact and contested.sum() > max(shared.sum() / 2, 2)
    suspect = np.append(contested, False)[code].any(axis=0)

    ends = _Ends(code, vertex, lines, ground)
    is_reversed = ends.reversed_lines(suspect)
    for is_final in (False, True):
        is_joint = ends.joints(is_reversed)
        claim = np.where(is_joint, -1, np.where(is_reversed, code[::-1], code))
        home, is_firm = ends.homes(claim, None if is_rough else suspect)
        gap_m = ends.gaps_m(claim, home)
        if is_final:
            break
        turned = ends.reversed_halves(claim, gap_m > (ASTRAY_M if is_rough else 0))
        if is_rough:
            turned |= ends.near_the_other_home(claim, home, gap_m)
        if not turned.any():
            break
        is_reversed ^= turned

    is_kept = gap_m <= (TOUCHING_M if is_exact else ASTRAY_M)
    is_short = is_kept & (gap_m > _ROUGHLY_THERE_M) & (not is_rough)
    is_kept &= ~ends.touch_other_roads(claim, is_short)
    cluster, rest = np.where(is_kept, claim, -1), np.where(is_kept, -1, claim)
    # An id is in doubt at its home too, unless most of its lines are there.
    in_doubt = np.isin(claim, rest[rest >= 0]) & (is_exact | ~is_firm[claim])
    for turn in range(1, _MOST_HOMES if is_rough and (rest >= 0).any() else 0):
        near = ends.gaps_m(rest, ends.homes(rest)[0]) <= ASTRAY_M
        cluster, rest = np.where(near, turn * len(home) + rest, cluster), np.where(near, -1, rest)
    seeks, original = ~is_kept | in_doubt, ends.originals(is_joint)
    return NodeVerdict(claim, cluster, seeks, is_short & is_kept, is_reversed, original)


def _own_nodes_passed(
    claim: np.ndarray, vertex: np.ndarray, lines: Lines, features: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Where these features have an inner vertex on an end that bears one of their own ids, as a
    merged line has: those vertices, and the ids."""
    chosen = np.flatnonzero(features[lines.feature])
    inner = ranges(lines.offsets[chosen] + 1, lines.counts[chosen] - 2)
    ids = claim[:, np.repeat(lines.feature[chosen], lines.counts[chosen] - 2)].ravel()
    inner = np.tile(inner, 2)
    sharing = np.isin(claim, ids) & (claim >= 0)
    found = np.isin(mix(ids, *lines.xy[inner].T), mix(claim[sharing], *lines.xy[vertex[sharing]].T))
    return inner[found], ids[found]


class _Ends:
    """The features' ends, by the point that they lie on and by the pair of ids of their line."""

    def __init__(self, code: np.ndarray, vertex: np.ndarray, lines: Lines, ground: Ground) -> None:
        self._code, self._vertex, self._lines, self._ground = code, vertex, lines, ground
        self._xy = lines.xy.take(vertex.ravel(), axis=0)
        self._place = equal_rows(*self._xy.T).reshape(2, -1)
        self._feature = np.tile(np.arange(code.shape[1]), 2)
        alone = np.where((code < 0).all(axis=0), np.arange(code.shape[1]), -1)
        self._pair = np.tile(equal_rows(*code, alone), (2, 1))
        self._spot = equal_rows(self._pair.ravel(), self._place.ravel())
        """Shared by the ends, on one point, of lines with the same two ids."""

    def reversed_lines(self, suspect: np.ndarray) -> np.ndarray:
        """The features whose ids more of the other lines have at the opposite ends."""
        code, place = self._code, self._place
        size, named = place.size, code >= 0
        own = (2 * self._pair + np.arange(2)[:, None]) * size
        by_id, by_own = np.sort((code * size + place)[named]), np.sort((own + place)[named])

        def others(at: np.ndarray) -> np.ndarray:
            bearing = _count(by_id, (code * size + at)[:, suspect])
            return (bearing - _count(by_own, (own + at)[:, suspect])).sum(axis=0)

        is_reversed = np.zeros(len(suspect), bool)
        is_reversed[suspect] = (others(place[::-1]) > others(place)) & (code[0] != code[1])[suspect]
        return is_reversed

    def joints(self, is_reversed: np.ndarray) -> np.ndarray:
        """The ends at which a line was split: one half arrives and the next leaves, and no other
        line has one of their ids there."""
        code, spot = np.where(is_reversed, self._code[::-1], self._code).ravel(), self._spot
        arrives = np.concatenate([is_reversed, ~is_reversed])
        is_joint = _differ(spot, arrives) & _differ(spot, self._feature)
        # Lines with the two ids in the other order may have been split there too.
        road = np.tile(equal_rows(*np.sort(self._code, axis=0)), 2)
        bearing = equal_rows(code, self._place.ravel())
        is_joint[spot[_differ(bearing, road)[bearing] & (code >= 0)]] = False
        return is_joint[spot].reshape(2, -1)

    def homes(
        self, claim: np.ndarray, may_be_merged: np.ndarray | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each id, an end at its likeliest place; and whether most of its lines are there."""
        size = self._code.max() + 2
        home, is_firm = np.zeros(size, np.int64), np.zeros(size, bool)
        ends = np.flatnonzero(claim >= 0)
        if not len(ends):
            return home, is_firm
        ids, place, pair = (own.ravel()[ends] for own in (claim, self._place, self._pair))
        site = equal_rows(ids, place)
        one = np.zeros(site.max() + 1, np.int64)
        one[site] = np.arange(len(site))
        # Copies of a line count once.
        copy = equal_rows(site, pair)
        lines = np.bincount(site, 1 / np.bincount(copy)[copy]).round()
        contested = np.bincount(ids[one], minlength=size) > 1

        # Between equals: not where another id or road is, where two halves meet, or where a line
        # ends whose other id is contested too; but where a line with this id runs through.
        merit = lines - 0.2 * _differ(place, ids)[place[one]] - 0.1 * (np.bincount(site) > lines)
        merit -= 0.05 * contested[claim[::-1].ravel()[ends[one]]]
        if may_be_merged is not None:
            inner, passed = _own_nodes_passed(claim, self._vertex, self._lines, may_be_merged)
            sites = mix(ids[one], *self._xy[ends[one]].T)
            asked = np.zeros(claim.shape, bool)
            asked.ravel()[ends[one[contested[ids[one]] & (lines == 1)]]] = True
            merit -= 0.15 * self.touch_other_roads(claim, asked).ravel()[ends[one]]
            merit += 0.5 * np.isin(sites, mix(passed, *self._lines.xy[inner].T))
        # Last, the nearest to the middle of all.
        xy = self._xy[ends].T
        middle = [np.bincount(ids, own)[ids] / np.bincount(ids)[ids] for own in xy]
        off = np.hypot(*(xy - middle))[one]
        best = least_per_group(ids[one], 0.01 * off / (off.max() or 1) - merit)
        chosen = ids[one[best]]
        home[chosen] = ends[one[best]]
        is_firm[chosen] = 2 * lines[best] > np.bincount(ids[one], lines)[chosen]
        return home, is_firm

    def gaps_m(self, claim: np.ndarray, home: np.ndarray) -> np.ndarray:
        """How far each end is from the home of its id; infinite where it has no id."""
        named, there, place = claim.ravel() >= 0, home[claim].ravel(), self._place.ravel()
        gaps_m = np.where(named, 0.0, np.inf)
        apart = np.flatnonzero(named & (place[there] != place))
        if len(apart):
            gaps_m[apart] = self._ground.between(self._xy[apart], self._xy[there[apart]])
        return gaps_m.reshape(2, -1)

    def reversed_halves(self, claim: np.ndarray, is_away: np.ndarray) -> np.ndarray:
        """The features that meet only a line with the same ids, head on, and whose other end is
        away from its id's home."""
        spot, bearing = self._spot, equal_rows(claim.ravel(), self._place.ravel())
        meets = (np.bincount(bearing)[bearing] == 2) & ~_differ(bearing, spot)[bearing]
        meets &= _differ(spot, self._place[::-1].ravel())[spot]
        return (meets.reshape(2, -1) & is_away[::-1]).any(axis=0) & (claim >= 0).all(axis=0)

    def near_the_other_home(
        self, claim: np.ndarray, home: np.ndarray, gap_m: np.ndarray
    ) -> np.ndarray:
        """The features with an end far from its id's home, which their other end is near."""
        far = np.where(gap_m > ASTRAY_M, claim, -1)
        return (self.gaps_m(far[::-1], home) <= ASTRAY_M).any(axis=0) & (claim[0] != claim[1])

    def touch_other_roads(self, claim: np.ndarray, asked: np.ndarray) -> np.ndarray:
        """Those of the ends that touch anything but an end with the same id."""
        if not asked.any():
            return asked
        near = touches(self._lines, self._ground, self._vertex[asked], TOUCHING_M, SILENT)
        bearing = np.full(len(self._lines.xy), -1)
        bearing[self._vertex[claim >= 0]] = claim[claim >= 0]
        is_other = (near.share > 0) | (bearing[near.vertex] != bearing[near.point])
        return asked & np.isin(self._vertex, near.point[is_other])

    def originals(self, is_joint: np.ndarray) -> np.ndarray:
        """For each feature, the first of those that joints link it to."""
        spot, feature = self._spot[is_joint.ravel()], self._feature[is_joint.ravel()]
        one = np.zeros(len(self._spot), np.int64)
        one[spot] = feature
        return united(np.arange(is_joint.shape[1]), feature, one[spot])


def _count(ordered: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    return ordered.searchsorted(wanted, "right") - ordered.searchsorted(wanted)


def _differ(group: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each group, whether its values are not all the same."""
    one = np.zeros(group.max() + 1, values.dtype)
    one[group] = values
    return np.bincount(group[values != one[group]], minlength=len(one)) > 0
