"""What routes remember: the run that found each, and its network and barriers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsMapLayer, QgsVectorLayer

from ....algorithms.errors import InputError
from ...compat import plain
from ...i18n import tr
from ...log import Log
from ...reading.layers.layer_kinds import route_layers
from ...reading.layers.source import LINES, Source
from ...reading.network.load import NetworkInput
from ...reading.notes.run_note import RunNote, read_origin
from ...reading.setup.settling import as_chosen, with_recognised, with_saved
from ...reading.setup.setup import Setup
from ..layers.route_rows import number
from .subject import Subject

_MOST_COMPARED = 5000


@dataclass(frozen=True)
class RouteSources:
    origins: dict[int, RunNote]
    """By feature id, for the routes whose run is known."""
    network: Source | None
    setup: Setup
    """Of `network`."""
    barriers: list[QgsVectorLayer]

    @property
    def runs(self) -> list[RunNote]:
        return list({id(origin): origin for origin in self.origins.values()}.values())

    @property
    def name_field(self) -> str:
        """Empty if there is none."""
        return (self.network and self.network.find(self.setup.name_field or "name")) or ""

    @property
    def credits(self) -> list[str]:
        setups = [*(origin.setup for origin in self.runs), self.setup]
        return list(dict.fromkeys(setup.credit for setup in setups if setup.credit))


def recall(
    source: Source,
    subject: Subject,
    chosen: Source | None,
    layers: Sequence[QgsMapLayer],
    log: Log,
) -> RouteSources:
    """`chosen` is a network to take in place of the routes' own; `layers` are the open ones."""
    own = None if source.layer is None else read_origin(source.layer, log)
    origins = {route.fid: own for route in subject.routes} if own else _inherited(subject, layers)
    return background_of(source, origins, chosen, layers, log)


def background_of(
    source: Source,
    origins: dict[int, RunNote],
    chosen: Source | None,
    layers: Sequence[QgsMapLayer],
    log: Log,
) -> RouteSources:
    runs = RouteSources(origins, None, Setup(), []).runs
    found = (run.barriers.find(run.file, layers) for run in runs if run.barriers)
    barriers = list({layer.source(): layer for layer in found if layer is not None}.values())
    remembered = runs[0].network.find(runs[0].file, layers) if runs else None
    if remembered is not None and remembered.geometryType() != LINES:
        remembered = None

    if chosen is not None:
        sources = [None if it is None else it.source() for it in (remembered, chosen.layer)]
        is_same = remembered is not None and sources[0] == sources[1]
        setup = runs[0].setup if is_same else _setup_of(chosen, layers)
        return RouteSources(origins, chosen, setup, barriers)
    if remembered is not None:
        return RouteSources(origins, Source.of(remembered), runs[0].setup, barriers)
    if runs:
        text = tr(
            "The routes' network, {layer}, is gone, so the map shows no roads. Put it back, or "
            "choose it under the advanced parameters."
        )
        log.warn(text.format(layer=runs[0].network.name))
    else:
        text = tr(
            "{layer} does not say how its routes were found. For roads on the map and the data's "
            "credit, choose the network under the advanced parameters."
        )
        log.warn(text.format(layer=source.name))
    return RouteSources(origins, None, Setup(), barriers)


def _setup_of(network: Source, layers: Sequence[QgsMapLayer]) -> Setup:
    given = NetworkInput(network)
    try:
        settled = with_saved(given, layers)
    except InputError:  # such as a turn table that is gone, which a map does not need
        settled = as_chosen(given)
    return with_recognised(settled).given.setup


def _inherited(subject: Subject, layers: Sequence[QgsMapLayer]) -> dict[int, RunNote]:
    """QGIS's own tools drop a layer's notes when they merge, join or export it. Such a route takes
    the note of an open layer that holds the same route, as an earlier step of a model does."""
    wanted: dict[Any, list[int]] = {}
    for feature in subject.layer.getFeatures(_cells_only()):
        wanted.setdefault(_identity(feature), []).append(feature.id())
    wanted.pop(None, None)
    origins: dict[int, RunNote] = {}
    for layer in route_layers(layers):
        if wanted and (origin := read_origin(layer, Log())):
            for feature in layer.getFeatures(_cells_only().setLimit(_MOST_COMPARED)):
                origins.update(dict.fromkeys(wanted.pop(_identity(feature), ()), origin))
    return dict(sorted(origins.items()))


def _identity(route: QgsFeature) -> tuple[Any, ...] | None:
    cells = dict(zip(map(str.lower, route.fields().names()), map(plain, route.attributes())))
    amounts = [number(cells.get(name)) for name in ("cost", "length_m", "time_s")]
    ends = cells.get("start"), cells.get("end")
    return (*ends, *(f"{amount or 0:.9g}" for amount in amounts)) if all(ends) else None


def _cells_only() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
