"""Each row's stratum, and the rows that only sum up others."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...core.support import Floats, Integers, pair_keys, sum_by, total_of
from ...core.uses import UNMATCHED
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.methods.join_account import TOTAL
from ..shared.methods.joining import Join
from ..shared.support.text import counted, quoted, some_of, tr

_ALL = re.compile(r"_?t|both( sexes)?|all (ages|races|sexes|genders|persons|groups|years)")
_BETWEEN = re.compile(r"\D*(\d+) ?(?:[-_]|to) ?(\d+)\D*")
_UNDER = re.compile(r"\D*(?:<=?|≤|under|less than|_lt) ?(\d+)\D*")
_OVER = re.compile(r"\D*(?:(?:>=?|≥|over|_ge) ?(\d+)\D*|(\d+)\D*(?:\+|over|older)\D*)")
# A column with more values than this holds no stratum.
_MOST_LEVELS = 200
# An office's total may be rounded apart from its parts, by this share.
_ROUNDING = 0.002
# One that is called a total may be farther off, as some of its parts may be missing.
_NEARLY = 0.05
# With fewer rows than this to a stratum, its rate is the rows' own.
_FEWEST_ROWS = 1.5


class Strata:
    """`numbers` has each row's stratum among the `titles`. `is_used` leaves out totals too."""

    def __init__(self, run: Run, join: Join, fields: Argument, counts: dict[str, Floats]) -> None:
        """`counts` has the columns of the cases and then the people, by name."""
        self._run, self._join, self._fields = run, join, fields
        self._cases, self._people = counts.values()
        self._zones, table = join.matches.zones, join.table
        names = [table.name_of(name) for name in fields.fields()]
        for name in set(names) & {table.id_name, *counts}:
            message = tr("{field} is no stratum. Take it out of {parameter}.")
            raise fields.failure(message, field=quoted(name))
        if not names:
            message = tr("With no field in {parameter}, the ratios are crude, and ignore age.")
            run.warn(message.format(parameter=fields.label))
        texts = list(map(table.texts, names))
        labels = [" / ".join(row) for row in zip(*texts)] or [""] * len(table.rows)
        self.numbers, self.titles = _levels(labels)
        self.is_used = self._zones != UNMATCHED
        for name in names:
            self._drop_totals(name)
        others = [name for name in table.usual_names() if name not in {*names, *counts}]
        for name in others:
            if len(self._repeats()):
                self._drop_totals(name)
        self._tell_of_repeats()
        for name in names:
            self._check_levels(name)

    def _drop_totals(self, field: str) -> None:
        """Such as all ages, beside each age."""
        levels, titles = _levels(self._join.table.texts(field))
        present = np.unique(levels[self.is_used])
        if not 1 < len(present) <= _MOST_LEVELS:
            return
        people = sum_by(levels[self.is_used], np.nan_to_num(self._people[self.is_used]), 0)
        is_as_large = np.isclose(2 * people, people.sum(), rtol=_NEARLY)
        # "Total non-white" is no total, unless it holds as many as the others.
        named = [
            n
            for n in present
            if TOTAL.fullmatch(titles[n])
            or _ALL.fullmatch(_key(titles[n]))
            or (TOTAL.match(titles[n]) and is_as_large[n])
        ]
        totals = named if 0 < len(named) < len(present) else list(self._sums(levels, present))
        if totals:
            is_total = np.isin(levels, totals) & self.is_used
            self.is_used &= ~is_total
            message = tr(
                "In {field}, {levels} is a total of the other rows. Its {count} cases are left "
                "out, so that nobody counts twice."
            )
            listed = some_of([titles[n] for n in totals])
            count = counted(total_of(self._cases[is_total]))
            self._run.warn(message.format(field=quoted(field), levels=listed, count=count))

    def _sums(self, levels: Integers, present: Integers) -> Iterator[int]:
        """The level that holds as much as two or more others together, in zone after zone."""
        if len(present) < 3:
            return
        keys = pair_keys(self._zones, np.searchsorted(present, levels), len(present))[self.is_used]
        size = len(self._join.ids) * len(present)
        people, cases = (
            sum_by(keys, values[self.is_used], size).reshape(-1, len(present))
            for values in (self._people, self._cases)
        )
        is_known = people.sum(axis=1) > 0
        people, cases = people[is_known], cases[is_known]
        is_half = np.abs(2 * people / people.sum(axis=1, keepdims=True) - 1) < _ROUNDING
        # A zone with a suppressed count cannot tell.
        is_half &= ~(np.abs(2 * cases - cases.sum(axis=1, keepdims=True)) > 0.5)
        yield from present[2 * is_half.sum(axis=0) > len(people)].tolist()

    def _repeats(self) -> Integers:
        """The rows whose zone and stratum an earlier row has."""
        rows = np.flatnonzero(self.is_used)
        keys = pair_keys(self._zones, self.numbers, len(self.titles))[rows]
        return np.delete(rows, np.unique(keys, return_index=True)[1])

    def _tell_of_repeats(self) -> None:
        repeats, table = self._repeats(), self._join.table
        if not len(repeats):
            return
        distinct = {tuple(map(str, table.rows[row])) for row in np.flatnonzero(self.is_used)}
        if len(distinct) < self.is_used.sum():
            message = tr(
                "Some rows are exact copies of others. They are added up all the same, so their "
                "cases may count twice: {rows}."
            )
            self._run.warn(message.format(rows=table.describe(self._copies())))
            return
        message = tr(
            "Rows of one zone and stratum are added up: {rows}. To adjust for what tells them "
            "apart, add its field to {parameter}."
        )
        self._run.inform(message.format(rows=table.describe(repeats), parameter=self._fields.label))

    def _copies(self) -> list[int]:
        first: dict[tuple[str, ...], int] = {}
        rows, cells = np.flatnonzero(self.is_used).tolist(), self._join.table.rows
        return [row for row in rows if first.setdefault(tuple(map(str, cells[row])), row) != row]

    def _check_levels(self, field: str) -> None:
        table = self._join.table
        levels, titles = _levels(table.texts(field))
        present = [titles[n] for n in np.unique(levels[self.is_used])]
        if "" in present:
            blank = np.flatnonzero(self.is_used & (levels == titles.index("")))
            message = tr("Rows with nothing in {field} form a stratum of their own: {rows}.")
            self._run.warn(message.format(field=quoted(field), rows=table.describe(blank)))
        if overlap := _overlapping_ages(present[:_MOST_LEVELS]):
            message = tr(
                "In {field}, {levels} overlap. If one zone has rows for both, those people count "
                "twice. Keep one set of classes."
            )
            self._run.warn(message.format(field=quoted(field), levels=some_of(overlap)))
        places = len(np.unique(self._zones[self.is_used]))
        cells = len(np.unique(pair_keys(self._zones, levels, len(titles))[self.is_used]))
        if places > 1 and cells < _FEWEST_ROWS * len(present):
            message = tr(
                "Most values of {field} occur in one zone alone, which can then be compared with "
                "no other. Take it out of {parameter}."
            )
            raise self._fields.failure(message, field=quoted(field))


