import numpy as np

from altroutes.algorithms.network.lines import Lines
from altroutes.plugin.reading.layers.geometry import as_geometry
from altroutes.plugin.reading.layers.wkb import line_xy, lines_wkb, multipolygon_wkb


def test_qgis_reads_our_lines():
    lines = Lines(np.arange(14.0).reshape(-1, 2), np.array([0, 2, 5, 7]), np.arange(3))
    made = lines_wkb(lines, 1, 3)
    texts = [as_geometry(wkb).asWkt() for wkb in made]
    assert texts == ["LineString (4 5, 6 7, 8 9)", "LineString (10 11, 12 13)"]
    assert line_xy(made[1]).tolist() == [[10, 11], [12, 13]]


def test_qgis_reads_our_polygons():
    square = np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])
    shape = as_geometry(multipolygon_wkb([[3 * square, square + 1], [square + 5]]))
    assert (shape.isGeosValid(), shape.area()) == (True, 9)
