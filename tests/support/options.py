"""A tiny case for each option of the network, in which the option alone decides the cost."""

from typing import Any, NamedTuple

from .layers import layer, line_layer, point_layer, table

TEN_M_S = {"DEFAULT_SPEED": 36, "STRATEGY": 1}
DELAYS = {**TEN_M_S, "TURN_DELAYS": 1}


def block(direction="way"):
    """Between the stops, a road of 100 m and one of 300 m that is drawn against the trip."""
    network = line_layer(
        "0 0, 100 0",
        "100 0, 100 100, 0 100, 0 0",
        **{direction: ["T", "B"]},
        code=["x", ""],
        kph=[36, 36],
        price=[7, 50],
        back=[3, 5],
        slow=[18, None],
        first=["yes", None],
        hours=["N @ (Mo 07:00-09:00)", None],
        sort=["footway", "residential"],
    )
    return {"INPUT": network, "start": (0, 0), "end": (100, 0)}


def crossing():
    """A left turn after 100 m. Straight on are a bend at 10 m, a fork at 30 m and dead ends."""
    network = line_layer(
        *("0 0, 100 0", "100 0, 100 100", "100 0, 110 0", "110 0, 130 0"),
        *("130 0, 230 0", "130 0, 130 -100"),
        id=[1, 2, 3, 4, 5, 6],
        other=[6, 5, 4, 3, 2, 1],
    )
    return {"INPUT": network, "start": (0, 0), "end": (100, 100)}


def banned():
    return crossing() | {"TURNS": table(from_link=[1], to_link=[2])}


def bridge():
    """Two roads with a shared vertex at different heights, and a way round of 400 m."""
    network = line_layer(
        *("0 0 0, 100 0 0, 200 0 0", "100 -100 5, 100 0 5, 100 100 5"),
        "0 0 0, -100 0 0, -100 100 0, 100 100 5",
        kind="LineStringZ",
    )
    return {"INPUT": network, "start": (0, 0), "end": (100, 100)}


def halves(gap=0):
    network = line_layer(
        "0 0, 100 0", f"{100 + gap} 0, 200 0", a=[1, 2], b=[2, 3], low=[1, 1], high=[0, 0]
    )
    return {"INPUT": network, "start": (0, 0), "end": (200, 0)}


def short_cut():
    """Between two stubs of 10 m, a link of 100 m and a way round of 300 m."""
    network = line_layer(
        *("-10 0, 0 0", "0 0, 100 0", "100 0, 110 0", "0 0, 0 100, 100 100, 100 0"),
        local=[0, 1, 0, 0],
    )
    return {"INPUT": network, "start": (-10, 0), "end": (110, 0)}


def island():
    network = line_layer("0 0, 100 0", "100 0, 200 0", "0 20, 10 20")
    return {"INPUT": network, "start": (0, 19), "end": (200, 0)}


class Case(NamedTuple):
    name: str
    value: Any
    """Or a function that makes it, since no layer can be made before QGIS has started."""
    setting: Any
    others: Any = ()
    without: Any = None
    """The trip's cost without the option; None where it has no route or the run is refused."""
    cost: Any = None

    def parameters(self, with_option):
        chosen = (
            self.setting() | dict(self.others) | ({self.name: self.value} if with_option else {})
        )
        return {name: value() if callable(value) else value for name, value in chosen.items()}


def _odd_names():
    return table(a=[1], b=[2], fee=[4.0])


def _other_ids():
    return table(from_link=[6], to_link=[5])


def _toll():
    return table(from_link=[1], to_link=[2], type=["cost"], fee=[4.0])


def _gap():
    return halves(1)


