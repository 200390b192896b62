"""Stops laid on the search graph: the shortest route and the service area."""
