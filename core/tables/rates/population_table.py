"""A table of cases joined to a table of population, by zone, stratum and period.

Each year of cases takes the nearest year's population, and a range such as 2015-2019 takes each of
its years. If only the cases have years, one population serves for them all. If only the population
has years, they are added up as person-years.
"""

from __future__ import annotations

from dataclasses import replace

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
    Wording,
    divide,
    total_of,
)
from ..class_labels import normalised
from .common_classes import common_classes, is_a_sex
from .missing_strata import named_strata
from .periods import Periods, is_named_as_period, period_weights
from .second_table import field_like, namesakes, report_pairs
from .strata import StratifiedRows, combined, report_unpeopled


def population_fields(
    cases: StratifiedRows,
    table: Attributes,
    candidates: list[str],
    are_chosen: bool,
    notices: Notices,
) -> dict[str, str]:
    """The population table's field for each stratum. It needs none for the period.

    If the candidates `are_chosen`, they stand in the order of the strata.
    """
    if are_chosen:
        for strata in cases.fields, [each for each in cases.fields if each != cases.periods.field]:
            if len(strata) == len(candidates):
                return dict(zip(strata, candidates))
        raise InputError(
            Wording(
                "{other} must have one field for each in {parameter}, in the same order.",
                other=Parameter("population_strata"),
                parameter=Parameter("strata"),
            )
        )
    found = namesakes(cases.fields, candidates)
    for field in cases.fields:
        if field in found or field == cases.periods.field:
            continue
        free = [name for name in candidates if name not in found.values()]
        if (name := field_like(cases.used_labels(field), table, free)) is not None:
            found[field] = name
            message = Wording(
                "The stratum {field} is taken from {other} in the population table, which has the "
                "same classes. {parameter} overrides that.",
                field=Names([field]),
                other=Names([name]),
                parameter=Parameter("population_strata"),
            )
            notices.assume("population-stratum-field", message)
        elif is_named_as_period(field):
            notices.assume("population-periods", _same_population(field))
        else:
            raise InputError(
                Wording(
                    "The population table has no field for the stratum {field}. It needs a row for "
                    "each zone and stratum. Choose its fields in {other}, or take this one out of "
                    "{parameter}.",
                    field=Names([field]),
                    other=Parameter("population_strata"),
                    parameter=Parameter("strata"),
                )
            )
    return found


def with_population(
    cases: StratifiedRows, population: StratifiedRows, fields: dict[str, str], notices: Notices
) -> StratifiedRows:
    """A row for each zone, stratum and period that has people or cases. Absent cases are 0.

    fields: the population table's field for each of the strata that it has.
    """
    _check_coverage(cases, population, notices)
    by_period = cases.periods.field in cases.fields
    fields = {ours: theirs for ours, theirs in fields.items() if ours != cases.periods.field}
    cases, population = _in_common_strata(cases, population, fields, notices)
    cases = _in_peopled_zones(cases, population, notices)
    periods = _used_periods(cases)
    people = _people(population, cases, periods, notices)
    has_row, counts = _sums(cases, cases.cases, periods)
    is_absent = np.isinf(people)
    _report_absent_people(population, is_absent.all(axis=2), notices)
    _report_zones_without_cases(cases, population, notices)

    people[is_absent] = np.nan
    zones, strata, times = np.nonzero(~is_absent | (has_row & (counts != 0)))
    titles, period_titles = cases.titles, cases.periods.titles(periods)
    origins = np.full(counts.shape, -1, np.int64)
    origins[_cells(cases, periods)] = np.flatnonzero(cases.is_used)
    classes = cases.classes
    if by_period:
        classes = {name: [a for a in own for _ in periods] for name, own in classes.items()}
        classes[str(cases.periods.field)] = period_titles * len(titles)
        titles = [" / ".join(filter(None, (a, b))) for a in titles for b in period_titles]
    rows = replace(
        cases,
        others=[],
        titles=titles,
        classes=classes,
        zones=zones,
        strata=strata * len(periods) + times if by_period else strata,
        periods=Periods(cases.periods.field, periods[times], cases.periods.spans),
        cases=counts[zones, strata, times],
        people=people[zones, strata, times],
        is_used=np.ones(len(zones), dtype=bool),
        is_total=np.zeros(len(zones), dtype=bool),
        shares=np.ones(len(zones)),
        origins=origins[zones, strata, times],
        repetition=population.repetition,
    )
    if (cases.periods.spans[periods[0]] == (0, 0)) and len(periods) > 1:
        # Cases of no known year add to the observed ones, and bring no further people.
        rows = rows.without(np.flatnonzero((times == 0) & (rows.cases == 0)))
    return rows


