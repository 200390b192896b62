"""Looking over a set-up and changing it, without any widget."""
