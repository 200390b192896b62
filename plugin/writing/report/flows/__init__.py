"""Reports on flows, and on how changes to the network move them."""
