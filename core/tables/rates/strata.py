"""A table by zone and stratum: which of its rows count, and whether its strata are usable."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...geometry import Attributes
from ...support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Names,
    Notices,
    Parameter,
    Progress,
    Wording,
    factorised_rows,
    pair_keys,
    sum_by,
    total_of,
)
from ..class_labels import levels_of, overlapping_classes
from ..columns import labels_in
from ..matching import Matches, match_rows
from ..totals import total_classes
from .common_classes import is_a_sex
from .periods import Periods, find_periods, is_named_as_period

MOST_CLASSES = 200
"""A column with more values than this holds no stratum."""
# With fewer zones than this to a class, its rate is little more than those zones' own.
_FEWEST_ZONES = 1.5
# Rows with a blank are totals if they hold this share of the other rows, in this share of zones.
_NEARLY_ALL = 0.9
# With fewer cases than these, one class may equal the others, or have them all, by chance.
_FEWEST_TO_SUM, _FEWEST_TO_CROWD = 200, 10


@dataclass(frozen=True, eq=False)
class StratifiedRows:
    """Each row's zone, stratum, period, cases and population.

    fields, others: the table's columns with the strata, and those with no role.
    classes: for each of `fields`, its label in each stratum.
    zones, strata: positions in `zone_ids` and `titles`.
    cases, people: 0 throughout, in a table that has only the other.
    is_used: false for a row that matches no zone, is a total, or is left out for another reason.
    is_total: the rows that are totals of a zone's other rows.
    shares: each row's share of a population that several rows repeat.
    origins: each row's position in `table`, or -1 for a row of population that has no cases there.
    known_levels: what `levels` has worked out so far.
    progress: hears Cancel, whenever the rows are looked at.
    repetition: how many times over `people` holds each person. That changes rates, but no ratio.
    """

    table: Attributes
    fields: list[str]
    others: list[str]
    zone_ids: list[str]
    titles: list[str]
    classes: dict[str, list[str]]
    zones: Integers
    strata: Integers
    periods: Periods
    cases: Floats
    people: Floats
    is_used: Mask
    is_total: Mask
    shares: Floats
    origins: Integers
    known_levels: dict[str, tuple[Integers, list[str]]]
    progress: Progress
    repetition: int = 1

    @property
    def keys(self) -> Integers:
        """A number for each row's combination of zone and stratum."""
        self.progress()
        return pair_keys(self.zones, self.strata, len(self.titles))

    @property
    def dimensions(self) -> list[str]:
        """The columns with the strata and with the period."""
        period = self.periods.field
        return self.fields if period is None or period in self.fields else [*self.fields, period]

    @property
    def times(self) -> Integers:
        """A number for each row's period, also where periods have labels that name no year."""
        named = [name for name in self.others if is_named_as_period(name)]
        if self.periods.field is None and named and len(self.levels(named[0])[1]) <= MOST_CLASSES:
            return self.levels(named[0])[0]
        return self.periods.of_rows

    def repeats(self) -> Integers:
        """The used rows whose zone and stratum an earlier row has."""
        rows = np.flatnonzero(self.is_used)
        return np.delete(rows, np.unique(self.keys[rows], return_index=True)[1])

    def levels(self, name: str) -> tuple[Integers, list[str]]:
        """The class of each of the table's rows in one column, and the classes' titles."""
        self.progress()
        if name not in self.known_levels:
            self.known_levels[name] = levels_of(labels_in(self.table, name))
        return self.known_levels[name]

    def used_labels(self, name: str) -> list[str]:
        """The classes that the used rows have in one column."""
        levels, titles = self.levels(name)
        return [titles[each] for each in np.unique(levels[self.is_used])]

    def without(self, rows: Integers) -> StratifiedRows:
        """The same rows, of which these are no longer used."""
        is_used = self.is_used.copy()
        is_used[rows] = False
        return replace(self, is_used=is_used)

    def in_table(self, rows: Integers) -> Integers:
        """The positions in the table of those of these rows that it has."""
        origins = self.origins[rows]
        return np.unique(origins[origins >= 0])


def combined(first: np.ndarray, *others: np.ndarray, progress: Progress | None = None) -> Integers:
    """A number from 0 for each row's combination of values."""
    numbers = np.unique(first, return_inverse=True)[1].astype(np.int64)
    for _, column in Progress(progress, 0.0, 0.0).through(others):
        if numbers.max(initial=-1) + 1 == len(numbers):
            # Every row is apart already.
            break
        values, own = np.unique(column, return_inverse=True)
        numbers = np.unique(pair_keys(numbers, own, len(values)), return_inverse=True)[1]
    return numbers


