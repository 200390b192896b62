"""Finding the suspect that was clicked, in a layer that “Learn speeds and costs” wrote."""

from __future__ import annotations

from qgis.core import QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ...reading.layers.layer_kinds import is_suspects
from ..canvas.places import Place

_RING_MM = 3.5
"""The radius of the ring that their style draws round each one's middle."""


def suspect_at(canvas: QgsMapCanvas, clicked: Place) -> Place | None:
    """The middle of the shown suspect whose ring holds this place of the map, if any."""
    settings, (x, y) = canvas.mapSettings(), clicked.xy
    reach = _RING_MM / 25.4 * settings.outputDpi() * settings.mapUnitsPerPixel()
    around = QgsRectangle(x - reach, y - reach, x + reach, y + reach)
    middles = [
        settings.layerToMapCoordinates(layer, line.interpolate(line.length() / 2).asPoint())
        for layer in canvas.layers()
        if isinstance(layer, QgsVectorLayer) and is_suspects(layer.fields().names())
        for feature in layer.getFeatures(settings.mapToLayerCoordinates(layer, around))
        if (line := feature.geometry()).length() > 0
    ]
    nearest = min(middles, key=QgsPointXY(x, y).distance, default=None)
    if nearest is None or nearest.distance(x, y) > reach:
        return None
    return Place((nearest.x(), nearest.y()), clicked.crs)
