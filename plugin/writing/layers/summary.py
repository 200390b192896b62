"""The few numbers that sum up a run's routes."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Summary:
    count: int = 0
    best: float | None = None
    worst: float | None = None
    travel: float = 0.0
    """Each route's cost times its flow, summed, where any layer needs the flows."""
    qualities: list[float] = field(default_factory=list)
    """Q of each trip that has several alternatives."""

    def add(self, costs: list[float]) -> None:
        self.count += len(costs)
        known = costs + [cost for cost in (self.best, self.worst) if cost is not None]
        self.best, self.worst = min(known, default=None), max(known, default=None)
