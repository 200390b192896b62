"""Cells that answer yes or no, however they spell it.

A one-way field is not read here: in `directions`, -1 and T mean against the line, and F along it.
"""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ...i18n import tr
from .column import Column
from .numbers import EMPTY_WORDS, as_code

# Access and Visual Basic store true as -1, and people tick a cell with an x.
_ANSWERS = {
    **dict.fromkeys(("1", "-1", "true", "t", "yes", "y", "x"), True),
    **dict.fromkeys(("0", "false", "f", "no", "n"), False),
}


def read_flag(cell: object, empty: bool | None = False) -> bool | None:
    """True for yes, False for no, `empty` for an empty cell, and None for anything else."""
    code = as_code(cell)
    return empty if code in EMPTY_WORDS else _ANSWERS.get(code)


def read_flags(column: Column, layer_name: str) -> np.ndarray:
    """Whether each row says yes. A value that is neither yes, no nor empty is refused."""
    cells, inverse = column.distinct()
    answers = [read_flag(cell) for cell in cells]
    if None in answers:
        text = tr(
            "The field “{field}” of {layer} holds “{value}”, which is neither yes nor no. Choose "
            "a field of true and false, 1 and 0, or yes and no."
        )
        value = str(cells[answers.index(None)])[:40]
        raise InputError(text.format(field=column.name, layer=layer_name, value=value))
    return np.array(answers, bool)[inverse]
