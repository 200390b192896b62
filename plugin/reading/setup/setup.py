"""A network's set-up: how its line layer and its turn table are read.

`Setup` is the one table of its values. Dialogs, the log, saved set-ups and the caches' keys all
follow from it, so a new value is added here and where it takes effect, and nowhere else.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from enum import Enum, IntEnum, auto
from typing import Any, NamedTuple

from ...i18n import Later, tr_later

FEATURE_IDS = "$id"
CAR, BICYCLE, FOOT = range(3)
"""The options of MODE."""
USUAL_SPEEDS = 50.0, 30.0
"""The default speed in km/h and in mph, by the options of SPEED_UNIT."""


class Group(IntEnum):
    """Values that only make sense together. SETUP_EXCEPT numbers them so."""

    DIRECTION = 0
    SPEED = 1
    COST = 2
    JOINING = 3
    TURN_TABLE = 4
    UTURNS = 5
    ACCESS = 6
    NAMES = 7
    REPORTS = 8


HEADINGS = {
    Group.DIRECTION: tr_later("One-way streets"),
    Group.SPEED: tr_later("Speeds"),
    Group.ACCESS: tr_later("Access"),
    Group.NAMES: tr_later("Names"),
    Group.COST: tr_later("Costs"),
    Group.JOINING: tr_later("Junctions"),
    Group.UTURNS: tr_later("U-turns and delays"),
    Group.TURN_TABLE: tr_later("Turn table"),
}
"""Of the groups that dialogs show, in their order there."""


class SetupQuestion(NamedTuple):
    """A doubt about a network's set-up that only its user can settle."""

    group: Group | None
    """None if it is about the whole set-up."""
    field: str
    text: str


class Shapes(Enum):
    """What has to be built again when a value changes."""

    ROADS = auto()
    RULES = auto()
    NOTHING = auto()


class Option(NamedTuple):
    label: Later
    phrase: Later | None = None


class Setting(NamedTuple):
    """All that is known of one of the set-up's values."""

    group: Group
    label: Later
    help: Later | None = None
    """None for one that is no parameter of the tools."""
    phrase: Later | None = None
    """How the log and the panel tell of it. The value fills the braces, then that of `partner`."""
    shapes: Shapes = Shapes.ROADS
    options: tuple[Option, ...] = ()
    least: float = 0
    partner: str = ""
    """The value that must be given with this one."""
    leads: bool = False
    """The others of its group are about this field, so they do not outlive it."""
    is_optional: bool = False
    """True for a choice that the first release lacked, which its models do not give."""
    is_stored: bool = True
    """False for one that is worked out for each run."""


def _value(default: Any, *about: Any, **more: Any) -> Any:
    return field(default=default, metadata={"setting": Setting(*about, **more)})


def _derived(default: Any, group: Group, label: Later, phrase: Later | None = None) -> Any:
    return _value(default, group, label, None, phrase, is_stored=False)


def _code(label: Later) -> Any:
    help_text = tr_later(
        "A code in the direction field, or several with semicolons between. Leave all four empty "
        "to have the codes recognised."
    )
    return _value("", Group.DIRECTION, label, help_text)


def _delay(seconds: float, label: Later, help_text: Later) -> Any:
    return _value(seconds, Group.UTURNS, label, help_text, shapes=Shapes.RULES)


def _turn_column(label: Later) -> Any:
    help_text = tr_later("For a turn table whose columns have names that are not recognised.")
    return _value("", Group.TURN_TABLE, label, help_text, shapes=Shapes.RULES)


_NODES = tr_later(
    "Junction ids, which decide what connects. An end with no id joins the line that it lies on."
)
_LEVELS = tr_later(
    "Line ends connect only on equal level, which keeps bridges off the roads below."
)


