"""What results say about a route: street names, via, directions and sums."""

import pytest
from qgis.core import QgsProcessingException

from support.layers import line_layer, point_layer, trip
from support.tools import rows, run

ONE_TRIP = ["shortestroute", "kshortestroutes", "alternativeroutes"]
TOOLS = [*ONE_TRIP, *(f"{tool}fromlayers" for tool in ONE_TRIP)]


def ask(tool, network, start, end, **parameters):
    stops = {"START_POINTS": point_layer([start]), "END_POINTS": point_layer([end])}
    given = trip(network, start, end) if tool in ONE_TRIP else {"INPUT": network, **stops}
    return run(tool, **given, **parameters)


@pytest.mark.parametrize("tool", TOOLS)
def test_links_have_their_names(tool):
    network = line_layer("0 0, 100 0", "100 0, 200 0", street=["Praça", None])
    for field, names in (("street", ["Praça", None]), (None, [None, None])):
        found = ask(tool, network, (0, 0), (200, 0), NAME_FIELD=field, OUTPUT_LINKS="memory:")
        assert [row["name"] for row in rows(found["OUTPUT_LINKS"])] == names


@pytest.mark.parametrize("tool", ["costmatrix", "servicearea", "checknetwork"])
def test_tools_that_name_no_street_still_check_the_field(tool):
    stops = {"START_POINTS": point_layer([(0, 0)]), "END_POINTS": point_layer([(9, 0)])}
    given = {"INPUT": line_layer("0 0, 100 0", street=["A"]), **stops, "OUTPUT": "memory:"}
    assert run(tool, **given, NAME_FIELD="street")["OUTPUT"].isValid()
    with pytest.raises(QgsProcessingException, match="no field “road”, chosen as “Street name"):
        run(tool, **given, NAME_FIELD="road")
