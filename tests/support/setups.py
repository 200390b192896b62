"""Two tiny trips whose cost shows which set-up was used."""

from .layers import cost, trip
from .tools import Feedback

BLOCK = "0 0, 100 0", "100 0, 100 100, 0 100, 0 0"
BRIDGE = "0 0, 100 0, 200 0", "100 -100, 100 0, 100 100"


def back(network, **more):
    """Against the line of 100 m; the way round is 300 m."""
    return cost(**trip(network, (100, 0), (0, 0), **{"SETUP": True, **more}))


def log_of(network, **more):
    feedback = Feedback()
    back(network, feedback=feedback, **more)
    return feedback


def left_turn(network, **more):
    """200 m, or 460 m if the turn is banned."""
    return cost(**trip(network, (0, 0), (100, 100), **{"SETUP": True, **more}))
