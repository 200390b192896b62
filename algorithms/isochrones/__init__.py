"""From the links of service areas to zones on a grid, and to those zones' smooth outlines."""
