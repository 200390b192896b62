"""The k cheapest routes for each of many trips."""

from __future__ import annotations

from ...i18n import tr
from ..route_tool import FromLayers
from .kshortestroutes import KShortestRoutes


class KShortestRoutesFromLayers(FromLayers, KShortestRoutes):
    ID = "kshortestroutesfromlayers"

    def displayName(self) -> str:
        return tr("K shortest routes (from layers)")

    def tags(self) -> list[str]:
        return tr("network,paths,ranking,ksp,origin,destination,od,choice set,batch").split(",")
