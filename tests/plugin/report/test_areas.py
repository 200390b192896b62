"""A report on service-area polygons."""

import pytest
from qgis.core import QgsVectorLayer

from support import town
from support.drawing import legend
from support.reports import Report, page_count
from support.tools import run


def polygons(path, **more):
    given = {**town.NETWORK, "START_POINTS": str(town.SAMPLE / "places.shp"), **more}
    return run("servicearea", **given, OUTPUT_POLYGONS=str(path))["OUTPUT_POLYGONS"]


@pytest.mark.parametrize("name", ["areas.gpkg", "areas.shp"])
def test_catchments_are_mapped_listed_and_explained(tmp_path, name):
    file = polygons(tmp_path / name, BREAKS="60,120", MERGE=True, START_ID_FIELD="name")
    report, bands = Report(file, tmp_path / "report.png"), list(QgsVectorLayer(file).getFeatures())
    assert report.text("title").startswith("Catchments of ") and not report.log.warnings
    for row, band in zip(report.rows(), bands):
        assert row["Point"] == band["start_id"]
        square_m = float(row["Area"].removesuffix(" km²")) * 1e6
        assert square_m == pytest.approx(band.geometry().area(), rel=0.05)
    assert [row["Band"] for row in report.rows()[:2]] == ["Up to 1 min", "1 min to 2 min"]
    for words in "its nearest point", "turn restrictions are obeyed":
        assert words in report.text("assumptions")
    assert len(report.layers) == 3


def test_overlapping_areas_fill_the_map_in_the_colours_of_their_bands(tmp_path):
    file = polygons(tmp_path / "areas.gpkg", BREAKS="1; 2 min")
    report, box = Report(file, tmp_path / "report.png"), QgsVectorLayer(file).extent()
    view = report.layout.itemById("map").extent()
    assert max(box.width() / view.width(), box.height() / view.height()) > 0.9
    assert legend(report.layers[1]) == ["Up to 1 min", "1 min to 2 min"]
    assert "shows the nearer band" in report.text("assumptions")


def test_a_long_table_runs_on(tmp_path):
    file = polygons(tmp_path / "areas.gpkg", BREAKS="10 20 30 40 50 60 70 80")
    report = Report(file, tmp_path / "report.pdf")
    assert len(report.rows() + report.rows("more routes")) == QgsVectorLayer(file).featureCount()
    assert page_count(report.path) > 1
