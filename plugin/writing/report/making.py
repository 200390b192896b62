"""Making a report: read, compose, export."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ...i18n import tr
from ...log import Log
from ...reading.source import Source
from ..route_rows import Trips, read_trips
from ..styles import Style
from ..styles.applying import apply_style
from ..wording import shortened
from .export import SUFFIXES, export, keep
from .frame import frame_around
from .layers import copy_of, fits_legend, is_ground, scenery
from .page import PAPERS_MM, Page, compose
from .table import route_table, summary

MOST_FIELDS = 4


@dataclass(frozen=True)
class ReportSettings:
    path: Path
    title: str = ""
    credit: str = ""
    fields: tuple[str, ...] = ()
    """Further columns of the table."""
    paper: int = 0
    """A position in `PAPERS_MM`."""
    dpi: int = 200
    keep_layout: bool = False


def make_report(
    source: Source,
    network: Source | None,
    others: Sequence[QgsMapLayer],
    settings: ReportSettings,
    project: QgsProject | None,
    log: Log,
    progress: Progress = SILENT,
) -> str:
    """The routes of `source` over the network and the other layers. Returns the name of the layout,
    if it is kept in the project."""
    path = settings.path
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(tr("The report's name must end in .pdf or .png: {path}").format(path=path))
    routes = copy_of(source)
    trips = _trips(routes)
    _check_fields(routes, settings.fields)
    apply_style(routes, Style.ALTERNATIVES)
    frame = frame_around(routes, source.transforms)

    roads = [copy_of(network, frame)] if network else []
    for layer in roads:
        apply_style(layer, Style.ROADS)
    others = [scenery(layer, project) for layer in others]
    ground = [layer for layer in others if is_ground(layer)]
    progress.report(0.3)

    credit = tr("Routes by Alternative Routing for QGIS")
    page = Page(
        paper_mm=PAPERS_MM[settings.paper],
        title=settings.title.strip() or tr("Routes"),
        summary=summary(trips),
        credit="   ·   ".join(filter(None, (settings.credit.strip(), credit))),
        table=route_table(routes, trips, settings.fields),
        frame=frame,
        layers=[routes, *(layer for layer in others if layer not in ground), *roads, *ground],
        in_legend=[routes, *filter(fits_legend, others)],
    )
    kept = settings.keep_layout and project is not None
    home = project if project is not None and kept else QgsProject()
    if not kept:
        home.setTransformContext(source.transforms)
    layout = compose(home, page)
    progress.report(0.5)
    export(layout, path, settings.dpi)
    log.info(tr("The report is in {path}").format(path=path))

    name = ""
    if kept:
        name = keep(home, layout, page.layers, shortened(page.title, 60))
        log.info(tr("To edit it, open Project > Layouts > {name}.").format(name=name))
    elif settings.keep_layout:
        log.warn(tr("No project is open, so the layout was not kept."))
    del layout  # before its project
    return name


def _trips(routes: QgsVectorLayer) -> Trips:
    lines = routes.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    if not lines or min(map(routes.fields().lookupField, ("rank", "cost", "length_m"))) < 0:
        raise InputError(
            tr(
                "Layer “{layer}” is no layer of routes: lines with the fields rank, cost and "
                "length_m. Choose the Routes output of a routing tool."
            ).format(layer=routes.name())
        )
    trips = read_trips(routes)
    if not trips or all(routes.getGeometry(group[0].fid).isEmpty() for group in trips):
        raise InputError(
            tr("Layer “{layer}” holds no routes. Check its filter and selection.").format(
                layer=routes.name()
            )
        )
    return trips


def _check_fields(routes: QgsVectorLayer, names: Sequence[str]) -> None:
    for name in names:
        if routes.fields().lookupField(name) < 0:
            raise InputError(
                tr("Layer “{layer}” has no field “{field}”. Choose one of: {fields}.").format(
                    layer=routes.name(), field=name, fields=", ".join(routes.fields().names())
                )
            )
    if len(names) > MOST_FIELDS:
        raise InputError(
            tr("The table has room for {most} further columns. Choose fewer.").format(
                most=MOST_FIELDS
            )
        )
