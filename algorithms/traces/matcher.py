"""Matching a stream of traces: anchors, the way past them, its parts, and the causes of breaks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from .anchors import Anchors
from .breaks import Explainer
from .layers import LayerPath, Layers, NodeKind, Roadmap
from .parts import Found, parts_along
from .trace import Trace, TraceMatch

_POINTS_AT_ONCE = 2000
_AREA_AT_ONCE_M2 = 3e7
"""The squared radii of the steps that one search takes on, which is what its size goes by."""
_FEWEST_ANCHORS = 12


def match_traces(
    graph: LineGraph, traces: Iterable[Trace], accuracy_m: float = 10.0, progress: Progress = SILENT
) -> Iterator[TraceMatch]:
    """The match of each trace, in order, on any line graph. `accuracy_m` is the usual error of a
    point. Only a few traces are held at a time. `progress` is only asked whether to cancel."""
    return match_on(Roadmap(graph, accuracy_m), traces, progress)


def match_on(roadmap: Roadmap, traces: Iterable[Trace], progress: Progress) -> Iterator[TraceMatch]:
    """The same on a roadmap, which may have prices of its own for turns."""
    batch, points = [], 0
    for trace in traces:
        batch.append(trace)
        points += 1 + len(trace.xy)
        if points >= _POINTS_AT_ONCE:
            yield from _match_batch(roadmap, batch, progress)
            batch, points = [], 0
    if batch:
        yield from _match_batch(roadmap, batch, progress)


def _match_batch(
    roadmap: Roadmap, traces: Sequence[Trace], progress: Progress
) -> Iterator[TraceMatch]:
    anchors = Anchors.of(roadmap.network, traces, roadmap.accuracy_m)
    found = list(parts_along(roadmap, anchors, _best_way(roadmap, anchors, progress)))
    explainer = Explainer(roadmap, anchors, found)
    bounds = np.searchsorted([own.part.points[0] for own in found], anchors.point_offsets)
    for number, trace in enumerate(traces):
        own: list[Found] = found[bounds[number] : bounds[number + 1]]
        parts = []
        for part, _ in own:
            points = part.points - anchors.point_offsets[number]
            time_s = None if trace.time_s is None else trace.time_s[points]
            parts.append(replace(part, points=points, time_s=time_s))
        yield TraceMatch(trace, parts, *explainer.explain(number, own))


def _best_way(roadmap: Roadmap, anchors: Anchors, progress: Progress) -> LayerPath:
    """The way past all anchors, in searches of a bounded size. A search that must stop within a
    spell cannot see what follows, so its last third is searched again by the next."""
    area_m2 = np.cumsum(roadmap.radius_m(anchors.step_m) ** 2)
    ways, start = [], LayerPath.fresh(0)
    while (first := int(start.anchor[0])) < len(anchors):
        stop = int(area_m2.searchsorted(area_m2[first] + _AREA_AT_ONCE_M2))
        stop = min(max(stop, first + _FEWEST_ANCHORS), len(anchors))
        spell_ends = np.flatnonzero(anchors.ends_spell[first:stop])
        stop = first + int(spell_ends[-1]) + 1 if len(spell_ends) else stop
        way = Layers(roadmap, anchors, first, stop).best_way(start, progress)
        cut = len(way.kind) - 1
        if not len(spell_ends):
            rests = np.flatnonzero((way.kind != NodeKind.ROAD) & (way.anchor > first))
            sure = rests[way.anchor[rests] <= stop - (stop - first) // 3]
            cut = sure[-1] if len(sure) else rests[0]
        ways.append(way.take(slice(cut)))
        start = way.take(slice(cut, cut + 1))
    return LayerPath(*map(np.concatenate, zip(*ways, start)))
