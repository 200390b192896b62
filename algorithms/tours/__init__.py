"""Tours: the cheapest legal route that serves some stops and streets, in any order.

Stops and streets are one problem, an asymmetric travelling salesman's with groups: pass one turn
state of each group. The state in which a tour arrives is the one in which it goes on, so every
turn rule holds across its stops.

What to call
    `tour.best_tour`         the best tour that is found, and what it leaves out
    `further.further_tours`  others in the same order, by other roads

Words
    A *task* is a stop, or a street that must be driven from end to end. A *visit* is one way to
    have just done a task: a turn state, and a place on its arc. Task 0 and visit 0 are the start
    when they are left, and the end when they are reached. A *round* lists a visit for each task
    that is served, from 0 to 0.

Steps
    1. `visits` lists the visits, and `table` gets the cost from each to each other.
    2. `exact` tries every order of a few tasks. For more, `insertion` builds a round,
       `local_search` improves it, and `settling` gives its order the best visits.
    3. `driving` searches the legs of the round, and joins them into a route.

Invariants
    1. A round is always legal: a task that does not fit is left out, never priced in.
    2. Work is counted in steps, not seconds, random numbers are seeded, and sorts are stable. So
       the same input gives the same tour, with or without SciPy or a hierarchy.

Cost
    A tree for each visit, and four bytes for each pair of them. A street or a stop inside a link
    has about two visits, and a stop on a junction one for each road that leads there.
"""
