"""A layer to read from, opened and checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ...formats.field_names import closest_names
from ...i18n import tr
from ...log import some
from .archives import check_archive
from .layer_file import LayerFile
from .shapefile import SHAPEFILE, check_shapefile
from .snapshot import Snapshot, saved_again

_TYPES = QgsWkbTypes.GeometryType
POINTS, LINES, POLYGONS = _TYPES.PointGeometry, _TYPES.LineGeometry, _TYPES.PolygonGeometry


class Source:
    """A layer's features, with its name, CRS, fields and file. These are noted when it is made, so
    that any thread may read. Only `layer` is the layer itself, for use on its own thread."""

    def __init__(
        self,
        features: QgsFeatureSource,
        layer: QgsVectorLayer | None,
        transforms: QgsCoordinateTransformContext,
        *,
        label: str = "",
        selected_only: bool = False,
        is_sample: bool = False,
    ) -> None:
        """The source for `features`, which are all those of `layer` or the selected. With
        `is_sample` there is a further limit or filter that the layer does not show."""
        self.layer, self.transforms = layer, transforms
        self.selected_only, self.is_sample = selected_only, is_sample
        self.name: str = features.sourceName() or label
        self.crs = features.sourceCrs()
        self.file = LayerFile.of(layer)
        self.selection: tuple[int, ...] | None = None
        self._hidden: set[int] = set()
        if layer is not None and selected_only:
            self.selection = tuple(sorted(layer.selectedFeatureIds()))
            if layer.subsetString():
                # Some formats hand out a selected feature even when the filter hides it.
                self._hidden = set(self.selection) - set(layer.allFeatureIds())
        if file := self.file:
            if file.driver == SHAPEFILE:
                check_shapefile(file.path, file.member, file.layer)
            if (saved := saved_again(layer, file, not (selected_only or is_sample))) is not None:
                features = saved
        self.features = features
        self.field_names: list[str] = features.fields().names()

    @classmethod
    def of(cls, layer: QgsVectorLayer | Path) -> Source:
        """The source for all of a layer or a file. Call this on the layer's thread; another may
        then read it while the layer is edited or removed."""
        if isinstance(layer, Path):
            layer = QgsVectorLayer(str(layer), layer.stem, "ogr")
        if not layer.isValid():
            raise unopened(layer.name(), layer.source())
        return cls(Snapshot(layer), layer, layer.transformContext())

    def read(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """The features that fit a request, or all. A damaged archive is refused first."""
        if self.file:
            check_archive(self.file.path, self.file.member)
        features = self.features.getFeatures(request or QgsFeatureRequest())
        return (f for f in features if f.id() not in self._hidden) if self._hidden else features

    def require(self, geometries: Sequence[Any], label: str) -> None:
        """Refuse a layer with another kind of geometry. `label` is what it was chosen as."""
        own = QgsWkbTypes.geometryType(self.features.wkbType())
        if own in (*geometries, _TYPES.UnknownGeometry):
            return
        holds = {POINTS: tr("points"), LINES: tr("lines"), POLYGONS: tr("polygons")}
        raise InputError(
            tr(
                "“{label}” needs a layer of {wanted}, but {layer} holds {own}. Choose another "
                "layer."
            ).format(
                label=label,
                wanted=" / ".join(holds[geometry] for geometry in geometries),
                layer=self.name,
                own=holds.get(own, tr("no geometry")),
            )
        )

    def find(self, name: str) -> str | None:
        """The layer's spelling of the field with this name, or None. See `field_names`."""
        if name in self.field_names:
            return name
        return next((self.field_names[i] for i in closest_names(name, self.field_names)), None)

    def field(self, name: str, label: str) -> str:
        """The layer's spelling of a field that must be there. `label` is what it was chosen as."""
        if (found := self.find(name)) is None:
            raise InputError(
                tr(
                    "{layer} has no field “{field}”, chosen as “{label}”. Choose one of: {fields}."
                ).format(
                    layer=self.name,
                    field=name,
                    label=label,
                    fields=some(self.field_names, 30) or tr("(it has none)"),
                )
            )
        return found


def unopened(label: str, source: str) -> InputError:
    """The error for a layer that QGIS could not open."""
    text = tr("“{label}” could not be opened. Check that {source} exists and is whole.")
    return InputError(text.format(label=label, source=source))
