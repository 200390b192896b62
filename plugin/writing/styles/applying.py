"""Gives a layer the look that suits its kind and its content."""

from __future__ import annotations

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...reading.notes.area_note import read_area_note
from ..layers.route_rows import read_trips
from . import bands, changes, comparison, directions, flows, links, network, tours, traces
from .lanes import LANES
from .routes import RANKED_SIDE_BY_SIDE, route_entries
from .style import Style
from .symbols import renderer

_MOST_OBSTACLES = 100
"""The most routes that street names keep off. More would slow the map down."""

_ENTRIES = {
    Style.ROUTES: lambda layer: route_entries(layer, read_trips(layer), RANKED_SIDE_BY_SIDE),
    Style.ALTERNATIVES: lambda layer: route_entries(layer, read_trips(layer), LANES),
    Style.LINKS: links.link_entries,
    Style.DIRECTIONS: directions.step_entries,
    Style.USAGE: links.usage_entries,
    Style.FLOWS: flows.flow_entries,
    Style.TURN_FLOWS: flows.turn_entries,
    Style.FLOW_CHANGE: flows.change_entries,
    Style.COMPARED_FLOWS: comparison.band_entries,
    Style.COMPARED_TRIPS: comparison.trip_entries,
    Style.MATCHED_ROUTES: traces.route_entries,
    Style.MATCHED_POINTS: traces.point_entries,
    Style.BREAKS: traces.break_entries,
    Style.TOURS: tours.tour_entries,
    Style.TOUR_STOPS: tours.stop_entries,
    Style.TOUR_LINKS: tours.link_entries,
    Style.LEFT_OUT: tours.left_out_entries,
    Style.SERVICE_AREA: links.service_area_entries,
    Style.PROBLEMS: network.problem_entries,
    Style.TURNS: network.turn_entries,
    Style.ROADS: network.road_entries,
    Style.CHANGES: changes.change_entries,
    Style.SUSPECTS: network.suspect_entries,
}

_TELLING_FIELDS = {
    Style.TOUR_LINKS: {"seq", "turn", "required"},
    Style.LINKS: {"seq", "turn"},
    Style.MATCHED_ROUTES: {"trace_id", "part", "rank"},
    Style.BREAKS: {"trace_id", "cause"},
    Style.TOURS: {"rank", "cost", "stops", "streets"},
    Style.ALTERNATIVES: {"rank", "cost"},
    Style.TURN_FLOWS: {"arms", "flow", "offset_m"},
    Style.COMPARED_FLOWS: {"change_f", "change_t"},
    Style.COMPARED_TRIPS: {"trip", "before", "after", "change"},
    Style.FLOW_CHANGE: {"usual", "change"},
    Style.FLOWS: {"routes", "flow"},
    Style.USAGE: {"routes", "share"},
    Style.SERVICE_AREA: {"cost_from", "cost_to"},
    Style.SUSPECTS: {"kind", "expected", "seen"},
    Style.TURNS: {"from_link", "type"},
    Style.ROADS: {"link_id", "direction"},
}


def style_for(layer: QgsVectorLayer) -> Style | None:
    """The kind of result that a layer is, going by its fields."""
    names = {name.lower() for name in layer.fields().names()}
    if "change" in names and layer.isSpatial():
        kinds = layer.fields().at(layer.fields().lookupField("change"))
        if not kinds.isNumeric():  # as it is in a comparison
            return Style.CHANGES
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        if {"rank", "step", "maneuver"} <= names:
            return Style.DIRECTIONS
        if {"trace_id", "cause"} <= names:
            return Style.MATCHED_POINTS
        if {"rank", "seq", "stop_id"} <= names:
            return Style.TOUR_STOPS
        if {"kind", "stop_id", "reason"} <= names:
            return Style.LEFT_OUT
        return Style.PROBLEMS if {"kind", "detail"} <= names else None
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return Style.BANDS if {"cost_from", "cost_to"} <= names else None
    if layer.geometryType() != QgsWkbTypes.GeometryType.LineGeometry:
        return None
    return next((style for style, fields in _TELLING_FIELDS.items() if fields <= names), None)


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    """Give the layer its look. An empty layer gets a look that serves any content; the .qml files
    hold those."""
    if not layer.isSpatial():
        return
    if style is Style.BANDS:
        bands.style_bands(layer, read_area_note(layer))
    else:
        layer.setRenderer(renderer(_ENTRIES[style](layer)))
    if style is Style.ROADS:
        layer.setLabeling(network.road_names(layer))
        layer.setLabelsEnabled(layer.labeling() is not None)
    elif style is Style.DIRECTIONS:
        layer.setLabeling(directions.step_texts())
        layer.setLabelsEnabled(True)
    elif style is Style.COMPARED_FLOWS:
        layer.setLabeling(comparison.band_figures(layer))
        layer.setLabelsEnabled(True)
    elif style in (Style.ROUTES, Style.ALTERNATIVES) and layer.featureCount() <= _MOST_OBSTACLES:
        layer.setLabeling(network.obstacle())
        layer.setLabelsEnabled(True)
    layer.triggerRepaint()
