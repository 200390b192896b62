"""What a report says in sentences: its title, its assumptions and its credit."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...log import some
from ...reading.notes.run_note import RunNote
from ...reading.setup.summary import phrases
from ..text.amounts import shortened
from .route_sources import RouteSources
from .street_names import Run
from .subject import Subject

APART = "   ·   "
_NEAR_END_M = 250
_LIMIT_WORDS = ("maxspeed", "max_speed", "_lim", "limit")


def heading(
    subject: Subject, background: RouteSources, runs: Sequence[Run], typed: str
) -> tuple[str, str]:
    """The title, and the line under it. If none was typed, it names the trip's ends."""
    ends = _ends(subject, runs) if subject.trip_count == 1 else ""
    title, *rest = filter(
        None, (typed, ends, _what(subject, background), spelled_day(date.today()))
    )
    return title, APART.join(rest)


def credit_line(credits: Sequence[str]) -> str:
    own = tr("Routes by Alternative Routing for QGIS")
    return APART.join([*(shortened(credit, 350) for credit in credits), own])


def assumptions(subject: Subject, background: RouteSources) -> list[str]:
    """Paragraphs: what holds for all routes, then for some, as when a model merges two runs."""
    said = {id(run): sentences(run) for run in background.runs}
    holders: dict[str, list[int]] = {}
    for route in subject.routes:
        for sentence in said.get(id(background.origins.get(route.fid)), ()):
            number = route.rank if subject.trip_count == 1 else route.trip
            holders.setdefault(sentence, []).append(number)
    only = (
        tr("Route {numbers}: {fact}") if subject.trip_count == 1 else tr("Trip {numbers}: {fact}")
    )
    total = len(subject.routes)
    common = " ".join(sentence for sentence, numbers in holders.items() if len(numbers) == total)
    lines = [common] if common else []
    for sentence, numbers in holders.items():
        if len(numbers) < total:
            lines.append(only.format(numbers=some(sorted(set(numbers)), 6), fact=sentence))
    if background.runs and background.network is None:
        lines.append(tr("The road network was not at hand for this map."))
    return lines


def _what(subject: Subject, background: RouteSources) -> str:
    routes, count = subject.routes, subject.route_count
    kind = {"s": 0, "m": 1}.get(routes[0].cost_unit, 2)
    if subject.trip_count > 1:
        texts = (
            tr("The fastest routes of {trips:,} trips"),
            tr("The shortest routes of {trips:,} trips"),
            tr("The best routes of {trips:,} trips"),
        )
        only_best = count == subject.trip_count and all(route.rank == 1 for route in routes)
        text = texts[kind] if only_best else tr("{count:,} routes for {trips:,} trips")
        return text.format(count=count, trips=subject.trip_count)
    is_whole = [route.rank for route in routes] == list(range(1, len(routes) + 1))
    if count == 1:
        texts = tr("The fastest route"), tr("The shortest route"), tr("The best route")
        return texts[kind] if is_whole else tr("Route {rank}").format(rank=routes[0].rank)
    if not is_whole or len(background.runs) != 1:
        return tr("{count:,} routes compared").format(count=count)
    if background.runs[0].are_alternatives:
        best = (tr("The fastest route"), tr("The shortest route"), tr("The best route"))[kind]
        text = tr("{best} and an alternative") if count == 2 else tr("{best} and {n} alternatives")
        return text.format(best=best, n=count - 1)
    texts = (
        tr("The {count:,} fastest routes"),
        tr("The {count:,} shortest routes"),
        tr("The {count:,} best routes"),
    )
    return texts[kind].format(count=count)


def _ends(subject: Subject, runs: Sequence[Run]) -> str:
    """By the stops' ids where those are words, else by their streets, else by ids that are not."""
    first = subject.trips[0][0]
    ends, own = [first.start_id, first.end_id], [run for run in runs if run.route is first]
    if own and not all(any(map(str.isalpha, end)) for end in ends):
        off_m = max(own[0].start, 1 - own[-1].end) * (first.length_m or 0)
        if off_m <= max(_NEAR_END_M, 0.03 * (first.length_m or 0)) and own[0].name != own[-1].name:
            ends = [own[0].name, own[-1].name]
    if not all(ends):
        return ""
    return tr("From {start} to {end}").format(
        start=shortened(ends[0], 50), end=shortened(ends[1], 50)
    )


def sentences(run: RunNote) -> list[str]:
    setup = run.setup
    chosen_by = {
        Strategy.SHORTEST: tr("Routes are chosen by length."),
        Strategy.FASTEST: tr("Routes are chosen by travel time."),
        Strategy.COST_FIELD: tr("Routes are chosen by the roads' “{field}”."),
    }
    lines = [chosen_by[run.strategy].format(field=setup.cost_field), _times(run)]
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
    if field == setup.typical_speed_field:
        return tr("Times are estimates of typical trips, with signals and junctions but no jams.")
    if field == setup.speed_limit_field or any(word in field.lower() for word in _LIMIT_WORDS):
        return tr(
            "Times are at speed limits, with no traffic or signals, so real trips take longer."
        )
    return tr("Times follow from each road's speed in the data, with nothing added for traffic.")


def spelled_day(day: date) -> str:
    """In the report's language, which need not be the computer's."""
    months = tr(
        "January,February,March,April,May,June,July,August,September,October,November,December"
    )
    month = months.split(",")[day.month - 1]
    return tr("{day} {month} {year}").format(day=day.day, month=month, year=day.year)
