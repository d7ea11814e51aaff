"""The standard population of direct rates: the zones' own, or a published one."""

from __future__ import annotations

from collections.abc import Container
from functools import reduce
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ...geometry import Attributes
from ...support import (
    Floats,
    InputError,
    Integers,
    Names,
    Notices,
    Parameter,
    Progress,
    Quantity,
    Wording,
    sum_by,
)
from ..class_labels import levels_of, overlapping_classes
from ..columns import labels_in, table_of
from .common_classes import common_classes, is_a_sex, is_unknown, unfilled_class, with_upper_ends
from .repeated_rows import counted_once
from .second_table import about_table, field_like, namesakes, report_pairs
from .strata import MOST_CLASSES, StratifiedRows, stratified_rows

UNWEIGHTED = -1
"""The group of a stratum that is no part of the standard."""
_STANDARD, _STRATA = Parameter("standard"), Parameter("standard_strata")
# A published total may differ by this share from the sum of its rounded parts.
_ROUNDING = 0.005


class Standard(NamedTuple):
    """A standard population, on groups of the strata of the cases.

    fields: the columns of the strata that it is divided by.
    groups: each stratum's position in `titles` and `shares`, or `UNWEIGHTED`.
    """

    fields: list[str]
    groups: Integers
    titles: list[str]
    shares: Floats


def own_standard(rows: StratifiedRows) -> Standard:
    """The population of all the zones together."""
    people = _by_stratum(rows, np.nan_to_num(rows.people))
    return _standard_of(rows.fields, rows.titles, dict(zip(rows.titles, people)))


def published_standard(
    rows: StratifiedRows, given: Any, field: str | None, chosen: list[str], notices: Notices
) -> Standard:
    """A table's counts or shares, merged with the strata into the classes that both have.

    field, chosen: its columns with the number and with the strata, if the caller names them.
    """
    if not rows.fields:
        message = Wording(
            "{standard} needs strata, such as age. Choose them in {parameter}.",
            standard=_STANDARD,
            parameter=Parameter("strata"),
        )
        raise InputError(message)
    table, heard = table_of(given, "`standard`"), Notices()
    is_present = _by_stratum(rows, np.ones(len(rows.cases))) > 0
    ours = {name: _spelled_alike(rows.classes[name]) for name in rows.fields}
    labels = {name: list(dict.fromkeys(each[is_present])) for name, each in ours.items()}
    # Counts may look like ages, so their column is set aside first if that is possible.
    field = _only_numbers(table) if field is None else field
    fields = _fields(labels, rows.periods.field, table, field, chosen, heard)
    if field is None and (field := _only_numbers(table, fields.values())) is None:
        raise InputError(
            "Name the column of `standard` that has its counts or shares in `standard_field`. "
            f"Its columns are {Names(map(str, table.columns))}."
        )
    theirs = _standard_rows(table, field, fields, labels, heard, notices)

    has_cases = _by_stratum(rows, rows.cases) != 0
    of_strata, of_rows = [], []
    for name, other in fields.items():
        needed = set(ours[name][has_cases])
        levels, titles = theirs.levels(other)
        mine, its = _classes(name, labels[name], needed, theirs.used_labels(other), heard, notices)
        of_strata.append([mine.get(label) for label in ours[name]])
        of_rows.append([its.get(titles[level]) for level in levels])
    weights: dict[str | None, float] = {}
    for row in np.flatnonzero(theirs.is_used):
        title = _title([each[row] for each in of_rows])
        weights[title] = weights.get(title, 0.0) + theirs.people[row]
    groups = [_title(key) if is_in else None for key, is_in in zip(zip(*of_strata), is_present)]
    _require_weights(groups, weights, notices)
    _report_reading(field, fields, rows.fields, heard, notices)
    return _standard_of(list(fields), groups, weights)


def _by_stratum(rows: StratifiedRows, values: Floats) -> Floats:
    return sum_by(rows.strata[rows.is_used], values[rows.is_used], len(rows.titles))


def _spelled_alike(labels: list[str]) -> np.ndarray:
    levels, titles = levels_of(labels)
    return np.array(titles, dtype=object)[levels]


def _title(classes: Any) -> str | None:
    return None if None in classes else " / ".join(classes)


def _standard_of(fields: list[str], groups: list[Any], weights: dict[Any, float]) -> Standard:
    """`groups` has each stratum's key in `weights`, or None if it has no weight."""
    titles = [each for each in dict.fromkeys(groups) if each is not None and weights[each] > 0]
    if not titles:
        message = Wording("{standard} gives every stratum a weight of 0.", standard=_STANDARD)
        raise InputError(message)
    numbers, sizes = {each: n for n, each in enumerate(titles)}, [weights[each] for each in titles]
    positions = np.array([numbers.get(each, UNWEIGHTED) for each in groups], np.int64)
    return Standard(fields, positions, titles, np.array(sizes) / sum(sizes))


