"""The parameters of alternatives, declared and read once."""

from __future__ import annotations

import math

from ....algorithms.alternatives.settings import (
    PRESET,
    CandidateMethod,
    Measure,
    OptimalityTest,
    Selection,
    Settings,
)
from ...i18n import tr
from ..job import Job
from ..route_tool import RouteTool, declare_stretch, max_stretch
from ..tool import Tool
from .stops import declare_via_points

MAX_K = 50


def read_alternatives(job: Job) -> Settings:
    return Settings(
        k=job.integer("K"),
        method=CandidateMethod(job.choice("METHOD")),
        alpha=job.number("ALPHA"),
        beta=job.number("BETA"),
        max_tests=job.integer("MAX_TESTS"),
        pruning=job.number("PRUNING"),
        optimality_test=OptimalityTest(job.choice("OPTIMALITY_TEST")),
        measure=Measure(job.choice("MEASURE")),
        buffer_width_m=job.number("BUFFER_WIDTH"),
        selection=Selection(job.choice("SELECTION")),
        max_stretch=max_stretch(job),
        max_overlap=job.optional_number("MAX_OVERLAP"),
        max_detour=job.optional_number("MAX_DETOUR") or math.inf,
        candidates=job.integer("CANDIDATES"),
        penalty=job.number("PENALTY"),
        rejoin_penalty=job.number("REJOIN_PENALTY"),
        via_uturns=job.flag("VIA_UTURNS"),
        theta=read_theta(job),
    )


def declare_alternatives(tool: RouteTool) -> None:
    tool.add_number(
        "K", tr("Number of routes"), tr("The best one included; up to 50."), 3, 1, MAX_K
    )
    declare_stretch(tool, 1.5)
    declare_via_points(tool, advanced=tool.GROUP != "trip")
    tool.add_choice(
        "METHOD",
        tr("Method"),
        [
            tr("Plateaus"),
            tr("Bidirectional heuristic"),
            tr("Iterative penalty"),
            tr("Minimax over k shortest"),
            tr("Gateways"),
        ],
        tr(
            "How candidates are made. Plateaus and the bidirectional heuristic give locally "
            "optimal routes. Iterative penalty, minimax and gateways do not promise local "
            "optimality: their routes may make small, pointless detours."
        ),
        advanced=True,
    )
    _declare_selection(tool)
    _declare_methods(tool)
    declare_theta(tool)
    tool.preset("BETA", PRESET.beta)
    tool.preset("SELECTION", int(PRESET.selection))


def read_theta(job: Job) -> float:
    theta = job.optional_number("THETA")
    return Settings.theta if theta is None else theta


def declare_theta(tool: Tool) -> None:
    tool.add_number(
        "THETA",
        tr("Shares: weight of cost, θ"),
        tr(
            "How strongly travellers prefer the best route, for the field share. With 8.5, a "
            "route that is 8 % slower or longer draws half as many. With 0, cost does not count."
        ),
        Settings.theta,
        most=1000,
        advanced=True,
        optional=True,
    )


def _declare_selection(tool: Tool) -> None:
    tool.add_number(
        "MAX_OVERLAP",
        tr("Greatest overlap (0 to 1)"),
        tr(
            "The most that any two routes may share, as a part of the cheaper one's cost. If "
            "empty: 0.6 for cheapest first, and otherwise no limit."
        ),
        None,
        most=1,
        advanced=True,
    )
    tool.add_number(
        "MAX_DETOUR",
        tr("Greatest detour (× the best way)"),
        tr(
            "A factor on every part of a route: with 1.3, none is over 30 % slower or longer than "
            "the best way between its ends. If empty, no limit."
        ),
        None,
        1,
        advanced=True,
    )
    tool.add_choice(
        "MEASURE",
        tr("Measure of dissimilarity"),
        [
            tr("Overlap and cost (D′)"),
            tr("Shared length (Akgün)"),
            tr("Overlap of buffers"),
            tr("Area between routes (Lombard and Church)"),
        ],
        tr(
            "D′ favours routes that differ and are cheap. Akgün's looks at the shared part alone. "
            "Buffers keep routes apart on the map, as for hazardous loads. The area between them "
            "spreads them to both sides, as for corridors."
        ),
        advanced=True,
    )
    tool.add_number(
        "BETA",
        tr("Weight of dissimilarity, β (0 to 1)"),
        tr("In D′, 1 counts only how little routes overlap and 0 only how near their costs are."),
        0.5,
        most=1,
        advanced=True,
    )
    tool.add_number(
        "BUFFER_WIDTH",
        tr("Buffer width (m)"),
        tr("For the overlap of buffers: how far a buffer reaches to each side of its route."),
        100.0,
        0.001,
        1e6,
        advanced=True,
    )
    tool.add_choice(
        "SELECTION",
        tr("Selection"),
        [tr("Best set"), tr("Greedy"), tr("Cheapest first")],
        tr(
            "The best set makes the two most similar routes as different as the candidates allow. "
            "Greedy adds the most different route, one at a time. Cheapest first adds the fastest "
            "or shortest that keeps to the greatest overlap, whatever the measure."
        ),
        advanced=True,
    )


def _declare_methods(tool: Tool) -> None:
    tool.add_number(
        "ALPHA",
        tr("Local optimality, α (0 to 1)"),
        tr(
            "Every part of a route that costs up to this share of the best route must be the "
            "cheapest way. Lower it to get more alternatives."
        ),
        0.25,
        most=1,
        advanced=True,
    )
    tool.add_number(
        "MAX_TESTS",
        tr("Plateaus: local optimality tests (-1 for all)"),
        tr(
            "More tests take longer and may find a better set. While routes are missing, up to "
            "ten times as many are spent."
        ),
        15,
        -1,
        1_000_000_000,
        advanced=True,
    )
    tool.add_number(
        "PRUNING",
        tr("Plateaus: reach from start and end (× the best cost)"),
        tr(
            "A plateau counts only as far as it lies within this multiple of the best cost from "
            "both the start and the end. A higher value allows routes that go further round, up "
            "to the greatest cost."
        ),
        1.25,
        1,
        advanced=True,
    )
    tool.add_choice(
        "OPTIMALITY_TEST",
        tr("Plateaus: optimality test"),
        [tr("Exact"), tr("T-test")],
        tr("The T-test takes one search, and turns away some routes that are locally optimal."),
        advanced=True,
    )
    tool.add_number(
        "CANDIDATES",
        tr("Bidirectional, minimax, gateways: candidates"),
        tr("How many routes these methods make to choose from."),
        200,
        2,
        1000,
        advanced=True,
    )
    tool.add_number(
        "PENALTY",
        tr("Iterative penalty: share added to a link's cost"),
        tr("Added each time that a route uses the link."),
        0.4,
        most=1000,
        advanced=True,
    )
    tool.add_number(
        "REJOIN_PENALTY",
        tr("Iterative penalty: rejoin penalty (× the best cost)"),
        tr("Charged for leaving or joining an earlier route, which discourages small detours."),
        0.01,
        most=1000,
        advanced=True,
    )
