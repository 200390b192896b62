"""Stops laid on the search graph: the shortest route, the cost matrix and the service area."""
