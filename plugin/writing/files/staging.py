"""Drafts beside their destination, put in place together or not at all.

Each draft has a folder of its own on the destination's disk, so that putting it in place is a
matter of renaming. What it replaces is moved into that folder too, and can be moved back until the
last step has succeeded.
"""

from __future__ import annotations

import filecmp
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import takewhile
from pathlib import Path
from typing import Callable

from ....algorithms.errors import InputError
from ...i18n import tr
from ...reading.layers.datasets import family, identity
from ...reading.layers.drives import cause_of, check_name, flush, patiently

_EARLIER = "~earlier"


class Staging:
    """End it with `keep` or `undo`. Its steps raise OSError."""

    def __init__(self) -> None:
        self._folders: list[Path] = []
        self._made: list[Path] = []
        self._placed: set[object] = set()
        self._steps: list[tuple[Callable[[], None] | None, str | Callable[[], str]]] = []

    def make_folder(self, folder: Path) -> None:
        """With its parents. Those that are new go again on failure."""
        # No further up than the first that exists: on a shared drive those above may be closed.
        for missing in [*takewhile(lambda f: not f.exists(), (folder, *folder.parents))][::-1]:
            missing.mkdir(exist_ok=True)
            self._made.append(missing)

    def draft(self, path: Path) -> Path:
        """Where to write what is meant for `path`. It has the same name, in an empty folder."""
        check_name(path)
        # On Windows, tempfile tries for ever in a folder that denies writing, and gives files an
        # owner-only ACL that outlasts the move.
        folder = path.with_name(f"altroutes-{secrets.token_hex(4)}.tmp")
        folder.mkdir()
        self._folders.append(folder)
        return folder / path.name

    def put(self, draft: Path) -> None:
        """Move all that is in a draft's folder into place, and the earlier dataset out of it."""
        folder, home = draft.parent, draft.parent.parent
        files = sorted(folder.iterdir())
        for file in files:
            _flush(file)
        (folder / _EARLIER).mkdir()
        earlier = sorted({old for file in files for old in family(home / file.name)})
        _check_replaceable(earlier)
        for old in filter(os.path.lexists, earlier):
            if identity(old) in self._placed:
                raise OSError(tr("another output of this run has that name"))
            aside = folder / _EARLIER / old.name
            _move(old, aside)
            self.on_failure(partial(_move, aside, old), _set_aside(aside))
        for file in files:
            _move(file, new := home / file.name)
            self.on_failure(partial(_move, new, file), tr("{file} is new.").format(file=new))
            self._placed.add(identity(new))

    def back_up(self, path: Path) -> None:
        """For a dataset that has to be changed where it is."""
        folder, before = self.draft(path).parent, _with_contents(family(path))
        for file in filter(Path.is_file, before):
            copy = folder / file.relative_to(path.parent)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)
            self.on_failure(partial(_restore, copy, file), _set_aside(copy))

        def remove_new() -> None:
            for file in sorted(_with_contents(family(path)) - before, reverse=True):
                (file.rmdir if file.is_dir() else file.unlink)()

        self.on_failure(remove_new, tr("{file} is incomplete.").format(file=path))

    def on_failure(self, undo: Callable[[], None] | None, remains: str | Callable[[], str]) -> None:
        """`undo` takes a step back. If it raises OSError or is None, the user reads `remains`."""
        self._steps.append((undo, remains))

    def keep(self) -> None:
        self._steps.clear()
        self._made.clear()
        self.undo()

    def undo(self) -> list[str]:
        """Put all back as it was. Returns a sentence for each thing that would not go back."""
        remains: list[str] = []
        while self._steps:
            step, text = self._steps.pop()
            if step is not None:
                with suppress(OSError):
                    step()
                    continue
            remains += filter(None, [text() if callable(text) else text])
        while self._folders:
            folder = self._folders.pop()
            if not any(str(folder) in text for text in remains):
                shutil.rmtree(folder, ignore_errors=True)
        while self._made:
            with suppress(OSError):
                self._made.pop().rmdir()
        return remains


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """A draft that is put in place if the block succeeds. Missing folders are made."""
    staging = Staging()
    try:
        staging.make_folder(path.parent)
        yield (draft := staging.draft(path))
        staging.put(draft)
    except BaseException as error:
        if remains := staging.undo():
            raise InputError(" ".join([f"{error}.", *remains])) from None
        raise
    staging.keep()


def _check_replaceable(files: list[Path]) -> None:
    for file in files:
        is_dataset = file.is_file() or file.is_symlink() or file.suffix.lower() == ".gdb"
        if not is_dataset:
            raise OSError(tr("{file} exists and is no file").format(file=file.name))
        if file.exists() and not os.access(file, os.W_OK):
            raise OSError(tr("{file} is read-only").format(file=file.name))


def is_held(path: Path) -> bool:
    """Whether a program has the file open in a way that forbids replacing it, as on Windows."""
    try:
        os.replace(path, path)
    except PermissionError:
        return True
    except OSError:
        pass
    return False


def check_free(path: Path) -> None:
    """Raises OSError for a dataset that must not, or cannot, make way for a new one."""
    _check_replaceable(files := family(path))
    for file in filter(is_held, files):
        raise _held(file)


@contextmanager
def writing(output: object) -> Iterator[None]:
    """Turns an OSError into a message about this output."""
    try:
        yield
    except OSError as error:
        raise cannot_write(output, error) from None


def cannot_write(output: object, error: OSError) -> InputError:
    text = tr("Could not write {output}: {cause}. Check the folder, the disk and the format.")
    return InputError(text.format(output=output, cause=cause_of(error)))


def _move(source: Path, target: Path) -> None:
    try:
        patiently(lambda: os.replace(source, target))
    except PermissionError:
        raise _held(source) from None


def _with_contents(paths: list[Path]) -> set[Path]:
    """A file geodatabase is a folder. Its locks are other programs' business."""
    inner = (file for path in paths if path.is_dir() for file in path.rglob("*"))
    return {*paths, *(file for file in inner if file.suffix != ".lock")}


def _restore(copy: Path, file: Path) -> None:
    """Into the same file, since a layer may have it open."""
    if file.exists() and filecmp.cmp(copy, file, shallow=False):
        return
    with copy.open("rb") as source, file.open("r+b" if file.exists() else "wb") as target:
        shutil.copyfileobj(source, target)
        target.truncate()


def _flush(file: Path) -> None:
    if file.is_file():
        with patiently(lambda: file.open("r+b")) as stream:
            flush(stream)


def _held(file: Path) -> OSError:
    text = tr("{file} is in use. Remove it from the project, and close it in other programs")
    return OSError(text.format(file=file.name))


def _set_aside(file: Path) -> str:
    return tr("The earlier {name} is kept as {file}.").format(name=file.name, file=file)
