"""A table of cases by zone and stratum: which of its rows count, and which are missing."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry import Attributes
from ..support import (
    MOST_NAMED,
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Names,
    Notices,
    Parameter,
    Wording,
    listing,
    pair_keys,
    sum_by,
    total_of,
)
from .class_labels import levels_of, overlapping_classes
from .columns import labels_in
from .totals import total_classes

# A column with more values than this holds no stratum.
_MOST_CLASSES = 200
# Up to this share of the rows may keep their population from one year to the next.
_ALIKE_BY_CHANCE = 0.1
# With fewer zones than this to a class, its rate is little more than those zones' own.
_FEWEST_ZONES = 1.5


@dataclass(frozen=True, eq=False)
class StratifiedRows:
    """Each row's zone, stratum, cases and population.

    `zones` and `strata` are positions in `zone_ids` and `titles`. `is_used` is false for a row that
    matches no zone or is a total.
    """

    table: Attributes
    zone_ids: list[str]
    titles: list[str]
    zones: Integers
    strata: Integers
    cases: Floats
    people: Floats
    is_used: Mask

    @property
    def keys(self) -> Integers:
        """A number for each row's combination of zone and stratum."""
        return pair_keys(self.zones, self.strata, len(self.titles))

    def repeats(self) -> Integers:
        """The used rows whose zone and stratum an earlier row has."""
        rows = np.flatnonzero(self.is_used)
        return np.delete(rows, np.unique(self.keys[rows], return_index=True)[1])


def without_totals(
    rows: StratifiedRows, strata: list[str], others: list[str], notices: Notices
) -> StratifiedRows:
    """The rows without totals such as all ages. Other fields are searched only if rows repeat."""
    for field in strata:
        rows = _without_totals_in(rows, field, notices)
    for field in others:
        if not len(rows.repeats()):
            break
        rows = _without_totals_in(rows, field, notices)
    return rows


def _without_totals_in(rows: StratifiedRows, field: str, notices: Notices) -> StratifiedRows:
    """A class that only seems to be a total stays, with a warning."""
    levels, titles = levels_of(labels_in(rows.table, field))
    used = rows.is_used
    present, classes = np.unique(levels[used], return_inverse=True)
    if not 1 < len(present) <= _MOST_CLASSES:
        return rows
    keys, shape = pair_keys(rows.zones[used], classes, len(present)), (-1, len(present))
    people, cases = (
        sum_by(keys, values[used], len(rows.zone_ids) * len(present)).reshape(shape)
        for values in (rows.people, rows.cases)
    )
    all_people = sum_by(classes, np.nan_to_num(rows.people[used]), len(present))
    is_total, is_suspect = total_classes([titles[n] for n in present], people, cases, all_people)
    is_dropped = used & np.isin(levels, present[is_total])
    if is_total.any():
        message = Wording(
            "In {field}, {levels} is a total of the other rows. Its {count} cases are left "
            "out, so that nobody counts twice.",
            field=Names([field]),
            levels=Names(titles[n] for n in present[is_total]),
            count=Count(total_of(rows.cases[is_dropped])),
        )
        notices.warn("total-strata", message, features=np.flatnonzero(is_dropped))
    if is_suspect.any() and not (is_suspect | is_total).all():
        message = Wording(
            "In {field}, {levels} seems to include other rows. They are added up all the same, "
            "so cases may count twice. Filter the table, to keep either it or its parts.",
            field=Names([field]),
            levels=Names(titles[n] for n in present[is_suspect]),
        )
        notices.warn("possible-total-strata", message)
    return replace(rows, is_used=used & ~is_dropped)


def check_strata(
    rows: StratifiedRows, strata: list[str], others: list[str], notices: Notices
) -> None:
    """Warn of rows that may count people twice, and refuse a field that separates the zones."""
    if not strata:
        message = Wording(
            "With no field in {parameter}, the ratios are crude, and ignore age.",
            parameter=Parameter("strata"),
        )
        notices.warn("crude-ratios", message)
    repeats = rows.repeats()
    if len(repeats):
        _report_repeats(rows, repeats, notices)
    for field in strata + others if len(repeats) else strata:
        levels, titles = levels_of(labels_in(rows.table, field))
        present = [titles[n] for n in np.unique(levels[rows.is_used])]
        if overlap := overlapping_classes(present[:_MOST_CLASSES]):
            message = Wording(
                "In {field}, {levels} overlap. If one zone has rows for both, those people count "
                "twice. Keep one set of classes.",
                field=Names([field]),
                levels=Names(overlap),
            )
            notices.warn("overlapping-strata", message)
        if field in strata:
            _check_classes(rows, field, levels, titles, notices)


def _check_classes(
    rows: StratifiedRows, field: str, levels: Integers, titles: list[str], notices: Notices
) -> None:
    blank = np.flatnonzero(rows.is_used & (np.array(titles) == "")[levels])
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
                "Most values of {field} occur in one zone alone, which can then be compared with "
                "no other. Take it out of {parameter}.",
                field=Names([field]),
                parameter=Parameter("strata"),
            )
        )


