"""From features to a network with costs, saying what was odd about them."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.errors import InputError
from ....algorithms.network import building
from ....algorithms.network.costs import Strategy, arc_costs
from ....algorithms.network.joining import (
    MAX_JUNCTION_LINKS,
    Connect,
    CrowdedJunction,
    Joining,
    Trust,
)
from ....algorithms.network.network import Network
from ....algorithms.network.node_ids import ASTRAY_M
from ....algorithms.network.tolerance import ToleranceTooWide
from ....algorithms.progress import Progress
from ...formats.roads import Roads
from ...formats.values.flags import read_flags
from ...i18n import tr
from ...log import Log, Message
from ..layers.crs import crs_text, ground_of
from ..layers.features import Features
from ..layers.source import Source
from ..setup.setup import Setup
from .link_fields import LinkColumns, line_values
from .odd_ends import tell_of_edits


def build_roads(
    features: Features,
    source: Source,
    setup: Setup,
    strategy: Strategy,
    departure: datetime | None,
    log: Log,
    progress: Progress,
) -> Roads:
    links = LinkColumns(features, source.name, setup, log)
    if not links.rows:
        text = tr("{layer} has no features. Check the layer, its filter and its selection.")
        raise InputError(text.format(layer=source.name))
    if not source.crs.isValid():
        links.warn(tr("{layer} has no CRS, so its coordinates are read as metres on a plane."))
    values = line_values(links, departure)
    network = _network(links, source.crs, progress)
    costs = arc_costs(network, strategy, values.allowed, values.speed_m_s, values.field_cost)
    column = links.columns.get("no_stop")
    flags = None if column is None else read_flags(column, links.layer)
    no_through, local, no_stop = (
        None if by_line is None else by_line[network.links.feature].ravel()
        for by_line in (values.no_through, values.local, flags)
    )
    units = {Strategy.SHORTEST: "m", Strategy.FASTEST: "s"}
    return Roads(
        source.name,
        source.crs,
        network,
        replace(costs, no_through=no_through, local=local, is_felt_time=bool(setup.is_felt_time)),
        units.get(strategy) or setup.cost_field,
        features.fids,
        links.link_ids,
        setup.link_id_field or None,
        links.columns,
        no_stop,
    )


def _network(links: LinkColumns, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Network:
    lines, ground = links.features.lines, ground_of(crs_text(crs))
    try:
        network = building.build_network(lines, _joining(links), ground, progress)
    except building.NoLinks:
        fault = tr("{layer} has no line with a length. Choose a layer of roads.").format(
            layer=links.layer
        )
    except building.OffTheMap as error:
        fault = tr(
            "{layer} has a vertex at {x:.10g}, {y:.10g}, which is no place in its CRS. Set "
            "the layer's true CRS, or remove that line."
        ).format(layer=links.layer, x=error.xy[0], y=error.xy[1])
    except ToleranceTooWide:
        fault = Message(
            tr(
                "With a topology tolerance of {metres:g} m, each line end of {layer} would join "
                "dozens of lines. Lower it to the size of the gaps. The distance from a stop to "
                "the network is POINT_TOLERANCE."
            ),
            tr("A tolerance of {metres:g} m is too wide. Lower it in the set-up."),
        ).format(metres=links.setup.tolerance_m, layer=links.layer)
    except CrowdedJunction as error:
        fault = tr(
            "{count} links of {layer} meet at {x:.10g}, {y:.10g}, and the limit for one "
            "junction is {limit:,}. Check the node id fields and the tolerance."
        ).format(
            count=error.links,
            layer=links.layer,
            x=error.xy[0],
            y=error.xy[1],
            limit=MAX_JUNCTION_LINKS,
        )
    else:
        links.warn_of(
            np.bincount(network.links.feature, minlength=links.rows) == 0,
            tr("Lines of {layer} with no geometry or no length were left out: {count}{which}."),
        )
        _tell_of_joins(links, network)
        tell_of_edits(links, network)
        return network
    raise InputError(fault)


def _tell_of_joins(links: LinkColumns, network: Network) -> None:
    if network.node_ids is not None:
        features = network.links.feature[np.flatnonzero(network.end_gaps_m() > ASTRAY_M) >> 1]
        links.warn_of(
            np.bincount(features, minlength=links.rows) > 0,
            Message(
                tr(
                    "{lines} of {layer} ended over {metres} m from another line with the same node "
                    "id, and routes jump that gap for free{which}. Check that the from and to "
                    "fields are not swapped, and that no id stands for “unknown”."
                ),
                tr("Routes jump a gap at {lines}. Check the node id fields in the set-up."),
            ),
            metres=ASTRAY_M,
        )
    elif links.setup.tolerance_m:
        links.log.info(
            tr("Gaps closed by the tolerance: {count}.").format(count=network.closed_gaps)
        )


def _joining(links: LinkColumns) -> Joining:
    setup, columns = links.setup, links.columns
    if "from_node" in columns:
        ids = links.ids(columns["from_node"]).joined(links.ids(columns["to_node"]))
        if setup.tolerance_m or "from_level" in columns:
            links.warn(
                tr("The node ids alone decide what connects, so tolerance and levels are not used.")
            )
        return Joining(node_ids=ids, trust=Trust(setup.checks_node_ids))
    if setup.connect == Connect.EQUAL_HEIGHT and links.features.lines.z is None:
        links.warn(tr("{layer} has no heights, so its lines join at every shared vertex."))
    levels = None
    if "from_level" in columns:
        both = [links.numbers(columns[name]) for name in ("from_level", "to_level")]
        levels = np.nan_to_num(np.concatenate(both))
    return Joining(Connect(setup.connect), setup.tolerance_m, levels=levels)
