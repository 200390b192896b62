"""Writes the example models."""

import re
import sys
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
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
MAIN_FIELDS = {
    "trip": INTEGER, "rank": INTEGER, "cost": REAL, "cost_unit": TEXT, "length_m": REAL,
    "time_s": REAL, "turn_cost": REAL, "stretch": REAL, "overlap": REAL, "start": TEXT, "end": TEXT,
}  # fmt: skip
ALTERNATIVES, REPORT = "altroutes:alternativeroutes", "altroutes:routereport"
COMPARE = "altroutes:comparechanges"


def input_or_default(model, place, definition, help_text):
    """Run from its file, a model passes on NULL for an input that a script leaves out."""
    model.input(place, definition, help_text)
    return expression(f"coalesce(@{definition.name()}, {definition.defaultValue()!r})")


def stops(model, column):
    start = QgsProcessingParameterPoint("start", "Start point")
    end = QgsProcessingParameterPoint("end", "End point")
    return {
        "START_POINT": model.input((column, 0), start, "Click it on the map."),
        "END_POINT": model.input((column + 1, 0), end, "Click it on the map."),
    }


def trip_on_network(model, ends=stops):
    """The inputs that a fastest route needs along the top, and under them the advanced ones."""
    network = QgsProcessingParameterFeatureSource("network", "Road network", [KIND.TypeVectorLine])
    trip = {
        "STRATEGY": FASTEST,
        "INPUT": model.input((0, 0), network, "A line layer; links in the sample town."),
        **ends(model, 1),
    }
    setup = QgsProcessingParameterBoolean("setup", "Use the network's set-up", False, True)
    turns = QgsProcessingParameterFeatureSource(
        "turns", "Turn table", [KIND.TypeVector], None, True
    )
    direction, speed = (
        QgsProcessingParameterField(name, label, name, "network", optional=True)
        for name, label in (("direction", "Direction field"), ("speed", "Speed field (km/h)"))
    )
    # Dialogs leave these to the set-up. Scripts keep the defaults that they were written for.
    for row, (parameter, definition, preset, help_text) in enumerate(
        (
            ("SETUP", setup, True, "One-way streets, speeds, names and turn rules come from it."),
            ("TURNS", turns, None, "If not that of the set-up."),
            ("DIRECTION_FIELD", direction, "", "If not that of the set-up."),
            ("SPEED_FIELD", speed, "", "If not that of the set-up."),
        )
    ):
        definition.setGuiDefaultValueOverride(preset)
        definition.setFlags(definition.flags() | definition.Flag.FlagAdvanced)
        trip[parameter] = model.input((0, 1 + 0.6 * row), definition, help_text)
    return trip


def route_count(model, place, default):
    count = QgsProcessingParameterNumber("count", "Number of routes", defaultValue=default)
    count.setMinimum(1)
    count.setMaximum(8)
    return input_or_default(model, place, count, "The best route included.")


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
    kinds = ["Speed limits", "Typical, with signals and junctions"]
    speeds = QgsProcessingParameterEnum("speeds", "Speeds", kinds, False, 0, True)
    speeds.setGuiDefaultValueOverride(1)
    roads = model.step(
        (0, 1.3), "import", "altroutes:importosm", "Import roads",
        INPUT=osm, SPEEDS=model.input((0, 2.6), speeds, "At the limits, times are too short."),
    )  # fmt: skip
    routes = model.step(
        (1.5, 2.6), "alternatives", ALTERNATIVES, "Find alternatives",
        INPUT=roads, TURNS=output_of("import", "OUTPUT_TURNS"), SETUP=True, STRATEGY=FASTEST,
        AVOID_ISLANDS=True, **stops(model, 1), K=route_count(model, (3, 0), 3),
    )  # fmt: skip
    title = QgsProcessingParameterString("title", "Title", "Alternative routes", optional=True)
    title.setGuiDefaultValueOverride("")
    model.step(
        (1.5, 4.2), "report", REPORT, "Make the report",
        INPUT=routes, TITLE=model.input((3, 2.6), title, "If empty, it says where the routes go."),
    )  # fmt: skip
    model.result((2.6, 3.4), "alternatives", "Routes", "A line for each route.")
    model.result((2.6, 5), "report", "Report", "A PDF or PNG file.")
    return model


