"""The definitions of a route, applied literally and slowly. Shares no code with the engine.

A route is a tuple of pieces (arc, enter, leave).
"""

import cmath
import heapq
import itertools
import math


def is_retrace(world, a, b):
    return world.ends(b) == world.ends(a)[::-1] and world.shape(b) == world.shape(a)[::-1]


def roads_meeting(world, junction):
    return len({tuple(world.shape(arc)) for arc in world.leaving[junction]})


def bend(world, a, b):
    """Degrees to the left, from the last segment of one arc to the first of another."""
    (p, q), (r, s) = world.shape(a)[-2:], world.shape(b)[:2]
    return math.degrees(cmath.phase((complex(*s) - complex(*r)) / (complex(*q) - complex(*p))))


def length(world, arc):
    return sum(map(math.dist, world.shape(arc), world.shape(arc)[1:]))


def point_along(world, arc, metres):
    points = [complex(*xy) for xy in world.shape(arc)]
    for p, q in zip(points, points[1:]):
        if metres <= abs(q - p):
            return p + (q - p) * metres / abs(q - p)
        metres -= abs(q - p)
    return points[-1]


def is_one_way(world, a):
    back = [b for b in world.leaving[world.ends(a)[1]] if is_retrace(world, a, b)]
    return world.cost(a) < math.inf and all(world.cost(b) == math.inf for b in back)


def is_round_a_tip(world, a, b):
    junction = world.ends(a)[1]
    if abs(bend(world, a, b)) <= 90 or not (is_one_way(world, a) and is_one_way(world, b)):
        return False
    reach = min(length(world, a), length(world, b), 80)
    width = abs(point_along(world, a ^ 1, reach) - point_along(world, b, reach))
    # A stem that is in line with the median bends as far from one side as from the other.
    is_y = roads_meeting(world, junction) == 3 and any(
        abs(bend(world, a, c) + bend(world, b ^ 1, c)) <= 50
        and abs(bend(world, a, c) - bend(world, b ^ 1, c)) < 90
        for c in world.leaving[junction]
        if not (is_one_way(world, c) or is_one_way(world, c ^ 1))
    )
    return width <= 40 and (is_y or width <= reach / 2)


def is_through_a_gap(world, a, gap, b):
    return (
        length(world, gap) <= min(30, max(length(world, a), length(world, b)) / 1.5)
        and is_one_way(world, a)
        and is_one_way(world, b)
        and max(roads_meeting(world, junction) for junction in world.ends(gap)) >= 3
        and abs(bend(world, a, b)) > 150
        and any(side * bend(world, a, gap) > 30 < side * bend(world, gap, b) for side in (1, -1))
    )


def delay(world, a, b):
    if not world.delays or roads_meeting(world, world.ends(a)[1]) < 3:
        return 0
    angle = bend(world, a, b)
    if abs(angle) > 150 or is_round_a_tip(world, a, b):
        return 27
    return 0 if abs(angle) <= 30 else 5 if angle > 0 else 2


def gap_delay(world, arcs):
    """What the last of three arcs adds, so that a U-turn through a gap loses 27 s in all."""
    if not world.delays or len(arcs) < 3 or not is_through_a_gap(world, *arcs):
        return 0
    if any(kind == "cost" and own in (arcs, arcs[:2], arcs[1:]) for kind, own, _ in world.rules):
        return 0
    return max(27 - delay(world, *arcs[:2]) - delay(world, *arcs[1:]), 0)


def may_turn_round(world, a, b):
    junction = world.ends(a)[1]
    others = [c for c in world.leaving[junction] if not is_retrace(world, a, c)]
    dead_end = all(world.cost(c) == math.inf for c in others)
    by_policy = [True, dead_end or roads_meeting(world, junction) >= 3, dead_end, False]
    return by_policy[world.uturns] or any(
        (kind == "cost" and arcs == (a, b)) or (kind == "only" and (a, b) in zip(arcs, arcs[1:]))
        for kind, arcs, _ in world.rules
    )


def turn_cost(world, arcs, any_uturn=False):
    """What the last turn of these arcs costs; infinite if it makes the route illegal."""
    if len(arcs) < 2:
        return 0
    a, b = arcs[-2:]
    if is_retrace(world, a, b) and not (any_uturn or may_turn_round(world, a, b)):
        return math.inf
    prices = {}
    for kind, sequence, cost in world.rules:
        if kind == "only":
            for first in range(max(len(arcs) - len(sequence), 0), len(arcs) - 1):
                if arcs[first] == sequence[0] and not obeys_only(world, arcs[first:]):
                    return math.inf
        elif arcs[-len(sequence) :] == sequence:
            if kind == "ban":
                return math.inf
            prices[sequence] = min(cost, prices.get(sequence, math.inf))
    delays = 0 if (a, b) in prices else delay(world, a, b) + gap_delay(world, arcs[-3:])
    return sum(prices.values()) + delays


