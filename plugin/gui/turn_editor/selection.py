"""What the user is looking at: a junction, or the links of a longer rule in the making."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....algorithms.errors import InputError
from ....algorithms.network.network import Network
from ....algorithms.turn_matching.manoeuvre import Step
from ....algorithms.turns.rules import ArcRule
from ...analysis.turn_editing.chain import way_along
from ...analysis.turn_editing.junction import JunctionApproach, Turn, approaches, other_rules
from ...analysis.turn_editing.rulebook import Rulebook
from ..canvas.places import Place, xy_in
from .table import TableState

_SAME_PLACE_M = 1.0


class Spot(NamedTuple):
    """The mouse, and a point at the edge of its reach."""

    at: Place
    edge: Place


class EditorSelection(QObject):
    changed = pyqtSignal()
    focus_changed = pyqtSignal()

    def __init__(self, table: TableState) -> None:
        super().__init__()
        self.book: Rulebook | None = None
        self.junction: int | None = None
        self.approaches: list[JunctionApproach] = []
        self.others: list[ArcRule] = []
        self.clicked: list[int] | None = None
        """The links of a longer rule. None while none is being made."""
        self.way: tuple[Step, ...] = ()
        self.focus: Turn | ArcRule | None = None
        """What the mouse is over."""
        self._table = table
        self._place: Place | None = None
        table.changed.connect(self._table_changed)

    @property
    def keeps_left(self) -> bool:
        delays = self.book and self.book.turns.delays
        return bool(delays and delays.left_hand_traffic)

    def select(self, junction: int | None) -> None:
        book = self.book
        self.junction, self.focus, self._place = junction, None, None
        self.approaches, self.others = [], []
        if book is not None and junction is not None:
            x, y = book.roads.network.junction_xy[junction].tolist()
            self._place = Place((x, y), book.roads.crs)
            self.approaches = approaches(book, junction, self.keeps_left)
            self.others = other_rules(book, junction)
        self.changed.emit()

    def select_near(self, place: Place) -> None:
        """Select the junction nearest to a place, now or once the rules have been read."""
        self._place = place
        if self.book is not None:
            self.select(self._nearest_junction(place))

    def set_focus(self, focus: Turn | ArcRule | None) -> None:
        if focus is not self.focus:
            self.focus = focus
            self.focus_changed.emit()

    def set_links(self, links: list[int] | None) -> None:
        try:
            self.way = way_along(self.book, links) if self.book and links else ()
        except InputError as error:
            self._table.fail(str(error))
        else:
            self.clicked, self.focus, self._table.error = links, None, ""
            self.changed.emit()

    def junction_at(self, spot: Spot) -> int | None:
        """The junction under the mouse, if any. A fork goes before a mere joint of two links."""
        if self.book is None:
            return None
        network, (xy, links, reach_m) = self.book.roads.network, self._near(self.book, spot)
        if not len(links):
            return None
        junctions = np.unique(network.tail.reshape(-1, 2)[links])
        gap_m = _gaps_m(network, junctions, xy)
        best = (gap_m + reach_m / 2 * (network.degree[junctions] < 3)).argmin()
        return int(junctions[best]) if gap_m[best] <= reach_m else None

    def link_at(self, spot: Spot) -> int | None:
        if self.book is None:
            return None
        links = self._near(self.book, spot)[1]
        return int(links[0]) if len(links) else None

    def _near(self, book: Rulebook, spot: Spot) -> tuple[np.ndarray, np.ndarray, float]:
        """The spot in the network's CRS, the links in reach (nearest first), and the reach."""
        network, points = book.roads.network, np.array([xy_in(p, book.roads.crs) for p in spot])
        if not network.ground.covers(points).all():
            return points[:1], np.zeros(0, int), 0.0
        xy, reach_m = points[:1], float(network.ground.between(points[:1], points[1:])[0])
        near = network.links.near(xy, network.ground.frames(xy), reach_m)
        return xy, near.line[near.distance_m.argsort()], reach_m

    def _nearest_junction(self, place: Place, within_m: float = np.inf) -> int | None:
        if self.book is None:
            return None
        network, xy = self.book.roads.network, np.array([xy_in(place, self.book.roads.crs)])
        if not network.ground.covers(xy).all():
            return None
        everywhere = np.ones(network.link_count, bool)
        link = network.links.nearest(xy, network.ground.frames(xy), everywhere).line[0]
        ends = network.tail[2 * link : 2 * link + 2]
        gap_m = _gaps_m(network, ends, xy)
        return int(ends[gap_m.argmin()]) if gap_m.min() <= within_m else None

    def _table_changed(self) -> None:
        old, new = self.book, self._table.book
        if new is old:
            return
        self.book, junction = new, self.junction
        if old is None or new is None or new.roads.network is not old.roads.network:
            # Junctions and links are numbered anew.
            self.clicked, self.way = None, ()
            within_m = np.inf if old is None else _SAME_PLACE_M
            junction = self._place and self._nearest_junction(self._place, within_m)
        self.select(junction)


def _gaps_m(network: Network, junctions: np.ndarray, xy: np.ndarray) -> np.ndarray:
    return network.ground.between(network.junction_xy[junctions], xy.repeat(len(junctions), 0))
