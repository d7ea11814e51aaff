"""The years that a table's rows cover, and which years of population serve which of cases."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...geometry import Attributes
from ...support import Floats, Integers, Mask, Progress, factorised, pair_keys
from ..class_labels import normalised
from ..columns import labels_in

_NAME = re.compile(
    r"(?<![a-z])(years?|yr|period[eo]?|période|time|date|quarter|month|jahr|ann[eé]e|a[nñ]n?o)"
    r"(?![a-z])"
)
_OF_A_PERSON = re.compile(r"birth|born|geburt|naiss|(?<![a-z])age|person")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_SHORT_RANGE = re.compile(r"((?:19|20)\d\d) ?[-/] ?(\d\d)")
_MONTHS = 12


@dataclass(frozen=True, eq=False)
class Periods:
    """Each row's period, as a position in `spans`, which has their first and last years.

    A table without a field of years has one period. A row that names no year has (0, 0).
    """

    field: str | None
    of_rows: Integers
    spans: list[tuple[int, int]]

    def titles(self, periods: Integers) -> list[str]:
        """These periods, each as a year or a range of years."""
        spans = (self.spans[each] for each in periods)
        return [str(first) if first == last else f"{first}-{last}" for first, last in spans]


def is_named_as_period(field: object) -> bool:
    """Whether the name is such as Year or Date of death, and not Year of birth."""
    name = normalised(str(field))
    return bool(_NAME.search(name)) and not _OF_A_PERSON.search(name)


def find_periods(
    table: Attributes, fields: list[str], zones: Integers, is_used: Mask, progress: Progress
) -> Periods:
    """The periods in the first of these fields that holds years. Those named so are tried first."""
    for field in sorted(fields, key=lambda each: not is_named_as_period(each)):
        if _OF_A_PERSON.search(normalised(str(field))):
            continue
        labels, codes = factorised(labels_in(table, field), progress)
        used = np.flatnonzero(np.bincount(codes[is_used])).tolist()
        span_of = {code: _span(labels[code]) for _, code in progress.through(used)}
        has_year = [first > 0 for first, _ in span_of.values()]
        if not (any(has_year) and (all(has_year) or is_named_as_period(field))):
            continue
        spans = sorted(set(span_of.values()))
        numbers = np.zeros(len(labels), np.int64)
        numbers[used] = list(map(spans.index, span_of.values()))
        of_rows = numbers[codes]
        # A zone's code may look like a year too, but it is the same in all of the zone's rows.
        pairs = np.unique(pair_keys(zones[is_used], of_rows[is_used], len(spans)))
        if is_named_as_period(field) or len(pairs) > len(np.unique(zones[is_used])):
            return Periods(field, of_rows, spans)
    return Periods(None, np.zeros(table.length, np.int64), [(0, 0)])


def _span(label: str) -> tuple[int, int]:
    if short := _SHORT_RANGE.fullmatch(normalised(label)):
        first, years = int(short[1]), (int(short[2]) - int(short[1])) % 100
        # 2010-11 may be a month or a financial year, and either begins in 2010.
        return first, first + years * (int(short[2]) > _MONTHS and years > 1)
    found = [int(each) for each in _YEAR.findall(label)]
    return (min(found), max(found)) if found else (0, 0)


def period_weights(population: list[tuple[int, int]], cases: list[tuple[int, int]]) -> Floats:
    """As (population's periods, cases' periods): how often each population counts for the cases.

    Each year of cases takes the nearest period of population. Cases of no known year take them all.
    """
    weights = np.zeros((len(population), len(cases)))
    firsts, lasts = np.array(population).T
    for number, (first, last) in enumerate(cases):
        if not first:
            weights[:, number] = len(cases) == 1
        elif (first, last) in population:
            weights[population.index((first, last)), number] = 1
        else:
            for year in range(first, last + 1):
                nearest = np.argmin(np.maximum(np.maximum(firsts - year, year - lasts), 0))
                weights[nearest, number] += 1 / (lasts[nearest] - firsts[nearest] + 1)
    return weights