def obeys_only(world, driven):
    own = [arcs for kind, arcs, _ in world.rules if kind == "only" and arcs[0] == driven[0]]
    return any(driven[: len(arcs)] == arcs[: len(driven)] for arcs in own)


def runs(world, arcs):
    """L for each run of links without through traffic, and O for each run of ordinary ones."""
    kinds = ("L" if arc >> 1 in world.no_through else "O" for arc in arcs)
    return "".join(kind for kind, _ in itertools.groupby(kinds))


def price(world, route):
    arcs = tuple(arc for arc, _, _ in route)
    if any(world.cost(arc) == math.inf for arc in arcs) or runs(world, arcs) not in "LOL":
        return math.inf
    return sum(world.cost(arc) * (leave - enter) for arc, enter, leave in route) + sum(
        turn_cost(world, arcs[: n + 1]) for n in range(len(arcs))
    )


def through(world, stop):
    """For a stop inside a link: the fraction at which each arc on that line passes it. A third
    item of the stop says that only the arcs as drawn (0) or only those against (1) serve it."""
    if not isinstance(stop, tuple):
        return {}
    line, arcs = world.shape(2 * stop[0]), range(2 * len(world.links))
    return {
        **{arc: stop[1] for arc in arcs if world.shape(arc) == line and stop[2:] != (1,)},
        **{arc: 1 - stop[1] for arc in arcs if world.shape(arc) == line[::-1] and stop[2:] != (0,)},
    }


def cuts(world, route, start, end):
    """Every route that is left when the part between two visits of one place is cut out."""
    for i, (arc, _, leave) in enumerate(route):
        if leave < 1:
            continue
        junction = world.ends(arc)[1]
        if junction == start:
            yield route[i + 1 :]
        for j in range(i + 1, len(route)):
            if route[j][2] == 1 and world.ends(route[j][0])[1] == junction:
                yield route[: i + 1] + route[j + 1 :]
    start_at, end_at = through(world, start), through(world, end)
    for i, (arc, enter, leave) in enumerate(route):
        if enter < start_at.get(arc, -1) < leave:
            yield ((arc, start_at[arc], leave), *route[i + 1 :])
        if enter < end_at.get(arc, -1) < leave:
            yield (*route[:i], (arc, enter, end_at[arc]))


def has_needless_loop(world, route, start, end):
    cost = price(world, route)
    return any(price(world, cut) <= cost + 1e-9 for cut in cuts(world, route, start, end))


def first_pieces(world, start):
    arcs = through(world, start) or dict.fromkeys(world.leaving[start], 0)
    return [(arc, at, 1) for arc, at in arcs.items() if world.cost(arc) < math.inf]


def memory(world, arcs):
    """All that can still matter of the arcs driven: their longest end that begins a rule, or that
    may begin a U-turn through a gap."""
    for n in range(min(len(arcs), 5), 1, -1):
        if any(len(rule) > n and rule[:n] == arcs[-n:] for _, rule, _ in world.rules):
            return arcs[-n:]
    if world.delays and len(arcs) > 1 and length(world, arcs[-1]) <= 30:
        return arcs[-2:]
    return arcs[-1:]


def all_routes(world, start, end, most=4000):
    """Every legal route with no needless loop, as sorted (cost, route); None if that takes more
    than `most` steps. A walk that is in the same situation twice has a needless loop."""
    end_at, found = through(world, end), []
    stack = [((piece,), frozenset()) for piece in first_pieces(world, start)]
    for _ in range(most):
        if not stack:
            return sorted((price(world, route), route) for route in found)
        route, seen = stack.pop()
        arc, enter, _ = route[-1]
        arcs = tuple(piece[0] for piece in route)
        if end_at.get(arc, -1) > enter or world.ends(arc)[1] == end:
            whole = (*route[:-1], (arc, enter, end_at.get(arc, 1)))
            if not has_needless_loop(world, whole, start, end):
                found.append(whole)
            continue
        situation = memory(world, arcs), runs(world, arcs)[-2:].lstrip("L") or "L"
        if situation in seen or world.ends(arc)[1] == start:
            continue
        for onward in world.leaving[world.ends(arc)[1]]:
            legal = runs(world, (*arcs, onward)) in "LOL"
            if legal and world.cost(onward) + turn_cost(world, (*arcs, onward)) < math.inf:
                stack.append(((*route, (onward, 0, 1)), seen | {situation}))
    return None


