"""The k cheapest routes for each of many trips."""

from __future__ import annotations

from ...i18n import tr
from ..from_layers import FromLayers
from ..job import Job, RouteJob
from ..parameters.alternatives import declare_theta, read_theta
from .kshortestroutes import KShortestRoutes


class KShortestRoutesFromLayers(FromLayers, KShortestRoutes):
    ID = "kshortestroutesfromlayers"

    def displayName(self) -> str:
        return tr("K shortest routes and flows (from layers)")

    def tags(self) -> list[str]:
        return tr(
            "network,paths,ranking,ksp,origin,destination,od,choice set,batch,"
            "demand,flows,traffic assignment,turning movements"
        ).split(",")

    def declare_search(self) -> None:
        super().declare_search()
        declare_theta(self)

    def search(self, job: Job) -> RouteJob:
        return super().search(job)._replace(theta=read_theta(job))
