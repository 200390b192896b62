"""What every importer does once it has read its input: write the layers and their set-up."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.progress import Progress
from ...formats.importers.duplicates import drop_repeated
from ...formats.importers.untangle import untangle
from ...i18n import tr
from ...reading.notes import held_rows
from ...reading.notes.reference import LayerReference
from ...reading.setup.saved_setup import SavedSetup
from ...reading.setup.setup import Setup
from ...writing.layers.destination import LINE, Schema
from ...writing.layers.imported import Sheet, fill, link_sheet, plain_rows, turn_sheet
from ...writing.layers.widths import fit
from ...writing.styles import Style
from ..job import Job
from ..outputs.output_files import suffix_of
from ..outputs.sink import Sink
from ..parameters.offered_layers import remember


def import_network(job: Job) -> dict[str, Any]:
    tool = job.tool
    imported, crs = tool.read(job, job.progress.part(0, 0.5))
    if tool.MAY_REPEAT_LINKS:
        imported = drop_repeated(imported, job.log)
    links = untangle(imported.links, job.log, job.progress.part(0.5, 0.55))
    imported = replace(imported, links=links)
    sheets = {"OUTPUT": link_sheet(links)} if job.given("OUTPUT") else {}
    turns = turn_sheet(imported)
    if job.given("OUTPUT_TURNS"):
        sheets["OUTPUT_TURNS"] = turns
    write_sheets(job, sheets, crs, job.progress.part(0.6, 1))

    numbers = {"LINK_COUNT": len(links), "TURN_COUNT": len(imported.turns)}
    job.log.info(
        tr("Imported {links} links and {turns} turn table rows.").format(
            links=len(links), turns=len(imported.turns)
        )
    )
    if tool.HAS_TURNS:
        imported.tally.report(job.log)
        numbers.update(imported.tally.numbers())
    setup = tool.setup(job, imported)
    save_setup(job, setup, turns)
    if setup.cost_field and job.given("OUTPUT"):
        job.log.info(tr("To route by their weights, choose “Cost field” as the kind of route."))
    return numbers


def write_sheets(
    job: Job, sheets: dict[str, Sheet], crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    # Whatever can be refused is refused before the first file is made.
    ready = {}
    for name, sheet in sheets.items():
        columns, fields = fit(sheet.columns, _is_shapefile(job, name), job.log)
        for field, _ in sheet.copied:
            fields.append(field)
        ready[name] = replace(sheet, columns=columns), fields
    total, done = sum(len(sheet) for sheet, _ in ready.values()) + 1, 0
    for name, (sheet, fields) in ready.items():
        style = Style.ROADS if name == "OUTPUT" else Style.TURNS
        if layer := job.output(name)(Schema(fields, LINE, crs, style)):
            fill(layer, sheet, progress.part(done / total, (done + len(sheet)) / total))
        done += len(sheet)


def save_setup(job: Job, setup: Setup, rules: Sheet) -> None:
    if (links := job.sink("OUTPUT")) is None:
        return
    turns = job.sink("OUTPUT_TURNS")
    network = links.address and links.address.path
    reference = _reference(turns, network, job) if turns else None
    if (reference or len(rules)) and not (reference and reference.path):
        # No rule is lost with a temporary layer, or with one that a model leaves unwired.
        job.log.info(tr("The turn table is no file, so its rows are kept in the links' set-up."))
        rows = held_rows.as_csv(plain_rows(rules))
        reference = (reference or LayerReference(tr("the import")))._replace(rows=rows)
    links.notes.update(SavedSetup(setup, reference).notes)
    remember(links.destination)
    if network is not None:
        job.log.info(tr("The links are saved in {file}.").format(file=network))
    job.log.info(tr("The links are set up. To route on them, choose two points."))


def _reference(turns: Sink, network: Path | None, job: Job) -> LayerReference | None:
    if turns.address is not None:
        path, table = turns.address.path, turns.address.table
        return LayerReference.to_file(path, f"|layername={table}" if table else "", network)
    layer = job.context.temporaryLayerStore().mapLayer(turns.destination)
    if layer is None:
        job.log.warn(tr("For edits of the turn table to count, choose it in “Set up a network”."))
        return None
    # A reference holds this Python object weakly, and a script gets it only after the run.
    job.context.altroutes_turns = layer
    return LayerReference.to(layer, network)


def _is_shapefile(job: Job, name: str) -> bool:
    return suffix_of(job.parameters[name], job.context) in (".shp", ".dbf", ".shz", ".zip")
