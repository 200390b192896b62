"""What the route tools share. Each runs one search, for one trip or for many."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterField,
    QgsProcessingParameterPoint,
)

from ...algorithms.errors import InputError
from ..i18n import tr
from ..writing.styles import Style
from ..writing.text.amounts import amount
from .job import Job
from .network_tool import NetworkTool
from .parameters.stops import clicked_point, via_points

if TYPE_CHECKING:
    from ...algorithms.kshortest.ranking import Ranked
    from ...algorithms.network.stops import Stop
    from ..analysis.preparing import Work
    from ..analysis.route_search import Search, SearchAnswer
    from ..reading.network.load import NetworkInput
    from ..reading.network.routing import Routing
    from ..writing.layers.route_layers import Details, RouteDestinations
    from ..writing.layers.summary import Summary

LINES = QgsProcessing.SourceType.TypeVectorLine
TABLE = QgsProcessing.SourceType.TypeVector
_ROUTES_BETWEEN_ESTIMATES = 256


class RouteTool(NetworkTool):
    """Between two points. A subclass gives `output_label`, `declare_search` and `search`."""

    GROUP = "trip"
    STYLE: ClassVar[Style] = Style.ROUTES

    def output_label(self) -> str:
        raise NotImplementedError

    def declare_search(self) -> None:
        """The search's own parameters, which follow the stops."""
        raise NotImplementedError

    def search(self, job: Job) -> Search:
        """Called first, so that a bad setting is refused before the network is built."""
        raise NotImplementedError

    def work(self, job: Job) -> Work:
        from ..analysis.preparing import Work

        return Work.TREES

    def routes_expected(self, job: Job) -> int:
        """For each trip, as far as can be told beforehand. Rather too few than too many."""
        return 1

    def numbers(self, summary: Summary) -> dict[str, Any]:
        return cost_numbers(summary)

    def declare_question(self) -> None:
        snaps = tr("It snaps to the nearest point of an open link.")
        self.add(QgsProcessingParameterPoint("START_POINT", tr("Start point")), snaps)
        self.add(QgsProcessingParameterPoint("END_POINT", tr("End point")), snaps)
        self.declare_search()

    def declare_outputs(self) -> None:
        self.add(
            QgsProcessingParameterField(
                "SUM_FIELDS",
                tr("Fields to add up along each route"),
                parentLayerParameterName="INPUT",
                allowMultiple=True,
                optional=True,
            ),
            tr(
                "Values of whole lines, such as tolls or homes. A line that is driven in part "
                "counts by its share. The sum of “toll” is the field sum_toll."
            ),
            advanced=True,
        )
        self.add_layer(
            "OUTPUT",
            self.output_label(),
            tr("A line for each route, with its cost, length and time."),
            LINES,
            True,
        )
        self.add_layer(
            "OUTPUT_DIRECTIONS",
            tr("Directions"),
            tr("A point for each step of each route, with what to do there."),
            QgsProcessing.SourceType.TypeVectorPoint,
        )
        self.add_layer(
            "OUTPUT_LINKS",
            tr("Links driven"),
            tr("A line for each link of each route, in driving order, with its turn."),
            LINES,
        )
        self.add_layer(
            "OUTPUT_USAGE",
            tr("Link usage"),
            tr("Each link that is used, once, with the number of routes on it and any flow."),
            LINES,
        )
        self.addOutput(QgsProcessingOutputNumber("TRAVEL_COST", tr("Cost of the best route")))
        self.addOutput(QgsProcessingOutputNumber("WORST_COST", tr("Cost of the costliest route")))
        self.addOutput(QgsProcessingOutputNumber("ROUTE_COUNT", tr("Number of routes")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..reading.network.load import load_routing
        from ..reading.stops.points import Trip, stops_of
        from ..reading.stops.snapping import snap_trip
        from ..writing.layers.route_layers import RouteLayers

        search, snapping = self.search(job), self.snapping(job)
        given = self.network(job)
        routing = load_routing(given, job.log, job.progress.part(0, 0.4))
        clicked = [clicked_point(job, name, routing) for name in ("START_POINT", "END_POINT")]
        start, end = snap_trip(routing, clicked, snapping, job.log, job.progress)
        stops = stops_of([start, *via_points(job, routing, snapping), end])
        found = search(routing, stops, log=job.log, progress=job.progress.part(0.4, 0.98))

        details = route_details(job, given, routing, stops[1:-1])
        layers = RouteLayers(
            route_destinations(job), routing, self.STYLE, (), job.progress, details
        )
        layers.write(Trip(1, start, end), *watched(job, found, self.routes_expected(job)))
        summary = layers.finish(job.log)
        job.log.info(
            tr("Routes found: {count}. The best: {cost}.").format(
                count=summary.count, cost=amount(summary.best or 0, routing.roads.cost_unit)
            )
        )
        return self.numbers(summary)


def declare_stretch(tool: RouteTool, default: float) -> None:
    tool.add_number(
        "MAX_STRETCH",
        tr("Greatest cost (× the best; 0 for no limit)"),
        tr("A factor on the best route's cost: 1.3 allows routes up to 30 % slower or longer."),
        default,
    )


def max_stretch(job: Job) -> float:
    stretch = job.number("MAX_STRETCH")
    if 0 < stretch < 1:
        raise InputError(
            tr(
                "MAX_STRETCH is {value:g}, but it is a factor on the best cost: write 1.3 for "
                "30 % slower or longer, or 0 for no limit."
            ).format(value=stretch)
        )
    return stretch or math.inf


def cost_numbers(summary: Summary) -> dict[str, Any]:
    return {"TRAVEL_COST": summary.best, "WORST_COST": summary.worst, "ROUTE_COUNT": summary.count}


def watched(
    job: Job, found: SearchAnswer, expected: int, trip: int = 1, trips: int = 1
) -> SearchAnswer:
    """The same routes. As they are read, a layer that will outgrow memory is refused."""

    def routes() -> Iterator[Ranked]:
        for rank, ranked in enumerate(found.routes):
            if rank % _ROUTES_BETWEEN_ESTIMATES == 0:
                job.outputs.extrapolate((trip - 1 + min(rank / expected, 1)) / trips)
            yield ranked

    return found._replace(routes=routes())


def route_details(
    job: Job, given: NetworkInput, routing: Routing, via_stops: list[Stop]
) -> Details:
    from ..reading.network.sums import Sums
    from ..writing.layers.route_layers import Details

    # Later versions of QGIS warn of the old name.
    as_fields = getattr(job.tool, "parameterAsStrings", None) or job.tool.parameterAsFields
    chosen = as_fields(job.parameters, "SUM_FIELDS", job.context) if job.given("SUM_FIELDS") else []
    links = given.links
    if not (chosen or "name" in routing.roads.columns or job.given("OUTPUT_DIRECTIONS")):
        return Details(None, via_stops, None, given)
    fields = [links.field(name, job.label("SUM_FIELDS")) for name in map(str.strip, chosen) if name]
    sums = Sums(routing.roads, links, fields, job.progress) if fields else None
    return Details(links, via_stops, sums, given)


def route_destinations(job: Job) -> RouteDestinations:
    from ..writing.layers.route_layers import RouteDestinations

    names = "OUTPUT", "OUTPUT_LINKS", "OUTPUT_USAGE", "OUTPUT_COMPARISON", "OUTPUT_DIRECTIONS"
    return RouteDestinations(*map(job.output, (*names, "OUTPUT_TURN_FLOWS")))
