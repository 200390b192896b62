"""The best routes of many trips at once, for what needs only their sums or their loads."""
