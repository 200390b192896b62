"""The layer that edits go to, and its place in the project and in the network's set-up."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject, QgsVectorDataProvider, QgsVectorLayer

from ....algorithms.errors import InputError
from ...analysis.turn_editing.new_table import TABLE
from ...i18n import tr
from ...processing.outputs.one_file import free_geopackage, lasting_folder
from ...reading.layers.address import address_of, file_of
from ...reading.notes.reference import LayerReference
from ...reading.setup.saved_setup import SavedSetup, save, saved_setup
from ...writing.styles import Style
from ...writing.styles.applying import apply_style

_CAN = QgsVectorDataProvider.Capability
_NEEDED = _CAN.AddFeatures, _CAN.DeleteFeatures, _CAN.ChangeAttributeValues


def layer_to_edit(table: QgsVectorLayer | Path | None) -> QgsVectorLayer | None:
    """The turn table as an editable layer, perhaps in no project yet, or None. QGIS edits a text
    file only if GDAL opens it."""
    if isinstance(table, QgsVectorLayer) and table.providerType() == "delimitedtext":
        address = address_of(table)
        table = address and address.path
    if isinstance(table, Path):
        layers = QgsProject.instance().mapLayers().values()
        by_gdal = [layer for layer in layers if layer.providerType() == "ogr"]
        target = LayerReference.to(table, None).follow(None, by_gdal)
        table = (
            QgsVectorLayer(str(target), target.stem, "ogr") if isinstance(target, Path) else target
        )
    if table is None or not table.isValid() or table.readOnly():
        return None
    can = table.dataProvider().capabilities()
    return table if all(can & each for each in _NEEDED) else None


def shown(layer: QgsVectorLayer) -> QgsVectorLayer:
    if QgsProject.instance().mapLayer(layer.id()) is None:
        QgsProject.instance().addMapLayer(layer)
    return layer


def start_editing(layer: QgsVectorLayer, links: QgsVectorLayer) -> None:
    """Put the layer in edit mode, the project and the set-up, so that routes see unsaved edits."""
    project = QgsProject.instance()
    if not (shown(layer).isEditable() or layer.startEditing()):
        text = tr("{table} cannot be edited. Close it in other programs, and try again.")
        raise InputError(text.format(table=layer.name()))
    saved = saved_setup(links) or SavedSetup()
    if not saved.turns or saved.turns.follow(file_of(links), project.mapLayers().values()) != layer:
        _save(links, saved, layer)


def adopt(path: Path, links: QgsVectorLayer) -> None:
    """Put a new table in the project, and make it the network's."""
    layer = QgsVectorLayer(f"{path}|layername={TABLE}", path.stem, "ogr")
    saved = saved_setup(links) or SavedSetup()
    setup = replace(saved.setup, turn_from_field="", turn_to_field="", turn_cost_field="")
    _save(links, replace(saved, setup=setup), layer)
    apply_style(layer, Style.TURNS)
    QgsProject.instance().addMapLayer(layer)


def proposed_file(links: QgsVectorLayer) -> Path:
    """A free name beside the network."""
    own = file_of(links)
    folder = own.parent if own else lasting_folder(QgsProject.instance())
    return free_geopackage(folder, f"{own.stem}_turns" if own else "turns")


def _save(links: QgsVectorLayer, saved: SavedSetup, table: QgsVectorLayer) -> None:
    save(links, replace(saved, turns=LayerReference.to(table, file_of(links))))
