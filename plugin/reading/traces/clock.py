"""The times of a layer's features, of which only the whole column tells how they are written."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsFeatureRequest
from qgis.PyQt.QtCore import QDate, QDateTime, QLocale, Qt, QTime

from ....algorithms.errors import InputError
from ...compat import plain
from ...formats.values.times import DAY_S, Moment, read_moment
from ...i18n import tr
from ...log import Log
from ..layers.source import Source

_EXACT = Qt.DateFormat.ISODateWithMs


def recognised_time_field(source: Source) -> str | None:
    """The first field that is named or typed as a time, and holds differing dates and times."""
    first = list(source.read(QgsFeatureRequest().setLimit(100)))
    for name in source.field_names:
        cells = [plain(feature[name]) for feature in first]
        is_typed = any(isinstance(cell, QDateTime) for cell in cells)
        if is_typed or "time" in name.lower() or "date" in name.lower():
            with suppress(ValueError):
                moments = set(filter(None, map(_moment, cells)))
                if len(moments) > 1 and all(own.is_dated and own.has_clock for own in moments):
                    return name
    return None


class Clock:
    """Reads the cells of one field, and then says which reading of their dates holds."""

    def __init__(self, layer: str, field: str, in_utc: bool) -> None:
        """`in_utc` is for a format that keeps its times so, which older QGIS does not pass on."""
        self._names, self._in_utc = {"layer": layer, "field": field}, in_utc
        self._has_clock = self._has_dates = False
        self._fits = [True, True]
        self._spans: list[list[float]] = [[], []]
        """The least and the greatest time, with the day first and with the month first."""

    def read(self, cell: Any, fid: int) -> Moment | None:
        try:
            moment = _moment(plain(cell))
        except ValueError:
            text = tr(
                "The field “{field}” of {layer} holds “{value}” in feature {fid}, which is no "
                "time. Write it as 2026-03-02 08:30:15, or as a number of seconds."
            )
            raise InputError(text.format(value=cell, fid=fid, **self._names)) from None
        if moment is None:
            return None
        if self._in_utc and not moment.zone_s:
            moment = moment._replace(zone_s=None)
        self._has_clock |= moment.has_clock
        self._has_dates |= moment.is_dated
        for reading, seconds in enumerate(moment[:2]):
            span = self._spans[reading]
            if seconds is None:
                self._fits[reading] = False
            elif not span or not span[0] <= seconds <= span[1]:
                span[:] = min([seconds, *span]), max([seconds, *span])
        return moment

    def is_month_first(self, log: Log) -> bool:
        """Whether 01/07 is in January. Where all dates fit both ways, the reading that keeps them
        closer together wins, and then this computer's custom."""
        if self._has_dates and not self._has_clock:
            text = tr(
                "The field “{field}” of {layer} holds dates with no time of day, as after saving "
                "to a Shapefile. Use a GeoPackage or a text field, or choose no time field."
            )
            raise InputError(text.format(**self._names))
        if not any(self._fits):
            text = tr(
                "In “{field}” of {layer}, some dates have the day first and some the month. Write "
                "them all as 2026-03-02 08:30:15."
            )
            raise InputError(text.format(**self._names))
        if not all(self._fits) or self._spans[0] == self._spans[1]:
            return not self._fits[0]
        by_day, by_month = (high - low for low, high in self._spans)
        custom = QLocale.system().dateFormat(QLocale.FormatType.ShortFormat).startswith("M")
        month_first = custom if abs(by_day - by_month) < DAY_S else by_month < by_day
        text = tr("The dates in “{field}” of {layer} are read as {order}.")
        order = tr("month/day/year") if month_first else tr("day/month/year")
        log.info(text.format(order=order, **self._names))
        return month_first


def _moment(cell: Any) -> Moment | None:
    if isinstance(cell, (QDateTime, QDate, QTime)):
        cell = cell.toString(Qt.DateFormat.ISODate if isinstance(cell, QDate) else _EXACT)
    if cell is None:
        return None
    return read_moment(cell if isinstance(cell, (int, float)) else str(cell))
