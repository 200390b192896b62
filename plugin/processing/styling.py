"""Styling a result at the moment when QGIS loads it."""

from __future__ import annotations

import threading

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..writing.styles.style import Style


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        from ..writing.styles.applying import apply_style

        if isinstance(layer, QgsVectorLayer):
            apply_style(layer, self._style)
            project = context.project()
            node = project.layerTreeRoot().findLayer(layer.id()) if project else None
            # The legend holds the routes' costs, so it should be in view.
            if node is not None:
                node.setExpanded(False)  # or the panel sees no change, and stays shut
                node.setExpanded(True)


# The context owns a styler's C++ half and deletes it. The Python half must be kept until then,
# or QGIS calls nothing.
_stylers: list[_Styler] = []
_lock = threading.Lock()


def style_on_load(context: QgsProcessingContext, destination: str, style: Style) -> None:
    """Have the output at `destination` styled, if it is loaded when the run or its model ends."""
    if not context.willLoadLayerOnCompletion(destination):
        return
    styler = _Styler(style)
    with _lock:
        _stylers[:] = [*(other for other in _stylers if not sip.isdeleted(other)), styler]
    context.layerToLoadOnCompletionDetails(destination).setPostProcessor(styler)


def release() -> None:
    """Forget the outputs that still wait to be loaded."""
    with _lock:
        _stylers.clear()