def _check_coverage(cases: StratifiedRows, population: StratifiedRows, notices: Notices) -> None:
    """Warn if the cases are those of one class, such as women, and the people those of several."""
    theirs = {normalised(str(name)): name for name in population.others}
    for field in cases.others:
        other = theirs.get(normalised(str(field)))
        if other is None or field == cases.periods.field or len(cases.used_labels(field)) > 1:
            continue
        zones, levels = (
            each[population.is_used] for each in (population.zones, population.levels(other)[0])
        )
        labels = cases.used_labels(field)
        is_divided = combined(zones, levels).max() > combined(zones).max()
        if is_divided and common_classes(labels, population.used_labels(other)).of_cases:
            message = Wording(
                "All cases have {level} in {field}, while the population includes other classes. "
                "To compare the cases with their own class, add the field to {parameter}.",
                level=Names(labels),
                field=Names([field]),
                parameter=Parameter("strata"),
            )
            notices.warn("cases-of-one-class", message)


def _in_common_strata(
    cases: StratifiedRows, population: StratifiedRows, fields: dict[str, str], notices: Notices
) -> tuple[StratifiedRows, StratifiedRows]:
    """Both tables with one numbering of the strata, and without the cases that have none."""
    ours: list[np.ndarray] = []
    theirs: list[np.ndarray] = []
    is_lacking = np.zeros(cases.table.length, dtype=bool)
    for field, other in fields.items():
        of_cases, of_population = _classes(cases, field, population, other, notices)
        for rows, name, common, found in (
            (cases, field, of_cases, ours),
            (population, other, of_population, theirs),
        ):
            levels, titles = rows.levels(name)
            found.append(np.array([common.get(title, "") for title in titles])[levels])
        levels, titles = cases.levels(field)
        is_lacking |= np.array([title not in of_cases for title in titles])[levels]
    lacking = np.flatnonzero(is_lacking & cases.is_used)
    report_unpeopled(cases, lacking, notices)
    cases = cases.without(lacking)

    is_used = np.concatenate([cases.is_used, population.is_used])
    columns = [np.concatenate(pair)[is_used] for pair in zip(ours, theirs)]
    strata = np.zeros(len(is_used), np.int64)
    strata[is_used] = combined(strata[is_used], *columns)
    first = np.unique(strata[is_used], return_index=True)[1]
    titles = [" / ".join(column[row] for column in columns) for row in first]
    classes = {field: column[first].tolist() for field, column in zip(fields, columns)}
    return (
        replace(cases, strata=strata[: cases.table.length], titles=titles, classes=classes),
        replace(population, strata=strata[cases.table.length :], titles=titles),
    )


def _classes(
    cases: StratifiedRows, field: str, population: StratifiedRows, other: str, notices: Notices
) -> tuple[dict[str, str], dict[str, str]]:
    """The common class of each label of one field, in the cases and in the population."""
    of_cases, of_population, (ours, theirs) = common_classes(
        cases.used_labels(field), population.used_labels(other)
    )
    if ours or not of_cases:
        raise InputError(
            Wording(
                "The classes of {field} do not match: the cases have {ours}, and the population "
                "has {theirs}. Give both tables the same classes.",
                field=Names([field]),
                ours=Names(ours or cases.used_labels(field)),
                theirs=Names(theirs or of_population),
            )
        )
    report_pairs(field, of_cases, of_population, notices)
    if bare := [
        label for label, common in of_population.items() if common not in of_cases.values()
    ]:
        message = Wording(
            "In {field}, the table of cases has no row for {levels}, so no case is expected there. "
            "If it gives each zone's total under another class, the ratios are wrong.",
            field=Names([field]),
            levels=Names(bare),
        )
        is_doubtful = 2 * len(bare) >= len(of_population) and not all(map(is_a_sex, of_cases))
        (notices.warn if is_doubtful else notices.assume)("classes-without-cases", message)
    return of_cases, of_population


