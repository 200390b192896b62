"""The faults of a network, and its turn rules as arrows."""

from __future__ import annotations

from typing import Any

from ...analysis.check import check_network
from ...writing.layers.problem_layer import write_problems
from ...writing.layers.turn_arrows import write_turn_arrows
from ..job import Job
from .network import given_network


def check(job: Job) -> dict[str, Any]:
    near_m, progress = job.number("NEAR_DISTANCE"), job.progress
    roads, problems, rules = check_network(
        given_network(job), near_m, job.log, progress.part(0, 0.8)
    )
    write_problems(job.output("OUTPUT"), roads, problems, progress.part(0.8, 0.9))
    write_turn_arrows(job.output("OUTPUT_TURNS"), roads, rules, progress.part(0.9, 1))
    return {"PROBLEM_COUNT": len(problems), "RULE_COUNT": len(rules)}
