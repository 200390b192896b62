"""How many real rides the alternatives reproduce, for any network and layer of GPS lines."""

import itertools
import sys
from dataclasses import replace

import numpy as np
from bench import command_line, main, print_table
from ride import Ride, read_lines

from altroutes.algorithms.alternatives.logit import logit
from altroutes.algorithms.alternatives.settings import PRESET, CandidateMethod, Selection, Settings

COUNTS = (1, 3, 5, 10)
MOST_STRETCH = 1.15
"""A preset's alternatives must on average be within this, so that they still look sensible."""
CHEAPEST_FIRST = Settings(selection=Selection.CHEAPEST_FIRST)
METHODS = {
    "Plateaus, as preset in dialogs": PRESET,
    "Plateaus, as in scripts": Settings(),
    "Cheapest first": CHEAPEST_FIRST,
    "Cheapest first, MAX_OVERLAP 0.8": replace(CHEAPEST_FIRST, max_overlap=0.8),
    "The preset with MAX_DETOUR 1.5": replace(PRESET, max_detour=1.5),
    "Bidirectional heuristic": Settings(method=CandidateMethod.BIDIRECTIONAL),
    "Iterative penalty": Settings(method=CandidateMethod.ITERATIVE_PENALTY),
    "Minimax": Settings(method=CandidateMethod.MINIMAX),
    "Gateways": Settings(method=CandidateMethod.GATEWAYS),
    "K shortest": None,
}
GRID = [
    Settings(alpha=alpha, beta=beta, max_tests=tests, selection=selection)
    for alpha, tests, selection, beta in itertools.product(
        (0.25, 0.15), (15, 50), (Selection.BEST_SET, Selection.GREEDY), (0.5, 0.3, 0.2, 0.1)
    )
] + [
    replace(CHEAPEST_FIRST, alpha=alpha, max_overlap=overlap)
    for alpha, overlap in itertools.product((0.25, 0.15), (0.6, 0.7, 0.8))
]


def each_ride(bench):
    options, routing, routed = bench.options, bench.routing, 0
    lines = list(read_lines(options.rides, routing.roads.crs, options.seconds))[: options.trips]
    for done, (xy, seconds) in enumerate(lines):
        print(f"{done} of {len(lines)}", end="\r", file=sys.stderr)
        ride = Ride(routing.router, xy, seconds)
        if ride.has_route:
            routed += 1
            yield ride
    print(f"\n{routed} of {len(lines)} rides have a route, and only those count.")
    if not routed:
        raise SystemExit(1)


def offers(bench, settings, counts):
    """By setting and count, what is offered for each ride. None stands for the k shortest."""
    found = {(own, k): [] for own in settings for k in counts}
    for ride in each_ride(bench):
        for (own, k), offered in found.items():
            offered.append(ride.alternatives(replace(own, k=k)) if own else ride.shortest(k))
    return found


def reproduced(offered):
    return np.array([offer.reproduces for offer in offered])


def mean_stretch(offered):
    """Of the routes after the first."""
    return np.concatenate([offer.costs[1:] / offer.costs[0] for offer in offered]).mean()


def percent(share):
    return f"{100 * np.mean(share):.1f} %"


def methods(bench):
    found, rows = offers(bench, METHODS.values(), COUNTS), []
    for name, own in METHODS.items():
        three = found[own, 3]
        ratios = np.array([offer.time_ratio for offer in three if offer.time_ratio > 0])
        times = ["", ""]
        if len(ratios):
            times = [f"{np.median(ratios):.2f}", percent(np.median(abs(ratios - 1)))]
        rows.append(
            [
                name,
                *(percent(reproduced(found[own, k])) for k in COUNTS),
                *(f"{mean_stretch(found[own, k]):.2f}" for k in (3, 5)),
                percent([len(offer.costs) < 3 for offer in three]),
                *times,
            ]
        )
    header = ["Method", *(f"By {k}" for k in COUNTS), "Stretch of 3", "Of 5", "Short of 3"]
    print_table("Rides reproduced", [*header, "Time over the ride's", "Median error"], rows)


