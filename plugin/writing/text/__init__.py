"""Results in words: amounts, route names and directions."""
