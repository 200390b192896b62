"""Where a result comes from: the runs that made it, and their network and barriers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsVectorLayer,
)

from ....algorithms.errors import InputError
from ...i18n import tr
from ...log import Log
from ...reading.layers.source import LINES, Source
from ...reading.network.load import NetworkInput
from ...reading.notes.run_note import RunNote
from ...reading.setup.settling import as_chosen, with_recognised, with_saved
from ...reading.setup.setup import Setup


@dataclass(frozen=True)
class Provenance:
    origins: dict[int, RunNote]
    """The note of each feature's run, by feature id, where it is known."""
    network: Source | None
    setup: Setup
    """The set-up of `network`."""
    barriers: list[QgsVectorLayer]
    """The layers of those barriers that their runs' notes do not hold."""
    transforms: QgsCoordinateTransformContext

    @staticmethod
    def crs_of(run: RunNote) -> QgsCoordinateReferenceSystem:
        """The CRS of the shapes that a run with changes noted."""
        return QgsCoordinateReferenceSystem.fromWkt(run.crs)

    @property
    def runs(self) -> list[RunNote]:
        return list({id(origin): origin for origin in self.origins.values()}.values())

    @property
    def name_field(self) -> str:
        """The network's field of street names; empty if there is none."""
        return (self.network and self.network.find(self.setup.name_field or "name")) or ""

    @property
    def credits(self) -> list[str]:
        setups = [*(origin.setup for origin in self.runs), self.setup]
        return list(dict.fromkeys(setup.credit for setup in setups if setup.credit))


def read_provenance(
    source: Source,
    origins: dict[int, RunNote],
    chosen: Source | None,
    layers: Sequence[QgsMapLayer],
    log: Log,
) -> Provenance:
    """The runs' layers, looked for among the open `layers` first. `chosen` replaces the network."""
    runs = Provenance(origins, None, Setup(), [], source.transforms).runs
    closed = (
        run.barriers.open(run.file, layers)
        for run in runs
        if run.barriers and not any(noted.change.is_barrier for noted in run.changes)
    )
    barriers = list({layer.source(): layer for layer in closed if layer is not None}.values())
    remembered = runs[0].network.open(runs[0].file, layers) if runs else None
    if remembered is not None and remembered.geometryType() != LINES:
        remembered = None

    if chosen is not None:
        sources = [None if it is None else it.source() for it in (remembered, chosen.layer)]
        is_same = remembered is not None and sources[0] == sources[1]
        setup = runs[0].setup if is_same else _setup_of(chosen, layers)
        return Provenance(origins, chosen, setup, barriers, source.transforms)
    if remembered is not None:
        return Provenance(
            origins, Source.of(remembered), runs[0].setup, barriers, source.transforms
        )
    if runs:
        text = tr(
            "The result's network, {layer}, is gone, so the map shows no roads. Put it back, or "
            "choose it under the advanced parameters."
        )
        log.warn(text.format(layer=runs[0].network.name))
    else:
        text = tr(
            "{layer} does not say how it was found. For roads on the map and the data's "
            "credit, choose the network under the advanced parameters."
        )
        log.warn(text.format(layer=source.name))
    return Provenance(origins, None, Setup(), barriers, source.transforms)


def _setup_of(network: Source, layers: Sequence[QgsMapLayer]) -> Setup:
    given = NetworkInput(network)
    try:
        settled = with_saved(given, layers)
    except InputError:  # such as a turn table that is gone, which a map does not need
        settled = as_chosen(given)
    return with_recognised(settled).given.setup
