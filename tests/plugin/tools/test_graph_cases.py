"""Small networks that have tripped other routers, through every tool."""

import pytest
from qgis.core import QgsProcessingException

from support.layers import Sketch, costs, point_layer
from support.tools import rows, run

# links, rules, UTURNS, start and end, K, every cost of the ranking
CASES = {
    "a ban is absolute": ("a-b:1 b-c:1", "ban a b c", 2, "ac", 3, []),
    "turn cost is in the total": ("a-b:1 b-c:1 a-c:5", "cost=2 a b c", 2, "ac", 3, [4, 5]),
    "a dear turn is avoided": ("a-b:1 b-c:1 a-c:5", "cost=4 a b c", 2, "ac", 3, [5, 6]),
    "round the block beats a dear turn": (
        "a>d:1 d>b:1 d>c:1 c>e:1 e>d:1",
        "cost=100 a d b",
        2,
        "ab",
        3,
        [5, 102],
    ),
    "U-turns anywhere": ("a-b:1 b-g:1 b-c:1 c-f:1 c-d:2 d-e:2 e-c:2", "ban a b g", 0, "ag", 1, [4]),
    "U-turns at dead ends": (
        "a-b:1 b-g:1 b-c:1 c-f:1 c-d:2 d-e:2 e-c:2",
        "ban a b g",
        2,
        "ag",
        1,
        [6],
    ),
    "no U-turns": ("a-b:1 b-g:1 b-c:1 c-f:1 c-d:2 d-e:2 e-c:2", "ban a b g", 3, "ag", 5, [10, 10]),
    "needless loops are not routes": (
        "a-b:1 b-g:1 b-c:1 c-f:1 c-d:2 d-e:2 e-c:2",
        "",
        0,
        "ag",
        5,
        [2],
    ),
    "only rule": ("a-b:1 b-c:1 b-d:1 c-d:3", "only a b c", 2, "ad", 3, [5]),
    "only rule binds one approach": ("a-b:1 b-c:1 b-d:1 c-d:3", "only a b c", 2, "cd", 3, [2, 3]),
    "overlapping long bans: first": (
        "p>q:1 q>r:1 r>s:1 s>t:1 t>u:1 u>v:1 u>w:1 w>s:1",
        "ban r s t u v; ban s t u w",
        2,
        "pv",
        3,
        [],
    ),
    "overlapping long bans: second": (
        "p>q:1 q>r:1 r>s:1 s>t:1 t>u:1 u>v:1 u>w:1 w>s:1",
        "ban r s t u v; ban s t u w",
        2,
        "sw",
        3,
        [],
    ),
    "starting inside a long ban": (
        "p>q:1 q>r:1 r>s:1 s>t:1 t>u:1 u>v:1 u>w:1 w>s:1",
        "ban r s t u v; ban s t u w",
        2,
        "sv",
        3,
        [3],
    ),
    "a link driven twice": (
        "n>h:1 h>b:1 b>c:1 c>d:1 c>k:1 k>h:1",
        "ban n h b c d",
        2,
        "nd",
        3,
        [8],
    ),
    "rules act inside the ranking": (
        "s>a:1 a>m:1 a>m:2 a>m:3 m>t:1 s>t:10",
        "ban s a m",
        2,
        "st",
        2,
        [10],
    ),
    "parallel links": ("a-b:1 a-b:2 a-b:3", "", 2, "ab", 10, [1, 2, 3]),
    "a zero-cost link": ("a-b:0 b-c:100", "", 2, "ac", 2, [100]),
    "the route that the tree hides": ("s-a:1 a-t:1 s-b:1 b-t:10", "", 2, "st", 2, [2, 11]),
}


@pytest.fixture(params=CASES)
def case(request):
    links, rules, uturns, (start, end), k, expected = CASES[request.param]
    sketch = Sketch(links, rules)
    return sketch, {**sketch.trip(start, end), "UTURNS": uturns}, (start, end), k, expected


def costs_or_none(tool, **parameters):
    try:
        return costs(tool, **parameters)
    except QgsProcessingException as error:
        assert str(error).startswith("No route: turn rules")
        return []


@pytest.mark.parametrize("method", [0, 2])
def test_the_ranking(case, method):
    _, trip, _, k, expected = case
    assert costs_or_none("kshortestroutes", **trip, K=k, METHOD=method) == expected


def test_every_other_tool_gives_the_first_cost(case):
    sketch, trip, ends, _, expected = case
    for method in range(4):
        assert costs_or_none("shortestroute", **trip, TURN_METHOD=method) == expected[:1]
    for method in range(5):
        assert costs_or_none("alternativeroutes", **trip, METHOD=method)[:1] == expected[:1]
    assert costs_or_none("kshortestroutes", **trip, METHOD=1)[:1] == expected[:1]

    start, end = (point_layer([sketch.xy[name]]) for name in ends)
    layers = {**trip, "START_POINTS": start, "END_POINTS": end}
    for tool in ("shortestroute", "kshortestroutes", "alternativeroutes"):
        assert costs(f"{tool}fromlayers", **layers)[:1] == expected[:1]
    matrix = rows(run("costmatrix", **layers, OUTPUT="memory:")["OUTPUT"])
    assert [row["cost"] for row in matrix] == (expected[:1] or [None])


def test_rules_by_junction_give_the_same(case):
    sketch, trip, _, k, expected = case
    if table := sketch.junction_table():
        nodes = {"FROM_NODE_FIELD": "first", "TO_NODE_FIELD": "last"}
        assert (
            costs_or_none("kshortestroutes", **{**trip, "TURNS": table}, **nodes, K=k) == expected
        )
