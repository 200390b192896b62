"""A few dissimilar routes for each of many trips."""

from __future__ import annotations

from ...i18n import tr
from ..from_layers import FromLayers
from .alternativeroutes import AlternativeRoutes


class AlternativeRoutesFromLayers(FromLayers, AlternativeRoutes):
    ID = "alternativeroutesfromlayers"

    def displayName(self) -> str:
        return tr("Alternative routes and flows (from layers)")

    def tags(self) -> list[str]:
        return tr(
            "network,paths,dissimilar,origin,destination,od,choice set,batch,"
            "demand,flows,traffic assignment,turning movements"
        ).split(",")