def _key(text: str) -> str:
    return " ".join(text.casefold().replace("\N{EN DASH}", "-").split())


def _levels(texts: list[str]) -> tuple[Integers, list[str]]:
    """A number for each text, whatever its case and spaces; and each number's first spelling."""
    keys = {text: _key(text).replace(" ", "") for text in dict.fromkeys(texts)}
    titles: dict[str, str] = {}
    for text, key in keys.items():
        titles.setdefault(key, text)
    numbers = {key: number for number, key in enumerate(titles)}
    return np.array([numbers[keys[text]] for text in texts], np.int64), list(titles.values())


def _overlapping_ages(titles: list[str]) -> list[str]:
    """Two classes that share more than an end, such as 65+ and 75-84."""
    spans = {title: span for title in titles if (span := _ages(_key(title)))}
    for (one, (start, end)), (other, (other_start, other_end)) in combinations(spans.items(), 2):
        if max(start, other_start) < min(end, other_end):
            return [one, other]
    return []


def _ages(title: str) -> tuple[float, float] | None:
    if between := _BETWEEN.fullmatch(title):
        return int(between[1]), int(between[2])
    if under := _UNDER.fullmatch(title):
        return 0, int(under[1])
    over = _OVER.fullmatch(title)
    return (int(over[1] or over[2]), math.inf) if over else None
