"""The three ways of searching under turn rules (thesis 3.3), and which to take."""
