"""From the rows and drawings of a turn table to rules on arcs."""
