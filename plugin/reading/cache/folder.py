"""The plugin's files in QGIS's cache folder. Several processes may use them at once: a file
appears whole, by renaming, and any of them may vanish at any time."""

from __future__ import annotations

import os
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QStandardPaths

from ..layers.drives import patiently

SUFFIX, _DRAFT = ".arrays", ".draft"
DEFAULT_SIZE_MB = 4000
_ABANDONED_S = 3600


def folder() -> Path:
    """The folder of the prepared networks: ALTROUTES_CACHE, or else one in QGIS's cache folder."""
    if chosen := os.environ.get("ALTROUTES_CACHE"):
        return Path(chosen)
    standard = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.CacheLocation)
    return Path(QgsSettings().value("cache/directory") or standard) / "altroutes"


def most_bytes() -> float:
    """The size that the user's settings allow the folder."""
    try:
        return float(QgsSettings().value("altroutes/cacheSizeMB", DEFAULT_SIZE_MB)) * 1e6
    except (TypeError, ValueError):
        return DEFAULT_SIZE_MB * 1e6


def entries(suffix: str = SUFFIX) -> dict[Path, os.stat_result]:
    """The folder's files with their sizes and times, the most recently used first."""
    found = {}
    with suppress(OSError):
        for path in folder().glob("*" + suffix):
            with suppress(OSError):
                found[path] = path.stat()
    return dict(sorted(found.items(), key=lambda entry: -entry[1].st_mtime))


def mark_used(path: Path) -> None:
    """Make a file the last that `trim` removes."""
    with suppress(OSError):
        os.utime(path)


def remove(path: Path) -> bool:
    """Remove a file, and return whether that worked. Windows refuses while another process reads
    it."""
    with suppress(OSError):
        path.unlink()
        return True
    return False


@contextmanager
def new_entry(path: Path) -> Iterator[BinaryIO]:
    """A stream to write the file at `path`, which appears once it is whole. Raises OSError, and
    then leaves nothing behind."""
    path.parent.mkdir(parents=True, exist_ok=True)
    # Not by tempfile, which on Windows tries name after name in a folder that denies writing.
    draft = path.with_name(secrets.token_hex(8) + _DRAFT)
    try:
        with draft.open("xb") as stream:
            yield stream
        try:
            patiently(lambda: os.replace(draft, path))
        except PermissionError:
            if not path.exists():  # else another process wrote the same, and it is being read
                raise
    finally:
        remove(draft)


def trim(most: float) -> int:
    """Remove what was used longest ago until so many bytes are left. Returns the bytes freed."""
    freed = total = 0
    for path, stat in entries(_DRAFT).items():
        if time.time() - stat.st_mtime > _ABANDONED_S:
            freed += remove(path) * stat.st_size
    for path, stat in entries().items():
        total += stat.st_size
        if total > most:
            freed += remove(path) * stat.st_size
    return freed
