"""The fields that a set-up names: found in the layer, checked, and read as directions and costs."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Local, Strategy
from ....algorithms.network.ids import Ids
from ....algorithms.network.joining import Trust
from ...formats.values.column import Column
from ...formats.values.directions import read_directions
from ...formats.values.flags import read_flags
from ...formats.values.local import read_local
from ...formats.values.numbers import mixed_units, read_numbers, read_speeds, units_in
from ...formats.values.tags import holds_tags
from ...formats.values.timed_directions import Timed, directions_at, limited_to
from ...formats.values.units import KMH_PER_MPH, METRES, SECONDS, Units
from ...i18n import tr
from ...log import Log, Message, by_count, detail, short_form, some, which_links
from ..layers.features import Features
from ..layers.layer_kinds import is_learnt, is_untangled
from ..layers.source import Source
from ..setup.setup import CAR, FOOT, SETTINGS, Setup
from .road_classes import JudgedLines, judge_lines

_HUGE_COST = 1e6
_SAME_KMH = 0.01
_CAR_KMH = 30


class LinkColumns:
    """The columns that a set-up chose, by role, and warnings that name the odd lines."""

    def __init__(self, features: Features, layer: str, setup: Setup, log: Log) -> None:
        self.features, self.setup, self.log = features, setup, log
        self.layer, self.rows = layer, len(features.fids)
        self.columns = {role: features.columns[name] for role, name in setup.link_fields.items()}
        ids = self.columns.get("link_id")
        self.link_ids = Ids(features.fids) if ids is None else self.ids(ids)

    @cached_property
    def judged(self) -> JudgedLines | None:
        """What the road classes and tags say, if the set-up has any."""
        return judge_lines(self.columns, self.setup)

    def plain(self, role: str) -> Column | None:
        """The column for a role, unless it holds tags, which are in `judged`."""
        column = self.columns.get(role)
        return None if column is None or holds_tags(column) else column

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
        self.log.warn(Message(text, short_form(text)).format(layer=self.layer, **values))

    def warn_of(self, odd: np.ndarray, text: str, **values: object) -> None:
        """Warn of the `odd` lines, if any. The text may hold their `{count}`, that with its noun as
        `{lines}`, and `{which}` they are."""
        if count := int(odd.sum()):
            which = which_links(self.link_ids.at(np.flatnonzero(odd)))
            lines = by_count(count, tr("1 line"), tr("{count} lines")).format(count=count)
            self.warn(text, count=count, lines=lines, which=which, **values)


def default_id_field(links: Source) -> str:
    """The field of the link ids where none is chosen; empty if they go by feature ids."""
    return links.find("link_id") or links.find("id") or ""


def fitted(setup: Setup, links: Source, strategy: Strategy, log: Log) -> Setup:
    """The set-up with each field as the layer spells it, less those that the strategy ignores."""
    found = {
        role: links.field(name, SETTINGS[f"{role}_field"].label())
        for role, name in setup.link_fields.items()
    }
    found.setdefault("link_id", default_id_field(links))
    for name, setting in SETTINGS.items():
        if setting.partner and bool(getattr(setup, name)) != bool(getattr(setup, setting.partner)):
            text = tr("“{first}” and “{second}” go together. Choose both or neither.")
            raise InputError(
                text.format(first=setting.label(), second=SETTINGS[setting.partner].label())
            )
    if setup.mode and "class" not in found:
        text = tr(
            "“{mode}” needs a “{classes}” with OpenStreetMap's classes. Choose one, or import the "
            "network for that mode."
        )
        labels = (SETTINGS[name].label() for name in ("mode", "class_field"))
        raise InputError(text.format(**dict(zip(("mode", "classes"), labels))))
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
    is_own = is_untangled(links.field_names) and found.get("from_node", "").lower() == "from_node"
    if setup.checks_node_ids and is_own:
        changes["checks_node_ids"] = int(Trust.IMPORTED)
    if is_learnt(links.field_names) and found.get("cost", "").lower() == "cost_f":
        changes["is_felt_time"] = 1
    return replace(setup, **changes)


class LineValues(NamedTuple):
    """Columns with a row for each line, and for those of (n, 2) the forward value first."""

    allowed: np.ndarray
    speed_m_s: np.ndarray
    field_cost: np.ndarray | None
    no_through: np.ndarray | None
    local: np.ndarray | None
    """As `Costs.local`."""


def line_values(links: LinkColumns, departure: datetime | None) -> LineValues:
    directions = _directions(links)
    allowed, timed = directions & _admitted(links), None
    if column := links.columns.get("timed_direction"):
        timed = _at(links, column, departure, allowed)
        allowed = timed.allowed
    elif links.judged is not None:
        timed = _at(links, links.judged.timed, departure, allowed)
        allowed = directions & timed.allowed
    return LineValues(allowed, _speeds_m_s(links), _field_costs(links), *_local(links, timed))


def timed_texts(links: LinkColumns) -> np.ndarray:
    """Each line's closures and one-ways for certain hours, as an import's `timed_dir` has them."""
    if column := links.columns.get("timed_direction"):
        return np.where(column.missing, "", column.values.astype(str)).astype(object)
    if links.judged is None:
        return np.full(links.rows, "", object)
    texts, directions = links.judged.timed.values.copy(), _directions(links)
    for row in np.flatnonzero(texts != "").tolist():
        texts[row] = limited_to(texts[row], *directions[row].tolist())
    return texts


def _local(links: LinkColumns, timed: Timed | None) -> tuple[np.ndarray | None, np.ndarray | None]:
    """Which lines take no through traffic; and why, if they come from OpenStreetMap."""
    column, why = map(links.columns.get, ("no_through", "why_local"))
    flags = np.zeros(links.rows, bool) if column is None else read_flags(column, links.layer)
    if links.judged is not None:
        flags = flags | links.judged.no_through
    changed = np.zeros(links.rows, bool) if timed is None else timed.local != 0
    if timed is not None:
        flags = np.where(changed, timed.local > 0, flags)
    if why is None and not flags.any():
        return None, None
    signed = flags[:, None].repeat(2, axis=1) * np.uint8(Local.SIGNED)
    if why is None:
        return flags, signed if column is None and links.judged is not None else None
    return flags, np.where(changed[:, None], signed, read_local(why, flags))


def closed_by_cost(forward: np.ndarray, backward: np.ndarray) -> np.ndarray:
    """The directions that pgRouting's costs close, as (n, 2): by a negative cost, or as osm2po
    does, by a huge one."""
    costs = np.column_stack([forward, backward])
    return (costs < 0) | ((costs >= _HUGE_COST) & (costs > 100 * costs[:, ::-1]))


def _at(
    links: LinkColumns, column: Column, departure: datetime | None, allowed: np.ndarray
) -> Timed:
    timed = directions_at(column, allowed, departure)
    text = tr(
        "{lines} of {layer} had hours in “{field}” that cannot be read, and kept the usual "
        "direction{which}. Write them like “N @ (Mo-Fr 07:00-09:00)”."
    )
    links.warn_of(timed.unreadable, text, field=column.name)
    if count := np.count_nonzero(timed.has_hours):
        text = tr("Timed closures and one-ways are left out, with no departure time: {count}.")
        if departure is not None:
            text = tr("Timed closures and one-ways: {count}. At the departure, {changed} hold.")
        changed = np.count_nonzero((timed.allowed != allowed).any(axis=1) | (timed.local != 0))
        links.log.info(text.format(count=count, changed=changed))
    return timed


def _directions(links: LinkColumns) -> np.ndarray:
    if links.setup.mode == FOOT:
        return np.ones((links.rows, 2), bool)
    default = links.setup.default_direction
    column, junction = map(links.plain, ("direction", "junction"))
    if column is None:
        return np.tile([default != 1, default != 0], (links.rows, 1))
    allowed = read_directions(column, links.setup.direction_codes, default, links.layer, links.log)
    if junction is not None and junction.is_text:
        is_ring = (junction.values == "roundabout") | (junction.values == "circular")
        allowed[is_ring & (column.missing | (column.values.astype(str) == ""))] = True, False
    return allowed


def _admitted(links: LinkColumns) -> np.ndarray:
    """The directions that neither the road classes nor pgRouting's costs close."""
    allowed = np.ones((links.rows, 2), bool)
    if "closing_reverse" in links.columns:
        costs = (links.numbers(links.columns[role]) for role in ("closing_cost", "closing_reverse"))
        allowed &= ~closed_by_cost(*costs)
    if (judged := links.judged) is None:
        return allowed
    text = tr("Lines closed by their class or their tags: {count}.")
    links.log.info(text.format(count=np.count_nonzero(~judged.is_open.any(axis=1))))
    if judged.unknown_classes:
        text = tr("{layer} has road classes that are unknown, so their lines are closed: {words}.")
        words = [f"“{word[:40]}” ({count})" for word, count in judged.unknown_classes.most_common()]
        links.warn(text, words=some(words, 5))
    return allowed & judged.is_open


