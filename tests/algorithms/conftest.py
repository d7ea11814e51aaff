import pytest
from qgis.core import QgsProject

from support.qgis_app import start


@pytest.fixture(autouse=True)
def _qgis():
    start()
    yield
    QgsProject.instance().clear()
