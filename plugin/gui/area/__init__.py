"""The panel's service area, live from one point."""
