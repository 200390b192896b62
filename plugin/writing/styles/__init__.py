"""How results look on the map."""

from .style import Style

__all__ = ["Style"]
