"""Under Qt6 a NULL reaches Python as None, and not as a null QVariant. This simulates that."""

from functools import wraps

from qgis import core
from qgis.PyQt.QtCore import QVariant

# The calls through which attribute and parameter values reach the plugin.
_CALLS = {
    core.QgsFeature: ("attribute", "attributes", "__getitem__"),
    core.QgsExpression: ("evaluate",),
    core.QgsProperty: ("value",),
    core.QgsProcessingAlgorithm: ("parameterAsMatrix",),
    core.QgsProcessingParameterDefinition: ("defaultValue",),
    core.QgsVectorLayerUtils: ("getValues",),
}


def give_null_as_none():
    """For the rest of this process."""
    for owner, names in _CALLS.items():
        for name in names:
            setattr(owner, name, _converting(getattr(owner, name)))


def _converting(call):
    @wraps(call)
    def converted(*arguments):
        return _plain(call(*arguments))

    return converted


def _plain(value):
    if type(value) in (list, tuple):
        return type(value)(map(_plain, value))
    return None if isinstance(value, QVariant) and value.isNull() else value
