"""The fields that a set-up chose, and how to speak of the lines that hold odd values."""

from __future__ import annotations

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.network.ids import Ids
from ..formats.column import Column
from ..formats.numbers import read_numbers
from ..formats.units import Units
from ..i18n import tr
from ..log import Log, some
from .features import Features
from .setup import Setup


class LinkColumns:
    def __init__(self, features: Features, layer: str, setup: Setup, log: Log) -> None:
        self.features, self.setup, self.log = features, setup, log
        self.layer, self.rows = layer, len(features.fids)
        self.columns = {role: features.columns[name] for role, name in setup.link_fields.items()}
        ids = self.columns.get("link_id")
        self.link_ids = Ids(features.fids) if ids is None else self.ids(ids)

    def ids(self, column: Column) -> Ids:
        """Letters lost in decoding could make different ids equal."""
        for text in column.values.tolist() if column.is_text else ():
            if "\N{REPLACEMENT CHARACTER}" in text:
                raise InputError(
                    tr(
                        "The field “{field}” of {layer} holds “{value}”, in which letters were "
                        "lost. Set the layer's encoding in its properties, or add a .cpg file "
                        "that names it."
                    ).format(field=column.name, layer=self.layer, value=text[:60])
                )
        return column.ids()

    def numbers(self, column: Column, units: Units | None = None) -> np.ndarray:
        numbers, unreadable = read_numbers(column, self.layer, units=units)
        for text in unreadable:
            raise InputError(
                tr(
                    "The field “{field}” of {layer} holds “{value}” for link {id}, which is not a "
                    "number. Correct it or choose another field."
                ).format(
                    field=column.name,
                    layer=self.layer,
                    value=text[:60],
                    id=self.link_ids.at(np.flatnonzero(column.values == text))[0],
                )
            )
        return numbers

    def warn(self, text: str, **values: object) -> None:
        self.log.warn(text.format(layer=self.layer, **values))

    def warn_of(self, odd: np.ndarray, text: str, **values: object) -> None:
        if odd.any():
            ids = some(self.link_ids.at(np.flatnonzero(odd)), 5)
            self.warn(text, count=int(odd.sum()), ids=ids, **values)
