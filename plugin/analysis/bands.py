"""Service areas as polygons: a ring for each area and band of cost."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr

from ...algorithms.isochrones.filters import without_saddles
from ...algorithms.isochrones.grid import Footprint, Grid, Plane, neighbourhoods
from ...algorithms.isochrones.outlines import Outlines
from ...algorithms.isochrones.zones import zones_on
from ...algorithms.progress import Progress
from ...algorithms.queries.service_area import Area
from ..formats.roads import Roads
from ..reading.layers.wkb import multipolygon_wkb

_SPECK_CELLS = 40


class Band(NamedTuple):
    cost_from: float
    cost_to: float
    wkb: bytes
    """A multipolygon in the network's CRS."""


def draw_bands(
    roads: Roads,
    areas: Sequence[Area],
    limits: Sequence[float],
    breaks: Sequence[float],
    progress: Progress,
    is_rough: bool = False,
) -> list[list[Band]]:
    """The bands of areas that do not overlap, each up to its limit. A band in which no road lies
    is left out. Land goes only with links on which a trip can end, so not with a motorway."""
    network, bands = roads.network, [list[Band]() for _ in areas]
    is_road = np.isfinite(roads.costs.arc).reshape(-1, 2).any(axis=1)
    if roads.no_stop is not None:
        is_road &= ~roads.no_stop
        areas = [area.take(is_road[area.arc >> 1]) for area in areas]
    drawn = [index for index, area in enumerate(areas) if len(area.arc)]
    if not drawn:
        return bands
    breaks = [cost for cost in breaks if cost < max(limits)]
    first_break = min([*breaks, *limits])
    plane = Plane.at(network, network.junction_xy[network.tail[areas[drawn[0]].arc[0]]])
    footprints = [Footprint.of(network, plane, areas[i], first_break) for i in drawn]
    if is_rough:
        footprints = [footprint.rough() for footprint in footprints]
    groups = neighbourhoods(footprints)
    for done, group in enumerate(groups):
        part = progress.part(done / len(groups), (done + 1) / len(groups))
        grid = Grid.over(plane, Footprint.around([footprints[i] for i in group]))
        members = [drawn[i] for i in group]
        zones = zones_on(
            grid, network, is_road, [areas[i] for i in members], breaks, part.part(0, 0.7)
        )
        outside = (len(breaks) + 1) * len(members)
        for zone, wkb in sorted(_polygons(grid, zones, outside, part.part(0.7, 1)).items()):
            band, member = divmod(zone, len(members))
            limit = limits[members[member]]
            low, high = [0.0, *breaks, limit][band : band + 2]
            bands[members[member]].append(Band(low, min(high, limit), wkb))
    return bands


def _polygons(grid: Grid, zones: np.ndarray, outside: int, progress: Progress) -> dict[int, bytes]:
    zones = without_saddles(_without_specks(without_saddles(zones)))
    progress.report(0.4)
    outlines, parts = Outlines(zones), dict[int, list[list[np.ndarray]]]()
    for zone, rings in _traced(zones, outside):
        progress.check()
        smooth = [grid.coordinates(outlines.smooth(ring)) for ring in rings]
        parts.setdefault(zone, []).append(smooth)
    return {zone: multipolygon_wkb(polygons) for zone, polygons in parts.items()}


def _raster(cells: np.ndarray) -> Any:
    rows, columns = cells.shape
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Int32)
    raster.SetGeoTransform((0, 1, 0, 0, 0, 1))
    # As bytes, since GDAL's own bridge to NumPy is often built against another version.
    raster.GetRasterBand(1).WriteRaster(0, 0, columns, rows, cells.astype(np.int32).tobytes())
    return raster


def _without_specks(zones: np.ndarray) -> np.ndarray:
    raster = _raster(zones)
    band = raster.GetRasterBand(1)
    gdal.SieveFilter(band, None, band, _SPECK_CELLS, 4)
    return np.frombuffer(band.ReadRaster(), np.int32).reshape(zones.shape)


def _traced(zones: np.ndarray, outside: int) -> Iterator[tuple[int, list[np.ndarray]]]:
    """Each patch of a zone, with its rings along the sides of the cells."""
    raster = _raster(zones)
    band = raster.GetRasterBand(1)
    band.SetNoDataValue(outside)
    driver = "MEM" if int(gdal.VersionInfo()) >= 3_11_00_00 else "Memory"
    store = ogr.GetDriverByName(driver).CreateDataSource("")
    layer = store.CreateLayer("zones", geom_type=ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("zone", ogr.OFTInteger))
    gdal.Polygonize(band, band.GetMaskBand(), layer, 0)
    for feature in layer:
        polygon = feature.GetGeometryRef()
        rings = (polygon.GetGeometryRef(i) for i in range(polygon.GetGeometryCount()))
        yield feature.GetField(0), [np.array(ring.GetPoints())[:, :2] for ring in rings]
