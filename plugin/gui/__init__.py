"""The panel and its map tool. Only `entry` is imported before the button is pressed, and
the engine only after that, in the background."""
