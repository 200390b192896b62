"""Why a GPS trace breaks, or a point is on no route: as a code for a field, and in words."""

from __future__ import annotations

from ....algorithms.traces.trace import Cause
from ...i18n import tr


def cause_code(cause: Cause) -> str | None:
    return cause.name.lower() if cause else None


def cause_text(cause: Cause) -> str:
    return {
        Cause.OFF_NETWORK: tr("No road here"),
        Cause.CLOSED: tr("Wrong way, or closed road"),
        Cause.NO_ROUTE: tr("Banned turn, or not joined"),
        Cause.TURNED_ROUND: tr("Turned round"),
        Cause.GAP: tr("Long gap between points"),
        Cause.JUMP: tr("Impossible jump"),
        Cause.STRAY: tr("Stray point"),
        Cause.STANDING: tr("Did not move"),
        Cause.NO_PLACE: tr("No usable coordinates"),
    }[cause]
