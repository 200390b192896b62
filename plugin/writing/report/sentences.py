"""What every report says in sentences: its heading, a run's assumptions and the credit."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from ....algorithms.network.costs import Strategy
from ...formats.changes import ChangeKind
from ...i18n import tr
from ...reading.notes.run_note import RunNote
from ...reading.setup.setup import phrases
from ..text.amounts import shortened

_APART = "   ·   "
_LIMIT_WORDS = ("maxspeed", "max_speed", "_lim", "limit")


def heading(*titles: str) -> tuple[str, str]:
    """The first of the titles that is not empty, and the others with today's date as one line."""
    title, *rest = filter(None, (*titles, spelled_day(date.today())))
    return title, _APART.join(rest)


def credit_line(credits: Sequence[str]) -> str:
    own = tr("Routes by Alternative Routing for QGIS")
    return _APART.join([*(shortened(credit, 350) for credit in credits), own])


def run_sentences(run: RunNote) -> list[str]:
    """What a run assumed."""
    setup = run.setup
    chosen_by = {
        Strategy.SHORTEST: tr("Routes are chosen by length."),
        Strategy.FASTEST: tr("Routes are chosen by travel time."),
        Strategy.COST_FIELD: tr("Routes are chosen by the roads' “{field}”."),
    }
    lines = [chosen_by[run.strategy].format(field=setup.cost_field), _times(run)]
    if run.are_matched:
        lines[0] = tr(
            "Routes follow GPS traces, and each part of a broken trace counts as a trip. Times "
            "are the network's, not those recorded."
        )
    by_cost = setup.reverse_cost_field and run.strategy == Strategy.COST_FIELD
    if setup.direction_field or setup.default_direction != 2 or by_cost:
        one_way = tr("One-way streets are obeyed.")
    else:
        one_way = tr("Every road is taken as two-way.")
    if run.turns is None:
        turns = tr("No turn restrictions are applied.")
    else:
        turns = tr("Known turn restrictions are obeyed.")
    lines += [one_way, turns]
    if setup.no_through_field:
        lines.append(tr("Streets for local access are not driven through."))
    if run.departure:
        text = tr("Restrictions for certain hours are those of {day} at {time}.")
        lines.append(
            text.format(day=spelled_day(run.departure.date()), time=f"{run.departure:%H:%M}")
        )
    elif setup.timed_direction_field:
        lines.append(tr("Restrictions for certain hours are left out."))
    options = {
        name: setup.chosen[name] for name in ("uturns", "turn_delays") if name in setup.chosen
    }
    if options:
        lines.append(tr("Also assumed: {values}.").format(values="; ".join(phrases(options))))
    if run.vias:
        lines.append(tr("Via points that every route passes: {count}.").format(count=len(run.vias)))
    if any(noted.change.kind == ChangeKind.FACTOR for noted in run.changes):
        lines.append(tr("What a cost factor adds or takes off counts as cost."))
    if run.barriers:
        text = tr("The roads marked in “{layer}” are closed.")
        lines.append(text.format(layer=shortened(run.barriers.name, 40)))
    text = tr("Calculated on {day} from the network “{layer}”.")
    if run.turns is not None:
        text = tr("Calculated on {day} from the network “{layer}” and the turn table “{table}”.")
    layer, table = shortened(run.network.name, 40), shortened(run.turns or "", 40)
    return [*lines, text.format(day=spelled_day(run.day), layer=layer, table=table)]


def _times(run: RunNote) -> str:
    setup = run.setup
    if not setup.speed_field:
        unit = tr("mph") if setup.speed_unit else tr("km/h")
        text = tr("Times assume {speed:g} {unit} on every road, so they are only a rough guide.")
        return text.format(speed=setup.default_speed, unit=unit)
    field = setup.speed_field
    if field == setup.typical_speed_field and setup.traced_hours:
        text = tr("Times were learnt from GPS traces. Their hours: {hours}.")
        return text.format(hours=shortened(setup.traced_hours, 60))
    if field == setup.typical_speed_field:
        return tr("Times are estimates of typical trips, with signals and junctions but no jams.")
    if field == setup.speed_limit_field or any(word in field.lower() for word in _LIMIT_WORDS):
        return tr(
            "Times are at speed limits, with no traffic or signals, so real trips take longer."
        )
    return tr("Times follow from each road's speed in the data, with nothing added for traffic.")


def spelled_day(day: date) -> str:
    """The date in the report's language, which need not be the computer's."""
    months = tr(
        "January,February,March,April,May,June,July,August,September,October,November,December"
    )
    month = months.split(",")[day.month - 1]
    return tr("{day} {month} {year}").format(day=day.day, month=month, year=day.year)
