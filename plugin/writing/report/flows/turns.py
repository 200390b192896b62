"""What a report on turn flows shows and says. Their arrows can be read only at a junction's
scale, so the map is of the busiest one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)

from .....algorithms.progress import Progress
from ....compat import plain
from ....i18n import tr
from ....reading.layers.crs import mover
from ....reading.layers.geometry import PLANE
from ....reading.layers.source import Source
from ....reading.notes.flow_note import read_flow_note
from ...layers.route_rows import number
from ...styles.flows import turn_entries
from ...styles.symbols import renderer
from ...text.amounts import percent, shortened
from ..frame import frame_of
from ..layers import in_memory
from ..paper import Paper, Words, place_on, pointing
from ..provenance import Provenance
from ..sentences import run_sentences
from ..subject import Content, Subject
from ..table import NO_VALUE, ranking
from .streams import no_rows
from .streets import figure
from .subject import flow_totals, no_congestion, part_of_run

_SIDE_M, _LANES_M, _BEYOND_MM = 120, 10, 16


class _Turn(NamedTuple):
    flow: float
    junction: Any
    cells: list[str]
    arrow: QgsGeometry
    fid: int
    is_straight: bool


class TurnSubject(Subject):
    has_captions = True

    def __init__(self, source: Source, progress: Progress) -> None:
        self._source, self._turns = source, _read_turns(source, progress)
        if (frame := frame_of(source)) is None or not self._turns:
            raise no_rows(source)
        through = defaultdict[Any, float](float)
        for turn in self._turns:
            through[turn.junction] += turn.flow
        self._is_alone, busiest = len(through) == 1, max(through, key=through.__getitem__)
        self._shown = [turn for turn in self._turns if turn.junction == busiest]
        arrows = QgsGeometry.collectGeometry([turn.arrow for turn in self._shown])
        mover(source.crs, frame.crs, source.transforms)(arrows)
        middle, side = arrows.boundingBox().center(), _SIDE_M / frame.metres_per_unit
        self.frame = replace(frame, extent=QgsRectangle.fromCenterAndSize(middle, side, side))
        if not frame.crs.isValid():  # the arrows go by the map's scale, which needs a unit
            self.frame = replace(self.frame, crs=QgsCoordinateReferenceSystem.fromWkt(PLANE))
        request = QgsFeatureRequest().setFilterFids([turn.fid for turn in self._shown])
        if frame.crs.isValid():
            request.setDestinationCrs(frame.crs, source.transforms)
        self.layer = in_memory(source, request)
        self.layer.setRenderer(renderer(turn_entries(self.layer)))

    def content(self, provenance: Provenance, roads: QgsVectorLayer | None) -> Content:
        note = read_flow_note(self._source.layer)
        headings = [tr("From"), tr("Into"), tr("Turn"), tr("Trips"), tr("Share")]
        share = tr("The share is of all that arrive by the same road.")
        tables = [(tr("The turns on the map"), self._shown)]
        if not self._is_alone and (others := [it for it in self._turns if not it.is_straight]):
            tables.append((tr("The busiest turns of all, but for straight on"), others))
        streets = list(dict.fromkeys(road for turn in self._shown for road in turn.cells[:2]))
        title = tr("Turn flows at {streets}").format(streets=" / ".join(streets[:3]))
        said = [
            *part_of_run(self._source, note and note.rows),
            *no_congestion(provenance),
            *(sentence for run in provenance.runs for sentence in run_sentences(run)),
        ]
        return Content(
            [title, "" if self._is_alone else tr("The busiest junction")],
            [
                ranking(words, headings, (it.cells for it in turns), share, len(turns), 2)
                for words, turns in tables
            ],
            [" ".join(said)],
            totals=flow_totals(note),
        )

    def label(self, paper: Paper, named: Sequence[str]) -> list[str]:
        """Name each arm beyond its arrows, where no name hides their numbers."""
        arms: dict[str, tuple[complex, complex]] = {}
        for turn in self._shown:
            arrow = paper.drawn(turn.arrow, self._source.crs)
            paper.occupy(arrow.buffer(_LANES_M * paper.mm_per_unit / self.frame.metres_per_unit, 2))
            for name, at, sign in zip(turn.cells, (0, 1), (-1, 1)):
                end, onward = place_on(arrow, at)
                arms.setdefault(
                    name, (end + sign * onward / (abs(onward) or 1) * _BEYOND_MM, onward)
                )
        for name, place in arms.items():
            paper.caption(pointing(Words(name), [place], (2, 6, 12)))
        return [*named, *arms]


def _read_turns(source: Source, progress: Progress) -> list[_Turn]:
    """The turns where three or more links meet, the busiest first."""
    names, turns = [name.lower() for name in source.field_names], []
    sides = {
        "left": tr("left"), "right": tr("right"), "straight": tr("straight"), "uturn": tr("U-turn")
    }  # fmt: skip
    for feature in source.read():
        progress.check()
        cells = dict(zip(names, map(plain, feature.attributes())))
        flow, arms, share = (number(cells.get(name)) for name in ("flow", "arms", "share"))
        if flow and (arms or 0) > 2 and not feature.geometry().isEmpty():
            roads = [
                cells.get(f"{end}_name") or tr("Link {id}").format(id=cells.get(f"{end}_link"))
                for end in ("from", "to")
            ]
            words = [
                *(shortened(str(road), 50) for road in roads),
                sides.get(str(cells.get("turn")), NO_VALUE),
                figure(flow),
                NO_VALUE if share is None else percent(share),
            ]
            is_straight, arrow = cells.get("turn") == "straight", feature.geometry()
            turns.append(
                _Turn(flow, cells.get("junction"), words, arrow, feature.id(), is_straight)
            )
    return sorted(turns, key=lambda turn: -turn.flow)
