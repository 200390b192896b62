"""Filling a new GeoPackage table that has no geometry straight through SQLite.

A row at a time through QGIS takes ten times as long, and GDAL takes columns only from 3.8 on.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .sql import checked, quoted

_MOST_VALUES = 999
"""In one statement, on any SQLite."""


class BulkTable:
    """The file must be a draft that nothing else has open. Its steps raise OSError."""

    def __init__(self, path: Path, width: int) -> None:
        """The rows fill the table's last `width` columns."""
        with checked():
            self._connection = sqlite3.connect(path, isolation_level=None)
        try:
            with checked():
                self._begin(width)
        except OSError:
            self.close()
            raise

    def _begin(self, width: int) -> None:
        run = self._connection.execute
        run("PRAGMA journal_mode = OFF")  # a draft that fails is thrown away
        run("PRAGMA synchronous = OFF")
        run("BEGIN")
        [self._table] = run("SELECT table_name FROM gpkg_contents").fetchone()
        names = run("SELECT name FROM pragma_table_info(?)", [self._table]).fetchall()
        columns = ", ".join(quoted(name) for [name] in names[-width:])
        self._insert = f"INSERT INTO {quoted(self._table)} ({columns}) VALUES "  # nosec B608
        # GDAL's triggers count the rows one by one.
        self._triggers = run(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
            [self._table],
        ).fetchall()
        for name, _ in self._triggers:
            run(f"DROP TRIGGER {quoted(name)}")

    def add(self, columns: Sequence[Sequence[Any]]) -> None:
        width, count = len(columns), len(columns[0])
        cells: list[Any] = [None] * (width * count)
        for i, column in enumerate(columns):
            cells[i::width] = column
        step = _MOST_VALUES // width * width
        row = f"({','.join('?' * width)})"
        with checked():
            for start in range(0, len(cells), step):
                some = cells[start : start + step]
                self._connection.execute(
                    self._insert + ",".join([row] * (len(some) // width)), some
                )

    def commit(self, rows: int) -> None:
        with checked():
            for _, sql in self._triggers:
                self._connection.execute(sql)
            if self._triggers:
                self._connection.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [rows])
            self._connection.execute("COMMIT")
        self.close()

    def close(self) -> None:
        self._connection.close()
