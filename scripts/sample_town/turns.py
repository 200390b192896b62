"""The town's turn rules, given by street names and found among its links."""

import math
from collections import defaultdict
from dataclasses import dataclass

from .geometry import bend

NO_LEFT_TURN = (
    ("Mill Road", "Harbour Road"),
    ("Harbour Road", "Mill Road"),
    ("West Road", "Orchard Road"),
    ("Orchard Road", "West Road"),
    ("Old Bridge", "South Quay"),
    ("Mill Road", "East Road"),
)
STRAIGHT_ON_ONLY = (("Garden Road", "Station Road"),)
NO_SHORT_CUT = (("South Quay", "Mill Bridge", "North Quay"),)
MAIN = ("trunk", "primary", "secondary")
LEFT_TURN_S = {"trunk": 25, "primary": 15, "secondary": 8}


@dataclass(frozen=True)
class Arc:
    index: int
    name: str
    kind: str
    points: list


@dataclass(frozen=True)
class Rule:
    arcs: tuple
    type: str
    note: str
    cost: object = ""


def arcs_leaving(links):
    """The open arcs from each junction."""
    leaving = defaultdict(list)
    for index, link in enumerate(links):
        for closed, points in (("T", link.points), ("F", link.points[::-1])):
            if link.direction != closed:
                leaving[points[0]].append(Arc(index, link.name, link.kind, points))
    return leaving


def turn_rules(links):
    leaving = arcs_leaving(links)

    def after(arc):
        return [other for other in leaving[arc.points[-1]] if other.index != arc.index]

    for first in (arc for arcs in list(leaving.values()) for arc in arcs):
        for second in after(first):
            pair, angle = (first, second), math.degrees(bend(first.points, second.points))
            note = f"{first.name} to {second.name}"
            if angle > 45 and (first.name, second.name) in NO_LEFT_TURN:
                yield Rule(pair, "ban", f"No left turn: {note}")
            elif angle > 45 and first.kind in MAIN and second.kind in MAIN:
                wait_s = max(LEFT_TURN_S[first.kind], LEFT_TURN_S[second.kind])
                yield Rule(pair, "cost", f"Wait to turn left: {note}", wait_s)
            for third in after(second):
                if (first.name, second.name, third.name) in NO_SHORT_CUT:
                    yield Rule((*pair, third), "ban", f"No short cut: {note} to {third.name}")
            for crossed in {arc.name for arc in after(first)} if first.name == second.name else ():
                if (first.name, crossed) in STRAIGHT_ON_ONLY:
                    yield Rule(pair, "only", f"Straight on only: {first.name} at {crossed}")
