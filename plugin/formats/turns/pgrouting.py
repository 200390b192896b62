"""The restrictions of pgRouting's `pgr_trsp`, in the present layout and the older one."""

from __future__ import annotations

from ...i18n import tr
from .effects import read_effects
from .layout import Reading, TurnInput, spell_list

COLUMNS = ("path", "cost", "to_cost", "target_id", "via_path")


def read(source: TurnInput) -> Reading | None:
    table, ids = source.table, source.roads.link_ids
    path, target, via = table.find("path"), table.find("target_id"), table.find("via_path")
    if target is not None and via is not None:
        reading = Reading(tr("pgRouting restrictions, older layout"))
        costs = source.cost_column("to_cost", "cost")
        # The path is listed backwards, from the target.
        paths = [
            (*spell_list(before, ids)[::-1], *spell_list(last, ids)) if last is not None else ()
            for before, last in zip(table.cells(via), table.cells(target))
        ]
    elif path is not None and (costs := source.cost_column("cost")) is not None:
        reading = Reading(tr("pgRouting restrictions"))
        paths = [spell_list(cell, ids) for cell in table.cells(path)]
        # Merging layers of drawn turns adds a `path` too, which holds a file's name.
        if table.geometries is not None and all(len(links) < 2 for links in paths):
            return None
    else:
        return None

    for row, effect, links in zip(table.numbers, read_effects(source, None, costs), paths):
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        else:
            reading.rules.append(effect.rule(row, links=links))
    return reading
