"""What is kept of the matched traces: counts by link, arc and turn, and a sample of the drives."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Callable

import numpy as np

from ...arrays import offsets_of
from ...network.network import Network
from ...turns.automaton import Arcs
from ...turns.rules import ArcRule, Kind
from ..trace import Part, Trace, TraceMatch
from .drives import PARKED_S, Drive, Sample, moving_steps
from .lenient import LenientRoadmap

Hours = Callable[[datetime], bool]


class DriveTally:
    """Its size goes by the network, however many traces are added."""

    def __init__(
        self, roadmap: LenientRoadmap, rules: Sequence[ArcRule], hours: Hours | None = None
    ) -> None:
        """With `hours`, only what was driven at such moments counts."""
        self._roadmap, self._hours = roadmap, hours
        self.network = network = roadmap.network
        self.is_wrong_way = roadmap.is_wrong_way
        self.sample = Sample()
        self.used = 0
        """How many traces gave a drive."""
        self.traces = np.zeros(network.link_count, np.int64)
        """How many traces drove each link legally."""
        self.passes = np.zeros(len(network.tail), np.int64)
        """How often each arc was driven from end to end, legally or not."""
        self.broken_bans = Counter[Arcs]()
        self.week_s = np.zeros((7, 24))
        """The time driven on each day of the week, from Monday, and in each hour."""
        self._outings = 0
        self._bans = {rule.arcs for rule in rules if rule.kind == Kind.BAN}
        only = (rule.arcs for rule in rules if rule.kind == Kind.ONLY)
        self._begun = {arcs[:n] for arcs in only for n in range(1, len(arcs))}

        offsets, leaving = network.leaving
        self._first_turn = offsets_of(np.diff(offsets)[network.head])
        self._exit = np.argsort(leaving) - offsets[network.tail]
        self._turns = np.zeros(self._first_turn[-1], np.int64)

    def turn_passes(self, came: np.ndarray, goes: np.ndarray) -> np.ndarray:
        """How often each of these turns was made."""
        return self._turns[self._first_turn[came] + self._exit[goes]]

    def add(self, match: TraceMatch) -> None:
        links: list[np.ndarray] = []
        ended_s = -np.inf
        for part in match.parts:
            whole = _drive_of(part, self.network)
            is_banned = np.append(False, self._turns_along(part) > 0)
            is_wanted = in_hours(match.trace, whole.time_s, self._hours)
            is_wanted = is_wanted[:-1] & is_wanted[1:]
            self._count(whole, is_banned, is_wanted)
            is_wanted &= self._legal_steps(whole, is_banned) & moving_steps(whole, self.network)
            for drive in whole.where(is_wanted):
                self._outings += not links or bool(drive.time_s[0] - ended_s > PARKED_S)
                self.sample.add(drive._replace(outing=self._outings))
                self._clock(match.trace, drive)
                links.append(drive.arcs >> 1)
                ended_s = drive.time_s[-1]
        if links:
            self.used += 1
            self.traces[np.concatenate(links)] += 1

    def _turns_along(self, part: Part) -> np.ndarray:
        return self._roadmap.graph.turns.steps(part.route.states[:-1], part.arcs[1:]).cost

    def _count(self, drive: Drive, is_banned: np.ndarray, is_wanted: np.ndarray) -> None:
        """Count the turns that are made in the wanted steps, and the arcs between two."""
        arcs = drive.arcs
        step = drive.place.searchsorted(np.arange(len(arcs))) - 1
        is_made = np.append(False, is_wanted)[np.minimum(step + 1, len(is_wanted))]
        is_made[0] = False
        onto = np.flatnonzero(is_made)
        np.add.at(self._turns, self._first_turn[arcs[onto - 1]] + self._exit[arcs[onto]], 1)
        np.add.at(self.passes, arcs[:-1][is_made[:-1] & is_made[1:]], 1)
        for at in np.flatnonzero(is_banned & is_made).tolist():
            runs = (tuple(arcs[first : at + 1].tolist()) for first in range(at - 1, -1, -1))
            run = next((run for run in runs if run in self._bans or run[:-1] in self._begun), None)
            if run and not self.is_wrong_way[list(run)].any():
                self.broken_bans[run] += 1

    def _legal_steps(self, drive: Drive, is_banned: np.ndarray) -> np.ndarray:
        bans = np.flatnonzero(is_banned)
        passed = bans.searchsorted(drive.place[1:], "right") - bans.searchsorted(drive.place[:-1])
        return (passed == 0) & (np.diff(drive.so_far(self.is_wrong_way[drive.arcs])) == 0)

    def _clock(self, trace: Trace, drive: Drive) -> None:
        if trace.start is not None and drive.seconds > 0:
            start = trace.start
            monday_s = ((start.weekday() * 24 + start.hour) * 60 + start.minute) * 60 + start.second
            hour = ((monday_s + drive.time_s[:-1]) // 3600).astype(np.int64) % self.week_s.size
            np.add.at(self.week_s.reshape(-1), hour, np.diff(drive.time_s))


def in_hours(trace: Trace, time_s: np.ndarray, hours: Hours | None) -> np.ndarray:
    """A mask of these times of a trace that are within the hours. One with no clock has none."""
    if hours is None or trace.start is None:
        return np.full(len(time_s), hours is None)
    start = trace.start.replace(second=0, microsecond=0)
    minutes, inverse = np.unique(
        (np.nan_to_num(time_s) + trace.start.second) // 60, return_inverse=True
    )
    return np.array([hours(start + timedelta(minutes=m)) for m in minutes.tolist()], bool)[inverse]


def _drive_of(part: Part, network: Network) -> Drive:
    length_m = network.length_m[part.arcs >> 1]
    start_m = np.cumsum(length_m) - length_m - part.route.enter[0] * length_m[0]
    share = (part.along_m - start_m[part.piece]) / np.maximum(length_m[part.piece], 1e-9)
    place = np.maximum.accumulate(part.piece + share.clip(0, 1))
    time_s = np.full(len(place), np.nan) if part.time_s is None else part.time_s
    return Drive(0, part.arcs, place, time_s)
