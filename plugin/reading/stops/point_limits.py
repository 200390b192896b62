"""SHIM"""

from .points import point_limits as point_limits  # SHIM
