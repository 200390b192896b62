"""The former name of `reuse`."""  # SHIM

from .reuse import reuse_hierarchy as borrow

__all__ = ["borrow"]