@dataclass(frozen=True)
class Setup:
    """Plain values, with the tools' defaults and option numbers. An empty name is no field."""

    direction_field: str = _value(
        "",
        Group.DIRECTION,
        tr_later("Direction field"),
        tr_later(
            "Marks one-way streets. The usual codes are recognised: F, T, B; FT, TF; yes, no, -1."
        ),
        tr_later("one-way streets from “{}”"),
        leads=True,
    )
    value_forward: str = _code(tr_later("Value for forward direction"))
    value_backward: str = _code(tr_later("Value for backward direction"))
    value_both: str = _code(tr_later("Value for both directions"))
    value_closed: str = _code(tr_later("Value for closed roads"))
    default_direction: int = _value(
        2,
        Group.DIRECTION,
        tr_later("Default direction"),
        tr_later(
            "For lines whose direction is empty or unknown. Forward is the way a line is drawn."
        ),
        options=(
            Option(tr_later("Forward direction"), tr_later("one-way as drawn by default")),
            Option(tr_later("Backward direction"), tr_later("one-way against the line by default")),
            Option(tr_later("Both directions")),
        ),
    )
    junction_field: str = _value(
        "", Group.DIRECTION, tr_later("Junction field"), None, tr_later("roundabouts from “{}”")
    )
    """OpenStreetMap's tag, by which a roundabout is one-way. It is only ever recognised."""
    closing_cost_field: str = _value("", Group.DIRECTION, tr_later("Cost field"))
    closing_reverse_field: str = _value(
        "",
        Group.DIRECTION,
        tr_later("Reverse cost field"),
        None,
        tr_later("one-way streets from the costs in “{}”"),
    )
    """pgRouting's costs, where a negative or huge one is all that marks a one-way street."""

    speed_field: str = _value(
        "",
        Group.SPEED,
        tr_later("Speed field (km/h or mph)"),
        tr_later(
            "In km/h unless the speed unit says otherwise. An empty, zero or negative speed takes "
            "the default speed."
        ),
        tr_later("speeds from “{}”"),
        leads=True,
    )
    reverse_speed_field: str = _value(
        "",
        Group.SPEED,
        tr_later("Reverse speed field"),
        tr_later("The speed against the way a line is drawn, where that differs."),
        tr_later("speeds against the line from “{}”"),
    )
    default_speed: float = _value(
        USUAL_SPEEDS[0],
        Group.SPEED,
        tr_later("Default speed (km/h or mph)"),
        tr_later("For lines without a usable speed."),
        tr_later("a default speed of {:g}"),
        least=0.001,
    )
    speed_unit: int = _value(
        0,
        Group.SPEED,
        tr_later("Speed unit"),
        tr_later("Of the speed field and the default speed."),
        options=(Option(tr_later("km/h")), Option(tr_later("mph"), tr_later("speeds in mph"))),
    )
    plain_speed_field: str = _derived("", Group.SPEED, tr_later("Speed field (km/h or mph)"))
    """An import's one speed for both directions. It counts where it was typed in or edited."""
    imported_speed_field: str = _derived("", Group.SPEED, tr_later("Field of speeds as imported"))

    class_field: str = _value(
        "",
        Group.ACCESS,
        tr_later("Road class field"),
        tr_later(
            "OpenStreetMap's classes, such as residential or footway, on a layer with every kind "
            "of way. It closes those that the mode may not use, and gives missing speeds."
        ),
        tr_later("road classes from “{}”"),
        leads=True,
    )
    mode: int = _value(
        0,
        Group.ACCESS,
        tr_later("Mode of travel"),
        tr_later("Who travels. It needs the road class field."),
        options=(
            Option(tr_later("Car")),
            Option(tr_later("Bicycle"), tr_later("by bicycle")),
            Option(tr_later("On foot"), tr_later("on foot")),
        ),
        is_optional=True,
    )
    tags_field: str = _value(
        "", Group.ACCESS, tr_later("Field of other tags"), None, tr_later("access from “{}”")
    )
    """OpenStreetMap's further tags, as ogr2ogr writes them. It is only ever recognised."""
    no_through_field: str = _value(
        "",
        Group.ACCESS,
        tr_later("No through traffic field"),
        tr_later("True for a link that routes may use only on their way from or to a stop."),
        tr_later("no through traffic from “{}”"),
        leads=True,
    )
    why_local_field: str = _derived(
        "", Group.ACCESS, tr_later("Field of reasons for local traffic")
    )
    no_stop_field: str = _value(
        "",
        Group.ACCESS,
        tr_later("No stopping field"),
        tr_later("True for a link that no stop snaps to, such as a motorway or a tunnel."),
        tr_later("no stopping from “{}”"),
        leads=True,
    )
    timed_direction_field: str = _value(
        "",
        Group.ACCESS,
        tr_later("Field of timed closures and one-ways"),
        tr_later(
            "Such as “N @ (Mo-Fr 07:00-09:00)” for closed then, or F, T or B for as drawn, against "
            "or both. It is judged at the departure time."
        ),
        tr_later("timed closures and one-ways from “{}”"),
        leads=True,
    )

    name_field: str = _value(
        "",
        Group.NAMES,
        tr_later("Street name field"),
        tr_later("Names the roads that each route takes."),
        tr_later("street names from “{}”"),
    )

    cost_field: str = _value(
        "",
        Group.COST,
        tr_later("Cost field"),
        tr_later(
            "The cost of driving a whole line, in any unit. A negative, infinite or empty cost "
            "closes it."
        ),
        tr_later("costs from “{}”"),
        leads=True,
    )
    reverse_cost_field: str = _value(
        "",
        Group.COST,
        tr_later("Reverse cost field"),
        tr_later(
            "The cost against the way a line is drawn. Negative closes that direction; empty "
            "takes the cost field's value."
        ),
        tr_later("reverse costs from “{}”"),
    )
    is_felt_time: int = _derived(0, Group.COST, tr_later("Cost field"))
    """1 where the cost field is that of a network learnt from traces; see `Costs`."""

    connect: int = _value(
        0,
        Group.JOINING,
        tr_later("Lines connect"),
        tr_later("Lines that cross without a shared vertex never connect."),
        options=(
            Option(tr_later("At shared vertices")),
            Option(tr_later("At line ends only"), tr_later("lines join at their ends only")),
            Option(
                tr_later("At shared vertices of equal height"),
                tr_later("lines join at equal heights only"),
            ),
        ),
    )
    tolerance_m: float = _value(
        0.0,
        Group.JOINING,
        tr_later("Topology tolerance (m)"),
        tr_later(
            "A line's end joins another line within this distance: at a vertex if one is that "
            "near, else at the nearest point."
        ),
        tr_later("gaps closed up to {:g} m"),
    )
    from_node_field: str = _value(
        "",
        Group.JOINING,
        tr_later("From-node field"),
        _NODES,
        tr_later("junctions from “{}” and “{}”"),
        partner="to_node_field",
        leads=True,
    )
    to_node_field: str = _value("", Group.JOINING, tr_later("To-node field"), _NODES)
    checks_node_ids: int = _derived(0, Group.JOINING, tr_later("Check the node ids"))
    """A `Trust`: an id that contradicts the map is passed over, unless the run named its field."""
    from_level_field: str = _value(
        "",
        Group.JOINING,
        tr_later("From-level field"),
        _LEVELS,
        tr_later("levels from “{}” and “{}”"),
        partner="to_level_field",
        leads=True,
    )
    to_level_field: str = _value("", Group.JOINING, tr_later("To-level field"), _LEVELS)

    uturns: int = _value(
        2,
        Group.UTURNS,
        tr_later("U-turns"),
        tr_later(
            "Where a route may turn back along the link that it came by. A U-turn that the turn "
            "table gives a cost or makes mandatory is allowed regardless."
        ),
        shapes=Shapes.RULES,
        options=(
            Option(tr_later("Anywhere"), tr_later("U-turns anywhere")),
            Option(
                tr_later("At dead ends and where three or more links meet"),
                tr_later("U-turns at junctions"),
            ),
            Option(tr_later("At dead ends")),
            Option(tr_later("Never"), tr_later("no U-turns")),
        ),
    )
    turn_delays: int = _value(
        0,
        Group.UTURNS,
        tr_later("Delays by turn angle"),
        tr_later(
            "Adds the four delays below where three or more links meet. They steer only the "
            "fastest route."
        ),
        shapes=Shapes.RULES,
        options=(
            Option(tr_later("None")),
            Option(tr_later("Right-hand traffic"), tr_later("turn delays for right-hand traffic")),
            Option(tr_later("Left-hand traffic"), tr_later("turn delays for left-hand traffic")),
        ),
    )
    delay_straight_s: float = _delay(
        0.0, tr_later("Delay straight on (s)"), tr_later("For a turn of up to 30°.")
    )
    delay_near_s: float = _delay(
        2.0,
        tr_later("Delay of a near-side turn (s)"),
        tr_later("To the right in right-hand traffic."),
    )
    delay_far_s: float = _delay(
        5.0,
        tr_later("Delay of a turn across traffic (s)"),
        tr_later("To the left in right-hand traffic."),
    )
    delay_uturn_s: float = _delay(
        27.0, tr_later("Delay of a U-turn (s)"), tr_later("For a turn of more than 150°.")
    )

    link_id_field: str = _value(
        "",
        Group.TURN_TABLE,
        tr_later("Link id field"),
        tr_later(
            "What the turn table and the results call a link. If empty: a field named link_id, "
            "else id, else the feature id."
        ),
        tr_later("link ids from “{}”"),
    )
    turn_ids_field: str = _derived(
        "", Group.TURN_TABLE, tr_later("Link id field"), tr_later("the turn table's links by “{}”")
    )
    """What the turn table calls a link, if the results call it otherwise; or FEATURE_IDS."""
    may_lack_turns: int = _value(
        0, Group.TURN_TABLE, tr_later("Turn table"), shapes=Shapes.RULES, is_stored=False
    )
    """1 for an import's own table, which is empty where the source has no rules, as on foot."""
    turn_from_field: str = _turn_column(tr_later("Field of the first link"))
    turn_to_field: str = _turn_column(tr_later("Field of the last link"))
    turn_cost_field: str = _turn_column(tr_later("Field of the cost"))

    credit: str = _value("", Group.REPORTS, tr_later("Credit for the data"), shapes=Shapes.NOTHING)
    speed_limit_field: str = _value(
        "", Group.REPORTS, tr_later("Field of speed limits"), shapes=Shapes.NOTHING
    )
    """A field that an importer filled with limits, so that a report can say what its times are."""
    typical_speed_field: str = _value(
        "", Group.REPORTS, tr_later("Field of typical speeds"), shapes=Shapes.NOTHING
    )
    """Likewise for one that allows for signals, junctions and driving below the limit."""
    traced_hours: str = _value(
        "", Group.REPORTS, tr_later("Hours of the traces"), shapes=Shapes.NOTHING
    )
    """Where the typical speeds were learnt from traces, the hours of those, as in `when`."""

    @property
    def chosen(self) -> dict[str, Any]:
        """The values that are not the defaults."""
        return {name: value for name, value in vars(self).items() if value != getattr(Setup, name)}

    @property
    def link_fields(self) -> dict[str, str]:
        """The chosen fields of the line layer, by role, such as `speed`."""
        chosen = self.for_roads().chosen.items()
        named = ((n, own) for n, own in chosen if n.endswith("_field") and own != FEATURE_IDS)
        return {name.removesuffix("_field"): own for name, own in named}

    @property
    def turn_fields(self) -> tuple[str, str, str]:
        return self.turn_from_field, self.turn_to_field, self.turn_cost_field

    @property
    def direction_codes(self) -> tuple[str, str, str, str]:
        return self.value_forward, self.value_backward, self.value_both, self.value_closed

    def for_roads(self) -> Setup:
        """The part that links and junctions depend on."""
        return self._shaping(Shapes.ROADS)

    def for_rules(self) -> Setup:
        """The part that only turns depend on."""
        return self._shaping(Shapes.RULES)

    def _shaping(self, shapes: Shapes) -> Setup:
        return Setup(**{n: v for n, v in self.chosen.items() if SETTINGS[n].shapes is shapes})


