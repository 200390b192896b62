"""Making a report: read, compose, export."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject, QgsVectorLayer

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ...i18n import tr
from ...log import Log
from ...reading.layers.source import Source
from ...reading.notes.area_note import read_area_note
from ...reading.notes.run_note import read_origin
from ..styles import Style
from ..styles.applying import apply_style
from ..styles.lanes import LANES
from ..styles.routes import route_entries
from ..styles.symbols import renderer
from ..text.amounts import shortened
from .areas import area_heading, area_sentences, band_listing, is_areas, read_bands, start_marks
from .backdrop import style_barriers, style_roads
from .directions import itineraries
from .export import SUFFIXES, export, keep
from .frame import Frame, frame_around
from .labels import label_routes
from .layers import copy_of, fits_legend, is_ground, scenery
from .page import PAPERS_MM, Page, compose
from .route_sources import RouteSources, background_of, recall
from .sentences import assumptions, credit_line, heading, sentences
from .street_names import Run, streets_along
from .subject import Subject, check_fields, read_subject
from .table import route_listing


@dataclass(frozen=True)
class ReportSettings:
    path: Path
    title: str = ""
    credit: str = ""
    """In place of the network's own."""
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
    routes: Source
    network: Source | None = None
    """In place of the one that the routes remember."""
    others: Sequence[QgsMapLayer] = ()
    """For the map, the first on top."""
    open_layers: Sequence[QgsMapLayer] = ()
    """Where to look for what the routes remember."""


def make_report(
    given: ReportInput,
    settings: ReportSettings,
    project: QgsProject | None,
    log: Log,
    progress: Progress = SILENT,
) -> str:
    """Returns the name of the layout, if it is kept in the project."""
    path = settings.path
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(tr("The report's name must end in .pdf or .png: {path}").format(path=path))
    if is_areas(given.routes):
        return _report_areas(given, settings, project, log, progress)
    subject = read_subject(given.routes, settings.fields)
    background = recall(given.routes, subject, given.network, given.open_layers, log)
    progress.report(0.1)
    network, runs = background.network, []
    roads = None if network is None else copy_of(network, subject.frame)
    if roads is not None and background.name_field:
        runs = streets_along(subject, Source.of(roads), background.name_field)
    page = _page(given, settings, subject, background, roads, runs, project)
    progress.report(0.3)
    if settings.directions and page.may_run_on:
        found = itineraries(subject, background, log, progress.part(0.3, 0.5))
        page = replace(page, itineraries=list(found))
    elif settings.directions:
        log.warn(tr("A PNG is the first page only. For directions, write a PDF."))

    home = _home(given, settings, project)
    layout, listed = compose(home, page, progress)
    named = label_routes(subject, runs, layout.referenceMap())
    if roads is not None:
        style_roads(roads, subject.frame, background.name_field, named)
    progress.report(0.6)
    export(layout, path, settings.dpi, progress)
    if listed < subject.route_count:
        text = tr(
            "The report lists {listed:,} of {total:,} routes. Select others to report on them."
        )
        if not page.may_run_on:
            text = tr("A PNG is one page, with {listed:,} of {total:,} routes. A PDF lists more.")
        log.warn(text.format(listed=listed, total=subject.route_count))

    name = _keep(home, layout, page, settings, project, log)
    del layout  # before its project
    return name