def _fields(
    labels: dict[str, list[str]],
    period: str | None,
    table: Attributes,
    field: str | None,
    chosen: list[str],
    notices: Notices,
) -> dict[str, str]:
    """The standard's column for each of the strata that it is divided by."""
    if len(chosen) == len(labels):
        return dict(zip(labels, chosen))
    candidates = chosen or [name for name in table.columns if name != field]
    found = namesakes(labels, candidates)
    for name in labels:
        free = [each for each in candidates if each not in found.values()]
        if name not in found and (other := field_like(labels[name], table, free)) is not None:
            found[name] = other
            message = Wording(
                "The stratum {field} is taken from {other}, which has the same classes. To use "
                "another field, set {parameter}.",
                other=Names([other]),
                field=Names([name]),
                parameter=_STRATA,
            )
            notices.assume("stratum-field", message)
    if not found or set(chosen) - set(found.values()):
        raise _no_field(labels, [name for name in labels if name not in found], table)
    # A column that is the same throughout, such as Persons or 2013, only describes the standard.
    for name, other in list(found.items()):
        theirs = levels_of(labels_in(table, other))[1]
        if len(theirs) == 1 < len(found) and (
            name == period or not common_classes(labels[name], theirs).of_cases
        ):
            del found[name]
    return {name: found[name] for name in labels if name in found}


def _no_field(labels: dict[str, list[str]], lacking: list[str], table: Attributes) -> InputError:
    name = (lacking or list(labels))[0]
    return InputError(
        Wording(
            "{standard} has no field with the name or the classes of {field}, which are {ours}. "
            "Its fields are {fields}. Give it the same classes, or choose its fields in "
            "{parameter}.",
            standard=_STANDARD,
            field=Names([name]),
            ours=Names(labels[name]),
            fields=Names(map(str, table.columns)),
            parameter=_STRATA,
        )
    )


def _only_numbers(table: Attributes, strata: Container[str] = ()) -> str | None:
    """The column of numbers that is no stratum, if there is just one."""
    names = [
        name
        for name in table.columns
        if name not in strata
        and all(each is None or isinstance(each, Real) for each in table.labels(name, name))
    ]
    return names[0] if len(names) == 1 else None


def _standard_rows(
    table: Attributes,
    field: str,
    fields: dict[str, str],
    labels: dict[str, list[str]],
    heard: Notices,
    notices: Notices,
) -> StratifiedRows:
    """The table as the population of a single zone, without its totals."""
    weights = table.numbers(field, field)
    if field in fields.values() or (weights < 0).any() or not (weights > 0).any():
        message = Wording(
            "In {standard}, {field} must hold a count or a share for each stratum, and no negative "
            "one. Choose its column in {parameter}.",
            standard=_STANDARD,
            field=Names([field]),
            parameter=Parameter("standard_field"),
        )
        raise InputError(message)
    # A row without a number has no zone, and so is not used.
    ids = ["" if np.isnan(each) else "1" for each in weights]
    names, counts = list(fields.values()), {field: weights}
    sure = {other: _sure_classes(labels[name], table, other) for name, other in fields.items()}
    rows, _ = stratified_rows(
        ["1"], table, ids, None, names, counts, None, field, Notices(), Progress(), sure
    )
    if len(totals := np.flatnonzero(rows.is_total)):
        message = Wording("Totals are left out: {rows}.", rows=table.describe(totals))
        heard.assume("total-strata", message)
    lacking = [name for name in labels if name not in fields]
    dividing = [
        name
        for name in rows.others
        if len(own := rows.used_labels(name)) > 1 and not all(map(is_a_sex, own))
    ]
    if len(rows.repeats()) and lacking and dividing:
        raise _no_field(labels, lacking, table)
    with about_table("standard", "standard", notices) as own_notices:
        stated, found = weights[totals].sum(), weights[rows.is_used].sum()
        if len(totals) == 1 and abs(stated - found) > _ROUNDING * stated:
            message = Wording(
                "The table's total of {field} is {stated}, but its rows add up to {found}. Check "
                "for missing or repeated rows.",
                field=Names([field]),
                stated=Quantity(stated),
                found=Quantity(found),
            )
            own_notices.warn("total-differs-from-rows", message, features=totals)
        return counted_once(rows, own_notices)