def _in_peopled_zones(
    cases: StratifiedRows, population: StratifiedRows, notices: Notices
) -> StratifiedRows:
    is_peopled = np.isin(cases.zones, population.zones[population.is_used])
    lost = np.flatnonzero(cases.is_used & ~is_peopled)
    if len(lost):
        message = Wording(
            "Some zones have cases but no row in the population table: {ids}. Their cases are "
            "left out, {count} in all.",
            count=Count(total_of(cases.cases[lost])),
            ids=Names(cases.zone_ids[zone] for zone in np.unique(cases.zones[lost])),
        )
        notices.warn("cases-in-unpeopled-zones", message, features=lost)
    if len(lost) == cases.is_used.sum():
        raise InputError(Wording("No zone and stratum has both cases and a row of population."))
    return cases.without(lost)


def _used_periods(rows: StratifiedRows) -> Integers:
    return np.unique(rows.periods.of_rows[rows.is_used])


def _cells(rows: StratifiedRows, periods: Integers) -> tuple[Integers, Integers, Integers]:
    used = rows.is_used
    return rows.zones[used], rows.strata[used], np.searchsorted(periods, rows.periods.of_rows[used])


def _sums(rows: StratifiedRows, values: Floats, periods: Integers) -> tuple[Mask, Floats]:
    """As (zones, strata, periods): where there is a row, and the sum of the values."""
    sums = np.zeros((len(rows.zone_ids), len(rows.titles), len(periods)))
    has_row, cells = np.zeros(sums.shape, dtype=bool), _cells(rows, periods)
    has_row[cells] = True
    np.add.at(sums, cells, values[rows.is_used])
    return has_row, sums


def _people(
    population: StratifiedRows, cases: StratifiedRows, periods: Integers, notices: Notices
) -> Floats:
    """As (zones, strata, the cases' periods): NaN if suppressed, and infinite if absent."""
    own = _used_periods(population)
    spans = [cases.periods.spans[each] for each in periods]
    own_spans = [population.periods.spans[each] for each in own]
    weights = period_weights(own_spans, spans)
    if spans != own_spans:
        _report_periods(
            population.periods, own[weights.any(axis=1)], cases.periods, periods, notices
        )
    has_row, people = _sums(population, population.people, own)
    is_gap = (has_row.any(axis=2, keepdims=True) & ~has_row) & weights.any(axis=1)
    if is_gap.any():
        means = divide(people.sum(axis=2), has_row.sum(axis=2).astype(float))
        people = np.where(is_gap, means[..., None], people)
        message = Wording(
            "The population table lacks some periods for {strata}. These take the mean population "
            "of their other periods.",
            strata=named_strata(population, *np.nonzero(is_gap.any(axis=2))),
        )
        notices.warn("population-periods-filled", message)
    result = np.nan_to_num(people) @ weights
    result[np.isnan(people) @ (weights > 0)] = np.nan
    result[~has_row.any(axis=2)] = np.inf
    return result


def _report_periods(
    population: Periods, taken: Integers, cases: Periods, periods: Integers, notices: Notices
) -> None:
    if population.field is None:
        message = _same_population(str(cases.field))
    elif cases.field is None:
        message = Wording(
            "The table of cases has no field of years, so it is compared with the population of "
            "{years}. To use other years, filter the population table.",
            years=Names(population.titles(taken)),
        )
    else:
        message = Wording(
            "Each year of cases ({periods}) is compared with the population of the nearest "
            "available year ({years}). To use other years, filter the population table.",
            periods=Names(cases.titles(periods)),
            years=Names(population.titles(taken)),
        )
    notices.assume("population-periods", message)


def _same_population(field: str) -> Wording:
    return Wording(
        "The population table has no field of years, so the same population serves for each "
        "period in {field}.",
        field=Names([field]),
    )


def _report_absent_people(population: StratifiedRows, is_absent: Mask, notices: Notices) -> None:
    is_absent = is_absent & np.outer(~is_absent.all(axis=1), ~is_absent.all(axis=0))
    if is_absent.any():
        message = Wording(
            "The population table lacks a row for some zones' strata, {count} in all: {strata}. "
            "They are left out of both observed and expected cases.",
            count=Count(is_absent.sum()),
            strata=named_strata(population, *np.nonzero(is_absent)),
        )
        notices.warn("absent-population", message, features=np.flatnonzero(is_absent.any(axis=1)))


def _report_zones_without_cases(
    cases: StratifiedRows, population: StratifiedRows, notices: Notices
) -> None:
    zones = np.setdiff1d(population.zones[population.is_used], cases.zones)
    if len(zones):
        message = Wording(
            "Some zones have a population but no row of cases, and are taken to have 0 cases: "
            "{ids}.",
            ids=Names(cases.zone_ids[zone] for zone in zones),
        )
        notices.assume("zones-without-cases", message, features=zones)
