"""The panel's trip: its stops, its search, and its routes in the lists and on the map."""
