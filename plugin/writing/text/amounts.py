"""Amounts and names as legends, directions, reports and the log spell them."""

from __future__ import annotations

import math

from ...i18n import tr

_WORD_JOINER = "\u2060"


def duration(seconds: float) -> str:
    """A travel time, to about two figures: speeds are never known better. Close routes are told
    apart by `surcharge`."""
    step = duration_step(seconds)
    return exact_duration(step * math.floor(seconds / step + 0.5))


def duration_step(seconds: float) -> int:
    """The seconds to which a travel time of this size is rounded."""
    return 1 if seconds < 60 else 10 if seconds < 300 else 60


def exact_duration(seconds: float) -> str:
    """A time to the second, for a time that was chosen and not estimated, such as a limit."""
    minutes, rest = divmod(round(seconds), 60)
    if not minutes:
        return tr("{seconds} s").format(seconds=rest)
    text = tr("{minutes} min").format(minutes=minutes)
    if minutes >= 60:
        text = tr("{hours} h {minutes:02} min").format(hours=minutes // 60, minutes=minutes % 60)
    return tr("{minutes} {seconds:02} s").format(minutes=text, seconds=rest) if rest else text


def distance(metres: float, decimals: int = 1) -> str:
    if metres < 999.5:
        return tr("{metres} m").format(metres=round(metres))
    return tr("{kilometres} km").format(kilometres=f"{metres / 1000:.{decimals}f}")


def area_words(square_m: float, decimals: int | None = None) -> str:
    decimals = area_decimals(square_m) if decimals is None else decimals
    return tr("{area} km²").format(area=f"{square_m / 1e6:,.{decimals}f}")


def area_decimals(square_m: float) -> int:
    """The decimals of a square kilometre that an area of this size is given with."""
    return 3 if square_m < 1e5 else 2 if square_m < 1e7 else 1


def amount(cost: float, unit: str) -> str:
    """A cost in `m`, `s` or the unit of a cost field, which goes by the field's name."""
    if unit == "s":
        return duration(cost)
    if unit == "m":
        return distance(cost)
    number = f"{cost:,.0f}" if abs(cost) >= 1000 else f"{cost:.4g}"
    return f"{number} {unit}".strip()


def limit(cost: float, unit: str) -> str:
    """A cost in words like `amount`, but not rounded, since it was chosen."""
    if unit == "s":
        return exact_duration(cost)
    if unit == "m" and round(cost) % 100:
        return tr("{metres} m").format(metres=round(cost))
    return amount(cost, unit)


def percent(share: float) -> str:
    """A share in per cent, with a decimal near none and all, where rounding would hide that routes
    differ."""
    decimals = 1 if share < 0.02 or 0.98 < share < 1 else 0
    return tr("{number} %").format(number=_trimmed(100 * share, decimals))


def surcharge(stretch: float) -> str:
    """How much slower or longer than the best route."""
    return "+" + percent(max(stretch - 1, 0))


def shortened(text: str, most: int) -> str:
    """The text on one line of at most so many characters."""
    text = " ".join(text.split())
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def literal(text: str) -> str:
    """Text that a label or legend shows as it is.

    QGIS would evaluate `[% … %]` and replace `$CURRENT_DATE`; an invisible character stops both.
    """
    return text.replace("[%", f"[{_WORD_JOINER}%").replace("$CURRENT", f"${_WORD_JOINER}CURRENT")


def _trimmed(number: float, decimals: int) -> str:
    return f"{round(number, decimals):g}"
