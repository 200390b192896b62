"""Reading a layer straight from its file, in whole columns, where that gives what QGIS shows.

Everything here is a list of what is known to agree; all else goes through QGIS.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ....algorithms.network.lines import Lines
from ....algorithms.progress import SILENT, Progress
from ...formats import limits
from ...formats.values.column import Column
from ...i18n import tr
from . import geopackage
from .archives import damaged
from .features import BATCH, Features, read_features, vertices_in
from .gdal_errors import failures
from .layer_file import LayerFile, stamp
from .shapefile import SHAPEFILE
from .snapshot import let_go
from .source import Source
from .wkb import NotWellKnown, read_lines

_SUFFIXES = {SHAPEFILE: ".shp", "GPKG": ".gpkg", "FlatGeobuf": ".fgb"}
_FIELD_TYPES = {
    *((kind, ogr.OFSTNone) for kind in (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal)),
    (ogr.OFTInteger, ogr.OFSTInt16),
    (ogr.OFTString, ogr.OFSTNone),
}
if int(gdal.VersionInfo()) >= 3080300:  # before, Booleans arrive scrambled
    _FIELD_TYPES.add((ogr.OFTInteger, ogr.OFSTBoolean))
_CERTAIN_ENCODINGS = re.compile(r"utf-8|iso8859-(1|2|5|9|15)|cp125[0-47]")
"""Python's names of the encodings that Qt decodes alike."""
_SPOT_CHECKS = 24
_HUGE = 2_000_000


@dataclass(frozen=True)
class PlainFile:
    """A layer's file, where GDAL reads from it the same features that QGIS shows."""

    file: LayerFile
    selection: tuple[int, ...] | None

    @classmethod
    def behind(cls, source: Source, names: Sequence[str]) -> PlainFile | None:
        """The file that can be read in place of the layer. None if the layer is being edited, or if
        QGIS changes these fields or its rows."""
        file = source.file
        if (
            file is None
            or source.is_sample
            or not file.is_as_stored
            or _SUFFIXES.get(file.driver) != file.path.suffix.lower()
            or not file.own_fields.issuperset(names)
            or not file.subset.isascii()
            or "select" in file.subset.lower()
        ):
            return None
        return cls(file, source.selection)

    def stamp(self) -> Hashable | None:
        """A value that differs after any change to the file or to how it is read. None if there is
        no telling."""
        own = stamp(self.file.path)
        return own and (self, own)

    def read(
        self, title: str, names: Sequence[str], with_z: bool, progress: Progress
    ) -> Features | None:
        """The features that `read_features` would give, read faster (GDAL 3.6 and later). None if
        this file must be read through QGIS after all."""
        if not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
            return None
        file = self.file
        # Like QGIS, take a .dbf's bytes as they are, and decode them as the layer says.
        options = ["ENCODING="] if file.driver == SHAPEFILE else []
        dataset = layer = features = None
        try:
            with failures() as doubts:
                flags = gdal.OF_VECTOR | gdal.OF_READONLY
                dataset = gdal.OpenEx(str(file.path), flags, [file.driver], options)
                layer = None if dataset is None else dataset.GetLayer(file.layer or 0)
                if layer is None or not _has_plain_fields(layer, names):
                    return None
                if file.driver == "GPKG" and not geopackage.is_plain_table(dataset, layer, names):
                    return None
                is_racy = file.driver == "GPKG" and geopackage.is_racy(dataset, layer, file.subset)
                wanted = self._wanted(layer)
            if doubts:
                return None
            if wanted is not None and layer.GetFeatureCount() > max(4 * len(wanted), _HUGE):
                return None  # a small part of a large file, which QGIS need not read whole
            with failures() as faults, geopackage.row_by_row(is_racy):
                features = _read_columns(layer, title, names, with_z, file.encoding, progress)
        except (NotWellKnown, UnicodeError, ImportError):
            return None
        finally:
            layer = dataset = None  # closes the file
        if faults:
            raise damaged(file.path, faults[0].rstrip(". "))
        return features and features.in_order(wanted)

    def _wanted(self, layer: Any) -> np.ndarray | None:
        """The feature ids in the selection and the filter; None for all."""
        wanted = None if self.selection is None else np.array(self.selection, np.int64)
        if not self.file.subset:
            return wanted
        layer.SetAttributeFilter(self.file.subset)
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(self.file.subset)
        passed = np.array([feature.GetFID() for feature in layer], np.int64)
        layer.SetAttributeFilter(None)
        return passed if wanted is None else np.intersect1d(wanted, passed)


