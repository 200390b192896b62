"""Snapping the user's points to stops on the network, with warnings of those that land badly."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....algorithms.diagnostics.connectivity import Use
from ....algorithms.errors import InputError
from ....algorithms.network.stops import ON_JUNCTION_M, Stop, on_one_side, snap
from ....algorithms.progress import SILENT, Progress
from ...formats.roads import Roads
from ...i18n import tr
from ...log import Log, Message, some
from ..layers.misreading import warn_of_garbled_ids
from ..layers.source import Source
from ..network.changes.places import FAR_M
from ..network.routing import Routing
from .points import Point, layer_points, stops_of


@dataclass(frozen=True)
class Snapping:
    """The settings for finding the stop of a point."""

    tolerance_m: float | None = None
    """The greatest distance from a point to its stop."""
    avoid_islands: bool = False
    rescue_m: float = 0.0
    """How much further a stop may snap, to stay out of a one-way trap or off a small island."""
    side: int = 0
    """The side of the vehicle that a stop must be on: 0 for either, 1 right and 2 left."""


def snapped(
    routing: Routing,
    points: Sequence[Point],
    uses: Sequence[Use],
    snapping: Snapping,
    log: Log,
    progress: Progress,
) -> list[Point]:
    """The points, each with its stop or with the reason why it has none. `uses` says of each
    whether routes leave it, arrive at it or pass it."""
    router, result = routing.router, list(points)
    usable = _for_stopping(routing.roads, router.turns.costs.open_links)
    if not usable.any():
        text = tr(
            "Every open link of {layer} is marked as one where no stop may be. Check that field."
        )
        raise InputError(text.format(layer=routing.roads.name))
    if snapping.avoid_islands:
        if (usable & router.main_links).any():
            usable = usable & router.main_links
        else:
            log.warn(
                tr("No part of the network can be driven both ways, so islands are not avoided.")
            )
    tolerance_m = snapping.tolerance_m

    rows = np.array([i for i, point in enumerate(points) if point.xy], int)
    xy = np.array([points[i].xy for i in rows], float).reshape(-1, 2)
    covered = router.network.ground.covers(xy)
    for i in rows[~covered].tolist():
        result[i] = replace(points[i], fault=tr("has no place in the network's CRS"))
    stops = snap(router.network, xy[covered], usable, progress)
    if routing.has_closures:
        on_map = [points[i] for i in rows[covered]]
        _warn_of_barred_stops(routing, on_map, stops, usable, log, progress)
    for i, stop in zip(rows[covered].tolist(), stops):
        if tolerance_m is None or stop.distance_m <= tolerance_m + ON_JUNCTION_M:
            result[i] = replace(points[i], stop=stop)
        else:
            fault = tr(
                "is too far from the network: {distance:.2f} m, where the greatest distance "
                "allowed (POINT_TOLERANCE) is {limit:g} m"
            )
            result[i] = replace(
                points[i], fault=fault.format(distance=stop.distance_m, limit=tolerance_m)
            )
    if snapping.rescue_m:
        result = _rescued(routing, result, uses, snapping, log, progress)
    return [_on_its_side(routing, point, snapping.side) for point in result]


def _for_stopping(roads: Roads, links: np.ndarray) -> np.ndarray:
    return links if roads.no_stop is None else links & ~roads.no_stop


def _on_its_side(routing: Routing, point: Point, side: int) -> Point:
    if not (side and point.stop and point.xy):
        return point
    network, is_open = routing.roads.network, routing.router.turns.costs.open
    return replace(point, stop=on_one_side(network, is_open, point.stop, point.xy, side == 1))


def _trapped(routing: Routing, points: Sequence[Point], uses: Sequence[Use]) -> list[int]:
    """The positions of the points whose stop is in a one-way trap or on a small island. Barriers do
    not count here: a stop that they shut in is meant to have no route."""
    graph = routing.router.diagnosis.one_way
    stops = enumerate(zip((point.stop for point in points), uses))
    return [i for i, (stop, use) in stops if stop and graph.is_trapped(stop, use)]


def _rescued(
    routing: Routing,
    points: list[Point],
    uses: Sequence[Use],
    snapping: Snapping,
    log: Log,
    progress: Progress,
) -> list[Point]:
    router, trapped = routing.router, _trapped(routing, points, uses)
    if not trapped:
        return points
    large = router.diagnosis.one_way.large_links
    usable = _for_stopping(routing.roads, large & router.turns.costs.open_links)
    if not usable.any():
        return points
    xy = np.array([points[i].xy for i in trapped])
    limit_m = math.inf if snapping.tolerance_m is None else snapping.tolerance_m
    moved = []
    for i, own, stop in zip(
        trapped, stops_of([points[i] for i in trapped]), snap(router.network, xy, usable, progress)
    ):
        if stop.distance_m <= min(own.distance_m + snapping.rescue_m, limit_m) + ON_JUNCTION_M:
            points[i] = replace(points[i], stop=stop)
            text = tr("“{point}” ({further:.0f} m further)")
            moved.append(text.format(point=points[i].id, further=stop.distance_m - own.distance_m))
    if moved:
        text = Message(
            tr(
                "The nearest road is in a one-way trap or on a small island, so the nearest good "
                "one is taken (RESCUE_DISTANCE) for {points}."
            ),
            tr("Moved, since the nearest road is cut off from the rest: {points}."),
        )
        log.warn(text.format(points=some(moved)))
    return points


def _warn_of_barred_stops(
    routing: Routing,
    points: list[Point],
    stops: list[Stop],
    usable: np.ndarray,
    log: Log,
    progress: Progress,
) -> None:
    """Warn of stops that move because a barrier closes their link, which can make a closure look
    like a saving."""
    router = routing.router
    line = router.network.track[0::2] >> 1
    still_open = np.isin(line, line[router.turns.costs.open_links])
    barred = _for_stopping(routing.roads, router.without_barriers.open_links & ~still_open)
    xy = np.array([point.xy for point in points]).reshape(-1, 2)
    unbarred = snap(router.network, xy, usable | barred, progress.quiet())
    moved = [
        f"“{point.id}”"
        for point, stop, own in zip(points, stops, unbarred)
        if stop.distance_m > own.distance_m + ON_JUNCTION_M
    ]
    if moved:
        log.warn(
            Message(
                tr(
                    "The links of these stops are closed, so they move to the nearest open link: "
                    "{points}. Their costs do not compare with those without the closure."
                ),
                tr("Moved off a closed road: {points}. The detour counts from there."),
            ).format(points=some(moved))
        )


def snap_trip(
    routing: Routing,
    points: Sequence[Point],
    snapping: Snapping,
    log: Log,
    progress: Progress = SILENT,
    vias_only: bool = False,
) -> list[Point]:
    """Snap the start, any via points and the end of one trip. A point that does not snap is
    refused."""
    uses = [Use.PASS] * len(points)
    if not vias_only:
        uses[-1], uses[0] = Use.ARRIVE, Use.LEAVE
    points = snapped(routing, points, uses, snapping, log, progress.quiet())
    for point in points:
        if point.stop is None:
            raise InputError(
                tr("No route: “{point}” {fault}. Move the point, or check its CRS.").format(
                    point=point.id, fault=point.fault
                )
            )
        text = tr("“{point}” is {distance:.1f} m from the network.")
        say = log.warn if point.stop.distance_m > FAR_M else log.info
        say(text.format(point=point.id, distance=point.stop.distance_m))
    return points


def snap_layer(
    routing: Routing,
    source: Source,
    id_field: str | None,
    use: Use,
    snapping: Snapping,
    log: Log,
    progress: Progress = SILENT,
) -> list[Point]:
    """A layer's points, snapped. One that does not snap stays in the list, with its fault."""
    points = layer_points(source, id_field, routing.roads.crs, progress)
    warn_of_garbled_ids(source, (point.id for point in points), log)
    if not points:
        raise InputError(
            tr("{layer} has no features. Check the layer, its filter and its selection.").format(
                layer=source.name
            )
        )
    uses = [use] * len(points)
    points = snapped(routing, points, uses, snapping, log, progress)
    distances = [(point.stop.distance_m, i) for i, point in enumerate(points) if point.stop]
    if distances:
        distance_m, farthest = max(distances)
        text = tr("Of {layer}, point {id} is the farthest from the network: {distance:.1f} m.")
        say = log.warn if distance_m > FAR_M else log.info
        say(text.format(layer=source.name, id=points[farthest].id, distance=distance_m))
    if trapped := _trapped(routing, points, uses):
        text = tr(
            "Points of {layer} that snap into a one-way trap or onto a small island, and so are "
            "cut off from most of the network: {ids}. Move them, or raise RESCUE_DISTANCE."
        )
        log.warn(text.format(layer=source.name, ids=some([points[i].id for i in trapped])))
    faults = [f"{point.id} {point.fault}" for point in points if point.fault]
    if faults:
        log.warn(
            tr("Points of {layer} that cannot be used: {count}. Point {faults}.").format(
                layer=source.name, count=len(faults), faults=some(faults, 5)
            )
        )
    return points
