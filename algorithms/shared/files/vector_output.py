"""Writing vector layers and tables."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ....core.support import Floats, Progress, batches
from ..framework.arguments import Argument
from ..framework.features import Layer
from ..framework.run import Run
from ..styles.canvas import Look, Place, present
from ..styles.qml import Style
from ..support.gdal_calls import gdal_errors, quiet_gdal
from ..support.numerals import is_null
from ..support.text import some_of, tr
from .field_names import JSON_TYPE, make_fields, shortened
from .sink_destination import sink_destination
from .spreadsheet_text import SpreadsheetText

Column = tuple[str, type, Floats]
"""A new field's name, its type, and a value for every row with NaN, or for text None, for NULL."""
Row = tuple[Any, list[Any]]
"""A geometry or None, and attribute values of Python's own types."""

_ROWS_BETWEEN_REPORTS = 2000
_ROWS_AT_A_TIME = 500
# Closing also reports harmless errors, such as that a plain table gets no spatial index.
_FAILED_WRITE = re.compile("disk|space|too large|I/O|write", re.IGNORECASE)


def attribute_values(values: Floats, kind: type = float) -> list[Any]:
    """Python numbers with None for NaN: a sink refuses numpy's, and providers differ on NaN."""
    return list(_as_objects(values, kind).tolist())


def _as_objects(values: Floats, kind: type) -> Any:
    if kind is str:
        return values
    is_null = np.isnan(values)
    numbers = np.where(is_null, 0, values).astype(np.int64 if kind is int else float).astype(object)
    numbers[is_null] = None
    return numbers


def _rows_of(columns: Sequence[Column]) -> Iterator[list[Any]]:
    """Each row's `attribute_values`, made in batches that stay in the processor's cache."""
    for batch in batches(len(columns[0][2]), _ROWS_AT_A_TIME):
        parts = [_as_objects(values[batch], kind) for _, kind, values in columns]
        yield from np.array(parts, dtype=object).T.tolist()


def _with_json_as_text(fields: QgsFields, rows: Iterable[Row]) -> tuple[QgsFields, Iterable[Row]]:
    is_json = [field.type() == JSON_TYPE for field in fields]
    if not any(is_json):
        return fields, rows
    plain = QgsFields()
    for field, converts in zip(fields, is_json):
        plain.append(make_fields([(field.name(), str)]).at(0) if converts else field)

    def text(value: Any, converts: bool) -> Any:
        if not converts or is_null(value):
            return value
        # A null within the value arrives as a QVariant on Qt5.
        return json.dumps(value, ensure_ascii=False, default=lambda _: None)

    return plain, ((shape, list(map(text, values, is_json))) for shape, values in rows)