def _speeds_m_s(links: LinkColumns) -> np.ndarray:
    setup, judged = links.setup, links.judged
    unit_kmh = KMH_PER_MPH if setup.speed_unit else 1
    both = np.full((links.rows, 2), setup.default_speed)
    is_given = np.zeros(links.rows, bool)
    if judged is not None:
        both = np.where(judged.speed_kmh > 0, judged.speed_kmh / unit_kmh, both)
        is_given = (judged.speed_kmh > 0).all(axis=1) | ~judged.is_open.any(axis=1)
    if column := links.plain("speed"):
        given, unreadable = _given_speeds(links, column)
        usable = ~np.isnan(given)
        both[usable] = given[usable, None]
        text = tr("Speeds in “{field}” are read as {unit}.")
        unit = SETTINGS["speed_unit"].options[setup.speed_unit].label()
        links.log.info(text.format(field=column.name, unit=unit))
        if setup.mode != CAR and usable.any() and np.median(given[usable]) * unit_kmh >= _CAR_KMH:
            text = tr("The speeds in “{field}” of {layer} look like a car's. Leave that field out.")
            links.warn(text, field=column.name)
        is_given |= usable
        _add_reverse_speeds(links, both)
        is_given |= _take_edited_speeds(links, given, both)
        text = tr(
            "{lines} of {layer} had an empty, zero or negative speed in “{field}” and took the "
            "default of {speed:g}{which}.{values}"
        )
        values = some([value[:40] for value in unreadable])
        values = detail(values and " " + tr("These values are not numbers: {0}.").format(values))
        to_fill = links.columns.get("plain_speed", column).name
        links.warn_of(~is_given, text, field=to_fill, speed=setup.default_speed, values=values)
    else:
        _add_reverse_speeds(links, both)
    return both * (unit_kmh / 3.6)


