"""Noticing a damaged archive. GDAL unpacks what it can of one, and checks no sums."""

from __future__ import annotations

import gzip
import tarfile
import zipfile
import zlib
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import IO

from ....algorithms.errors import InputError
from ...formats import limits
from ...i18n import tr
from .layer_file import stamp

Start = tuple[bytes, int]
"""A file's first bytes and its size."""

_ZIPS = (".zip", ".shz", ".kmz", ".xlsx", ".ods")
_TARS = (".tar", ".tgz", ".tar.gz")
# A .dbf of wide, empty fields shrinks some hundredfold. Nothing shrinks much over a thousandfold.
_MOST_GZIP_RATIO = 500
_MB = 1_000_000


def is_archive(path: Path) -> bool:
    """Whether this is an archive of a kind that may hold Shapefiles."""
    return path.name.lower().endswith((".zip", ".shz", *_TARS)) and path.is_file()


def damaged(path: Path, fault: str) -> InputError:
    """The error for a file that has this fault."""
    text = tr("{file} is damaged: {fault}. Copy or export it again, with all its parts.")
    return InputError(text.format(file=path.name, fault=fault))


def unreadable(path: Path, error: OSError) -> InputError:
    """The error for a file that could not be opened or read."""
    text = tr(
        "Could not read {file}: {cause}. Check its permissions, or close it in other programs."
    )
    return InputError(text.format(file=path.name, cause=error.strerror or error))


def starts_in(path: Path, suffixes: tuple[str, ...], size: int) -> dict[str, Start]:
    """The first `size` bytes and the whole size of each file in an archive that has one of these
    suffixes."""
    with _unpacking(path):
        return {
            name: (stream.read(size), whole)
            for name, whole, stream in _members(path)
            if name.lower().endswith(suffixes) and not PurePosixPath(name).name.startswith("._")
        }
    return {}


def check_archive(path: Path, member: str | None) -> None:
    """Unpack a member and its sidecars, or else everything, to see that the sums agree. Any file
    that is not compressed passes."""
    if path.suffix.lower() in (*_ZIPS, ".gz", ".tgz") and path.is_file():
        _check(path, member or "", stamp(path) or object())


@lru_cache(maxsize=16)
def _check(path: Path, member: str, _stamp: Hashable) -> None:
    unpacked = tr("MB when unpacked")
    with _unpacking(path):
        if path.suffix.lower() in _ZIPS:
            start = member.replace("\\", "/").rsplit(".", 1)[0]
            with zipfile.ZipFile(path) as archive:
                files = [file for file in archive.infolist() if file.filename.startswith(start)]
                size_mb = sum(file.file_size for file in files) / _MB
                limits.at_most(limits.MOST_UNPACKED_MB, size_mb, unpacked, path.name)
                for file in files:
                    with archive.open(file) as stream:
                        while stream.read(_MB):
                            pass
        else:
            most_mb = min(
                limits.MOST_UNPACKED_MB, 16 + _MOST_GZIP_RATIO * path.stat().st_size // _MB
            )
            with gzip.open(path) as packed:
                while packed.read(_MB):
                    limits.at_most(most_mb, packed.tell() / _MB, unpacked, path.name)


def _members(path: Path) -> Iterator[tuple[str, int, IO[bytes]]]:
    if path.name.lower().endswith(_TARS):
        with tarfile.open(path) as tar:
            for entry in tar:
                if entry.isfile() and (stream := tar.extractfile(entry)):
                    yield entry.name, entry.size, stream
    else:
        with zipfile.ZipFile(path) as archive:
            for file in archive.infolist():
                with archive.open(file) as stream:
                    yield file.filename.replace("\\", "/"), file.file_size, stream


@contextmanager
def _unpacking(path: Path) -> Iterator[None]:
    try:
        yield
    except (NotImplementedError, RuntimeError):
        # Windows packs large files with Deflate64, which GDAL knows and Python does not.
        return
    except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, tarfile.TarError):
        raise damaged(path, tr("its compressed data is broken or ends too soon")) from None
    except OSError as error:
        raise unreadable(path, error) from None
