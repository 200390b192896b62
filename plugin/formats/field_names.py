"""The one rule by which a field or a column is found by its name.

Letter case and punctuation do not count, so `LinkID` is `link_id`, and a Shapefile's .dbf may have
cut the name to ten characters. Where several fields fit, the closest spelling wins.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache

_DBF_LENGTH = 10
_LONGEST = 200
"""No name is longer, and a cell that is would be slow to go through."""


def is_called(own: str, wanted: str) -> bool:
    """Whether a field with the name `own` passes for `wanted`."""
    return _likeness(own, wanted) > 0


def closest_names(wanted: str, names: Sequence[str]) -> list[int]:
    """The positions of the names that fit `wanted` best: none, one, or several that tie."""
    likeness = [_likeness(own, wanted) for own in names]
    best = max(likeness, default=0)
    return [i for i, own in enumerate(likeness) if own == best] if best else []


def count_known(rows: Iterable[Iterable[object]], names: Iterable[str]) -> list[int]:
    """For each row, how many of the `names` stand in its cells."""
    known = {_bare(cut) for name in names for cut in (name, name[:_DBF_LENGTH])} - {""}
    texts = ([cell for cell in row if isinstance(cell, str)] for row in rows)
    return [len(known & {_bare(text[:_LONGEST]) for text in row}) for row in texts]


def _likeness(own: str, wanted: str) -> int:
    if own.casefold() == wanted.casefold():
        return 3
    bare = _bare(own[:_LONGEST])
    if bare and bare == _bare(wanted):
        return 2
    return int(bool(bare) and len(own) == _DBF_LENGTH and bare == _bare(wanted[:_DBF_LENGTH]))


@lru_cache(maxsize=4096)
def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
