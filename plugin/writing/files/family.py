"""The files that make up one dataset, and whether two paths name the same one."""

from __future__ import annotations

import os
import re
from pathlib import Path

from ...reading.notes.store import notes_file

_SHAPEFILE = (
    ".shp",
    ".shx",
    ".dbf",
    ".prj",
    ".qpj",
    ".cpg",
    ".qix",
    ".sbn",
    ".sbx",
    ".idm",
    ".ind",
)
_PARTS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".tab", ".dat", ".id", ".map", ".ind"),
    ".gml": (".gml", ".xsd", ".gfs"),
    ".csv": (".csv", ".csvt"),
}
# SQLite would play an old journal back into a new file of that name.
_JOURNALS = ("-wal", "-shm", "-journal")
_NOTES = notes_file(Path("x")).name[1:]


def family(path: Path) -> list[Path]:
    """What exists of the dataset at `path`: its parts, indexes, journals and notes."""
    stem, suffix = os.path.splitext(path)
    parts = _PARTS.get(suffix.lower(), ())
    endings = [suffix, *parts, *map(str.upper, parts), suffix + _NOTES]
    if parts is _SHAPEFILE:
        endings += [".shp" + _NOTES, ".dbf" + _NOTES]
    elif not parts:
        endings += [suffix + journal for journal in _JOURNALS]
    found: dict[tuple[object, str], Path] = {}
    for ending in dict.fromkeys(endings):
        if os.path.lexists(stem + ending):
            # Where letter case does not count, each part is found twice.
            file = Path(stem + ending)
            found.setdefault((identity(file), ending.lower()), file)
    return list(found.values())


def identity(path: Path) -> object:
    """Equal for all the names of a file. For one yet to be made, letter case is ignored."""
    try:
        status = path.stat()
        if status.st_ino:  # some network and cloud drives give 0 for every file
            return status.st_dev, status.st_ino
    except (OSError, ValueError):
        pass
    real = Path(os.path.realpath(path))
    return (identity(real.parent), real.name.casefold()) if real.name else str(real).casefold()


def overlap(one: Path, other: Path) -> bool:
    """Whether replacing the dataset at `one` would touch that at `other`."""
    if one.is_dir() and identity(one) in map(identity, Path(os.path.realpath(other)).parents):
        return True
    return not _identities(one).isdisjoint(_identities(other))


def _identities(path: Path) -> set[object]:
    main = path.with_suffix(".shp") if path.suffix.lower() == ".dbf" else path
    return {identity(file) for file in (main, *family(path))}


def is_held(path: Path) -> bool:
    """Whether a program has the file open in a way that forbids replacing it, as on Windows."""
    try:
        os.replace(path, path)
    except PermissionError:
        return True
    except OSError:
        pass
    return False


def plain_name(table: str) -> str:
    """Some formats store “My-roads” as my_roads."""
    return re.sub(r"[-#']", "_", table.casefold())
