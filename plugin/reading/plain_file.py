"""Layers that are just a file on the disk: knowing when one has changed, and reading it fast."""

from __future__ import annotations

import glob
import time
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFields, QgsProviderRegistry

from ...algorithms.progress import Progress
from ..formats.column import Column
from .features import BATCH, Features, read_features
from .gdal_errors import failures
from .shapefile import damaged
from .source import Source
from .wkb import NotPlainLines, read_lines

_DRIVERS = ("ESRI Shapefile", "GPKG", "FlatGeobuf")
_PARTS = (".shp", ".shx", ".dbf", ".cpg", ".gpkg", ".gpkg-wal", ".fgb")
_FIELD_TYPES = (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal, ogr.OFTString)
SETTLING_S = 0.1
"""File times move in ticks, so a file this young may change again unseen."""


@dataclass(frozen=True)
class PlainFile:
    path: Path
    layer: str | int
    subset: str
    selection: tuple[int, ...] | None

    @classmethod
    def behind(cls, source: Source, names: Sequence[str]) -> PlainFile | None:
        """None if the layer is being edited, or if QGIS has a hand in these fields or its rows."""
        layer = source.layer
        if layer is None or source.is_sample or layer.providerType() != "ogr" or layer.isEditable():
            return None
        fields, subset = layer.fields(), layer.subsetString()
        origins = {fields.fieldOrigin(fields.indexFromName(name)) for name in names}
        uri = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        if (
            layer.storageType() not in _DRIVERS
            or origins - {QgsFields.FieldOrigin.OriginProvider}
            or any(uri.get(part) for part in ("vsiPrefix", "geometryType", "openOptions"))
            or not subset.isascii()
            or "select" in subset.lower()
            or Path(uri["path"]).suffix.lower() not in _PARTS
        ):
            return None
        selection = tuple(sorted(layer.selectedFeatureIds())) if source.selected_only else None
        return cls(
            Path(uri["path"]), uri.get("layerName") or uri.get("layerId") or 0, subset, selection
        )

    def stamp(self) -> Hashable | None:
        """Differs after any change to the file. None while that cannot be relied on."""
        try:
            parts = sorted(self.path.parent.glob(glob.escape(self.path.stem) + ".*"))
            stats = [part.stat() for part in parts if part.suffix.lower() in _PARTS]
        except OSError:
            return None
        # Readers of a GeoPackage leave an empty log of changes.
        stats = [stat for stat in stats if stat.st_size]
        if not stats or not all(_is_settled(t) for s in stats for t in (s.st_mtime, s.st_ctime)):
            return None
        return self, tuple((s.st_ino, s.st_size, s.st_mtime_ns, s.st_ctime_ns) for s in stats)

    def read(self, names: Sequence[str], with_z: bool, progress: Progress) -> Features | None:
        """As `read_features` would, in whole columns (GDAL 3.6 and later). None if this file needs
        the general way after all."""
        if not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
            return None
        dataset = layer = features = None
        try:
            with failures() as doubts:
                dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_READONLY)
                layer = None if dataset is None else dataset.GetLayer(self.layer)
                wanted = None if layer is None else self._wanted(layer)
            if doubts or layer is None or not _has_plain_fields(layer, names):
                return None
            with failures() as faults:
                features = _read_columns(layer, names, with_z, progress)
        except (NotPlainLines, UnicodeError, ImportError):
            return None
        finally:
            layer = dataset = None  # closes the file
        if faults:
            raise damaged(self.path, faults[0].rstrip(". "))
        return features and features.in_order(wanted)

    def _wanted(self, layer: Any) -> np.ndarray | None:
        """The feature ids in the selection and the filter; None for all."""
        wanted = None if self.selection is None else np.array(self.selection, np.int64)
        if not self.subset:
            return wanted
        layer.SetAttributeFilter(self.subset)
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(self.subset)
        passed = np.array([feature.GetFID() for feature in layer], np.int64)
        layer.SetAttributeFilter(None)
        return passed if wanted is None else np.intersect1d(wanted, passed)


def read_links(
    source: Source, names: Sequence[str], with_z: bool, progress: Progress
) -> tuple[Features, bool]:
    """A line layer's features, and whether they came straight from its file."""
    file = PlainFile.behind(source, names)
    if file and (features := file.read(names, with_z, progress)):
        return features, True
    return read_features(source.features, names, with_z, progress), False


def _is_settled(changed: float) -> bool:
    """Where a file system keeps whole seconds, its tick may be two of them."""
    return abs(time.time() - changed) >= SETTLING_S * (25 if changed.is_integer() else 1)


def _has_plain_fields(layer: Any, names: Sequence[str]) -> bool:
    types = {field.GetName(): field.GetType() for field in layer.schema}
    if not all(isinstance(name, str) and name.isprintable() for name in types):
        return False  # a name in a code page that GDAL was not told of
    plain = (name == layer.GetFIDColumn() or types.get(name) in _FIELD_TYPES for name in names)
    return "OGC_FID" not in types and all(plain)


def _read_columns(
    layer: Any, names: Sequence[str], with_z: bool, progress: Progress
) -> Features | None:
    layer.SetIgnoredFields(
        [field.GetName() for field in layer.schema if field.GetName() not in names]
    )
    expected, rows = max(layer.GetFeatureCount(), 1), 0
    fids, lines = [], []
    cells: dict[str, list[tuple[np.ndarray, np.ndarray]]] = {name: [] for name in names}
    for batch in layer.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={BATCH}"]):
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            return None  # before the next batch clears the error
        progress.report(rows / expected)
        fids.append(np.array(batch[layer.GetFIDColumn() or "OGC_FID"], np.int64))
        geometries = batch[layer.GetGeometryColumn() or "wkb_geometry"].tolist()
        lines.append(read_lines(geometries, with_z))
        for name in names:
            cells[name].append(_cells(batch[name]))
        rows += len(geometries)
    if not rows:
        return None
    columns = {name: Column(name, *map(np.concatenate, zip(*cells[name]))) for name in names}
    return Features.joined(fids, lines, columns)


def _cells(array: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Values and where they are missing. Only ASCII is decoded: the rest depends on an encoding
    that the user may have set in QGIS."""
    missing, values = np.array(np.ma.getmaskarray(array)), np.ma.getdata(array)
    if values.dtype.kind in "biuf":
        return np.where(missing, 0, values).astype(
            float if values.dtype.kind == "f" else np.int64
        ), missing
    texts = values.tolist()
    missing |= np.array([text is None for text in texts], bool)
    decoded = {
        text: (text.encode() if isinstance(text, str) else text or b"").decode("ascii")
        for text in set(texts)
    }
    values = np.array([decoded[text] for text in texts], object)
    values[missing] = ""
    return values, missing
