"""Whether a layer lies where speeds are signed in miles an hour.

The outlines are rough, to some kilometres at a border, so what they suggest is also put to the
user.
"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsUnitTypes

from ..layers.crs import crs_text, ground_of

_OUTLINES = (
    # The contiguous United States.
    "-125.5 48.5, -123.2 48.2, -123.2 49, -95.2 49, -89.6 48, -84.9 46.9, -84.1 46.4, -82.5 45.3, "
    "-82.1 43.6, -82.5 42.6, -82.95 42.34, -83.07 42.31, -83.15 42.05, -82.6 41.7, -78.9 42.85, "
    "-79.1 43.45, -76.8 43.6, -74.8 45, -71.4 45, -69.2 47.45, -67.8 47.1, -67.8 45.7, -66.8 44.7, "
    "-69 40, -79.8 31, -79.8 24.3, -97.1 25.9, -99.1 26.4, -99.5 27.5, -101.4 29.8, -103.2 29, "
    "-106.45 31.75, -108.2 31.8, -108.2 31.33, -111.1 31.33, -114.8 32.5, -114.7 32.72, "
    "-117.3 32.52, -122 33.5, -125.5 40, -125.5 48.5",
    "-168.5 52, -168.5 72, -141 72, -141 60, -135.5 59.8, -130 56, -131 54.6, -168.5 52",  # Alaska
    "-161 18, -161 23, -154 23, -154 18, -161 18",  # Hawaii
    # Great Britain, Northern Ireland and the Isle of Man.
    "-7 49.7, -5.3 53.7, -6.3 54.1, -7 54.4, -7.3 54.1, -8.2 54.45, -7.3 55.1, -9 58, -0.5 61.2, "
    "2.2 52.6, 1.5 51, -7 49.7",
)
_REGIONAL_DEGREES = 15


def signs_miles(xy: np.ndarray, crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether these vertices, or else the area that their CRS is made for, are in such a
    country."""
    if not crs.isValid():
        return False
    places = []
    to_radians = ground_of(crs_text(crs)).to_radians
    if to_radians is not None and len(xy):
        places += np.degrees(to_radians(np.median(xy[:: len(xy) // 1000 + 1], 0)[None])).tolist()
    area = crs.bounds()
    if not area.isEmpty() and area.height() < _REGIONAL_DEGREES:
        places.append([area.center().x(), area.center().y()])
    outlines = [QgsGeometry.fromWkt(f"POLYGON(({ring}))") for ring in _OUTLINES]
    return crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceFeet or any(
        outline.contains(QgsPointXY(*place)) for outline in outlines for place in places
    )
