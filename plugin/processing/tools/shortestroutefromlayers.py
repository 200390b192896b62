"""The best legal route for each of many trips."""

from __future__ import annotations

from ...i18n import tr
from ..from_layers import FromLayers
from .shortestroute import ShortestRoute


class ShortestRouteFromLayers(FromLayers, ShortestRoute):
    ID = "shortestroutefromlayers"
    SEVERAL_ROUTES = False

    def displayName(self) -> str:
        return tr("Shortest route and flows (from layers)")

    def tags(self) -> list[str]:
        return tr(
            "network,path,fastest,origin,destination,od,closest facility,nearest,batch,"
            "demand,flows,traffic assignment,turning movements"
        ).split(",")
