"""Writing vector layers and tables."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ....core.arrays import Floats
from ....core.progress import Progress
from ..gdal_calls import stored_layers
from ..reading.layers import Layer
from ..run import Run
from ..text import tr
from .canvas import Style, present
from .staging import cannot_write

Column = tuple[str, type, Floats]
"""A new field's name, its type, and a value for every row with NaN for NULL."""
Row = tuple[Any, list[Any]]
"""A geometry or None, and attribute values of Python's own types."""

_NEW_TYPES = Qgis.QGIS_VERSION_INT >= 33800
_TYPES = QtCore.QMetaType.Type if _NEW_TYPES else QtCore.QVariant
_PROVIDER_PREFIX = re.compile(r"\w{2,}:")
_ROWS_BETWEEN_REPORTS = 2000


def make_fields(columns: Sequence[tuple[str, type]], after: QgsFields | None = None) -> QgsFields:
    """Fields of type float, int or str. A name that is taken gets QGIS's usual suffix."""
    text = _TYPES.QString if _NEW_TYPES else _TYPES.String
    types = {float: _TYPES.Double, int: _TYPES.LongLong, str: text}
    fields = QgsFields() if after is None else after
    for name, kind in columns:
        one = QgsFields()
        one.append(QgsField(name, types[kind]))
        fields = QgsProcessingUtils.combineFields(fields, one)
    return fields


def attribute_values(values: Floats, kind: type = float) -> list[Any]:
    """Python numbers with None for NaN: a sink refuses numpy's, and providers differ on NaN."""
    return [None if math.isnan(value) else kind(value) for value in values.tolist()]


class VectorOutput:
    """A sink, checked when it is made and written later."""

    def __init__(self, run: Run, name: str) -> None:
        self._run = run
        self._name = name
        self._staged: QgsProcessingOutputLayerDefinition | None = None
        value = run.parameters.get(name)
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        value = definition.sink if definition else value
        if isinstance(value, QgsProperty):
            value = value.valueAsString(run.context.expressionContext())[0]
        self._destination = value if isinstance(value, str) else ""
        self.wanted = bool(self._destination) or not run.is_optional(name)
        is_file = self._destination not in ("", QgsProcessing.TEMPORARY_OUTPUT)
        is_file &= not _PROVIDER_PREFIX.match(self._destination)
        if is_file and not (definition and definition.useRemapping()):
            self._stage(definition)

    def write(
        self,
        fields: QgsFields,
        kind: Any,
        crs: QgsCoordinateReferenceSystem,
        rows: Iterable[Row],
        count: int,
        progress: Progress,
    ) -> None:
        """Write about `count` rows whose geometries have this WKB type."""
        run = self._run
        progress()
        fields = self._without_foreign_fid(fields)
        parameters = run.parameters if self._staged is None else {self._name: self._staged}
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        sink, identifier = run.algorithm.parameterAsSink(
            parameters, self._name, run.context, fields, kind, crs, flags
        )
        if sink is None:
            raise cannot_write(self._destination, run.label(self._name))
        if self._staged is None and _PROVIDER_PREFIX.match(
            self._destination.removeprefix("memory:")
        ):
            # A database table cannot be taken back, so once it is begun the run is finished.
            run.can_cancel = False
        feature, nothing = QgsFeature(fields), QgsGeometry()
        try:
            for number, (geometry, attributes) in enumerate(rows):
                if number % _ROWS_BETWEEN_REPORTS == 0:
                    progress(number / count)
                feature.setGeometry(nothing if geometry is None else geometry)
                feature.setAttributes(attributes)
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise cannot_write(self._destination, sink.lastError())
            if not sink.flushBuffer():
                raise cannot_write(self._destination, sink.lastError())
        finally:
            # Closes the file, which a traceback would otherwise hold open.
            del sink
        if self._staged is None:
            self._destination = identifier

    def write_extended(
        self,
        layer: Layer,
        columns: Sequence[Column],
        progress: Progress,
        reshaped: tuple[Sequence[QgsGeometry | None], QgsCoordinateReferenceSystem] | None = None,
    ) -> list[str]:
        """Write every feature with further columns, and return the names that those were given.

        `reshaped` replaces the geometries by multipolygons in another CRS.
        """
        fields = make_fields([(name, kind) for name, kind, _ in columns], layer.fields)
        added = zip(*(attribute_values(values, kind) for _, kind, values in columns))
        shapes, crs = reshaped or ([feature.geometry() for feature in layer.features], layer.crs)
        kind = layer.wkb_type
        if reshaped or any(shape and shape.wkbType() != kind for shape in shapes):
            # A sink takes one type, where a CSV or GeoJSON layer can mix them.
            kind, cleaned = QgsWkbTypes.Type.MultiPolygon, shapes if reshaped else layer.geometries
            shapes = [QgsGeometry.collectGeometry([shape]) if shape else None for shape in cleaned]
        rows = (
            (shape, [*feature.attributes(), *new])
            for shape, feature, new in zip(shapes, layer.features, added)
        )
        self.write(fields, kind, crs, rows, len(layer.features), progress)
        return list(fields.names()[-len(columns) :])

    def present(self, title: str, style: Style | None = None) -> str:
        """Title and style what was written, and return its identifier for the results."""
        present(self._run, self._name, self._destination, title, style)
        return self._destination

    def _without_foreign_fid(self, fields: QgsFields) -> QgsFields:
        """A GeoPackage takes a field called fid as its key, and fails unless that is an integer."""
        index = fields.lookupField("fid")
        if index < 0 or ".gpkg" not in self._destination.lower():
            return fields
        renamed = QgsFields(fields)
        if fields.at(index).type() not in (_TYPES.Int, _TYPES.LongLong):
            name = make_fields([("fid", int)], fields).names()[-1]
            renamed.rename(index, name)
            message = tr("The field fid is written as {name}: a GeoPackage needs that name.")
            self._run.inform(message.format(name=name))
        return renamed

    def _stage(self, definition: QgsProcessingOutputLayerDefinition | None) -> None:
        if not QgsVectorFileWriter.driverForExtension(Path(self._destination).suffix):
            # QGIS would add this itself, to a file that nobody then finds.
            completed = QgsProcessingOutputLayerDefinition(definition or "")
            completed.sink = QgsProperty.fromValue(self._destination + ".gpkg")
            self._run.parameters = {**self._run.parameters, self._name: completed}
        self._destination = self._run.output_path(self._name)
        vectors, rasters = stored_layers(self._destination)
        if rasters or vectors > 1:
            cause = tr("that would destroy the other layers in the file.")
            raise cannot_write(self._destination, cause)
        staged = self._run.staging.reserve(self._destination)
        self._staged = QgsProcessingOutputLayerDefinition(str(staged))
        if definition:
            self._staged.createOptions = definition.createOptions
