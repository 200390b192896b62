"""What some changes come to, in sentences."""

from __future__ import annotations

from ...formats.balance import Balance
from ...i18n import tr
from .amounts import amount, percent


def total_amount(cost: float, unit: str) -> str:
    """A cost that many trips add up to, in hours or kilometres once it is that large."""
    if unit == "s" and cost > 5400:
        return tr("{hours} hours").format(hours=_figure(cost / 3600))
    if unit == "m" and cost >= 1000:
        return tr("{kilometres} km").format(kilometres=_figure(cost / 1000))
    return amount(cost, unit)


def trip_count(demand: float) -> str:
    text = tr("{count} trip") if demand == 1 else tr("{count} trips")
    return text.format(count=f"{round(demand, 2) or demand:,.10g}")


def net_change(balance: Balance, unit: str) -> str:
    """The sentence for the sum over all trips that have a route in both cases."""
    if not balance.routed:
        return tr("No trip has a route both before and after.")
    if not (balance.lost or balance.won):
        return tr("No trip that keeps a route gains or loses.")
    text = tr("Lost in all: {amount}") if balance.change > 0 else tr("Won in all: {amount}")
    text = text.format(amount=total_amount(abs(balance.change), unit))
    if not balance.before:
        return f"{text}."
    return tr("{change}, or {share} of the {before} before.").format(
        change=text,
        share=percent(abs(balance.change) / balance.before),
        before=total_amount(balance.before, unit),
    )


def losers_and_winners(balance: Balance, unit: str) -> list[str]:
    """A sentence for those who lose, one for those who gain, and one for those who gain a route;
    each only if there are any."""
    sides = (
        (tr("Worse off: {trips}, by {mean}{each}."), balance.losers, balance.lost),
        (tr("Better off: {trips}, by {mean}{each}."), balance.winners, balance.won),
    )
    sentences = [
        text.format(
            trips=trip_count(demand),
            mean=amount(cost / demand, unit),
            each="" if demand == 1 else tr(" on average"),
        )
        for text, demand, cost in sides
        if demand
    ]
    if balance.connected:
        text = tr("With a route only afterwards, and not in the total: {trips}.")
        sentences.append(text.format(trips=trip_count(balance.connected)))
    return sentences


def cut_off(balance: Balance) -> str:
    if not balance.cut_off:
        return tr("No trip is cut off.")
    return tr("Cut off, and not in the total: {trips}.").format(trips=trip_count(balance.cut_off))


def _figure(number: float) -> str:
    return f"{number:,.{0 if number >= 100 else 1}f}"
