"""The network check's problems, as points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ....algorithms.progress import Progress
from ...compat import make_fields
from ...formats.roads import Roads
from ..styles import Style
from .destination import POINT, Destination, Schema
from .id_fields import IdField


class ProblemPoint(NamedTuple):
    kind: str
    """The kind of problem, not translated: styles and users' filters go by it."""
    detail: str
    xy: tuple[float, float] | None
    link_id: int | str | None = None
    row: int | None = None
    """The row of the turn table, for a problem in that."""


def write_problems(
    destination: Destination, roads: Roads, problems: Sequence[ProblemPoint], progress: Progress
) -> None:
    link_id = IdField.of_links(roads)
    fields = make_fields(kind=str, detail=str, link_id=link_id.kind, row=int)
    rows = destination(Schema(fields, POINT, roads.crs, Style.PROBLEMS))
    if rows is None:
        return
    for done, problem in enumerate(problems):
        progress.report(done / len(problems))
        point = problem.xy and QgsGeometry.fromPointXY(QgsPointXY(*problem.xy))
        rows.add([problem.kind, problem.detail, link_id.cell(problem.link_id), problem.row], point)
