"""The former name of `plan`."""  # SHIM

import sys

from . import plan
from .plan import PREPARING_TREES, is_noticed, path_budget, trip_trees

__all__ = ["PREPARING_TREES", "is_noticed", "path_budget", "trip_trees"]
sys.modules[__name__] = plan  # so that tests which set a constant here reach the plan
