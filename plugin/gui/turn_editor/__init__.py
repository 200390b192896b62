"""The turn editor: a junction's turns on the map and in the panel, changed by clicking."""
