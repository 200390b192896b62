"""Reading GPS traces: their order, their times, and the layers that they come in."""

import math
import tracemalloc
from datetime import datetime, timezone

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from altroutes.algorithms.errors import InputError
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.traces.traces import TraceInput, Traces
from support.layers import METRES, layer, line_layer, point_layer

MORNING = datetime(2013, 7, 25, 10, 10, 17)
AS_UTC = MORNING.replace(tzinfo=timezone.utc).astimezone().replace(tzinfo=None)
GPX = """<?xml version="1.0"?>
<gpx version="1.1" creator="test" xmlns="http://www.topografix.com/GPX/1/1">
<wpt lat="1" lon="1"/><rte><rtept lat="1" lon="1"/><rtept lat="2" lon="1"/></rte>
<trk><name>out</name>
<trkseg><trkpt lat="50" lon="4"><time>2013-07-25T10:10:17Z</time></trkpt></trkseg>
<trkseg><trkpt lat="50.001" lon="4"><time>2013-07-25T10:10:27Z</time></trkpt></trkseg></trk>
<trk><name>back</name><trkseg><trkpt lat="50.001" lon="4"/><trkpt lat="50" lon="4"/></trkseg></trk>
</gpx>"""


def read(made, *fields, log=None, **more):
    given = TraceInput(Source.of(made), *fields, **more)
    return list(Traces(given, QgsCoordinateReferenceSystem(METRES), log or Log()))


def timed(*cells, log=None):
    (trace,) = read(
        point_layer([(i, 0) for i in range(len(cells))], t=list(cells)), None, "t", log=log
    )
    return trace


def test_points_are_sorted_into_traces_and_a_repeated_time_keeps_the_layers_order():
    points = point_layer([(i, 0) for i in range(6)], car=list("babbab"), t=[9, 2, 3, 3, 1, 0])
    a, b = read(points, "car", "t")
    assert (a.id, a.xy[:, 0].tolist(), a.time_s.tolist(), a.start) == ("a", [4, 1], [0, 1], None)
    assert (b.xy[:, 0].tolist(), b.fids.tolist()) == ([5, 2, 3, 0], [6, 3, 4, 1])
    (whole,) = read(points)
    assert (whole.xy[:, 0].tolist(), whole.time_s) == ([0, 1, 2, 3, 4, 5], None)


@pytest.mark.parametrize(
    ("first", "second", "start"),
    [
        ("2013-07-25T10:10:17", "2013-07-25 10:10:27.000", MORNING),
        ("2013/07/25 10:10:17+02", "2013-07-25T08:10:27Z", MORNING),
        ("2013-07-25T10:10:17-05:30", "2013-07-25 15:40:27 UTC", MORNING),
        ("2013-07-25T10:10:17Z", "2013-07-25T10:10:27+00:00", AS_UTC),
        ("25.07.2013 10:10:17", "25.7.13, 10:10:27,0", MORNING),
        ("25/07/2013 10:10:17", "25-07-2013 10:10:27", MORNING),
        ("7/25/2013 10:10:17 AM", "07/25/2013 10:10:27", MORNING),
        ("25 Jul 2013 10:10:17", "July 25, 2013 10:10:27", MORNING),
        ("20130725101017", "20130725T101027", MORNING),
        (20130725101017, 20130725101027, MORNING),
        (1374747017, 1374747027, AS_UTC),
        (1374747017000.0, 1374747027000.0, AS_UTC),
        ("1374747017", "1374747027,0", AS_UTC),
        ("11:59:55 am", "12:00:05 PM", None),
        ("23:59:55", "0:00:05", None),
        ("2013-07-24 23:59:50", "2013-07-25", datetime(2013, 7, 24, 23, 59, 50)),
        (95.5, 105.5, None),
    ],
)
def test_times_in_the_usual_forms(first, second, start):
    trace = timed(second, first)
    assert (trace.xy[:, 0].tolist(), trace.time_s.tolist(), trace.start) == ([1, 0], [0, 10], start)


def test_a_field_of_dates_and_times():
    points = QgsVectorLayer("Point?crs=EPSG:4326&field=t:datetime", "points", "memory")
    for seconds in (10, 0):
        feature = QgsFeature(points.fields())
        feature.setGeometry(QgsGeometry.fromWkt("Point(4 50)"))
        feature.setAttributes([QDateTime(MORNING).addSecs(seconds)])
        points.dataProvider().addFeature(feature)
    (trace,) = read(points, None, "t")
    assert (trace.time_s.tolist(), trace.start, trace.fids.tolist()) == ([0, 10], MORNING, [2, 1])


