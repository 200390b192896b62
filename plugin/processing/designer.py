"""A right-click entry that opens an example model; QGIS offers one only for the user's own."""

from __future__ import annotations

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from ..i18n import tr
from .examples import Example


class OpenInDesigner(ContextAction):
    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Open a Copy in the Model Designer…")

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, Example)

    def execute(self) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        # With no file of its own, saving the copy cannot overwrite the example.
        copy = QgsProcessingModelAlgorithm()
        copy.fromFile(str(self.itemData.path))
        dialog = ModelerDialog.create(copy)
        dialog.update_model.connect(_refresh_saved_models)
        dialog.show()


def offer(offered: bool) -> None:
    actions = ProviderContextMenuActions.actions
    actions[:] = [action for action in actions if not isinstance(action, OpenInDesigner)]
    if offered:
        actions.append(OpenInDesigner())


def _refresh_saved_models() -> None:
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
