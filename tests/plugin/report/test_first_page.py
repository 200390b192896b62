import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
)
from qgis.PyQt.QtGui import QImage

from altroutes.plugin.writing.styles.palette import DISTINCT
from support.drawing import layer_of, painted, pixels, route, routes
from support.tools import run
from support.town import SAMPLE


@pytest.fixture
def report(project, tmp_path):
    """Runs the tool and returns the layout that it keeps."""

    def make(layer, **parameters):
        output = str(tmp_path / "report.png")
        results = run(
            "routereport", INPUT=layer, OUTPUT=output, DPI=50, KEEP_LAYOUT=True, **parameters
        )
        return project.layoutManager().layoutByName(results["LAYOUT_NAME"])

    return make


def cells(layout):
    return [[cell.content() for cell in row] for row in layout.multiFrames()[0].tableContents()]


def test_a_png_shows_every_route_and_changes_nothing(project, tmp_path):
    layer, path = routes(5), tmp_path / "new folder" / "report.PNG"
    look = layer.renderer().dump()
    run("routereport", INPUT=layer, NETWORK=str(SAMPLE / "links.shp"), OUTPUT=str(path), DPI=100)
    image = pixels(QImage(str(path)))
    assert image.shape == pytest.approx((1169, 827), abs=1)
    assert all(painted(image[:800], colour).sum() > 1000 for colour in DISTINCT[:5])
    assert list(path.parent.iterdir()) == [path]
    assert layer.renderer().dump() == look
    assert not project.mapLayers() and not project.layoutManager().layouts()


def test_the_default_is_a_pdf():
    path = run("routereport", INPUT=routes(1), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    with open(path, "rb") as file:
        assert file.read(4) == b"%PDF"


def test_the_table_gives_time_length_extra_cost_and_overlap(report):
    assert cells(report(routes(2, homes=1234), FIELDS=["homes"])) == [
        ["Route", "Time", "Length", "Slower", "Overlap", "homes"],
        ["1", "13 min", "1.00 km", "–", "–", "1,234"],
        ["2", "14 min", "1.20 km", "+8 %", "50 %", "1,234"],
    ]


def test_a_long_ranking_is_abridged_and_says_so(report):
    layout = report(routes(1000))
    assert [row[0] for row in cells(layout)][-5:] == ["8", "10", "100", "300", "1000"]
    assert "12 of 1000 routes" in layout.itemById("note").text()


def test_trips_are_named_by_their_ends(report):
    table = cells(report(routes(1, trips=2, start_id="Depot", end_id="<b>7</b>")))
    assert [row[:3] for row in table[::2]] == [["Trip", "From", "To"], ["2", "Depot", "<b>7</b>"]]


@pytest.mark.parametrize("paper", range(4))
def test_the_fullest_page_has_nothing_overlapping_or_off_the_paper(report, paper):
    layer = routes(2, trips=8, start_id="A long name " * 9, end_id="Another " * 9)
    layout = report(layer, PAPER=paper, TITLE="A long title " * 30, CREDIT="Data " * 99)
    names = ("title", "summary", "map", "table", "note", "legend", "credit")
    boxes = [layout.itemById(name).sceneBoundingRect().adjusted(1, 1, -1, -1) for name in names]
    for index, box in enumerate(boxes):
        assert layout.pageCollection().page(0).rect().contains(box), names[index]
        assert not any(box.intersects(other) for other in boxes[:index]), names[index]
    assert min(boxes[2].width(), boxes[2].height()) > 60


def test_a_title_stays_text(report):
    title = "[% 1+1 %] <b>& $CURRENT_DATE"
    label = report(routes(1), TITLE=title).itemById("title")
    assert label.currentText().replace("\u2060", "") == title


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326", "EPSG:3857"])
def test_the_map_is_true_to_scale_in_any_crs(report, project, crs):
    request = QgsFeatureRequest()
    request.setDestinationCrs(QgsCoordinateReferenceSystem(crs), project.transformContext())
    layout = report(routes(1).materialize(request))
    assert layout.itemById("map").extent().width() == pytest.approx(1220, rel=0.01)
    assert layout.itemById("scale bar").unitsPerSegment() == 100


def test_no_crs_and_no_length_still_make_a_page(report):
    layer = layer_of(route(1, points=[(0, 0), (0, 0)], cost=0.0, length_m=0.0, time_s=0.0))
    layer.setCrs(QgsCoordinateReferenceSystem())
    assert cells(report(layer))[1] == ["1", "0 s", "0 m"]


def test_only_selected_routes_are_reported(report, project):
    layer = project.addMapLayer(routes(4))
    layer.selectByExpression("rank IN (1, 3)")
    table = cells(report(QgsProcessingFeatureSourceDefinition(layer.id(), True)))
    assert [row[0] for row in table[1:]] == ["1", "3"]


def test_kept_layouts_are_saved_with_the_project(report, project, tmp_path):
    for _ in range(2):
        report(routes(2), TITLE="Study", NETWORK=str(SAMPLE / "links.shp"))
    assert project.write(str(tmp_path / "study.qgs")) and project.read(str(tmp_path / "study.qgs"))
    layouts = project.layoutManager().printLayouts()
    assert [layout.name() for layout in layouts] == ["Study", "Study (2)"]
    assert len(cells(layouts[1])) == 3
    assert layouts[1].itemById("map").layers()[1].featureCount() > 700


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"INPUT": str(SAMPLE / "links.shp")}, "“links” is no layer of routes"),
        ({"FIELDS": ["homes"]}, "has no field “homes”"),
        ({"FIELDS": "trip;rank;cost;stretch;overlap"}, "room for 4 further columns"),
        ({"OUTPUT": "report.docx"}, "must end in .pdf or .png"),
        ({"OUTPUT": "file/report.pdf"}, "Could not write the report"),
    ],
)
def test_bad_input_gets_a_plain_message_and_no_file(tmp_path, changes, message):
    (tmp_path / "file").touch()
    parameters = {"INPUT": routes(2), "OUTPUT": "report.pdf", **changes}
    with pytest.raises(QgsProcessingException, match=message):
        run("routereport", **{**parameters, "OUTPUT": str(tmp_path / parameters["OUTPUT"])})
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_an_empty_layer_is_named():
    layer = routes(2)
    layer.setSubsetString("rank > 2")
    with pytest.raises(QgsProcessingException, match="“result” holds no routes"):
        run("routereport", INPUT=layer, OUTPUT="TEMPORARY_OUTPUT")
