"""Making a report: read, compose, export."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ...i18n import tr
from ...log import Log
from ...reading.layers.layer_kinds import is_comparison, is_tours, is_turn_flows, is_usage
from ...reading.layers.source import LINES, Source
from ...reading.notes.run_note import read_origin
from ..text.amounts import shortened
from .areas import AreaSubject, is_areas
from .backdrop import style_barriers, style_roads
from .changes import Changes
from .export import SUFFIXES, export, keep
from .flows.comparison import ComparisonSubject
from .flows.subject import FlowSubject
from .flows.turns import TurnSubject
from .layers import copy_of, fits_legend, is_ground, scenery
from .page import PAPERS_MM, Page, compose
from .paper import Paper, caption_layer
from .provenance import Provenance, read_provenance
from .routes.subject import RouteSubject
from .routes.tours import TourSubject
from .sentences import credit_line, heading
from .subject import Content, Subject

_MOST_FIELDS = 4
_FLOWS: Sequence[tuple[Callable[[Sequence[str]], bool], Callable[[Source, Progress], Subject]]] = (
    (is_comparison, ComparisonSubject),
    (is_turn_flows, TurnSubject),
    (is_usage, FlowSubject),
)


@dataclass(frozen=True)
class ReportSettings:
    path: Path
    title: str = ""
    credit: str = ""
    """A credit to print in place of the network's own."""
    fields: tuple[str, ...] = ()
    """Further columns of the table."""
    paper: int = 0
    """A position in `PAPERS_MM`."""
    dpi: int = 200
    keep_layout: bool = False
    directions: bool = False
    backdrop: bool = True


@dataclass(frozen=True)
class ReportInput:
    result: Source
    network: Source | None = None
    """A network to take in place of the one that the result remembers."""
    others: Sequence[QgsMapLayer] = ()
    """Further layers for the map, the first on top."""
    open_layers: Sequence[QgsMapLayer] = ()
    """Where to look for what the result remembers."""


def make_report(
    given: ReportInput,
    settings: ReportSettings,
    project: QgsProject | None,
    log: Log,
    progress: Progress = SILENT,
) -> str:
    """Write the report. Returns the name of its layout, if that is kept in the project."""
    path = settings.path
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(tr("The report's name must end in .pdf or .png: {path}").format(path=path))
    source, may_run_on = given.result, path.suffix.lower() == ".pdf"
    subject = _subject(source, settings.fields, log, progress.quiet())
    own_note = None if source.layer is None else read_origin(source.layer, log)
    origins = subject.origins(own_note, given.open_layers)
    provenance = read_provenance(source, origins, given.network, given.open_layers, log)
    subject.recall(provenance, log)
    progress.report(0.1)

    roads = None if provenance.network is None else copy_of(provenance.network, subject.frame)
    content = subject.content(provenance, roads)
    backdrop = roads if settings.backdrop else None
    changes = Changes(provenance, subject.frame)
    changed = changes.layers()
    layers, in_legend = _map_layers(subject, content, given.others, provenance, backdrop, project)
    captions = [caption_layer(subject.frame)] if subject.has_captions or changed else []
    progress.report(0.3)
    appendices = []
    if settings.directions:
        appendices = subject.directions(provenance, may_run_on, log, progress.part(0.3, 0.5))
    title, summary = heading(settings.title.strip(), *content.titles)
    credit = settings.credit.strip()
    page = Page(
        paper_mm=PAPERS_MM[settings.paper],
        title=title,
        summary=summary,
        credit=credit_line([credit] if credit else provenance.credits),
        listings=content.listings,
        assumptions=content.assumptions,
        frame=subject.frame,
        layers=[*captions, *content.marks, *changed, *layers],
        in_legend=[*content.beneath, subject.layer, *content.marks, *changed, *in_legend],
        may_run_on=may_run_on,
        appendices=appendices,
        changes=changes.sentence(),
        totals=content.totals,
    )

    home = project
    if home is None or not settings.keep_layout:
        home = QgsProject()
        home.setTransformContext(source.transforms)
    layout, listed = compose(home, page, progress)
    paper = Paper(layout.referenceMap())
    subject.occupy(paper)
    named = subject.label(paper, changes.label(paper))
    for layer in captions:
        paper.write_captions(layer)
    if roads is not None:
        style_roads(roads, subject.frame, provenance.name_field, named)
    progress.report(0.6)
    export(layout, path, settings.dpi, progress)
    for listing, count in zip(content.listings, listed):
        if warning := listing.warning(count, may_run_on):
            log.warn(warning)

    name = ""
    if home is project:
        name = keep(home, layout, page.layers, shortened(title, 60))
        log.info(tr("To edit it, open Project > Layouts > {name}.").format(name=name))
    elif settings.keep_layout:
        log.warn(tr("No project is open, so the layout was not kept."))
    del layout  # before its project
    return name


def _subject(source: Source, fields: Sequence[str], log: Log, progress: Progress) -> Subject:
    """The subject that suits the layer. That of routes refuses a layer that is no result."""
    _check_fields(source, fields)
    if is_areas(source):
        return AreaSubject(source, fields)
    is_lines = QgsWkbTypes.geometryType(source.features.wkbType()) == LINES
    for suits, kind in _FLOWS if is_lines else ():
        if suits(source.field_names):
            if fields:
                log.warn(tr("Only routes and service areas take further columns."))
            return kind(source, progress)
    return (TourSubject if is_tours(source.field_names) else RouteSubject)(source, fields)


def _check_fields(source: Source, chosen: Sequence[str]) -> None:
    for name in chosen:
        if source.features.fields().lookupField(name) < 0:
            raise InputError(
                tr("Layer “{layer}” has no field “{field}”. Choose one of: {fields}.").format(
                    layer=source.name, field=name, fields=", ".join(source.field_names)
                )
            )
    if len(chosen) > _MOST_FIELDS:
        text = tr("The table has room for {most} further columns. Choose fewer.")
        raise InputError(text.format(most=_MOST_FIELDS))


def _map_layers(
    subject: Subject,
    content: Content,
    chosen: Sequence[QgsMapLayer],
    provenance: Provenance,
    roads: QgsVectorLayer | None,
    project: QgsProject | None,
) -> tuple[list[QgsMapLayer], list[QgsMapLayer]]:
    """The map's layers from the top down, and the chosen layers and barriers for the legend."""
    others = [scenery(layer, project) for layer in chosen]
    ground = list(filter(is_ground, others))
    shown = {layer.source() for layer in chosen}
    for layer in provenance.barriers:
        if layer.source() not in shown:
            others.append(style_barriers(copy_of(Source.of(layer), subject.frame)))
    above = [layer for layer in others if layer not in ground]
    at = len(above) if is_ground(subject.layer) else 0
    above[at:at] = [subject.layer, *content.beneath]
    return [*above, *([] if roads is None else [roads]), *ground], list(filter(fits_legend, others))
