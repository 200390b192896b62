"""Output layers, written so that a run gives all of them or none."""
