"""The fields that are moved to other zones, each by what it holds."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProcessingException

from ....core.support import Floats
from ..arguments import Argument
from ..text import tr
from .fields import FieldReader
from .layers import Layer


@dataclass(frozen=True)
class MovedFields:
    """Their names. `weight` is what averages go by, and `guide` what counts follow; or empty."""

    counts: list[str]
    averages: list[str]
    margins: list[str]
    categories: list[str]
    weight: str
    guide: str

    @classmethod
    def chosen(
        cls,
        counts: Argument,
        averages: Argument,
        margins: Argument,
        categories: Argument,
        weight: Argument,
        guide: Argument,
        may_be_none: bool,
    ) -> MovedFields:
        """At least one field, unless something else is asked for."""
        lists = counts.fields(), averages.fields(), margins.fields(), categories.fields()
        if not any(lists) and not may_be_none:
            message = tr("Choose at least one field in {counts} or {averages}.")
            raise QgsProcessingException(
                message.format(counts=counts.label, averages=averages.label)
            )
        is_weighed = averages.fields() or categories.fields()
        return cls(*lists, weight.text() if is_weighed else "", guide.text())

    def names(self) -> list[str]:
        """Every field that is read."""
        names = *self.counts, self.weight, self.guide, *self.averages, *self.margins
        return [name for name in (*names, *self.categories) if name]

    def read_counts(self, reader: FieldReader, sources: Layer) -> dict[str, Floats]:
        """Every field that must be split among the pieces, which the weight and guide are too."""
        unsigned = [name for name in dict.fromkeys([self.weight, self.guide]) if name]
        counts = {
            name: reader.counts(sources, name) for name in self.counts if name not in unsigned
        }
        return {**counts, **{name: reader.unsigned_counts(sources, name) for name in unsigned}}
