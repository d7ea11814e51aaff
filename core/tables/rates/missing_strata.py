"""The strata that a zone lacks, because they are suppressed or absent, and the bias from that.

Offices suppress small counts, so the strata that remain are a biased sample: too low if zeros are
published, and too high if those are suppressed too.
"""

from __future__ import annotations

from itertools import compress

import numpy as np

from ...support import (
    MOST_NAMED,
    Count,
    Floats,
    Integers,
    Mask,
    Names,
    Notices,
    Parameter,
    Wording,
    divide,
    listing,
    sum_by,
    total_of,
)
from .strata import StratifiedRows, combined

MOST_BIAS = 0.02
"""An interval is withheld if what is absent would change its estimate by more than this share."""
_FITTING_ROUNDS = 20
# With so many cases expected, chance gives none about three times in ten million.
_TOO_MANY_FOR_GAP = 15


def named_strata(rows: StratifiedRows, zones: Integers, strata: Integers) -> Wording:
    """The first few of these pairs of a zone and a stratum."""
    pairs = zip(zones[:MOST_NAMED], strata)
    first = [f'"{rows.zone_ids[zone]}" {rows.titles[each]}'.strip() for zone, each in pairs]
    return listing(first, len(zones))


def suppressed_strata(rows: StratifiedRows, notices: Notices) -> Mask:
    """As (zones, strata): where a row lacks its cases or its population."""
    unknown = np.flatnonzero(rows.is_used & np.isnan(rows.cases + rows.people))
    if len(unknown):
        message = Wording(
            "Some rows are suppressed or missing, {count} in all: {strata}. They are left out of "
            "both observed and expected cases (known population: {people}; known cases: {cases}). "
            "Since small counts are the ones suppressed, these zones' ratios can be badly biased.",
            count=Count(len(unknown)),
            strata=named_strata(rows, rows.zones[unknown], rows.strata[unknown]),
            people=Count(total_of(rows.people[unknown])),
            cases=Count(total_of(rows.cases[unknown])),
        )
        notices.warn("suppressed-strata", message, features=rows.in_table(unknown))
    is_suppressed = np.zeros((len(rows.zone_ids), len(rows.titles)), dtype=bool)
    is_suppressed[rows.zones[unknown], rows.strata[unknown]] = True
    return is_suppressed


def absent_strata(rows: StratifiedRows, notices: Notices) -> tuple[Mask, Mask]:
    """As (zones, strata), where a zone has too few rows; and the zones whose ratios that biases."""
    used = rows.is_used
    # A cell is a stratum in one period, unless each zone has only its own latest year.
    periods = rows.times[used]
    has_several = combined(rows.zones[used], periods).max() > combined(rows.zones[used]).max()
    cells = combined(rows.strata[used], periods * has_several)
    strata = rows.strata[used][np.unique(cells, return_index=True)[1]]
    is_known = ~np.isnan(rows.cases + rows.people)
    present, people, cases = np.zeros((3, len(rows.zone_ids), len(strata)))
    np.add.at(present, (rows.zones[used], cells), rows.shares[used])
    for sums, values in (people, rows.people), (cases, rows.cases):
        np.add.at(sums, (rows.zones[used], cells), np.where(is_known, values, 0)[used])
    # Where rows such as the sexes are added up, one of them may be absent.
    row_counts = np.rint(present).astype(np.int64)
    tally = np.bincount(row_counts[row_counts > 0])
    usual = tally.argmax() if 2 * tally.max() > tally.sum() else 1
    is_matched = np.isin(np.arange(len(rows.zone_ids)), rows.zones)
    absent = np.maximum(usual - row_counts, 0) * np.outer(is_matched, people.any(axis=0))

    is_absent = np.zeros((len(rows.zone_ids), len(rows.titles)), dtype=bool)
    zones, columns = np.nonzero(absent)
    is_absent[zones, strata[columns]] = True
    if not len(zones):
        return is_absent, is_absent.any(axis=1)
    message = Wording(
        "Some zones lack a row for a stratum, {count} in all: {strata}. If the table omits rows "
        "with no cases, their population is missing, and those zones' ratios are too high. Give "
        "the whole population in {parameter}.",
        count=Count(absent.sum()),
        strata=named_strata(rows, *np.nonzero(is_absent)),
        parameter=Parameter("population_table"),
    )
    notices.warn("absent-strata", message, features=np.unique(zones))
    stated = _expected(people, cases, strata)
    filled = _expected(people + absent * _people_per_row(people, row_counts), cases, strata)
    is_biased = np.abs(filled - stated) > MOST_BIAS * stated
    if not ((rows.cases == 0) & (rows.people > 0))[used].any():
        is_biased |= is_absent.any(axis=1)
    return is_absent, is_biased


def has_only_strata_with_cases(rows: StratifiedRows) -> bool:
    """Whether no zone has a stratum with people and no cases, as if those had been omitted."""
    peopled = rows.is_used & (rows.people > 0)
    return bool(sum_by(combined(rows.keys[peopled]), rows.cases[peopled], 0).all())


