"""The panel's trip: its stops, the search, the routes, and keeping them."""
