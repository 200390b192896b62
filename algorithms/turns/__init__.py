"""Turn rules, and the automaton that judges each turn by them."""
