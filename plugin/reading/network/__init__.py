"""From a line layer and its set-up to a network that can be searched."""
