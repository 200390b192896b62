from ..notes.reference import LayerReference as TableReference  # noqa: F401  # SHIM
