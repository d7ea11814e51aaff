"""A table's rows matched to zones by their ids, with an account of every row."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

import numpy as np

from ..geometry import Attributes
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Names,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    Quantity,
    WarningCallback,
    Wording,
    collected_notices,
    factorised_rows,
    total_of,
)
from .columns import labels_in, names_in, table_with_ids
from .id_columns import check_row_numbers
from .nested_codes import other_levels
from .spellings import UNMATCHED, Difference, MatchStep, paired_ids
from .totals import total_rows

_COUNTS_NAMED = 3
_DIFFERENCES = {
    Difference.SPACES: Wording("spaces"),
    Difference.CASE: Wording("letter case"),
    Difference.DECIMALS: Wording("decimals"),
    Difference.ZEROS: Wording("leading zeros"),
    Difference.PREFIX: Wording("a prefix"),
    Difference.CHECK_DIGIT: Wording("a check digit"),
    Difference.FOOTNOTE: Wording("a footnote mark"),
}


@dataclass(frozen=True, eq=False)
class Matches:
    """What `match_ids` returns. Rows and zones are given by their positions, from 0.

    zones: each row's zone, or -1 if it has none.
    is_total: the rows that match no zone because they are totals, subtotals or subdivisions.
    unmatched_rows: the other rows that match no zone.
    unmatched_zones: the zones that have no row.
    notices: how the ids differed, and what was left unmatched.

    >>> from isopleth.core import match_ids
    >>> matches = match_ids(["01", "02"], [2, 1, "Total"])
    >>> matches.is_matched.tolist(), matches.is_total.tolist()
    ([True, True, False], [False, False, True])
    """

    zones: Integers
    is_total: Mask
    unmatched_rows: Integers
    unmatched_zones: Integers
    notices: list[Notice] = field(default_factory=list)

    @property
    def is_matched(self) -> Mask:
        """Whether each row has a zone."""
        return self.zones != UNMATCHED


def match_ids(
    zones: Any,
    table: Any,
    zone_id: str | None = None,
    table_id: str | None = None,
    *,
    counts: str | Iterable[str] = (),
    groups: str | Iterable[str] = (),
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
) -> Matches:
    """Find the zone of each row of a table, although their ids are spelled differently.

    Equal ids match first. The rest may differ in spaces, letter case, decimals, leading zeros, a
    prefix or a check digit that most ids on one side have, or a footnote mark in the table. An id
    that would fit two zones gets neither. A join on row numbers gets a warning if another id on
    both sides contradicts it.

    zones, table: each a DataFrame, a GeoDataFrame, a dict of columns, or just a list of ids. The
        zones' ids must be distinct, while several rows may have the same one.
    zone_id, table_id: the columns with the ids. The second is the same as the first by default.
        `find_ids` can choose it, and `combine_ids` makes one id of two columns.
    counts: the table's columns that can be added up. The largest reveals totals that are not
        labelled as such, and the notices say how much of each the unmatched rows hold.
    groups: the columns that tell one zone's rows apart, such as the year. Each group of rows may
        have its own total.
    warn: takes each warning, in place of Python's `warnings.warn`.
    progress: is called often with the fraction done, and cancels the work by returning True.

    >>> from isopleth.core import match_ids
    >>> table = {"GEO_ID": ["0500000US42003", "0500000US42001", "Total"], "people": [7, 5, 12]}
    >>> matches = match_ids([42001, 42003], table, table_id="GEO_ID", counts="people")
    >>> matches.zones.tolist(), matches.notices[0].id
    ([1, 0, -1], 'id-prefix')
    """
    with collected_notices(warn) as notices:
        zone_ids = distinct_ids(zones, zone_id)
        table_id = zone_id if table_id is None else table_id
        rows, row_ids = table_with_ids(table, table_id, "`table`")
        steps = Progress(progress)
        check_row_numbers(zones, table, zone_id, table_id, notices, steps)
        amounts = {name: rows.numbers(name, name) for name in names_in(counts)}
        labels = (labels_in(rows, name) for name in names_in(groups))
        group = factorised_rows(labels, rows.length, steps.part(0.0, 0.0))[1]
        matches = match_rows(zone_ids, rows, row_ids, amounts, group, notices, steps)
        return replace(matches, notices=list(notices))


def distinct_ids(zones: Any, column: str | None) -> list[str]:
    """Each zone's id, which no other zone may have unless it is empty."""
    ids = table_with_ids(zones, column, "`zones`")[1]
    if repeated := [text for text, count in Counter(ids).items() if text and count > 1]:
        raise InputError(
            f"Several zones have the same id: {Names(repeated)}. Dissolve them first.",
            np.flatnonzero(np.isin(ids, repeated)),
        )
    return ids


