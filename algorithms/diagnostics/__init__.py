"""What is wrong with a network, and why a trip has no route."""
