"""The set-up that a layer shows by itself: a field's name suggests, and all its values must agree.

What is likely but not sure becomes a `SetupQuestion`, which the user sees beside the result.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ....algorithms.progress import Progress
from ...formats.values.column import Column
from ...formats.values.directions import Travel, direction_values
from ...formats.values.numbers import read_numbers
from ...formats.values.tags import holds_tags
from ...i18n import tr
from ..cache.readings import ReadAhead
from ..layers import layer_kinds as kinds
from ..layers.crs import crs_text, ground_of
from ..layers.features import read_features
from ..layers.source import Source
from ..network.link_fields import closed_by_cost, default_id_field
from ..network.road_classes import closes_some
from . import evidence, field_hints
from .field_hints import FieldHint
from .miles import signs_miles
from .setup import CAR, FOOT, SETTINGS, USUAL_SPEEDS, Group, Setup, SetupQuestion

_GLANCED_AT = 500
"""Rows in which all other fields are searched for direction codes, if no name suggests any."""
_OF_AN_IMPORT = {
    "no_through_field": "no_through",
    "no_stop_field": "no_stop",
    "timed_direction_field": "timed_dir",
}
_COMES_WITH = {
    "junction_field": "direction_field",
    "plain_speed_field": "speed_field",
    "imported_speed_field": "speed_field",
    "tags_field": "class_field",
    "why_local_field": "no_through_field",
}
"""No parameter gives these, so they follow a chosen field even in a group that is closed."""


class Brief(NamedTuple):
    """What recognition starts from."""

    chosen: Setup
    closed: frozenset[Group] = frozenset()
    """The groups that it must leave as they are."""
    has_saved_speeds: bool = False
    """Then their unit was saved too, even if it is the default."""
    is_set_up: bool = False


class Recognised(NamedTuple):
    values: dict[str, Any]
    questions: list[SetupQuestion]


def recognise(
    links: Source, brief: Brief, progress: Progress
) -> tuple[Recognised, ReadAhead | None]:
    """Values for what the brief leaves open, and the features that were read to find them."""
    recognition = _Recognition(links, brief, progress)
    recognition.run()
    chosen = brief.chosen.chosen
    values = {
        name: value
        for name, value in recognition.values.items()
        if name not in chosen
        and (SETTINGS[name].group not in brief.closed or _COMES_WITH.get(name) in chosen)
    }
    questions = [each for each in recognition.questions if each.group not in brief.closed]
    return Recognised(values, questions), recognition.read


def open_hints(names: list[str], brief: Brief) -> dict[str, list[FieldHint]]:
    """For each kind of field that the brief leaves open, the candidates, the likeliest first."""
    chosen, is_import = brief.chosen, kinds.is_import(names)
    needs_direction = not (chosen.direction_field or chosen.reverse_cost_field)
    needs_direction &= not chosen.closing_reverse_field and chosen.mode != FOOT
    # A layer's speeds are those of cars, and node ids would overrule the other ways of joining.
    needs_speed = not chosen.speed_field and chosen.mode == CAR
    is_joined = chosen.from_node_field or chosen.to_node_field
    is_joined = is_joined or chosen.from_level_field or chosen.to_level_field
    needs_nodes = not (is_joined or chosen.tolerance_m or chosen.connect)
    kinds_open: dict[str, tuple[bool, Group, Callable[[list[str]], list[FieldHint]]]] = {
        "direction": (needs_direction, Group.DIRECTION, field_hints.directions),
        "closing_costs": (needs_direction, Group.DIRECTION, field_hints.costs_each_way),
        "speed": (needs_speed, Group.SPEED, field_hints.speeds),
        "name": (not chosen.name_field, Group.NAMES, field_hints.street_names),
        "nodes": (needs_nodes, Group.JOINING, field_hints.node_ids),
        "levels": (not is_joined, Group.JOINING, field_hints.levels),
        "class": (not (chosen.class_field or is_import), Group.ACCESS, field_hints.classes),
        "tags": (not is_import, Group.REPORTS, field_hints.tags),  # they serve three groups
    }
    return {
        kind: hints(names)
        for kind, (is_needed, group, hints) in kinds_open.items()
        if is_needed and group not in brief.closed
    }


class _Recognition:
    def __init__(self, links: Source, brief: Brief, progress: Progress) -> None:
        self.links, self.brief, self.chosen, self.progress = links, brief, brief.chosen, progress
        self.names = links.field_names
        self.hints = open_hints(self.names, brief)
        self.values: dict[str, Any] = {}
        self.questions: list[SetupQuestion] = []
        self.read: ReadAhead | None = None

    def run(self) -> None:
        self._import()
        if (self.chosen.no_through_field or self.values.get("no_through_field")) == "no_through":
            self._take("why_local_field", "why_local")
        if "direction" in self.hints and not any(hint.is_known for hint in self.hints["direction"]):
            self.hints["direction"] += self._unnamed_directions()
        self._tags()
        self._direction()
        self._speed()
        self._classes()
        self._junctions()
        for _, (column,) in self._candidates("name"):
            if column.is_text or column.missing.all():
                self.values.setdefault("name_field", column.name)
        if self.chosen.cost_field.lower() == "cost":
            self._take("reverse_cost_field", "reverse_cost")

    def _import(self) -> None:
        """A copy of an import has its fields, but has lost its set-up."""
        if self.brief.is_set_up or not kinds.is_import(self.names):
            return
        for name, field in _OF_AN_IMPORT.items():
            self._take(name, field)
        if "speed" in self.hints and (forward := self.links.find("speed_f")):
            self.values["speed_field"] = forward
            del self.hints["speed"]

    def _tags(self) -> None:
        for _, (column,) in self._candidates("tags"):
            if holds_tags(column):
                self.values["tags_field"] = column.name

    def _direction(self) -> None:
        field = self.chosen.direction_field or self._direction_field()
        if not field and "direction" in self.hints:
            field = self.values.get("tags_field", "")
        if field:
            self.values["direction_field"] = field
            if any(hint.is_known for hint in field_hints.directions([field])):
                self._take("junction_field", "junction")
            return
        for hint, columns in self._candidates("closing_costs"):
            if closed_by_cost(*(read_numbers(own, self.links.name)[0] for own in columns)).any():
                self.values.update(
                    zip(("closing_cost_field", "closing_reverse_field"), hint.fields)
                )

    def _direction_field(self) -> str:
        doubts = []
        for hint, (column,) in self._candidates("direction"):
            values = direction_values(column, self.chosen.direction_codes, self.links.name)
            verdict = evidence.of_directions(values, hint.is_known)
            if verdict is evidence.FieldVerdict.FITS:
                return column.name
            if hint.is_known:
                doubts.append((column.name, _misfit(tr("one-way streets are ignored"))))
            elif verdict is evidence.FieldVerdict.MAY_FIT:
                text = tr("“{field}” of {layer} may mark one-way streets, but is not used.")
                doubts.append((column.name, text))
        for field, text in doubts[:1]:
            self._ask(Group.DIRECTION, field, text)
        return ""

    def _unnamed_directions(self) -> list[FieldHint]:
        """Fields whose first values are direction codes, whatever they are called."""
        hinted = {name for own in self.hints.values() for hint in own for name in hint.fields}
        names = [n for n in self.names if n not in hinted and not field_hints.may_be_a_level(n)]
        if not names:
            return []
        first = read_features(self.links, names, False, self.progress, _GLANCED_AT).columns
        return [
            FieldHint((name,), False)
            for name, column in first.items()
            if len(column.distinct()[0]) <= evidence.FEW_VALUES
            and {Travel.FORWARD, Travel.BACKWARD, Travel.BOTH}
            <= {own.way for own in direction_values(column, (), self.links.name)}
        ]

    def _speed(self) -> None:
        field = self.values.get("speed_field") or self.chosen.speed_field or self._speed_field()
        if not field:
            if "speed" in self.hints and "tags_field" in self.values:
                self.values["speed_field"] = self.values["tags_field"]
            return
        self.values["speed_field"] = field
        if back := field_hints.reverse_speed(field, self.names):
            self.values["reverse_speed_field"] = back
        if kinds.is_import(self.names):
            if field.lower() == "speed_f":
                self._take("plain_speed_field", "speed")
                self._take("imported_speed_field", "speed_was")
        elif self._is_in_mph(field):
            self.values.update(speed_unit=1, default_speed=USUAL_SPEEDS[1])

    def _speed_field(self) -> str:
        misfits: list[str] = []
        for hint, columns in self._candidates("speed"):
            if evidence.are_speeds(columns[0], self.links.name, hint.is_known):
                return hint.fields[0]
            misfits += hint.fields[: hint.is_known]
        for field in misfits[:1]:
            self._ask(Group.SPEED, field, _misfit(tr("every road takes the default speed")))
        return ""

    def _is_in_mph(self, field: str) -> bool:
        if (unit := field_hints.named_unit(field)) is not None:
            return bool(unit)
        own = self.links.find(field)
        is_decided = self.brief.has_saved_speeds or Group.SPEED in self.brief.closed
        if own is None or is_decided or self.chosen.speed_unit:
            return False
        features = self._read_ahead().features
        verdict = evidence.of_miles(features.columns[own], self.links.name)
        if verdict is not evidence.FieldVerdict.MISFITS and signs_miles(
            features.lines.xy, self.links.crs
        ):
            text = tr("The speeds in “{field}” are read as mph, by where {layer} lies.")
            self._ask(Group.SPEED, own, text)
            return True
        if verdict is evidence.FieldVerdict.FITS:
            text = tr("The speeds in “{field}” of {layer} are read as km/h, but look like mph.")
            self._ask(Group.SPEED, own, text)
        return False

    def _classes(self) -> None:
        """Classes that close nothing are left alone, unless a mode or tags ask for them."""
        is_asked_for = self.chosen.mode != CAR or "tags_field" in self.values
        for _, (column,) in self._candidates("class"):
            if evidence.are_road_classes(column) and (is_asked_for or closes_some(column)):
                self.values.setdefault("class_field", column.name)

    def _junctions(self) -> None:
        misfits: list[str] = []
        for hint, columns in self._candidates("nodes"):
            lines, ground = self._read_ahead().features.lines, ground_of(crs_text(self.links.crs))
            # However much it was edited, an import says by its fields what they are.
            is_own = kinds.is_untangled(self.names) and hint.fields[0].lower() == "from_node"
            if is_own or evidence.are_node_ids(columns, lines, ground):
                self.values.update(zip(("from_node_field", "to_node_field"), hint.fields))
                return
            misfits += hint.fields[: hint.is_known]
        for field in misfits[:1]:
            text = _misfit(tr("lines join wherever they share a vertex, also on a bridge"))
            self._ask(Group.JOINING, field, text)
        for hint, columns in self._candidates("levels"):
            if evidence.are_numbers(columns, self.links.name):
                self.values.update(zip(("from_level_field", "to_level_field"), hint.fields))
                return

    def _candidates(self, kind: str) -> Iterator[tuple[FieldHint, list[Column]]]:
        for hint in self.hints.get(kind, ()):
            yield hint, [self._read_ahead().features.columns[name] for name in hint.fields]

    def _read_ahead(self) -> ReadAhead:
        """All candidates at once, with all that building the network may want besides."""
        if self.read is None:
            names = [name for own in self.hints.values() for hint in own for name in hint.fields]
            names += [*self.chosen.link_fields.values(), default_id_field(self.links)]
            names += [*self.values.values(), *_BESIDES]
            found = dict.fromkeys(self.links.find(name) for name in names if name)
            self.read = ReadAhead.of(self.links, [name for name in found if name], self.progress)
        return self.read

    def _take(self, name: str, field: str) -> None:
        self.values.update(zip([name], kinds.fields_called([field], self.names)))

    def _ask(self, group: Group, field: str, text: str) -> None:
        self.questions.append(
            SetupQuestion(group, field, text.format(field=field, layer=self.links.name))
        )


_BESIDES = ("junction", "speed", "speed_t", "speed_was")


def _misfit(outcome: str) -> str:
    return tr("The values in “{field}” of {layer} do not look right, so {outcome}.").replace(
        "{outcome}", outcome
    )
