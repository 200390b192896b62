"""Running tests inside the real QGIS. See tests/desktop/conftest.py."""
