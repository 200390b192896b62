"""Fields that answer yes or no, however they spell it."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ...i18n import tr
from .column import Column
from .numbers import EMPTY_WORDS

_ANSWERS = {
    **dict.fromkeys(("1", "-1", "true", "t", "yes", "y", "x"), True),
    **dict.fromkeys(("0", "false", "f", "no", "n", "", *EMPTY_WORDS), False),
}


def read_flags(column: Column, layer_name: str) -> np.ndarray:
    cells, inverse = column.distinct()
    answers = [_ANSWERS.get((key(cell) or "").lower()) for cell in cells]
    if None in answers:
        text = tr(
            "The field “{field}” of {layer} holds “{value}”, which is neither yes nor no. Choose "
            "a field of true and false, 1 and 0, or yes and no."
        )
        value = str(cells[answers.index(None)])[:40]
        raise InputError(text.format(field=column.name, layer=layer_name, value=value))
    return np.array(answers, bool)[inverse]
