"""The panel on the sample town, by mouse, against the tools."""

import pytest
from pytest import approx
from qgis.PyQt.QtWidgets import QListWidget

from support.desktop.panel import PanelUser

MARKET, PARK = (499_900, 6_070_330), (499_150, 6_069_500)


@pytest.fixture
def user(desktop):
    with PanelUser(desktop) as user:
        user.town = desktop.open_town()
        user.settle()
        yield user


def test_two_clicks_give_the_tools_three_routes(user):
    costs, tool = user.route(), user.tool_routes("alternativeroutes")
    assert len(costs) == 3 and costs == approx([route["cost"] for route in tool])
    listed = user.rows(user.desktop.window.findChild(QListWidget, "altroutesRoutes"))
    for text, shown, route in zip(listed, user.trip.answer.routes, tool):
        assert f"{route['length_m'] / 1000:.1f} km" in text and text.endswith(f"via {route['via']}")
        assert " min" in text and ("+" in text) == (route["rank"] > 1)
        assert shown.xy.tolist() == [[v.x(), v.y()] for v in route.geometry().vertices()]
    assert user.rows(user.dock.stops) == ["Hazel Way", "Holly Terrace"]
    assert "turn rules from turns" in user.dock.network_row.summary.text()
