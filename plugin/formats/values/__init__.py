"""One cell or one column: numbers, flags, direction codes and hours, as people write them."""
