"""Graphs of the 9th DIMACS challenge: arcs in a .gr file, positions in a .co file."""

from __future__ import annotations

import codecs
import io
import json
from array import array
from collections.abc import Generator
from contextlib import closing
from itertools import chain
from pathlib import Path

import numpy as np

from ....algorithms.arrays import equal_rows, run_starts
from ....algorithms.errors import InputError
from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ...i18n import tr
from ...log import Log, some
from .network import BOTH, FORWARD, WGS84, Imported, Links, in_degrees
from .stream import damaged, pieces
from .tally import Tally

# The whole road network of the United States has 58 million arcs.
_MAX_RECORDS = 1_000_000_000
_MAX_LINE_LENGTH = 100_000
_MAX_NUMBER = 1e14


def read_dimacs(
    graph: Path, coordinates: Path | None, log: Log, progress: Progress
) -> tuple[Imported, str]:
    """The network, and its CRS or ""."""
    (nodes, _), arcs = _read(graph, "p sp nodes arcs", "a tail head weight", progress.part(0, 0.6))
    _check_nodes(graph, arcs[:, :2], nodes)
    ends, weight = arcs[:, :2].astype(np.int64), arcs[:, 2]
    if (weight < 0).any():
        raise InputError(
            tr(
                "Arc {arc} of {file} has a negative weight. Routing needs weights of 0 or more."
            ).format(arc=(weight < 0).argmax() + 1, file=graph.name)
        )
    xy = _positions(coordinates or _beside(graph), nodes, progress.part(0.6, 0.9))

    loops = np.flatnonzero(ends[:, 0] == ends[:, 1])
    if len(loops):
        log.info(
            tr("Left out {count} arcs from a node to itself: {arcs}.").format(
                count=len(loops), arcs=some((loops + 1).tolist())
            )
        )
    if len(loops) == len(ends):
        raise InputError(tr("{file} has no arc between two nodes.").format(file=graph.name))
    rows, direction = _pair_opposites(ends, weight, np.delete(np.arange(len(ends)), loops))
    points = xy[ends[rows].ravel() - 1]
    degrees = in_degrees(points / 1e6)
    if not degrees:
        log.warn(
            tr(
                "The coordinates are not millionths of a degree. They were kept as they are, with"
                " no CRS."
            )
        )
    count = len(rows)
    lines = Lines(points / 1e6 if degrees else points, 2 * np.arange(count + 1), np.arange(count))
    no_speed, no_text = np.full(count, np.nan), np.full(count, "", object)
    cost = {"cost": weight[rows]}
    links = Links(lines, rows + 1, ends[rows], direction, no_speed, no_text, no_text, cost)
    return Imported(links, [], Tally()), WGS84 if degrees else ""


