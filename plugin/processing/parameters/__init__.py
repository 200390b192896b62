"""The parameters that several tools share, each declared and read once."""
