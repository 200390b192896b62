"""What a report needs to know of the kind of result that it is about."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsVectorLayer

from ....algorithms.progress import Progress
from ...i18n import tr
from ...log import Log
from ...reading.notes.run_note import RunNote
from .frame import Frame
from .paper import Paper
from .provenance import Provenance
from .table import Appendix, Listing, Total


class Content(NamedTuple):
    """What a subject puts on the first page, beside its own layer."""

    titles: Sequence[str]
    """The best first. Empty ones are passed over, and the rest go under the title."""
    listings: Sequence[Listing]
    assumptions: list[str]
    """Paragraphs."""
    marks: Sequence[QgsVectorLayer] = ()
    """Layers for the very top of the map."""
    beneath: Sequence[QgsVectorLayer] = ()
    """Layers to go right under the subject's own."""
    totals: Sequence[Total] = ()


class Subject(ABC):
    """A result layer as a report shows it. The methods are called in this order.

    To report on another kind of result, add a subclass and choose it in `making._subject`.
    """

    layer: QgsVectorLayer
    """The report's own copy, with its style."""
    frame: Frame
    has_captions = False
    """Whether `label` writes words that belong to no layer."""

    def origins(
        self, own: RunNote | None, open_layers: Sequence[QgsMapLayer]
    ) -> dict[int, RunNote]:
        """The notes of the result's runs, by feature id where they may differ. `own` is the note
        on the user's layer."""
        return {0: own} if own else {}

    def recall(self, provenance: Provenance, log: Log) -> None:
        """Take in what the runs remember. This may still move the frame."""
        return

    @abstractmethod
    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        """The words and the tables. `roads` is the report's copy of the network."""

    def directions(
        self, provenance: Provenance, may_run_on: bool, log: Log, progress: Progress
    ) -> list[Appendix]:
        """The directions that the user asked for, or none and a warning that says why."""
        log.warn(tr("This result has no directions. Only a report on routes has."))
        return []

    def occupy(self, paper: Paper) -> None:
        """Say what words must keep off, now that the map's size is known."""
        return

    def label(self, paper: Paper, named: Sequence[str]) -> list[str]:
        """Label the map, but for streets that are `named` already. Returns all that are then."""
        return list(named)