def settle(world, seeds, limit=math.inf):
    """Dijkstra over memories, from {memory: cost}: the cost at the end of each one's last arc."""
    queue, settled = sorted((cost, key) for key, cost in seeds.items()), {}
    while queue:
        cost, key = heapq.heappop(queue)
        if key in settled or cost > limit or cost == math.inf:
            continue
        settled[key] = cost
        for arc in world.leaving[world.ends(key[-1])[1]]:
            further = cost + turn_cost(world, (*key, arc)) + world.cost(arc)
            heapq.heappush(queue, (further, memory(world, (*key, arc))))
    return settled


def is_locally_optimal(world, route, start, end, threshold):
    """Each stretch of whole pieces that costs at most the threshold is the cheapest way from the
    state before it (or the start) to the state after it (or the end)."""
    arcs = tuple(arc for arc, _, _ in route)
    drive = [world.cost(arc) * (leave - enter) for arc, enter, leave in route]
    turn = [turn_cost(world, arcs[: n + 1]) for n in range(len(arcs))]
    at_end = [0, *itertools.accumulate(d + t for d, t in zip(drive, turn))]
    for first in range(len(route)):
        seeds = {memory(world, arcs[:first]): at_end[first]}
        if first == 0:
            seeds = {
                (arc,): world.cost(arc) * (1 - at) for arc, at, _ in first_pieces(world, start)
            }
        settled = None
        for last in range(first, len(route)):
            if at_end[last + 1] - at_end[first] - turn[first] > threshold:
                break
            settled = settled or settle(world, seeds, at_end[-1])
            if last + 1 == len(route):
                cheapest, own = cost_of_arriving(world, settled, end), at_end[-1]
            elif route[last + 1][2] < 1:
                onto = (arcs[-1], route[-1][2])
                cheapest, own = cost_onto(world, settled, *onto), at_end[-1]
            else:
                cheapest, own = settled[memory(world, arcs[: last + 2])], at_end[last + 2]
            if cheapest < own - 1e-6:
                return False
    return True


def cost_onto(world, settled, arc, at):
    costs = (
        cost + turn_cost(world, (*key, arc)) + world.cost(arc) * at
        for key, cost in settled.items()
        if world.ends(key[-1])[1] == world.ends(arc)[0]
    )
    return min(costs, default=math.inf)


def cost_of_arriving(world, settled, end):
    costs = [cost_onto(world, settled, arc, at) for arc, at in through(world, end).items()]
    costs += [cost for key, cost in settled.items() if world.ends(key[-1])[1] == end]
    return min(costs, default=math.inf)


def cheapest_cost(world, stops, via_uturns=False):
    """Through the stops in order: Dijkstra over (stops reached, memory, fraction along the arc)."""
    places = [through(world, stop) for stop in stops]

    def is_at(leg, key, at):
        return places[leg].get(key[-1]) == at or (at == 1 and world.ends(key[-1])[1] == stops[leg])

    def driving_on(cost, leg, key, at, driven):
        """`driven` are the runs since the last stop."""
        ahead = [further for further in (places[leg + 1].get(key[-1], -1), 1) if further > at]
        kind = runs(world, key[-1:])
        driven += kind * (not driven.endswith(kind))
        costs = [cost + world.cost(key[-1]) * (to - at) for to in ahead]
        return [(own, leg, key, to, driven) for own, to in zip(costs, ahead) if driven in "LOL"]

    queue, seen = [(0, 0, (arc,), at, "") for arc, at, _ in first_pieces(world, stops[0])], set()
    while queue:
        cost, *situation = heapq.heappop(queue)
        leg, key, at, driven = situation
        if tuple(situation) in seen or cost == math.inf:
            continue
        seen.add(tuple(situation))
        if leg + 1 == len(stops):
            return cost
        arc, at_via = key[-1], leg > 0 and is_at(leg, key, at)
        moves = [(cost, leg + 1, key, at, "")] if is_at(leg + 1, key, at) else []
        moves += driving_on(cost, leg, key, at, driven)
        if at == 1:
            for onto in world.leaving[world.ends(arc)[1]]:
                turn = turn_cost(world, (*key, onto), at_via and via_uturns)
                if world.cost(onto) < math.inf:
                    moves.append((cost + turn, leg, memory(world, (*key, onto)), 0, driven))
        elif at_via and (via_uturns or world.uturns == 0) and not is_bound(world, key):
            for back, there in places[leg].items():
                if is_retrace(world, arc, back) and world.cost(back) < math.inf:
                    moves += driving_on(cost, leg, (back,), there, driven)
        for move in moves:
            heapq.heappush(queue, move)
    return math.inf


def is_bound(world, key):
    """Whether an only rule is under way and not yet complete."""
    only = [arcs for kind, arcs, _ in world.rules if kind == "only"]
    return any(
        any(arcs[: len(driven)] == driven for arcs in only)
        and not any(driven[: len(arcs)] == arcs for arcs in only)
        for driven in (key[n:] for n in range(len(key) - 1))
    )
