"""Why a GPS trace breaks, or a point is on no route: as a code for a field, and in words."""

from __future__ import annotations

from ....algorithms.traces.trace import TraceCause
from ...i18n import tr


def cause_code(cause: TraceCause) -> str | None:
    return cause.name.lower() if cause else None


def cause_text(cause: TraceCause) -> str:
    return {
        TraceCause.OFF_NETWORK: tr("No road here"),
        TraceCause.CLOSED: tr("Wrong way, or closed road"),
        TraceCause.NO_ROUTE: tr("Banned turn, or not joined"),
        TraceCause.TURNED_ROUND: tr("Turned round"),
        TraceCause.GAP: tr("Long gap between points"),
        TraceCause.JUMP: tr("Impossible jump"),
        TraceCause.STRAY: tr("Stray point"),
        TraceCause.STANDING: tr("Did not move"),
        TraceCause.NO_PLACE: tr("No usable coordinates"),
    }[cause]
