"""A contraction hierarchy over the line graph, and the searches that it speeds up."""
