"""Checking a network's set-up, and saving it with the layer."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...log import Log
from ...reading.layers.address import file_of
from ...reading.network.link_fields import fitted
from ...reading.network.load import NetworkInput, load_routing
from ...reading.notes.reference import LayerReference
from ...reading.setup.fingerprint import Fingerprint
from ...reading.setup.saved_setup import SavedSetup, save_in_file, save_on_layer, saved_setup
from ..job import Job
from .network import settled_network, tell_of


def save_setup(job: Job) -> tuple[Any, Callable[[], None]]:
    """Save what can be saved from any thread. Returns the tool's output, and the rest of the work,
    which belongs to the layer's own thread."""
    # Under this strategy, no field is left out.
    settled = settled_network(job, Strategy.COST_FIELD)
    given, layer = settled.given, settled.given.links.layer
    if layer is None:
        raise InputError(tr("A set-up is saved with a layer or a file. Choose one as network."))
    if not given.setup.cost_field:
        given = replace(given, strategy=Strategy.FASTEST)
    tell_of(job, replace(settled, given=given))
    turns = _reference(given, job)
    given = _checked(given, job)
    setup = fitted(given.setup, given.links, given.strategy, job.log)
    saved = SavedSetup(setup, turns, settled.closed, Fingerprint.of(given.links, setup))
    saved = _with_kind_of_speeds(saved, layer)
    in_file, project = save_in_file(layer, saved), job.context.project()
    job.log.info(
        tr("The set-up is saved with the network's file.")
        if in_file
        else tr("The set-up is kept with the layer. Save the project to keep it.")
    )
    return _for_next_step(layer, job), partial(save_on_layer, layer, saved, in_file, project)


def _checked(given: NetworkInput, job: Job) -> NetworkInput:
    """The network with the one field of link ids that is to be saved. What no tool could use is
    refused now."""
    ids, setup = given.setup.turn_ids_field, replace(given.setup, turn_ids_field="")
    if ids and not job.given("LINK_ID_FIELD"):
        usual, log = replace(given, setup=replace(setup, link_id_field="")), Log()
        with suppress(InputError):
            load_routing(usual, log, job.progress)
            job.log.repeat(log.messages)
            return usual
    given = replace(given, setup=setup)
    load_routing(given, job.log, job.progress)
    return given


def _with_kind_of_speeds(saved: SavedSetup, layer: Any) -> SavedSetup:
    """The set-up with an importer's word on the kind of its speeds, which no parameter gives."""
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
    """The layer as text, unless it is a temporary one that only a script holds."""
    if job.context.project() and job.context.project().mapLayer(layer.id()):
        return layer.id()
    if layer.providerType() != "memory":
        return layer.source()
    return layer.id() if job.context.temporaryLayerStore().mapLayer(layer.id()) else layer


def _reference(given: NetworkInput, job: Job) -> LayerReference | None:
    if given.turns is None:
        return None
    table, network = given.turns.text_file, file_of(given.links.layer)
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
    reference = LayerReference.to(table, network)
    if reference.layer_id and network is not None:
        text = tr("{table} is no file, so this set-up works only in a project that holds it.")
        job.log.warn(text.format(table=reference.name))
    return reference
