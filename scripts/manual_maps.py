"""Draws the manual's maps of isochrones, of flows and of a comparison, from the sample town."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from demo_map import DPI, Panel, draw
from PIL import Image
from qgis.core import (
    QgsFeatureRequest,
    QgsLayoutItemLegend,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from support.tools import run, start_qgis
from support.town import SAMPLE, START

# isort: split
from altroutes.plugin.writing.report.export import export

PAGE_MM = 200, 104
LEFT, RIGHT = QRectF(2, 2, 96, 100), QRectF(102, 2, 96, 100)
NETWORK = {"INPUT": str(SAMPLE / "links.shp"), "SETUP": True, "STRATEGY": 1}


def sample(name):
    return QgsVectorLayer(str(SAMPLE / f"{name}.shp"), name)


def styled(layer):
    run("applystyle", INPUT=layer)
    return layer


def isochrones():
    def polygons(**settings):
        points = {"START_POINTS": schools, "START_ID_FIELD": "name"}
        results = run("servicearea", **NETWORK, **points, **settings, OUTPUT_POLYGONS="memory:")
        return styled(results["OUTPUT_POLYGONS"])

    schools = sample("schools")
    catchments = polygons(MAX_COST=600, MERGE=True)
    schools.setSubsetString("name = 'Quay School'")
    bands = polygons(BREAKS="60; 120; 180; 240")
    return [
        Panel("Isochrones", "From Quay School", [bands], LEFT, 0j, 4100, True),
        Panel("Catchments", "The nearest school by car", [catchments], RIGHT, 0j, 4100, True),
    ]


def trips():
    points = {"START_POINTS": sample("places"), "END_POINTS": sample("schools")}
    ids = dict.fromkeys(("START_ID_FIELD", "END_ID_FIELD"), "name")
    return {**NETWORK, **points, **ids, "TRIPS": str(SAMPLE / "trips.csv")}


def flows():
    outputs = dict.fromkeys(("OUTPUT_USAGE", "OUTPUT_TURN_FLOWS"), "memory:")
    results = run("shortestroutefromlayers", **trips(), **outputs)
    links, turns = styled(results["OUTPUT_USAGE"]), styled(results["OUTPUT_TURN_FLOWS"])
    return [
        Panel("Link usage", "From the places to the schools", [links], LEFT, 400 + 0j, 4400, True),
        Panel("Turn flows", "At the Old Bridge", [turns], RIGHT, -113 - 123j, 135, True),
    ]


def what_if():
    outputs = dict.fromkeys(("OUTPUT_USAGE", "OUTPUT"), "memory:")
    results = run("comparechanges", **trips(), CHANGES=[sample("changes")], **outputs)
    links, routes = (styled(results[name]) for name in outputs)
    return [
        Panel(
            "Change in flow",
            "The Old Bridge gives way to a new one",
            [links],
            LEFT,
            -130 - 250j,
            2700,
            True,
        ),
        Panel(
            "Trips compared",
            "From the places to the schools",
            [routes],
            RIGHT,
            150 - 300j,
            4200,
            True,
        ),
    ]


def comparison_report(file):
    results = run("comparechanges", **trips(), CHANGES=[sample("changes")], OUTPUT="memory:")
    page = {
        "TITLE": "A new bridge for the old",
        "LAYERS": [sample("water")],
        "PAPER": 1,
        "DPI": 100,
    }
    run("routereport", INPUT=results["OUTPUT"], **page, OUTPUT=str(file))
    Image.open(file).convert("RGB").quantize(256, Image.FASTOCTREE).save(file, optimize=True)


def traces():
    def matched():
        return run("matchtraces", **NETWORK, TRACES=rides, TRACE_ID_FIELD="ride", **outputs)

    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_BREAKS", "OUTPUT_POINTS"), "memory:")
    rides = sample("traces")
    routes, breaks, _ = map(matched().get, outputs)
    rides.setSubsetString(f"ride = {next(breaks.getFeatures())['trace_id']}")
    route, _, points = map(matched().get, outputs)
    every, one = [*map(styled, (breaks, routes))], [*map(styled, (points, route)), rides]
    return [
        Panel("Matched routes", "All taxi rides", every, LEFT, -450j, 4300, True),
        Panel(
            "One ride",
            "It takes a lane that the network lacks",
            one,
            RIGHT,
            -790 - 560j,
            1300,
            True,
        ),
    ]


def tours():
    def layers(names, **served):
        results = run("tour", **NETWORK, **served, **dict.fromkeys(names, "memory:"))
        return [styled(results[name]) for name in names]

    centre = QgsFeatureRequest().setFilterRect(QgsRectangle(499650, 6069900, 500250, 6070450))
    stops = layers(("OUTPUT_STOPS", "OUTPUT"), START_POINT=START, STOPS=sample("schools"))
    streets = layers(
        ("OUTPUT", "OUTPUT_LINKS"),
        START_POINT="499870,6070320",
        STREETS=sample("links").materialize(centre),
    )
    return [
        Panel("Stops", "The schools, from the depot", stops, LEFT, -330 - 330j, 3500, True),
        Panel("Streets", "Every street of the centre", streets, RIGHT, -30 + 80j, 1350, True),
    ]


def save(panels, file):
    """In 256 colours, which makes a third of the bytes."""
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*PAGE_MM))
    grounds = [[sample(name) for name in ("links", "water", "districts")] for _ in panels]
    for panel, ground in zip(panels, grounds):
        ground[0].setLabelsEnabled(not panel.crowded)
        draw(layout, panel, ground)
    for item in layout.items():
        # Turn arrows carry their own numbers.
        if isinstance(item, QgsLayoutItemLegend) and file.stem == "flows":
            item.setVisibility(item.pos().x() < RIGHT.left())
    with TemporaryDirectory() as folder:
        export(layout, Path(folder, file.name), DPI)
        image = Image.open(Path(folder, file.name)).convert("RGB")
    image.quantize(256, Image.FASTOCTREE).save(file, optimize=True)


if __name__ == "__main__":
    start_qgis()
    save(isochrones(), Path(sys.argv[1], "isochrones.png"))
    save(flows(), Path(sys.argv[1], "flows.png"))
    save(tours(), Path(sys.argv[1], "tours.png"))
    save(what_if(), Path(sys.argv[1], "what-if.png"))
    comparison_report(Path(sys.argv[1], "comparison-report.png"))
    save(traces(), Path(sys.argv[1], "traces.png"))
