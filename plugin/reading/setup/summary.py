from .setup import phrases  # noqa: F401  # SHIM
