"""Registers the tools."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon

from ..i18n import tr
from ..paths import RESOURCES
from ..unloading import forget_modules
from .examples import add_examples
from .tool import Tool
from .tools.alternativeroutes import AlternativeRoutes
from .tools.alternativeroutesfromlayers import AlternativeRoutesFromLayers
from .tools.applystyle import ApplyStyle
from .tools.checknetwork import CheckNetwork
from .tools.clearprepared import ClearPrepared
from .tools.comparechanges import CompareChanges
from .tools.costmatrix import CostMatrix
from .tools.importdimacs import ImportDimacs
from .tools.importgmns import ImportGmns
from .tools.importmultinet import ImportMultinet
from .tools.importnavstreets import ImportNavstreets
from .tools.importosm import ImportOsm
from .tools.kshortestroutes import KShortestRoutes
from .tools.kshortestroutesfromlayers import KShortestRoutesFromLayers
from .tools.learncosts import LearnCosts
from .tools.matchtraces import MatchTraces
from .tools.preparenetwork import PrepareNetwork
from .tools.routereport import RouteReport
from .tools.sampletown import SampleTown
from .tools.servicearea import ServiceArea
from .tools.setupnetwork import SetupNetwork
from .tools.shortestroute import ShortestRoute
from .tools.shortestroutefromlayers import ShortestRouteFromLayers
from .tools.tour import FindTour

TOOLS: tuple[type[Tool], ...] = (
    ShortestRoute,
    KShortestRoutes,
    AlternativeRoutes,
    ShortestRouteFromLayers,
    KShortestRoutesFromLayers,
    AlternativeRoutesFromLayers,
    CompareChanges,
    FindTour,
    CostMatrix,
    ServiceArea,
    MatchTraces,
    LearnCosts,
    SetupNetwork,
    CheckNetwork,
    PrepareNetwork,
    ClearPrepared,
    ImportOsm,
    ImportNavstreets,
    ImportMultinet,
    ImportGmns,
    ImportDimacs,
    RouteReport,
    ApplyStyle,
    SampleTown,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "altroutes"

    def name(self) -> str:
        return tr("Alternative Routing")

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "altroutes.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
        add_examples(self)
        if utils.iface is None:
            return
        # By then QGIS has imported Processing, which we would otherwise wait for.
        registry, name = QgsApplication.processingRegistry(), self.id()
        QTimer.singleShot(0, lambda: _offer_designer(True) if registry.providerById(name) else None)

    def unload(self) -> None:
        _offer_designer(False)
        forget_modules()


def _offer_designer(offered: bool) -> None:
    """Put the examples' right-click entry in the toolbox, or take it out."""
    if utils.iface is not None:
        from .designer import offer

        offer(offered)
