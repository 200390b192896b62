"""A right-click entry that opens an example model; QGIS offers one only for the user's own.

Neither the toolbox's menu nor the designer is stable API, and QGIS 4.4 moves both from Python to
C++. Where neither form fits, only this entry is lost.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from html import escape
from typing import Any

from qgis import gui, utils
from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingModelAlgorithm
from qgis.PyQt import sip

from ..i18n import tr
from .examples import Example

_PROVIDER = "altroutes"
_CHANGED_API = (ImportError, AttributeError, TypeError)
_withdrawals: list[Callable[[], None]] = []


def offer(offered: bool) -> None:
    """Put the entry in the toolbox, once, or take it out."""
    try:
        while _withdrawals:
            _withdrawals.pop()()
        if offered:
            in_cpp = hasattr(gui, "QgsProcessingToolboxContextAction")
            register = _register_in_cpp if in_cpp else _register_in_python
            _withdrawals.append(register(tr("Open a Copy in the Model Designer…")))
    except _CHANGED_API as error:
        text = tr("This QGIS has no place for the examples' right-click entry: {cause}")
        QgsMessageLog.logMessage(
            text.format(cause=error), tr("Alternative Routing"), notifyUser=False
        )


def _register_in_python(label: str) -> Callable[[], None]:
    from processing.gui.ContextAction import ContextAction
    from processing.gui.ProviderActions import ProviderContextMenuActions as Actions

    class Entry(ContextAction):
        def isEnabled(self) -> bool:
            return isinstance(self.itemData, Example)

        def execute(self) -> None:
            open_copy(self.itemData)

    entry = Entry()
    entry.name = label
    Actions.registerProviderContextMenuActions([entry])
    return partial(Actions.deregisterProviderContextMenuActions, [entry])


def _register_in_cpp(label: str) -> Callable[[], None]:
    find = QgsApplication.processingRegistry().algorithmById

    class Entry(gui.QgsProcessingToolboxContextAction):
        def isCompatibleWithAlgorithm(self, provider: str, name: str) -> bool:
            return isinstance(find(f"{provider}:{name}"), Example)

        def trigger(self, context: Any) -> None:
            open_copy(find(f"{context.providerId()}:{context.algorithmName()}"))

    registry = gui.QgsGui.processingGuiRegistry()
    registry.registerProviderToolboxContextAction(_PROVIDER, Entry(label))
    return partial(registry.deregisterProviderToolboxContextActions, _PROVIDER)


def open_copy(example: Example) -> None:
    # With no file of its own, saving the copy cannot overwrite the example.
    copy = QgsProcessingModelAlgorithm()
    copy.fromFile(str(example.path))
    try:
        saved_models = QgsApplication.processingRegistry().providerById("model")
        refresh = saved_models.refreshAlgorithms
        # The designer's Run crashes QGIS on a model that has no provider.
        copy.setProvider(saved_models)
        designer = _designer_of(copy)
        saved = (
            designer.modelUpdated if hasattr(designer, "modelUpdated") else designer.update_model
        )
        saved.connect(refresh)
        designer.show()
    except _CHANGED_API:
        text = tr("Open the model designer from the Processing menu, and in it a copy of {file}.")
        utils.iface.messageBar().pushWarning(
            tr("Alternative Routing"), text.format(file=escape(str(example.path)))
        )


def _designer_of(model: QgsProcessingModelAlgorithm) -> Any:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        designer = gui.QgsModelDesignerDialog()
        sip.transferto(designer, None)  # it deletes itself when it is closed
        designer.setModel(model)
        return designer
    return ModelerDialog.create(model)
