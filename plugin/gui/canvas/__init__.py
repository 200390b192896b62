"""What the routes, the area and the turn editor share on the map: the mouse, marks and pixels."""
