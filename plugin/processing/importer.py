"""What the importers share: their outputs, and the steps after reading."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
)

from ...algorithms.errors import InputError
from ...algorithms.progress import Progress
from ..formats.importers.tally import Reason
from ..i18n import tr
from ..reading.setup.setup import Setup
from ..writing.layers.destination import LINE, Schema
from ..writing.styles import Style
from .job import Job
from .outputs.output_files import suffix_of
from .parameters.offered_network import remember
from .tool import Tool

if TYPE_CHECKING:
    from ..formats.importers.fields import Fields
    from ..formats.importers.network import Imported
    from ..reading.setup.table_reference import TableReference
    from ..writing.layers.imported import Sheet
    from .outputs.sink import Sink

_LINES = QgsProcessing.SourceType.TypeVectorLine


class Importer(Tool):
    """A subclass gives `declare_inputs` and `read`."""

    GROUP = "data"
    HAS_TURNS: ClassVar[bool] = True
    MAY_REPEAT_LINKS: ClassVar[bool] = True
    """False where `read` has merged them itself."""

    def declare_inputs(self) -> None:
        raise NotImplementedError

    def read(self, job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
        raise NotImplementedError

    def setup(self, job: Job, imported: Imported) -> Setup:
        """How the links are to be read. It is saved with them."""
        return Setup(
            direction_field="direction",
            speed_field="speed",
            name_field="name",
            from_node_field="from_node",
            to_node_field="to_node",
        )

    def declare(self) -> None:
        self.declare_inputs()
        self.add_layer(
            "OUTPUT",
            tr("Links"),
            tr("The roads from junction to junction, with their direction and speed in km/h."),
            _LINES,
            ticked=True,
        )
        self.add_layer(
            "OUTPUT_TURNS",
            tr("Turn table"),
            tr("The turn rules, each drawn as a line. It belongs to the links of the same run."),
            _LINES,
            ticked=self.HAS_TURNS,
        )
        numbers = {"LINK_COUNT": tr("Links written"), "TURN_COUNT": tr("Turn table rows")}
        if self.HAS_TURNS:
            numbers["RULES_READ"] = tr("Rules read")
            numbers["RULES_APPLIED"] = tr("Rules applied")
            numbers["RULES_SKIPPED"] = tr("Rules skipped")
            for reason in Reason:
                numbers[reason.output] = tr("Rules skipped as {reason}").format(reason=reason.text)
        for name, label in numbers.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def add_table(self, name: str, label: str, help_text: str) -> None:
        any_table = [QgsProcessing.SourceType.TypeVector]
        self.add(
            QgsProcessingParameterFeatureSource(name, label, any_table, optional=True), help_text
        )

    def add_streets(self, label: str, help_text: str) -> None:
        self.add(QgsProcessingParameterFeatureSource("INPUT", label, [_LINES]), help_text)

    def execute(self, job: Job) -> dict[str, Any]:
        from ..formats.importers.duplicates import drop_repeated
        from ..formats.importers.untangle import untangle
        from ..writing.layers.imported import link_sheet, turn_sheet

        imported, crs = self.read(job, job.progress.part(0, 0.5))
        if self.MAY_REPEAT_LINKS:
            imported = drop_repeated(imported, job.log)
        links = untangle(imported.links, job.log, job.progress.part(0.5, 0.55))
        imported = replace(imported, links=links)
        sheets = {"OUTPUT": link_sheet(links)} if job.given("OUTPUT") else {}
        turns = turn_sheet(imported, job.progress.part(0.55, 0.6))
        if job.given("OUTPUT_TURNS"):
            sheets["OUTPUT_TURNS"] = turns
        _write(job, sheets, crs, job.progress.part(0.6, 1))

        numbers = {"LINK_COUNT": len(links), "TURN_COUNT": len(imported.turns)}
        job.log.info(
            tr("Imported {links} links and {turns} turn table rows.").format(
                links=len(links), turns=len(imported.turns)
            )
        )
        if self.HAS_TURNS:
            imported.tally.report(job.log)
            numbers.update(imported.tally.numbers())
        _save_setup(job, self.setup(job, imported), turns)
        return numbers


def rule_tables(
    job: Job, wanted: Mapping[str, Sequence[str]], progress: Progress
) -> tuple[Fields, Fields] | None:
    """A vendor's two tables of manoeuvres, given the fields wanted of each parameter. None if
    neither is set."""
    from ..reading.tables.vendor_layers import read_table

    first, second = wanted
    labels = {"first": job.label(first), "second": job.label(second)}
    if job.given(first) != job.given(second):
        text = tr("Turn rules need both “{first}” and “{second}”. Give both or neither.")
        raise InputError(text.format(**labels))
    if not job.given(first):
        job.log.warn(tr("Without “{first}” and “{second}” every turn is allowed.").format(**labels))
        return None
    return (
        read_table(job.source(first), wanted[first], progress.part(0, 0.5)),
        read_table(job.source(second), wanted[second], progress.part(0.5, 1)),
    )


def _write(
    job: Job, sheets: dict[str, Sheet], crs: QgsCoordinateReferenceSystem, progress: Progress
) -> None:
    from ..writing.layers.imported import fill
    from ..writing.layers.widths import fit

    # Whatever can be refused is refused before the first file is made.
    ready = {}
    for name, sheet in sheets.items():
        columns, fields = fit(sheet.columns, _is_shapefile(job, name), job.log)
        ready[name] = replace(sheet, columns=columns), fields
    total, done = sum(len(sheet) for sheet, _ in ready.values()) + 1, 0
    for name, (sheet, fields) in ready.items():
        style = Style.ROADS if name == "OUTPUT" else Style.TURNS
        if layer := job.output(name)(Schema(fields, LINE, crs, style)):
            fill(layer, sheet, progress.part(done / total, (done + len(sheet)) / total))
        done += len(sheet)


def _save_setup(job: Job, setup: Setup, rules: Sheet) -> None:
    from ..reading.setup.saved_setup import SavedSetup

    if (links := job.sink("OUTPUT")) is None:
        return
    turns = job.sink("OUTPUT_TURNS")
    network = links.location and links.location.path
    reference = _held_in_setup(rules, job) if turns is None else _reference(turns, network, job)
    links.notes.update(SavedSetup(setup, reference).notes)
    remember(links.destination)
    job.log.info(tr("The links are set up. To route on them, choose two points."))
    if setup.cost_field:
        job.log.info(tr("To route by their weights, choose “Cost field” as the kind of route."))


def _held_in_setup(rules: Sheet, job: Job) -> TableReference | None:
    """Skipping the layer, as a model does with an output that is not wired, loses no rule."""
    from ..reading.setup.table_reference import TableReference
    from ..writing.layers.imported import plain_rows

    if not len(rules):
        return None
    job.log.info(tr("No turn table was asked for, so its rows are kept in the links' set-up."))
    return TableReference.holding(tr("the import"), plain_rows(rules))


def _reference(turns: Sink, network: Path | None, job: Job) -> TableReference | None:
    from ..reading.setup.table_reference import TableReference

    if turns.location is not None:
        path, table = turns.location
        return TableReference.to_file(path, f"|layername={table}" if table else "", network)
    layer = job.context.temporaryLayerStore().mapLayer(turns.destination)
    if layer is None:
        job.log.warn(tr("Load the turn table, and choose it in “Set up a network”."))
        return None
    # A reference holds this Python object weakly, and a script gets it only after the run.
    job.context.altroutes_turns = layer
    return TableReference.to(layer, network)


def _is_shapefile(job: Job, name: str) -> bool:
    return suffix_of(job.parameters[name], job.context) in (".shp", ".dbf", ".shz", ".zip")
