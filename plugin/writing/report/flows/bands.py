"""Streams drawn as bands, as wide as their figures, each on the side on which it drives."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsProperty, QgsSymbolLayer

from ....compat import make_fields
from ....i18n import tr
from ...layers.destination import LINE, MemoryLayer, Schema
from ...styles.flows import LESS, MORE
from ...styles.symbols import LegendEntry, line, on_map, renderer, stroke
from ...text.amounts import shortened
from ..frame import Frame
from ..paper import Paper, Words, WordSpot, pointing
from .streams import Stream, line_of
from .streets import figure

_WIDEST_MM, _THINNEST_MM, _GAP_MM = 2.6, 0.14, 0.08
_SAMPLES = (1, 0.25)
"""The widths in the legend, as shares of the greatest."""
_FLOW, _MORE, _LESS = ("#3b6fb6", "#10306e"), (MORE, "#a83a00"), (LESS, LESS)
"""The colours of a band and of its figure."""
_MOST_FIGURES, _MOST_TRIED, _MOST_NAMES = 44, 1500, 10
_ARROWS = "→↗↑↖←↙↓↘"
_FIGURE_SIZE, _APART_MM, _ALIKE_APART_MM = 6.5, 13, 34
_LEAST_FIGURED, _LEAST_AVOIDED = 0.05, 0.12
"""As shares of the greatest: the thinnest band that gets a figure, and that words keep off."""


class Bands:
    def __init__(self, streams: Sequence[Stream], frame: Frame, is_change: bool) -> None:
        """Take the streams, the greatest first."""
        self.streams, self._is_change, self._side = streams, is_change, 0
        self._most = abs(streams[0].value) if streams else 1.0
        self._memory = MemoryLayer(tr("Change in flow") if is_change else tr("Flow"))
        self._memory(Schema(make_fields(name=str, value=float), LINE, frame.crs))
        self.layer = self._memory.layer

    def style(self, side: int) -> None:
        """`side` is 1 for the right of the road, -1 for the left, and 0 for streams that hold
        both directions."""
        self._side, entries = side, []
        samples = sorted({_round_below(self._most * share) for share in _SAMPLES}, reverse=True)
        if all(stream.value.is_integer() for stream in self.streams):
            samples = [sample for sample in samples if sample >= 1]
        for sign in sorted({math.copysign(1, stream.value) for stream in self.streams})[::-1]:
            for sample, low, high in zip(samples, [*samples[:-1], 0], [None, *samples]):
                condition = f'{sign} * "value" > {low}'
                condition += f' AND {sign} * "value" <= {high}' if high else ""
                text = tr("{flow} more") if sign > 0 else tr("{flow} fewer")
                label = (text if self._is_change else tr("A flow of {flow}")).format(
                    flow=figure(sample)
                )
                entries.append(LegendEntry(label, condition, line((0, self._band(sign * sample)))))
        self.layer.setRenderer(renderer(entries))

    def draw(self, paper: Paper) -> None:
        """Fill the layer, with no more detail than the paper shows, and keep words off it."""
        for stream in reversed(self.streams):
            shape = line_of(stream.points).simplify(0.12 / paper.mm_per_unit)
            self._memory.add([stream.name, stream.value], shape)
        self.layer.updateExtents()
        wide = [it for it in self.streams if abs(it.value) >= _LEAST_AVOIDED * self._most]
        shapes = []
        for stream in wide[:_MOST_TRIED]:
            if paper.shows(self._place(stream, paper)[0]):
                axis, width = _on_paper(stream.points, paper), self._width(stream.value)
                steps = np.gradient(axis)
                axis = axis - 0.5j * self._side * width * np.exp(1j * np.angle(steps))
                shapes.append(line_of(axis).simplify(0.2).buffer(width / 2, 1))
        paper.occupy(*shapes)

    def label(self, paper: Paper, peaks: Sequence[Stream], but: Sequence[str]) -> list[str]:
        """Write the figures and the streets' names, first those of the `peaks` that the table
        lists. Returns the streets that need no other label."""
        written, named = list[tuple[complex, complex, float]](), list(but)
        for peak in peaks[:_MOST_NAMES]:
            name = "" if peak.name in named else peak.name
            if self._write_pair(peak, paper, written):
                own = [it for it in self.streams if it.name == name and it.value / peak.value > 0.5]
                near = sorted(own, key=lambda it: abs(it.points[0] - peak.points[0]))[:6]
                is_written = bool(name) and self._point_at(near, Words(shortened(name, 60)), paper)
            else:
                is_written = self._point_at([peak], self._called(name, peak), paper)
                written += [(*self._place(peak, paper), peak.value)] * is_written
            named += [name] * is_written
        large = [it for it in self.streams if abs(it.value) >= _LEAST_FIGURED * self._most]
        shown = (it for it in large if it.length * paper.mm_per_unit >= 2)
        for stream, _ in zip(shown, range(_MOST_TRIED)):
            if len(written) < _MOST_FIGURES:
                self._write_pair(stream, paper, written)
        return [*named, *{it.name for it in large if self._width(it.value) > 0.6}]

    def _called(self, name: str, stream: Stream) -> Words:
        """A stream's name and figure as level words."""
        arrow = _ARROWS[round(cmath.phase(stream.place()[1]) / math.pi * 4)] if self._side else ""
        parts = shortened(name, 45), figure(stream.value, self._is_change) + "\u00a0" + arrow
        return Words(" ".join(parts).strip(), 7, self._colours(stream.value)[1], True)

    def _point_at(self, streams: Sequence[Stream], words: Words, paper: Paper) -> bool:
        places = [self._place(it, paper, at) for at in (0.5, 0.3, 0.7) for it in streams]
        clear_mm = _WIDEST_MM + 0.6
        spots = pointing(words, places, [clear_mm + mm for mm in (0.5, 4, 8, 13, 19)])
        return paper.caption(spots, clear_mm)

    def _write_pair(
        self, stream: Stream, paper: Paper, written: list[tuple[complex, complex, float]]
    ) -> bool:
        """Write a stream's figure unless one near it says much the same, and that of the stream
        which runs the other way there. Returns whether it did."""
        for at in (0.5, 0.25, 0.75):
            point, way = self._place(stream, paper, at)
            if not paper.shows(point) or any(
                abs((way / other_way).real) > 0.7
                and ((way / other_way).real > 0 or not self._side)
                and abs(point - other)
                < (_ALIKE_APART_MM if 0.75 < value / stream.value < 1.33 else _APART_MM)
                for other, other_way, value in written
            ):
                continue
            if paper.caption(self._figure_spots(stream, point, way)):
                written.append((point, way, stream.value))
                back = self._opposite(stream, point, way, paper) if self._side else None
                if back and paper.caption(self._figure_spots(*back)):
                    written.append((*back[1:], back[0].value))
                return True
        return False

    def _opposite(
        self, stream: Stream, point: complex, way: complex, paper: Paper
    ) -> tuple[Stream, complex, complex] | None:
        """The nearest stream of the same street that runs the other way, and its place there."""
        here = line_of(np.array([point, point]) / paper.mm_per_unit + paper.corner).centroid()
        found, most = [], 1.5 / paper.mm_per_unit
        for other in self.streams:
            if other.name == stream.name and other is not stream and other.name:
                shape = line_of(other.points)
                if (distance := shape.distance(here)) <= most and shape.length():
                    place = self._place(other, paper, shape.lineLocatePoint(here) / shape.length())
                    if (place[1] / way).real < -0.8:
                        found.append((distance, other, *place))
        return min(found, key=lambda it: it[0])[1:] if found else None

    def _figure_spots(self, stream: Stream, point: complex, way: complex) -> Iterator[WordSpot]:
        text, is_upright = figure(stream.value, self._is_change), way.real >= 0
        if self._side:
            text = f"{text} →" if is_upright else f"← {text}"
        words = Words(text, _FIGURE_SIZE, self._colours(stream.value)[1], True)
        degrees = math.degrees(cmath.phase(way if is_upright else -way))
        edge = self._width(stream.value) * (1 if self._side else 0.5) + words.box.imag / 2
        for mm in (0.3, 1.0):
            for side in (self._side,) if self._side else (1, -1):
                yield WordSpot(words, point, -1j * side * way * (edge + mm), degrees)

    def _place(self, stream: Stream, paper: Paper, at: float = 0.5) -> tuple[complex, complex]:
        point, way = stream.place(at, 4 / paper.mm_per_unit)
        return (point - paper.corner) * paper.mm_per_unit, way

    def _colours(self, value: float) -> tuple[str, str]:
        return _FLOW if not self._is_change else _MORE if value > 0 else _LESS

    def _width(self, value: float) -> float:
        return max(_WIDEST_MM * abs(value) / self._most, _THINNEST_MM)

    def _band(self, sample: float) -> QgsSymbolLayer:
        """A stroke as wide as each feature's value, and in the legend as the sample."""
        band, known = stroke(self._colours(sample)[0], self._width(sample)), QgsSymbolLayer.Property
        width = f'max({_WIDEST_MM} * abs("value") / {self._most!r}, {_THINNEST_MM})'
        for name, expression, in_legend in (
            (known.PropertyStrokeWidth, width, band.width()),
            (known.PropertyOffset, f"{self._side} * ({width} / 2 + {_GAP_MM})", 0),
        ):
            value = QgsProperty.fromExpression(on_map(expression, f"{in_legend:g}"))
            band.setDataDefinedProperty(name, value)
        return band


def _round_below(value: float) -> float:
    """The greatest of 1, 2, 5, 10 and so on that is no more than the value."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step * power for step in (0.5, 1, 2, 5) if step * power <= value)


def _on_paper(points: np.ndarray, paper: Paper) -> np.ndarray:
    return (points - paper.corner) * paper.mm_per_unit