_PRICES = {"STRATEGY": 2, "COST_FIELD": "price"}
_CODES = {"DIRECTION_FIELD": "code"}
_AGAINST = {**_CODES, "DEFAULT_DIRECTION": 1}
_LEVELS = {"FROM_LEVEL_FIELD": "high", "TO_LEVEL_FIELD": "high"}
_BACK = {"start": (100, 0), "end": (0, 0)}
_MONDAY = "2026-03-02T08:00:00"
NETWORK_CASES = [
    Case("STRATEGY", 1, block, {}, 100, 7.2),
    Case("STRATEGY", 2, block, {"COST_FIELD": "price"}, 100, 7),
    Case("COST_FIELD", "price", block, {"STRATEGY": 2}, None, 7),
    Case("REVERSE_COST_FIELD", "back", block, _PRICES, 7, 5),
    Case("SPEED_FIELD", "kph", block, {"STRATEGY": 1}, 7.2, 10),
    Case("DEFAULT_SPEED", 18, block, {"STRATEGY": 1}, 7.2, 20),
    Case("SPEED_UNIT", 1, block, {"STRATEGY": 1}, 7.2, 7.2 / 1.609344),
    Case("SPEED_UNIT", 1, block, {"STRATEGY": 1, "SPEED_FIELD": "kph"}, 10, 10 / 1.609344),
    Case("DIRECTION_FIELD", "way", block, {}, 100, 300),
    Case("SETUP", True, lambda: block("oneway"), {}, 100, 300),
    Case("SETUP_EXCEPT", [0], lambda: block("oneway"), {"SETUP": True}, 300, 100),
    Case("CLASS_FIELD", "sort", block, {}, 100, 300),
    Case("MODE", 2, block, {"CLASS_FIELD": "sort"}, 300, 100),
    Case("DEFAULT_DIRECTION", 0, block, _BACK, 100, 300),
    Case("DEFAULT_DIRECTION", 1, block, {}, 100, 300),
    Case("VALUE_FORWARD", "x", block, _AGAINST, 300, 100),
    Case("VALUE_BACKWARD", "x", block, _CODES, 100, 300),
    Case("VALUE_BOTH", "x", block, _AGAINST, 300, 100),
    Case("VALUE_CLOSED", "x", block, _CODES, 100, 300),
    Case("VALUE_BACKWARD", "y; x", block, _CODES, 100, 300),
    Case("BARRIERS", lambda: point_layer([(50, 0)]), block, {}, 100, 300),
    Case("BARRIERS", lambda: layer("LineString", ["LineString(50 -5, 50 5)"]), block, {}, 100, 300),
    Case("CHANGES", lambda: [line_layer("0 3, 90 3", change=["close"])], block, {}, 100, 300),
    Case("POINT_TOLERANCE", 10, block, {"start": (0, -20)}, 100, None),
    Case("AVOID_ISLANDS", True, island, {}, None, 200),
    Case("RESCUE_DISTANCE", 20, island, {}, None, 200),
    Case("REVERSE_SPEED_FIELD", "slow", block, {**TEN_M_S, **_BACK}, 10, 20),
    Case("NO_THROUGH_FIELD", "local", short_cut, {}, 120, 320),
    Case("NO_STOP_FIELD", "first", block, {"start": (40, 0)}, 60, 100),
    Case("SIDE", 1, block, {"start": (40, 5)}, 60, 340),
    Case("SIDE", 2, block, {"start": (40, -5)}, 60, 340),
    Case("DEPARTURE", _MONDAY, block, {"TIMED_DIRECTION_FIELD": "hours"}, 100, 300),
    Case("TIMED_DIRECTION_FIELD", "hours", block, {"DEPARTURE": _MONDAY}, 100, 300),
    Case("CONNECT", 1, bridge, {}, 200, 400),
    Case("CONNECT", 2, bridge, {}, 200, 400),
    Case("TOLERANCE", 2, _gap, {}, None, 199),
    Case("FROM_NODE_FIELD", "a", _gap, {"TO_NODE_FIELD": "b"}, None, 199),
    Case("TO_NODE_FIELD", "b", _gap, {"FROM_NODE_FIELD": "a"}, None, 199),
    Case("FROM_LEVEL_FIELD", "low", halves, _LEVELS, 200, None),
    Case("TO_LEVEL_FIELD", "low", halves, {**_LEVELS, "FROM_LEVEL_FIELD": "low"}, None, 200),
    Case("TURNS", lambda: banned()["TURNS"], crossing, {}, 200, 460),
    Case("LINK_ID_FIELD", "other", crossing, {"TURNS": _other_ids}, 200, 460),
    Case("TURN_FROM_FIELD", "a", crossing, {"TURNS": _odd_names, "TURN_TO_FIELD": "b"}, None, 460),
    Case("TURN_TO_FIELD", "b", crossing, {"TURNS": _odd_names, "TURN_FROM_FIELD": "a"}, None, 460),
    Case("TURN_COST_FIELD", "fee", crossing, {**TEN_M_S, "TURNS": _toll}, None, 24),
    Case("UTURNS", 0, banned, {}, 460, 220),
    Case("UTURNS", 1, banned, {}, 460, 260),
    Case("UTURNS", 3, banned, {}, 460, None),
    Case("TURN_DELAYS", 1, crossing, TEN_M_S, 20, 25),
    Case("TURN_DELAYS", 2, crossing, TEN_M_S, 20, 22),
    Case("DELAY_FAR", 6, crossing, DELAYS, 25, 26),
    Case("DELAY_NEAR", 3, crossing, {**DELAYS, "TURN_DELAYS": 2}, 22, 23),
    Case("DELAY_STRAIGHT", 4, crossing, {**DELAYS, "end": (110, 0)}, 11, 15),
    Case("DELAY_UTURN", 1, banned, {**DELAYS, "UTURNS": 1}, 48, 29),
]
