"""Writes the example models."""

import sys
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from support.models import Model, expression, output_of
from support.tools import start_qgis

KIND = QgsProcessing.SourceType
FASTEST = 1
INTEGER, REAL, TEXT = 4, 6, 10  # Qt's numbers for the types, as "Refactor fields" takes them
ALTERNATIVES, REPORT = "altroutes:alternativeroutes", "altroutes:routereport"


def stops(model, column):
    start = QgsProcessingParameterPoint("start", "Start point")
    end = QgsProcessingParameterPoint("end", "End point")
    return {
        "START_POINT": model.input((column, 0), start, "Click it on the map."),
        "END_POINT": model.input((column + 1, 0), end, "Click it on the map."),
    }


def trip_on_network(model):
    """The inputs along the top that a fastest route needs."""

    def field(name, label):
        return QgsProcessingParameterField(name, label, name, "network", optional=True)

    network = QgsProcessingParameterFeatureSource("network", "Road network", [KIND.TypeVectorLine])
    turns = QgsProcessingParameterFeatureSource(
        "turns", "Turn table", [KIND.TypeVector], None, True
    )
    direction, speed = field("direction", "Direction field"), field("speed", "Speed field (km/h)")
    return {
        "STRATEGY": FASTEST,
        "INPUT": model.input((0, 0), network, "A line layer; links in the sample town."),
        "DIRECTION_FIELD": model.input((0, 1), direction, "Marks the one-way streets."),
        "SPEED_FIELD": model.input((0, 2), speed, "Without it, all roads are driven at 50 km/h."),
        "TURNS": model.input((1, 0), turns, "Turn rules; turns in the sample town."),
        **stops(model, 2),
    }


def route_count(model, place, default):
    count = QgsProcessingParameterNumber("count", "Number of routes", defaultValue=default)
    count.setMinimum(1)
    count.setMaximum(8)
    return model.input(place, count, "The best route included.")


def osm_to_report():
    model = Model(
        "From OpenStreetMap to a report",
        "Imports the roads and turn restrictions of an OpenStreetMap file, finds the fastest route "
        "by car with its alternatives, and makes a report. Try it on the sample town's town.osm.",
    )
    file = QgsProcessingParameterFile(
        "osm", "OpenStreetMap file", fileFilter="OpenStreetMap (*.osm *.pbf *.gz)"
    )
    osm = model.input((0, 0), file, "An extract as .osm, .osm.gz or .osm.pbf.")
    roads = model.step((0, 1.3), "import", "altroutes:importosm", "Import roads", INPUT=osm)
    routes = model.step(
        (1.5, 2.6), "alternatives", ALTERNATIVES, "Find alternatives",
        INPUT=roads, TURNS=output_of("import", "OUTPUT_TURNS"), STRATEGY=FASTEST,
        DIRECTION_FIELD="direction", SPEED_FIELD="speed", FROM_NODE_FIELD="from_node",
        TO_NODE_FIELD="to_node", AVOID_ISLANDS=True,
        **stops(model, 1), K=route_count(model, (3, 0), 3),
    )  # fmt: skip
    title = QgsProcessingParameterString("title", "Title", "Alternative routes")
    model.step(
        (1.5, 4.2), "report", REPORT, "Make the report",
        INPUT=routes, NETWORK=roads, CREDIT="© OpenStreetMap contributors",
        TITLE=model.input((3, 2.6), title, "Of the report."),
    )  # fmt: skip
    model.result((2.6, 3.4), "alternatives", "Routes", "A line for each route.")
    model.result((2.6, 5), "report", "Report", "A PDF or PNG file.")
    return model


def core_fields(model, place, routes):
    """A model's own fields follow these, and stay in place when a tool gains a field."""
    names = "trip rank cost cost_unit length_m time_s turn_cost stretch overlap start end"
    return model.step(
        place, "core", "native:retainfields", "Keep the main fields",
        INPUT=routes, FIELDS=names.split(),
    )  # fmt: skip


