"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRasterLayer,
)

from ...core.progress import Progress
from .reading.numerals import is_null, read_number_list
from .text import quoted, tr
from .writing.staging import Staging

_PROGRESS_STEP = 0.2
_LONGEST_METRES = 1e10


class Run:
    """What Processing hands to an algorithm, behind short, checked accessors."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.staging = Staging()
        self.can_cancel = True
        self._shown = 0.0

    def declares(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def is_optional(self, name: str) -> bool:
        """Whether this parameter may be left unset."""
        definition = self.algorithm.parameterDefinition(name)
        return bool(definition.flags() & definition.Flag.FlagOptional)

    def is_set(self, name: str) -> bool:
        """Whether the user gave this parameter a value."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if isinstance(value, QgsCoordinateReferenceSystem):
            return bool(value.isValid())
        blank = is_null(value) or (isinstance(value, (str, list)) and not value)
        return self.declares(name) and not blank

    def label(self, name: str) -> str:
        """The parameter as both the dialog and a script know it."""
        return f"{quoted(self.algorithm.parameterDefinition(name).description())} ({name})"

    def flag(self, name: str) -> bool:
        """A boolean's value; False if the algorithm has no such parameter."""
        return self.declares(name) and bool(self.algorithm.parameterAsBoolean(*self._at(name)))

    def choice(self, name: str) -> int:
        """An enum's index."""
        return int(self.algorithm.parameterAsEnum(*self._at(name)))

    def number(self, name: str) -> float:
        """A number's value, which must be finite."""
        value = float(self.algorithm.parameterAsDouble(*self._at(name)))
        if not math.isfinite(value):
            message = tr("{parameter} must be a number, not {value}.")
            raise QgsProcessingException(message.format(parameter=self.label(name), value=value))
        return value

    def positive_number(self, name: str) -> float:
        """A number's value, which must be above zero."""
        value = self.number(name)
        if value <= 0:
            message = tr("{parameter} must be above zero.")
            raise QgsProcessingException(message.format(parameter=self.label(name)))
        if self.algorithm.parameterDefinition(name).type() == "distance":
            self.refuse_absurd_distance(name, value)
        return value

    def refuse_absurd_distance(self, name: str, metres: float) -> None:
        """Stop at a distance that is far longer than any on Earth."""
        if metres > _LONGEST_METRES:
            message = tr("{parameter} is {value:g} m, which is far more than round the Earth.")
            raise QgsProcessingException(message.format(parameter=self.label(name), value=metres))

    def text(self, name: str) -> str:
        """A string's or a field's value."""
        return str(self.algorithm.parameterAsString(*self._at(name)))

    def number_list(self, name: str) -> list[float]:
        """The distinct numbers in a string parameter, rising. A script may pass a list instead."""
        value = self.parameters.get(name)
        text = ", ".join(map(str, value)) if isinstance(value, (list, tuple)) else self.text(name)
        return sorted(set(read_number_list(text, self.label(name))))

    def fields(self, name: str) -> list[str]:
        """The distinct names in a multiple-field parameter."""
        read = (
            getattr(self.algorithm, "parameterAsStrings", None) or self.algorithm.parameterAsFields
        )
        names = list(dict.fromkeys(field for field in read(*self._at(name)) if field))
        if not names and not self.is_optional(name):
            message = tr("Choose at least one field in {parameter}.")
            raise QgsProcessingException(message.format(parameter=self.label(name)))
        return names

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS, which must be one that QGIS knows."""
        crs = self.algorithm.parameterAsCrs(*self._at(name))
        if not crs.isValid():
            message = tr("{parameter} is {value}, which is not a CRS that QGIS knows.")
            value = quoted(self.parameters[name])
            raise QgsProcessingException(message.format(parameter=self.label(name), value=value))
        return crs

    def source(self, name: str) -> QgsProcessingFeatureSource:
        """A vector input."""
        source = self.algorithm.parameterAsSource(*self._at(name))
        if source is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        """A raster input."""
        layer = self.algorithm.parameterAsRasterLayer(*self._at(name))
        if layer is None or not layer.isValid():
            raise QgsProcessingException(self.algorithm.invalidRasterError(self.parameters, name))
        return layer

    def output_path(self, name: str) -> str:
        """Where a layer is to be written; empty if it was skipped."""
        return str(self.algorithm.parameterAsOutputLayer(*self._at(name)))

    def settings(self) -> dict[str, object]:
        """The inputs' values, for the record. Layers go by name: a source can hold a password."""
        readers: dict[str, Callable[[str], object]] = {
            "boolean": self.flag,
            "enum": self.choice,
            "number": self.number,
            "distance": self.number,
            "field": self.text,
            "band": self.number,
            "string": self.number_list,
            "crs": lambda name: self.crs(name).authid() or self.crs(name).toProj(),
            "raster": lambda name: self.raster(name).name(),
            "source": lambda name: self.source(name).sourceName(),
        }
        return {
            parameter.name(): readers[parameter.type()](parameter.name())
            for parameter in self.algorithm.parameterDefinitions()
            if parameter.type() in readers
            and (self.is_set(parameter.name()) or not is_null(parameter.defaultValue()))
        }

    def add_temporary_output(self, name: str, like: str) -> None:
        """Send an unset output to a temporary layer, which is loaded if the other one is."""
        project = getattr(self.parameters.get(like), "destinationProject", None)
        definition = QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, project)
        self.parameters = {**self.parameters, name: definition}

    def file_path(self, name: str) -> str:
        """Where a file is to be written; empty if it was skipped."""
        return str(self.algorithm.parameterAsFileOutput(*self._at(name)))

    def inform(self, message: str) -> None:
        """Add a line to the log."""
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """Add a warning to the log."""
        self.feedback.pushWarning(message)

    def progress(self, start: float = 0, end: float = 0) -> Progress:
        """The stretch of the bar between two percentages. Calling it also checks for Cancel."""
        return Progress(self._report, start, end)

    def _report(self, percent: float) -> bool:
        if percent >= min(self._shown + _PROGRESS_STEP, 100) > self._shown:
            self._shown = percent
            self.feedback.setProgress(percent)
        return self.can_cancel and bool(self.feedback.isCanceled())

    def _at(self, name: str) -> tuple[dict[str, Any], str, QgsProcessingContext]:
        return self.parameters, name, self.context
