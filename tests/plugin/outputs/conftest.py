import pytest
from qgis.core import QgsProject


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()