class VectorOutput:
    """A sink, checked when it is made and written later."""

    def __init__(self, run: Run, output: Argument) -> None:
        self._run = run
        self._output = output
        self.wanted = output.is_set or not output.is_optional
        self._destination = sink_destination(run, output)

    def write(
        self,
        fields: QgsFields,
        kind: Any,
        crs: QgsCoordinateReferenceSystem,
        rows: Iterable[Row],
        count: int,
        progress: Progress,
        indexed: bool = True,
    ) -> list[str]:
        """Write about `count` rows with geometries of this WKB type. Returns the stored names.

        Rows that share one list of attributes are quicker. A GeoPackage gets its spatial index if
        `indexed`.
        """
        progress()
        destination = self._destination
        fields = self._within_name_limit(self._without_reserved_names(fields))
        if not destination.takes_json:
            fields, rows = _with_json_as_text(fields, rows)
        spreadsheet = SpreadsheetText(destination.driver)
        if not destination.appends:
            fields = spreadsheet.fields(fields)
        rows = spreadsheet.rows(rows)
        feature, nothing, written = QgsFeature(fields), QgsGeometry(), 0
        if destination.driver == "FlatGeobuf" and kind != QgsWkbTypes.Type.NoGeometry:
            rows = self._with_geometry(rows)
        if not indexed and destination.driver == "GPKG":
            message = tr(
                "The GeoPackage is written without a spatial index, because building one would "
                "take longer than the rest of the run. For quicker drawing when zoomed in, add one "
                'with QGIS\'s "Create spatial index".'
            )
            self._run.notices.inform("no-spatial-index", message)
        sink = destination.open(fields, kind, crs, indexed)
        last_attributes, fast_insert = None, QgsFeatureSink.Flag.FastInsert
        try:
            with quiet_gdal():
                for geometry, attributes in rows:
                    if written % _ROWS_BETWEEN_REPORTS == 0:
                        progress(written / count)
                    feature.setGeometry(nothing if geometry is None else geometry)
                    if attributes is not last_attributes:
                        feature.setAttributes(attributes)
                        last_attributes = attributes
                    if not sink.addFeature(feature, fast_insert):
                        raise destination.failure(sink.lastError())
                    written += 1
                if not sink.flushBuffer():
                    raise destination.failure(sink.lastError())
        finally:
            # Closes the file, which a traceback would otherwise hold open.
            with gdal_errors() as closing_errors:
                del sink
        for error in filter(_FAILED_WRITE.search, closing_errors):
            raise destination.failure(error)
        progress(1.0)
        destination.check(written, crs.isValid(), progress)
        if spreadsheet.escaped:
            message = tr(
                "A spreadsheet would run some text in {output} as a formula, so it is written "
                "with an apostrophe in front: {values}. A GeoPackage would keep it unchanged."
            )
            examples = some_of(list(spreadsheet.escaped))
            self._run.notices.warn(
                "formulas-escaped", message.format(output=self._output.label, values=examples)
            )
        return destination.stored_names(fields.names())

    def write_table(self, columns: Sequence[Column], progress: Progress) -> None:
        """Write columns, with no geometry."""
        fields = make_fields([(name, kind) for name, kind, _ in columns])
        self.write_rows(fields, list(_rows_of(columns)), progress)

    def write_rows(self, fields: QgsFields, rows: Sequence[list[Any]], progress: Progress) -> None:
        """Write rows of attributes, with no geometry."""
        no_geometry, no_crs = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        self.write(fields, no_geometry, no_crs, ((None, row) for row in rows), len(rows), progress)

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
        shapes, crs = reshaped or ([feature.geometry() for feature in layer.features], layer.crs)
        kind = layer.wkb_type
        if reshaped or any(shape and shape.wkbType() != kind for shape in shapes):
            # A sink takes one type, where a CSV or GeoJSON layer can mix them.
            cleaned = shapes if reshaped else layer.geometries
            shapes = [QgsGeometry.collectGeometry([shape]) if shape else None for shape in cleaned]
            kinds = {shape.wkbType() for shape in shapes if shape} or {
                QgsWkbTypes.Type.MultiPolygon
            }
            kind = kinds.pop() if len(kinds) == 1 else QgsWkbTypes.Type.Unknown
        rows = (
            (shape, feature.attributes() + new)
            for shape, feature, new in zip(shapes, layer.features, _rows_of(columns))
        )
        names = self.write(fields, kind, crs, rows, len(layer.features), progress)
        return names[-len(columns) :]

    def present(
        self,
        title: str,
        style: Style | None = None,
        place: Place = Place.MAIN,
        is_finely_cut: bool = False,
        is_reshaped: bool = False,
    ) -> str:
        """Title and style what was written, and return its identifier for the results."""
        identifier = self._destination.identifier
        present(
            self._run,
            self._output,
            identifier,
            title,
            Look(style, place, is_finely_cut=is_finely_cut, is_reshaped=is_reshaped),
        )
        if style is not None:
            self._destination.store_afterwards(style)
        return identifier

    def _with_geometry(self, rows: Iterable[Row]) -> Iterator[Row]:
        """The rows that a FlatGeobuf can hold. GDAL would drop the others in silence."""
        skipped = 0
        for geometry, attributes in rows:
            if geometry is None or geometry.isEmpty():
                skipped += 1
            else:
                yield geometry, attributes
        if skipped:
            message = tr(
                "FlatGeobuf cannot hold a feature with no geometry, so {output} lacks {count} of "
                "them. A GeoPackage would keep them."
            )
            self._run.notices.warn(
                "features-not-stored", message.format(output=self._output.label, count=skipped)
            )

    def _within_name_limit(self, fields: QgsFields) -> QgsFields:
        """GDAL would cut a long name at its end, and turn span_100000 into span_10000."""
        limit = self._destination.longest_name
        if limit is None:
            return fields
        renamed, changes = QgsFields(), []
        for field, name in zip(fields, shortened(fields.names(), limit)):
            if name != field.name():
                changes.append(f"{field.name()} \N{RIGHTWARDS ARROW} {name}")
            copy = QgsField(field)
            copy.setName(name)
            renamed.append(copy)
        if changes:
            message = tr(
                "The format of {output} takes field names of at most {limit} bytes, so some are "
                "shortened: {changes}. A GeoPackage would keep them."
            )
            self._run.notices.warn(
                "field-names-shortened",
                message.format(output=self._output.label, limit=limit, changes=", ".join(changes)),
            )
        return renamed

    def _without_reserved_names(self, fields: QgsFields) -> QgsFields:
        """A field would vanish, or be refused, under the name of the key or the geometry."""
        renamed = QgsFields(fields)
        for index, field in enumerate(fields):
            if self._destination.reserves(field):
                name = make_fields([(field.name(), int)], renamed).names()[-1]
                renamed.rename(index, name)
                message = tr(
                    "The field {field} is written as {name}, because the format of {output} "
                    "reserves that name."
                )
                self._run.notices.inform(
                    "field-renamed",
                    message.format(field=field.name(), name=name, output=self._output.label),
                )
        return renamed
