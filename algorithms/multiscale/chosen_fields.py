"""The counts, the averages and the bins that an index is made of."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...core.multiscale import Variables
from ...core.support import Floats
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import InputGroup
from ..shared.methods.bin_parameters import chosen_bins
from ..shared.support.text import tr
from ..shared.vectors.fields import FieldReader
from .indices import Index


@dataclass(frozen=True)
class ChosenFields(InputGroup):
    """The fields of the input, and the expression that combines them."""

    input: Argument
    fields: Argument
    level_fields: Argument
    bin_fields: Argument
    bin_edges: Argument
    denominator: Argument
    expression: Argument

    @cached_property
    def variables(self) -> Variables:
        """Each field's part. One that is to be averaged is not also summed."""
        averages = self.level_fields.fields()
        variables = Variables(
            counts=[name for name in self.fields.fields() if name not in averages],
            averages=averages,
            binned=self.bin_fields.fields(),
            denominator=self.denominator.text() or None,
            bins=chosen_bins(self.bin_fields, self.bin_edges),
        )
        if not variables.names:
            raise self.fields.failure(tr("Choose at least one field in {parameter}."))
        if variables.binned and "median" in map(str.lower, variables.names[:-1]):
            message = tr(
                '{parameter} defines "median" for the index, so no chosen field may have that '
                "name. Rename the field."
            )
            raise self.bin_fields.failure(message)
        return variables

    def index(self) -> Index | None:
        """The expression, checked against the fields; or None for the default index."""
        variables = self.variables
        if self.expression.text().strip():
            source, progress = self.input.source(), self.run.progress()
            return Index(source, self.expression, self.fields, variables.names, progress)
        if variables.denominator and variables.default_index in variables.counts:
            message = tr(
                "{denominator} is used only for the correlations, so the map shows a count. For a "
                "rate, choose both fields as counts, and divide them in {index}."
            )
            labels = {"denominator": self.denominator.label, "index": self.expression.label}
            self.run.notices.inform("index-is-a-count", message.format(**labels))
        return None

    def columns(self, layer: Layer) -> dict[str, Floats]:
        """Each field's values, with NaN for those that are missing."""
        reader, columns = self.run.inputs(FieldReader), {}
        for name in self.variables.fields:
            if name in self.variables.averages:
                columns[name] = reader.to_average(layer, name)
            elif name in self.variables.binned:
                columns[name] = reader.unsigned_counts(layer, name)
            else:
                columns[name] = reader.counts(layer, name)
            reader.warn_of_missing(layer, name, columns[name])
        return columns