def closure_detour():
    model = Model(
        "Detour caused by a closure",
        "Finds the fastest route with and without a closure. Route 1 is the usual one and route 2 "
        "the detour; the field extra_s holds the seconds lost. Try it on the sample town, from the "
        "depot to the hospital.",
    )
    trip = trip_on_network(model)
    layer = QgsProcessingParameterVectorLayer("closure", "Closure", [KIND.TypeVectorAnyGeometry])
    closure = model.input((4, 0), layer, "Points, lines or polygons on the closed roads.")
    shortest = "altroutes:shortestroute"
    usual = model.step((1.4, 2.9), "usual", shortest, "Usual route", **trip)
    detour = model.step((2.8, 2.9), "closed", shortest, "Detour", **trip, BARRIERS=closure)
    columns = (
        *((name, INTEGER, value) for name, value in (("trip", "1"), ("rank", "2"))),
        *((name, REAL, f'"{name}"') for name in ("cost", "length_m", "time_s", "turn_cost")),
        *((name, TEXT, f'"{name}"') for name in ("cost_unit", "start", "end")),
        ("stretch", REAL, '"cost" / @Usual_route_TRAVEL_COST'),
        ("extra_s", INTEGER, 'round("cost" - @Usual_route_TRAVEL_COST)'),
    )
    detour = model.step(
        (2.8, 3.9), "compare", "native:refactorfields", "Compare with the usual",
        after="usual", INPUT=detour,
        FIELDS_MAPPING=[dict(zip(("name", "type", "expression"), column)) for column in columns],
    )  # fmt: skip
    usual = core_fields(model, (1.4, 3.9), usual)
    both = model.step(
        (1.4, 4.9), "both", "native:mergevectorlayers", "Put both in one layer",
        LAYERS=[usual, detour],
    )  # fmt: skip
    model.step((1.4, 6.2), "style", "altroutes:applystyle", "Style the routes", INPUT=both)
    model.step(
        (4, 6.2), "report", REPORT, "Make the report",
        INPUT=both, NETWORK=trip["INPUT"], LAYERS=[closure],
        TITLE="The usual route (1) and the detour (2)",
    )  # fmt: skip
    model.result((0.2, 5.6), "both", "Routes", "The usual route and the detour.")
    model.result((4, 7), "report", "Report", "A PDF or PNG file.")
    return model


UTM_ZONE_OF_ROUTES = (
    "'EPSG:' || (if(@Reproject_to_degrees_OUTPUT_miny >= 0, 32601, 32701)"
    " + floor((@Reproject_to_degrees_OUTPUT_minx + 180) / 6))"
)


def hazardous_load():
    model = Model(
        "Homes and schools along routes for a hazardous load",
        "Finds routes that keep apart from each other, so that taking them in turn spreads the "
        "risk, and counts the homes and schools within a distance of each. Try it on the sample "
        "town, from the depot to the hospital.",
    )
    trip, count = trip_on_network(model), route_count(model, (4, 0), 4)
    metres = QgsProcessingParameterNumber("reach", "Danger distance (m)", defaultValue=150)
    metres.setMinimum(1)
    reach = model.input((4, 2), metres, "To each side of the road.")
    routes = model.step(
        (2, 2.9), "alternatives", ALTERNATIVES, "Find routes far apart",
        **trip, K=count, MEASURE=2, BUFFER_WIDTH=reach,
    )  # fmt: skip
    in_degrees = model.step(
        (2, 3.8), "degrees", "native:reprojectlayer", "Reproject to degrees",
        INPUT=routes, TARGET_CRS="EPSG:4326",
    )  # fmt: skip
    in_metres = model.step(
        (3.1, 3.8), "metres", "native:reprojectlayer", "Reproject to the UTM zone",
        INPUT=in_degrees, TARGET_CRS=expression(UTM_ZONE_OF_ROUTES),
    )  # fmt: skip
    zones = model.step(
        (2.8, 4.7), "zones", "native:buffer", "Draw the danger zones",
        INPUT=in_metres, DISTANCE=reach, SEGMENTS=8,
    )  # fmt: skip
    layers = []
    for row, name in ((5.6, "homes"), (6.5, "schools")):
        points = QgsProcessingParameterVectorLayer(name, name.title(), [KIND.TypeVectorPoint])
        layers.insert(0, model.input((4, row - 0.7), points, "A point for each."))
        zones = model.step(
            (2.8, row), f"count_{name}", "native:countpointsinpolygon", f"Count the {name}",
            POLYGONS=zones, POINTS=layers[0], FIELD=name,
        )  # fmt: skip
    routes = core_fields(model, (1.2, 6.5), routes)
    routes = model.step(
        (1.2, 7.4), "counted", "native:joinattributestable", "Add counts to the routes",
        INPUT=routes, FIELD="rank", INPUT_2=zones, FIELD_2="rank",
        FIELDS_TO_COPY=["homes", "schools"],
    )  # fmt: skip
    model.step((1.2, 8.6), "style", "altroutes:applystyle", "Style the routes", INPUT=routes)
    model.step(
        (4, 8.6), "report", REPORT, "Make the report",
        INPUT=routes, NETWORK=trip["INPUT"], LAYERS=layers, FIELDS=["homes", "schools"],
        TITLE=expression("'Homes and schools within ' || @reach || ' m of each route'"),
    )  # fmt: skip
    model.result((0.1, 8.1), "counted", "Routes", "The routes, with the fields homes and schools.")
    model.result((4, 9.4), "report", "Report", "A PDF or PNG file.")
    return model


if __name__ == "__main__":
    start_qgis()
    for name, build in (
        ("osmtoreport", osm_to_report),
        ("closuredetour", closure_detour),
        ("hazardousload", hazardous_load),
    ):
        assert build().finished().toFile(str(Path(sys.argv[1]) / f"{name}.model3"))
