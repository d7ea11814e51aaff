"""Standardisation: each zone's ratio to its expected cases, and its rate in a standard."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...geometry import Attributes
from ...support import (
    Count,
    Floats,
    InputError,
    Names,
    Notice,
    Notices,
    Parameter,
    Progress,
    ProgressCallback,
    Quantity,
    WarningCallback,
    Wording,
    collected_notices,
    divide,
    special,
    sum_by,
    total_of,
)
from ..columns import names_in, table_with_ids
from ..id_columns import check_row_numbers
from ..matching import Matches, distinct_ids
from .direct_rates import NO_RATE, TAIL, DirectRate, direct_rates
from .missing_strata import (
    absent_strata,
    has_only_strata_with_cases,
    improbable_gaps,
    left_out_titles,
    short_of_totals,
    suppressed_strata,
    withhold_intervals,
)
from .population_table import population_fields, with_population
from .repeated_rows import check_second_figures, counted_once
from .second_table import about_table
from .standard import own_standard, published_standard
from .strata import (
    StratifiedRows,
    check_overlaps,
    check_spread_of_cases,
    check_strata,
    stratified_rows,
    without_unpeopled,
)

# With more of its expected cases in suppressed rows, a zone's other rows no longer represent it.
_MOST_SUPPRESSED = 0.5
# With this many cases expected, a zone has none less than once in a thousand.
_TOO_MANY_FOR_NONE = 7


@dataclass(frozen=True, eq=False)
class Standardised:
    """What `standardise` returns.

    columns: a value for each zone, by name. `observed` and `expected` are its cases, `smr` is their
        ratio, and `smr_lo` and `smr_hi` are its exact 95% interval. These are NaN for a zone that
        has no row, or whose rows are mostly suppressed. The interval alone is NaN where
        absent rows may bias the ratio. `left_out` names the zone's suppressed or absent strata,
        and is None if there are none. `dsr` is its directly standardised rate per 100,000, and
        `dsr_lo` and `dsr_hi` are Fay and Feuer's 95% gamma interval. These are NaN for a zone
        that lacks a count which the standard needs.
    matches: the zone of each of the table's rows.
    notices: the assumptions and warnings of the run, including those of the matching.
    overall_rate: the directly standardised rate of all the zones together, as (rate, lower, upper).
        It leaves out the zones that lack a count.
    standard_shares: the standard's share in each stratum that the rates are adjusted for.
    adjusted_for: the columns that make up those strata.
    unreliable_zones: the positions of those whose direct rates are less precise than a count of 20
        cases, with a relative standard error above 22%.

    >>> from isopleth.core import standardise
    >>> table = {"id": [1, 2], "age": ["60+", "60+"], "cases": [6, 2], "people": [100, 100]}
    >>> result = standardise([1, 2], table, "cases", "people", "age", table_id="id")
    >>> result.columns["smr_lo"].round(2).tolist(), result.columns["smr_hi"].round(2).tolist()
    ([0.55, 0.06], [3.26, 1.81])
    """

    columns: dict[str, Floats]
    matches: Matches
    notices: list[Notice]
    # These have defaults, since scripts make a Standardised from the three above.
    overall_rate: DirectRate = NO_RATE
    standard_shares: dict[str, float] = field(default_factory=dict)
    adjusted_for: tuple[str, ...] = ()
    unreliable_zones: tuple[int, ...] = ()


def standardise(
    zones: Any,
    table: Any,
    cases: str,
    population: str,
    strata: str | Iterable[str] = (),
    *,
    zone_id: str | None = None,
    table_id: str | None = None,
    warn: WarningCallback | None = None,
    population_table: Any = None,
    population_id: str | None = None,
    population_strata: str | Iterable[str] = (),
    standard: Any = None,
    standard_field: str | None = None,
    standard_strata: str | Iterable[str] = (),
    progress: ProgressCallback | None = None,
) -> Standardised:
    """Each zone's standardised mortality or incidence ratio, and its directly standardised rate.

    The expected cases are always at the rates of all the zones together. Rows of one zone and
    stratum are added up, and totals such as "All ages" are left out. To add the result to a frame,
    use `zones.assign(**result.columns)`.

    zones: a GeoDataFrame, a DataFrame, a dict of columns, or just a list of ids.
    table: a DataFrame or a dict of columns, with a row for each zone and stratum.
    cases, population: the columns with the cases, and the people or person-years at risk. NaN is a
        suppressed value, and its row adds to neither the observed nor the expected cases.
    strata: the columns to adjust for, such as age and sex.
    zone_id, table_id: the columns with the ids, which are matched as by `match_ids`.
    warn: takes each warning, in place of Python's `warnings.warn`.
    population_table: a second table, with a row for each zone and stratum, which then has the
        column `population`. A row that `table` lacks has 0 cases. Where the tables have a column of
        years, each year of cases takes the nearest year's population.
    population_id: its column with the ids, if that is not `table_id`.
    population_strata: its columns for `strata`, in their order. By default, those with the same
        names, or else with the same classes.
    standard: the standard population of the direct rates, as a table with some or all of the
        strata and a count or a share. By default, the population of all the zones together.
    standard_field: its column with that number. By default, its only other column of numbers.
    standard_strata: its columns with the strata, if they are not found as in `population_table`.
    progress: is called often with the fraction done, and cancels the work by returning True.

    >>> from isopleth.core import standardise
    >>> table = {
    ...     "county": ["Ash", "Ash", "Elm", "Elm"],
    ...     "age": ["young", "old", "young", "old"],
    ...     "cases": [1, 29, 3, 11],
    ...     "people": [1000, 1500, 3000, 500],
    ... }
    >>> result = standardise(["Ash", "Elm"], table, "cases", "people", "age", table_id="county")
    >>> result.columns["observed"].tolist(), result.columns["expected"].tolist()
    ([30.0, 14.0], [31.0, 13.0])

    >>> cases = {"county": ["Ash"], "age": ["60+"], "cases": [8]}
    >>> people = {"county": ["Ash", "Elm"], "age": ["60 and over"] * 2, "people": [300, 100]}
    >>> columns = standardise(
    ...     ["Ash", "Elm"], cases, "cases", "people", "age", table_id="county",
    ...     population_table=people,
    ... ).columns
    >>> columns["observed"].tolist(), columns["expected"].round(9).tolist()
    ([8.0, 0.0], [6.0, 2.0])

    >>> standard = {"age": ["young", "old"], "share": [0.7, 0.3]}
    >>> standardise(
    ...     ["Ash", "Elm"], table, "cases", "people", "age", table_id="county", standard=standard
    ... ).columns["dsr"].round(1).tolist()
    [650.0, 730.0]
    """
    with collected_notices(warn) as notices:
        table_id, strata = zone_id if table_id is None else table_id, names_in(strata)
        steps = Progress(progress)
        check_row_numbers(zones, table, zone_id, table_id, notices, steps)
        zone_ids = distinct_ids(zones, zone_id)
        if not all(isinstance(name, (str, int)) for name in (cases, population)):
            raise InputError("`cases` and `population` must be the names of columns.")
        if not strata:
            message = Wording(
                "With no field in {parameter}, the ratios are crude, and ignore age.",
                parameter=Parameter("strata"),
            )
            notices.warn("crude-ratios", message)
        given = _Given(table, "`table`", table_id, strata, steps)
        if population_table is None:
            rows, matches = _one_table(zone_ids, given, cases, population, notices)
            is_absent, is_biased = absent_strata(rows, notices)
        else:
            own_id = table_id if population_id is None else population_id
            check_row_numbers(zones, population_table, zone_id, own_id, notices, steps)
            second = _Given(
                population_table, "`population_table`", own_id, names_in(population_strata), steps
            )
            rows, matches = _cases_alone(zone_ids, given, cases, notices)
            is_absent, is_biased = np.zeros(1, dtype=bool), short_of_totals(rows, notices)
            rows = _with_population_table(rows, second, population, notices)
            _check_counts(rows, Names([cases]), Names([population]), notices)
            is_biased |= improbable_gaps(rows, notices)
            if has_only_strata_with_cases(rows):
                # The population may have been cut from the same table as the cases.
                is_absent, lacks_people = absent_strata(rows, notices)
                is_biased |= lacks_people
        steps(0.7)
        is_missing = suppressed_strata(rows, notices) | is_absent
        left_out = left_out_titles(is_missing, rows.titles, notices)

        columns = _ratios(*_observed_and_expected(rows, notices))
        withhold_intervals(columns, is_biased, zone_ids, notices)
        _check_zones_without_rows(zone_ids, matches, columns["expected"], notices)
        steps(0.8)
        if standard is None:
            weights = own_standard(rows)
        else:
            chosen = names_in(standard_strata)
            weights = published_standard(rows, standard, standard_field, chosen, notices)
        direct = direct_rates(rows, weights, is_absent & is_biased[:, None], is_biased, notices)
        steps(1.0)
        _summarise(rows, columns, notices)
        return Standardised(
            {**columns, "left_out": left_out, **direct.columns},
            matches,
            list(notices),
            overall_rate=direct.overall,
            standard_shares=dict(zip(weights.titles, weights.shares.tolist())),
            adjusted_for=tuple(weights.fields),
            unreliable_zones=tuple(direct.unreliable.tolist()),
        )


class _Given(NamedTuple):
    """A table as the caller gave it, with the columns of its ids and its strata."""

    table: Any
    title: str
    id_field: str | None
    strata: list[str]
    progress: Progress

    def rows(
        self, zone_ids: list[str], cases: str | None, people: str | None, notices: Notices
    ) -> tuple[StratifiedRows, Matches]:
        table, row_ids = table_with_ids(self.table, self.id_field, self.title)
        if not table.length:
            raise InputError(f"{self.title} has no rows.")
        names = [name for name in (cases, people) if name is not None]
        _check_roles(self.id_field, names, self.strata)
        counts = {name: _counts(table, name) for name in names}
        return stratified_rows(
            zone_ids,
            table,
            row_ids,
            self.id_field,
            self.strata,
            counts,
            cases,
            people,
            notices,
            self.progress,
        )


def _one_table(
    zone_ids: list[str], given: _Given, cases: str, population: str, notices: Notices
) -> tuple[StratifiedRows, Matches]:
    rows, matches = given.rows(zone_ids, cases, population, notices)
    _require_cases(rows, Names([cases]))
    rows = without_unpeopled(rows, notices)
    _check_counts(rows, Names([cases]), Names([population]), notices)
    rows = counted_once(rows, notices)
    check_overlaps(rows, notices)
    check_strata(rows, notices)
    check_spread_of_cases(rows, notices)
    return rows, matches


def _cases_alone(
    zone_ids: list[str], given: _Given, cases: str, notices: Notices
) -> tuple[StratifiedRows, Matches]:
    heard = Notices()
    rows, matches = given.rows(zone_ids, cases, None, heard)
    # A zone without a row has no cases, and is not NULL as this notice would say.
    notices.extend(each for each in heard if each.id != "unmatched-zones")
    _require_cases(rows, Names([cases]))
    rows = counted_once(rows, notices)
    check_overlaps(rows, notices)
    check_spread_of_cases(rows, notices)
    return rows, matches


def _with_population_table(
    rows: StratifiedRows, second: _Given, population: str, notices: Notices
) -> StratifiedRows:
    table = table_with_ids(second.table, second.id_field, second.title)[0]
    names = second.strata or [
        name for name in table.columns if name not in (second.id_field, population)
    ]
    fields = population_fields(rows, table, names, bool(second.strata), notices)
    second = second._replace(strata=list(fields.values()))
    with about_table("population_table", "population", notices) as own:
        people = second.rows(rows.zone_ids, None, population, own)[0]
        if not (people.people[people.is_used] > 0).any():
            message = Wording(
                "In {parameter}, no row of a zone has people in {people}.",
                parameter=Parameter("population_table"),
                people=Names([population]),
            )
            raise InputError(message)
        people = counted_once(people, own)
        check_second_figures(people, own)
        check_overlaps(people, own)
        check_strata(people, own)
    return without_unpeopled(with_population(rows, people, fields, notices), notices)


def _check_roles(id_field: str | None, counts: list[str], strata: list[str]) -> None:
    if len({id_field, *counts}) <= len(counts):
        raise InputError(
            Wording(
                "The ids, the cases and the population must be in three different fields, but "
                "{field} is given twice.",
                field=Names([counts[-1] if id_field not in counts else str(id_field)]),
            )
        )
    for name in strata:
        if name in (id_field, *counts):
            raise InputError(
                Wording(
                    "{field} cannot be a stratum, since it holds the ids, the cases or the "
                    "population. Remove it from {parameter}.",
                    field=Names([name]),
                    parameter=Parameter("strata"),
                )
            )


def _counts(table: Attributes, name: str) -> Floats:
    values = table.numbers(name, name)
    if len(negative := np.flatnonzero(values < 0)):
        message = f'"{name}" is negative in {table.describe(negative)}. Use NaN for missing values.'
        raise InputError(message, negative)
    return values


def _require_cases(rows: StratifiedRows, cases: Names) -> None:
    known = rows.cases[rows.is_used & ~np.isnan(rows.cases)]
    if len(known) and not known.any():
        raise InputError(
            Wording(
                "There are no cases: every known value of {cases} in the zones' rows is 0, so "
                "there is no rate to compare with.",
                cases=cases,
            )
        )


def _check_counts(rows: StratifiedRows, cases: Names, people: Names, notices: Notices) -> None:
    """Cases should be whole numbers, and fewer than the people. The arguments name their fields."""
    is_known = rows.is_used & ~np.isnan(rows.cases + rows.people)
    if not (is_known & (rows.cases > 0) & (rows.people > 0)).any():
        raise InputError(
            Wording(
                "No row of a zone has both cases in {cases} and people in {people}.",
                cases=cases,
                people=people,
            )
        )
    excessive = np.flatnonzero(is_known & (rows.cases > rows.people))
    if rows.cases[is_known].sum() > rows.people[is_known].sum():
        message = Wording(
            "The cases in {cases} exceed the population in {people}. Check whether the two fields "
            "are swapped.",
            cases=cases,
            people=people,
        )
        notices.warn("cases-and-population-swapped", message)
    elif len(excessive):
        message = Wording(
            "Some rows have more cases than people: {rows}. Their cases are kept, {count} in all.",
            count=Count(rows.cases[excessive].sum()),
            rows=rows.table.describe(rows.in_table(excessive)),
        )
        notices.warn("more-cases-than-people", message, features=rows.in_table(excessive))
    if (rows.cases[is_known] % 1).any():
        message = Wording(
            "{cases} has fractions. The intervals are valid only for counts of cases, so check "
            "that the field is not a rate.",
            cases=cases,
        )
        notices.warn("fractional-cases", message, cases)


def _observed_and_expected(rows: StratifiedRows, notices: Notices) -> tuple[Floats, Floats]:
    """Each zone's cases. A row that lacks its cases or its population adds to neither."""
    zones, strata, cases, people = (
        each[rows.is_used] for each in (rows.zones, rows.strata, rows.cases, rows.people)
    )

    def by_zone(values: Floats) -> Floats:
        return sum_by(zones, values, len(rows.zone_ids))

    is_known = ~np.isnan(cases + people)
    known_cases, known_people = np.where(is_known, [cases, people], 0.0)
    rates = divide(sum_by(strata, known_cases, 0), sum_by(strata, known_people, 0))[strata]
    observed, expected = by_zone(known_cases), by_zone(known_people * rates)
    # Where zeros are published and small counts are not, the zeros alone would pass for no cases.
    is_suppressed = (by_zone(~is_known & (people != 0)) > 0) & (observed == 0)
    is_suppressed |= expected < (1 - _MOST_SUPPRESSED) * by_zone(np.nan_to_num(people) * rates)
    if len(suppressed := np.flatnonzero(is_suppressed)):
        message = Wording(
            "Some zones have so many suppressed or missing rows that they get NULL: {ids}. Their "
            "published cases are left out, {count} in all. Ask the publisher for broader strata "
            "or more years.",
            count=Count(observed[suppressed].sum()),
            ids=Names(rows.zone_ids[zone] for zone in suppressed),
        )
        notices.warn("suppressed-zones", message, features=suppressed)
    is_null = is_suppressed | (by_zone(is_known) == 0)
    observed[is_null] = expected[is_null] = np.nan
    return observed, expected