def read_links(
    source: Source, names: Sequence[str], with_z: bool, progress: Progress
) -> tuple[Features, bool]:
    """A line layer's features, and whether they came straight from its file."""
    limits.at_most(
        limits.MOST_FEATURES, source.features.featureCount(), tr("features"), source.name
    )
    file = PlainFile.behind(source, names)
    if file and (features := file.read(source.name, names, with_z, progress)):
        # Against whatever a later GDAL or QGIS may come to do differently.
        shown = read_features(source, names, with_z, SILENT, _SPOT_CHECKS)
        let_go(file.file)
        if features.rows(shown.fids) == shown.rows(shown.fids):
            return features, True
    return read_features(source, names, with_z, progress), False


def _has_plain_fields(layer: Any, names: Sequence[str]) -> bool:
    fields = {field.GetName(): field for field in layer.schema}
    if not all(isinstance(name, str) and name.isprintable() for name in fields):
        return False  # a name in a code page that GDAL was not told of
    if len(fields) < len(layer.schema) or fields.keys() & {"OGC_FID", "wkb_geometry"}:
        return False  # two columns of one name
    chosen = [fields.get(name) for name in names if name != layer.GetFIDColumn()]
    # A field with a domain arrives as the descriptions of its codes.
    return layer.GetLayerDefn().GetGeomFieldCount() == 1 and all(
        field is not None
        and (field.GetType(), field.GetSubType()) in _FIELD_TYPES
        and not field.GetDomainName()
        for field in chosen
    )


def _read_columns(
    layer: Any, title: str, names: Sequence[str], with_z: bool, encoding: str, progress: Progress
) -> Features | None:
    layer.SetIgnoredFields(
        [field.GetName() for field in layer.schema if field.GetName() not in names]
    )
    expected, rows, codec = max(layer.GetFeatureCount(), 1), 0, _codec(encoding)
    fids: list[np.ndarray] = []
    lines: list[Lines] = []
    cells: dict[str, list[tuple[np.ndarray, np.ndarray]]] = {name: [] for name in names}
    for batch in layer.GetArrowStreamAsNumPy([f"MAX_FEATURES_IN_BATCH={BATCH}"]):
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            return None  # before the next batch clears the error
        progress.report(rows / expected)
        fids.append(np.array(batch[layer.GetFIDColumn() or "OGC_FID"], np.int64))
        geometries = batch[layer.GetGeometryColumn() or "wkb_geometry"].tolist()
        lines.append(read_lines(geometries, title, with_z, vertices_in(lines)))
        for name in names:
            cells[name].append(_cells(batch[name], codec))
        rows += len(geometries)
    if not rows:
        return None
    columns = {name: Column(name, *map(np.concatenate, zip(*cells[name]))) for name in names}
    return Features.joined(fids, lines, columns)


def _codec(encoding: str) -> str:
    """Python's codec for a layer's encoding. Where the two may differ it is ASCII, so that other
    text fails and is left to QGIS."""
    try:
        name = codecs.lookup(encoding).name
    except LookupError:
        return "ascii"
    return name if _CERTAIN_ENCODINGS.fullmatch(name) else "ascii"


def _cells(array: np.ndarray, codec: str) -> tuple[np.ndarray, np.ndarray]:
    """One batch of a field as its values, and a mask of those that are missing."""
    missing, values = np.array(np.ma.getmaskarray(array)), np.ma.getdata(array)
    if values.dtype.kind in "biuf":
        return np.where(missing, 0, values).astype(
            float if values.dtype.kind == "f" else np.int64
        ), missing
    texts = values.tolist()
    decoded = {
        text: (text.encode() if isinstance(text, str) else text or b"").decode(codec)
        for text in set(texts)
    }
    if any("\0" in text or text.startswith("\ufeff") for text in decoded.values()):
        raise UnicodeError  # Qt cuts a text at the first, and drops the second
    values = np.array(list(map(decoded.get, texts)), object)
    values[missing] = ""
    return values, values == ""
