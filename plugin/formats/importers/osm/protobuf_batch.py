"""Thousands of Protocol Buffers messages of one kind, decoded side by side."""

from __future__ import annotations

import numpy as np

from .....algorithms.arrays import offsets_of, ranges
from .protobuf import MAX_FIELDS, Malformed

_LONGEST_VARINT = 10


class Batch:
    """Gives a field of all messages at once, as one array and each message's offset in it."""

    def __init__(self, messages: list[bytes]) -> None:
        self._count = len(messages)
        # The padding lets a cursor read past the end before it is checked.
        self._data = np.frombuffer(b"".join([*messages, bytes(2 * _LONGEST_VARINT)]), np.uint8)
        bounds = offsets_of(np.fromiter(map(len, messages), np.int64, len(messages)))
        message, at = np.arange(len(messages)), bounds[:-1]
        found: list[np.ndarray] = []
        # Each message has a cursor, and each round moves all of them past one field.
        while len(message):
            unfinished = at < bounds[message + 1]
            message, at = message[unfinished], at[unfinished]
            number, start, at = self._field_at(at)
            if (at > bounds[message + 1]).any() or len(found) > MAX_FIELDS:
                raise Malformed
            found.append(np.array([message, number, start, at]))
        self._fields = np.concatenate(found, axis=1)

    def lists(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """A field of unsigned numbers, whether packed, packed in parts, or one by one."""
        message, _, start, stop = self._fields[:, self._fields[1] == number]
        order = np.argsort(message, kind="stable")
        start, stop = start[order], stop[order]
        if (self._data[stop[stop > start] - 1] > 127).any():
            raise Malformed
        data = self._data[ranges(start, stop - start)]
        bounds = offsets_of(stop - start)[message[order].searchsorted(np.arange(self._count + 1))]
        # A number ends at a byte below 128, which holds its highest bits. Work back from there.
        last = np.flatnonzero(data < 128)
        values = data[last].astype(np.uint64)
        longer = np.arange(len(last))
        for back in range(1, _LONGEST_VARINT + 1):
            # Index -1, before the first number, is the last byte of all and so stops it too.
            longer = longer[data[last[longer] - back] > 127]
            if not len(longer):
                return values, last.searchsorted(bounds)
            values[longer] = (values[longer] << np.uint64(7)) | (data[last[longer] - back] & 127)
        raise Malformed

    def deltas(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """A field of signed numbers, each stored as the difference from the one before."""
        values, offsets = self.lists(number)
        # The sign is in the lowest bit.
        one = np.uint64(1)
        sums = offsets_of((values >> one).view(np.int64) ^ -(values & one).view(np.int64))
        return sums[1:] - np.repeat(sums[offsets[:-1]], np.diff(offsets)), offsets

    def single(self, number: int, zigzag: bool = False) -> np.ndarray:
        """A field that every message has once, as int64."""
        values, offsets = self.deltas(number) if zigzag else self.lists(number)
        if (np.diff(offsets) != 1).any():
            raise Malformed
        return values.view(np.int64)

    def _field_at(self, at: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The number of the field at each position, and where its value starts and stops."""
        key, start = self._varint_at(at)
        length, after = self._varint_at(start)
        wire = key & 7
        if (key < 8).any() or not np.isin(wire, (0, 1, 2, 5)).all():
            raise Malformed
        stop = np.select(
            [wire == 0, wire == 2, wire == 1], [after, after + length, start + 8], start + 4
        )
        return key >> 3, np.where(wire == 2, after, start), stop

    def _varint_at(self, at: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The number at each position, capped where no key or length could be so large; and
        where the next thing starts."""
        value, at = np.zeros(len(at), np.int64), at.copy()
        going = np.arange(len(at))
        for shift in range(0, 7 * _LONGEST_VARINT, 7):
            byte = self._data[at[going]].astype(np.int64)
            value[going] |= (byte & 127) << min(shift, 35)
            at[going] += 1
            going = going[byte > 127]
            if not len(going):
                break
        return value, at
