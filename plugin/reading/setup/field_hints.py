"""What a layer's field names suggest. `recognition` then looks at the values.

A *known* name is one that a published layout uses for just that. A *likely* name only has a telling
word in it, so its values must say more.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..layers import layer_kinds as kinds

_WORD = re.compile(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*|\d+")
_ONE_WAY = re.compile(r"one_?way|einbahn|ensret|enkelrikt|enve[ij]|eenricht|sens[oe]?_?uni")
_DIRECTION = re.compile(
    r"(^|_)(dir|sens(_|$)|senso|sentido|flow|traf|ow(_|$))|dir($|ection)|richt|riktn|retning"
)
_SPEED = re.compile(
    r"speed|spd|[km]ph|km_?h|(^|_)(fart|vit(_|esse)|tempo|v_?max)|hastig|veloci|geschw|snelh|nopeus"
)
_OTHER_THAN_SPEED = re.compile(r"[bh]ump|cam|cat|class|code|source|src|type|date|(^|_)id$|tempor")
_NODE = re.compile(r"node|junc|jn?ct|knot|noeud|nodo|vertex|^int(er|id|$)")
_LEVEL = re.compile(r"layer|lev|lvl|(^|_)z|grade|floor|niveau|ebene|pos")
_KMH = re.compile(r"km|kph|^max_?speed")  # OpenStreetMap's maxspeed is in km/h everywhere
_EACH_WAY = (
    ("ft", "tf"), ("ab", "ba"), ("forward", "backward"), ("forward", "reverse"), ("fwd", "bwd"),
    ("fwd", "rev"), ("fw", "bw"), ("pos", "neg"), ("from", "to"), ("fr", "to"), ("f", "t"),
    ("f", "b"), ("f", "r"), ("", "reverse"), ("", "rev"),
)  # fmt: skip
_EACH_END = (
    ("from", "to"), ("start", "end"), ("begin", "end"), ("von", "nach"), ("fr", "to"), ("f", "t"),
    ("a", "b"), ("1", "2"),
)  # fmt: skip
_CLASSES = ("highway", "fclass", "type", "class", "road_class", "road_type", "category")


class FieldHint(NamedTuple):
    """A field, or two that go together, which may hold one kind of value."""

    fields: tuple[str, ...]
    is_known: bool


def directions(names: Sequence[str]) -> list[FieldHint]:
    known = kinds.fields_called(kinds.DIRECTIONS, names) + _matching(_ONE_WAY, names)
    return _hints([(name,) for name in known], [(name,) for name in _matching(_DIRECTION, names)])


def speeds(names: Sequence[str]) -> list[FieldHint]:
    """Each speed field, with that for the way back if it has one."""
    known = kinds.fields_called(kinds.SPEEDS, names)
    likely = [name for name in _matching(_SPEED, names) if not _has(_OTHER_THAN_SPEED, name)]
    back = dict(_pairs(_EACH_WAY, [*known, *likely]))
    likely = sorted((n for n in likely if n not in back.values()), key=lambda n: n not in back)
    return _hints(*([(n, back[n]) if n in back else (n,) for n in own] for own in (known, likely)))


def reverse_speed(field: str, names: Sequence[str]) -> str:
    """The field that goes with a speed field for the way back; empty if there is none."""
    pairs = [hint.fields for hint in speeds(names) if len(hint.fields) == 2]
    return next((back for own, back in pairs if own.casefold() == field.casefold()), "")


def named_unit(field: str) -> int | None:
    """The speed unit that a field's name gives, numbered as SPEED_UNIT."""
    return 1 if "mph" in field.lower() else 0 if _has(_KMH, field) else None


def node_ids(names: Sequence[str]) -> list[FieldHint]:
    likely = _pairs(_EACH_END, names, _NODE)
    return _hints(kinds.field_pairs(kinds.NODES, names), likely)


def levels(names: Sequence[str]) -> list[FieldHint]:
    return _hints(kinds.field_pairs(kinds.LEVELS, names), [])


def street_names(names: Sequence[str]) -> list[FieldHint]:
    return _hints([(name,) for name in kinds.fields_called(kinds.STREET_NAMES, names)], [])


def classes(names: Sequence[str]) -> list[FieldHint]:
    return _hints([], [(name,) for name in kinds.fields_called(_CLASSES, names)])


def tags(names: Sequence[str]) -> list[FieldHint]:
    return _hints([(name,) for name in kinds.fields_called(["other_tags"], names)], [])


def costs_each_way(names: Sequence[str]) -> list[FieldHint]:
    return _hints(kinds.field_pairs([("cost", "reverse_cost")], names), [])


def may_be_a_level(field: str) -> bool:
    """Whether 1, 0 and -1 in this field are likelier to be bridges and tunnels than directions."""
    return _has(_LEVEL, field)


def _hints(known: Sequence[tuple[str, ...]], likely: Sequence[tuple[str, ...]]) -> list[FieldHint]:
    return [FieldHint(fields, fields in known) for fields in dict.fromkeys([*known, *likely])]


def _words(name: str) -> str:
    """The name in lower case with its words apart: FromNodeID is from_node_id."""
    return "_".join(_WORD.findall(name[:100])).lower()


def _has(pattern: re.Pattern[str], name: str) -> bool:
    return bool(pattern.search(_words(name)))


def _matching(pattern: re.Pattern[str], names: Sequence[str]) -> list[str]:
    return [name for name in names if _has(pattern, name)]


def _pairs(
    marks: Sequence[tuple[str, str]], names: Sequence[str], stem: re.Pattern[str] | None = None
) -> list[tuple[str, str]]:
    """The fields whose names are equal but for two marks, as FT_Fart and TF_Fart are."""
    bare = {_words(name).replace("_", ""): name for name in names}
    found: dict[str, str] = {}
    for first, second in marks:
        for own, name in bare.items():
            for place in (i for i in range(len(own) + 1) if own.startswith(first, i)):
                before, after = own[:place], own[place + len(first) :]
                other = bare.get(before + second + after)
                if other and (stem is None or stem.search(before + after)):
                    found.setdefault(name, other)
    return list(found.items())
