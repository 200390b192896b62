"""As much of the Protocol Buffers wire format as a PBF file uses."""

from __future__ import annotations

from collections.abc import Iterator

MAX_FIELDS = 10_000
"""A message has a handful, or one for each node of a way if its writer does not pack them."""


class Malformed(Exception):
    """The bytes are not the message that they should be."""


def fields(data: bytes) -> Iterator[tuple[int, int | bytes]]:
    """Each field's number and value, in the order stored."""
    at, size = 0, len(data)
    while at < size:
        # Nearly every key is one byte, and this loop sees every way.
        key, at = (data[at], at + 1) if data[at] < 128 else _varint(data, at)
        wire = key & 7
        if key < 8 or wire not in (0, 1, 2, 5):
            raise Malformed
        if wire == 0:
            value, at = _varint(data, at)
            yield key >> 3, value
            continue
        length, at = _varint(data, at) if wire == 2 else (8 if wire == 1 else 4, at)
        if at + length > size:
            raise Malformed
        yield key >> 3, data[at : at + length]
        at += length


def repeated(data: bytes, number: int) -> Iterator[bytes]:
    """The values of one field that holds texts or messages."""
    for found, value in fields(data):
        if found == number:
            if isinstance(value, int):
                raise Malformed
            yield value


class ProtoMessage:
    """A message whose fields are looked up by number."""

    def __init__(self, data: bytes) -> None:
        self._values: dict[int, int | bytes] = {}
        for count, (number, value) in enumerate(fields(data)):
            if count > MAX_FIELDS:
                raise Malformed
            self._values[number] = value

    def __contains__(self, number: int) -> bool:
        return number in self._values

    def integer(self, number: int, default: int = 0) -> int:
        value = self._values.get(number, default)
        if not isinstance(value, int):
            raise Malformed
        return value - (1 << 64) if value >> 63 else value

    def data(self, number: int) -> bytes:
        value = self._values.get(number, b"")
        if isinstance(value, int):
            raise Malformed
        return value


def _varint(data: bytes, at: int) -> tuple[int, int]:
    """The number that starts at `at`, and where the next thing starts."""
    if at < len(data) and data[at] < 128:
        return data[at], at + 1
    value = shift = 0
    for byte in data[at : at + 10]:
        value |= (byte & 127) << shift
        shift += 7
        if byte < 128:
            return value & 0xFFFF_FFFF_FFFF_FFFF, at + shift // 7
    raise Malformed
