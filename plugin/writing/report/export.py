"""From a layout to a file, or into the project."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsLayout,
    QgsLayoutExporter,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
)

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ...i18n import tr
from ...reading.layers.drives import cause_of
from ..files.readback import check_whole
from ..files.staging import staged

SUFFIXES = (".pdf", ".png")
_ALWAYS_TEXT = 1


def export(layout: QgsLayout, path: Path, dpi: int, progress: Progress = SILENT) -> None:
    """Write PDF or PNG, by the suffix. An earlier file stays unless the new one is complete."""
    try:
        with staged(path.absolute()) as draft:
            if not _draw(QgsLayoutExporter(layout), draft, dpi):
                raise OSError(tr("QGIS could not draw the page"))
            check_whole(draft)
            progress.check()
    except OSError as error:
        raise InputError(
            tr(
                "Could not write the report to {path}: {cause}. "
                "Close it in other programs, or choose another folder."
            ).format(path=path, cause=cause_of(error))
        ) from None


def _draw(exporter: QgsLayoutExporter, path: Path, dpi: int) -> bool:
    if path.suffix.lower() == ".png":
        return exporter.renderPageToImage(0, dpi=dpi).save(str(path))
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = dpi
    settings.appendGeoreference = False
    settings.exportMetadata = False
    # Text that can be searched and copied. No one spelling of this enum suits 3.22 and 4.
    settings.textRenderFormat = type(settings.textRenderFormat)(_ALWAYS_TEXT)
    return exporter.exportToPdf(str(path), settings) == QgsLayoutExporter.ExportResult.Success


def keep(
    project: QgsProject, layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], title: str
) -> str:
    """Add the layout under a name that is free, and its new layers in a hidden group."""
    name, number = title, 1
    while project.layoutManager().layoutByName(name) is not None:
        number += 1
        name = f"{title} ({number})"
    group = project.layerTreeRoot().addGroup(name)
    group.setItemVisibilityChecked(False)
    for layer in layers:
        if project.mapLayer(layer.id()) is None:
            project.addMapLayer(layer, False)
            group.addLayer(layer)
    group.setExpanded(False)
    layout.undoStack().stack().clear()  # or Undo would take the page apart
    layout.setName(name)
    project.layoutManager().addLayout(layout)
    return name