def _ratios(observed: Floats, expected: Floats) -> dict[str, Floats]:
    # Garwood's limits: the means at which so many cases, or so few, have the tail's probability.
    lower = np.where(observed > 0, special.gammaincinv(observed, TAIL), 0.0)
    upper = special.gammaincinv(observed + 1, 1 - TAIL)
    return {
        "observed": observed,
        "expected": expected,
        "smr": divide(observed, expected, np.nan),
        "smr_lo": divide(lower, expected, np.nan),
        "smr_hi": divide(upper, expected, np.nan),
    }


def _check_zones_without_rows(
    zone_ids: list[str], matches: Matches, expected: Floats, notices: Notices
) -> None:
    """With a population table such a zone has 0 cases, unless the table does not cover it."""
    zones = matches.unmatched_zones[expected[matches.unmatched_zones] > _TOO_MANY_FOR_NONE]
    if len(zones):
        message = Wording(
            "Some zones have no row of cases, although {count} are expected there: {ids}. If the "
            "table does not cover them, or gives them other ids, every ratio is wrong. Correct the "
            "ids, or take those zones out of the layer.",
            count=Count(round(expected[zones].sum())),
            ids=Names(zone_ids[zone] for zone in zones),
        )
        notices.warn("improbable-zeros", message, features=zones)


def _summarise(rows: StratifiedRows, columns: dict[str, Floats], notices: Notices) -> None:
    sizes: dict[str, Any] = {
        "cases": Count(total_of(columns["observed"])),
        "strata": len(np.unique(rows.strata[rows.is_used])),
    }
    message = Wording(
        "Cases: {cases}. Strata: {strata}. Zones that are significantly high: {high}, and low: "
        "{low}. Chance alone would give about {chance} of each, or fewer.",
        **sizes,
        high=Count((columns["smr_lo"] > 1).sum()),
        low=Count((columns["smr_hi"] < 1).sum()),
        chance=Quantity(round(TAIL * np.isfinite(columns["smr_hi"]).sum(), 1)),
    )
    if np.isnan(columns["smr_hi"]).all():
        message = Wording("Cases: {cases}. Strata: {strata}.", **sizes)
    notices.inform("standardisation-summary", message)
    if len(zones := np.flatnonzero(columns["expected"] == 0)):
        message = Wording(
            "Zones where no case is expected have no ratio: {ids}.",
            ids=Names(rows.zone_ids[zone] for zone in zones),
        )
        notices.warn("no-expected-cases", message, features=zones)
