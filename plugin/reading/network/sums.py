"""Fields of the network to add up along routes, such as tolls or homes passed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.costs import line_shares
from ....algorithms.progress import SILENT, Progress
from ....algorithms.queries.route import Driven
from ...formats.roads import Roads
from ...formats.values.column import Column
from ...formats.values.numbers import read_numbers
from ...i18n import tr
from ...log import Log, some
from ..layers.features import read_cells
from ..layers.source import Source


class Sums:
    """Adds up fields of the network along routes. A value is that of a whole line, and a route gets
    the share that it drives."""

    def __init__(
        self, roads: Roads, links: Source, fields: Sequence[str], progress: Progress = SILENT
    ) -> None:
        """`fields` are spelled as in the layer."""
        self._roads, self._links, self._progress = roads, links, progress
        self.fields = list(dict.fromkeys(fields))
        self._values = np.zeros((len(self.fields), len(roads.fids)))
        self._is_driven = np.zeros(len(roads.fids), bool)
        types = links.features.fields()
        self._numeric = [name for name in self.fields if types.field(name).isNumeric()]
        # Whether 1,200 has a decimal comma shows only from the whole column.
        self._read([f for f in self.fields if f not in self._numeric], np.arange(len(roads.fids)))
        if (edits := roads.network.edits) is not None:
            halves = np.flatnonzero(np.bincount(edits.original)[edits.original] > 1)
            if len(halves):
                self._read(self._numeric, halves)
        self._shares = [line_shares(roads.network, own[:, None]) for own in self._values]

    def along(self, driven: Driven) -> list[list[float]]:
        """For each field, the sum of each route."""
        link = driven.arc >> 1
        rows = self._roads.network.links.feature[link]
        new = np.unique(rows[~self._is_driven[rows]])
        if len(new):
            self._read(self._numeric, new)
            self._is_driven[new] = True
        part = driven.leave - driven.enter
        return [
            driven.total(np.nan_to_num(own[rows]) * (share[link] * part)).tolist()
            for own, share in zip(self._values, self._shares)
        ]

    def tell_of_gaps(self, log: Log) -> None:
        """Warn of the empty values that the routes met. Call it once all routes are added up."""
        text = tr(
            "{count} of the {driven} lines that the routes use have no value in “{field}”, and "
            "count as 0 (links {ids})."
        )
        for name, values in zip(self.fields, self._values):
            empty = np.flatnonzero(np.isnan(values) & self._is_driven)
            if len(empty):
                ids, driven = some(self._roads.link_ids.at(empty), 5), self._is_driven.sum()
                log.warn(text.format(count=len(empty), driven=driven, field=name, ids=ids))

    def _read(self, names: list[str], rows: np.ndarray) -> None:
        columns = read_cells(self._links, names, self._roads.fids[rows], self._progress)
        for name, cells in zip(names, columns):
            column = Column.of(name, cells)
            numbers, unreadable = read_numbers(column, self._roads.name)
            bad = np.flatnonzero(np.isinf(numbers)).tolist()
            bad += [column.values.tolist().index(text) for text in list(unreadable)[:1]]
            if bad:
                raise self._no_number(name, cells[bad[0]], rows[bad[:1]])
            self._values[self.fields.index(name), rows] = numbers

    def _no_number(self, name: str, value: object, row: np.ndarray) -> InputError:
        text = tr(
            "The field “{field}” of {layer} holds “{value}” for link {id}, which cannot be added "
            "up. Correct it, or leave the field out of “Fields to add up” (SUM_FIELDS)."
        )
        shown = value.toString() if hasattr(value, "toString") else str(value)
        link = self._roads.link_ids.at(row)[0]
        return InputError(
            text.format(field=name, layer=self._roads.name, value=shown[:60], id=link)
        )
