"""Streets and crossings by name."""
