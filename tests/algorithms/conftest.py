import pytest
from qgis.core import QgsProject

from support.qgis_app import start
from support.qt6_nulls import give_null_as_none


@pytest.fixture(autouse=True, scope="session")
def _nulls(request):
    if request.config.getoption("--null-as-none"):
        give_null_as_none()


@pytest.fixture(autouse=True)
def _qgis():
    start()
    yield
    QgsProject.instance().clear()
