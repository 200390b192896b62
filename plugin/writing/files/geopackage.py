"""Putting tables into a GeoPackage that holds others, and may be open, in one transaction.

This is plain SQL because GDAL's copying commits when it sees fit, and goes on writing after SQLite
has rolled back for a full disk. A draft is GDAL's work, and is copied as it stands.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from ....algorithms.progress import Progress
from ...i18n import tr
from .sql import checked, quoted

STYLES = "layer_styles"
_STYLE_NAME = "Alternative Routing"
# As QGIS makes it.
_MAKE_STYLES = """CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
    styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))"""
_VECTORS = ("features", "attributes", "aspatial")
_OF_TABLE = "table_name = ? COLLATE NOCASE"
_STEPS_BETWEEN_CHECKS = 200_000
_PATIENCE_S = 10
"""How long to wait for another writer."""

Row = dict[str, Any]


class Transaction:
    """No one sees a change until `commit`. Its steps raise OSError."""

    def __init__(self, path: Path) -> None:
        with checked():
            self._connection = sqlite3.connect(path, timeout=_PATIENCE_S, isolation_level=None)
        self._connection.row_factory = sqlite3.Row
        self._run = self._connection.execute

    def copy_tables(self, drafts: Sequence[Path], progress: Progress) -> None:
        """Begins the transaction. Each draft's one table replaces any of that name."""
        try:
            with checked():
                self._run("PRAGMA foreign_keys = OFF")
                for number, draft in enumerate(drafts):
                    self._run(f"ATTACH ? AS draft{number}", [str(draft)])
                self._run("BEGIN IMMEDIATE")
                if "gpkg_contents" not in self._tables("main"):
                    raise OSError(tr("it is no GeoPackage"))
                self._connection.set_progress_handler(progress.cancelled, _STEPS_BETWEEN_CHECKS)
                for number in range(len(drafts)):
                    self._copy(f"draft{number}")
        finally:
            self._connection.set_progress_handler(None, 0)
            progress.check()

    def has_style(self, table: str) -> bool:
        """Whether a table has our style."""
        with checked():
            ours = f"f_{_OF_TABLE} AND styleName = ?"
            return STYLES in self._tables("main") and bool(
                self._rows(STYLES, ours, table, _STYLE_NAME)
            )

    def set_style(self, table: str, qml: str) -> None:
        """Replace our style of a table. A default that the user has saved stays the default."""
        with checked():
            if STYLES not in self._tables("main"):
                if not qml:
                    return
                self._run(_MAKE_STYLES)
                entry = {"table_name": STYLES, "data_type": "attributes", "identifier": STYLES}
                self._insert("gpkg_contents", {**entry, "srs_id": 0})
            self._delete(STYLES, f"f_{_OF_TABLE} AND styleName = ?", table, _STYLE_NAME)
            for column in self._rows("main.gpkg_geometry_columns", _OF_TABLE, table) if qml else ():
                is_default = not self._rows(STYLES, f"f_{_OF_TABLE} AND useAsDefault", table)
                style = {"styleName": _STYLE_NAME, "styleQML": qml, "useAsDefault": is_default}
                where = {"f_table_name": table, "f_geometry_column": column["column_name"]}
                self._insert(
                    STYLES, {"f_table_catalog": "", "f_table_schema": "", **where, **style}
                )

    def commit(self) -> None:
        with checked():
            self._run("COMMIT")
        self.close()

    def close(self) -> None:
        """Without a commit, this rolls back."""
        self._connection.close()

    def _copy(self, draft: str) -> None:
        [entry] = self._rows(f"{draft}.gpkg_contents")
        table = entry["table_name"]
        self._drop(table)
        made = []
        for item in self._rows(f"{draft}.sqlite_master", "type = 'table'"):
            # SQLite makes some by itself, such as the three behind a spatial index.
            if item["name"].lower() not in self._tables("main"):
                self._run(item["sql"])
                made.append(item["name"])
        srs_id = self._register(draft, table, made, entry["srs_id"])
        self._fill(draft, table, None if srs_id == entry["srs_id"] else srs_id)
        # Last, as they call functions that only GDAL has.
        for item in self._rows(f"{draft}.sqlite_master", "type != 'table' AND tbl_name = ?", table):
            if item["sql"]:
                self._run(item["sql"])

    def _drop(self, table: str) -> None:
        entries = self._rows("main.gpkg_contents", _OF_TABLE, table)
        if any(entry["data_type"] not in _VECTORS for entry in entries):
            raise OSError(tr("its table {table} holds a raster").format(table=table))
        tables = self._tables("main")
        if "gpkg_geometry_columns" in tables:
            for column in self._rows("main.gpkg_geometry_columns", _OF_TABLE, table):
                self._run(f"DROP TABLE IF EXISTS main.{quoted(_spatial_index(column))}")
        if "gpkg_metadata_reference" in tables:
            for row in self._rows("main.gpkg_metadata_reference", _OF_TABLE, table):
                uses = self._rows(
                    "main.gpkg_metadata_reference", "md_file_id = ?", row["md_file_id"]
                )
                if len(uses) == 1:
                    self._delete("gpkg_metadata", "id = ?", row["md_file_id"])
        for register in self._registers("main"):
            self._delete(register, _OF_TABLE, table)
        if kind := tables.get(table.lower()):
            self._run(f"DROP {kind} main.{quoted(table)}")

    def _register(self, draft: str, table: str, made: list[str], srs_id: int | None) -> int | None:
        """Copy what the draft says about the table. Returns the id of its CRS in this file."""
        for crs in self._rows(f"{draft}.gpkg_spatial_ref_sys", "srs_id = ?", srs_id):
            srs_id = self._srs_id(crs)
        for register in self._registers(draft):
            for row in self._rows(f"{draft}.{quoted(register)}"):
                if row["table_name"] not in (table, *made):
                    continue
                if register == "gpkg_metadata_reference":
                    [text] = self._rows(f"{draft}.gpkg_metadata", "id = ?", row["md_file_id"])
                    row["md_file_id"] = self._insert("gpkg_metadata", {**text, "id": None})
                self._insert(register, {**row, "srs_id": srs_id})
        return srs_id

    def _srs_id(self, crs: Row) -> int:
        """Each file numbers for itself the CRSs that have no code."""
        known = self._rows("main.gpkg_spatial_ref_sys")
        for own in known:
            if _meaning(own) == _meaning(crs):
                return int(own["srs_id"])
        taken = [own["srs_id"] for own in known]
        srs_id: int = max(*taken, 100_000) + 1 if crs["srs_id"] in taken else crs["srs_id"]
        self._insert(
            "gpkg_spatial_ref_sys", {"definition_12_063": "undefined", **crs, "srs_id": srs_id}
        )
        return srs_id

    def _fill(self, draft: str, table: str, new_srs_id: int | None) -> None:
        cells, tables = "*", [quoted(table)]
        for column in self._rows(f"{draft}.gpkg_geometry_columns"):
            if _spatial_index(column).lower() in self._tables(draft):
                tables.append(quoted(_spatial_index(column)))
            if new_srs_id is not None:
                self._connection.create_function("relabelled", 2, _relabelled)
                cells = ", ".join(
                    f"relabelled({quoted(name)}, {new_srs_id:d})"
                    if name == column["column_name"]
                    else quoted(name)
                    for name in self._columns(draft, table)
                )
        for name, chosen in zip(tables, (cells, "*")):
            self._run(f"INSERT INTO main.{name} SELECT {chosen} FROM {draft}.{name}")  # nosec B608

    def _tables(self, file: str) -> dict[str, str]:
        """“table” or “view”, by the name in lower case."""
        items = self._rows(f"{file}.sqlite_master", "type IN ('table', 'view')")
        return {item["name"].lower(): item["type"] for item in items}

    def _registers(self, file: str) -> list[str]:
        """The format's own tables that have rows about other tables."""
        own = [name for name, kind in self._tables(file).items() if kind == "table"]
        return [n for n in own if n.startswith("gpkg_") and "table_name" in self._columns(file, n)]

    def _columns(self, file: str, table: str) -> list[str]:
        return [row["name"] for row in self._run(f"PRAGMA {file}.table_info({quoted(table)})")]

    def _rows(self, table: str, where: str = "1", *values: Any) -> list[Row]:
        return [*map(dict, self._run(f"SELECT * FROM {table} WHERE {where}", values))]  # nosec B608

    def _delete(self, table: str, where: str, *values: Any) -> None:
        self._run(f"DELETE FROM main.{quoted(table)} WHERE {where}", values)  # nosec B608

    def _insert(self, table: str, row: Row) -> int | None:
        """Those of its values for which the table has a column. Returns the row's id."""
        names = [name for name in self._columns("main", table) if name in row]
        columns, marks = ", ".join(map(quoted, names)), ", ".join("?" * len(names))
        sql = f"INSERT INTO main.{quoted(table)} ({columns}) VALUES ({marks})"  # nosec B608
        return self._run(sql, [row[name] for name in names]).lastrowid


