"""The user's expression, evaluated on potentials in place of a zone's own values."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsProcessingException

from ...core.support import Floats, Progress
from ..shared.files.field_names import make_fields
from ..shared.files.vector_output import attribute_values
from ..shared.framework.arguments import Argument
from ..shared.framework.sources import VectorSource
from ..shared.support.numerals import is_null
from ..shared.support.text import quoted, tr


class Index:
    """The core's formula for an expression, which is checked when this is made."""

    def __init__(
        self,
        source: VectorSource,
        expression: Argument,
        chosen: Argument,
        fields: list[str],
        progress: Progress,
    ) -> None:
        """The expression may use the source's variables, but of its fields these alone."""
        self._label, self._progress = expression.label, progress
        self._expression = QgsExpression(expression.text().strip())
        if self._expression.hasParserError():
            raise self._failure(self._expression.parserErrorString())
        if self._expression.needsGeometry():
            raise self._failure(tr("it uses the geometry, which a neighbourhood does not have."))
        self._fields = make_fields([(field, float) for field in fields])
        for name in sorted(self._expression.referencedColumns()):
            if self._fields.lookupField(name) < 0:
                cause = tr("it uses {field}, which is not in {parameter}.")
                raise self._failure(cause.format(field=quoted(name), parameter=chosen.label))
        self._context = QgsExpressionContext(source.expression_context)
        # Through this an aggregate would read the project's layer, from the wrong thread.
        self._context.lastScope().removeVariable("layer")
        self._context.setFields(self._fields)
        self._expression.prepare(self._context)

    def __call__(self, values: Floats) -> Floats:
        """The index of each column of (fields, zones) values; NaN where it is NULL."""
        feature, results = QgsFeature(self._fields), []
        for attributes in map(attribute_values, values.T):
            self._progress()
            feature.setAttributes(attributes)
            self._context.setFeature(feature)
            result = self._expression.evaluate(self._context)
            if self._expression.hasEvalError():
                raise self._failure(self._expression.evalErrorString())
            if not is_null(result) and not isinstance(result, (int, float)):
                raise self._failure(
                    tr("it gives {value}, which is not a number.").format(value=quoted(result))
                )
            results.append(math.nan if is_null(result) or math.isinf(result) else result)
        return np.array(results, dtype=float)

    def _failure(self, cause: str) -> QgsProcessingException:
        message = tr("{parameter} cannot be used: {cause}")
        return QgsProcessingException(message.format(parameter=self._label, cause=cause.strip()))
