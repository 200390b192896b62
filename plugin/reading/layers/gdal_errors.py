"""Calling GDAL without changing how it reports errors to anyone else."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

from .archives import damaged
from .layer_file import LayerFile
from .shapefile import SHAPEFILE

_STRICT_DRIVERS = (SHAPEFILE, "GPKG", "FlatGeobuf")
"""The drivers that report a failure only where data is lost."""


@contextmanager
def failures(raised: bool = True) -> Iterator[list[str]]:
    """A list that collects GDAL's failures in this thread during the block.

    GDAL raises them or only reports them, as some other plugin has chosen for all. Either way they
    end up in the list, and a raised one ends the block. Around calls to QGIS, which raises none of
    them, pass `raised=False` to leave other errors alone.
    """
    messages: list[str] = []
    # From 3.7 on, GDAL asks its first caller to make that choice.
    warnings.filterwarnings("ignore", "Neither .*UseExceptions", FutureWarning)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield messages
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            messages.append(str(gdal.GetLastErrorMsg()))
    except RuntimeError as error:
        if not raised:
            raise
        messages.append(str(error))
    finally:
        gdal.PopErrorHandler()


@contextmanager
def refusing_damage(file: LayerFile | None) -> Iterator[None]:
    """Refuse the file if GDAL reports a fault while the block reads it. QGIS alone would take the
    fault for the file's end."""
    with failures(raised=False) as faults:
        yield
    if faults and file is not None and file.driver in _STRICT_DRIVERS:
        raise damaged(file.path, faults[0].rstrip(". "))