def recount(path: Path, table: str) -> None:
    """GDAL's stored number of rows includes those of a commit that failed. With no `table`, all
    numbers are checked."""
    with checked(), closing(sqlite3.connect(path, isolation_level=None)) as connection:
        for name, stored in connection.execute("SELECT * FROM gpkg_ogr_contents").fetchall():
            if table.lower() in ("", name.lower()):
                sql = f"SELECT count(*) FROM {quoted(name)}"  # nosec B608
                [count] = connection.execute(sql).fetchone()
                if stored not in (None, count):
                    sql = "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?"
                    connection.execute(sql, [count, name])


def _spatial_index(column: Row) -> str:
    return f"rtree_{column['table_name']}_{column['column_name']}"


def _meaning(crs: Row) -> tuple[Any, ...]:
    authority = crs["organization"].upper()
    if authority != "NONE" or crs["srs_id"] <= 0:
        return authority, crs["organization_coordsys_id"]
    return authority, crs["definition"], crs.get("definition_12_063") or "undefined"


def _relabelled(geometry: bytes | None, srs_id: int) -> bytes | None:
    """A geometry's header repeats the id of its CRS, in the byte order that its flags give."""
    if geometry is None:
        return None
    return geometry[:4] + struct.pack("<i" if geometry[3] & 1 else ">i", srs_id) + geometry[8:]
