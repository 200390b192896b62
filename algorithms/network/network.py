"""The shape of a network: links, junctions and arcs, with no costs or rules."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import equal_rows, offsets_of, run_starts
from .edits import Edits
from .ground import Ground
from .ids import Ids
from .lines import Lines
from .parts import parts_of


@dataclass(frozen=True, eq=False)
class Network:
    """Arc `2 * link` drives a link as drawn and arc `2 * link + 1` drives it backwards, so
    `arc >> 1` is an arc's link and `arc ^ 1` its opposite.

    Links keep the order of their features. Junctions are numbered along a Z curve, so a run of
    numbers is a patch of the map.
    """

    ground: Ground
    links: Lines
    """Each link's shape, and the row of the feature that it is a piece of."""
    along_m: np.ndarray
    """Each vertex's distance from the start of its link."""
    tail: np.ndarray
    """The junction that each arc leaves."""
    junction_xy: np.ndarray
    repeated: np.ndarray
    """As from `repeated_vertices`. The links hold each of those once."""
    node_ids: Ids | None = None
    """The user's id of each junction, where the layer has them."""
    closed_gaps: int = 0
    """How many joins the tolerance made."""
    edits: Edits | None = None
    """None where the node ids, if there are any, show no sign of editing."""

    @property
    def link_count(self) -> int:
        return len(self.links)

    @property
    def junction_count(self) -> int:
        return len(self.junction_xy)

    @cached_property
    def head(self) -> np.ndarray:
        """The junction that each arc arrives at."""
        return self.tail.reshape(-1, 2)[:, ::-1].ravel()

    @cached_property
    def length_m(self) -> np.ndarray:
        """The length of each link."""
        return self.along_m[self.links.offsets[1:] - 1]

    @cached_property
    def leaving(self) -> tuple[np.ndarray, np.ndarray]:
        """(offsets, arcs): junction j is left by `arcs[offsets[j]:offsets[j + 1]]`."""
        counts = np.bincount(self.tail, minlength=self.junction_count)
        return offsets_of(counts), np.argsort(self.tail, kind="stable")

    def arcs_leaving(self, junction: int) -> np.ndarray:
        """Open or not. `^ 1` gives the arcs that arrive."""
        offsets, arcs = self.leaving
        return arcs[offsets[junction] : offsets[junction + 1]]

    def links_of(self, feature: int) -> range:
        """The pieces of a feature, in the order drawn."""
        return range(*self.links.feature.searchsorted([feature, feature + 1]).tolist())

    @cached_property
    def track(self) -> np.ndarray:
        """For each arc, the lowest arc that runs between the same junctions on the same line.

        Arc b retraces arc a where `track[b] == track[a ^ 1]`.
        """
        track = np.arange(len(self.tail))
        ends = self.tail.reshape(-1, 2)
        low, high = np.minimum(*ends.T), np.maximum(*ends.T)
        parallel = equal_rows(low.astype(np.int64) * self.junction_count + high)
        links = np.flatnonzero(np.bincount(parallel)[parallel] > 1)
        if not len(links):
            return track
        shapes = self.links.take(links).shape_hashes().ravel()
        arcs = (2 * links[:, None] + np.arange(2)).ravel()
        same = equal_rows(self.tail[arcs], self.head[arcs], shapes)
        order = np.argsort(same, kind="stable")
        track[arcs] = arcs[order[run_starts(same[order])]][same]
        return track

    def on_track(self, track: int) -> tuple[int, ...]:
        """The arcs of a track."""
        leaving = self.arcs_leaving(self.tail[track])
        return tuple(leaving[self.track[leaving] == track].tolist())

    def place_m(self, vertex: np.ndarray, share: np.ndarray) -> np.ndarray:
        """How far along its link each place is that lies a share of the way to the next vertex."""
        before_m = self.along_m[vertex]
        return before_m + share * (self.along_m[vertex + 1] - before_m)

    @cached_property
    def original(self) -> np.ndarray:
        """For each link, its feature; the first one, for the halves of a line that was split."""
        feature = self.links.feature
        return feature if self.edits is None else self.edits.original[feature]

    @cached_property
    def degree(self) -> np.ndarray:
        """How many roads meet at each junction. Links drawn on one line are one road."""
        distinct = self.track == np.arange(len(self.tail))
        return np.bincount(self.tail[distinct], minlength=self.junction_count)

    def end_gaps_m(self) -> np.ndarray:
        """For each arc, how far its first vertex is from the junction that it leaves."""
        xy = self.links.xy.take(self.links.end_vertices.ravel(), axis=0)
        junction_xy = self.junction_xy.take(self.tail, axis=0)
        apart = np.flatnonzero((xy != junction_xy).any(axis=1))
        gaps_m = np.zeros(len(xy))
        gaps_m[apart] = self.ground.between(xy[apart], junction_xy[apart])
        return gaps_m

    def point(self, link: int, fraction: float) -> np.ndarray:
        """The point at a fraction of a link's length."""
        vertices = slice(*self.links.offsets[link : link + 2])
        along, xy = self.along_m[vertices], self.links.xy[vertices]
        point = [np.interp(fraction * along[-1], along, column) for column in xy.T]
        return self.links.wrap.on_map(np.array([point]))[0]

    def shape(self, arc: int, enter: float = 0.0, leave: float = 1.0) -> np.ndarray:
        """The vertices of one arc, as in `shapes`."""
        return self.shapes(np.array([arc]), np.array([enter]), np.array([leave])).xy

    def shapes(self, arcs: np.ndarray, enter: np.ndarray, leave: np.ndarray) -> Lines:
        """Each arc between two fractions of its length, in driving order."""
        return parts_of(self.links, self.along_m, arcs, enter, leave)
