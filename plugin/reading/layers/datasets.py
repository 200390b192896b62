"""File formats: which files make up a dataset, and whether two paths name the same one."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from .drives import real_path

NOTES_SUFFIX = ".altroutes.json"


class Format(NamedTuple):
    """How a file format stores its tables."""

    has_tables: bool = False
    """Whether a file may hold several tables."""
    writes_tables: bool = False
    """Whether one table can be written while the others stay as they are."""
    content: tuple[str, ...] = ()
    """The suffixes of the files that hold its features, if there are several."""
    others: tuple[str, ...] = ()
    """The suffixes of indexes and descriptions, which must go when the dataset is replaced."""


_SHAPEFILE = Format(
    content=(".shp", ".shx", ".dbf", ".cpg"),
    others=(".prj", ".qpj", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
)
_FORMATS = {
    **dict.fromkeys((".gpkg", ".sqlite", ".db", ".gdb", ".xlsx", ".ods"), Format(True, True)),
    **dict.fromkeys((".kml", ".zip"), Format(True)),
    **dict.fromkeys((".shp", ".dbf"), _SHAPEFILE),
    ".gml": Format(True, others=(".xsd", ".gfs")),
    ".tab": Format(content=(".tab", ".dat", ".map", ".id"), others=(".ind",)),
    ".mif": Format(content=(".mif", ".mid")),
    ".csv": Format(content=(".csv", ".csvt")),
}
# SQLite would play an old journal back into a new file of that name.
_JOURNALS = ("-wal", "-shm", "-journal")
# Some network and cloud drives give one of these for every file.
_NO_INODE = (0, (1 << 64) - 1)


def format_of(path: Path) -> Format:
    return _FORMATS.get(path.suffix.lower(), Format())


def family(path: Path, only_content: bool = False) -> list[Path]:
    """The existing files of the dataset at `path`: its parts, and its indexes, journals and
    notes."""
    (stem, suffix), kind = os.path.splitext(path), format_of(path)
    parts = kind.content if only_content else kind.content + kind.others
    endings = [suffix, *parts, *map(str.upper, parts)]
    if not only_content:
        mains = [suffix, ".shp", ".dbf"] if kind is _SHAPEFILE else [suffix]
        endings += [main + NOTES_SUFFIX for main in mains]
        endings += [] if parts else [suffix + journal for journal in _JOURNALS]
    found: dict[tuple[object, str], Path] = {}
    for ending in dict.fromkeys(endings):
        if os.path.lexists(stem + ending):
            # Where letter case does not count, each part is found twice.
            file = Path(stem + ending)
            found.setdefault((identity(file), ending.lower()), file)
    return list(found.values())


def identity(path: Path) -> object:
    """A value that is equal for all the names of a file. For one yet to be made, letter case is
    ignored."""
    try:
        status = path.stat()
        if status.st_ino not in _NO_INODE:
            return status.st_dev, status.st_ino
    except (OSError, ValueError):
        pass
    real = real_path(path)
    return (identity(real.parent), real.name.casefold()) if real.name else str(real).casefold()


def overlap(one: Path, other: Path) -> bool:
    """Whether replacing the dataset at `one` would touch that at `other`."""
    if one.is_dir() and identity(one) in map(identity, real_path(other).parents):
        return True
    return not _identities(one).isdisjoint(_identities(other))


def _identities(path: Path) -> set[object]:
    main = path.with_suffix(".shp") if path.suffix.lower() == ".dbf" else path
    return {identity(file) for file in (main, *family(path))}
