"""The envelope of a .osm.pbf file: a run of compressed blocks, each behind a short header."""

from __future__ import annotations

import zlib
from collections.abc import Generator
from pathlib import Path
from typing import IO

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....i18n import tr
from ..stream import damaged, opened
from .protobuf import Malformed, ProtoMessage, repeated

# The first two limits are the format's own.
_MAX_HEADER_BYTES = 1 << 16
_MAX_BLOCK_BYTES = 1 << 25
# Real blocks shrink about threefold. Generated grids shrink far more, hence the free allowance.
_MAX_EXPANSION = 100
_FREE_BYTES = 1 << 28
_LZMA_MEMORY_BYTES = 1 << 28

_RAW, _RAW_SIZE, _ZLIB, _LZMA, _LZ4, _ZSTD = 1, 2, 3, 4, 6, 7
_KNOWN_FEATURES = {b"OsmSchema-V0.6", b"DenseNodes"}


def is_pbf(path: Path) -> bool:
    with opened(path) as file:
        return b"\x09OSMHeader" in file.read(32)


def blocks(path: Path, progress: Progress) -> Generator[bytes]:
    """The unpacked data blocks. Raises Malformed, or an InputError that knows better."""
    with opened(path) as file:
        size = path.stat().st_size
        unpacked = 0
        # Walking the headers first finds a cut-off download before any time is spent on it.
        for kind, start, length in _contents(path, file, size, progress):
            progress.report(start / size)
            file.seek(start)
            block = _unpack(path, ProtoMessage(file.read(length)))
            unpacked += len(block)
            if unpacked > _FREE_BYTES + _MAX_EXPANSION * (start + length):
                raise damaged(path, tr("its blocks unpack to far more than map data ever does"))
            if kind == b"OSMHeader":
                _check_features(path, block)
            else:
                yield block


def _contents(
    path: Path, file: IO[bytes], size: int, progress: Progress
) -> list[tuple[bytes, int, int]]:
    """The kind, position and length of each block that concerns us."""
    found = []
    while file.tell() < size:
        progress.check()
        header_length = int.from_bytes(file.read(4), "big")
        if header_length > _MAX_HEADER_BYTES:
            raise Malformed
        if file.tell() + header_length > size:
            raise damaged(path, tr("it ends in the middle of a block"))
        header = ProtoMessage(file.read(header_length))
        kind, length = header.data(1), _allowed(path, header.integer(3))
        # The format lets writers add other kinds. None does, and passing over a data block
        # with a garbled name would lose roads unnoticed.
        if kind not in (b"OSMHeader", b"OSMData"):
            raise Malformed
        found.append((kind, file.tell(), length))
        if file.seek(length, 1) > size:
            raise damaged(path, tr("it ends in the middle of a block"))
    if not found or found[0][0] != b"OSMHeader":
        raise Malformed
    return found


def _allowed(path: Path, length: int) -> int:
    if not 0 <= length <= _MAX_BLOCK_BYTES:
        raise damaged(
            path,
            tr("a block claims {size:,} bytes, where the format allows {limit:,}").format(
                size=length, limit=_MAX_BLOCK_BYTES
            ),
        )
    return length


def _unpack(path: Path, blob: ProtoMessage) -> bytes:
    if _RAW in blob:
        return blob.data(_RAW)
    if _LZ4 in blob or _ZSTD in blob:
        raise _unsupported(path, "LZ4" if _LZ4 in blob else "Zstandard")
    size = _allowed(path, blob.integer(_RAW_SIZE, _MAX_BLOCK_BYTES))
    if _LZMA in blob:
        block, complete = _unpack_lzma(path, blob.data(_LZMA), size + 1)
    else:
        unpacker = zlib.decompressobj()
        block, complete = unpacker.decompress(blob.data(_ZLIB), size + 1), unpacker.eof
    if not complete or (_RAW_SIZE in blob and len(block) != size):
        raise damaged(path, tr("a block does not unpack to the size that it claims"))
    return block


def _unpack_lzma(path: Path, data: bytes, most: int) -> tuple[bytes, bool]:
    try:
        import lzma  # Some builds of Python lack it, and few files need it.
    except ImportError:
        raise _unsupported(path, "LZMA") from None
    unpacker = lzma.LZMADecompressor(memlimit=_LZMA_MEMORY_BYTES)
    try:
        return unpacker.decompress(data, most), unpacker.eof
    except lzma.LZMAError:
        raise Malformed from None


def _check_features(path: Path, header: bytes) -> None:
    for feature in repeated(header, 4):
        if feature not in _KNOWN_FEATURES:
            raise _unsupported(path, feature[:40].decode("ascii", "replace"))
    # Called optional, but such a file leaves out the nodes that have no tags.
    if b"LocationsOnWays" in repeated(header, 5):
        raise _unsupported(path, "LocationsOnWays")


def _unsupported(path: Path, feature: str) -> InputError:
    return InputError(
        tr(
            "{file} uses {feature}, which this tool cannot read. Use an ordinary extract of"
            " current data, with zlib compression."
        ).format(file=path.name, feature=feature)
    )
