"""Every parameter's value, taken before the work moves to another thread."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ..support.numerals import is_null
from ..support.text import quoted, tr
from .arguments import Argument
from .parameters import TABLE
from .sources import RasterSource, VectorSource, layer_name

_TEXT_FILES = ".csv", ".tsv", ".txt", ".dat", ".tab", ".psv"
_AS_LINES = "type=csv&geomType=none&detectTypes=no"


def take_arguments(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Argument]:
    """The arguments by name. None of them refers to a layer of the project.

    Errors wait, since QGIS would hide from a script any that is raised while preparing.
    """
    reader = _Reader(algorithm, with_tables_as_text(algorithm, parameters, context), context)
    return {each.name(): reader.argument(each) for each in algorithm.parameterDefinitions()}


def bare_arguments(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Argument]:
    """The arguments by name, which tell whether they are set but hold no value."""
    reader = _Reader(algorithm, parameters, context)
    return {each.name(): reader.bare(each) for each in algorithm.parameterDefinitions()}


def with_tables_as_text(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """A table in a text file that GDAL will not open is handed to QGIS's own reader of text."""
    given = dict(parameters)
    for each in algorithm.parameterDefinitions():
        value = given.get(each.name())
        is_a_table = each.type() == "source" and each.dataTypes() == [TABLE]
        if not (is_a_table and isinstance(value, str) and value.lower().endswith(_TEXT_FILES)):
            continue
        if Path(value).is_file() and not each.checkValueIsAcceptable(value, context):
            address = QUrl.fromLocalFile(str(Path(value).resolve())).toEncoded().data().decode()
            as_text = f"delimitedtext://{address}?{_AS_LINES}"
            given[each.name()] = as_text if each.checkValueIsAcceptable(as_text, context) else value
    return given


class _Reader:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context

    def bare(self, definition: QgsProcessingParameterDefinition) -> Argument:
        name, kind = definition.name(), definition.type()
        if kind == "field" and definition.allowMultiple():
            kind = "fields"
        is_optional = bool(definition.flags() & definition.Flag.FlagOptional)
        return Argument(name, definition.description(), kind, is_optional, self._is_set(name))

    def argument(self, definition: QgsProcessingParameterDefinition) -> Argument:
        name, bare = definition.name(), self.bare(definition)
        try:
            value = self._destination(name) if definition.isDestination() else self._value(bare)
        except QgsProcessingException as error:
            return replace(bare, error=str(error))
        return replace(bare, value=value)

    def _is_set(self, name: str) -> bool:
        value = self._plain(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return bool(value.isValid())
        return not is_null(value) and not (isinstance(value, (str, list)) and not value)

    def _value(self, argument: Argument) -> Any:
        algorithm, name, kind = self._algorithm, argument.name, argument.kind
        where = self._parameters, name, self._context
        if kind == "source":
            return self._vector(name)
        if kind == "raster":
            return self._raster(name)
        if kind == "multilayer":
            return self._layers(argument)
        if kind == "matrix":
            rows = algorithm.parameterAsMatrix(*where) if argument.is_set else []
            return [cell for row in rows for cell in (row if isinstance(row, list) else [row])]
        if kind == "crs":
            return self._crs(argument)
        if kind == "boolean":
            return bool(algorithm.parameterAsBoolean(*where))
        if kind == "enum":
            return int(algorithm.parameterAsEnum(*where))
        if kind in ("number", "distance", "band"):
            return float(algorithm.parameterAsDouble(*where))
        if kind == "fields":
            read = getattr(algorithm, "parameterAsStrings", None) or algorithm.parameterAsFields
            return list(read(*where))
        if isinstance(self._parameters.get(name), (list, tuple)) and kind == "string":
            # A script may pass a list of numbers where the dialog takes their text.
            return ", ".join(map(str, self._parameters[name]))
        # Expressions too: parameterAsExpression would turn a mistyped one into the default.
        return str(algorithm.parameterAsString(*where))

    def _plain(self, name: str) -> Any:
        """The value without its wrappers, and with any expression evaluated."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = _member(value, "sink")
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = _member(value, "source")
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        return value

    def _destination(self, name: str) -> QgsProcessingOutputLayerDefinition:
        given, place = self._parameters.get(name), self._plain(name)
        is_wrapped = isinstance(given, QgsProcessingOutputLayerDefinition)
        destination = QgsProcessingOutputLayerDefinition(given if is_wrapped else "")
        destination.sink = QgsProperty.fromValue(place if isinstance(place, str) else "")
        return destination

    def _vector(self, name: str) -> VectorSource:
        bare = {name: self._plain(name)}
        layer = self._algorithm.parameterAsVectorLayer(bare, name, self._context)
        if layer is None or not layer.isValid():
            raise QgsProcessingException(self._algorithm.invalidSourceError(bare, name))
        choice = self._parameters.get(name)
        if not isinstance(choice, QgsProcessingFeatureSourceDefinition):
            choice = QgsProcessingFeatureSourceDefinition()
        return VectorSource(layer, choice, self._context)

    def _raster(self, name: str) -> RasterSource:
        layer = self._algorithm.parameterAsRasterLayer(self._parameters, name, self._context)
        if layer is None or not layer.isValid():
            raise QgsProcessingException(self._algorithm.invalidRasterError(self._parameters, name))
        return RasterSource(layer, self._context)

    def _layers(self, argument: Argument) -> list[Argument]:
        """One by one, since QGIS would drop in silence any that does not open."""
        name, given = argument.name, self._plain(argument.name)
        listed = given if isinstance(given, (list, tuple)) else [given] if argument.is_set else []
        layers: dict[str, Argument] = {}
        for item in listed:
            found = self._algorithm.parameterAsLayerList({name: [item]}, name, self._context)
            if not found or not all(layer.isValid() for layer in found):
                message = tr("{parameter} lists {value}, which QGIS cannot open.")
                raise argument.failure(message, value=quoted(item))
            for layer in found:
                layers[layer.source()] = self._one_of_several(argument, layer)
        return list(layers.values())

    def _one_of_several(self, argument: Argument, layer: QgsMapLayer) -> Argument:
        own = replace(argument, title=layer_name(layer, self._context))
        if isinstance(layer, QgsRasterLayer):
            return replace(own, kind="raster", value=RasterSource(layer, self._context))
        if not isinstance(layer, QgsVectorLayer):
            raise own.failure(tr("{parameter} is neither a raster nor a vector layer."))
        whole = QgsProcessingFeatureSourceDefinition()
        return replace(own, kind="source", value=VectorSource(layer, whole, self._context))

    def _crs(self, argument: Argument) -> QgsCoordinateReferenceSystem:
        crs = self._algorithm.parameterAsCrs(self._parameters, argument.name, self._context)
        if not crs.isValid():
            message = tr("{parameter} is {value}, which is not a CRS that QGIS knows.")
            raise argument.failure(message, value=quoted(self._plain(argument.name)))
        return crs


def _member(definition: Any, name: str) -> QgsProperty:
    """A copy, as the bindings would tie the member itself to its owner in a cycle."""
    member = QgsProperty()
    member.loadVariant(definition.toVariant()[name])
    return member
