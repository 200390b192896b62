"""The parameters that make up a network's set-up, declared and read once.

A dialog lists advanced parameters in one long column, so each label begins with its group.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString

from ...i18n import tr
from ...reading.setup.setup import NAMES, Setup, field_labels
from ..job import Job
from ..tool import Tool


def read_setup(job: Job) -> Setup:
    readers: dict[type, Any] = {str: job.text, int: job.choice, float: job.number}
    given = {setting: name for setting, name in NAMES.items() if job.given(name)}
    return Setup(**{s: readers[type(getattr(Setup, s))](name) for s, name in given.items()})


def declare_setup(tool: Tool, advanced: bool = True) -> None:
    """Without `advanced`, the fields that most layers need are in plain view."""
    for group, declare in (
        (tr("One-way streets"), _declare_directions),
        (tr("Speeds"), _declare_speeds),
        (tr("Access"), _declare_access),
        (tr("Names"), _declare_names),
        (tr("Costs"), _declare_costs),
        (tr("Junctions"), _declare_junctions),
        (tr("Turns"), _declare_turns),
    ):
        with tool.advanced_group(group, () if advanced else _USUAL):
            declare(tool)


_USUAL = ("DIRECTION_FIELD", "SPEED_FIELD", "NAME_FIELD", "LINK_ID_FIELD")


def _add_link_field(tool: Tool, role: str, help_text: str) -> None:
    tool.add_field(f"{role.upper()}_FIELD", field_labels()[role], "INPUT", help_text)


def _declare_directions(tool: Tool) -> None:
    _add_link_field(
        tool,
        "direction",
        tr("Marks one-way streets. The usual codes are recognised: F, T, B; FT, TF; yes, no, -1."),
    )
    for name, label in (
        ("VALUE_FORWARD", tr("Value for forward direction")),
        ("VALUE_BACKWARD", tr("Value for backward direction")),
        ("VALUE_BOTH", tr("Value for both directions")),
    ):
        tool.add(
            QgsProcessingParameterString(name, label, optional=True),
            tr(
                "A code in the direction field. Leave all three empty to have the codes recognised."
            ),
        )
    tool.add_choice(
        "DEFAULT_DIRECTION",
        tr("Default direction"),
        [tr("Forward direction"), tr("Backward direction"), tr("Both directions")],
        tr("For lines whose direction is empty or unknown. Forward is the way a line is drawn."),
        Setup.default_direction,
    )


def _declare_speeds(tool: Tool) -> None:
    _add_link_field(
        tool,
        "speed",
        tr(
            "In km/h unless the speed unit says otherwise. An empty, zero or negative speed takes "
            "the default speed."
        ),
    )
    _add_link_field(
        tool, "reverse_speed", tr("The speed against the way a line is drawn, where that differs.")
    )
    tool.add_number(
        "DEFAULT_SPEED",
        tr("Default speed (km/h or mph)"),
        tr("For lines without a usable speed."),
        Setup.default_speed,
        least=0.001,
    )
    tool.add_choice(
        "SPEED_UNIT",
        tr("Speed unit"),
        [tr("km/h"), tr("mph")],
        tr("Of the speed field and the default speed."),
    )


def _declare_access(tool: Tool) -> None:
    _add_link_field(
        tool,
        "no_through",
        tr("True for a link that routes may use only on their way from or to a stop."),
    )
    _add_link_field(
        tool,
        "no_stop",
        tr("True for a link that no stop snaps to, such as a motorway or a tunnel."),
    )
    _add_link_field(
        tool,
        "timed_direction",
        tr(
            "Such as “N @ (Mo-Fr 07:00-09:00)” for closed then, or F, T or B for as drawn, against "
            "or both. It is judged at the departure time."
        ),
    )


def _declare_names(tool: Tool) -> None:
    _add_link_field(tool, "name", tr("Names the roads that each route takes."))
    _add_link_field(
        tool,
        "link_id",
        tr(
            "What the turn table and the results call a link. If empty: a field named link_id, "
            "else id, else the feature id."
        ),
    )


def _declare_costs(tool: Tool) -> None:
    _add_link_field(
        tool,
        "cost",
        tr(
            "The cost of driving a whole line, in any unit. A negative, infinite or empty cost "
            "closes it."
        ),
    )
    _add_link_field(
        tool,
        "reverse_cost",
        tr(
            "The cost against the way a line is drawn. Negative closes that direction; empty "
            "takes the cost field's value."
        ),
    )


def _declare_junctions(tool: Tool) -> None:
    tool.add_choice(
        "CONNECT",
        tr("Lines connect"),
        [
            tr("At shared vertices"),
            tr("At line ends only"),
            tr("At shared vertices of equal height"),
        ],
        tr("Lines that cross without a shared vertex never connect."),
    )
    tool.add_number(
        "TOLERANCE",
        tr("Topology tolerance (m)"),
        tr(
            "A line's end joins another line within this distance: at a vertex if one is that "
            "near, else at the nearest point."
        ),
        Setup.tolerance_m,
    )
    for role in ("from_node", "to_node"):
        _add_link_field(
            tool, role, tr("Junction ids. When given, they alone decide what connects.")
        )
    levels = tr("Line ends connect only on equal level, which keeps bridges off the roads below.")
    for role in ("from_level", "to_level"):
        _add_link_field(tool, role, levels)


def _declare_turns(tool: Tool) -> None:
    tool.add_choice(
        "UTURNS",
        tr("U-turns"),
        [
            tr("Anywhere"),
            tr("At dead ends and where three or more links meet"),
            tr("At dead ends"),
            tr("Never"),
        ],
        tr(
            "Where a route may turn back along the link that it came by. A U-turn that the turn "
            "table gives a cost or makes mandatory is allowed regardless."
        ),
        Setup.uturns,
    )
    tool.add_choice(
        "TURN_DELAYS",
        tr("Delays by turn angle"),
        [tr("None"), tr("Right-hand traffic"), tr("Left-hand traffic")],
        tr(
            "Adds the four delays below where three or more links meet. They steer only the "
            "fastest route."
        ),
    )
    for setting, label, help_text in (
        ("delay_straight_s", tr("Delay straight on (s)"), tr("For a turn of up to 30°.")),
        (
            "delay_near_s",
            tr("Delay of a near-side turn (s)"),
            tr("To the right in right-hand traffic."),
        ),
        (
            "delay_far_s",
            tr("Delay of a turn across traffic (s)"),
            tr("To the left in right-hand traffic."),
        ),
        ("delay_uturn_s", tr("Delay of a U-turn (s)"), tr("For a turn of more than 150°.")),
    ):
        tool.add_number(NAMES[setting], label, help_text, getattr(Setup, setting))
    other_names = tr("For a turn table whose columns have names that are not recognised.")
    for name, label in (
        ("TURN_FROM_FIELD", tr("Table's field of the first link")),
        ("TURN_TO_FIELD", tr("Table's field of the last link")),
        ("TURN_COST_FIELD", tr("Table's field of the cost")),
    ):
        tool.add_field(name, label, "TURNS", other_names)