def columns(own, **expressions):
    """A model's own fields follow the main ones, and stay in place when a tool gains a field."""
    return [
        {"name": name, "type": kind, "expression": expressions.get(name, f'"{name}"')}
        for name, kind in (MAIN_FIELDS | own | {"via": TEXT}).items()
    ]


def closure_detour():
    model = Model(
        "Detour caused by a closure",
        "Finds the fastest route with and without a closure. Route 1 is the usual one and route 2 "
        "the detour; the field extra_s holds the seconds lost. Try it on the sample town, from the "
        "depot to the hospital.",
    )
    trip = trip_on_network(model)
    layer = QgsProcessingParameterVectorLayer("closure", "Closure", [KIND.TypeVectorAnyGeometry])
    closure = model.input((3, 0), layer, "Points, lines or polygons on the closed roads.")
    shortest = "altroutes:shortestroute"
    usual = model.step((1.4, 3.4), "usual", shortest, "Usual route", **trip)
    detour = model.step((2.8, 3.4), "closed", shortest, "Detour", **trip, BARRIERS=closure)
    # The route's fields have the two points in the network's CRS, whichever they were given in.
    points = {
        f"{end.upper()}_POINTS": model.step(
            (column, 4.4), f"{end}_layer", "native:geometrybyexpression", f"The {end} as a layer",
            INPUT=usual, OUTPUT_GEOMETRY=2,
            EXPRESSION=f"geom_from_wkt('Point(' || replace(\"{end}\", ',', '') || ')')",
        )
        for column, end in ((0.6, "start"), (1.7, "end"))
    }  # fmt: skip
    network = {name: value for name, value in trip.items() if not name.endswith("_POINT")}
    model.step((1.1, 5.4), "compare", COMPARE, "Compare", **network, **points, BARRIERS=closure)
    merged = model.step(
        (2.8, 4.4), "merged", "native:mergevectorlayers", "Put both in one layer",
        LAYERS=[usual, detour],
    )  # fmt: skip
    # The merged layer numbers its features from 1.
    computed = {
        "rank": "$id",
        "stretch": 'if($id = 1, 1, "cost" / @Usual_route_TRAVEL_COST)',
        "overlap": "if($id = 1, 1, NULL)",
        "extra_s": "if($id = 1, NULL, round(@Compare_TOTAL_CHANGE))",
        "layer": "if($id = 1, \"layer\", 'Refactored')",  # scripts may tell the two apart by it
    }
    both = model.step(
        (2.4, 5.4), "both", "native:refactorfields", "Add the seconds lost", after="compare",
        INPUT=merged,
        FIELDS_MAPPING=columns({"extra_s": INTEGER, "layer": TEXT, "path": TEXT}, **computed),
    )  # fmt: skip
    model.step((1.4, 6.6), "style", "altroutes:applystyle", "Style the routes", INPUT=both)
    model.step(
        (2.8, 6.6), "report", REPORT, "Make the report",
        INPUT=both, TITLE="The usual route (1) and the detour (2)",
    )  # fmt: skip
    model.result((3.5, 5.7), "both", "Routes", "The usual route and the detour.")
    model.result((3.3, 7.4), "report", "Report", "A PDF or PNG file.")
    return model


def table_of_trips(model, column):
    inputs = {}
    for offset, (end, sample) in enumerate((("start", "places"), ("end", "schools"))):
        name, label = f"{end}s", end.title()
        points = QgsProcessingParameterFeatureSource(
            name, f"{label} points", [KIND.TypeVectorPoint]
        )
        ids = QgsProcessingParameterField(
            f"{end}_id", f"{label} id field", "name", name, optional=True
        )
        inputs[f"{end.upper()}_POINTS"] = model.input(
            (column + offset, 0), points, f"A point layer; {sample} in the sample town."
        )
        inputs[f"{end.upper()}_ID_FIELD"] = input_or_default(
            model, (column + offset, 1), ids, "What the table of trips calls each point."
        )
    trips = QgsProcessingParameterFeatureSource("trips", "Table of trips", [KIND.TypeVector])
    inputs["TRIPS"] = model.input((column + 2, 0), trips, "With start_id, end_id and demand.")
    return inputs


