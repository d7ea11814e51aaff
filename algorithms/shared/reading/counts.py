"""The counts in a layer's fields: which zones have one, and what is left out."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException

from ....core import Zones
from ....core.support import Floats, Integers, Progress
from ..run import Run
from ..text import amount, quoted, tr
from .frame import Frame
from .layers import Layer, read_polygons


@dataclass(frozen=True)
class Counts:
    """The rows of a layer that have both a polygon and a count. `total` is the whole field's."""

    layer: Layer
    subject: str
    rows: Integers
    values: Floats
    total: float
    denominators: Floats | None = None

    def zones(self, frame: Frame) -> Zones:
        """These rows' polygons in the frame's CRS, with their counts."""
        return self.among(frame.zones)

    def among(self, everywhere: Zones) -> Zones:
        """These rows' zones with their counts, out of the zones of every placed row."""
        return everywhere.select(self._indices).with_values(self.values)

    def shapes(self, frame: Frame) -> list[QgsGeometry]:
        """These rows' geometries in the frame's CRS."""
        return [frame.geometries[index] for index in self._indices]

    @property
    def _indices(self) -> Integers:
        return np.searchsorted(self.layer.placed(), self.rows)

    def per_row(self, per_zone: Floats) -> Floats:
        """A value for every row of the layer, with NaN for those that were left out."""
        values = np.full(len(self.layer.features), np.nan)
        values[self.rows] = per_zone
        return values

    def describe(self, zones: Integers) -> str:
        """A few of these zones, as features."""
        return self.layer.describe(self.rows[zones])


def read_levels(run: Run, progress: Progress) -> Counts:
    """FIELD as a level of either sign, or as a rate over DENOMINATOR."""
    counts = read_counts(run, progress, signed=True)
    if counts.denominators is None:
        return counts
    known = counts.denominators > 0
    if not known.any():
        raise QgsProcessingException(tr("Every denominator is 0, so there is no rate."))
    if not known.all():
        message = tr("Zones whose denominator is 0 have no rate, and are left out: {features}.")
        run.warn(message.format(features=counts.describe(np.flatnonzero(~known))))
    rates = counts.values[known] / counts.denominators[known]
    return Counts(counts.layer, counts.subject, counts.rows[known], rates, counts.total)


def read_counts(run: Run, progress: Progress, signed: bool = False, pooled: bool = False) -> Counts:
    """INPUT and FIELD, with DENOMINATOR if it is set. A `pooled` ratio spans several zones."""
    field = run.text("FIELD")
    denominator_field = run.text("DENOMINATOR") if run.is_set("DENOMINATOR") else ""
    fields = [field, denominator_field] if denominator_field else [field]
    layer = read_polygons(run, "INPUT", fields, progress)
    values = read_count_field(run, layer, field, signed or run.flag("ALLOW_NEGATIVE"))
    warn_of_missing(run, layer, field, values)
    known = ~np.isnan(values)
    denominators = None
    if denominator_field:
        denominators = read_denominators(run, layer, denominator_field, values, pooled)
        known &= ~np.isnan(denominators)
    rows = np.intersect1d(np.flatnonzero(known), layer.placed())
    if not len(rows):
        message = tr("No polygon in {layer} has a value in {fields}.")
        names = " + ".join(quoted(name) for name in fields)
        raise QgsProcessingException(message.format(layer=layer.title, fields=names))
    return Counts(
        layer,
        " / ".join(fields),
        rows,
        values[rows],
        total_of(values),
        None if denominators is None else denominators[rows],
    )


def total_of(values: Floats) -> float:
    """The exact sum of the values that are not missing."""
    return math.fsum(values[~np.isnan(values)].tolist())


def read_count_field(run: Run, layer: Layer, field: str, signed: bool = False) -> Floats:
    """A count for every row, NaN if missing. Warns of counts that have no geometry to go to."""
    values = _numbers(run, layer, field)
    if not signed:
        advice = ""
        if run.declares("ALLOW_NEGATIVE"):
            advice = tr("If the counts are truly signed, turn on {parameter}.")
            advice = advice.format(parameter=run.label("ALLOW_NEGATIVE"))
        _refuse_negative(layer, field, values, advice)
    nowhere = np.setdiff1d(np.flatnonzero(np.nan_to_num(values)), layer.placed())
    if len(nowhere):
        message = tr(
            "A count of {count} in {field} is left out: there is no geometry for {features}."
        )
        count = amount(total_of(values[nowhere]))
        run.warn(message.format(count=count, field=quoted(field), features=layer.describe(nowhere)))
    if np.isnan(values[layer.placed()]).all():
        message = tr("No feature with a geometry in {layer} has a value in {field}.")
        raise QgsProcessingException(message.format(layer=layer.title, field=quoted(field)))
    return values


def _numbers(run: Run, layer: Layer, field: str) -> Floats:
    values = layer.numbers(field)
    return np.nan_to_num(values) if run.flag("NULL_AS_ZERO") else values


def _refuse_negative(layer: Layer, field: str, values: Floats, advice: str = "") -> None:
    negative = np.flatnonzero(values < 0)
    if len(negative):
        message = tr(
            "Field {field} is negative, for example {value}, at {features}. If that is a code for "
            "no data, replace it with NULL."
        ).format(
            field=quoted(field),
            value=amount(values[negative[0]]),
            features=layer.describe(negative),
        )
        raise QgsProcessingException(f"{message} {advice}".strip())


def warn_of_missing(run: Run, layer: Layer, field: str, values: Floats) -> None:
    """Name the features that have a geometry but no value."""
    missing = np.intersect1d(np.flatnonzero(np.isnan(values)), layer.placed())
    if len(missing):
        message = tr("Features with no value in {field} are left out: {features}.")
        message = message.format(field=quoted(field), features=layer.describe(missing))
        if run.declares("NULL_AS_ZERO"):
            advice = tr("To count them as zero, turn on {parameter}.")
            message += " " + advice.format(parameter=run.label("NULL_AS_ZERO"))
        run.warn(message)


def read_denominators(run: Run, layer: Layer, field: str, counts: Floats, pooled: bool) -> Floats:
    """A denominator for every row, NaN if missing. Unless `pooled`, each must carry its count."""
    denominators = _numbers(run, layer, field)
    _refuse_negative(layer, field, denominators)
    placed = layer.placed()
    baseless = placed[(denominators[placed] == 0) & (np.nan_to_num(counts[placed]) != 0)]
    if len(baseless) and not pooled:
        message = tr(
            "The denominator {field} is 0 where the count is not, so no rate can reproduce the "
            "count of {features}. Correct those zones, or merge them with a neighbour."
        )
        features = layer.describe(baseless)
        raise QgsProcessingException(message.format(field=quoted(field), features=features))
    missing = placed[np.isnan(denominators[placed]) & ~np.isnan(counts[placed])]
    if len(missing):
        message = tr(
            "Zones with no value in the denominator {field} are left out as no data, with their "
            "count of {count}: {features}."
        )
        count = amount(total_of(counts[missing]))
        run.warn(message.format(field=quoted(field), count=count, features=layer.describe(missing)))
    return denominators
