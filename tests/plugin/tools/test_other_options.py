"""Every option of the importers, the report and the example models changes the result."""

import pytest
from pytest import approx
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from support import calls, foreign
from support.tools import rows, run
from support.town import SAMPLE


def imported(tool, **parameters):
    return run(tool, **parameters, OUTPUT="memory:", OUTPUT_TURNS="memory:")


def test_each_vehicle_gets_its_own_roads_from_openstreetmap(tmp_path):
    osm = foreign.osm_map()
    for link, tag in enumerate(["motorcar", "hgv", "bus", "bicycle"], 1):
        osm.ways[foreign.BIG + link][1].update({"access": "no", tag: "yes"})
    path = str(osm.save(tmp_path / "map.osm"))
    for vehicle in range(4):
        links = rows(imported("importosm", INPUT=path, VEHICLE=vehicle)["OUTPUT"])
        assert {row["osm_id"] - foreign.BIG for row in links} & {1, 2, 3, 4} == {vehicle + 1}


def test_each_vehicle_gets_its_own_roads_from_navstreets(tmp_path):
    streets, lines, _, _ = foreign.navstreets_rows()
    flags = [
        [*row[:-2], *("NY"[n == column] for column in range(3))] for n, row in enumerate(streets)
    ]
    fields = [*foreign.STREETS[:-1], ("AR_TRUCKS", "C", 1), foreign.STREETS[-1]]
    path = foreign.write_dbf(tmp_path / "Streets.shp", fields, flags, lines)
    for vehicle in range(3):
        links = rows(imported("importnavstreets", INPUT=path, VEHICLE=vehicle)["OUTPUT"])
        assert [row["link_id"] - foreign.BIG for row in links] == [vehicle + 1]


@pytest.mark.parametrize(
    ("tool", "name"),
    [
        ("importnavstreets", "CONDITIONS"),
        ("importnavstreets", "MANOEUVRES"),
        ("importmultinet", "MANOEUVRES"),
        ("importmultinet", "MANOEUVRE_PATHS"),
    ],
)
def test_a_vendors_rules_need_both_tables(tool, name, tmp_path):
    tables = calls.inputs(tool, tmp_path)
    assert imported(tool, **tables)["TURN_COUNT"] >= 5
    with pytest.raises(QgsProcessingException):
        imported(tool, **tables | {name: None})


def test_the_options_of_gmns(tmp_path):
    folder = foreign.write_gmns(tmp_path)
    header, first, *rest = (tmp_path / "link.csv").read_text("utf-8").splitlines()
    lines = [f"{header},allowed_uses", f"{first},bike", *(f"{line}," for line in rest)]
    (tmp_path / "link.csv").write_text("\n".join(lines), "utf-8")

    def links(**options):
        return imported("importgmns", **folder, **options)["OUTPUT"]

    assert links(USES="bike").featureCount() == links().featureCount() + 1
    assert [links(**crs).crs().authid() for crs in ({}, {"CRS": "EPSG:4258"})] == [
        "EPSG:4326",
        "EPSG:4258",
    ]
    mph = 60 * 1.609344
    for unit, speeds in (("kph", [60, 60, mph]), ("mph", [mph, 60, mph])):
        (tmp_path / "config.csv").write_text(f"speed,crs\n{unit},4326\n")
        found = [rows(links(FREE_SPEED_UNIT=number))[0]["speed"] for number in range(3)]
        assert found == approx(speeds, abs=0.1)


def test_dimacs_coordinates_under_another_name(tmp_path):
    graph = calls.inputs("importdimacs", tmp_path)
    elsewhere = (tmp_path / "small.co").rename(tmp_path / "other.co")
    assert imported("importdimacs", **graph, COORDINATES=str(elsewhere))["LINK_COUNT"] > 10
    with pytest.raises(QgsProcessingException):
        imported("importdimacs", **graph)


def test_every_option_of_a_report_changes_the_page(tmp_path):
    routes = run("shortestroute", **calls.ONE_TRIP, OUTPUT="memory:")["OUTPUT"]
    main_roads = calls.ONE_TRIP["INPUT"] + '|subset="speed" > 30'
    options = [
        {},
        {"BACKDROP": False},
        {"NETWORK": main_roads},
        {"LAYERS": [QgsVectorLayer(str(SAMPLE / "districts.shp"))]},
        {"TITLE": "Depot"},
        {"CREDIT": "The town"},
        {"FIELDS": ["turn_cost"]},
        {"DPI": 51},
        *({"PAPER": paper} for paper in (1, 2, 3)),
    ]
    pages = []
    for option in options:
        page = {"INPUT": routes, "DPI": 50, "OUTPUT": str(tmp_path / "page.png"), **option}
        pages.append(QImage(run("routereport", **page)["OUTPUT"]))
        assert pages[-1] not in pages[:-1], option
    layouts = QgsProject.instance().layoutManager()
    assert not layouts.layouts()
    assert layouts.layoutByName(run("routereport", **page, KEEP_LAYOUT=True)["LAYOUT_NAME"])
    QgsProject.instance().clear()


def example(name, folder, **options):
    """The rows of its routes, and its page."""
    outputs = calls.destinations(calls.algorithms()[name], folder)
    outputs["report:Report"] = str(folder / "page.png")
    results = run(name, **calls.inputs(name, folder) | options, **outputs)
    (routes,) = (value for key, value in results.items() if key.endswith(":Routes"))
    return rows(routes), QImage(outputs["report:Report"])


@pytest.mark.parametrize("name", ["closuredetour", "hazardousload"])
def test_an_example_passes_on_its_fields_and_turn_table(name, tmp_path):
    network = QgsVectorLayer(calls.ONE_TRIP["INPUT"]).materialize(QgsFeatureRequest())
    index = network.fields().indexOf
    network.dataProvider().renameAttributes({index("direction"): "way", index("speed"): "kph"})
    network.updateFields()
    own = {"count": 2, "reach": 10_000} if name == "hazardousload" else {}
    routes, _ = example(name, tmp_path, network=network, direction="way", speed="kph", **own)
    costs = [
        run("shortestroute", **calls.ONE_TRIP | changed)["TRAVEL_COST"]
        for changed in ({}, {"TURNS": None}, {"SPEED_FIELD": None})
    ]
    assert len(set(costs)) == 3 and routes[0]["cost"] == approx(costs[0])
    assert not own or [route["schools"] for route in routes] == [7, 7]


def test_the_count_and_title_of_the_openstreetmap_example(tmp_path):
    routes, page = example("osmtoreport", tmp_path, count=2)
    assert len(routes) == 2
    assert example("osmtoreport", tmp_path, count=2, title="Depot")[1] != page
