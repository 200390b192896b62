"""The Keep menu: the panel's routes or area as layers, as a report, or in a tool's dialog.

This imports the engine, so the panel imports it only when there is something to keep.
"""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ....algorithms.progress import Progress
from ...formats.values.breaks import breaks_text
from ...i18n import tr
from ...reading.network.load import NetworkInput
from ...reading.notes.run_note import with_usual
from ...reading.notes.store import Notes, store_on_layer
from ...reading.notes.usual_note import usual_area_notes
from ...reading.stops.points import Trip, stops_of
from ...writing.layers.area_layer import AreaDestinations, area_notes, write_areas
from ...writing.layers.destination import MemoryLayer, skipped
from ...writing.layers.route_layers import Details, RouteDestinations, RouteLayers
from ...writing.layers.usual import UsualRoutes, usual_area
from ...writing.styles import Style
from ...writing.styles.applying import apply_style
from ..area.drawing import Drawn
from ..area.state import AreaState
from ..canvas.places import Place, point_layer, xy_in
from ..routes.question import RANKS, Answer, Mode
from ..routes.trip import TripState
from ..scenario.files import ScenarioFiles
from .background import Task
from .network_state import NetworkState
from .project_layers import add_on_top
from .tool_dialogs import ToolDialogs


class _KeptRoutes(NamedTuple):
    answer: Answer

    def write(self, progress: Progress) -> list[MemoryLayer]:
        """The routes and, unless they are a ranking, their directions."""
        answer, mode = self.answer, self.answer.question.mode
        name = (tr("Shortest route"), tr("Alternative routes"), tr("K shortest routes"))[mode]
        routes, steps = MemoryLayer(name), MemoryLayer(tr("Directions"))
        to = RouteDestinations(routes, directions=skipped if mode == Mode.RANKING else steps)
        writer = RouteLayers(to, answer.routing, self._style, (), progress, self._details)
        if answer.searched is not None:
            writer.write(Trip(1, answer.points[0], answer.points[-1]), *answer.searched)
        writer.finish()
        return [routes] if mode == Mode.RANKING else [routes, steps]

    def notes(self, network: NetworkInput) -> Notes:
        answer = self.answer
        notes = self._details._replace(network=network).notes(
            self._style, answer.routing.changes, None
        )
        if not answer.routing.changes:
            return notes
        usual = UsualRoutes(answer.question.loaded.routing, network.links)
        route = None if answer.usual is None else answer.usual.route
        return with_usual(notes, [usual.of(1, answer.routes[0].cost, route)])

    def dialog(self, stops: list[Place]) -> tuple[str, dict[str, Any]]:
        mode, crs = self.answer.question.mode, self.answer.routing.roads.crs
        start, *vias, end = stops
        return ("shortestroute", "alternativeroutes", "kshortestroutes")[mode], {
            "START_POINT": _spelled(start, crs),
            "END_POINT": _spelled(end, crs),
            "VIA_POINTS": _add_points(tr("Via points"), vias, self.answer),
            "K": RANKS if mode == Mode.RANKING else None,
        }

    @property
    def _style(self) -> Style:
        is_alternatives = self.answer.question.mode == Mode.ALTERNATIVES
        return Style.ALTERNATIVES if is_alternatives else Style.ROUTES

    @property
    def _details(self) -> Details:
        return Details(self.answer.question.loaded.given.links, stops_of(self.answer.points[1:-1]))


class _KeptArea(NamedTuple):
    answer: Answer
    drawn: Drawn
    breaks: tuple[float, ...]

    def write(self, progress: Progress) -> list[MemoryLayer]:
        bands, served = MemoryLayer(tr("Service area polygons")), self.drawn.served
        to = AreaDestinations(polygons=bands)
        write_areas(to, self.drawn.routing.roads, [served.point], [served], progress)
        return [bands]

    def notes(self, network: NetworkInput) -> Notes:
        routing, (point, _, bands) = self.drawn.routing, self.drawn.served
        notes = area_notes(network, [point], False, False, routing.changes)(None)
        if (usual := self.drawn.usual) is None:
            return notes
        area = usual_area(str(point.id), usual.served.bands, bands, routing.roads.crs)
        return notes | usual_area_notes([area])

    def dialog(self, stops: list[Place]) -> tuple[str, dict[str, Any]]:
        unit = self.drawn.routing.roads.cost_unit
        return "servicearea", {
            "START_POINTS": _add_points(tr("Start"), stops, self.answer),
            "BREAKS": breaks_text(self.breaks, unit),
        }


