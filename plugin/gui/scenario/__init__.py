"""What if: changes that are drawn on the map, and the scenarios in which they are kept."""
