"""SQLite's errors and names."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def checked() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def quoted(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))
