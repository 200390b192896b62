"""A result's look as text, for a GeoPackage to carry."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..styles import Style
from ..styles.applying import apply_style


def qml_for(path: Path, style: Style) -> str:
    """Symbols and labels only, for the one layer in a file. Empty if it has no geometry."""
    layer = QgsVectorLayer(str(path), "", "ogr", QgsVectorLayer.LayerOptions(False, False))
    try:
        if not layer.isSpatial():
            return ""
        apply_style(layer, style)
        document, parts = QDomDocument(), QgsMapLayer.StyleCategory
        layer.exportNamedStyle(document, QgsReadWriteContext(), parts.Symbology | parts.Labeling)
        return str(document.toString())
    finally:
        sip.delete(layer)  # closes the file, which is about to move