class Keeping:
    """The menu's three actions, for whichever result the panel shows, and the way to a comparison.

    A result can `write` its layers in the background, the main one first; give that one's `notes`
    for reports; and name the tool and the values of its `dialog`.
    """

    def __init__(
        self,
        network: NetworkState,
        trip: TripState,
        area: AreaState,
        scenario: ScenarioFiles,
        dialogs: ToolDialogs,
        task: Task,
    ) -> None:
        self._network, self._trip, self._area = network, trip, area
        self._scenario, self._dialogs, self.task = scenario, dialogs, task
        network.changed.connect(task.cancel)

    def as_layers(self, then: Callable[[QgsVectorLayer], object] = lambda main: None) -> None:
        """Add the layers to the project once they are written, and pass the main one to `then`.
        The changes get a layer too, unless they have one."""
        if (result := self._result()) is None:
            return
        self._scenario.layer_for_tools()

        def written(layers: list[QgsVectorLayer]) -> None:
            main, *others = layers
            for layer in others:
                add_on_top(layer, is_shown=False)
            # Notes look at the network's layer, which the background must not.
            store_on_layer(main, result.notes(result.answer.question.loaded.given))
            if isinstance(result, _KeptArea):
                apply_style(main, Style.BANDS)  # again, as the note has the start to mark
            then(add_on_top(main))

        self.task.start(partial(_styled_layers, result), written, self._dialogs.warn)

    def as_report(self) -> None:
        self.as_layers(lambda main: self._dialogs.open("routereport", {"INPUT": main}))

    def in_dialog(self) -> None:
        """Open the tool that gives this result. Points become layers where it wants them so."""
        if (result := self._result()) is None:
            return
        self._open(*result.dialog(list(filter(None, self._trip.stops))))

    def compare(self) -> None:
        """Open the tool that tries the changes on many trips."""
        self._open("comparechanges", {})

    def _open(self, tool: str, values: dict[str, Any]) -> None:
        changes = self._scenario.layer_for_tools()
        values.update(
            INPUT=self._network.layer,
            SETUP=True,
            STRATEGY=self._network.strategy.value,
            CHANGES=None if changes is None else [changes.id()],
            DEPARTURE=self._network.departure and QDateTime(self._network.departure),
        )
        self._dialogs.open(tool, {k: v for k, v in values.items() if v is not None})

    def _result(self) -> _KeptRoutes | _KeptArea | None:
        """What the panel shows, if that answers what is being asked."""
        answer, area = self._trip.answer, self._area
        if answer is None or not self._trip.is_current:
            return None
        if area.drawn is not None and area.is_current:
            return _KeptArea(answer, area.drawn, area.breaks)
        return _KeptRoutes(answer) if answer.routes else None


def _styled_layers(result: _KeptRoutes | _KeptArea, progress: Progress) -> list[QgsVectorLayer]:
    """The result's layers, made in the background and handed to the interface's thread."""
    written = result.write(progress)
    for each in written:
        progress.check()
        if each.style is not None:
            apply_style(each.layer, each.style)
        each.layer.moveToThread(QgsApplication.instance().thread())
    return [each.layer for each in written]


def _spelled(place: Place, crs: QgsCoordinateReferenceSystem) -> str:
    """A point as a dialog reads it. It takes one whose CRS has no code to be in the project's."""
    crs = crs if crs.authid() else QgsProject.instance().crs()
    return "{!r},{!r} [{}]".format(*xy_in(place, crs), crs.authid())


def _add_points(name: str, places: list[Place], answer: Answer) -> QgsVectorLayer | None:
    return add_on_top(point_layer(name, places, answer.routing.roads.crs)) if places else None
