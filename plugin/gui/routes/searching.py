"""From the panel's question to its answer. This runs in the background."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ....algorithms.alternatives.settings import PRESET
from ....algorithms.diagnostics.connectivity import Cause
from ....algorithms.errors import Cancelled, RoutingError
from ....algorithms.many_to_many import plan
from ....algorithms.many_to_many.nearest import nearest_ends
from ....algorithms.many_to_many.shared_trees import FromOneStart, TowardsEnds
from ....algorithms.network.stops import Stop
from ....algorithms.progress import Progress
from ....algorithms.queries.route import Driven, Route
from ....algorithms.turn_methods.searcher import Searcher
from ...analysis.alternatives import search_alternatives
from ...analysis.rank import Ranking, RankSettings
from ...analysis.route import RouteSettings, find_route
from ...analysis.route_search import NoRoute, SearchAnswer
from ...analysis.tours import best_order
from ...i18n import tr
from ...log import Log, message_of, short_form
from ...processing.network_tool import RESCUE_PRESET_M
from ...reading.network.load import load_routing
from ...reading.network.routing import Routing
from ...reading.network.streets import link_names
from ...reading.stops.points import Point, stops_of
from ...reading.stops.snapping import Snapping, snap_trip
from ...writing.text.describer import Describer, Direction
from ..panel.loaded_network import LoadedNetwork, warnings_of
from .question import RANKS, Answer, ChangedRouting, Drag, Mode, Question
from .route_views import view_routes

_SNAPPING = Snapping(rescue_m=RESCUE_PRESET_M)
_WORTH_A_TREE = 0.2
"""The share of the graph that a search must cover before a drag grows one whole tree instead."""


def answer(question: Question, progress: Progress) -> Answer:
    result, log = Answer(question, question.loaded.routing), Log()
    try:
        if question.changed is not None:
            if question.points:
                _find_usual(result, progress.quiet())
            result.routing = _with_changes(question.loaded, question.changed, progress.part(0, 0.3))
        if question.points:
            result.points = snap_trip(result.routing, question.points, _SNAPPING, log, progress)
        result.streets = [_street(result.routing, point) for point in result.points]
        if len(result.points) > 1:
            _find_routes(result, log, progress.part(0.3 if question.changed else 0, 1))
    except Cancelled:
        raise
    except NoRoute as error:
        result.error = _without_parameters(error)
    except RoutingError as error:
        result.error = message_of(error)
    result.warnings = [*(question.changed.warnings if question.changed else ()), *warnings_of(log)]
    return result


def directions(result: Answer, index: int, progress: Progress) -> list[Direction]:
    return _describer(result).directions(result.routes[index].route, stops_of(result.points))


def via_order(result: Answer, progress: Progress) -> list[int]:
    """The positions of the answer's via points, in the best order."""
    try:
        return best_order(result.routing, stops_of(result.points), progress)
    except NoRoute:  # in any order, as the answer says already
        return list(range(len(result.points) - 2))


def _without_parameters(error: NoRoute) -> str:
    remedy = tr("Move a stop, or run “Check network” to see what is wrong there.")
    if error.cause == Cause.BARRIERS:
        remedy = tr("Switch a change off, or move a stop.")
    return f"{NoRoute(short_form(error.obstacle))} {remedy}"


def _describer(result: Answer) -> Describer:
    loaded = result.question.loaded
    if result.routing is loaded.routing:
        return loaded.describer
    return Describer(result.routing, loaded.given.links)


def _find_routes(result: Answer, log: Log, progress: Progress) -> None:
    mode, routing, stops = result.question.mode, result.routing, stops_of(result.points)
    if mode == Mode.ALTERNATIVES:
        result.searched = SearchAnswer.of(search_alternatives(routing, stops, PRESET, progress))
    elif mode == Mode.RANKING:
        result.searched = SearchAnswer(list(Ranking(routing, stops, RankSettings(RANKS), progress)))
    else:
        drag = result.question.drag
        quickest = routing if drag is None else _for_drag(routing, stops, drag, progress)
        result.searched = find_route(quickest, stops, RouteSettings(), log, progress)
    routes = [each.route() for each in result.searched.routes]
    progress.check()
    result.routes = view_routes(routing, routes, _vias(result, routes), stops[0])


def _for_drag(routing: Routing, stops: Sequence[Stop], drag: Drag, progress: Progress) -> Routing:
    """The routing that is quickest while a stop is dragged. Without a hierarchy, one tree from the
    stop that stays serves all of a long trip's drag."""
    graph = routing.router.line_graph(progress)
    if drag.routing is None and len(stops) == 2 and not graph.by_weight:
        if plan.trip_trees(graph, [stops]) < _WORTH_A_TREE:
            return routing
        searcher: Searcher = FromOneStart(graph)
        if drag.index == 0:
            bounds = nearest_ends(graph, stops[:1], stops[1:], progress).bounds
            searcher = graph if bounds is None else TowardsEnds(graph, bounds)
        drag.routing = replace(routing, router=routing.router.searching_with(searcher))
    return drag.routing or routing


def _vias(result: Answer, routes: list[Route]) -> list[str | None]:
    question, turns = result.question, result.routing.router.turns
    if question.is_preview:
        return [None] * len(routes)
    describer = _describer(result)
    if question.mode == Mode.ALTERNATIVES:
        return describer.vias(routes)
    return describer.ranking(Driven(turns, routes[:1]))(Driven(turns, routes))


def _find_usual(result: Answer, progress: Progress) -> None:
    routing, log = result.question.loaded.routing, Log()
    result.usual_points = snap_trip(routing, result.question.points, _SNAPPING, log, progress)
    if len(stops := stops_of(result.usual_points)) > 1:
        with suppress(NoRoute):  # a new road may be what gives one
            (best,) = find_route(routing, stops, RouteSettings(), log, progress).routes
            (result.usual,) = view_routes(routing, [best.route()], [None], stops[0])


def _with_changes(loaded: LoadedNetwork, changed: ChangedRouting, progress: Progress) -> Routing:
    if changed.routing is None:
        given, log = replace(loaded.given, changes=changed.changes), Log()
        changed.routing = load_routing(given, log, progress)
        changed.warnings = [text for text in warnings_of(log) if text not in loaded.warnings]
    return changed.routing


def _street(routing: Routing, point: Point) -> str | None:
    (stop,) = stops_of([point])
    arcs = [arc for arc, _ in stop.arcs] or routing.roads.network.arcs_leaving(stop.junction)
    names = dict.fromkeys(filter(None, link_names(routing.roads, np.array(arcs) >> 1)))
    unnamed = tr("A road without a name") if "name" in routing.roads.columns else None
    return " / ".join(list(names)[:2]) or unnamed
