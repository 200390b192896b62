"""A parameter that is defined by a field or an expression is used or refused, never passed over."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProperty

from support import town
from support.layers import line_layer, point_layer
from support.tools import run


def area_length(limit):
    starts = point_layer([(0, 0)], reach=[70])
    result = run(
        "servicearea",
        INPUT=line_layer("0 0, 5000 0"),
        START_POINTS=starts,
        MAX_COST=limit,
        OUTPUT="memory:",
    )
    return sum(feature.geometry().length() for feature in result["OUTPUT"].getFeatures())


def test_a_number_defined_by_an_expression_is_used():
    assert area_length(QgsProperty.fromExpression("60 * 2")) == approx(120)
    assert area_length(QgsProperty.fromValue(80)) == approx(80)


@pytest.mark.parametrize(
    ("limit", "said"),
    [
        (lambda: QgsProperty.fromField("reach"), "cannot follow a field"),
        *(
            (lambda text=text: QgsProperty.fromExpression(text), said)
            for text, said in (
                ('"reach" * 2', "cannot follow a field"),
                ('coalesce("reach", 5)', "cannot follow a field"),
                ("$id", "cannot follow a field"),
                ("@no_such_variable", "no usable value"),
                ("'far'", "no usable value"),
                ("1 +", "no usable value"),
            )
        ),
    ],
)
def test_a_number_defined_by_a_field_is_refused(limit, said):
    with pytest.raises(QgsProcessingException, match=f"MAX_COST.*{said}"):
        area_length(limit())


@pytest.mark.parametrize(
    "name", ["K", "DEFAULT_SPEED", "POINT_TOLERANCE", "UTURNS", "AVOID_ISLANDS"]
)
def test_no_other_parameter_follows_a_field(name):
    ends = {"START_POINT": town.START, "END_POINT": town.END}
    with pytest.raises(QgsProcessingException, match=f"{name}.*cannot follow a field"):
        run("kshortestroutes", **town.NETWORK, **ends, **{name: QgsProperty.fromField("speed")})
