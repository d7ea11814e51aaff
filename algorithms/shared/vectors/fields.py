"""The numbers in a layer's fields: what is missing, what is refused, and what the user is told."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from qgis.core import QgsProcessingException

from ....core.reaggregation import named_estimate
from ....core.support import Floats, Integers, Mask, total_of
from ..checks.field_kinds import doubt_as_amount, doubt_as_count, doubt_as_level, doubt_as_mean
from ..checks.join_signs import looks_unmatched, repeated_rows
from ..framework.arguments import ABSENT, ABSENT_TEXT, Argument
from ..framework.features import Layer
from ..framework.run import InputGroup
from ..support.missing import CONTROLLED_MARGIN, CodeSurvey, OwnCodes, usual_codes
from ..support.numerals import Manner, is_null, read_numbers
from ..support.text import amount, counted, quoted, tr

_LARGEST_SINGLE = float(np.finfo(np.float32).max)
_FAR_ABOVE = 10


def _lone_minus_one(values: Floats) -> list[float]:
    """[-1] if that stands among values that are all far above it."""
    others = values[~np.isnan(values) & (values != -1)]
    is_lone = (values == -1).any() and len(others) > 0 and others.min() >= _FAR_ABOVE
    return [-1.0] if is_lone else []


def _has_lone_zero(values: Floats) -> bool:
    """Whether the other values all lie nearer to each other than to it, as years do."""
    others = values[~np.isnan(values) & (values != 0)]
    is_lone = (values == 0).any() and len(others) > 0 and others.min() >= _FAR_ABOVE
    return bool(is_lone and others.min() > 2 * np.ptp(others))


class Rows(Protocol):
    """A layer, or a table."""

    def column(self, field: str) -> list[object]:
        """A field's values."""

    def describe(self, rows: Sequence[int] | Integers) -> str:
        """A few of these rows."""


