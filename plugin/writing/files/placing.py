"""From finished drafts to the user's files.

A whole file is renamed into place. A table for a GeoPackage that exists is copied into it in a
transaction instead, as that file may be large, open, or the network's own.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ....algorithms.progress import Progress
from ...i18n import tr
from ...reading.layers.address import table_names
from ...reading.layers.drives import check_name, real_path
from ...reading.notes.store import Notes, store_in_file
from ..styles import Style
from .geopackage import STYLES, Transaction
from .staging import Staging, check_free, is_held, writing
from .stored_style import qml_for


class Draft(NamedTuple):
    file: Path
    path: Path
    """Where it is to go."""
    table: str
    """Empty if it is named after the file."""
    is_table: bool
    """The other tables at `path` stay."""
    notes: Notes
    style: Style | None


def check_place(path: Path, replaces_file: bool) -> None:
    """Raises OSError for what would stop a draft from going there."""
    check_name(path)
    if not path.parent.is_dir():
        raise OSError(tr("the folder {folder} does not exist").format(folder=path.parent))
    if replaces_file and not _is_renewed_inside(path, path.name.split(".")[0]):
        check_free(path)


class Placing:
    """Call its steps in order. The staging can undo all that comes before `commit`."""

    def __init__(self, staging: Staging, drafts: Sequence[Draft]) -> None:
        self._staging = staging
        self._by_file: dict[str, list[Draft]] = {}
        for draft in sorted(drafts, key=lambda draft: draft.is_table):
            real = os.path.normcase(real_path(draft.path))
            self._by_file.setdefault(real, []).append(draft)
        self._styles: dict[Path, str] = {}
        self._files: list[tuple[Path, Path]] = []
        self._inside: list[list[Draft]] = []
        self._open: list[tuple[Transaction, Path]] = []

    def prepare(self, progress: Progress) -> None:
        """Add notes and styles, and make one file of the drafts for one new file."""
        for named in self._by_file.values():
            with writing(named[0].path.name):
                drafts = [self._dressed(draft, progress) for draft in named]
                first = drafts[0]
                if first.is_table:
                    inside = first.path.exists()
                else:
                    inside = _is_renewed_inside(first.path, first.table)
                if inside:
                    self._inside.append(drafts)
                else:
                    if len(drafts) > 1 or self._styles.get(first.file):
                        self._begin(first.file, drafts, progress).commit()
                    self._files.append((first.file, first.path))

    def put_files(self) -> None:
        for file, path in self._files:
            with writing(path.name):
                self._staging.put(file)

    def copy_tables(self, progress: Progress) -> None:
        for drafts in self._inside:
            with writing((path := drafts[0].path).name):
                self._open.append((self._begin(path, drafts, progress), path))

    def commit(self) -> None:
        for transaction, path in self._open:
            with writing(path.name):
                transaction.commit()
            text = tr("{file} holds its new tables, and those are whole.")
            self._staging.on_failure(None, text.format(file=path.name))

    def _dressed(self, draft: Draft, progress: Progress) -> Draft:
        progress.check()
        if _is_geopackage(draft.path):
            draft = draft._replace(table=draft.table or "".join(table_names(draft.file)[:1]))
        if draft.notes:  # first, as a style may read them
            store_in_file(draft.file, draft.table, draft.notes)
        if _is_geopackage(draft.path):
            qml = qml_for(draft.file, draft.table, draft.style) if draft.style else ""
            self._styles[draft.file] = qml
        return draft

    def _begin(self, file: Path, drafts: list[Draft], progress: Progress) -> Transaction:
        transaction = Transaction(file)
        self._staging.on_failure(transaction.close, "")
        transaction.copy_tables([draft.file for draft in drafts if draft.file != file], progress)
        for draft in drafts:
            transaction.set_style(draft.table, self._styles[draft.file])
        return transaction


def _is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def _is_renewed_inside(path: Path, table: str) -> bool:
    """An open GeoPackage cannot make way. If this is its one table, renewing that will do."""
    if not (_is_geopackage(path) and path.is_file()):
        return False
    is_open = is_held(path) or path.with_name(f"{path.name}-wal").exists()
    return is_open and set(table_names(path)) - {STYLES} == {table}
