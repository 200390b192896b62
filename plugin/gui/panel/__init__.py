"""The dock, the network that it routes on, its background work, and its Keep menu."""
