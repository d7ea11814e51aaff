from support import import_checkout

import_checkout()


def pytest_addoption(parser):
    parser.addoption("--null-as-none", action="store_true", help="have QGIS give NULL as on Qt6")
