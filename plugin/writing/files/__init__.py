"""Writing files so that a result is whole, or nothing has changed."""
