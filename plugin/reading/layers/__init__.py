"""Any QGIS layer as arrays, and the checks that it is whole."""
