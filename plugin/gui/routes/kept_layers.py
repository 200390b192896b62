"""The panel's answer as the layers that the tools write."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsApplication, QgsVectorLayer

from ....algorithms.progress import Progress
from ...i18n import tr
from ...reading.layers.source import Source
from ...reading.notes.store import store_on_layer
from ...reading.stops.points import Trip, stops_of
from ...writing.layers.destination import MemoryLayer, skipped
from ...writing.layers.route_layers import Details, RouteDestinations, RouteLayers
from ...writing.styles import Style
from ...writing.styles.applying import apply_style
from .question import Answer, Mode


def write_layers(answer: Answer, progress: Progress) -> list[QgsVectorLayer]:
    """In the background: the routes and, unless they are a ranking, their directions."""
    mode = answer.question.mode
    name = (tr("Shortest route"), tr("Alternative routes"), tr("K shortest routes"))[mode]
    routes, steps = MemoryLayer(name), MemoryLayer(tr("Directions"))
    to = RouteDestinations(routes, directions=skipped if mode == Mode.RANKING else steps)
    writer = RouteLayers(to, answer.routing, _style(answer), (), progress, _details(answer))
    if answer.found is not None:
        writer.write(Trip(1, answer.points[0], answer.points[-1]), *answer.found)
    writer.finish()
    styled = [(routes.layer, _style(answer))]
    if mode != Mode.RANKING:
        styled.append((steps.layer, Style.DIRECTIONS))
    for layer, style in styled:
        progress.check()
        apply_style(layer, style)
        layer.moveToThread(QgsApplication.instance().thread())
    return [layer for layer, _ in styled]


def note_origin(routes: QgsVectorLayer, answer: Answer, closures: QgsVectorLayer | None) -> None:
    """For reports. This looks at the network's layer, so it is not for the background."""
    barriers = None if closures is None else Source.of(closures)
    network = replace(answer.question.loaded.given, barriers=barriers)
    store_on_layer(routes, _details(answer)._replace(network=network).notes(_style(answer), None))


def _style(answer: Answer) -> Style:
    return Style.ALTERNATIVES if answer.question.mode == Mode.ALTERNATIVES else Style.ROUTES


def _details(answer: Answer) -> Details:
    return Details(answer.question.loaded.given.links, stops_of(answer.points[1:-1]))
