"""OpenStreetMap's tags in one text field, as ogr2ogr writes them: "oneway"=>"yes","lanes"=>"2"."""

from __future__ import annotations

import re

from .column import Column

_TEXT = r'"((?:[^"\\]|\\.)*)"'
_PAIR = re.compile(f"{_TEXT} ?=> ?{_TEXT}")


def holds_tags(column: Column) -> bool:
    """Whether the field's first filled cell is such a list."""
    filled = column.values[~column.missing][:1] if column.is_text else ()
    return any(_PAIR.match(cell) for cell in filled)


def tags_in(cell: str | None) -> dict[str, str]:
    """A cell's tags. One that a Shapefile has cut short is left out."""
    return {key: re.sub(r"\\(.)", r"\1", value) for key, value in _PAIR.findall(cell or "")}
