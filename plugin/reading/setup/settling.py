"""Which set-up a run uses: what it chose, then what was saved, then what the layer shows.

Saved values come in groups. A run that names another field or table for a group takes nothing else
from it, so that a unit, a list of codes or an id field never outlives what it belongs to.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ....algorithms.progress import SILENT, Progress
from ...i18n import tr
from ..cache.readings import LayerReading
from ..layers import layer_kinds
from ..layers.address import address_in, address_of, file_of
from ..layers.datasets import identity
from ..layers.source import Source
from ..network.link_fields import default_id_field
from ..network.load import NetworkInput
from ..tables.turn_table import TableSource
from .recognition import Brief, recognise
from .saved_setup import SavedSetup, fitting_setup
from .setup import FEATURE_IDS, FOOT, SETTINGS, Group, Setup, SetupQuestion

OSM_CREDIT = "© OpenStreetMap contributors"


class ChosenBy(Enum):
    RUN = auto()
    SAVED_SETUP = auto()
    RECOGNITION = auto()


@dataclass(frozen=True)
class Settled:
    """A network with its set-up filled in, and where each value came from."""

    given: NetworkInput
    values: dict[ChosenBy, dict[str, Any]]
    """The turn table is `turns`, by its name."""
    closed: frozenset[Group] = frozenset()
    """The groups in which what is empty is meant to be."""
    saved: SavedSetup = field(default_factory=SavedSetup)
    """All of it, also what this run does not take."""
    saved_turns: QgsVectorLayer | Path | None = None
    """The turn table, if it is that of the saved set-up."""
    questions: Sequence[SetupQuestion] = ()


def as_chosen(given: NetworkInput) -> Settled:
    """The network with no help from a set-up."""
    turns = {} if given.turns is None else {"turns": given.turns.name}
    credit = given.setup.credit or _credit(given.links)
    credited = replace(given, setup=replace(given.setup, credit=credit))
    return Settled(credited, {ChosenBy.RUN: {**given.setup.chosen, **turns}})


def with_saved(
    given: NetworkInput,
    layers: Sequence[QgsMapLayer],
    excepted: frozenset[Group] = frozenset(),
    draft: SavedSetup | None = None,
) -> Settled:
    """The network with saved values for what the run leaves at its default, but for the `excepted`
    groups. A `draft` stands in for what is saved. It looks at the open `layers`, so it belongs on
    their thread."""
    links, own = given.links, as_chosen(given).values[ChosenBy.RUN]
    saved, questions = fitting_setup(links) if draft is None else (draft, [])
    left = excepted | _replaced_groups(given, saved, layers)
    kept = {
        name: value
        for name, value in saved.setup.chosen.items()
        if name not in own and SETTINGS[name].group not in left
    }
    turns, table = given.turns, None
    if Group.TURN_TABLE not in excepted:
        kept.update(_turn_table_values(given, saved, Group.TURN_TABLE in left))
    if given.strategy != Strategy.COST_FIELD and saved.setup.speed_field:
        _leave_costs(kept, can_close=Group.DIRECTION not in left and "direction_field" not in own)
    for name in Setup(**kept).link_fields.values():
        if links.find(name) is None:
            raise _gone(links, tr("the field “{field}”").format(field=name))
    if turns is None and saved.turns is not None and Group.TURN_TABLE not in left:
        table = saved.turns.follow(file_of(links.layer), layers)
        if table is None:
            raise _gone(links, tr("the turn table {table}").format(table=saved.turns.name))
        turns = TableSource.of(table)
    setup = replace(given.setup, **kept, checks_node_ids=int(not given.setup.from_node_field))
    setup = replace(setup, credit=setup.credit or _credit(links))
    if _is_whole_file(table) and layer_kinds.is_import(links.field_names):
        setup = replace(setup, may_lack_turns=1)
    if saved.turns is not None and table is not None:
        kept["turns"] = saved.turns.name
    return Settled(
        replace(given, setup=setup, turns=turns),
        {ChosenBy.RUN: own, ChosenBy.SAVED_SETUP: kept},
        excepted | (saved.settled - left),
        saved,
        table,
        [question for question in questions if question.group not in left],
    )


def with_recognised(settled: Settled, progress: Progress = SILENT) -> Settled:
    """The network with what its layer shows for all that is still open. It reads features, and may
    run on any thread."""
    given, links = settled.given, settled.given.links
    brief = brief_of(settled)
    reading = LayerReading(
        links, links.field_names, ("set-up", links.name, links.crs.toWkt(), brief)
    )
    if (found := reading.get()) is None:
        found, ahead = recognise(links, brief, progress.quiet())
        reading.put(found)
        given = replace(given, read_ahead=ahead)
    seen = {name: value for name, value in found.values.items() if name not in given.setup.chosen}
    return replace(
        settled,
        given=replace(given, setup=replace(given.setup, **seen)),
        values={**settled.values, ChosenBy.RECOGNITION: seen},
        questions=[*settled.questions, *found.questions],
    )


def brief_of(settled: Settled) -> Brief:
    setup, saved = settled.given.setup, settled.values.get(ChosenBy.SAVED_SETUP, {})
    if settled.given.strategy != Strategy.COST_FIELD:
        # A reverse cost marks one-way streets only where routes go by it.
        setup = replace(setup, cost_field="", reverse_cost_field="")
    is_set_up = bool(settled.saved.setup.chosen.keys() - {"link_id_field"})
    return Brief(setup, settled.closed, "speed_field" in saved, is_set_up)


def _replaced_groups(
    given: NetworkInput, saved: SavedSetup, layers: Sequence[QgsMapLayer]
) -> frozenset[Group]:
    """The groups for which the run names another field or table than was saved."""
    groups, find = set(), given.links.find
    for name, own in given.setup.chosen.items():
        setting, earlier = SETTINGS[name], getattr(saved.setup, name)
        # The access fields are about no other, so one more leaves the rest in place.
        is_added = setting.group is Group.ACCESS and not earlier
        if setting.leads and not is_added and (not earlier or find(own) != find(earlier)):
            groups.add(setting.group)
    if given.setup.mode and given.setup.mode != saved.setup.mode:
        groups |= {Group.SPEED, Group.UTURNS}
        if given.setup.mode == FOOT:
            groups.add(Group.TURN_TABLE)
    if given.turns and saved.turns:
        if not _is_same_table(given.turns, saved.turns.follow(file_of(given.links.layer), layers)):
            groups.add(Group.TURN_TABLE)
    elif given.turns and _lacks_columns(given.turns, saved.setup.turn_fields):
        groups.add(Group.TURN_TABLE)
    return frozenset(groups)


def _is_whole_file(table: QgsVectorLayer | Path | None) -> bool:
    if isinstance(table, QgsVectorLayer):
        return address_of(table) is not None and not table.subsetString()
    return table is not None


def _lacks_columns(turns: TableSource, names: Sequence[str]) -> bool:
    with suppress(InputError):  # a text file that QGIS cannot open
        return any(name and turns.open().find(name) is None for name in names)
    return False


def _is_same_table(own: TableSource, other: QgsVectorLayer | Path | None) -> bool:
    def place(table: QgsVectorLayer | Path | None) -> object:
        address = address_in(table) if isinstance(table, Path) else address_of(table)
        return (identity(address.path), address.table) if address else table

    return other is not None and place(own.text_file or own.open().layer) == place(other)


def _turn_table_values(given: NetworkInput, saved: SavedSetup, is_other: bool) -> dict[str, Any]:
    """The link ids and the columns by which the run's turn table is read. The saved table keeps the
    ids that it was saved with, and another table starts from the layer's usual ones."""
    if saved.turns is None:
        ids = "" if given.setup.link_id_field else saved.setup.link_id_field
        return {"link_id_field": ids} if ids else {}
    links, own_ids = given.links, given.setup.link_id_field
    usual = default_id_field(links) or FEATURE_IDS
    saved_ids = links.find(saved.setup.link_id_field) or saved.setup.link_id_field or usual
    if not is_other:
        differs = own_ids and links.find(own_ids) != saved_ids
        return {"turn_ids_field": saved_ids} if differs else {}
    values = {}
    if not own_ids and saved_ids != usual and links.find(saved_ids):
        values = {"link_id_field": saved_ids, "turn_ids_field": usual if given.turns else ""}
    if given.turns is not None and not any(given.setup.turn_fields):
        with suppress(InputError):  # a text file that QGIS cannot open
            if layer_kinds.is_turn_table(given.turns.open().field_names):
                return values
        # With no layout of its own, it can only be read like the saved one.
        names = "turn_from_field", "turn_to_field", "turn_cost_field"
        values.update((name, own) for name, own in zip(names, saved.setup.turn_fields) if own)
    return values


def _leave_costs(kept: dict[str, Any], can_close: bool) -> None:
    """Take out the cost fields, which this kind of route does not go by. They still mark one-way
    streets where nothing else does."""
    costs = kept.pop("cost_field", ""), kept.pop("reverse_cost_field", "")
    if all(costs) and can_close and "direction_field" not in kept:
        kept["closing_cost_field"], kept["closing_reverse_field"] = costs


def _credit(links: Source) -> str:
    return OSM_CREDIT if layer_kinds.fields_called(layer_kinds.OSM_IDS, links.field_names) else ""


def _gone(links: Source, what: str) -> InputError:
    return InputError(
        tr(
            "The saved set-up of {layer} needs {what}, which is gone. Put it back, choose another "
            "for this run, or save a new set-up with “Set up a network”."
        ).format(layer=links.name, what=what)
    )