def stratified_rows(
    zone_ids: list[str],
    table: Attributes,
    row_ids: list[str],
    id_field: str | None,
    fields: list[str],
    counts: Mapping[str, Floats],
    cases: str | None,
    people: str | None,
    notices: Notices,
    progress: Progress,
    no_totals: Mapping[str, Container[str]] | None = None,
) -> tuple[StratifiedRows, Matches]:
    """A table's rows, matched to the zones and without totals.

    cases, people: the names in `counts` of those columns, or None for one that the table lacks.
    no_totals: by field, the labels that are known to be classes.
    """
    look = progress.part(0.0, 0.0)
    labels, codes = factorised_rows((labels_in(table, name) for name in fields), table.length, look)
    levels, titles = levels_of([" / ".join(each) for each in labels])
    strata, first = levels[codes], np.unique(levels, return_index=True)[1]
    matches = match_rows(zone_ids, table, row_ids, counts, strata, notices, look)
    others = [name for name in table.columns if name not in (id_field, *counts, *fields)]
    rows = StratifiedRows(
        table=table,
        fields=fields,
        others=others,
        zone_ids=zone_ids,
        titles=titles,
        classes={name: [labels[each][n] for each in first] for n, name in enumerate(fields)},
        zones=matches.zones,
        strata=strata,
        periods=find_periods(table, fields + others, matches.zones, matches.is_matched, look),
        cases=np.zeros(table.length) if cases is None else counts[cases],
        people=np.zeros(table.length) if people is None else counts[people],
        is_used=matches.is_matched,
        is_total=np.zeros(table.length, dtype=bool),
        shares=np.ones(table.length),
        origins=np.arange(table.length),
        known_levels={},
        progress=look,
    )
    is_used = _without_totals(rows, no_totals or {}, notices).is_used
    return replace(rows, is_used=is_used, is_total=rows.is_used & ~is_used), matches


def _without_totals(
    rows: StratifiedRows, no_totals: Mapping[str, Container[str]], notices: Notices
) -> StratifiedRows:
    """The rows without totals such as all ages. Other fields are searched only if they may tell."""
    for name in rows.fields:
        rows = _without_totals_in(rows, name, notices, no_totals.get(name, ()))
    for name in rows.others:
        has_blank = any((_is_blank(rows, each) & rows.is_used).any() for each in rows.fields)
        if not (has_blank or len(rows.repeats())):
            break
        rows = _without_totals_in(rows, name, notices)
    return _without_blank_totals(rows, notices)


def _is_blank(rows: StratifiedRows, name: str) -> Mask:
    levels, titles = rows.levels(name)
    return (np.array(titles) == "")[levels]


def _without_blank_totals(rows: StratifiedRows, notices: Notices) -> StratifiedRows:
    """A total may leave blank the fields that it sums over, while some of its parts are hidden."""
    names = rows.dimensions
    if not names:
        return rows
    blanks = np.array([_is_blank(rows, name) for name in names])
    is_full = rows.is_used & ~blanks.any(axis=0)
    sizes = np.nan_to_num(rows.people if np.nansum(rows.people) else rows.cases)
    patterns = combined(*blanks)
    for pattern in np.unique(patterns[rows.is_used & ~is_full]):
        is_own = rows.is_used & (patterns == pattern)
        is_summed = blanks[:, np.argmax(is_own)]
        kept = (rows.levels(name)[0] for name, summed in zip(names, is_summed) if not summed)
        groups = combined(rows.zones, *kept)
        own, parts = (np.bincount(groups, sizes * each) for each in (is_own, is_full))
        if parts.any() and np.mean((own >= _NEARLY_ALL * parts)[parts > 0]) >= _NEARLY_ALL:
            message = Wording(
                "Each row with nothing in {fields} is a total of the other rows, and is left out: "
                "{rows}.",
                fields=Names(name for name, summed in zip(names, is_summed) if summed),
                rows=rows.table.describe(np.flatnonzero(is_own)),
            )
            notices.warn("total-strata", message, features=np.flatnonzero(is_own))
            rows = rows.without(np.flatnonzero(is_own))
    return rows


def _without_totals_in(
    rows: StratifiedRows, field: str, notices: Notices, no_totals: Container[str] = ()
) -> StratifiedRows:
    """A class that only seems to be a total stays, with a warning."""
    levels, titles = rows.levels(field)
    used = rows.is_used
    present, classes = np.unique(levels[used], return_inverse=True)
    if not 1 < len(present) <= MOST_CLASSES:
        return rows
    keys, shape = pair_keys(rows.zones[used], classes, len(present)), (-1, len(present))
    has_only_cases = not np.nansum(rows.people) and np.nansum(rows.cases) >= _FEWEST_TO_SUM
    sizes = rows.cases if has_only_cases else rows.people
    people, cases = (
        sum_by(keys, values[used], len(rows.zone_ids) * len(present)).reshape(shape)
        for values in (sizes, rows.cases)
    )
    all_people = sum_by(classes, np.nan_to_num(sizes[used]), len(present))
    # A class such as "Not stated" has no population, which leaves the total's as it is.
    people[:, all_people == 0] = 0
    is_total, is_suspect = total_classes([titles[n] for n in present], people, cases, all_people)
    is_total &= [titles[n] not in no_totals for n in present]
    is_dropped = used & np.isin(levels, present[is_total])
    if is_total.any():
        message = Wording(
            "In {field}, the rows for {levels} are totals of the other rows. They are left out, "
            "so that nobody counts twice.",
            field=Names([field]),
            levels=Names(titles[n] for n in present[is_total]),
        )
        notices.warn("total-strata", message, features=np.flatnonzero(is_dropped))
    if is_suspect.any() and not (is_suspect | is_total).all():
        message = Wording(
            "In {field}, the rows for {levels} seem to include other rows. They are still added "
            "up, so cases may count twice. Filter the table to keep either the total or its "
            "parts.",
            field=Names([field]),
            levels=Names(titles[n] for n in present[is_suspect]),
        )
        notices.warn("possible-total-strata", message)
    return replace(rows, is_used=used & ~is_dropped)


