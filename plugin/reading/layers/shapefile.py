"""Noticing a damaged Shapefile. GDAL reads what it can of one, which would pass for the whole."""

from __future__ import annotations

import struct
from pathlib import Path, PurePosixPath

from ...i18n import tr
from .archives import Start, damaged, is_archive, starts_in, unreadable

SHAPEFILE = "ESRI Shapefile"

_SHAPE_HEADER = 100
_MAGIC = struct.pack(">i", 9994)
_PARTS = (".shp", ".shx", ".dbf")


def check_shapefile(path: Path, member: str | None = None, layer: str | int | None = None) -> None:
    """Compare what the parts' headers promise with their sizes. Any other file passes.

    `path` may also be a folder or an archive, of which `member` or `layer` names one Shapefile.
    With neither, all are checked.
    """
    try:
        starts = _starts(path)
    except OSError as error:
        raise unreadable(path, error) from None
    chosen = PurePosixPath((member or "").replace("\\", "/"))
    shapefiles: dict[str, dict[str, Start | None]] = {}
    for name, start in starts.items():
        part = PurePosixPath(name)
        if chosen.suffix.lower() in _PARTS:
            is_chosen = part.with_suffix("") == chosen.with_suffix("")
        else:
            is_named = isinstance(layer, str) and path.suffix.lower() not in _PARTS
            is_chosen = part.parent == chosen and (not is_named or part.stem == layer)
        if is_chosen:
            shapefiles.setdefault(part.stem, dict.fromkeys(_PARTS))[part.suffix.lower()] = start
    for parts in shapefiles.values():
        if fault := _fault(parts):
            raise damaged(path, fault)


def _starts(path: Path) -> dict[str, Start]:
    if is_archive(path):
        return starts_in(path, _PARTS, _SHAPE_HEADER)
    files = []
    if path.is_dir():
        files = [file for file in path.iterdir() if file.suffix.lower() in _PARTS]
    elif path.suffix.lower() in _PARTS and path.is_file():
        files = [path.with_suffix(case) for part in _PARTS for case in (part, part.upper())]
    starts = {}
    for file in filter(Path.is_file, files):
        with file.open("rb") as stream:
            starts[file.name] = stream.read(_SHAPE_HEADER), file.stat().st_size
    return starts


def _fault(parts: dict[str, Start | None]) -> str | None:
    cut_short = tr("its {suffix} file is cut short")
    counts = {}
    for suffix in (".shp", ".shx") if parts[".shp"] else ():
        part = parts[suffix]
        if part is None:
            return tr("its {suffix} file is missing").format(suffix=suffix)
        header, size = part
        if not header.startswith(_MAGIC[: len(header)]):
            return tr("its {suffix} file holds something else").format(suffix=suffix)
        if size < _SHAPE_HEADER or size < 2 * struct.unpack_from(">I", header, 24)[0]:
            return cut_short.format(suffix=suffix)
        counts["shapes"] = (2 * struct.unpack_from(">I", header, 24)[0] - _SHAPE_HEADER) // 8
    if parts[".dbf"]:
        header, size = parts[".dbf"]
        rows, first, width = struct.unpack_from("<IHH", header.ljust(12, b"\xff"), 4)
        if not (first and width):
            return tr("its {suffix} file holds something else").format(suffix=".dbf")
        if size < first + rows * width:
            return cut_short.format(suffix=".dbf")
        if counts.get("shapes", rows) != rows:
            return tr("it has {shapes} shapes but {rows} rows").format(rows=rows, **counts)
    return None
