"""What a report needs to know of the kind of result that it is about."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsLayoutItemMap, QgsMapLayer, QgsVectorLayer

from ....algorithms.progress import Progress
from ...log import Log
from ...reading.notes.run_note import RunNote
from .frame import Frame
from .provenance import Provenance
from .table import Appendix, Listing


class Content(NamedTuple):
    """What a subject puts on the first page, beside its own layer."""

    titles: Sequence[str]
    """The best first. Empty ones are passed over, and the rest go under the title."""
    listing: Listing
    assumptions: list[str]
    """Paragraphs."""
    marks: Sequence[QgsVectorLayer] = ()
    """Layers for the very top of the map."""


class Subject(ABC):
    """A result layer as a report shows it. The methods are called in this order.

    To report on another kind of result, add a subclass and choose it in `making._subject`.
    """

    layer: QgsVectorLayer
    """The report's own copy, with its style."""
    frame: Frame

    @abstractmethod
    def origins(
        self, own: RunNote | None, open_layers: Sequence[QgsMapLayer]
    ) -> dict[int, RunNote]:
        """The note of each feature's run, by feature id. `own` is the note on the user's layer."""

    @abstractmethod
    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        """The words and the table. `roads` is the report's copy of the network."""

    @abstractmethod
    def directions(
        self, provenance: Provenance, may_run_on: bool, log: Log, progress: Progress
    ) -> list[Appendix]:
        """The directions that the user asked for, or none and a warning that says why."""

    def label(self, view: QgsLayoutItemMap) -> list[str]:
        """Label `layer`, now that the map's size is known. Returns the streets that it names."""
        return []
