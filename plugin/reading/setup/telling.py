"""What the user is told of a run's set-up: where its values came from, and what is in doubt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsMapLayer

from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...log import Log, Message, some
from ..layers import layer_kinds
from .recognition import open_hints
from .settling import ChosenBy, Settled, brief_of
from .setup import FOOT, Group, SetupQuestion, phrases


def tell(settled: Settled, questions: Sequence[SetupQuestion], log: Log) -> None:
    given = settled.given
    openings = {
        Strategy.SHORTEST: tr("Network: {layer}. Costs are lengths in metres."),
        Strategy.FASTEST: tr("Network: {layer}. Costs are times in seconds."),
        Strategy.COST_FIELD: tr("Network: {layer}. Costs come from the cost field."),
    }
    log.info(openings[given.strategy].format(layer=given.links.name))
    lines = {
        ChosenBy.RUN: tr("Chosen for this run: {values}."),
        ChosenBy.SAVED_SETUP: tr("From the saved set-up: {values}."),
        ChosenBy.RECOGNITION: tr("Recognised from the layer: {values}."),
    }
    for chooser, values in settled.values.items():
        if said := phrases(values):
            log.info(lines[chooser].format(values="; ".join(said)))
    remedy = tr("Settle it on the panel's set-up page, or under the advanced parameters.")
    if ChosenBy.RECOGNITION not in settled.values:
        remedy = tr("Choose it under the advanced parameters, or use the network's set-up.")
    for question in questions:
        is_about_field = question.group not in (None, Group.TURN_TABLE)
        log.warn(f"{question.text} {remedy}" if is_about_field else question.text)


def open_questions(settled: Settled, layers: Sequence[QgsMapLayer]) -> list[SetupQuestion]:
    """What is in doubt, and what the layer or the project offers and the set-up leaves out."""
    links = settled.given.links
    for is_it, text in (
        (layer_kinds.is_result, tr("routes from an earlier run")),
        (layer_kinds.is_turn_table, tr("a turn table")),
    ):
        if is_it(links.field_names):
            whole = tr("The network, {layer}, looks like {other} and not like roads.")
            return [SetupQuestion(None, "", whole.format(layer=links.name, other=text))]
    found = [*settled.questions, *_unused_fields(settled), *_missing_turns(settled, layers)]
    return [question for question in found if question.group not in settled.closed]


def _unused_fields(settled: Settled) -> Iterator[SetupQuestion]:
    given, brief = settled.given, brief_of(settled)
    layer, setup = given.links.name, given.setup
    if setup.closing_reverse_field and given.strategy == Strategy.FASTEST and not setup.speed_field:
        text = tr(
            "“{field}” of {layer} gives only its one-way streets, and every road takes the default "
            "speed. To route by the costs, choose “Cost field” as the kind of route."
        )
        field = setup.closing_reverse_field
        yield SetupQuestion(Group.COST, field, text.format(field=field, layer=layer))
    if ChosenBy.RECOGNITION in settled.values:
        return
    texts = {
        "direction": tr(
            "{layer} has a field “{0}” that is not chosen as the direction field, so its one-way "
            "streets are ignored."
        ),
        "speed": tr(
            "{layer} has a field “{0}” that is not chosen as the speed field, so every road takes "
            "the default speed."
        ),
        "nodes": tr(
            "{layer} has fields “{0}” and “{1}” that are not chosen as node ids, so lines join "
            "wherever they share a vertex, also on a bridge."
        ),
        "closing_costs": tr(
            "{layer} has a field “{1}” that is not used, so any one-way streets that it marks are "
            "ignored."
        ),
    }
    groups = {"speed": Group.SPEED, "nodes": Group.JOINING}
    for kind, hints in open_hints(given.links.field_names, brief).items():
        known = [hint.fields for hint in hints if hint.is_known]
        if known and kind in texts:
            text = texts[kind].format(*known[0], layer=layer)
            yield SetupQuestion(groups.get(kind, Group.DIRECTION), known[0][0], text)


def _missing_turns(settled: Settled, layers: Sequence[QgsMapLayer]) -> Iterator[SetupQuestion]:
    given = settled.given
    is_recognised = ChosenBy.RECOGNITION in settled.values and not brief_of(settled).is_set_up
    is_copy = is_recognised and layer_kinds.is_import(given.links.field_names)
    # Only an import of OpenStreetMap has delays.
    lacks_delays = not given.setup.turn_delays and given.links.find("speed_f")
    if is_copy and (lacks_delays or not given.turns):
        text = tr(
            "{layer} is a copy of an import, so its turn table and its delays at turns are "
            "missing. Choose them in its set-up, or copy the import's whole GeoPackage instead."
        )
        if given.turns:
            text = tr("{layer} is a copy of an import, so any delays at turns are missing.")
        elif not lacks_delays:
            text = tr(
                "{layer} looks like an import, but has no turn table. Choose it in the set-up."
            )
        yield SetupQuestion(Group.TURN_TABLE, "", text.format(layer=given.links.name))
    elif given.turns is None and given.setup.mode != FOOT:
        if tables := [table.name() for table in layer_kinds.turn_tables(layers)]:
            text = Message(
                tr(
                    "No turn rule applies, but the project has what looks like a turn table: "
                    "{tables}. Choose it as the turn table, or save it in the network's set-up."
                ),
                tr("{tables} looks like a turn table, but is not used. Choose it in the set-up."),
            )
            yield SetupQuestion(Group.TURN_TABLE, "", text.format(tables=some(tables, 3)))
