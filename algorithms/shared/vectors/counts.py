"""The zones of a layer that have a count, a rate or an average."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException

from ....core import InputError, Zones
from ....core.support import Floats, Integers, Progress, divide, total_of
from ..framework.arguments import ABSENT, Argument
from ..framework.features import Layer
from ..framework.run import Run
from ..spatial.frame import Projected
from ..support.text import quoted, tr
from .fields import FieldReader
from .layers import read_polygons


@dataclass(frozen=True)
class Counts:
    """The rows of a layer that have both a polygon and a count. `total` is the whole field's.

    Where the values are rates, `numerators` holds the counts that they came from.
    """

    layer: Layer
    subject: str
    rows: Integers
    values: Floats
    total: float
    denominators: Floats | None = None
    numerators: Floats | None = None

    def zones(self, projected: Projected) -> Zones:
        """These rows' polygons in the CRS to work in, with their counts."""
        return projected.zones.select(self._indices).with_values(self.values)

    def no_data(self, projected: Projected) -> Zones | None:
        """The polygons of the other rows, which are land all the same."""
        others = np.flatnonzero(~np.isin(self.layer.placed(), self.rows))
        return projected.zones.select(others) if len(others) else None

    def shapes(self, projected: Projected) -> list[QgsGeometry]:
        """These rows' geometries in the CRS to work in."""
        return [projected.geometries[index] for index in self._indices]

    @property
    def _indices(self) -> Integers:
        return np.searchsorted(self.layer.placed(), self.rows)

    def per_row(self, per_zone: Floats) -> Floats:
        """A value for every row of the layer, with NaN for those that were left out."""
        return self.layer.per_row(self.rows, per_zone)

    def describe(self, zones: Integers) -> str:
        """A few of these zones, as features."""
        return self.layer.describe(self.rows[zones])

    @contextmanager
    def named_in_errors(self, run: Run) -> Iterator[None]:
        """Around a call to the core, whose errors know these zones by position alone."""
        try:
            yield
        except InputError as error:
            if error.zones:
                features = self.describe(np.array(error.zones, dtype=np.int64))
                error.args = (run.notices.text_of(error.args[0], features),)
            raise


def read_counts(
    reader: FieldReader,
    zones: Argument,
    field: Argument,
    progress: Progress,
    denominator: Argument = ABSENT,
    pooled: bool = False,
) -> Counts:
    """A count for each zone, with its denominator if that is set. A `pooled` ratio spans zones.

    Where the algorithm offers MEANS and that is on, the values are averages instead.
    """
    layer = read_polygons(reader.run, zones, field_names(field, denominator), progress)
    if reader.means.flag():
        values = reader.levels(layer, field.text(), is_numerator=False)
    else:
        values = reader.counts(layer, field.text())
    return _complete_rows(reader, layer, values, field, denominator, pooled)


def read_levels(
    reader: FieldReader,
    zones: Argument,
    field: Argument,
    denominator: Argument,
    progress: Progress,
    pooled: bool = False,
) -> Counts:
    """An intensive variable of either sign for each zone; or a rate, if the denominator is set.

    A `pooled` rate spans zones, so it keeps those whose denominator is 0, with the value 0.
    """
    layer = read_polygons(reader.run, zones, field_names(field, denominator), progress)
    values = reader.levels(layer, field.text(), denominator.is_set)
    counts = _complete_rows(reader, layer, values, field, denominator, pooled)
    if counts.denominators is None:
        return counts
    has_rate = counts.denominators > 0
    if not has_rate.any():
        raise QgsProcessingException(tr("Every denominator is 0, so there is no rate."))
    kept = has_rate | pooled
    if not kept.all():
        message = tr("Zones whose denominator is 0 have no rate, and are left out: {features}.")
        rows = counts.rows[~kept]
        message = message.format(features=layer.describe(rows))
        reader.run.notices.warn("zero-denominators", message, features=rows)
    rows = counts.rows[~has_rate & (counts.values != 0)]
    if len(rows):
        message = tr(
            "Some zones have a count but a denominator of 0. Their count is pooled with their "
            "neighbours', and raises the rate around them: {features}."
        )
        message = message.format(features=layer.describe(rows))
        reader.run.notices.warn("counts-without-denominator", message, features=rows)
    return replace(
        counts,
        rows=counts.rows[kept],
        values=divide(counts.values, counts.denominators)[kept],
        denominators=counts.denominators[kept],
        numerators=counts.values[kept],
    )


def field_names(field: Argument, denominator: Argument) -> list[str]:
    """The first field's name, and the denominator's if that is set."""
    return [field.text(), denominator.text()] if denominator.is_set else [field.text()]


def _complete_rows(
    reader: FieldReader,
    layer: Layer,
    values: Floats,
    field: Argument,
    denominator: Argument,
    pooled: bool,
) -> Counts:
    names = field_names(field, denominator)
    reader.warn_of_missing(layer, field.text(), values)
    known = ~np.isnan(values)
    denominators = None
    if denominator.is_set:
        denominators = reader.denominators(layer, denominator.text(), values, pooled)
        known &= ~np.isnan(denominators)
    rows = np.intersect1d(np.flatnonzero(known), layer.placed())
    if not len(rows):
        message = tr("No polygon in {layer} has a value in {fields}.")
        listed = " + ".join(map(quoted, names))
        raise QgsProcessingException(message.format(layer=layer.title, fields=listed))
    bases = None if denominators is None else denominators[rows]
    return Counts(layer, " / ".join(names), rows, values[rows], total_of(values), bases)
