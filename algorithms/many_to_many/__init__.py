"""Many trips at once: their costs, their nearest ends, their routes and their flows.

Trips that share a start or an end share one shortest path tree of the line graph. Every job here
lays its stops on the graph (`seeds`), decides how to get its trees (`plan`), grows them (`grower`)
and reads its answer from their costs.

What to call
    `matrix.cost_rows`             the cost from every start to every end
    `nearest.nearest_ends`         the nearest end of each start
    `totals.route_totals`          the cost, time and length of listed trips, given as `Bundles`
    `assignment.load_trips`        their flows on links and turns
    `routes.trip_routes`           their routes, as one table
    `comparison.TripComparison`        two such tables side by side: before and after changes
    `shared_trees.searchers`       quicker searches for trips whose routes are wanted one by one
    `grower.TreeGrower.cost_rows`  costs between any two tables of seeds, such as single turn states

Words
    A *seed* is a node next to a stop, with the cost between the two. A tree's *root* is the stop
    that it grows from: a start or, if it grows *towards* the ends, an end. The stops of the other
    side are its *leaves*. A tree is found by a *search* (Dijkstra's, in a window of the graph) or
    by a *sweep* down a contraction hierarchy. A *bundle* is the routes of a batch of trees, kept
    as a *forest* in which a node that many routes pass is stored once.

Invariants
    1. Weights are rounded so that their sums are exact (`graph.rounding`). So a search, a sweep
       and either direction give the same costs, and the plan decides only how long a job takes.
    2. A tree is only its costs. Paths are traced back from them, and of the parents that tie the
       highest-numbered wins, as in `best_route`. A tree towards an end cannot apply that rule, so
       a trip that meets a tie there is searched by itself.
    3. A cost found in a window is used only if it is below that of leaving the window.
    4. A trip that makes no turn passes no node, so it is priced apart from the trees.

State
    None outlives a job, and the line graph is only read. So a job can be split by its roots.

Cost
    One tree for each stop of the side that has fewer, or one in all for the nearest ends. A matrix
    by the hierarchy sweeps only the nodes above its ends. Totals and flows take a few array
    operations for each node of a forest, however many routes pass it. Memory is a number for each
    node and each tree of one batch.

Example
    One-way streets, with their costs. 10 travellers go from s to x, and 5 from s to y.

        s a 1    a b 2    b x 1    b y 3    a y 6

    Plan   One start and two ends: one tree, from s.
    Grow   a 1, b 3, x 4, y 6. The row of the matrix is 4, 6.
    Trace  x b a s; then y, whose parent is b as 3 + 3 = 6, and b is in the forest already.
    Load   b x 10, b y 5, and from there upwards a b 15, s a 15.
"""