def described(settings):
    if settings.selection == Selection.CHEAPEST_FIRST:
        return f"ALPHA {settings.alpha}, SELECTION 2, MAX_OVERLAP {settings.overlap_limit}"
    return (
        f"ALPHA {settings.alpha}, SELECTION {settings.selection:d}, BETA {settings.beta}, "
        f"MAX_TESTS {settings.max_tests}"
    )


def presets(bench):
    """Every setting of the grid on all rides; then the best on four fifths, judged on the rest."""
    found = offers(bench, GRID, (3, 5))
    hits = np.array([[reproduced(found[own, k]) for k in (3, 5)] for own in GRID])
    rides = np.arange(hits.shape[2])

    def stretch(own, some):
        return mean_stretch([found[own, 3][ride] for ride in some])

    rng, held_out, won = np.random.default_rng(bench.options.seed), [], np.zeros(len(GRID))
    for _ in range(20):
        for fold in np.array_split(rng.permutation(rides), 5):
            rest = np.setdiff1d(rides, fold)
            sensible = np.array([stretch(own, rest) < MOST_STRETCH for own in GRID])
            best = (hits[:, :, rest].mean(axis=(1, 2)) + sensible).argmax()
            held_out.append(hits[best][:, fold])
            won[best] += 1
    rows = [
        [described(own), *map(percent, hits[i]), f"{stretch(own, rides):.2f}", f"{won[i]:.0f}"]
        for i, own in enumerate(GRID)
    ]
    rows.append(["Cross-validated", *map(percent, np.hstack(held_out)), "", ""])
    print_table("Settings of plateaus", ["Setting", "By 3", "By 5", "Stretch", "Folds won"], rows)


def ranking(bench):
    """The k shortest locally optimal routes include those that no single plateau gives."""
    found = [
        [ride.with_ranking(replace(PRESET, k=k), 20) for k in (3, 5)] for ride in each_ride(bench)
    ]
    names = "The first by cost", "The preset, with the first 20 as further candidates"
    rows = [
        [name, *(percent([own[k][i].reproduces for own in found]) for k in range(2))]
        for i, name in enumerate(names)
    ]
    print_table("Locally optimal routes", ["Routes", "By 3", "By 5"], rows)


def shares(bench):
    """THETA by maximum likelihood. A ride counts as a choice of the route that is most like it."""
    settings = {"Preset": PRESET, "Scripts' defaults": Settings()}
    found, thetas, rows = offers(bench, settings.values(), (3, 5)), np.arange(0, 40, 0.1), []
    rng = np.random.default_rng(bench.options.seed)
    for (name, own), k in itertools.product(settings.items(), (3, 5)):
        offered = [offer for offer in found[own, k] if offer.reproduces and len(offer.costs) > 1]
        if not offered:
            continue
        taken = [offer.covered == offer.covered.max() for offer in offered]
        fit = np.log(
            [
                [logit(offer.sizes, offer.costs, theta)[chosen].sum() for theta in thetas]
                for offer, chosen in zip(offered, taken)
            ]
        )
        resampled = [rng.choice(fit, len(fit)).sum(axis=0).argmax() for _ in range(1000)]
        low, high = np.percentile(thetas[resampled], [2.5, 97.5])
        first = [logit(offer.sizes, offer.costs, own.theta)[0] for offer in offered]
        rows.append(
            [
                f"{name}, {k} routes",
                len(offered),
                f"{thetas[fit.sum(axis=0).argmax()]:.1f}",
                f"{low:.1f} to {high:.1f}",
                percent([chosen[0] / chosen.sum() for chosen in taken]),
                percent(first),
            ]
        )
    header = ["Routes", "Rides", "THETA", "95 % interval", "Took route 1", "By the default THETA"]
    print_table("Who takes which", header, rows)


PARTS = {"methods": methods, "presets": presets, "ranking": ranking, "shares": shares}

if __name__ == "__main__":
    parser = command_line(__doc__, PARTS, trips=None)
    parser.add_argument("--rides", required=True, help="a layer of lines, a GPS point a vertex")
    parser.add_argument("--seconds", default="seconds", help="its field of durations, if present")
    main(parser, PARTS)
