"""Built networks, kept between runs in memory and on disk."""
