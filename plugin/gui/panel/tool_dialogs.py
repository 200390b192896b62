"""The Processing dialogs that the panel opens, filled in."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDialog

from ...i18n import tr
from ...log import short_form
from ...processing.parameters.offered_layers import offered_network
from ...reading.setup.setup import as_stored
from .network_state import NetworkState


class ToolDialogs:
    def __init__(self, iface: QgisInterface, network: NetworkState) -> None:
        self._iface, self._network = iface, network
        self._open: list[QDialog] = []

    def open(self, tool: str, values: dict[str, Any]) -> QDialog | None:
        if not self._has_processing():
            return None
        import processing

        dialog = processing.createAlgorithmDialog(f"altroutes:{tool}", values)
        self._open = [*(other for other in self._open if not sip.isdeleted(other)), dialog]
        dialog.show()
        return dialog

    def close(self) -> None:
        for dialog in self._open:
            if not sip.isdeleted(dialog):
                dialog.close()
        self._open.clear()

    def change_setup(self) -> None:
        """Open the set-up's dialog. All that is in use is spelled out, so what the user clears
        stays cleared."""
        network = self._network
        values: dict[str, Any] = {"INPUT": network.layer, "SETUP": False}
        saved = network.draft or network.saved
        values["SETUP_EXCEPT"] = [group.value for group in sorted(saved.settled)]
        for setup in saved.setup, network.settled.given.setup if network.settled else None:
            if setup is not None:
                values.update(as_stored(setup))
        if (table := network.turn_table) is not None:
            values["TURNS"] = str(table) if isinstance(table, Path) else _reference(table)
        self.open("setupnetwork", values)

    def import_osm(self) -> None:
        self.open("importosm", {})

    def open_town(self) -> None:
        """Write the sample town to a temporary folder, and load it."""
        if not self._has_processing():
            return
        import processing

        try:
            processing.runAndLoadResults("altroutes:sampletown", {"OUTPUT": "TEMPORARY_OUTPUT"})
        except QgsProcessingException as error:
            self.warn(str(error))
        # By then an empty project has taken the town's CRS.
        QTimer.singleShot(0, self._zoom_to_network)

    def _zoom_to_network(self) -> None:
        canvas, layer = self._iface.mapCanvas(), offered_network()
        if layer is not None:
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
            canvas.refresh()

    def _has_processing(self) -> bool:
        if "processing" not in utils.active_plugins:
            self.warn(tr("This needs Processing. Switch it on in the plugin manager."))
        return "processing" in utils.active_plugins

    def warn(self, text: str) -> None:
        self._iface.messageBar().pushWarning(tr("Alternative Routing"), short_form(text))


def _reference(layer: QgsVectorLayer) -> QgsVectorLayer | str:
    """The layer if it is in the project, else its source: a dialog lists no others."""
    return layer if layer.parent() is not None else layer.source()
