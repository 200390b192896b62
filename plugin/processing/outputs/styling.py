"""Naming and styling a result at the moment when QGIS loads it."""

from __future__ import annotations

import threading
from itertools import count

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...reading.notes.store import Notes, store_on_layer
from ...writing.styles.style import Style
from .doubts import Doubts
from .output_files import OutputKind
from .sink import Sink


class Loading:
    """The layers of one run that are to be loaded when it, or its model, ends."""

    def __init__(self, context: QgsProcessingContext, doubts: Doubts) -> None:
        self._context, self._doubts = context, doubts
        self._names = _Names()

    def add(self, output: str, destination: str, sink: Sink) -> None:
        asked, kind = sink.target.definition, sink.target.kind
        if asked is None or asked.destinationProject is None:
            return
        name = asked.destinationName or sink.label
        details = QgsProcessingContext.LayerDetails(
            name, asked.destinationProject, output, QgsProcessingUtils.LayerHint.Vector
        )
        self._context.addLayerToLoadOnCompletion(destination, details)
        if kind is OutputKind.MEMORY:
            self._names.temporary[destination] = name
        notes = sink.notes if kind is OutputKind.OTHER and sink.address is None else None
        styler = _Styler(sink.schema.style, notes, self._names, self._doubts)
        self._doubts = Doubts()
        with _lock:
            _stylers[:] = [*(other for other in _stylers if not sip.isdeleted(other)), styler]
        self._context.layerToLoadOnCompletionDetails(destination).setPostProcessor(styler)


class _Names:
    """A name that the project has already gets a number, the same for all layers of a run."""

    def __init__(self) -> None:
        self.temporary: dict[str, str] = {}
        """The name of each temporary layer, by its id. A file's is known only once it is loaded."""
        self._number = 0

    def give(self, layer: QgsMapLayer, project: QgsProject) -> None:
        own = {*self.temporary, layer.id()}
        taken = {other.name() for key, other in project.mapLayers().items() if key not in own}
        if layer.id() not in self.temporary:
            number = _free_number([layer.name()], taken)
        else:
            number = self._number = self._number or _free_number([*self.temporary.values()], taken)
        layer.setName(_numbered(layer.name(), number))


def _free_number(names: list[str], taken: set[str]) -> int:
    return next(n for n in count(1) if taken.isdisjoint(_numbered(name, n) for name in names))


def _numbered(name: str, number: int) -> str:
    return name if number == 1 else f"{name} ({number})"


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self, style: Style | None, notes: Notes | None, names: _Names, doubts: Doubts
    ) -> None:
        super().__init__()
        self._style, self._notes, self._names, self._doubts = style, notes, names, doubts

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        from ...writing.styles.applying import apply_style

        if not isinstance(layer, QgsVectorLayer):
            return
        if layer.providerType() != "memory":
            layer.reload()  # QGIS takes a layer that was open already, with the earlier rows
        if self._notes is not None:
            store_on_layer(layer, self._notes)
        if self._style is not None:
            apply_style(layer, self._style)
        self._doubts.announce()
        if (project := context.project()) is None:
            return
        self._names.give(layer, project)
        # The legend holds the routes' costs, so it should be in view.
        node = project.layerTreeRoot().findLayer(layer.id())
        if self._style is not None and node is not None:
            node.setExpanded(False)  # or the panel sees no change, and stays shut
            node.setExpanded(True)


# The context owns a styler's C++ half and deletes it. The Python half must be kept until then,
# or QGIS calls nothing.
_stylers: list[_Styler] = []
_lock = threading.Lock()


def release() -> None:
    """Forget the outputs that still wait to be loaded."""
    with _lock:
        _stylers.clear()
