"""What a person would say of a route: the roads that it goes by, and its steps. No wording."""