def closure_flows():
    model = Model(
        "Change in flows caused by a closure",
        "Puts each trip's demand on its fastest route, with and without a closure, and maps the "
        "change on each link. There is no congestion. Try it on the sample town, where a bridge "
        "closes: from places to schools, with the table trips.",
    )
    trips = trip_on_network(model, table_of_trips)
    layer = QgsProcessingParameterVectorLayer("closure", "Closure", [KIND.TypeVectorAnyGeometry])
    closure = model.input((4, 0), layer, "Points, lines or polygons on the closed roads.")
    model.step(
        (2.3, 3.4), "closed", COMPARE, "Compare the flows",
        **trips, RESCUE_DISTANCE=100, BARRIERS=closure,
    )  # fmt: skip
    fields = [
        {"name": name, "type": kind, "expression": formula}
        for name, kind, formula in (
            ("link_id", TEXT, '"link_id"'),
            ("name", TEXT, '"name"'),
            ("usual", REAL, '"before"'),
            ("closed", REAL, '"after"'),
            ("change", REAL, 'round("change", 6)'),
        )
    ]
    changes = model.step(
        (2.3, 4.6), "changes", "native:refactorfields", "Keep the main fields",
        INPUT=output_of("closed", "OUTPUT_USAGE"), FIELDS_MAPPING=fields,
    )  # fmt: skip
    model.step((2.3, 5.8), "style", "altroutes:applystyle", "Style the change", INPUT=changes)
    model.result((3.4, 5.2), "changes", "Change in flow", "The fields usual, closed and change.")
    model.result(
        (3.4, 4), "closed", "Trips with no route", "With the closure.", "OUTPUT_NON_ROUTABLE"
    )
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
    trip, count = trip_on_network(model), route_count(model, (3, 0), 4)
    metres = QgsProcessingParameterNumber("reach", "Danger distance (m)", defaultValue=150)
    metres.setMinimum(1)
    reach = input_or_default(model, (4, 0), metres, "To each side of the road.")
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
    routes = model.step(
        (1.2, 6.5), "joined", "native:joinattributestable", "Add counts to the routes",
        INPUT=routes, FIELD="rank", INPUT_2=zones, FIELD_2="rank",
        FIELDS_TO_COPY=["homes", "schools"],
    )  # fmt: skip
    routes = model.step(
        (1.2, 7.4), "counted", "native:refactorfields", "Put the fields in order",
        INPUT=routes, FIELDS_MAPPING=columns({"homes": REAL, "schools": REAL}),
    )  # fmt: skip
    model.step((1.2, 8.6), "style", "altroutes:applystyle", "Style the routes", INPUT=routes)
    title = expression(f"'Homes and schools within ' || {reach.expression()} || ' m of each route'")
    model.step(
        (4, 8.6), "report", REPORT, "Make the report",
        INPUT=routes, LAYERS=layers, FIELDS=["homes", "schools"], TITLE=title,
    )  # fmt: skip
    model.result((0.1, 8.1), "counted", "Routes", "The routes, with the fields homes and schools.")
    model.result((4, 9.4), "report", "Report", "A PDF or PNG file.")
    return model


def write(model, path):
    """Qt orders a tag's attributes by chance, which would change every line each time."""

    def in_order(tag):
        own = dict(re.findall(r' (\w+)=("[^"]*")', tag[0]))
        return "".join(f" {key}={own[key]}" for key in ("type", "name", "value") if key in own)

    assert model.finished().toFile(str(path))
    path.write_text(re.sub(r'( \w+="[^"]*")+', in_order, path.read_text("utf-8")), "utf-8")


if __name__ == "__main__":
    start_qgis()
    for name, build in (
        ("osmtoreport", osm_to_report),
        ("closuredetour", closure_detour),
        ("closureflows", closure_flows),
        ("hazardousload", hazardous_load),
    ):
        write(build(), Path(sys.argv[1]) / f"{name}.model3")
