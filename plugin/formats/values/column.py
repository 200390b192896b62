"""One field of a layer, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....algorithms.network.ids import Ids, key


@dataclass(frozen=True, eq=False)
class Column:
    """A field's name and values. `values` are int64, float64, or Python strings; where `missing`
    they are 0 or empty."""

    name: str
    values: np.ndarray
    missing: np.ndarray

    @classmethod
    def of(cls, name: str, cells: Sequence[Any]) -> Column:
        """A column made from Python values, with None for NULL."""
        missing = np.array([cell is None for cell in cells], bool)
        kinds = set(map(type, cells)) - {type(None)}
        if kinds <= {int, bool, float}:
            dtype = np.float64 if float in kinds else np.int64
            return cls(name, np.array([cell or 0 for cell in cells], dtype), missing)
        texts = ["" if cell is None else str(cell) for cell in cells]
        values = np.array(texts, object)
        # Formats and versions of QGIS disagree on whether an empty text is NULL.
        return cls(name, values, values == "")

    @property
    def is_text(self) -> bool:
        return self.values.dtype == object

    def distinct(self) -> tuple[list[Any], np.ndarray]:
        """The different values, with None for missing, and each row's index among them."""
        if self.is_text:
            cells = self.values.tolist()
            index = {cell: i for i, cell in enumerate(dict.fromkeys(cells))}
            values, inverse = list(index), np.fromiter(map(index.get, cells), np.int64, len(cells))
        else:
            unique, inverse = np.unique(self.values, return_inverse=True)
            values = unique.tolist()
        if not self.missing.any():
            return values, inverse
        used, inverse = np.unique(np.where(self.missing, len(values), inverse), return_inverse=True)
        return [*(values[i] for i in used[:-1].tolist()), None], inverse

    def ids(self) -> Ids:
        if self.values.dtype.kind == "i":
            return Ids(self.values, self.missing)
        if not self.is_text:
            missing = self.missing | np.isnan(self.values)
            values = np.where(missing, 0, self.values)
            if (np.abs(values) < 2**63).all() and (values == np.rint(values)).all():
                return Ids(values.astype(np.int64), missing)
        keys = np.array([key(cell) or "" for cell in self.values.tolist()], object)
        return Ids(keys, self.missing | (keys == ""))
