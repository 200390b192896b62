"""A greatest cost for each point, from a field."""

from __future__ import annotations

import math

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...formats.values.column import Column
from ...formats.values.numbers import read_numbers
from ...i18n import tr
from ...log import Log
from ..layers.source import Source
from .points import layer_points


def point_limits(
    source: Source, field: str, usual: float, log: Log, progress: Progress
) -> list[float]:
    """In the order of `layer_points`. A point with an empty cell has the usual limit."""
    points = layer_points(source, field, QgsCoordinateReferenceSystem(), progress)
    cells = [p.id if p.id is None or isinstance(p.id, (int, float)) else str(p.id) for p in points]
    numbers, unreadable = read_numbers(Column.of(field, cells), source.name)
    limits = numbers.tolist()
    wrong = [*unreadable, *(f"{limit:g}" for limit in limits if limit < 0 or limit > 1e15)]
    if wrong:
        raise InputError(
            tr(
                "The field “{field}” of {layer} holds “{value}”, which is no greatest cost. Give "
                "each point a number from 0 up, without a unit."
            ).format(field=field, layer=source.name, value=wrong[0])
        )
    if empty := sum(map(math.isnan, limits)):
        text = tr("Points of {layer} with an empty “{field}”: {count:,}. Their limit is {usual:g}.")
        log.warn(text.format(layer=source.name, field=field, count=empty, usual=usual))
    return [usual if math.isnan(limit) else limit for limit in limits]
