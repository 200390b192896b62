"""A layer's traces, one at a time. Their points may come in any order, so they are sorted in a
temporary database on disk, and memory holds only the trace in hand."""

from __future__ import annotations

import math
import sqlite3
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import groupby
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from qgis.PyQt.QtCore import Qt

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ....algorithms.traces.trace import Trace
from ...compat import plain
from ...formats.values.times import DAY_S, Moment, local_time, read_moment, units_a_second
from ...i18n import tr
from ...log import Log
from ..layers.gdal_errors import refusing_damage
from ..layers.source import LINES, POINTS, Source
from . import gpx
from .clock import Clock, recognised_time_field
from .vertices import NOWHERE, Vertex, vertex_reader

_TABLE = "CREATE TABLE points (id, own, time, month_first, fid, x, y, after_s, zone_s, is_dated)"
"""`own` keeps apart lines that have no id. A vertex's time is its feature's, plus `after_s`."""
_IN_ORDER = """
    SELECT id, own, fid, x, y, time, after_s, zone_s, is_dated FROM points
    ORDER BY id, own, time, rowid"""
_COUNTS = """
    SELECT count(*), total(points), total(CASE WHEN timed THEN points - timed END)
    FROM (SELECT count(*) AS points, count(time) AS timed FROM points GROUP BY id, own)"""
_STEP_BACK = """
    SELECT 1 FROM points AS a JOIN points AS b ON b.rowid = a.rowid + 1
    WHERE b.time < a.time LIMIT 1"""
_IN_UTC = "SELECT 1 FROM points WHERE is_dated AND zone_s IS NULL LIMIT 1"
_NO_TIME = Moment(None, None, is_dated=False)


@dataclass(frozen=True)
class TraceInput:
    source: Source
    id_field: str | None = None
    time_field: str | None = None
    interval_s: float | None = None