def _report_areas(
    given: ReportInput,
    settings: ReportSettings,
    project: QgsProject | None,
    log: Log,
    progress: Progress,
) -> str:
    source = given.routes
    check_fields(source, settings.fields)
    layer = copy_of(source)
    bands, frame = read_bands(layer), frame_around(layer, source.transforms)
    apply_style(layer, Style.BANDS)
    listing = band_listing(source, layer, bands, settings.fields)
    if frame.spans_antimeridian:
        layer = copy_of(Source.of(layer), frame)
        apply_style(layer, Style.BANDS)
    origin = None if source.layer is None else read_origin(source.layer, log)
    note = None if source.layer is None else read_area_note(source.layer)
    origins = {0: origin} if origin else {}
    background = background_of(source, origins, given.network, given.open_layers, log)
    roads = None if background.network is None else copy_of(background.network, frame)
    if roads is not None:
        style_roads(roads, frame, background.name_field, ())
    around, in_legend = _surroundings(given, settings, background, roads, frame, project, [layer])
    marks = [start_marks(source, bands, note)] if note and note.starts else []
    title, summary = area_heading(bands, note, settings.title.strip())
    credit = settings.credit.strip()
    page = Page(
        paper_mm=PAPERS_MM[settings.paper],
        title=title,
        summary=summary,
        credit=credit_line([credit] if credit else background.credits),
        listing=listing,
        assumptions=[" ".join([*area_sentences(note), *(sentences(origin) if origin else ())])],
        frame=frame,
        layers=[*marks, *around],
        in_legend=[layer, *marks, *in_legend],
        may_run_on=settings.path.suffix.lower() == ".pdf",
    )
    if settings.directions:
        log.warn(tr("A service area has no directions."))
    home = _home(given, settings, project)
    layout, _ = compose(home, page, progress)
    export(layout, settings.path, settings.dpi, progress)
    name = _keep(home, layout, page, settings, project, log)
    del layout  # before its project
    return name


def _home(given: ReportInput, settings: ReportSettings, project: QgsProject | None) -> QgsProject:
    """The project that the layout is made in."""
    if settings.keep_layout and project is not None:
        return project
    home = QgsProject()
    home.setTransformContext(given.routes.transforms)
    return home


def _keep(
    home: QgsProject,
    layout: QgsPrintLayout,
    page: Page,
    settings: ReportSettings,
    project: QgsProject | None,
    log: Log,
) -> str:
    name = ""
    if home is project:
        name = keep(home, layout, page.layers, shortened(page.title, 60))
        log.info(tr("To edit it, open Project > Layouts > {name}.").format(name=name))
    elif settings.keep_layout:
        log.warn(tr("No project is open, so the layout was not kept."))
    return name


def _surroundings(
    given: ReportInput,
    settings: ReportSettings,
    background: RouteSources,
    roads: QgsVectorLayer | None,
    frame: Frame,
    project: QgsProject | None,
    on_roads: Sequence[QgsMapLayer] = (),
) -> tuple[list[QgsMapLayer], list[QgsMapLayer]]:
    """The map's further layers from the top down, and those of them for the legend."""
    others = [scenery(layer, project) for layer in given.others]
    shown = {layer.source() for layer in given.others}
    for layer in background.barriers:
        if layer.source() not in shown:
            others.append(style_barriers(copy_of(Source.of(layer), frame)))
    ground = [layer for layer in others[: len(given.others)] if is_ground(layer)]
    backdrop = [roads] if roads is not None and settings.backdrop else []
    above = [layer for layer in others if layer not in ground]
    return [*above, *on_roads, *backdrop, *ground], list(filter(fits_legend, others))


def _page(
    given: ReportInput,
    settings: ReportSettings,
    subject: Subject,
    background: RouteSources,
    roads: QgsVectorLayer | None,
    runs: Sequence[Run],
    project: QgsProject | None,
) -> Page:
    routes = subject.layer
    # The table gives `via`, so the legend can be short.
    brief = [[replace(route, via="") for route in own] for own in subject.trips]
    routes.setRenderer(renderer(route_entries(routes, brief, LANES)))
    around, in_legend = _surroundings(given, settings, background, roads, subject.frame, project)
    title, summary = heading(subject, background, runs, settings.title.strip())
    sums = background.runs[0].sums if background.runs else ()
    credit = settings.credit.strip()
    return Page(
        paper_mm=PAPERS_MM[settings.paper],
        title=title,
        summary=summary,
        credit=credit_line([credit] if credit else background.credits),
        listing=route_listing(subject, settings.fields, sums),
        assumptions=assumptions(subject, background),
        frame=subject.frame,
        layers=[routes, *around],
        in_legend=[routes, *in_legend],
        may_run_on=settings.path.suffix.lower() == ".pdf",
    )