def without_unpeopled(rows: StratifiedRows, notices: Notices) -> StratifiedRows:
    """The rows without the strata that have no people in any zone, such as an unknown age."""
    is_peopled = np.isin(rows.strata, rows.strata[rows.is_used & (rows.people > 0)])
    unpeopled = np.flatnonzero(rows.is_used & ~is_peopled)
    report_unpeopled(rows, unpeopled, notices)
    return rows.without(unpeopled)


def report_unpeopled(rows: StratifiedRows, unpeopled: Integers, notices: Notices) -> None:
    """Say how many cases these rows have, for which there is no population."""
    if len(lost := unpeopled[rows.cases[unpeopled] > 0]):
        message = Wording(
            "Some strata have cases but no population, and so no rate: {strata}. Their cases, "
            "{count} of {total}, are left out of both observed and expected.",
            strata=Names(rows.titles[each] for each in np.unique(rows.strata[lost])),
            count=Count(total_of(rows.cases[lost])),
            total=Count(total_of(rows.cases[rows.is_used])),
        )
        notices.warn("cases-without-population", message, features=rows.in_table(lost))


def check_overlaps(rows: StratifiedRows, notices: Notices) -> None:
    """Warn of classes that may count people twice."""
    for field in rows.fields + rows.others if len(rows.repeats()) else rows.fields:
        if overlap := overlapping_classes(rows.used_labels(field)[:MOST_CLASSES]):
            message = Wording(
                "In {field}, {levels} overlap. If one zone has rows for both, those people count "
                "twice. Keep one set of classes.",
                field=Names([field]),
                levels=Names(overlap),
            )
            notices.warn("overlapping-strata", message)


def check_spread_of_cases(rows: StratifiedRows, notices: Notices) -> None:
    """Warn if each zone has all of its cases in one class, as when they are its total."""
    has_cases = rows.is_used & (rows.cases > 0)
    zones = len(np.unique(rows.zones[has_cases]))
    if rows.cases[has_cases].sum() - zones < _FEWEST_TO_CROWD:
        return
    for field in rows.fields:
        levels, titles = rows.levels(field)
        crowded = [titles[each] for each in np.unique(levels[has_cases])]
        # Many diseases affect one sex alone.
        if len(np.unique(levels[rows.is_used])) < 2 or all(map(is_a_sex, crowded)):
            continue
        if combined(rows.zones[has_cases], levels[has_cases]).max() + 1 == zones:
            message = Wording(
                "Each zone has all of its cases in a single class of {field}: {levels}. If those "
                "are the zones' totals, the ratios are wrong, since standardisation needs the "
                "cases of each class. Get those, or take the field out of {parameter}.",
                field=Names([field]),
                levels=Names(crowded),
                parameter=Parameter("strata"),
            )
            notices.warn("cases-in-one-class", message)


def check_strata(rows: StratifiedRows, notices: Notices) -> None:
    """Warn of a blank stratum, and refuse a field that separates the zones."""
    for field in rows.fields:
        _check_classes(rows, field, notices)


def _check_classes(rows: StratifiedRows, field: str, notices: Notices) -> None:
    levels, titles = rows.levels(field)
    blank = np.flatnonzero(rows.is_used & _is_blank(rows, field))
    if len(blank):
        message = Wording(
            "Rows with nothing in {field} form a stratum of their own: {rows}.",
            field=Names([field]),
            rows=rows.table.describe(blank),
        )
        notices.warn("blank-stratum", message, [field], blank)
    zones, levels = rows.zones[rows.is_used], levels[rows.is_used]
    pairs = len(np.unique(pair_keys(zones, levels, len(titles))))
    if len(np.unique(zones)) > 1 and pairs < _FEWEST_ZONES * len(np.unique(levels)):
        raise InputError(
            Wording(
                "Most values of {field} occur in only one zone, so it cannot serve as a stratum "
                "for comparing zones. Take it out of {parameter}.",
                field=Names([field]),
                parameter=Parameter("strata"),
            )
        )
