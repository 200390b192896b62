"""The fields and rows of each result layer."""