def short_of_totals(rows: StratifiedRows, notices: Notices) -> Mask:
    """The zones whose own totals show that the absent rows hide many cases, and are not all 0."""
    hidden = np.zeros(len(rows.zone_ids))
    names = rows.dimensions
    if not (rows.is_total.any() and names):
        return hidden > 0
    levels = [rows.levels(name)[0] for name in names]
    is_summed = np.array([~np.isin(each, each[rows.is_used]) for each in levels])
    patterns = combined(*is_summed)
    for pattern in np.unique(patterns[rows.is_total]):
        totals = np.flatnonzero(rows.is_total & (patterns == pattern))
        groups = combined(rows.zones, *compress(levels, ~is_summed[:, totals[0]]))
        parts = sum_by(groups[rows.is_used], rows.cases[rows.is_used], groups.max() + 1)
        # Beside a suppressed count, which is reported as such, the difference is NaN.
        excess = np.fmax(rows.cases[totals] - parts[groups[totals]], 0)
        hidden = np.maximum(hidden, sum_by(rows.zones[totals], excess, len(hidden)))
    if len(zones := np.flatnonzero(hidden)):
        message = Wording(
            "The total cases of some zones exceed the sum of their strata, by {count} in all: "
            "{ids}. The excess is left out. If the table hides small counts, include their rows "
            "as suppressed.",
            count=Count(hidden.sum()),
            ids=Names(rows.zone_ids[zone] for zone in zones),
        )
        notices.warn("totals-exceed-strata", message, features=zones)
    shown = sum_by(rows.zones[rows.is_used], np.nan_to_num(rows.cases[rows.is_used]), len(hidden))
    return hidden > MOST_BIAS * shown


def improbable_gaps(rows: StratifiedRows, notices: Notices) -> Mask:
    """The zones with no row for a whole period or stratum, in which many cases are expected.

    Those are judged by the zone's own ratio in its other rows, so a low risk is no gap.
    """
    is_known, zone_count = ~np.isnan(rows.cases + rows.people), len(rows.zone_ids)
    cases, people = (np.where(is_known, each, 0.0) for each in (rows.cases, rows.people))
    rates = divide(sum_by(rows.strata, cases, 0), sum_by(rows.strata, people, 0))
    expected = people * rates[rows.strata]
    of_zones = [sum_by(rows.zones, each, zone_count)[rows.zones] for each in (cases, expected)]
    is_gap = np.zeros(len(cases), dtype=bool)
    for groups in combined(rows.zones, rows.periods.of_rows), combined(rows.zones, rows.strata):
        in_group = sum_by(groups, expected, 0)[groups]
        has_no_row = sum_by(groups, rows.origins >= 0, 0)[groups] == 0
        ratios = divide(of_zones[0], of_zones[1] - in_group)
        is_gap |= has_no_row & (in_group * np.minimum(ratios, 1) > _TOO_MANY_FOR_GAP)
    zones = np.unique(rows.zones[is_gap])
    if len(zones):
        message = Wording(
            "Some zones have no row of cases for a whole period or stratum, although {count} cases "
            "are expected there: {ids}. Absent rows count as 0, so if the table is incomplete, "
            "these zones' ratios are too low.",
            count=Count(round(expected[is_gap].sum())),
            ids=Names(rows.zone_ids[zone] for zone in zones),
        )
        notices.warn("improbable-gaps", message, features=zones)
    return np.isin(np.arange(zone_count), zones)


def _people_per_row(people: Floats, row_counts: Integers) -> Floats:
    """The product of a size for each zone and one for each cell, fitted to the rows that exist."""
    of_cells = np.ones(people.shape[1])
    for _ in range(_FITTING_ROUNDS):
        of_zones = divide(people.sum(axis=1), row_counts @ of_cells)
        of_cells = divide(people.sum(axis=0), of_zones @ row_counts)
    return np.outer(of_zones, of_cells)


def _expected(people: Floats, cases: Floats, strata: Integers) -> Floats:
    all_cases, all_people = (sum_by(strata, each.sum(axis=0), 0) for each in (cases, people))
    return people @ divide(all_cases, all_people)[strata]


def withhold_intervals(
    columns: dict[str, Floats], is_biased: Mask, zone_ids: list[str], notices: Notices
) -> None:
    """Take away the intervals of these zones, so that none of them is called significant."""
    if len(zones := np.flatnonzero(is_biased & np.isfinite(columns["smr"]))):
        columns["smr_lo"][zones] = columns["smr_hi"][zones] = np.nan
        message = Wording(
            "The absent rows may bias the ratios of some zones, which get no interval and "
            "are not called significant: {ids}. Do not map their risk from these numbers.",
            ids=Names(zone_ids[zone] for zone in zones),
        )
        notices.warn("intervals-withheld", message, features=zones)


def left_out_titles(is_missing: Mask, titles: list[str], notices: Notices) -> Floats:
    """The titles of each zone's missing strata, or None if it has them all."""
    if is_missing.any():
        notices.inform(
            "left-out-field", Wording("The field left_out names each zone's missing strata.")
        )
    names = np.array([title or "*" for title in titles])
    return np.array(["; ".join(names[each]) or None for each in is_missing], dtype=object)
