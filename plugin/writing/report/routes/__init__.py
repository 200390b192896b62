"""What only a report on routes has: its table, its title, street names and directions."""
