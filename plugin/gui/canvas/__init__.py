"""What the panel draws on the map, and what the mouse does there."""
