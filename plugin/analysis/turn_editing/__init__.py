"""What the turn editor shows and changes, with no window."""
