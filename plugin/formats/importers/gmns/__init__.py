"""The General Modeling Network Specification: a folder of CSV tables."""
