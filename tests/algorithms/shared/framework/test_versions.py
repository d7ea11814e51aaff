"""The guards for newer versions of QGIS are really switched on."""

import warnings

import pytest
from qgis.core import NULL
from qgis.PyQt.QtCore import QT_VERSION_STR

from support.qgis_app import memory_layer


@pytest.mark.parametrize("category", [DeprecationWarning, PendingDeprecationWarning, FutureWarning])
def test_a_deprecated_call_from_the_plugin_is_an_error(category):
    with pytest.raises(category):
        warnings.warn_explicit("old", category, "run.py", 1, module="isopleth.algorithms.run")


@pytest.mark.nulls
def test_null_is_none_exactly_when_qt6_is_simulated(request):
    layer = memory_layer([None], kind="None", n=[None])
    layer.dataProvider().changeAttributeValues({1: {0: NULL}})
    (feature,) = layer.getFeatures()
    values = feature["n"], feature.attribute(0), *feature.attributes()
    is_qt6 = request.config.getoption("--null-as-none") or QT_VERSION_STR.startswith("6")
    assert [value is None for value in values] == [is_qt6] * 3
