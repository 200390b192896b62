"""What Windows and network drives do differently with files."""

from __future__ import annotations

import errno
import os
import re
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, Callable, TypeVar

from ...i18n import tr

Result = TypeVar("Result")

ON_WINDOWS = os.name == "nt"
_WAITS_S = (0.05, 0.2, 0.5)
_FORBIDDEN = re.compile(r'[<>:"|?*]|^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)', re.IGNORECASE)
_LONG_PATH = 248
"""Unless long paths are switched on, Windows makes no folder with a path of this length."""


def real_path(path: Path) -> Path:
    """The absolute path with its links followed, or as it is on a drive that cannot tell, such as
    a RAM disk or some mounted clouds."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return Path(os.path.abspath(path))


def patiently(action: Callable[[], Result]) -> Result:
    """The result of an action on a new file, tried again while access is denied. A virus scanner or
    a sync client holds such a file for a moment."""
    for wait_s in _WAITS_S:
        with suppress(PermissionError):
            return action()
        time.sleep(wait_s)
    return action()


def flush(stream: BinaryIO) -> None:
    """Have a file stored now, if its drive can do that. One on a network may say only then that it
    is full."""
    try:
        os.fsync(stream.fileno())
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.ENOSYS):
            raise


def check_name(path: Path) -> None:
    """Raise OSError for a name that Windows takes for something else: `aux.shp` is a device there,
    and `07:30.gpkg` a hidden part of an empty file."""
    if ON_WINDOWS and _FORBIDDEN.search(path.name):
        raise OSError(tr("Windows allows no file called “{name}”").format(name=path.name))


def cause_of(error: OSError) -> str:
    """Why a file could not be used, as a part of a sentence."""
    longest = max(len(str(name)) for name in (error.filename, error.filename2))
    if ON_WINDOWS and longest >= _LONG_PATH and isinstance(error, FileNotFoundError):
        return tr("the path is too long for Windows, so use a folder with a shorter one")
    return str(error.strerror or error).rstrip(". \n")
