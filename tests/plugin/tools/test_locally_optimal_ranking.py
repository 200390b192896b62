"""`ALPHA` on the k shortest tools."""

import pytest
from qgis.core import QgsProcessingException

from altroutes.algorithms.kshortest import locally_optimal
from support.layers import Sketch, point_layer
from support.tools import Feedback, rows, run

SIDE_STREET_AND_BYPASS = "s>a:40 a>b:20 b>t:40 a>x:11 x>b:11 s>y:60 y>t:60"


@pytest.fixture(params=["kshortestroutes", "kshortestroutesfromlayers"])
def ask(request):
    def ask(**options):
        """The costs, and the warnings."""
        sketch, feedback = Sketch(SIDE_STREET_AND_BYPASS), Feedback()
        start, end = sketch.xy["s"], sketch.xy["t"]
        stops = {"START_POINT": "{},{}".format(*start), "END_POINT": "{},{}".format(*end)}
        if request.param.endswith("fromlayers"):
            stops = {"START_POINTS": point_layer([start]), "END_POINTS": point_layer([end])}
        options = {**sketch.network(), **stops, **options}
        routes = rows(run(request.param, feedback, **options, OUTPUT="memory:")["OUTPUT"])
        return [round(row["cost"], 1) for row in routes], " ".join(feedback.warnings)

    return ask


def test_alpha_drops_the_routes_with_a_detour_up_to_that_share(ask):
    for off in ({}, {"ALPHA": 0}, {"ALPHA": None}, {"ALPHA": 0.1}):
        assert ask(**off)[0] == [100, 102, 120]
    costs, warnings = ask(ALPHA=0.25)
    assert costs == [100, 120]
    assert "Only 2 of 10 routes were found: no more are locally optimal" in warnings
    assert ask(ALPHA=0.25, MAX_STRETCH=1.1)[0] == [100]


@pytest.mark.parametrize("method", [1, 2])
def test_the_method_is_not_used_with_alpha_and_the_log_says_so(ask, method):
    costs, warnings = ask(ALPHA=0.25, METHOD=method, K=2)
    assert costs == [100, 120]
    assert "METHOD is not used" in warnings
    assert "inexact" not in warnings


def test_at_the_limit_on_work_the_routes_so_far_are_written_and_the_log_says_so(ask, monkeypatch):
    monkeypatch.setattr(locally_optimal, "MOST_WORK", 1)
    monkeypatch.setattr(locally_optimal, "FIRST_REJECTS", -10)
    costs, warnings = ask(ALPHA=0.25)
    assert costs == [100]
    assert "Only 1 of 10 routes were found before the search reached its limit" in warnings
    assert "no more" not in warnings


@pytest.mark.parametrize("alpha", [-0.1, 25])
def test_an_alpha_out_of_range_is_refused(ask, alpha):
    with pytest.raises(QgsProcessingException, match="ALPHA"):
        ask(ALPHA=alpha)
