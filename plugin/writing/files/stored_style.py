"""A result's look as text, for a GeoPackage to carry."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ....algorithms.progress import SILENT
from ...reading.layers.address import table_names
from ..styles import Style
from ..styles.applying import apply_style, style_for
from .geopackage import Transaction


def renew_style(path: Path, table: str) -> None:
    """After rows were added: a legend of three routes would hide the fourth. Raises OSError."""
    table = table or "".join(table_names(path)[:1])
    with closing(Transaction(path)) as transaction:
        if transaction.has_style(table):
            qml = qml_for(path, table, None)
            transaction.copy_tables([], SILENT)
            transaction.set_style(table, qml)
            transaction.commit()


def qml_for(path: Path, table: str, style: Style | None) -> str:
    """Symbols and labels only. With no `style`, the fields tell which. Empty if there is none."""
    layer = QgsVectorLayer(
        f"{path}|layername={table}", "", "ogr", QgsVectorLayer.LayerOptions(False, False)
    )
    try:
        style = style or style_for(layer)
        if style is None or not layer.isSpatial():
            return ""
        apply_style(layer, style)
        document, parts = QDomDocument(), QgsMapLayer.StyleCategory
        layer.exportNamedStyle(document, QgsReadWriteContext(), parts.Symbology | parts.Labeling)
        return str(document.toString())
    finally:
        sip.delete(layer)  # closes the file, which is about to move
