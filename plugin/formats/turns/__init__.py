"""Turn tables: a file for each layout, and `resolve` to match any of them to a network."""