def _sure_classes(ours: list[str], table: Attributes, name: str) -> set[str]:
    """A column's labels that are no totals, even if one holds just half, as in 50, 30 and 20."""
    titles = levels_of(labels_in(table, name))[1][:MOST_CLASSES]
    of_cases, of_standard, _ = common_classes(ours, titles)
    # A total may be labelled as a range, or by a code such as 99.
    if overlapping_classes(titles) or any(map(str.isdecimal, titles)):
        return set(ours)
    return {title for title, common in of_standard.items() if common in of_cases.values()}


def _classes(
    field: str,
    ours: list[str],
    needed: set[str],
    theirs: list[str],
    heard: Notices,
    notices: Notices,
) -> tuple[dict[str, str], dict[str, str]]:
    """The common class of each of the labels that have one, in the cases and in the standard.

    needed: the labels that have cases, and so must have one.
    """
    if overlap := overlapping_classes(theirs[:MOST_CLASSES]):
        message = Wording(
            "In {standard}, {levels} overlap. Keep one set of classes.",
            standard=_STANDARD,
            levels=Names(overlap),
        )
        raise InputError(message)
    our_ranges, their_ranges = with_upper_ends(ours), with_upper_ends(theirs)
    of_cases, of_standard, (unpaired, rivals) = common_classes(
        list(our_ranges.values()), list(their_ranges.values())
    )
    if unpaired or not of_cases:
        message = Wording(
            "The classes of {field} do not match: the cases have {ours}, and {standard} has "
            "{theirs}. Give both tables the same classes.",
            field=Names([field]),
            ours=Names(unpaired or ours),
            standard=_STANDARD,
            theirs=Names(rivals or theirs),
        )
        raise InputError(message)
    if unfilled := unfilled_class(of_cases) or unfilled_class(of_standard):
        message = Wording(
            "The classes of {field} do not match those of {standard}: {wide} in one table is not "
            "the sum of {parts} in the other. Give both tables the same classes.",
            field=Names([field]),
            standard=_STANDARD,
            wide=Names(unfilled[:1]),
            parts=Names(unfilled[1]),
        )
        raise InputError(message)
    mine = {label: of_cases[each] for label, each in our_ranges.items() if each in of_cases}
    its = {label: of_standard[each] for label, each in their_ranges.items()}
    if lacking := [label for label in ours if label in needed and label not in mine]:
        raise _no_weight(lacking)
    report_pairs(field, mine, its, heard)
    if spared := [label for label in ours if label not in mine]:
        message = Wording(
            "The standard population has no row for {levels}, where there are no cases, so the "
            "directly standardised rates leave those people out.",
            levels=Names(spared),
        )
        heard.assume("unweighted-classes", message)
    return mine, {
        label: common
        for label, common in its.items()
        if not is_unknown(label) or common in mine.values()
    }


def _no_weight(strata: list[str]) -> InputError:
    return InputError(
        Wording(
            "{standard} has no number for {strata}. Add that row, with 0 if the rates are to leave "
            "it out.",
            standard=_STANDARD,
            strata=Names(strata),
        )
    )


def _require_weights(
    groups: list[str | None], weights: dict[str | None, float], notices: Notices
) -> None:
    """Refuse a stratum that the standard lacks, and warn of one that only the standard has."""
    ours = [each for each in dict.fromkeys(groups) if each is not None]
    if lacking := [each for each in ours if each not in weights]:
        raise _no_weight(lacking)
    known = {title: weight for title, weight in weights.items() if title is not None and weight}
    if unused := [title for title in known if title not in ours]:
        message = Wording(
            "The zones have no population in {strata}, which is {percent}% of {standard}. The "
            "directly standardised rates are therefore truncated to the other strata, and cannot "
            "be compared with rates for everyone. If those strata just have no cases, add their "
            "population.",
            strata=Names(unused),
            percent=Quantity(
                float(f"{100 * sum(map(known.__getitem__, unused)) / sum(known.values()):.2g}")
            ),
            standard=_STANDARD,
        )
        notices.warn("truncated-standard", message)


def _report_reading(
    field: str, fields: dict[str, str], strata: list[str], heard: Notices, notices: Notices
) -> None:
    """All that was assumed about the table makes one notice."""
    sentences = [
        Wording(
            "{standard} is read as the shares of {field} by {strata}.",
            standard=_STANDARD,
            field=Names([field]),
            strata=Names(fields.values()),
        ),
        *(notice.message for notice in heard),
    ]
    if pooled := [name for name in strata if name not in fields]:
        sentences.append(
            Wording(
                "The standard population is not divided by {fields}, so the directly standardised "
                "rates are not adjusted for that.",
                fields=Names(pooled),
            )
        )
    message = reduce(lambda a, b: Wording("{first} {second}", first=a, second=b), sentences)
    notices.assume("standard-reading", message)
