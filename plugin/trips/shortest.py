"""The best legal route, through the via points if there are any."""

from __future__ import annotations

from collections.abc import Iterable

from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.network.stops import Stop
from ...algorithms.progress import Progress
from ...algorithms.queries.route import Route
from ...algorithms.queries.shortest_route import best_route
from ...algorithms.turn_methods.guideline import TurnMethod
from ..i18n import tr
from ..reading.load import Routing
from ..reading.points import stops_of_one_trip, via_points
from .answerer import Answerer, NoRoute


class ShortestAnswerer(Answerer):
    def prepare(self, routing: Routing, progress: Progress) -> None:
        job, self.routing = self.job, routing
        self._vias = stops_of_one_trip(job, routing, via_points(job, routing))
        method = TurnMethod(job.choice("TURN_METHOD"))
        self._searcher = routing.router.searcher(method, progress)
        if method == TurnMethod.AUTOMATIC:
            shares = routing.router.shares
            names = job.tool.parameterDefinition("TURN_METHOD").options()
            job.log.info(
                tr(
                    "Turn method chosen: {ours}. With {banned:.1f} % of turns forbidden, U-turns "
                    "included, and {costed:.1f} % costed, the guideline of the thesis (3.9) says: "
                    "{thesis}."
                ).format(
                    ours=names[shares.our_choice].lower(),
                    thesis=names[shares.thesis_choice].lower(),
                    banned=100 * shares.banned,
                    costed=100 * shares.costed,
                )
            )

    def routes(self, trip: int, start: Stop, end: Stop, progress: Progress) -> Iterable[Ranked]:
        stops = [start, *self._vias, end]
        found = best_route(self._searcher, stops, self.job.flag("VIA_UTURNS"), progress)
        if isinstance(found, Route):
            return [Ranked.of(found)]
        failure = self.no_route(*stops[found.leg : found.leg + 2])
        if not self._vias:
            raise failure
        text = tr(
            "on leg {leg} of {legs}, {cause}. Allowing U-turns at via points (VIA_UTURNS) may "
            "also help"
        )
        raise NoRoute(text.format(leg=found.leg + 1, legs=len(stops) - 1, cause=failure))
