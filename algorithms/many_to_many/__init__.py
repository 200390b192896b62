"""Many trips at once: their costs, their nearest ends, their routes and their flows."""