def _given_speeds(links: LinkColumns, column: Column) -> tuple[np.ndarray, dict[str, int]]:
    """Each line's speed, or NaN if it has none that can be used; and the unreadable texts."""
    given, unreadable = read_speeds(column, links.layer, links.setup.speed_unit)
    return np.where((given > 0) & (given < np.inf), given, np.nan), unreadable


def _take_edited_speeds(links: LinkColumns, forward: np.ndarray, both: np.ndarray) -> np.ndarray:
    """Let an import's `speed` count where it was typed in or edited, and return those lines.

    As imported, it equals the speed of one direction, and so does `speed_was`. Whichever no longer
    agrees with `speed_was` has been edited.
    """
    if (column := links.columns.get("plain_speed")) is None:
        return np.zeros(links.rows, bool)
    plain, was = _given_speeds(links, column)[0], np.full(links.rows, np.nan)
    if "imported_speed" in links.columns:
        was = _given_speeds(links, links.columns["imported_speed"])[0]

    def equals_a_direction(speeds: np.ndarray) -> np.ndarray:
        return (np.abs(both - speeds[:, None]) < _SAME_KMH).any(axis=1) & ~np.isnan(forward)

    is_edited = ~np.isnan(plain) & ~(np.abs(plain - was) < _SAME_KMH)
    counts = is_edited & (np.isnan(forward) | equals_a_direction(was))
    text = Message(
        tr(
            "On {lines} of {layer}, “{plain}” differs from their speeds by direction, which are "
            "the ones that count{which}. Edit “{field}” and its partner instead."
        ),
        tr("“{plain}” does not count on {lines}. Edit “{field}” and its partner instead."),
    )
    is_passed_over = is_edited & ~counts & ~equals_a_direction(plain)
    links.warn_of(is_passed_over, text, plain=column.name, field=links.setup.speed_field)
    both[counts] = plain[counts, None]
    return counts


def _add_reverse_speeds(links: LinkColumns, both: np.ndarray) -> None:
    if column := links.columns.get("reverse_speed"):
        given, unreadable = _given_speeds(links, column)
        usable = ~np.isnan(given)
        both[usable, 1] = given[usable]
        text = tr(
            "{lines} of {layer} had a speed in “{field}” that is no number, and took the forward "
            "speed{which}."
        )
        if unreadable:
            links.warn_of(np.isin(column.values, list(unreadable)), text, field=column.name)


def _field_costs(links: LinkColumns) -> np.ndarray | None:
    column, reverse = map(links.columns.get, ("cost", "reverse_cost"))
    if column is None:
        return None
    units = _cost_units(links, [column] if reverse is None else [column, reverse])
    forward = links.numbers(column, units)
    backward = forward if reverse is None else links.numbers(reverse, units)
    links.warn_of(
        np.isnan(forward),
        tr("{lines} of {layer} had an empty cost in “{field}”, which means closed{which}."),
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
                raise mixed_units(columns[0].name, links.layer, named)
            text = tr("The costs in “{field}” name their units, and are counted in {unit}.")
            links.log.info(text.format(field=columns[0].name, unit=word))
            return units
    return None
