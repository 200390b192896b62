"""A set-up in a few plain words."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...i18n import tr
from .setup import FOR_REPORTS, NAMES


def phrases(values: Mapping[str, Any]) -> list[str]:
    """For some of a set-up's values, with `turns` for the turn table's name."""
    texts = {
        "turns": tr("turn rules from {}"),
        "direction_field": tr("one-way streets from “{}”"),
        "junction_field": tr("roundabouts from “{}”"),
        "speed_field": tr("speeds from “{}”"),
        "reverse_speed_field": tr("speeds against the line from “{}”"),
        "timed_direction_field": tr("timed closures and one-ways from “{}”"),
        "no_through_field": tr("no through traffic from “{}”"),
        "no_stop_field": tr("no stopping from “{}”"),
        "cost_field": tr("costs from “{}”"),
        "reverse_cost_field": tr("reverse costs from “{}”"),
        "name_field": tr("street names from “{}”"),
        "link_id_field": tr("link ids from “{}”"),
        "default_speed": tr("a default speed of {:g}"),
        "tolerance_m": tr("gaps closed up to {:g} m"),
    }
    pairs = {
        ("from_node_field", "to_node_field"): tr("junctions from “{}” and “{}”"),
        ("from_level_field", "to_level_field"): tr("levels from “{}” and “{}”"),
    }
    options = {
        ("speed_unit", 1): tr("speeds in mph"),
        ("default_direction", 0): tr("one-way as drawn by default"),
        ("default_direction", 1): tr("one-way against the line by default"),
        ("connect", 1): tr("lines join at their ends only"),
        ("connect", 2): tr("lines join at equal heights only"),
        ("uturns", 0): tr("U-turns anywhere"),
        ("uturns", 1): tr("U-turns at junctions"),
        ("uturns", 3): tr("no U-turns"),
        ("turn_delays", 1): tr("turn delays for right-hand traffic"),
        ("turn_delays", 2): tr("turn delays for left-hand traffic"),
    }
    left = {name: value for name, value in values.items() if name not in FOR_REPORTS}
    said = [text.format(left.pop(name)) for name, text in texts.items() if name in left]
    said += [
        text.format(*map(left.pop, pair)) for pair, text in pairs.items() if left.keys() >= {*pair}
    ]
    return said + [options.get(item) or f"{NAMES[item[0]]} {item[1]}" for item in left.items()]
