"""What the tools do when they run: load, snap, search, write.

QGIS imports every tool as it starts, and NumPy, GDAL and the engine would make it wait. So a tool's
own module holds its dialog, and imports the rest from here, once, when it is run.
"""