@pytest.mark.parametrize("cells", [("01/07/2013", "02/07/2013"), ("07/01/2013", "07/02/2013")])
def test_dates_that_fit_both_ways_are_read_so_that_they_stay_together(cells):
    log = Log()
    trace = timed(f"{cells[0]} 23:59:55", f"{cells[1]} 00:00:05", log=log)
    assert (trace.time_s.tolist(), trace.start.date().isoformat()) == ([0, 10], "2013-07-01")
    assert "are read as" in log.messages[0][1]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (("10:00", "noon"), "“t” of points holds “noon” in feature 2"),
        (("2013-02-30 10:00",), "which is no time"),
        (("10:61",), "which is no time"),
        (("25/07/2013 10:00", "07/25/2013 10:00"), "some dates have the day first"),
        (("2013-07-25", "2013-07-25"), "no time of day"),
        ((), "points has no traces"),
    ],
)
def test_times_that_cannot_be_used_are_refused(cells, message):
    with pytest.raises(InputError, match=message):
        timed(*cells)


def test_a_point_without_a_time_is_left_out_with_a_warning():
    log = Log()
    assert timed(1, None, 2, log=log).fids.tolist() == [1, 3]
    assert [text[-3:] for warning, text in log.messages if warning] == [" 1."]


def test_lines_take_their_times_from_m_or_from_the_interval():
    lines = line_layer(
        "0 0 5, 20 0 25, 10 0 15",
        "0 0 1374747017000, 10 0 1374747019000",
        "0 0 0, 10 0 0",
        kind="LineStringM",
        t=[MORNING.isoformat()] * 3,
    )
    found = read(lines, None, "t", interval_s=15)
    assert [own.time_s.tolist() for own in found] == [[0, 10, 20], [0, 2], [0, 15]]
    assert [own.start for own in found] == [MORNING, AS_UTC, MORNING]
    assert found[0].xy[:, 0].tolist() == [0, 10, 20]
    assert read(lines)[2].time_s is None


def test_lines_with_one_id_are_one_trace_in_the_order_of_their_starts():
    lines = line_layer(
        "2 0, 3 0", "0 0, 1 0", "5 0, 6 0", "7 0, 8 0", car=[7, 7, None, None], t=[60, 0, 0, 0]
    )
    *nameless, joined = read(lines, "car", "t", interval_s=5)
    assert (joined.xy[:, 0].tolist(), joined.time_s.tolist()) == ([0, 1, 2, 3], [0, 5, 60, 65])
    assert [own.id for own in nameless] == [None, None]


def test_memory_holds_less_than_the_coordinates_of_all_traces():
    given = TraceInput(Source.of(line_layer(*[", ".join(["0 0, 1 1"] * 15)] * 800)))
    tracemalloc.start()
    size = sum(own.xy.nbytes for own in Traces(given, QgsCoordinateReferenceSystem(METRES), Log()))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < size == 800 * 30 * 16


def test_a_field_of_times_is_recognised_and_points_out_of_its_order_need_an_id():
    def points(*seconds):
        times = [f"2013-07-25 10:10:{own}" for own in seconds]
        return point_layer([(0, 0)] * 3, car=[1, 1, 2], time=[3, 2, 1], gps_time=times)

    assert read(points(17, 27, 47))[0].time_s.tolist() == [0, 10, 30]
    assert read(points(27, 17, 47), "car")[0].fids.tolist() == [2, 1]
    with pytest.raises(InputError, match="not in the order of “gps_time”"):
        read(points(17, 27, 10))
    assert read(points(17, 27, 10), None, "gps_time")[0].fids.tolist() == [3, 1, 2]


def test_degrees_without_a_crs_are_wgs_84_and_a_bad_vertex_spoils_only_itself():
    (trace,) = read(layer("LineString", ["LineString(4 50, 4 99, 4 50.001)"], crs=""))
    assert trace.xy[[0, 2], 1] == pytest.approx([0, 111.2], abs=0.1)
    assert not math.isfinite(trace.xy[1, 0])


@pytest.mark.parametrize(
    ("suffix", "provider"),
    [("", "ogr"), ("|layername=tracks", "ogr"), ("|layername=track_points", "ogr"),
     ("?type=track", "gpx")],
)  # fmt: skip
def test_every_layer_of_a_gpx_files_tracks_gives_their_times(tmp_path, suffix, provider):
    (tmp_path / "day.gpx").write_text(GPX)
    out, back = read(QgsVectorLayer(f"{tmp_path / 'day.gpx'}{suffix}", "day", provider))
    assert (out.time_s.tolist(), out.start, back.time_s) == ([0, 10], AS_UTC, None)
    assert back.xy[:, 1] == pytest.approx([111.2, 0], abs=0.1)


def test_a_filter_and_an_id_field_count_for_gpx_tracks(tmp_path):
    (tmp_path / "day.gpx").write_text(GPX)
    tracks = QgsVectorLayer(f"{tmp_path / 'day.gpx'}|layername=tracks", "day")
    tracks.setSubsetString("name = 'back'")
    assert [(own.id, own.time_s) for own in read(tracks, "name")] == [("back", None)]