class Traces:
    """The traces by rising id. They can be gone through several times, on the reading thread."""

    def __init__(
        self,
        given: TraceInput,
        crs: QgsCoordinateReferenceSystem,
        log: Log,
        progress: Progress = SILENT,
    ) -> None:
        self.name, self._interval_s = given.source.name, given.interval_s
        self.id_kind: type = int
        """What a field must hold to take every id."""
        self.point_count = 0
        self._has_m = False
        self._database = sqlite3.connect("", check_same_thread=False)
        weakref.finalize(self, self._database.close)
        given, track_ids = _of_gpx(given)
        is_points = QgsWkbTypes.geometryType(given.source.features.wkbType()) == POINTS
        found = is_points and not given.time_field and recognised_time_field(given.source)
        if found:
            given = replace(given, time_field=found)
            log.info(
                tr("The times of {layer} are from “{field}”.").format(layer=self.name, field=found)
            )
        clock = Clock(self.name, given.time_field or "", gpx.is_gpx(given.source))
        with _on_disk(progress), refusing_damage(given.source.file):
            self._database.set_progress_handler(progress.cancelled, 1_000_000)
            self._database.execute(_TABLE)
            rows = self._rows(given, track_ids, clock, crs, log, progress)
            self._database.executemany("INSERT INTO points VALUES (?,?,?,?,?,?,?,?,?,?)", rows)
            if clock.is_month_first(log):
                self._database.execute("UPDATE points SET time = month_first")
            if found and not given.id_field:
                self._refuse_disorder(found)
            self._database.execute("CREATE INDEX in_order ON points (id, own, time)")
            self._count_up(log)
            self.are_in_utc = bool(self._database.execute(_IN_UTC).fetchone())
            """Whether any dates do not tell the local time, so that this computer's is taken."""
            self._database.set_progress_handler(None, 0)
        if self._has_m:
            log.info(tr("The M values of {layer} are read as times.").format(layer=self.name))

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Trace]:
        with _on_disk():
            for (own_id, _), rows in groupby(self._database.execute(_IN_ORDER), itemgetter(0, 1)):
                yield self._trace(own_id, list(rows))

    def _rows(
        self,
        given: TraceInput,
        track_ids: dict[int, Any] | None,
        clock: Clock,
        crs: QgsCoordinateReferenceSystem,
        log: Log,
        progress: Progress,
    ) -> Iterator[tuple[Any, ...]]:
        source = given.source
        vertices_of, expected = vertex_reader(source, crs, log), source.features.featureCount()
        for count, feature in enumerate(source.read()):
            if count % 256 == 0:
                progress.report(count / max(expected, 1))
            fid, geometry = feature.id(), feature.geometry()
            kind = source.features.wkbType() if geometry.isNull() else geometry.wkbType()
            is_line = QgsWkbTypes.geometryType(kind) == LINES
            own_id = plain(feature[given.id_field]) if given.id_field else fid if is_line else 1
            if track_ids is not None:
                if own_id not in track_ids:
                    continue
                own, own_id = own_id, track_ids[own_id]
            else:
                own = fid if is_line and own_id is None else 0
            own_id = self._as_id(own_id)
            moment = clock.read(feature[given.time_field], fid) if given.time_field else None
            moment, timed = self._timed(vertices_of(geometry) or [NOWHERE], moment, given)
            for x, y, after_s in timed:
                yield own_id, own, *moment[:2], fid, x, y, after_s, *moment[2:4]

    def _as_id(self, value: Any) -> Any:
        if hasattr(value, "toString"):  # a date or a time
            value = value.toString(Qt.DateFormat.ISODate)
        if isinstance(value, float) and value.is_integer() and abs(value) < 2**63:
            return int(value)
        if value is None or isinstance(value, int):
            return value
        self.id_kind = float if isinstance(value, float) and self.id_kind is not str else str
        return value if isinstance(value, float) else str(value)

    def _timed(
        self, vertices: list[Vertex], moment: Moment | None, given: TraceInput
    ) -> tuple[Moment, list[Vertex]]:
        """A feature's time, and its vertices with their seconds after that in place of M."""
        marks = [m for _, _, m in vertices]
        if len(vertices) == 1:
            if not given.time_field and (moment := read_moment(marks[0])):
                self._has_m = True
            return moment or _NO_TIME, [(*vertices[0][:2], 0.0)]
        # A Shapefile writes no M as a huge negative number.
        if all(-1e38 < m < math.inf for m in marks) and (first := min(marks)) < max(marks):
            self._has_m, unit = True, units_a_second(first)
            own = read_moment(first) or _NO_TIME
            timed = [(x, y, (m - first) / unit) for x, y, m in sorted(vertices, key=itemgetter(2))]
            return own if own.is_dated else moment or own, timed
        step_s = given.interval_s or math.nan
        return moment or _NO_TIME, [(x, y, i * step_s) for i, (x, y, _) in enumerate(vertices)]

    def _refuse_disorder(self, field: str) -> None:
        """Points that were given no fields and go back in time are most likely of several vehicles.
        As one trace, they would give routes that nobody drove."""
        if self._database.execute(_STEP_BACK).fetchone():
            text = tr(
                "The points of {layer} are not in the order of “{field}”. Choose that as the time "
                "field, and if they are of several vehicles or trips, the trace id field too."
            )
            raise InputError(text.format(layer=self.name, field=field))

    def _count_up(self, log: Log) -> None:
        self._count, points, untimed = map(int, self._database.execute(_COUNTS).fetchone())
        self.point_count = points - untimed
        if not points:
            text = tr("{layer} has no traces. Check its filter and selection.")
            raise InputError(text.format(layer=self.name))
        if untimed:
            text = tr(
                "Points of {layer} that are left out, as they have no time while others of their "
                "trace do: {count:,}."
            )
            log.warn(text.format(layer=self.name, count=untimed))

    def _trace(self, own_id: Any, rows: list[tuple[Any, ...]]) -> Trace:
        rows = [row for row in rows if row[5] is not None] or rows
        fids = np.array([row[2] for row in rows], np.int64)
        table = np.array([row[3:7] for row in rows], float)
        xy, feature_s, after_s = table[:, :2], table[:, 2], table[:, 3]
        zone_s, is_dated = rows[0][7:]
        time_s = feature_s - feature_s[0] + after_s
        if not np.ptp(time_s) > 0:
            if not self._interval_s:
                return Trace(own_id, xy, None, None, fids)
            time_s = self._interval_s * np.arange(len(xy))
        elif not is_dated and (dawn := _after_midnight(feature_s)):
            time_s[:dawn] += DAY_S
            xy, time_s, fids = (np.roll(column, -dawn, axis=0) for column in (xy, time_s, fids))
        start = local_time(feature_s[0], zone_s) if is_dated else None
        return Trace(own_id, xy, time_s - time_s[0], start, fids)


def _of_gpx(given: TraceInput) -> tuple[TraceInput, dict[int, Any] | None]:
    """The input with what GPX, or a copy of its track points, says itself; and its tracks' ids."""
    if tracks := gpx.tracks_behind(given.source, given.id_field):
        fields = gpx.TRACK_FIELD, gpx.TIME_FIELD
        return TraceInput(tracks.points, *fields, given.interval_s), tracks.ids
    names = given.source.field_names
    if gpx.TRACK_FIELD in names:
        given = replace(given, id_field=given.id_field or gpx.TRACK_FIELD)
    if gpx.is_gpx(given.source) and gpx.TIME_FIELD in names:
        given = replace(given, time_field=given.time_field or gpx.TIME_FIELD)
    return given, None


def _after_midnight(seconds: np.ndarray) -> int:
    """How many of these sorted times of day belong to the next day: none, unless they run up to
    midnight, on from it, and leave half the day out."""
    gaps = np.diff(seconds)
    round_midnight = seconds[0] >= 0 and 0 < seconds[0] + DAY_S - seconds[-1] < 3600
    return int(gaps.argmax()) + 1 if round_midnight and gaps.max() > DAY_S / 2 else 0


@contextmanager
def _on_disk(progress: Progress = SILENT) -> Iterator[None]:
    try:
        yield
    except sqlite3.OperationalError as error:
        progress.check()
        text = tr("The traces could not be sorted: {cause}. Make room in the temporary folder.")
        raise InputError(text.format(cause=error)) from None
