"""Plain weighted graphs, which know nothing of roads: trees, components and windows."""
