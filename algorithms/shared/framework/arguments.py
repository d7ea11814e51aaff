"""The value that a run was given for one parameter."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ..support.text import quoted, tr
from ..support.typed_lists import read_distance_list, read_number_list
from .sources import RasterSource, VectorSource

# Some 250 times round the Earth. Beyond it, squares of distances start to overflow.
_LONGEST_METRES = 1e10


@dataclass(frozen=True)
class Argument:
    """Read it by the method for its kind. `error` is raised if the value could not be taken."""

    name: str
    title: str
    kind: str
    is_optional: bool
    is_set: bool
    value: Any = None
    error: str = ""

    @property
    def label(self) -> str:
        """The parameter as both the dialog and a script know it."""
        return f"{quoted(self.title)} ({self.name})"

    def failure(self, message: str, **details: object) -> QgsProcessingException:
        """An error whose message names this as its {parameter}."""
        return QgsProcessingException(message.format(parameter=self.label, **details))

    def set_to(self, value: object) -> Argument:
        """The same parameter, as if it had been given this."""
        return replace(self, is_set=True, value=value)

    def flag(self) -> bool:
        """A boolean's value."""
        return self._of_kind("boolean")

    def choice(self) -> int:
        """An enum's index."""
        return self._of_kind("enum")

    def number(self) -> float:
        """A number's value, which must be finite."""
        value = self._of_kind("number", "distance", "band")
        if not math.isfinite(value):
            raise self.failure(tr("{parameter} must be a number, not {value}."), value=value)
        return value

    def positive_number(self) -> float:
        """A number's value, which must be above zero."""
        value = self.number()
        if value <= 0:
            raise self.failure(tr("{parameter} must be above zero."))
        if self.kind == "distance":
            self.refuse_absurd_distance(value)
        return value

    def positive_number_if_set(self) -> float | None:
        """As `positive_number`, or None."""
        return self.positive_number() if self.is_set else None

    def refuse_absurd_distance(self, metres: float) -> None:
        """Stop at a distance that is far longer than any on Earth."""
        if metres > _LONGEST_METRES:
            message = tr(
                "{parameter} is {value:g} m, which is far more than the Earth's circumference."
            )
            raise self.failure(message, value=metres)

    def text(self) -> str:
        """A string, an expression, or a field's name."""
        return self._of_kind("string", "expression", "field")

    def number_list(self) -> list[float]:
        """The distinct numbers in a string, rising."""
        return sorted(set(read_number_list(self.text(), self.label)))

    def distance_list(self) -> list[float]:
        """The distinct distances in a string, in metres and rising."""
        return sorted(set(read_distance_list(self.text(), self.label)))

    def fields(self) -> list[str]:
        """The distinct names in a multiple-field parameter."""
        names = list(dict.fromkeys(field for field in self._of_kind("fields") if field))
        if not names and not self.is_optional:
            raise self.failure(tr("Choose at least one field in {parameter}."))
        return names

    def crs(self) -> QgsCoordinateReferenceSystem:
        """A CRS, which must be one that QGIS knows."""
        return self._of_kind("crs")

    def source(self) -> VectorSource:
        """A vector input."""
        return self._of_kind("source")

    def raster(self) -> RasterSource:
        """A raster input."""
        return self._of_kind("raster")

    def layers(self) -> list[Argument]:
        """The layers of a multiple input, each as a vector or a raster input of its own."""
        return self._of_kind("multilayer")

    def cells(self) -> list[object]:
        """A table's values, row by row."""
        return self._of_kind("matrix")

    def destination(self) -> QgsProcessingOutputLayerDefinition:
        """Where an output is to go, and whether it is then to be loaded."""
        return self._of_kind("sink", "vectorDestination", "rasterDestination", "fileDestination")

    def place(self) -> str:
        """An output's path, or the like."""
        return str(self.destination().toVariant()["sink"]["val"])

    def _of_kind(self, *kinds: str) -> Any:
        if self.kind not in kinds:
            raise TypeError(f"{self.name} is a {self.kind}, and not a {kinds[0]}.")
        if self.error:
            raise QgsProcessingException(self.error)
        return self.value


ABSENT = Argument("", "", "boolean", is_optional=True, is_set=False, value=False)
"""What a reader gets for an option that the algorithm does not offer. It is unset, and off."""
ABSENT_TEXT = replace(ABSENT, kind="string", value="")
"""The same for text."""
