"""The kinds of result that have a look of their own."""

from enum import Enum


class Style(Enum):
    ROUTES = "routes"
    """One route a trip, or a ranking."""
    ALTERNATIVES = "alternatives"
    LINKS = "links"
    DIRECTIONS = "directions"
    USAGE = "usage"
    FLOWS = "flows"
    TURN_FLOWS = "turn_flows"
    FLOW_CHANGE = "flow_change"
    """The change in flow of both directions together, as the example model gives it."""
    COMPARED_FLOWS = "compared_flows"
    COMPARED_TRIPS = "compared_trips"
    MATCHED_ROUTES = "matched_routes"
    MATCHED_POINTS = "matched_points"
    BREAKS = "trace_breaks"
    SERVICE_AREA = "service_area"
    BANDS = "service_area_polygons"
    PROBLEMS = "problems"
    TURNS = "turns"
    ROADS = "roads"
    CHANGES = "changes"
