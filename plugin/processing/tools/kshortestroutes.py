"""The k cheapest routes between two points."""

from __future__ import annotations

from functools import partial

from ...i18n import tr
from ..job import Job, RouteJob
from ..route_tool import RouteTool, declare_stretch, max_stretch

MAX_K = 100_000


class KShortestRoutes(RouteTool):
    ID = "kshortestroutes"

    def displayName(self) -> str:
        return tr("K shortest routes")

    def tags(self) -> list[str]:
        return tr("network,paths,ranking,ksp,yen,second best,choice set,turn restrictions").split(
            ","
        )

    def output_label(self) -> str:
        return tr("K shortest routes")

    def declare_search(self) -> None:
        self.add_number("K", tr("Number of routes"), tr("Up to 100,000."), 10, 1, MAX_K)
        declare_stretch(self, 0.0)
        self.add_number(
            "ALPHA",
            tr("No local detours, α (0 for off; try 0.25)"),
            tr(
                "Ranks only the locally optimal routes: every part that costs up to this share of "
                "the best route must be the best way. The higher it is, the more the routes differ."
            ),
            0.0,
            most=1,
            optional=True,
        )
        self.add_choice(
            "METHOD",
            tr("Method"),
            [tr("Exact"), tr("Heuristic (may miss routes)"), tr("Yen (exact, slow)")],
            tr(
                "The exact method is also the fastest. The other two are there for comparison, "
                "and are not used with α."
            ),
            advanced=True,
        )

    def search(self, job: Job) -> RouteJob:
        from ...analysis.rank import RankingMethod, RankSettings, rank_routes

        settings = RankSettings(
            job.integer("K"),
            RankingMethod(job.choice("METHOD")),
            max_stretch(job),
            job.optional_number("ALPHA") or 0.0,
        )
        expected = 1 if job.number("MAX_STRETCH") else job.integer("K")
        return RouteJob(partial(rank_routes, settings=settings), routes_expected=expected)
