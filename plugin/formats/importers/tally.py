"""Counting an import's turn rules: each is either applied, or skipped for a reason."""

from __future__ import annotations

from enum import Enum, auto

from ....algorithms.turns.rules import MAX_RULE_LINKS
from ...i18n import tr
from ...log import Log, some


class Reason(Enum):
    """Why a rule is skipped. The names are part of the tools' outputs, as in `SKIPPED_CLOSED`."""

    OTHER_VEHICLE = auto()
    CLOSED = auto()
    CONDITIONAL = auto()
    UNKNOWN_TYPE = auto()
    INCOMPLETE = auto()
    DISCONNECTED = auto()
    AMBIGUOUS = auto()
    TOO_LONG = auto()

    @property
    def output(self) -> str:
        return f"SKIPPED_{self.name}"

    @property
    def text(self) -> str:
        return {
            Reason.OTHER_VEHICLE: tr("meant for other vehicles"),
            Reason.CLOSED: tr("on a road or in a direction that the vehicle cannot use"),
            Reason.CONDITIONAL: tr("under a condition, or at times, that cannot be judged"),
            Reason.UNKNOWN_TYPE: tr("of an unknown type"),
            Reason.INCOMPLETE: tr("incomplete, or naming a road or junction that is missing"),
            Reason.DISCONNECTED: tr("naming roads that do not meet"),
            Reason.AMBIGUOUS: tr("ambiguous or contradictory"),
            Reason.TOO_LONG: tr("longer than {limit} links").format(limit=MAX_RULE_LINKS),
        }[self]


class Skip(Exception):
    """Raised to skip the rule that is being matched to the links."""

    def __init__(self, reason: Reason) -> None:
        self.reason = reason


class Tally:
    def __init__(self) -> None:
        self.applied = 0
        self.skipped: dict[Reason, list[object]] = {reason: [] for reason in Reason}

    def skip(self, reason: Reason, source_id: object) -> None:
        self.skipped[reason].append(source_id)

    @property
    def read(self) -> int:
        return self.applied + sum(map(len, self.skipped.values()))

    @property
    def unmatched(self) -> int:
        """How many rules do not fit the roads at all."""
        return len(self.skipped[Reason.INCOMPLETE]) + len(self.skipped[Reason.DISCONNECTED])

    def numbers(self) -> dict[str, int]:
        return {
            "RULES_READ": self.read,
            "RULES_APPLIED": self.applied,
            "RULES_SKIPPED": self.read - self.applied,
            **{reason.output: len(ids) for reason, ids in self.skipped.items()},
        }

    def report(self, log: Log) -> None:
        log.info(
            tr("Turn rules: {read} read, {applied} applied, {skipped} skipped.").format(
                read=self.read, applied=self.applied, skipped=self.read - self.applied
            )
        )
        for reason, ids in self.skipped.items():
            if ids:
                harmless = reason in (Reason.OTHER_VEHICLE, Reason.CLOSED)
                (log.info if harmless else log.warn)(
                    tr("Skipped {count} as {reason}: {ids}.").format(
                        count=len(ids), reason=reason.text, ids=some(ids)
                    )
                )