def _pair_opposites(
    ends: np.ndarray, weight: np.ndarray, arcs: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The arcs that become links, and their directions. Two opposite arcs of equal weight are one
    two-way link, so that a trip may leave a point on it either way."""
    tail, head = ends[arcs].T
    road = equal_rows(np.minimum(tail, head), np.maximum(tail, head), weight[arcs])
    # The nth arc one way pairs with the nth arc the other way.
    side = 2 * road + (tail > head)
    order = np.argsort(side, kind="stable")
    position = np.arange(len(arcs))
    nth = np.empty_like(position)
    nth[order] = position - np.maximum.accumulate(np.where(run_starts(side[order]), position, 0))
    _, first, count = np.unique(equal_rows(road, nth), return_index=True, return_counts=True)
    order = np.argsort(first)
    return arcs[first[order]], np.where(count[order] == 2, BOTH, FORWARD)


def _beside(graph: Path) -> Path:
    stem = graph.name
    for ending in (".gz", ".gr"):
        stem = stem[: -len(ending)] if stem.lower().endswith(ending) else stem
    # The challenge's graphs of times (-t) share the coordinates of those of distances (-d).
    for name in (stem, stem.replace("-t.", "-d.")):
        for ending in (".co", ".co.gz", ".CO", ".CO.GZ"):
            if (path := graph.with_name(name + ending)).is_file():
                return path
    raise InputError(
        tr("There is no {name}.co beside {file}. Choose the coordinate file.").format(
            name=stem, file=graph.name
        )
    )


def _positions(path: Path, nodes: int, progress: Progress) -> np.ndarray:
    """The nodes' coordinates. Row i is node i + 1."""
    (count,), records = _read(path, "p aux sp co nodes", "v id x y", progress)
    if count != nodes:
        raise InputError(
            tr(
                "{file} has {count} nodes and the graph has {nodes}. Choose the coordinate file"
                " that belongs to the graph."
            ).format(file=path.name, count=count, nodes=nodes)
        )
    _check_nodes(path, records[:, :1], nodes)
    xy = np.full((nodes, 2), np.nan)
    xy[records[:, 0].astype(np.int64) - 1] = records[:, 1:]
    if (absent := np.isnan(xy[:, 0])).any():
        raise damaged(path, tr("it lacks node {node}").format(node=absent.argmax() + 1))
    return xy


def _check_nodes(path: Path, ids: np.ndarray, nodes: int) -> None:
    wrong = ids[(ids < 1) | (ids > nodes) | (ids != np.rint(ids))]
    if len(wrong):
        cause = tr("it names node {node:.15g}, where nodes are numbered from 1 to {nodes}")
        raise damaged(path, cause.format(node=wrong[0], nodes=nodes))


def _read(path: Path, header: str, record: str, progress: Progress) -> tuple[list[int], np.ndarray]:
    """The header's numbers, and the records as (n, 3). The last number says how many there are;
    it is checked, but nothing is allocated on its word."""
    claims: list[int] = []
    values = array("d")
    with closing(_lines(path, progress)) as lines:
        for number, words in lines:
            try:
                if not claims:
                    claims = _claims(path, words, header)
                elif words[0] == record[0] and len(words) == 4:
                    a, b, c = map(float, words[1:])
                    if not abs(a) + abs(b) + abs(c) < _MAX_NUMBER:
                        raise ValueError
                    values.extend((a, b, c))
                else:
                    raise ValueError
            except ValueError:
                raise InputError(
                    tr(
                        "Line {line} of {file} reads “{text}”, where DIMACS has “{form}” with"
                        " plain numbers. Correct it, or check that this is the right file."
                    ).format(
                        line=number,
                        file=path.name,
                        text="".join(filter(str.isprintable, " ".join(words)[:60])),
                        form=record if claims else header,
                    )
                ) from None
    if not claims:
        raise damaged(path, tr("it has no line “{form}”").format(form=header))
    if len(values) != 3 * claims[-1]:
        cause = tr("its header announces {claim:,} records, but {count:,} follow")
        raise damaged(path, cause.format(claim=claims[-1], count=len(values) // 3))
    return claims, np.array(values).reshape(-1, 3)


def _claims(path: Path, words: list[str], header: str) -> list[int]:
    form = header.split()
    fixed = form.index("nodes")
    if words[:fixed] != form[:fixed] or len(words) != len(form):
        raise ValueError
    claims = [int(word[:30]) for word in words[fixed:]]
    if max(claims) > _MAX_RECORDS:
        cause = tr("its header announces {claim:,} nodes or arcs, and the limit is {limit:,}")
        raise damaged(path, cause.format(claim=max(claims), limit=_MAX_RECORDS))
    return claims


def _lines(path: Path, progress: Progress) -> Generator[tuple[int, list[str]]]:
    """The number and the words of each line that is neither blank nor a comment."""
    decoder, rest, number = None, "", 0
    with closing(pieces(path, progress)) as content:
        for piece in chain(content, [b""]):
            decoder = decoder or _decoder(piece)
            text = rest + (decoder.decode(piece) if piece else "\n")
            *lines, rest = text.lower().replace("\ufeff", "").replace("\x1a", "").split("\n")
            for line in lines:
                number += 1
                if (words := line.split()) and words[0][0] not in "c#":
                    yield number, words
            if len(rest) > _MAX_LINE_LENGTH:
                raise damaged(path, tr("line {line} never ends").format(line=number + 1))


def _decoder(start: bytes) -> io.IncrementalNewlineDecoder:
    """A decoder for the file that starts with these bytes, which may be UTF-16 from PowerShell.
    Like JSON, the text starts with ASCII, so one test serves both."""
    decoder = codecs.getincrementaldecoder(json.detect_encoding(start))("replace")
    return io.IncrementalNewlineDecoder(decoder, translate=True)
