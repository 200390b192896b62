"""The fields that a set-up names: found in the layer, checked, and read as directions and costs."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ....algorithms.network.ids import Ids
from ...formats.values.column import Column
from ...formats.values.directions import read_directions
from ...formats.values.numbers import read_numbers, read_speeds, units_in
from ...formats.values.timed_directions import directions_at
from ...formats.values.units import KMH_PER_MPH, METRES, SECONDS, Units
from ...i18n import tr
from ...log import Log, some
from ..layers.features import Features
from ..layers.source import Source
from ..setup.setup import SETTINGS, Setup


class LinkColumns:
    """The columns that a set-up chose, by role, and warnings that name the odd lines."""

    def __init__(self, features: Features, layer: str, setup: Setup, log: Log) -> None:
        self.features, self.setup, self.log = features, setup, log
        self.layer, self.rows = layer, len(features.fids)
        self.columns = {role: features.columns[name] for role, name in setup.link_fields.items()}
        ids = self.columns.get("link_id")
        self.link_ids = Ids(features.fids) if ids is None else self.ids(ids)

    def ids(self, column: Column) -> Ids:
        """A column as ids. Letters lost in decoding are refused, as they could make two equal."""
        for text in column.values.tolist() if column.is_text else ():
            if "\N{REPLACEMENT CHARACTER}" in text:
                raise InputError(
                    tr(
                        "The field “{field}” of {layer} holds “{value}”, in which letters were "
                        "lost. Set the layer's encoding in its properties, or add a .cpg file "
                        "that names it."
                    ).format(field=column.name, layer=self.layer, value=text[:60])
                )
        return column.ids()

    def numbers(self, column: Column, units: Units | None = None) -> np.ndarray:
        numbers, unreadable = read_numbers(column, self.layer, units=units)
        for text in unreadable:
            raise InputError(
                tr(
                    "The field “{field}” of {layer} holds “{value}” for link {id}, which is not a "
                    "number. Correct it or choose another field."
                ).format(
                    field=column.name,
                    layer=self.layer,
                    value=text[:60],
                    id=self.link_ids.at(np.flatnonzero(column.values == text))[0],
                )
            )
        return numbers

    def warn(self, text: str, **values: object) -> None:
        self.log.warn(text.format(layer=self.layer, **values))

    def warn_of(self, odd: np.ndarray, text: str, **values: object) -> None:
        if odd.any():
            ids = some(self.link_ids.at(np.flatnonzero(odd)), 5)
            self.warn(text, count=int(odd.sum()), ids=ids, **values)


def fitted(setup: Setup, links: Source, strategy: Strategy, log: Log) -> Setup:
    """The set-up with each field as the layer spells it, less those that the strategy ignores."""
    found = {
        role: links.field(name, SETTINGS[f"{role}_field"].label())
        for role, name in setup.link_fields.items()
    }
    found.setdefault("link_id", links.find("link_id") or links.find("id") or "")
    for name, setting in SETTINGS.items():
        if setting.partner and bool(getattr(setup, name)) != bool(getattr(setup, setting.partner)):
            text = tr("“{first}” and “{second}” go together. Choose both or neither.")
            raise InputError(
                text.format(first=setting.label(), second=SETTINGS[setting.partner].label())
            )
    if strategy == Strategy.COST_FIELD and "cost" not in found:
        raise InputError(
            tr(
                "Routing by a cost field needs one. Choose it under the advanced parameters "
                "(COST_FIELD)."
            )
        )
    if strategy != Strategy.COST_FIELD and found.keys() & {"cost", "reverse_cost"}:
        found.update(cost="", reverse_cost="")
        log.warn(tr("The cost field is not used, since the kind of route is not “Cost field”."))
    changes: dict[str, Any] = {f"{role}_field": name for role, name in found.items()}
    return replace(setup, **changes)


def line_values(
    links: LinkColumns, departure: datetime | None
) -> tuple[np.ndarray, np.ndarray, np.ndarray | None]:
    """Whether each line is open, its speed in m/s and its field cost, forward and backward."""
    return _at(links, departure, _directions(links)), _speeds_m_s(links), _field_costs(links)


def _at(links: LinkColumns, departure: datetime | None, allowed: np.ndarray) -> np.ndarray:
    if (column := links.columns.get("timed_direction")) is None:
        return allowed
    timed = directions_at(column, allowed, departure)
    text = tr(
        "{count} lines of {layer} have hours in “{field}” that cannot be read, and keep their "
        "usual direction (links {ids}). Write them like “N @ (Mo-Fr 07:00-09:00)”."
    )
    links.warn_of(timed.unreadable, text, field=column.name)
    if count := np.count_nonzero(timed.has_hours):
        text = tr("Timed closures and one-ways are left out, with no departure time: {count}.")
        if departure is not None:
            text = tr("Timed closures and one-ways: {count}. At the departure, {changed} hold.")
        changed = np.count_nonzero((timed.allowed != allowed).any(axis=1))
        links.log.info(text.format(count=count, changed=changed))
    return timed.allowed


def _directions(links: LinkColumns) -> np.ndarray:
    default = links.setup.default_direction
    column, junction = map(links.columns.get, ("direction", "junction"))
    if column is None:
        return np.tile([default != 1, default != 0], (links.rows, 1))
    allowed = read_directions(
        column, *links.setup.direction_values, default, links.layer, links.log
    )
    if junction is not None and junction.is_text:
        is_ring = (junction.values == "roundabout") | (junction.values == "circular")
        allowed[is_ring & (column.missing | (column.values.astype(str) == ""))] = True, False
    return allowed


def _speeds_m_s(links: LinkColumns) -> np.ndarray:
    setup = links.setup
    speeds = np.full(links.rows, setup.default_speed)
    if column := links.columns.get("speed"):
        given, unreadable = read_speeds(column, links.layer, setup.speed_unit)
        usable = (given > 0) & (given < np.inf)
        speeds[usable] = given[usable]
        text = tr(
            "{count} lines of {layer} have an empty, zero or negative speed in “{field}” and "
            "take the default of {speed:g} (links {ids})."
        )
        if unreadable:
            text += " " + tr("These values are not numbers: {values}.")
        values = some([value[:40] for value in unreadable])
        links.warn_of(~usable, text, field=column.name, speed=setup.default_speed, values=values)
    both = np.column_stack([speeds, speeds])
    if column := links.columns.get("reverse_speed"):
        given, unreadable = read_speeds(column, links.layer, setup.speed_unit)
        usable = (given > 0) & (given < np.inf)
        both[usable, 1] = given[usable]
        text = tr(
            "{count} lines of {layer} have a speed in “{field}” that is no number, and take "
            "the forward speed (links {ids})."
        )
        if unreadable:
            links.warn_of(np.isin(column.values, list(unreadable)), text, field=column.name)
    return both * ((KMH_PER_MPH if setup.speed_unit else 1) / 3.6)


def _field_costs(links: LinkColumns) -> np.ndarray | None:
    column, reverse = map(links.columns.get, ("cost", "reverse_cost"))
    if column is None:
        return None
    units = _cost_units(links, [column] if reverse is None else [column, reverse])
    forward = links.numbers(column, units)
    backward = forward if reverse is None else links.numbers(reverse, units)
    links.warn_of(
        np.isnan(forward),
        tr(
            "{count} lines of {layer} have an empty cost in “{field}”, which closes them "
            "(links {ids})."
        ),
        field=column.name,
    )
    return np.column_stack([forward, np.where(np.isnan(backward), forward, backward)])


def _cost_units(links: LinkColumns, columns: list[Column]) -> Units | None:
    """The units that the costs name, if any: those of time, or else those of length."""
    used = set().union(*map(units_in, columns))
    if any(not own.is_text and (own.values > 0).any() for own in columns):
        used.add("")
    for units, word in ((SECONDS, tr("seconds")), (METRES, tr("metres"))):
        if named := sorted(used & units.keys()):
            if "" in used and any(units[unit] != 1 for unit in named):
                text = tr(
                    "In “{field}” of {layer}, some costs have a unit ({units}) and some have "
                    "none. Give a unit to all or to none."
                )
                raise InputError(
                    text.format(field=columns[0].name, layer=links.layer, units=some(named))
                )
            text = tr("The costs in “{field}” name their units, and are counted in {unit}.")
            links.log.info(text.format(field=columns[0].name, unit=word))
            return units
    return None