def match_rows(
    zone_ids: list[str],
    table: Attributes,
    row_ids: list[str],
    counts: Mapping[str, Floats],
    groups: Integers,
    notices: Notices,
    progress: Progress,
) -> Matches:
    """The work of `match_ids`, on arguments that have been read and checked."""
    zones, steps, ambiguous = paired_ids(zone_ids, row_ids, progress)
    report_spellings(steps, ambiguous, notices)
    by_size = sorted(counts.items(), key=lambda each: -np.nansum(each[1]))
    is_unmatched = zones == UNMATCHED
    labels = _labels_of(table, row_ids, np.flatnonzero(is_unmatched).tolist())
    sizes = by_size[0][1] if by_size else None
    is_subtotal = other_levels(row_ids, is_unmatched, sizes, groups, progress.part(0.2, 0.8))
    is_total = total_rows(
        labels, None if sizes is None else sizes * ~is_subtotal, groups, progress.part(0.8, 1.0)
    )
    is_total |= is_subtotal
    unmatched_zones = np.setdiff1d(np.arange(len(zone_ids)), zones)
    matches = Matches(zones, is_total, np.flatnonzero(is_unmatched & ~is_total), unmatched_zones)
    _report_totals(table, is_total, is_subtotal, by_size, notices)
    _report_unmatched(table, zone_ids, matches, by_size, notices)
    return matches


def _labels_of(table: Attributes, row_ids: list[str], rows: list[int]) -> dict[int, Iterable[str]]:
    """The id of each of these rows. For one that has no id, any of its values may be its label."""
    labels: dict[int, Iterable[str]] = {row: (row_ids[row],) for row in rows}
    without_id = [row for row in rows if not row_ids[row]]
    given = (table.columns[name] for name in (table.columns if without_id else ()))
    columns = [each if isinstance(each, Sequence) else np.asarray(each, object) for each in given]
    # A row at a time, since a sequence may read its values from a file.
    return labels | {row: map(str, map(itemgetter(row), columns)) for row in without_id}


def report_spellings(steps: list[MatchStep], ambiguous: list[str], notices: Notices) -> None:
    for difference, count, row_id, zone_id in steps:
        if difference == Difference.NOTHING:
            continue
        message = Wording(
            "Ids matched after ignoring {difference}, {count} in all, such as {row} in the table "
            "and {zone} in the zones.",
            count=Count(count),
            difference=_DIFFERENCES[difference],
            row=Names([row_id]),
            zone=Names([zone_id]),
        )
        if difference == Difference.FOOTNOTE and row_id[-1].isdecimal():
            # A bare number may instead be that of a district, as in Praha 4.
            notices.warn("id-suffix", message)
        elif difference in (Difference.CHECK_DIGIT, Difference.FOOTNOTE):
            notices.assume("id-suffix", message)
        elif difference != Difference.PREFIX:
            notices.inform("id-spelling", message)
        elif (row_id + zone_id).isdecimal():
            # The codes of two different places may differ only in their first digits.
            notices.warn("id-prefix", message)
        else:
            notices.assume("id-prefix", message)
    if ambiguous:
        message = Wording(
            "Some ids are ambiguous, since each fits several zones, and were not joined: {ids}. "
            "Write them exactly as the zones do.",
            ids=Names(ambiguous),
        )
        notices.warn("ambiguous-ids", message)


def _report_totals(
    table: Attributes,
    is_total: Mask,
    is_subtotal: Mask,
    counts: list[tuple[str, Floats]],
    notices: Notices,
) -> None:
    """Name the totals. If there is only one, it serves as a check on the other rows."""
    if is_subtotal.any():
        message = Wording(
            "Judging by their codes and counts, some rows are subtotals or subdivisions of "
            "others, and are not joined: {rows}.",
            rows=table.describe(np.flatnonzero(is_subtotal)),
        )
        notices.inform("subtotal-rows", message)
    totals = np.flatnonzero(is_total & ~is_subtotal)
    if len(totals):
        message = Wording("Totals are not joined: {rows}.", rows=table.describe(totals))
        notices.inform("total-rows", message)
    for name, values in counts[:1] if len(totals) == 1 else []:
        stated, found = values[totals[0]], total_of(values[~is_total])
        if abs(stated - found) > 1e-9 * abs(found):
            message = Wording(
                "The table's total of {field} is {stated}, but its rows add up to {found}. Check "
                "for missing or repeated rows.",
                field=Names([name]),
                stated=Quantity(stated),
                found=Quantity(found),
            )
            notices.warn("total-differs-from-rows", message, [name], totals)


def _report_unmatched(
    table: Attributes,
    zone_ids: list[str],
    matches: Matches,
    counts: list[tuple[str, Floats]],
    notices: Notices,
) -> None:
    rows, zones = matches.unmatched_rows, matches.unmatched_zones
    message = Wording(
        "Rows: {rows} (joined: {matched}, totals: {totals}, unmatched: {lost}). Zones: {zones} "
        "(with no row: {bare}).",
        rows=Count(table.length),
        matched=Count(matches.is_matched.sum()),
        totals=Count(matches.is_total.sum()),
        lost=Count(len(rows)),
        zones=Count(len(zone_ids)),
        bare=Count(len(zones)),
    )
    notices.inform("join-summary", message)
    if len(rows):
        message = Wording(
            "Some rows match no zone, and are left out: {rows}.", rows=table.describe(rows)
        )
        for name, values in counts[:_COUNTS_NAMED]:
            message = Wording(
                "{message} They hold {count} of the {total} in {field}.",
                message=message,
                count=Count(total_of(values[rows])),
                total=Count(total_of(values[~matches.is_total])),
                field=Names([name]),
            )
        notices.warn("unmatched-rows", message, features=rows)
    if len(zones):
        message = Wording(
            "Some zones have no row, so their new fields are NULL: {ids}.",
            ids=Names(zone_ids[zone] for zone in zones),
        )
        notices.warn("unmatched-zones", message, features=zones)
