"""OpenStreetMap, read by ourselves: GDAL's driver hides the members of a restriction."""
