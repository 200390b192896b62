"""Turn tables, trip tables and vendors' tables, from text files and layers."""
