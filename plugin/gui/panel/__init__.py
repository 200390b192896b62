"""The dock, the network that it routes on, and the thread that works for it."""
