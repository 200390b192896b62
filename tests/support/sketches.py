"""Seeded imitations of turns drawn by hand, on a network in metres."""

from collections import Counter

import numpy as np

from altroutes.algorithms.turn_matching.matcher import Matcher
from altroutes.algorithms.turns.rules import Kind, Rule


def random_turn(network, is_open, rng, links=2, uturn=False):
    """Drivable arcs whose first junction is a real one, with an approach and exit of 20 m."""
    while True:
        arcs = [int(rng.integers(len(is_open)))]
        while len(arcs) < links:
            back = arcs[-1] ^ 1
            onward = [a for a in network.arcs_leaving(network.tail[back]) if (a == back) == uturn]
            if not onward:
                break
            arcs.append(int(rng.choice(onward)))
        long_enough = network.length_m[[arcs[0] >> 1, arcs[-1] >> 1]].min() >= 20
        real = network.degree[network.head[arcs[0]]] > 2
        if len(set(arcs)) == links and is_open[arcs].all() and long_enough and real:
            return tuple(arcs)


def sketch(network, arcs, rng, error_m):
    """A click 15 to 50 m before the first junction, one at each junction and about every 25 m
    between, and one 15 to 50 m after the last. Each is off by `error_m` in x and y (one sigma)."""
    clicks = []
    for i, arc in enumerate(arcs):
        length_m = network.length_m[arc >> 1]
        share = min(rng.uniform(15, 50) / length_m, 0.9) if i in (0, len(arcs) - 1) else 1
        low, high = (1 - share, 1) if i == 0 else (0, share)
        fractions = np.linspace(low, high, 2 + int(share * length_m / 25))[i > 0 :]
        clicks += [network.point(arc >> 1, 1 - f if arc & 1 else f) for f in fractions]
    return np.array(clicks) + rng.normal(0, error_m, (len(clicks), 2))


def scribble(network, rng):
    """A bent line near a junction that follows no road on purpose."""
    corner = network.junction_xy[rng.integers(network.junction_count)] + rng.normal(0, 40, 2)
    ends = rng.uniform(30, 80, 2) * np.exp(2j * np.pi * rng.random(2))
    first, last = np.column_stack([ends.real, ends.imag])
    return np.array([corner + first, corner, corner + last])


def match_lines(network, is_open, link_ids, lines):
    rules = [Rule(Kind.BAN, row, drawn=tuple(map(tuple, xy))) for row, xy in enumerate(lines)]
    return Matcher(network, is_open, link_ids).match(rules)


def outcomes(network, is_open, link_ids, count, error_m, seed=1, **kind):
    """How many sketches came out right, reported and wrong."""
    rng = np.random.default_rng(seed)
    turns = [random_turn(network, is_open, rng, **kind) for _ in range(count)]
    lines = [sketch(network, arcs, rng, error_m) for arcs in turns]
    return Counter(
        "reported" if match.fault else "right" if arcs in match.paths else "wrong"
        for arcs, match in zip(turns, match_lines(network, is_open, link_ids, lines))
    )