SETTINGS: dict[str, Setting] = {each.name: each.metadata["setting"] for each in fields(Setup)}
NAMES = {name: name.removesuffix("_m").removesuffix("_s").upper() for name in SETTINGS}
"""What the tools and a saved set-up call each value."""


def phrases(values: Mapping[str, Any]) -> list[str]:
    """Some of a set-up's values in a few plain words each, with `turns` for the turn table."""
    said, left = [], dict(values)
    if "turns" in left:
        said.append(_TURNS().format(left["turns"]))
    for name, setting in SETTINGS.items():
        if name not in left or not (setting.help or setting.phrase):
            continue
        own = [left.pop(each) for each in (name, setting.partner) if each in left]
        phrase = setting.options[own[0]].phrase if setting.options else setting.phrase
        if phrase and len(own) == 1 + bool(setting.partner):
            said.append(phrase().format(*own))
        else:
            said.append(f"{NAMES[name]} {own[0]}")
    return said


_TURNS = tr_later("turn rules from {}")


def as_stored(setup: Setup) -> dict[str, Any]:
    """The values that are not the defaults, by the tools' parameter names."""
    return {NAMES[name]: value for name, value in setup.chosen.items() if SETTINGS[name].is_stored}


def from_stored(values: Mapping[str, Any]) -> Setup:
    """The reverse of `as_stored`. It passes over unknown names, and raises ValueError for a value
    that no dialog would take, as a file may have been edited by hand."""
    return Setup(**{n: _checked(n, values[key]) for n, key in NAMES.items() if key in values})


def _checked(name: str, value: Any) -> Any:
    kind, setting = type(getattr(Setup, name)), SETTINGS[name]
    if kind is float and type(value) is int:
        value = float(value)
    most = len(setting.options) - 1 if setting.options else 1e15
    if type(value) is not kind or (kind is not str and not setting.least <= value <= most):
        raise ValueError(name)
    return value
