"""What all importers share: the network that they end in, and the account of their rules."""
