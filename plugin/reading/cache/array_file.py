"""A file of plain arrays with a JSON description, which is read whole or not at all.

It holds the length and CRC-32 of its header, the header, and each array's bytes. The header has
the description, and each array's type, shape and CRC-32.
"""

from __future__ import annotations

import json
import math
import os
import struct
import zlib
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ....algorithms.progress import Progress
from ....algorithms.threads import in_threads

_START = struct.Struct("<QI")


def write_arrays(
    stream: BinaryIO, description: Any, arrays: list[np.ndarray], progress: Progress
) -> None:
    """Write the arrays to a stream, after a header that holds the description."""
    sums = in_threads(lambda array: zlib.crc32(_bytes(array)), arrays, progress)
    listed = [(array.dtype.str, array.shape, crc) for array, crc in zip(arrays, sums)]
    header = json.dumps([description, listed], separators=(",", ":")).encode()
    stream.write(_START.pack(len(header), zlib.crc32(header)) + header)
    for done, array in enumerate(arrays):
        progress.report(done / len(arrays))
        stream.write(_bytes(array))


def read_arrays(path: Path, progress: Progress) -> tuple[Any, list[np.ndarray]]:
    """The description and the arrays in a file. Raises OSError, or ValueError if it is damaged."""
    with path.open("rb") as stream:
        size = os.fstat(stream.fileno()).st_size
        length, crc = _START.unpack(stream.read(_START.size).ljust(_START.size, b"\xff"))
        header = stream.read(min(length, size))
    if zlib.crc32(header) != crc:
        raise ValueError(path)
    description, listed = json.loads(header)
    parts, offset = [], _START.size + length
    for kind, shape, crc in listed:
        if np.dtype(kind).hasobject:
            raise ValueError(path)
        parts.append((offset, kind, shape, crc))
        offset += np.dtype(kind).itemsize * math.prod(shape)
    if offset != size:
        raise ValueError(path)

    def read(part: tuple[int, str, list[int], int]) -> np.ndarray:
        offset, kind, shape, crc = part
        array = np.empty(shape, kind)
        with path.open("rb") as stream:
            stream.seek(offset)
            stream.readinto(_bytes(array))
        if zlib.crc32(_bytes(array)) != crc:
            raise ValueError(path)
        return array

    return description, list(in_threads(read, parts, progress))


def _bytes(array: np.ndarray) -> memoryview:
    return np.ascontiguousarray(array).reshape(-1).view(np.uint8).data
