"""Which set-up a run uses: what it chose, then what was saved, then what the layer shows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from enum import Enum, auto
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsVectorLayer

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ....algorithms.progress import SILENT, Progress
from ...i18n import tr
from ...log import Log, some
from ..cache.readings import LayerReading
from ..layers import layer_kinds
from ..layers.address import file_of
from ..layers.source import Source
from ..network.load import NetworkInput
from ..tables.turn_table import TableSource
from .recognition import Recognised, guesses_by_name, recognise
from .saved_setup import SavedSetup, saved_setup
from .setup import Setup, phrases

OSM_CREDIT = "© OpenStreetMap contributors"


class Giver(Enum):
    RUN = auto()
    SAVED = auto()
    RECOGNISED = auto()


class Settled(NamedTuple):
    given: NetworkInput
    values: dict[Giver, dict[str, Any]]
    """What each gave. The turn table is `turns`, by its name."""
    doubted: Sequence[str] = ()
    """Fields with a telling name, and values that do not fit it."""
    saved_turns: QgsVectorLayer | Path | None = None
    """The turn table, if it is that of the saved set-up."""


def as_chosen(given: NetworkInput) -> Settled:
    """With no help from a set-up."""
    turns = {} if given.turns is None else {"turns": given.turns.name}
    credit = given.setup.credit or _credit(given.links)
    credited = replace(given, setup=replace(given.setup, credit=credit))
    return Settled(credited, {Giver.RUN: {**given.setup.chosen, **turns}})


def with_saved(given: NetworkInput, layers: Sequence[QgsMapLayer]) -> Settled:
    """Fill in what `given` leaves at its default. It looks at the open `layers`, and is quick."""
    links, turns, own = given.links, given.turns, as_chosen(given).values[Giver.RUN]
    saved = (None if links.layer is None else saved_setup(links.layer)) or SavedSetup()
    kept = {name: value for name, value in saved.setup.chosen.items() if name not in own}
    for name in _outdated(given, saved.setup):
        kept.pop(name, None)
    for role, name in Setup(**kept).link_fields.items():
        if "cost" in role and given.strategy != Strategy.COST_FIELD and saved.setup.speed_field:
            del kept[f"{role}_field"]
        elif links.find(name) is None:
            raise _gone(links, tr("the field “{field}”").format(field=name))
    setup, table = replace(given.setup, **kept), None
    if turns is None and saved.turns is not None:
        table = saved.turns.follow(file_of(links.layer), layers)
        if table is None:
            raise _gone(links, tr("the turn table {table}").format(table=saved.turns.name))
        turns, kept["turns"] = TableSource.of(table), saved.turns.name
    setup = replace(setup, credit=setup.credit or _credit(links))
    values = {Giver.RUN: own, Giver.SAVED: kept}
    return Settled(replace(given, setup=setup, turns=turns), values, saved_turns=table)


def with_recognised(settled: Settled, progress: Progress = SILENT) -> Settled:
    """Fill in what is still open. It reads features, and may run on any thread."""
    given = settled.given
    found = _recognised(given.links, _in_use(given), progress)
    seen = {name: value for name, value in found.values.items() if name not in given.setup.chosen}
    return settled._replace(
        given=replace(given, setup=replace(given.setup, **seen)),
        values={**settled.values, Giver.RECOGNISED: seen},
        doubted=found.doubted,
    )


def tell(settled: Settled, layers: Sequence[QgsMapLayer], log: Log) -> None:
    """Say what is used and where it came from, and warn of what goes unused."""
    given = settled.given
    openings = {
        Strategy.SHORTEST: tr("Network: {layer}. Costs are lengths in metres."),
        Strategy.FASTEST: tr("Network: {layer}. Costs are times in seconds."),
        Strategy.COST_FIELD: tr("Network: {layer}. Costs come from the cost field."),
    }
    log.info(openings[given.strategy].format(layer=given.links.name))
    lines = {
        Giver.RUN: tr("Chosen for this run: {values}."),
        Giver.SAVED: tr("From the saved set-up: {values}."),
        Giver.RECOGNISED: tr("Recognised from the layer: {values}."),
    }
    for origin, values in settled.values.items():
        if said := phrases(values):
            log.info(lines[origin].format(values="; ".join(said)))
    for warning in unused(settled, layers):
        log.warn(warning)


def unused(settled: Settled, layers: Sequence[QgsMapLayer]) -> list[str]:
    """Warnings of what the layer or the project offers and the set-up leaves out."""
    given, warnings = settled.given, []
    layer, names = given.links.name, given.links.field_names
    if layer_kinds.is_result(names):
        text = tr("The network, {layer}, looks like routes from an earlier run and not like roads.")
        return [text.format(layer=layer)]
    if layer_kinds.is_turn_table(names):
        text = tr("The network, {layer}, looks like a turn table and not like roads.")
        return [text.format(layer=layer)]
    texts = {
        "direction_field": tr(
            "{layer} has a field “{0}” that is not chosen as the direction field, so its one-way "
            "streets are ignored."
        ),
        "speed_field": tr(
            "{layer} has a field “{0}” that is not chosen as the speed field, so every road takes "
            "the default speed."
        ),
        "from_node_field": tr(
            "{layer} has fields “{0}” and “{1}” that are not chosen as node ids, so lines join "
            "wherever they share a vertex, also on a bridge."
        ),
    }
    for guess in guesses_by_name(names, _in_use(given)):
        if text := texts.pop(next(iter(guess)), ""):
            remedy = tr("Choose it under the advanced parameters, or use the network's set-up.")
            if next(iter(guess.values())) in settled.doubted:
                remedy = tr(
                    "The values do not look right for that. If they are, choose it yourself."
                )
            warnings.append(f"{text.format(*guess.values(), layer=layer)} {remedy}")
    reverse = [given.setup.reverse_cost_field, *layer_kinds.fields_called(["reverse_cost"], names)]
    if any(reverse) and not (given.setup.direction_field or _in_use(given).reverse_cost_field):
        text = tr(
            "{layer} has a field “{field}” that is not used, so any one-way streets that it marks "
            "are ignored. Choose “Cost field” as the kind of route, and both cost fields."
        )
        warnings.append(text.format(layer=layer, field=next(filter(None, reverse))))
    if given.turns is None and (tables := layer_kinds.turn_tables(layers)):
        text = tr(
            "No turn rule applies, but the project has what looks like a turn table: {tables}. "
            "Choose it as the turn table, or save it in the network's set-up."
        )
        warnings.append(text.format(tables=some([table.name() for table in tables], 3)))
    return warnings


def _outdated(given: NetworkInput, saved: Setup) -> Iterator[str]:
    """Saved values that go with a field or a turn table for which the run has another."""
    for name in ("speed_field", "cost_field"):
        own, find = getattr(given.setup, name), given.links.find
        if own and find(own) != find(getattr(saved, name)):
            yield f"reverse_{name}"
    if given.turns is not None and any(saved.turn_fields):
        with suppress(InputError):  # a text file that QGIS cannot open
            table = given.turns.open()
            if layer_kinds.is_turn_table(table.field_names):
                names = "turn_from_field", "turn_to_field", "turn_cost_field"
                yield from (name for name in names if table.find(getattr(saved, name)) is None)


def _in_use(given: NetworkInput) -> Setup:
    """A reverse cost marks one-way streets only where routes go by it."""
    if given.strategy == Strategy.COST_FIELD:
        return given.setup
    return replace(given.setup, cost_field="", reverse_cost_field="")


def _recognised(links: Source, setup: Setup, progress: Progress) -> Recognised:
    reading = LayerReading(links, links.field_names, ("set-up", links.crs.toWkt(), setup))
    if (found := reading.get()) is None:
        reading.put(found := recognise(links, setup, progress.quiet()))
    return found


def _credit(links: Source) -> str:
    return OSM_CREDIT if layer_kinds.fields_called(layer_kinds.OSM_IDS, links.field_names) else ""


def _gone(links: Source, what: str) -> InputError:
    return InputError(
        tr(
            "The saved set-up of {layer} needs {what}, which is gone. Put it back, choose another "
            "for this run, or save a new set-up with “Set up a network”."
        ).format(layer=links.name, what=what)
    )
