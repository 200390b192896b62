"""A network's gazetteer, kept in step with it, and what it finds as places on the map."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....algorithms.progress import Progress
from ...formats.roads import Roads
from ...i18n import tr
from ...log import short_form
from ..canvas.places import Place, as_line, moved, xy_in
from ..panel.background import Background
from ..panel.network_state import NetworkState

if TYPE_CHECKING:
    from ...analysis.street_search.gazetteer import Gazetteer

_LEAST_VIEW_M = 500
_MOST_FLASHED = 300


class SearchResult(NamedTuple):
    name: str
    detail: str
    place: Place
    roads: Roads
    links: np.ndarray


class Finder(QObject):
    changed = pyqtSignal()

    def __init__(self, network: NetworkState, background: Background, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._network, self._canvas, self._task = network, canvas, background.task()
        self._gazetteer: Gazetteer | None = None
        self._error = ""
        network.changed.connect(self._network_changed)

    @property
    def is_ready(self) -> bool:
        loaded, own = self._network.loaded, self._gazetteer
        return loaded is not None and own is not None and own.roads is loaded.routing.roads

    def find(self, text: str) -> list[SearchResult]:
        if self._gazetteer is None or not self.is_ready:
            return []
        roads, centre = self._gazetteer.roads, self._canvas.center()
        view = Place((centre.x(), centre.y()), self._canvas.mapSettings().destinationCrs())
        return [
            SearchResult(match.name, match.detail, Place(match.xy, roads.crs), roads, match.links)
            for match in self._gazetteer.find(text, xy_in(view, roads.crs))
        ]

    def why_none(self) -> str:
        if self._network.layer is None:
            return tr("There is no network to search. Add a layer of roads.")
        if self._gazetteer is None or not self.is_ready:
            return short_form(self._network.error or self._error) or tr("Loading the network…")
        if not self._gazetteer.has_names:
            return tr("The network has no street names. Choose their field in its set-up.")
        return tr("No street or crossing has that name.")

    def _network_changed(self) -> None:
        """Build the gazetteer again if the roads have changed, as an edit of turns leaves them."""
        loaded = self._network.loaded
        self._task.cancel()
        self._error = ""
        if self._network.layer is None:
            self._gazetteer = None
        if loaded is not None and not self.is_ready:
            self._task.start(partial(_gazetteer, loaded.routing.roads), self._built, self._failed)
        self.changed.emit()

    def _built(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self.changed.emit()

    def _failed(self, error: str) -> None:
        self._error = error
        self.changed.emit()


def _gazetteer(roads: Roads, progress: Progress) -> Gazetteer:
    from ...analysis.street_search.gazetteer import Gazetteer

    return Gazetteer(roads, progress)


def show(canvas: QgsMapCanvas, match: SearchResult, beside: list[Place] | None = None) -> None:
    """Zoom to a match and flash it. With places `beside` it, bring all into view."""
    roads, crs, at = (
        match.roads,
        canvas.mapSettings().destinationCrs(),
        np.array([match.place.xy]),
    )
    lines = [roads.network.links.points(link) for link in match.links.tolist()]
    margin = _LEAST_VIEW_M / 2 / roads.network.ground.unit_m
    if beside:
        xy = np.array([xy_in(place, crs) for place in (match.place, *beside)])
    else:
        xy = moved(np.concatenate([at - margin, at + margin, *lines]), roads.crs, crs)
    if np.isfinite(xy).all():
        box = QgsRectangle(*xy.min(axis=0), *xy.max(axis=0))
        if not (beside and canvas.extent().contains(box)):
            # Routes swing out beyond their stops.
            box.grow((0.25 if beside else 0.15) * max(box.width(), box.height()))
            canvas.setExtent(box)
            canvas.refresh()
    shapes = [as_line(line) for line in lines[:_MOST_FLASHED]]
    canvas.flashGeometries(shapes or [QgsGeometry.fromPointXY(QgsPointXY(*at[0]))], roads.crs)
