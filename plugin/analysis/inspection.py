"""What may be wrong with a line layer, in words."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsFeatureRequest

from ...algorithms.diagnostics import near_misses, problems
from ...algorithms.diagnostics.near_misses import Crossing
from ...algorithms.diagnostics.problems import Access
from ...algorithms.network.edits import EndFault
from ...algorithms.progress import Progress
from ..formats.roads import Roads
from ..formats.values.directions import unknown_directions
from ..formats.values.numbers import read_numbers, read_speeds
from ..formats.values.tags import holds_tags
from ..formats.values.timed_directions import directions_at
from ..formats.values.units import KMH_PER_MPH
from ..i18n import tr
from ..log import Log
from ..reading.network.grades import read_grades
from ..reading.network.load import NetworkInput
from ..writing.layers.problem_layer import ProblemPoint

USUAL_SPEEDS_KMH = (2, 200)


class Inspection:
    def __init__(self, given: NetworkInput, roads: Roads, is_open: np.ndarray, log: Log) -> None:
        self._links, self._setup, self._log = given.links, given.setup, log
        self._roads, self._network, self._open = roads, roads.network, is_open

    def problem_points(self, near_m: float, progress: Progress) -> Iterator[ProblemPoint]:
        level = self._levels()
        for group in (
            self._cut_off(progress),
            self._odd_ends(),
            self._gaps(level, near_m, progress.part(0.1, 0.6)),
            self._crossings(level, progress.part(0.6, 1)),
            self._duplicates(),
            self._directions(),
            self._hours(),
            self._speeds(),
            self._degenerate(),
        ):
            for point in group:
                progress.check()
                yield point

    def _cut_off(self, progress: Progress) -> Iterator[ProblemPoint]:
        text = tr("Not joined to the main network. Links: {links}; length: {length:,.0f} m.")
        for island in problems.islands(self._network, self._open):
            detail = text.format(links=island.links, length=island.length_m)
            yield self._on_link("island", detail, island.link)
        texts = {
            Access.NO_WAY_OUT: tr("One-way streets lead in but not out. Junctions: {count}."),
            Access.NO_WAY_IN: tr("One-way streets lead out but not in. Junctions: {count}."),
            Access.NEITHER: tr("One-way streets lead neither in nor out. Junctions: {count}."),
        }
        for trap in problems.traps(self._network, self._open, progress):
            detail = texts[trap.access].format(count=trap.junctions)
            yield self._on_link("one-way trap", detail, trap.link)

    def _odd_ends(self) -> Iterator[ProblemPoint]:
        """The ends that editing left in doubt. `_gaps` finds those that are kept apart."""
        edits = self._network.edits
        words = {
            EndFault.LOOSE: ("loose end", tr("Link {link} has no node id here and joins nothing.")),
            EndFault.ADRIFT: ("loose end", tr("Link {link} has left its node and joins nothing.")),
            EndFault.SHORT: ("wrong node id", tr("Link {link} joins its node across a gap.")),
            EndFault.PASSED_OVER: (
                "wrong node id",
                tr("Link {link} names a node elsewhere, and joins what it touches here."),
            ),
        }
        for fault, feature, xy in edits.odd_ends if edits else ():
            if fault in words:
                (kind, text), [link] = words[fault], self._roads.link_ids.at(np.array([feature]))
                yield ProblemPoint(kind, text.format(link=_named(link)), xy, link)

    def _gaps(self, level: np.ndarray, near_m: float, progress: Progress) -> Iterator[ProblemPoint]:
        on_line = tr("Link {link} ends on link {other} but is not joined to it.")
        near = tr("Link {link} ends {gap:.2f} m from link {other} and is not joined to it.")
        for gap in near_misses.gaps(self._network, level, near_m, progress):
            kind, text = ("end on line", on_line) if gap.on_line else ("near miss", near)
            link, other = self._ids(gap.link, gap.other)
            yield ProblemPoint(
                kind,
                text.format(link=_named(link), other=_named(other), gap=gap.distance_m),
                gap.xy,
                link,
            )

    def _crossings(self, level: np.ndarray, progress: Progress) -> Iterator[ProblemPoint]:
        text = tr(
            "Links {link} and {other} cross without a junction: right for a bridge or tunnel."
        )
        tolerance_m = self._setup.tolerance_m
        crossings = near_misses.crossings(self._network, level, tolerance_m, progress)
        for crossing in self._at_grade(crossings, progress):
            link, other = self._ids(crossing.link, crossing.other)
            yield ProblemPoint(
                "crossing", text.format(link=_named(link), other=_named(other)), crossing.xy, link
            )

    def _at_grade(self, crossings: list[Crossing], progress: Progress) -> list[Crossing]:
        """The crossings of which the layer does not say that one line passes over the other."""
        links = np.array([(crossing.link, crossing.other) for crossing in crossings], np.int64)
        fids = self._roads.fids[self._network.links.feature[links]]
        grades = read_grades(self._links, np.unique(fids).tolist(), progress)
        kept = [
            crossing
            for crossing, (one, other) in zip(crossings, fids.tolist())
            if not grades[one].clears(grades[other], crossing.xy)
        ]
        if len(kept) < len(crossings):
            text = tr("{count} crossings are marked as bridges or tunnels, and are not listed.")
            self._log.info(text.format(count=len(crossings) - len(kept)))
        return kept

    def _duplicates(self) -> Iterator[ProblemPoint]:
        text = tr("Link {link} lies on link {other} and can be driven the same way.")
        for pair in problems.duplicates(self._network, self._roads.costs.open):
            link, other = self._ids(*pair)
            yield self._on_link(
                "duplicate", text.format(link=_named(link), other=_named(other)), pair[0]
            )

    def _directions(self) -> Iterator[ProblemPoint]:
        if (column := self._roads.columns.get("direction")) and not holds_tags(column):
            text = tr("“{value}” is no known direction, so the default direction applies.")
            for row in unknown_directions(column, self._setup.direction_codes, self._roads.name):
                detail = text.format(value=str(column.values[row])[:40])
                yield from self._on_feature("unknown direction", detail, row)

    def _hours(self) -> Iterator[ProblemPoint]:
        if column := self._roads.columns.get("timed_direction"):
            timed = directions_at(column, np.ones((len(column.values), 2), bool), None)
            for kind, rows, text in (
                ("timed link", timed.has_hours, tr("Closed or one-way at certain hours: {value}.")),
                ("unknown direction", timed.unreadable, tr("The hours “{value}” cannot be read.")),
            ):
                for row in np.flatnonzero(rows):
                    detail = text.format(value=str(column.values[row])[:120])
                    yield from self._on_feature(kind, detail, row)

    def _speeds(self) -> Iterator[ProblemPoint]:
        if column := self._roads.columns.get("speed"):
            unit = self._setup.speed_unit
            kmh = read_speeds(column, self._roads.name, unit)[0] * (KMH_PER_MPH if unit else 1)
            unusual = tr("The speed of {value} is unusual, but is used.")
            unusable = tr("The speed is “{value}”, so the default speed applies.")
            empty = tr("The speed is empty, so the default speed applies.")
            if plain := self._roads.columns.get("plain_speed"):  # as typed for a drawn link
                kmh = np.where(column.missing, read_speeds(plain, self._roads.name, 0)[0], kmh)
            kmh = kmh[: len(kmh) - self._roads.new_rows]
            for row in np.flatnonzero(np.clip(kmh, *USUAL_SPEEDS_KMH) != kmh):
                text = unusual if 0 < kmh[row] < math.inf else unusable
                own = plain if plain and column.missing[row] else column
                text = empty if own.missing[row] else text
                detail = text.format(value=str(own.values[row])[:40])
                yield from self._on_feature("odd speed", detail, row)

    def _degenerate(self) -> Iterator[ProblemPoint]:
        """The lines of no length. The network has not kept them, so their places come from the
        layer."""
        roads = self._roads
        rows = problems.degenerate_features(self._network, len(roads.fids))
        if not len(rows):
            return
        fids = roads.fids[rows].tolist()
        request = QgsFeatureRequest().setFilterFids(fids).setNoAttributes()
        places = {}
        for feature in self._links.read(request):
            vertices = ((vertex.x(), vertex.y()) for vertex in feature.geometry().vertices())
            places[feature.id()] = next((xy for xy in vertices if math.isfinite(sum(xy))), None)
        for fid, link_id in zip(fids, roads.link_ids.at(rows)):
            text = tr("Link {link} has no geometry.")
            if places.get(fid):
                text = tr("Link {link} has no length, or a coordinate that is not a number.")
            yield ProblemPoint(
                "degenerate line", text.format(link=_named(link_id)), places.get(fid), link_id
            )

    def _levels(self) -> np.ndarray:
        """Each link's level; NaN where it changes."""
        columns = self._roads.columns
        if "from_level" not in columns:
            return np.zeros(self._network.link_count)
        start, end = (
            np.nan_to_num(read_numbers(columns[name], self._roads.name)[0])
            for name in ("from_level", "to_level")
        )
        return np.where(start == end, start, np.nan)[self._network.links.feature]

    def _on_feature(self, kind: str, detail: str, row: int) -> Iterator[ProblemPoint]:
        if links := self._network.links_of(row):
            yield self._on_link(kind, detail, links[len(links) // 2])

    def _on_link(self, kind: str, detail: str, link: int) -> ProblemPoint:
        x, y = self._network.point(link, 0.5).tolist()
        return ProblemPoint(kind, detail, (x, y), self._ids(link)[0])

    def _ids(self, *links: int) -> list[int | str | None]:
        return self._roads.link_ids.at(self._network.links.feature[list(links)])


def _named(link_id: int | str | None) -> int | str:
    """A link in a sentence. One that was drawn in has no id."""
    return tr("(no id)") if link_id is None else link_id
