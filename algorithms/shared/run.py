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
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)

from ...core.support import Progress
from .arguments import Argument, label_of
from .numerals import is_null, read_number_list
from .sources import RasterSource, VectorSource
from .staging import Staging
from .text import tr

_PROGRESS_STEP = 0.2
_LONGEST_METRES = 1e10


class Run:
    """What Processing hands to an algorithm, behind short, checked accessors."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        arguments: dict[str, Argument],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self._arguments = arguments
        self.context = context
        self.feedback = feedback
        self.staging = Staging()
        self.can_cancel = True
        self._shown = 0.0

    def declares(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return name in self._arguments

    def is_optional(self, name: str) -> bool:
        """Whether this parameter may be left unset."""
        definition = self._arguments[name].definition
        return bool(definition.flags() & definition.Flag.FlagOptional)

    def is_set(self, name: str) -> bool:
        """Whether the user gave this parameter a value."""
        return self.declares(name) and self._arguments[name].is_set

    def title(self, name: str) -> str:
        """The parameter as the dialog calls it."""
        return str(self._arguments[name].definition.description())

    def label(self, name: str) -> str:
        """The parameter as both the dialog and a script know it."""
        return label_of(self._arguments[name].definition)

    def flag(self, name: str) -> bool:
        """A boolean's value; False if the algorithm has no such parameter."""
        return self.declares(name) and self._value(name)

    def choice(self, name: str) -> int:
        """An enum's index."""
        return self._value(name)

    def number(self, name: str) -> float:
        """A number's value, which must be finite."""
        value = self._value(name)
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
        if self._arguments[name].definition.type() == "distance":
            self.refuse_absurd_distance(name, value)
        return value

    def refuse_absurd_distance(self, name: str, metres: float) -> None:
        """Stop at a distance that is far longer than any on Earth."""
        if metres > _LONGEST_METRES:
            message = tr("{parameter} is {value:g} m, which is far more than round the Earth.")
            raise QgsProcessingException(message.format(parameter=self.label(name), value=metres))

    def text(self, name: str) -> str:
        """A string's or a field's value."""
        return self._value(name)

    def number_list(self, name: str) -> list[float]:
        """The distinct numbers in a string parameter, rising."""
        return sorted(set(read_number_list(self.text(name), self.label(name))))

    def fields(self, name: str) -> list[str]:
        """The distinct names in a multiple-field parameter."""
        names = list(dict.fromkeys(field for field in self._value(name) if field))
        if not names and not self.is_optional(name):
            message = tr("Choose at least one field in {parameter}.")
            raise QgsProcessingException(message.format(parameter=self.label(name)))
        return names

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS, which must be one that QGIS knows."""
        return self._value(name)

    def source(self, name: str) -> VectorSource:
        """A vector input."""
        return self._value(name)

    def raster(self, name: str) -> RasterSource:
        """A raster input."""
        return self._value(name)

    def destination(self, name: str) -> QgsProcessingOutputLayerDefinition:
        """Where an output is to go, and whether it is then to be loaded."""
        return self._value(name)

    def output_path(self, name: str) -> str:
        """Where a raster is to be written; empty if it was skipped."""
        given = {name: self.destination(name)} if self.is_set(name) else {}
        return str(self.algorithm.parameterAsOutputLayer(given, name, self.context))

    def file_path(self, name: str) -> str:
        """Where a file that is no layer is to be written."""
        given = {name: self.destination(name).sink.staticValue()}
        return str(self.algorithm.parameterAsFileOutput(given, name, self.context))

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
            "raster": lambda name: self.raster(name).name,
            "source": lambda name: self.source(name).name,
        }
        return {
            parameter.name(): readers[parameter.type()](parameter.name())
            for parameter in self.algorithm.parameterDefinitions()
            if parameter.type() in readers
            and (self.is_set(parameter.name()) or not is_null(parameter.defaultValue()))
        }

    def add_temporary_output(self, name: str, like: str) -> None:
        """Send an unset output to a temporary layer, which is loaded if the other one is."""
        project = self.destination(like).destinationProject
        temporary = QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, project)
        self._arguments[name] = Argument(self._arguments[name].definition, True, temporary)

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

    def _value(self, name: str) -> Any:
        argument = self._arguments[name]
        if argument.error:
            raise QgsProcessingException(argument.error)
        return argument.value
