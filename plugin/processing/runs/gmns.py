"""Reading the folder that the GMNS importer is given, and settling its CRS."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...formats.importers.gmns.folder import Folder
from ...formats.importers.gmns.network import read_gmns
from ...formats.importers.network import WGS84, Imported, in_degrees
from ...i18n import tr
from ..job import Job

_SPEED_UNITS = (None, "km/h", "mph")


def read_folder(job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
    folder = Folder(Path(job.text("INPUT")), job.log)
    for file in folder.files:
        job.protect(job.label("INPUT"), file)
    speed_unit = _SPEED_UNITS[job.choice("FREE_SPEED_UNIT")]
    imported = read_gmns(folder, job.text("USES"), speed_unit, job.log, progress)

    degrees = in_degrees(imported.links.lines.xy)
    crs = job.tool.parameterAsCrs(job.parameters, "CRS", job.context)
    if not crs.isValid() and (text := folder.setting("crs")):
        crs = QgsCoordinateReferenceSystem(f"EPSG:{text}" if text.isdecimal() else text)
        if not crs.isValid() and not crs.createFromProj(text):
            raise InputError(
                tr("config.csv gives the CRS “{crs}”, which is unknown. Set “{label}”.").format(
                    crs=text[:80], label=job.label("CRS")
                )
            )
    if not crs.isValid():
        crs = QgsCoordinateReferenceSystem(WGS84 if degrees else "")
        reading = tr("longitude and latitude") if degrees else tr("metres on a plane")
        job.log.warn(
            tr(
                "No CRS is given, so coordinates were read as {reading}. If they are not, set"
                " “{label}”."
            ).format(reading=reading, label=job.label("CRS"))
        )
    elif crs.isGeographic() and not degrees:
        raise InputError(
            tr(
                "The coordinates are not longitude and latitude, as {crs} needs. Set “{label}”."
            ).format(crs=crs.authid(), label=job.label("CRS"))
        )
    return imported, crs
