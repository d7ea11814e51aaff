"""The counts, the levels and the bins that an index is made of."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from ...core.multiscale import MEDIAN, Ingredients
from ...core.support import Floats, Integers, total_of
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.bin_parameters import chosen_bins
from ..shared.support.text import counted, quoted, tr
from ..shared.vectors.fields import FieldReader


class ChosenFields:
    """An index may use the `names`, and is the `usual` one if there is no expression."""

    def __init__(self, run: Run) -> None:
        self.bins = chosen_bins(run["BIN_FIELDS"], run["BIN_EDGES"])
        self.levels, self._binned = run["LEVEL_FIELDS"].fields(), run["BIN_FIELDS"].fields()
        self.counts = [name for name in run["FIELDS"].fields() if name not in self.levels]
        self.denominator = run["DENOMINATOR"].text() or None
        median = [] if self.bins is None else [MEDIAN]
        self.names = [*self.counts, *self.levels, *median]
        if not self.names:
            raise run["FIELDS"].failure(tr("Choose at least one field in {parameter}."))
        if median and MEDIAN in map(str.lower, self.names[:-1]):
            message = tr('{parameter} gives "median", so no chosen field may have that name.')
            raise run["BIN_FIELDS"].failure(message)
        self.usual = [*median, *self.levels, *self.counts][0]
        summed = *self.counts, *self._binned, *filter(None, [self.denominator])
        self.needed = list(dict.fromkeys([*summed, *self.levels]))

    def read(self, reader: FieldReader, layer: Layer) -> tuple[Integers, dict[str, Floats]]:
        """The rows that have every field, and their values. Ratios would be biased by the rest."""
        columns = {name: self._column(reader, layer, name) for name in self.needed}
        placed = layer.placed()
        complete = ~np.isnan(list(columns.values()))[:, placed].any(axis=0)
        if not complete.any():
            raise QgsProcessingException(tr("No zone has a value in every field."))
        for name, column in columns.items():
            reader.warn_of_missing(layer, name, column)
            dropped = total_of(column[placed[~complete]])
            if dropped and name not in self.levels:
                message = tr(
                    "A count of {count} in {field} is left out, as its zones lack another field."
                )
                reader.run.warn(message.format(count=counted(dropped), field=quoted(name)))
        rows = placed[complete]
        return rows, {name: column[rows] for name, column in columns.items()}

    def ingredients(self, columns: dict[str, Floats], areas: Floats) -> Ingredients:
        """From what was `read`."""
        bins = self.bins
        return Ingredients(
            {name: columns[name] for name in self.counts},
            {name: columns[name] for name in self.levels},
            [columns[name] for name in self._binned],
            columns[self.denominator] if self.denominator else areas if self.levels else None,
            None if bins is None else lambda counts: bins.medians(counts)[0],
        )

    def _column(self, reader: FieldReader, layer: Layer, name: str) -> Floats:
        if name in self.levels:
            return reader.to_average(layer, name)
        read = reader.unsigned_counts if name in self._binned else reader.counts
        return read(layer, name)
