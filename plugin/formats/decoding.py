"""The text of a file, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import locale
import sys
from contextlib import suppress
from pathlib import Path
from unicodedata import normalize

from ...algorithms.errors import InputError
from ..i18n import tr
from ..log import Log
from . import limits

# UTF-32 goes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")
_WESTERN = ("cp1252", "latin-1")
_OTHERS = (
    *(f"cp{page}" for page in (1250, 1251, 1253, 1254, 1255, 1256, 1257, 874, 437, 850, 852, 866)),
    *("utf-8", "cp932", "gbk", "cp949", "cp950", "mac-roman"),
)


def read_text(path: Path, log: Log) -> str:
    """The file's text with Unix line ends, and without the marks that editors hide."""
    try:
        size_mb = path.stat().st_size / 1_000_000
        limits.at_most(limits.MOST_TEXT_MB, size_mb, tr("MB of text"), path.name)
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("Could not read {file}: {cause}. Check its path and permissions.").format(
                file=path, cause=error.strerror
            )
        ) from None
    if data.startswith(_PACKED):
        raise InputError(
            tr(
                "{file} is a workbook or an archive, and is not a text file. Save the table as "
                "CSV, or give the file its true ending."
            ).format(file=path.name)
        )
    text = _wide(data) or _narrow(data, path, log)
    # DOS ended a file with Ctrl-Z.
    text = text.rstrip("\x1a")
    if "\0" in text:
        raise InputError(
            tr("{file} is damaged, or is not a text file. Save the table again as CSV.").format(
                file=path.name
            )
        )
    text = text.replace("\ufeff", "").replace("\u200b", "")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def respellings(text: str) -> set[str]:
    """The texts that this one may stand for, had it or its counterpart been read in the wrong code
    page.

    No code page can be told from a file's bytes, but one of these can be found among known ids.
    """
    found = {normalize("NFC", text), normalize("NFD", text), normalize("NFKC", text)}
    for western in _WESTERN:
        for other in _OTHERS:
            for written, read in ((western, other), (other, western)):
                with suppress(UnicodeError):
                    found.add(text.encode(written).decode(read))
    return found


def _wide(data: bytes) -> str | None:
    """The text if it is UTF-16 or UTF-32. Damaged, it is left to fail over its zero bytes."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None:
        # With no mark, UTF-16 shows by the zero half of each digit and separator.
        even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
        if 8 * abs(even - odd) <= min(len(data), 4096):
            return None
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _system_code_page() -> str:
    """The computer's legacy code page. Python's preferred encoding will not do: OSGeo4W starts
    Python in UTF-8 mode, where that is UTF-8 on any system."""
    if hasattr(locale, "getencoding"):
        return locale.getencoding()
    return "mbcs" if sys.platform == "win32" else locale.getpreferredencoding(False)


def _utf8_with_strays(data: bytes) -> str | None:
    """The text if it is UTF-8 but for a few bytes, or else None. A few letters pasted in from
    another file must not garble all the others."""
    text = data.decode("utf-8", "surrogateescape")
    in_ascii, valid = len(data.decode("ascii", "ignore")), len(data.decode("utf-8", "ignore"))
    if valid - in_ascii <= 2 * (len(text) - valid):
        return None
    return text.translate(
        {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}
    )


def _narrow(data: bytes, path: Path, log: Log) -> str:
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeError:
        pass
    if (mended := _utf8_with_strays(data)) is not None:
        return mended
    # A file in a legacy code page most likely comes from this computer's own spreadsheet.
    for encoding in (_system_code_page(), *_WESTERN):
        try:
            text = data.decode(encoding)
            break
        except (UnicodeError, LookupError):
            continue
    log.info(
        tr(
            "{file} is not in UTF-8 and was read as {encoding}. If its names look wrong or its "
            "ids do not match, save it as UTF-8."
        ).format(file=path.name, encoding=encoding)
    )
    return text
