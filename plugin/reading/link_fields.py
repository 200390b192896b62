"""The fields that a set-up names, found in the layer and checked."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...algorithms.errors import InputError
from ...algorithms.network.costs import Strategy
from ..formats.directions import obvious_direction_field
from ..i18n import tr
from ..log import Log
from .setup import Setup, field_labels
from .source import Source

_PAIRS = (("from_node", "to_node"), ("from_level", "to_level"))


def fitted(setup: Setup, links: Source, strategy: Strategy, log: Log) -> Setup:
    """With each field as the layer spells it, and without those that the strategy does not use."""
    labels = field_labels()
    found = {role: links.field(name, labels[role]) for role, name in setup.link_fields.items()}
    found.setdefault("link_id", links.find("link_id") or links.find("id") or "")
    for first, second in _PAIRS:
        if (first in found) != (second in found):
            raise InputError(
                tr("“{first}” and “{second}” go together. Choose both or neither.").format(
                    first=labels[first], second=labels[second]
                )
            )
    if strategy == Strategy.COST_FIELD and "cost" not in found:
        raise InputError(
            tr(
                "Routing by a cost field needs one. Choose it under the advanced parameters "
                "(COST_FIELD)."
            )
        )
    if strategy != Strategy.COST_FIELD and found.keys() & {"cost", "reverse_cost"}:
        found.update(cost="", reverse_cost="")
        log.warn(tr("The cost field is not used, since the kind of route is not “Cost field”."))
    changes: dict[str, Any] = {f"{role}_field": name for role, name in found.items()}
    return replace(setup, **changes)


def warn_of_likely_slips(setup: Setup, links: Source, log: Log) -> None:
    # After a run, the dialog offers the newest line layer first.
    if {"trip", "rank", "cost_unit"} <= set(links.field_names):
        text = tr("The network, {layer}, looks like routes from an earlier run and not like roads.")
        log.warn(text.format(layer=links.name))
    if setup.direction_field or setup.reverse_cost_field:
        return
    if obvious := obvious_direction_field(links.field_names):
        log.warn(
            tr(
                "{layer} has a field “{field}” that is not chosen as the direction field, so its "
                "one-way streets are ignored."
            ).format(layer=links.name, field=obvious)
        )
