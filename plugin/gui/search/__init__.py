"""Finding a street or a crossing by name, in the panel and in QGIS's locator."""
