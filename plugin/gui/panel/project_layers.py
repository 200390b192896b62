"""The layers and files that the panel adds to the project."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...i18n import tr


def add_on_top(layer: QgsVectorLayer, is_shown: bool = True) -> QgsVectorLayer:
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    node = project.layerTreeRoot().insertLayer(0, layer)
    node.setItemVisibilityChecked(is_shown)
    node.setExpanded(is_shown)
    return layer


def ask_for_geopackage(
    parent: QWidget, title: str, proposed: Path, chosen: Callable[[Path], None]
) -> QFileDialog:
    """Open a dialog for the name of a new GeoPackage. It offers no replacing, as none is done."""
    dialog = QFileDialog(parent, title, str(proposed.parent))
    dialog.setNameFilter(tr("GeoPackage (*.gpkg)"))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
    dialog.selectFile(proposed.name)
    dialog.fileSelected.connect(
        lambda name: chosen(Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg"))
    )
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
    return dialog