@dataclass(frozen=True)
class FieldReader(InputGroup):
    """Reads a value for every row of a layer, with NaN for the missing, as the options ask."""

    null_as_zero: Argument = ABSENT
    missing_values: Argument = ABSENT_TEXT
    allow_negative: Argument = ABSENT
    _checked_for_repeats: dict[str, Mask] = field(default_factory=dict)

    def counts(self, layer: Layer, field: str) -> Floats:
        """Totals, which are not negative unless that is allowed."""
        values = self._numbers(layer, field)
        if not self.allow_negative.flag():
            self.refuse_negative(layer, field, values, self._advice_on_signs())
        self._check_placed(layer, field, values)
        self._warn_of_misfit(doubt_as_count, layer, field, values)
        self._warn_of_repeats(layer, field, values)
        if estimate := named_estimate(field, layer.fields.names()):
            message = tr(
                "Field {field} looks like the margin of error of {estimate}, but it is added up "
                "here as a count. Margins add in squares, as those in MARGIN_FIELDS do."
            )
            self.run.warn(message.format(field=quoted(field), estimate=quoted(estimate)))
        return values

    def unsigned_counts(self, layer: Layer, field: str) -> Floats:
        """Totals that may never be negative, such as the weights of an average."""
        values = self._numbers(layer, field)
        self.refuse_negative(layer, field, values)
        self._check_placed(layer, field, values)
        self._warn_of_misfit(doubt_as_amount, layer, field, values)
        return values

    def margins(self, layer: Layer, field: str) -> Floats:
        """Margins of error, which are never negative. A missing one stays missing."""
        values = self.as_they_are(layer, field, is_margin=True)
        self.refuse_negative(layer, field, values)
        return values

    def to_average(self, layer: Layer, field: str) -> Floats:
        """Levels of either sign, of which the missing stay missing."""
        values = self.as_they_are(layer, field, is_level=True)
        self._warn_of_lone_zero(field, values)
        if warning := doubt_as_mean(field):
            self.run.warn(warning)
        return values

    def levels(self, layer: Layer, field: str, is_numerator: bool) -> Floats:
        """Values of either sign, which may have yet to be divided by a denominator."""
        values = self._numbers(layer, field, is_level=not is_numerator)
        self._check_placed(layer, field, values)
        doubt = doubt_as_amount if is_numerator else doubt_as_level
        self._warn_of_misfit(doubt, layer, field, values)
        return values

    def denominators(self, layer: Layer, field: str, counts: Floats, pooled: bool) -> Floats:
        """What these counts are out of. Unless `pooled` over zones, each must carry its count."""
        denominators = self._numbers(layer, field)
        self.refuse_negative(layer, field, denominators)
        self._warn_of_misfit(doubt_as_amount, layer, field, denominators)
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
                "Zones with no value in the denominator {field} are left out as no data, with "
                "their count of {count}: {features}."
            )
            count = counted(total_of(counts[missing]))
            features = layer.describe(missing)
            self.run.warn(message.format(field=quoted(field), count=count, features=features))
        return denominators

    def warn_of_missing(self, layer: Layer, field: str, values: Floats) -> None:
        """Name the features that have a geometry but no value."""
        missing = np.intersect1d(np.flatnonzero(np.isnan(values)), layer.placed())
        if len(missing):
            message = tr("Features with no value in {field} are left out: {features}.")
            message = message.format(field=quoted(field), features=layer.describe(missing))
            advice = tr("To count them as zero, turn on {parameter}.")
            advice = advice.format(parameter=self.null_as_zero.label)
            self.run.warn(
                message if looks_unmatched(layer, field, missing) else f"{message} {advice}"
            )

    def as_they_are(
        self,
        layer: Rows,
        field: str,
        is_margin: bool = False,
        is_level: bool = False,
        decimal: str = "",
    ) -> Floats:
        """Values of either sign, of which the missing stay missing. Warns of each code for that."""
        own = OwnCodes.listed_in(self.missing_values.text(), field)
        manner = Manner(own.texts, is_margin, is_level, decimal)
        values, marks, bounds = read_numbers(
            layer.column(field), field, lambda row: layer.describe([row]), manner
        )
        if bounds:
            message = tr(
                "Field {field} holds bounds, such as {value}, which are taken as the values "
                "themselves: {features}."
            )
            example, features = quoted(layer.column(field)[bounds[0]]), layer.describe(bounds)
            self.run.warn(message.format(field=quoted(field), value=example, features=features))
        if is_margin:
            values[values == CONTROLLED_MARGIN] = 0
        # A code from a single-precision field arrives with further digits.
        single = np.clip(own.numbers, -_LARGEST_SINGLE, _LARGEST_SINGLE).astype(np.float32)
        is_code = np.isin(values, [*own.numbers, *single.tolist()])
        survey = CodeSurvey(np.union1d(usual_codes(), usual_codes(np.float32)))
        survey.add(values[~is_code])
        verdict = survey.verdict()
        is_code |= np.isin(values, np.setdiff1d(verdict.codes, own.real))
        doubts = [*verdict.doubts, *_lone_minus_one(values[~is_code])]
        self._warn_of_doubts(field, np.setdiff1d(doubts, own.real))
        marks.update(f"{code:.12g}" for code in values[is_code].tolist())
        if marks:
            self._warn_of_codes(field, marks)
        return np.where(is_code, np.nan, values)

    def _warn_of_misfit(
        self,
        doubt: Callable[[str, Sequence[object], Floats], str],
        layer: Layer,
        field: str,
        values: Floats,
    ) -> None:
        warning = doubt(field, layer.column(field), values)
        if warning:
            self.run.warn(warning)

    def _warn_of_lone_zero(self, field: str, values: Floats) -> None:
        if (
            _has_lone_zero(values)
            and 0 not in OwnCodes.listed_in(self.missing_values.text(), field).real
        ):
            message = tr(
                "Field {field} holds 0 far below its other values. That is used as data, but may "
                "be a code for a missing value. If it is, write {entry} in {parameter}."
            )
            names = {"field": quoted(field), "parameter": self.missing_values.label}
            self.run.warn(message.format(entry=f"{field}=0", **names))

    def _warn_of_repeats(self, layer: Layer, field: str, values: Floats) -> None:
        # Each row is checked once, at the first field in which it has a count.
        is_checked = self._checked_for_repeats.setdefault(layer.title, np.zeros(len(values), bool))
        groups = repeated_rows(layer, values, ~is_checked)
        is_checked |= (values > 0) | bool(groups)
        if groups:
            message = tr(
                "Some polygons are alike in every attribute, as the islands of one zone would be: "
                "{features}. If each holds its whole zone's count, {field} has {count} too many. "
                "Join a table to zones (isopleth:jointable), or Dissolve, makes them one."
            )
            excess = counted(sum(values[rows[1:]].sum() for rows in groups))
            features = layer.describe([row for rows in groups for row in rows])
            self.run.warn(message.format(features=features, field=quoted(field), count=excess))

    def _warn_of_failed_join(self, layer: Layer, field: str, values: Floats) -> None:
        cells = layer.column(field)
        blank = [row for row in np.flatnonzero(np.isnan(values)).tolist() if is_null(cells[row])]
        if blank and looks_unmatched(layer, field, np.array(blank)):
            message = tr(
                "Field {field} is empty in {count} zones, which a join seems to have missed, "
                "perhaps for the leading zeros of their ids. They are not truly 0. Use Join a "
                "table to zones (isopleth:jointable), which matches such ids."
            )
            self.run.warn(message.format(field=quoted(field), count=len(blank)))

    def _warn_of_doubts(self, field: str, doubts: Floats) -> None:
        if len(doubts):
            message = tr(
                "Field {field} holds {value}, which is used as data but may be a code for a "
                "missing value. If it is, list it in {parameter}."
            )
            listed = ", ".join(f"{code:.7g}" for code in doubts.tolist())
            parameter = self.missing_values.label
            self.run.warn(message.format(field=quoted(field), value=listed, parameter=parameter))

    def _warn_of_codes(self, field: str, marks: Counter[str]) -> None:
        entry = tr("{code} in {count} of the features")
        listed = ", ".join(
            entry.format(code=quoted(code), count=count) for code, count in marks.most_common()
        )
        message = tr("Field {field} holds codes that are taken as missing: {codes}.")
        advice = tr("To keep a number as data, list it in {parameter} after an exclamation mark.")
        advice = advice.format(parameter=self.missing_values.label)
        self.run.warn(f"{message.format(field=quoted(field), codes=listed)} {advice}")

    def _numbers(self, layer: Layer, field: str, is_level: bool = False) -> Floats:
        values = self.as_they_are(layer, field, is_level=is_level)
        self._warn_of_failed_join(layer, field, values)
        return np.nan_to_num(values) if self.null_as_zero.flag() else values

    def _advice_on_signs(self) -> str:
        if self.allow_negative is ABSENT:
            return ""
        advice = tr("If the counts are truly signed, turn on {parameter}.")
        return advice.format(parameter=self.allow_negative.label)

    def _check_placed(self, layer: Layer, field: str, values: Floats) -> None:
        """Warn of values that have no geometry to go to, and stop if no other is left."""
        nowhere = np.setdiff1d(np.flatnonzero(np.nan_to_num(values)), layer.placed())
        if len(nowhere):
            message = tr(
                "A count of {count} in {field} is left out: there is no geometry for {features}."
            )
            count = counted(total_of(values[nowhere]))
            features = layer.describe(nowhere)
            self.run.warn(message.format(count=count, field=quoted(field), features=features))
        if np.isnan(values[layer.placed()]).all():
            message = tr("No feature with a geometry in {layer} has a value in {field}.")
            raise QgsProcessingException(message.format(layer=layer.title, field=quoted(field)))

    def refuse_negative(self, layer: Rows, field: str, values: Floats, advice: str = "") -> None:
        """Stop at a value below zero."""
        negative = np.flatnonzero(values < 0)
        if len(negative):
            message = tr(
                "Field {field} is negative, for example {value}, at {features}. If that is a code "
                "for no data, list it in {parameter}."
            ).format(
                parameter=self.missing_values.label,
                field=quoted(field),
                value=amount(values[negative[0]]),
                features=layer.describe(negative),
            )
            raise QgsProcessingException(f"{message} {advice}".strip())
