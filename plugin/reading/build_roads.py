"""From features to a network with costs, saying what was odd about them."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.errors import InputError
from ...algorithms.network import building
from ...algorithms.network.costs import Strategy, arc_costs
from ...algorithms.network.ids import Ids
from ...algorithms.network.joining import Connect, Joining
from ...algorithms.network.network import Network
from ...algorithms.network.tolerance import ToleranceTooWide
from ...algorithms.progress import Progress
from ..formats.column import Column
from ..formats.directions import read_directions
from ..formats.flags import read_flags
from ..formats.numbers import read_numbers, read_speeds, units_in
from ..formats.roads import Roads
from ..formats.timed_directions import directions_at
from ..formats.units import METRES, SECONDS, Units
from ..i18n import tr
from ..log import Log, some
from .crs import crs_text, ground_of
from .features import Features
from .setup import Setup
from .source import Source

_ASTRAY_M = 50
_METRES_PER_SECOND = (1 / 3.6, 0.44704)


def build_roads(
    features: Features,
    links: Source,
    setup: Setup,
    strategy: Strategy,
    departure: datetime | None,
    log: Log,
    progress: Progress,
) -> Roads:
    return _Builder(features, links.name, setup, log).roads(
        links.crs, strategy, departure, progress
    )


class _Builder:
    def __init__(self, features: Features, layer: str, setup: Setup, log: Log) -> None:
        self._features, self._setup, self._log = features, setup, log
        self._layer, self._rows = layer, len(features.fids)
        self._columns = {role: features.columns[name] for role, name in setup.link_fields.items()}
        ids = self._columns.get("link_id")
        self._link_ids = Ids(features.fids) if ids is None else self._ids(ids)

    def roads(
        self,
        crs: QgsCoordinateReferenceSystem,
        strategy: Strategy,
        departure: datetime | None,
        progress: Progress,
    ) -> Roads:
        if not self._rows:
            raise InputError(
                tr(
                    "{layer} has no features. Check the layer, its filter and its selection."
                ).format(layer=self._layer)
            )
        if not crs.isValid():
            self._warn(tr("{layer} has no CRS, so its coordinates are read as metres on a plane."))
        values = self._at(departure, self._directions()), self._speeds_m_s(), self._field_costs()
        network = self._network(crs, progress)
        costs = arc_costs(network, strategy, *values)
        units = {Strategy.SHORTEST: "m", Strategy.FASTEST: "s"}
        return Roads(
            self._layer,
            crs,
            network,
            replace(costs, no_through=self._marked("no_through", network)),
            units.get(strategy) or self._setup.cost_field,
            self._features.fids,
            self._link_ids,
            self._setup.link_id_field or None,
            self._columns,
            self._marked("no_stop", network),
        )

    def _marked(self, role: str, network: Network) -> np.ndarray | None:
        column = self._columns.get(role)
        return None if column is None else read_flags(column, self._layer)[network.links.feature]

    def _at(self, departure: datetime | None, allowed: np.ndarray) -> np.ndarray:
        if (column := self._columns.get("timed_direction")) is None:
            return allowed
        timed = directions_at(column, allowed, departure)
        text = tr(
            "{count} lines of {layer} have hours in “{field}” that cannot be read, and keep their "
            "usual direction (links {ids}). Write them like “N @ (Mo-Fr 07:00-09:00)”."
        )
        self._warn_of(timed.unreadable, text, field=column.name)
        if count := np.count_nonzero(timed.has_hours):
            text = tr("Timed closures and one-ways are left out, with no departure time: {count}.")
            if departure is not None:
                text = tr("Timed closures and one-ways: {count}. At the departure, {changed} hold.")
            changed = np.count_nonzero((timed.allowed != allowed).any(axis=1))
            self._log.info(text.format(count=count, changed=changed))
        return timed.allowed

    def _network(self, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Network:
        lines, ground = self._features.lines, ground_of(crs_text(crs))
        try:
            network = building.build_network(lines, self._joining(), ground, progress)
        except building.NoLinks:
            fault = tr("{layer} has no line with a length. Choose a layer of roads.").format(
                layer=self._layer
            )
        except building.OffTheMap as error:
            fault = tr(
                "{layer} has a vertex at {x:.10g}, {y:.10g}, which is no place in its CRS. Set "
                "the layer's true CRS, or remove that line."
            ).format(layer=self._layer, x=error.xy[0], y=error.xy[1])
        except ToleranceTooWide:
            fault = tr(
                "With a topology tolerance of {metres:g} m, each line end of {layer} would join "
                "dozens of lines. Lower it to the size of the gaps. The distance from a stop to "
                "the network is POINT_TOLERANCE."
            ).format(metres=self._setup.tolerance_m, layer=self._layer)
        except building.CrowdedJunction as error:
            fault = tr(
                "{count} links of {layer} meet at {x:.10g}, {y:.10g}, and the limit for one "
                "junction is {limit:,}. Check the node id fields and the tolerance."
            ).format(
                count=error.links,
                layer=self._layer,
                x=error.xy[0],
                y=error.xy[1],
                limit=building.MAX_JUNCTION_LINKS,
            )
        else:
            self._warn_of(
                np.bincount(network.links.feature, minlength=self._rows) == 0,
                tr(
                    "Lines of {layer} with no geometry or no length were left out: {count} (links "
                    "{ids})."
                ),
            )
            self._tell_of_joins(network)
            return network
        raise InputError(fault)

    def _tell_of_joins(self, network: Network) -> None:
        if network.node_ids is not None:
            features = network.links.feature[np.flatnonzero(network.end_gaps_m() > _ASTRAY_M) >> 1]
            self._warn_of(
                np.bincount(features, minlength=self._rows) > 0,
                tr(
                    "{count} lines of {layer} end over {metres} m from another line with the same "
                    "node id, and routes jump that gap for free (links {ids}). Check that the "
                    "from and to fields are not swapped, and that no id stands for “unknown”."
                ),
                metres=_ASTRAY_M,
            )
        elif self._setup.tolerance_m:
            self._log.info(
                tr("Gaps closed by the tolerance: {count}.").format(count=network.closed_gaps)
            )

    def _joining(self) -> Joining:
        setup, columns = self._setup, self._columns
        if "from_node" in columns:
            ids = self._ids(columns["from_node"]).joined(self._ids(columns["to_node"]))
            self._warn_of(
                ids.missing.reshape(2, -1).any(axis=0),
                tr(
                    "Lines of {layer} with an empty node id join nothing at that end: {count} "
                    "(links {ids})."
                ),
            )
            if setup.tolerance_m or "from_level" in columns:
                self._warn(
                    tr(
                        "The node ids alone decide what connects, so tolerance and levels are not "
                        "used."
                    )
                )
            return Joining(node_ids=ids)
        if setup.connect == Connect.EQUAL_HEIGHT and self._features.lines.z is None:
            self._warn(tr("{layer} has no heights, so its lines join at every shared vertex."))
        levels = None
        if "from_level" in columns:
            both = [self._numbers(columns[name]) for name in ("from_level", "to_level")]
            levels = np.nan_to_num(np.concatenate(both))
        return Joining(Connect(setup.connect), setup.tolerance_m, levels=levels)

    def _directions(self) -> np.ndarray:
        default = self._setup.default_direction
        column, junction = map(self._columns.get, ("direction", "junction"))
        if column is None:
            return np.tile([default != 1, default != 0], (self._rows, 1))
        allowed = read_directions(
            column, *self._setup.direction_values, default, self._layer, self._log
        )
        if junction is not None and junction.is_text:
            is_ring = (junction.values == "roundabout") | (junction.values == "circular")
            allowed[is_ring & (column.missing | (column.values.astype(str) == ""))] = True, False
        return allowed

    def _speeds_m_s(self) -> np.ndarray:
        setup = self._setup
        speeds = np.full(self._rows, setup.default_speed)
        if column := self._columns.get("speed"):
            given, unreadable = read_speeds(column, self._layer, setup.speed_unit)
            usable = (given > 0) & (given < np.inf)
            speeds[usable] = given[usable]
            text = tr(
                "{count} lines of {layer} have an empty, zero or negative speed in “{field}” and "
                "take the default of {speed:g} (links {ids})."
            )
            if unreadable:
                text += " " + tr("These values are not numbers: {values}.")
            values = some([value[:40] for value in unreadable])
            self._warn_of(
                ~usable, text, field=column.name, speed=setup.default_speed, values=values
            )
        both = np.column_stack([speeds, speeds])
        if column := self._columns.get("reverse_speed"):
            given, unreadable = read_speeds(column, self._layer, setup.speed_unit)
            usable = (given > 0) & (given < np.inf)
            both[usable, 1] = given[usable]
            text = tr(
                "{count} lines of {layer} have a speed in “{field}” that is no number, and take "
                "the forward speed (links {ids})."
            )
            if unreadable:
                self._warn_of(np.isin(column.values, list(unreadable)), text, field=column.name)
        return both * _METRES_PER_SECOND[setup.speed_unit]

    def _field_costs(self) -> np.ndarray | None:
        column, reverse = map(self._columns.get, ("cost", "reverse_cost"))
        if column is None:
            return None
        units = self._cost_units([column] if reverse is None else [column, reverse])
        forward = self._numbers(column, units)
        backward = forward if reverse is None else self._numbers(reverse, units)
        self._warn_of(
            np.isnan(forward),
            tr(
                "{count} lines of {layer} have an empty cost in “{field}”, which closes them "
                "(links {ids})."
            ),
            field=column.name,
        )
        return np.column_stack([forward, np.where(np.isnan(backward), forward, backward)])

    def _cost_units(self, columns: list[Column]) -> Units | None:
        """Costs that name their units become seconds, or else metres."""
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
                        text.format(field=columns[0].name, layer=self._layer, units=some(named))
                    )
                text = tr("The costs in “{field}” name their units, and are counted in {unit}.")
                self._log.info(text.format(field=columns[0].name, unit=word))
                return units
        return None

    def _ids(self, column: Column) -> Ids:
        """Letters lost in decoding could make different ids equal."""
        for text in column.values.tolist() if column.is_text else ():
            if "\N{REPLACEMENT CHARACTER}" in text:
                raise InputError(
                    tr(
                        "The field “{field}” of {layer} holds “{value}”, in which letters were "
                        "lost. Set the layer's encoding in its properties, or add a .cpg file "
                        "that names it."
                    ).format(field=column.name, layer=self._layer, value=text[:60])
                )
        return column.ids()

    def _numbers(self, column: Column, units: Units | None = None) -> np.ndarray:
        numbers, unreadable = read_numbers(column, self._layer, units=units)
        for text in unreadable:
            raise InputError(
                tr(
                    "The field “{field}” of {layer} holds “{value}” for link {id}, which is not a "
                    "number. Correct it or choose another field."
                ).format(
                    field=column.name,
                    layer=self._layer,
                    value=text[:60],
                    id=self._link_ids.at(np.flatnonzero(column.values == text))[0],
                )
            )
        return numbers

    def _warn(self, text: str, **values: object) -> None:
        self._log.warn(text.format(layer=self._layer, **values))

    def _warn_of(self, odd: np.ndarray, text: str, **values: object) -> None:
        if odd.any():
            ids = some(self._link_ids.at(np.flatnonzero(odd)), 5)
            self._warn(text, count=int(odd.sum()), ids=ids, **values)
