"""Paths in notes that reveal no user name, since results are sent to clients.

A note holds only a token for a file's full path. The path itself stays in the author's own QGIS
profile, which is where it is of use.
"""

from __future__ import annotations

import getpass
import hashlib
import os
from contextlib import suppress
from pathlib import Path, PurePosixPath, PureWindowsPath

from qgis.core import QgsSettings

_GROUP = "altroutes/places"
_MOST_KEPT = 200
_HOMES = {"home", "users"}
_recent: dict[str, str] = {}


def token_of(path: Path) -> str:
    spelled = os.path.normcase(os.path.abspath(path))
    return hashlib.sha256(os.fsencode(spelled)).hexdigest()[:20]


def remembered(path: Path, lasts: bool) -> str:
    """The token of a path, which `path_of` can then turn back into it: until QGIS closes, or for a
    note that `lasts`, in this profile."""
    settings, token = QgsSettings(), token_of(path)
    _recent[token] = os.path.abspath(path)
    settings.beginGroup(_GROUP)
    if lasts and not settings.contains(token):
        kept = settings.childKeys()
        for other in kept[: max(len(kept) - _MOST_KEPT, 0)]:
            settings.remove(other)
        settings.setValue(token, _recent[token])
    return token


def path_of(token: str) -> str:
    """Empty if this profile does not know the token."""
    kept = QgsSettings().value(f"{_GROUP}/{token}") if token.isalnum() else ""
    return _recent.get(token) or str(kept or "")


def is_discreet(path: str) -> bool:
    """Whether a path with forward slashes is relative, and passes through nobody's home."""
    if PurePosixPath(path).is_absolute() or PureWindowsPath(path).drive:
        return False
    own = set()
    with suppress(OSError, KeyError, ImportError, RuntimeError):  # an account with no name
        own = {getpass.getuser().casefold(), Path.home().name.casefold()} - {""}
    folders = path.casefold().split("/")[:-1]
    return not any(part in _HOMES or any(name in part for name in own) for part in folders)
