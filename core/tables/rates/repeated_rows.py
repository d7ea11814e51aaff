"""Several rows for one zone and stratum: copies, causes that repeat a population, or parts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support import Integers, Notices, Parameter, Wording
from .common_classes import is_a_sex
from .strata import StratifiedRows, combined

# In up to this share of the groups, a population that is repeated by cause may still differ.
_EXCEPTIONS = 0.1
# A field with more values than this does not divide a population, as sex or race do.
_MOST_PARTS = 25


def counted_once(rows: StratifiedRows, notices: Notices) -> StratifiedRows:
    """The rows, with each person counted once for each stratum and period."""
    rows = _without_copies(rows, notices)
    if not len(repeats := rows.repeats()):
        return rows
    repetitions = _repetitions(rows)
    if len(repeated := np.flatnonzero(repetitions > 1)):
        message = Wording(
            "Several rows of one zone, stratum and period repeat its population, as rows by cause "
            "do: {rows}. Their cases are added up, and their people count once. If they are "
            "different people, add the field that tells them apart to {parameter}.",
            rows=rows.table.describe(repeated),
            parameter=Parameter("strata"),
        )
        # If every population is repeated equally often, no zone's ratio is in doubt.
        if len(np.unique(repetitions[rows.is_used & (rows.people > 0)])) == 1:
            notices.assume("repeated-population", message, features=repeated)
            return replace(rows, repetition=int(repetitions.max()))
        notices.warn("repeated-population", message, features=repeated)
        return replace(rows, people=rows.people / repetitions, shares=1 / repetitions)
    message = Wording(
        "Rows with the same zone and stratum are added up: {rows}. To adjust for the field in "
        "which they differ, add it to {parameter}.",
        rows=rows.table.describe(repeats),
        parameter=Parameter("strata"),
    )
    notices.assume("summed-rows", message, features=repeats)
    return rows


def check_second_figures(rows: StratifiedRows, notices: Notices) -> None:
    """Warn of the few cells of a population table that have more rows than all the others do."""
    used = np.flatnonzero(rows.is_used & (rows.shares == 1))
    if not len(used):
        return
    cells = combined(rows.keys, rows.times)[used]
    sizes = np.bincount(cells)[cells]
    is_larger = sizes > np.median(sizes)
    if 0 < len(np.unique(cells[is_larger])) <= _EXCEPTIONS * len(np.unique(cells)):
        message = Wording(
            "A few zones have more rows for one stratum and period than the others do, and those "
            "are added up: {rows}. If they are two figures for the same people, such as an "
            "estimate and a census, keep only one.",
            rows=rows.table.describe(used[is_larger]),
        )
        notices.warn("second-figures", message, features=used[is_larger])


def _without_copies(rows: StratifiedRows, notices: Notices) -> StratifiedRows:
    """Where rows differ in their counts alone, or each is one case, copies arise by chance."""
    used = np.flatnonzero(rows.is_used)
    if not len(rows.repeats()):
        return rows
    labels = combined(
        rows.keys, *(rows.levels(field)[0] for field in rows.others), progress=rows.progress
    )[used]
    counts = (np.nan_to_num(each[used], nan=-1) for each in (rows.cases, rows.people))
    rows.progress()
    first = np.unique(combined(labels, *counts), return_index=True)[1]
    copies = np.delete(used, first)
    if not len(copies):
        return rows
    if len(first) > len(np.unique(labels)) or not np.nansum(rows.people):
        message = Wording(
            "Some rows are exact copies of others. They are still added up, so their cases may "
            "count twice: {rows}. Delete any that are duplicates.",
            rows=rows.table.describe(copies),
        )
        notices.warn("duplicate-rows", message, features=copies)
        return rows
    message = Wording(
        "Some rows are exact copies of others, and are left out: {rows}. If they are different "
        "years or causes, add a column that says so.",
        rows=rows.table.describe(copies),
    )
    notices.warn("duplicate-rows", message, features=copies)
    return rows.without(copies)


def _repetitions(rows: StratifiedRows) -> Integers:
    """For each row, the number of rows that give the population of the same people."""
    repetitions = np.ones(rows.table.length, np.int64)
    peopled = np.flatnonzero(rows.is_used & (rows.people > 0))
    groups, people = combined(rows.keys, rows.times)[peopled], rows.people[peopled]
    rows.progress()
    alike = combined(groups, people)
    fields = [rows.levels(field) for field in rows.others]
    # Men and women are different people, even where they are equally many.
    sexes = [levels[peopled] for levels, titles in fields if sum(map(is_a_sex, titles)) > 1]
    parts = [
        levels[peopled]
        for _, (levels, titles) in rows.progress.through(fields)
        if len(titles) <= _MOST_PARTS and _share_varying(levels[peopled], alike) < 0.5
    ]
    for apart in sexes, [*sexes, *parts]:
        rows.progress()
        divided = combined(groups, *apart, progress=rows.progress)
        if _share_varying(people, divided) <= _EXCEPTIONS:
            same = combined(divided, people)
            repetitions[peopled] = np.bincount(same)[same]
            break
    return repetitions


def _share_varying(values: np.ndarray, groups: Integers) -> float:
    """The share of the groups of several rows in which the values differ; 1 if there are none."""
    is_several = np.bincount(groups) > 1
    if not is_several.any():
        return 1.0
    distinct = np.bincount(groups[np.unique(combined(groups, values), return_index=True)[1]])
    return float(np.mean(distinct[is_several] > 1))
