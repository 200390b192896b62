"""The fields that a set-up names, found in the layer and checked."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...algorithms.errors import InputError
from ...algorithms.network.costs import Strategy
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