def _report_repeats(rows: StratifiedRows, repeats: Integers, notices: Notices) -> None:
    if len(copies := _copies(rows)):
        message = Wording(
            "Some rows are exact copies of others. They are added up all the same, so their "
            "cases may count twice: {rows}.",
            rows=rows.table.describe(copies),
        )
        notices.warn("duplicate-rows", message, features=copies)
    elif _repeat_population_unevenly(rows):
        message = Wording(
            "Rows of one zone and stratum repeat its population, and some zones have more of "
            "them: {rows}. That is right for years. For causes, people count once for each, "
            "so sum the cases over the causes first.",
            rows=rows.table.describe(repeats),
        )
        notices.warn("repeated-population", message, features=repeats)
    else:
        message = Wording(
            "Rows of one zone and stratum are added up: {rows}. To adjust for what tells them "
            "apart, add its field to {parameter}.",
            rows=rows.table.describe(repeats),
            parameter=Parameter("strata"),
        )
        notices.assume("summed-rows", message, features=repeats)


def _copies(rows: StratifiedRows) -> Integers:
    first: dict[tuple[str, ...], int] = {}
    texts = list(zip(*(labels_in(rows.table, name) for name in rows.table.columns)))
    used = np.flatnonzero(rows.is_used).tolist()
    return np.array([row for row in used if first.setdefault(texts[row], row) != row], np.int64)


def _repeat_population_unevenly(rows: StratifiedRows) -> bool:
    """Whether a stratum's population is repeated more often in some zones than in others."""
    peopled = np.flatnonzero(rows.is_used & (rows.people > 0))
    populations = np.column_stack([rows.keys[peopled], rows.people[peopled]])
    _, first, row_counts = np.unique(populations, axis=0, return_index=True, return_counts=True)
    shapes = np.unique(np.column_stack([rows.strata[peopled[first]], row_counts]), axis=0)
    is_uneven = len(shapes) > len(np.unique(shapes[:, 0]))
    return is_uneven and bool(np.mean(row_counts > 1) > _ALIKE_BY_CHANCE)


def missing_strata(rows: StratifiedRows, notices: Notices) -> list[str | None]:
    """The titles of each zone's strata that are suppressed or absent, or None if it has all."""

    def named(zones: Integers, strata: Integers) -> Wording:
        pairs = zip(zones[:MOST_NAMED], strata)
        first = [f'"{rows.zone_ids[zone]}" {rows.titles[each]}'.strip() for zone, each in pairs]
        return listing(first, len(zones))

    unknown = np.flatnonzero(rows.is_used & np.isnan(rows.cases + rows.people))
    if len(unknown):
        message = Wording(
            "Some rows are suppressed or missing, {count} in all: {strata}. They add to neither "
            "observed nor expected, though they hold {people} known people and {cases} known "
            "cases. Since it is the small counts that are hidden, these zones' ratios can be far "
            "off.",
            count=Count(len(unknown)),
            strata=named(rows.zones[unknown], rows.strata[unknown]),
            people=Count(total_of(rows.people[unknown])),
            cases=Count(total_of(rows.cases[unknown])),
        )
        notices.warn("suppressed-strata", message, features=unknown)
    is_missing = _absent_strata(rows)
    if is_missing.any():
        message = Wording(
            "Some zones lack a row for a stratum, {count} times in all: {strata}. If it has "
            "people but no cases, add its row, or the zone's ratio will be too high.",
            count=Count(is_missing.sum()),
            strata=named(*np.nonzero(is_missing)),
        )
        notices.warn("absent-strata", message, features=np.flatnonzero(is_missing.any(axis=1)))
    is_missing[rows.zones[unknown], rows.strata[unknown]] = True
    if is_missing.any():
        notices.inform(
            "left-out-field", Wording("The field left_out names each zone's missing strata.")
        )
    titles = np.array([title or "*" for title in rows.titles])
    return ["; ".join(titles[each]) or None for each in is_missing]


def _absent_strata(rows: StratifiedRows) -> Mask:
    """As (zones, strata): where a matched zone has too few rows for a stratum with people."""
    row_counts = np.zeros((len(rows.zone_ids), len(rows.titles)), dtype=np.int32)
    np.add.at(row_counts, (rows.zones[rows.is_used], rows.strata[rows.is_used]), 1)
    # Where years are added up, one of them may be absent.
    tally = np.bincount(row_counts[row_counts > 0])
    usual = tally.argmax() if 2 * tally.max() > tally.sum() else 1
    is_expected = np.zeros(row_counts.shape, dtype=bool)
    matched = np.unique(rows.zones[rows.zones >= 0])
    is_expected[np.ix_(matched, np.unique(rows.strata[rows.is_used & (rows.people > 0)]))] = True
    return is_expected & (row_counts < usual)
