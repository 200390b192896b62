"""What the sums are called in a layer of routes."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from itertools import chain, count

from ...i18n import tr
from ...log import Log
from ...reading.network.sums import Sums

PREFIX = "sum_"
"""The start of each sum's name. No other field starts so, whatever users call theirs."""
_DBF_LETTERS = 10


def sum_names(fields: Sequence[str]) -> list[str]:
    """The names of the fields' sums, which fit a Shapefile whatever the format. Those that clash
    end in 2, 3 and so on."""
    names: list[str] = []
    for field in fields:
        letters = unicodedata.normalize("NFKD", field).encode("ascii", "ignore").decode().lower()
        stem = PREFIX + (re.sub(r"\W+", "_", letters).strip("_") or "value")
        endings = chain([""], map(str, count(2)))
        tries = (stem[: _DBF_LETTERS - len(end)].rstrip("_") + end for end in endings)
        names.append(next(name for name in tries if name not in names))
    return names


def tell_of_sums(sums: Sums, log: Log) -> None:
    for field, name in zip(sums.fields, sum_names(sums.fields)):
        log.info(tr("The sum of “{field}” is in the field {name}.").format(field=field, name=name))
    sums.tell_of_gaps(log)
