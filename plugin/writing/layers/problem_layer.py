"""What the network check found, as points."""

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
    """Not translated: styles and users' filters go by it."""
    detail: str
    xy: tuple[float, float] | None
    link_id: int | str | None = None
    row: int | None = None
    """Of the turn table."""


def write_findings(
    destination: Destination, roads: Roads, findings: Sequence[ProblemPoint], progress: Progress
) -> None:
    link_id = IdField.of_links(roads)
    fields = make_fields(kind=str, detail=str, link_id=link_id.kind, row=int)
    rows = destination(Schema(fields, POINT, roads.crs, Style.PROBLEMS))
    if rows is None:
        return
    for done, finding in enumerate(findings):
        progress.report(done / len(findings))
        point = finding.xy and QgsGeometry.fromPointXY(QgsPointXY(*finding.xy))
        rows.add([finding.kind, finding.detail, link_id.cell(finding.link_id), finding.row], point)
