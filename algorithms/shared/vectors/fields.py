"""The numbers in a layer's fields: which are missing, and which are refused."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np
from qgis.core import QgsProcessingException

from ....core.support import Floats, Integers, Mask, total_of
from ..checks.field_kinds import check_averaged, check_count, check_extensive, check_intensive
from ..checks.join_signs import check_failed_join, check_repeated_counts, looks_unmatched
from ..checks.missing_codes import check_lone_zero, check_possible_codes
from ..framework.arguments import ABSENT, ABSENT_TEXT, Argument
from ..framework.features import Layer
from ..framework.run import InputGroup
from ..support.decimal_marks import DecimalClues
from ..support.field_words import is_named_as_count, is_named_as_people
from ..support.missing import CONTROLLED_MARGIN, DASHES, CodeSurvey, OwnCodes, usual_codes
from ..support.numerals import NumberFormat, read_numbers, warn_of_flags
from ..support.text import amount, counted, quoted, tr

_LARGEST_SINGLE = float(np.finfo(np.float32).max)
_NO_CLUES = DecimalClues()
_FIELDS_WITH_OWN_LINE = 2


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
    zero_values: Argument = ABSENT_TEXT
    means: Argument = ABSENT
    _checked_for_repeats: dict[str, Mask] = field(default_factory=dict)

    def counts(self, layer: Layer, field: str) -> Floats:
        """Counts (an extensive variable), which are not negative unless that is allowed."""
        values, notices = self._numbers(layer, field, is_count=True), self.run.notices
        if not self.allow_negative.flag():
            self.refuse_negative(layer, field, values, self._advice_on_signs())
        self._require_geometry(layer, field, values)
        check_count(notices, layer, field, values, self.means)
        is_checked = self._checked_for_repeats.get(layer.title, np.zeros(len(values), bool))
        is_checked = check_repeated_counts(notices, layer, field, values, is_checked)
        self._checked_for_repeats[layer.title] = is_checked
        return values

    def unsigned_counts(self, layer: Layer, field: str) -> Floats:
        """Totals that may never be negative, such as the weights of an average."""
        values = self._numbers(layer, field)
        self.refuse_negative(layer, field, values)
        self._require_geometry(layer, field, values)
        check_extensive(self.run.notices, layer, field, values)
        return values

    def margins(self, layer: Layer, field: str) -> Floats:
        """Margins of error, which are never negative. A missing one stays missing."""
        values = self.as_they_are(layer, field, is_margin=True)
        self.refuse_negative(layer, field, values)
        return values

    def to_average(self, layer: Layer, field: str) -> Floats:
        """Rates or averages (an intensive variable) of either sign. A missing one stays missing."""
        values = self.as_they_are(layer, field, is_level=True)
        check_lone_zero(self.run.notices, field, values, self.missing_values)
        check_averaged(self.run.notices, field)
        return values

    def levels(self, layer: Layer, field: str, is_numerator: bool) -> Floats:
        """Values of either sign, which may have yet to be divided by a denominator."""
        values = self._numbers(layer, field, is_level=not is_numerator)
        self._require_geometry(layer, field, values)
        check = check_extensive if is_numerator else check_intensive
        check(self.run.notices, layer, field, values, self.means)
        return values

    def denominators(self, layer: Layer, field: str, counts: Floats, pooled: bool) -> Floats:
        """The counts' denominators. Unless zones are `pooled`, each count needs one above 0."""
        denominators = self._numbers(layer, field)
        self.refuse_negative(layer, field, denominators)
        check_extensive(self.run.notices, layer, field, denominators)
        placed = layer.placed()
        undefined = placed[(denominators[placed] == 0) & (np.nan_to_num(counts[placed]) != 0)]
        if len(undefined) and not pooled:
            message = tr(
                "The denominator {field} is 0 but the count is not, so the rate is undefined for "
                "{features}. Correct those zones, or merge them with a neighbour."
            )
            features = layer.describe(undefined)
            raise QgsProcessingException(message.format(field=quoted(field), features=features))
        missing = placed[np.isnan(denominators[placed]) & ~np.isnan(counts[placed])]
        if len(missing):
            message = tr(
                "Zones with no value in the denominator {field} are left out, along with their "
                "count of {count}: {features}."
            )
            count, features = counted(total_of(counts[missing])), layer.describe(missing)
            message = message.format(field=quoted(field), count=count, features=features)
            self.run.notices.warn("missing-denominators", message, [field], missing)
        return denominators

    def as_they_are(
        self,
        layer: Rows,
        field: str,
        is_margin: bool = False,
        is_level: bool = False,
        clues: DecimalClues = _NO_CLUES,
    ) -> Floats:
        """Values of either sign, with NaN for blanks and for codes that mean a missing value."""
        self.run.progress()()
        own, notices = OwnCodes.listed_in(self.missing_values.text(), field), self.run.notices
        clues = clues._replace(
            is_count=clues.is_count or is_named_as_count(field), is_people=is_named_as_people(field)
        )
        zeros = self.zero_marks(field)
        parameter = "" if self.missing_values is ABSENT_TEXT else self.missing_values.label
        values, marks, bounds, assumed, flagged = read_numbers(
            layer.column(field),
            field,
            lambda row: layer.describe([row]),
            NumberFormat(own.texts, is_margin, is_level, clues, zeros.texts, parameter),
            self.run.progress(),
        )
        values[np.isin(values, np.setdiff1d(zeros.numbers, own.numbers))] = 0
        if flagged:
            warn_of_flags(notices, field, layer.column(field), flagged)
        if assumed:
            choice, example = assumed
            choice.report(notices, field, example, clues.parameter)
        if bounds:
            message = tr(
                "Field {field} holds top-coded or bottom-coded values, such as {value}. Each is "
                "read as the limit that it states: {features}."
            )
            example, features = quoted(layer.column(field)[bounds[0]]), layer.describe(bounds)
            message = message.format(field=quoted(field), value=example, features=features)
            notices.warn("bounds-as-values", message, [field], bounds)
        if is_margin:
            values[values == CONTROLLED_MARGIN] = 0
        return self._without_codes(field, values, own, marks)

    def zero_marks(self, field: str) -> OwnCodes:
        """The marks that the user says mean 0. One dash stands for those of every length."""
        zeros = OwnCodes.listed_in(self.zero_values.text(), field)
        return replace(zeros, texts=zeros.texts | DASHES) if zeros.texts & DASHES else zeros

    def warn_of_missing(self, layer: Layer, field: str, values: Floats) -> None:
        """Name the features that have a geometry but no value."""
        missing = np.intersect1d(np.flatnonzero(np.isnan(values)), layer.placed())
        if len(missing):
            message = tr("Features with no value in {field} are left out: {features}.")
            message = message.format(field=quoted(field), features=layer.describe(missing))
            if not looks_unmatched(layer, field, missing):
                advice = tr("To count them as zero, turn on {parameter}.")
                message += " " + advice.format(parameter=self.null_as_zero.label)
            self.run.notices.warn("features-without-value", message, [field], missing)

    def refuse_negative(self, layer: Rows, field: str, values: Floats, advice: str = "") -> None:
        """Stop at a value below zero."""
        negative = np.flatnonzero(values < 0)
        if len(negative):
            message = tr(
                "Field {field} is negative, for example {value}, at {features}. If that is a code "
                "for a missing value, list it in {parameter}."
            ).format(
                parameter=self.missing_values.label,
                field=quoted(field),
                value=amount(values[negative[0]]),
                features=layer.describe(negative),
            )
            raise QgsProcessingException(f"{message} {advice}".strip())

    def _numbers(
        self, layer: Layer, field: str, is_level: bool = False, is_count: bool = False
    ) -> Floats:
        clues = DecimalClues(is_count=is_count)
        values = self.as_they_are(layer, field, is_level=is_level, clues=clues)
        check_failed_join(self.run.notices, layer, field, values)
        return np.nan_to_num(values) if self.null_as_zero.flag() else values

    def _without_codes(
        self, field: str, values: Floats, own: OwnCodes, marks: Counter[str]
    ) -> Floats:
        """The values with NaN for numeric codes, which are reported along with the text `marks`."""
        # A code from a single-precision field arrives with further digits.
        single = np.clip(own.numbers, -_LARGEST_SINGLE, _LARGEST_SINGLE).astype(np.float32)
        is_code = np.isin(values, [*own.numbers, *single.tolist()])
        survey = CodeSurvey(np.union1d(usual_codes(), usual_codes(np.float32)))
        survey.add(values[~is_code])
        verdict = survey.verdict()
        is_code |= np.isin(values, np.setdiff1d(verdict.codes, own.real))
        notices, listed = self.run.notices, self.missing_values
        check_possible_codes(notices, field, values[~is_code], verdict.possible_codes, listed)
        if found := marks + Counter(f"{code:.12g}" for code in values[is_code].tolist()):
            entry = tr("{code} in {count} of the features")
            codes = (entry.format(code=quoted(code), count=n) for code, n in found.most_common())
            message = tr("Field {field} holds codes that are taken as missing: {codes}.")
            message = message.format(field=quoted(field), codes=", ".join(codes))
            if is_code.any():
                advice = tr(
                    "If such a number is real data, list it in {parameter} after an exclamation "
                    "mark, as in !999999."
                )
                message += " " + advice.format(parameter=listed.label)
            if self.zero_values is not ABSENT_TEXT and not DASHES.isdisjoint(marks):
                advice = tr("If a dash means zero in this table, list it in {parameter}.")
                message += " " + advice.format(parameter=self.zero_values.label)
            notices.warn("missing-value-codes", message, [field])
        return np.where(is_code, np.nan, values)

    def _advice_on_signs(self) -> str:
        if self.allow_negative is ABSENT:
            return ""
        advice = tr("If the counts really can be negative, turn on {parameter}.")
        return advice.format(parameter=self.allow_negative.label)

    def _require_geometry(self, layer: Layer, field: str, values: Floats) -> None:
        """Warn of values that have no geometry, and stop if no other value is left."""
        unplaced = np.setdiff1d(np.flatnonzero(np.nan_to_num(values)), layer.placed())
        if len(unplaced):
            message = tr(
                "A count of {count} in {field} is left out: there is no geometry for {features}."
            )
            count, features = counted(total_of(values[unplaced])), layer.describe(unplaced)
            message = message.format(count=count, field=quoted(field), features=features)
            # The amounts differ between fields, so only those after the first few share a line.
            earlier = sum(each.id == "counts-without-geometry" for each in self.run.notices)
            fields = [field] if earlier >= _FIELDS_WITH_OWN_LINE else []
            self.run.notices.warn("counts-without-geometry", message, fields, unplaced)
        if np.isnan(values[layer.placed()]).all():
            message = tr("No feature with a geometry in {layer} has a value in {field}.")
            raise QgsProcessingException(message.format(layer=layer.title, field=quoted(field)))
