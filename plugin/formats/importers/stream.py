"""Reading a file that may be compressed, a piece at a time."""

from __future__ import annotations

import gzip
import zlib
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...i18n import tr

_PIECE_BYTES = 1 << 18
# Map data as text shrinks about tenfold. Small files are let off, since they cost little.
_MAX_EXPANSION = 250
_FREE_BYTES = 1 << 24


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """Open a file to read its bytes. Faults of the disk or of gzip become plain messages."""
    try:
        with path.open("rb") as file:
            yield file
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise damaged(path, tr("its compressed data is broken or ends too soon")) from None
    except OSError as error:
        raise InputError(
            tr("Could not read {file}: {cause}. Check the path.").format(
                file=path, cause=error.strerror or error
            )
        ) from None


def pieces(path: Path, progress: Progress) -> Generator[bytes]:
    """The content of a plain or gzipped file, whatever its name says."""
    with opened(path) as file:
        size = max(path.stat().st_size, 1)
        start = file.read(4)
        file.seek(0)
        if start.startswith((b"PK\x03\x04", b"BZh", b"7z\xbc\xaf", b"\xfd7zX")):
            raise InputError(
                tr("{file} is an archive other than gzip. Unpack it first.").format(file=path.name)
            )
        content = gzip.GzipFile(fileobj=file) if start.startswith(b"\x1f\x8b") else file
        while piece := content.read(_PIECE_BYTES):
            if content.tell() > _FREE_BYTES + _MAX_EXPANSION * file.tell():
                raise InputError(
                    tr(
                        "{file} unpacks to over {ratio} times its size, which map data never does."
                        " If you trust it, unpack it first."
                    ).format(file=path.name, ratio=_MAX_EXPANSION)
                )
            progress.report(file.tell() / size)
            yield piece


def damaged(path: Path, cause: str) -> InputError:
    return InputError(
        tr("{file} is damaged: {cause}. Download or export it again.").format(
            file=path.name, cause=cause
        )
    )
