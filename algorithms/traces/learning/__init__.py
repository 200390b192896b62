"""Learning a network's times and costs from matched traces. `pipeline.py` has the steps."""
