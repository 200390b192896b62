"""A network's set-up: which fields mean what, and where that is saved."""
