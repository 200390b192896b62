import pytest
from qgis.core import QgsProject

from support.reports import Report


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def report_on(tmp_path):
    return lambda routes, name="report.pdf", **given: Report(routes, tmp_path / name, **given)
