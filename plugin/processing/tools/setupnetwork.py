"""Saves with a network how it is to be read, so that no other dialog has to be told."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterString,
)

from ....algorithms.errors import InputError
from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.network import declare_setup

if TYPE_CHECKING:
    from ...reading.network.load import NetworkInput
    from ...reading.setup.saved_setup import SavedSetup
    from ...reading.setup.table_reference import TableReference


class SetupNetwork(NetworkTool):
    ID = "setupnetwork"
    GROUP = "data"
    SHARED_HELP = ()

    def displayName(self) -> str:
        return tr("Set up a network")

    def tags(self) -> list[str]:
        return tr("network,setup,settings,save,fields,one-way,speed,turn table").split(",")

    def declare(self) -> None:
        self.declare_network()
        self.declare_turn_table()
        declare_setup(self, advanced=False)
        self.add(
            QgsProcessingParameterString("CREDIT", tr("Credit for the data"), optional=True),
            tr("Printed at the foot of reports, such as “© OpenStreetMap contributors”."),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Network")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ....algorithms.network.costs import Strategy
        from ...reading.network.link_fields import fitted
        from ...reading.network.load import load_routing
        from ...reading.setup.saved_setup import SavedSetup, save_in_file

        # Under this strategy, no field is left out.
        settled = self.settled(job, Strategy.COST_FIELD)
        given, layer = settled.given, settled.given.links.layer
        if layer is None:
            raise InputError(tr("A set-up is saved with a layer or a file. Choose one as network."))
        if not given.setup.cost_field:
            given = replace(given, strategy=Strategy.FASTEST)
        self.tell(job, settled._replace(given=given))
        turns = _reference(given, job)
        # What no tool could use is refused now, and not saved.
        load_routing(given, job.log, job.progress)
        saved = SavedSetup(fitted(given.setup, given.links, given.strategy, job.log), turns)
        saved = _with_kind_of_speeds(saved, layer)
        in_file = save_in_file(layer, saved)
        self._unfinished = layer, saved, in_file
        job.log.info(
            tr("The set-up is saved with the network's file.")
            if in_file
            else tr("The set-up is kept with the layer. Save the project to keep it.")
        )
        return {"OUTPUT": _for_next_step(layer, job)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Back on the layer's own thread."""
        from ...reading.setup.saved_setup import save_on_layer

        layer, saved, in_file = self._unfinished
        del self._unfinished
        save_on_layer(layer, saved, in_file)
        if context.project() is not None and not in_file:
            context.project().setDirty(True)
        return {}


def _with_kind_of_speeds(saved: SavedSetup, layer: Any) -> SavedSetup:
    """No parameter says what kind of speeds a field holds, so an importer's word on that stays."""
    from ...reading.setup.saved_setup import saved_setup

    with suppress(InputError):
        if earlier := saved_setup(layer):
            setup = replace(
                saved.setup,
                speed_limit_field=earlier.setup.speed_limit_field,
                typical_speed_field=earlier.setup.typical_speed_field,
            )
            return replace(saved, setup=setup)
    return saved


def _for_next_step(layer: Any, job: Job) -> Any:
    """No text finds a temporary layer that only a script holds."""
    if job.context.project() and job.context.project().mapLayer(layer.id()):
        return layer.id()
    if layer.providerType() != "memory":
        return layer.source()
    return layer.id() if job.context.temporaryLayerStore().mapLayer(layer.id()) else layer


def _reference(given: NetworkInput, job: Job) -> TableReference | None:
    from ...reading.setup.settling import network_file
    from ...reading.setup.table_reference import TableReference

    if given.turns is None:
        return None
    table, network = given.turns.text_file, network_file(given.links)
    if table is None:
        source = given.turns.open()
        if source.layer is None or source.selected_only or source.is_sample:
            raise InputError(
                tr(
                    "A set-up holds a whole turn table, and not a selection from {table}. Choose "
                    "all of it, or export the selection first."
                ).format(table=source.name)
            )
        table = source.layer
    reference = TableReference.to(table, network)
    if reference.layer_id and network is not None:
        text = tr("{table} is no file, so this set-up works only in a project that holds it.")
        job.log.warn(text.format(table=reference.name))
    return reference
