"""The network check leaves out the crossings that the data explains."""

import pytest

from support import shared_data
from support.importing import imported
from support.layers import line_layer
from support.tools import Feedback, rows, run

CROSSING = "0 0, 100 0", "50 -50, 50 50"


def crossings(roads, feedback=None):
    found = rows(run("checknetwork", feedback, INPUT=roads, OUTPUT="memory:")["OUTPUT"])
    return sum(row["kind"] == "crossing" for row in found)


@pytest.mark.parametrize(
    ("fields", "listed"),
    [
        ({}, 1),
        ({"bridge": ["T", "F"], "tunnel": ["F", "F"], "layer": [0, 0]}, 0),  # Geofabrik
        ({"bridge": ["F", "F"], "tunnel": ["F", "F"], "layer": [0, 0]}, 1),
        ({"bridge": [0, 0], "tunnel": [0, 1]}, 0),
        ({"bridge": [0.0, None]}, 1),
        ({"bridge": [None, "viaduct"]}, 0),  # QuickOSM
        ({"tunnel": ["no", None], "layer": ["0", None]}, 1),
        ({"layer": ["-1", None]}, 0),
        ({"bridge": ["['yes', 'viaduct']", "nan"]}, 0),  # OSMnx
        ({"bridge": ["nan", ""]}, 1),
        ({"BRIDGE": ["N", "N"], "TUNNEL": ["Y", "N"]}, 0),  # HERE
        ({"other_tags": ['"lanes"=>"2","bridge"=>"yes"', None]}, 0),  # GDAL
        ({"other_tags": ['"bridge:name"=>"x","tunnel"=>"no"', None]}, 1),
        ({"layer": ["north", "south"]}, 1),  # merged layers
    ],
)
def test_fields_mark_bridges_and_tunnels(fields, listed):
    feedback = Feedback()
    assert crossings(line_layer(*CROSSING, **fields), feedback) == listed
    assert any("bridges or tunnels" in text for text in feedback.infos) == (not listed)


@pytest.mark.parametrize(("ramp_top", "listed"), [(20, 1), (21, 1), (30, 0), (10, 0)])
def test_heights_count_where_the_lines_cross(ramp_top, listed):
    lines = f"0 0 0, 100 0 {ramp_top}", "50 -50 10, 50 50 10"
    assert crossings(line_layer(*lines, kind="LineStringZ")) == listed


def test_our_own_import_marks_them():
    links = imported("importosm", INPUT=str(shared_data("osm/moscow.osm.gz")))["OUTPUT"]
    marked = crossings(links)
    for name in ("bridge", "tunnel", "layer"):
        links.dataProvider().deleteAttributes([links.fields().indexOf(name)])
        links.updateFields()
    assert marked < crossings(links) == 4
