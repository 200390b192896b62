"""A network's set-up: how its line layer and its turn table are read."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

from ...i18n import tr

FOR_REPORTS = ("credit", "speed_limit_field", "typical_speed_field")
"""The values that change no route."""


@dataclass(frozen=True)
class Setup:
    """Plain values, with the tools' defaults and option numbers. An empty name is no field."""

    link_id_field: str = ""
    direction_field: str = ""
    value_forward: str = ""
    value_backward: str = ""
    value_both: str = ""
    default_direction: int = 2
    junction_field: str = ""
    """OpenStreetMap's tag, by which a roundabout is one-way. It is only ever recognised."""
    timed_direction_field: str = ""
    speed_field: str = ""
    reverse_speed_field: str = ""
    default_speed: float = 50.0
    speed_unit: int = 0
    cost_field: str = ""
    reverse_cost_field: str = ""
    name_field: str = ""
    no_through_field: str = ""
    no_stop_field: str = ""

    connect: int = 0
    tolerance_m: float = 0.0
    from_node_field: str = ""
    to_node_field: str = ""
    from_level_field: str = ""
    to_level_field: str = ""

    uturns: int = 2
    turn_delays: int = 0
    delay_straight_s: float = 0.0
    delay_near_s: float = 2.0
    delay_far_s: float = 5.0
    delay_uturn_s: float = 27.0
    turn_from_field: str = ""
    turn_to_field: str = ""
    turn_cost_field: str = ""

    credit: str = ""
    """Whose data it is, for the foot of a report."""
    speed_limit_field: str = ""
    """A field that an importer filled with limits, so that a report can say what its times are."""
    typical_speed_field: str = ""
    """Likewise for one that allows for signals, junctions and driving below the limit."""

    @property
    def chosen(self) -> dict[str, Any]:
        """The values that are not the defaults."""
        return {name: value for name, value in vars(self).items() if value != getattr(Setup, name)}

    @property
    def link_fields(self) -> dict[str, str]:
        """The chosen fields of the line layer, by role."""
        chosen = {role: getattr(self, f"{role}_field") for role in field_labels()}
        return {role: name for role, name in chosen.items() if name}

    @property
    def turn_fields(self) -> tuple[str, str, str]:
        return self.turn_from_field, self.turn_to_field, self.turn_cost_field

    @property
    def direction_values(self) -> tuple[str, str, str]:
        return self.value_forward, self.value_backward, self.value_both

    def without_turns(self) -> Setup:
        """The part that links and junctions depend on."""
        others = "uturns", "turn_", "delay_", *FOR_REPORTS
        return Setup(**{n: value for n, value in self.chosen.items() if not n.startswith(others)})


NAMES = {f.name: f.name.removesuffix("_m").removesuffix("_s").upper() for f in fields(Setup)}
"""What the tools and a saved set-up call each value."""


def field_labels() -> dict[str, str]:
    """The roles that a field of the line layer can have, and what users call them."""
    return {
        "link_id": tr("Link id field"),
        "direction": tr("Direction field"),
        "junction": tr("Junction field"),
        "speed": tr("Speed field (km/h or mph)"),
        "reverse_speed": tr("Reverse speed field"),
        "timed_direction": tr("Field of timed closures and one-ways"),
        "no_through": tr("No through traffic field"),
        "no_stop": tr("No stopping field"),
        "from_node": tr("From-node field"),
        "to_node": tr("To-node field"),
        "from_level": tr("From-level field"),
        "to_level": tr("To-level field"),
        "cost": tr("Cost field"),
        "reverse_cost": tr("Reverse cost field"),
        "name": tr("Street name field"),
    }
