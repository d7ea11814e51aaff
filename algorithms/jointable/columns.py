"""A table's cells as typed columns, and a long table pivoted into one for each year or group."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from itertools import islice

import numpy as np
from qgis.core import QgsProcessingException

from ...core import Matches
from ...core.reaggregation import named_estimate
from ...core.support import Floats, Integers, Notices, Progress, factorised
from ..shared.files.vector_output import Column
from ..shared.framework.arguments import Argument
from ..shared.support.decimal_marks import DecimalClues
from ..shared.support.field_words import may_be_count
from ..shared.support.numerals import AmbiguousDecimalMark, class_label, count_numbers
from ..shared.support.text import quoted, some_of, tr
from ..shared.tables.office_table import OfficeTable
from ..shared.vectors.fields import FieldReader

# A code loses its zeros as a number, and a long one its last digits.
_CODE = re.compile(r"0\d+|\d{16,}")
# A GeoPackage takes 2,000.
_MOST_COLUMNS = 1900
_CELLS_JUDGED = 2000
_GROUPS_NAMED = 3


def refuse_too_many(fields: Argument, names: Sequence[str]) -> None:
    """Stop before any column is read, if there are more than a layer can take."""
    if len(names) > _MOST_COLUMNS:
        message = tr(
            "The join would add {count} fields, and the limit is {limit}. Choose those that you "
            "need in {parameter}."
        )
        raise fields.failure(message, count=len(names), limit=_MOST_COLUMNS)


def typed_columns(
    reader: FieldReader,
    table: OfficeTable,
    names: Sequence[str],
    decimal: Argument,
    progress: Progress,
) -> list[Column]:
    """Numbers wherever a whole column reads as such; otherwise text, as it was."""
    chosen = ["", ".", ","][decimal.choice()]
    clues = table.decimal_clues(names)._replace(chosen=chosen, parameter=decimal.label)
    columns: list[Column] = []
    for _, name in progress.through(names):
        numbers = _numbers(reader, table, name, clues)
        if numbers is None:
            columns.append((name, str, np.array([t or None for t in table.texts(name)], object)))
        else:
            known = numbers[~np.isnan(numbers)]
            is_whole = not (known % 1).any() and np.abs(known).max(initial=0) < 2**53
            columns.append((name, int if is_whole else float, numbers))
    return columns


def _numbers(
    reader: FieldReader, table: OfficeTable, name: str, clues: DecimalClues
) -> Floats | None:
    column = table.column(name)
    cells = list(islice((cell for cell in column if cell != ""), _CELLS_JUDGED))
    texts = {cell for cell in column if isinstance(cell, str)}
    numeric = count_numbers(cells, reader.zero_marks(name).texts)
    is_margin = bool(named_estimate(name, table.names)) or any("±" in text for text in texts)
    if any(map(_CODE.fullmatch, texts)) or (cells and not numeric and not is_margin):
        return None
    outcome = tr("Until then, the field is kept as text.")
    try:
        return reader.as_they_are(table, name, is_margin, is_level=True, clues=clues)
    except AmbiguousDecimalMark as error:
        reader.run.notices.warn("ambiguous-decimal-mark", f"{error} {outcome}", [name])
    except QgsProcessingException as error:
        if 5 * numeric > len(cells):
            reader.run.notices.warn("numbers-kept-as-text", f"{error} {outcome}", [name])
    return None


def counts_among(columns: Sequence[Column], all_names: Sequence[str]) -> dict[str, Floats]:
    """The columns that can be added up, with the largest first."""
    counts = [
        (name, values)
        for name, kind, values in columns
        if kind is not str and may_be_count(name) and not named_estimate(name, all_names)
    ]
    return dict(sorted(counts, key=lambda each: -np.nansum(each[1])))


class Pivot:
    """Turns a long table into a wide one, with a row for each zone and columns for each group."""

    def __init__(self, table: OfficeTable, by: Argument, matches: Matches, zone_count: int) -> None:
        """With no field to pivot by, there is one group. Two rows for a zone in one are refused."""
        self._names, zones = [table.name_of(name) for name in by.fields()], matches.zones
        columns = [_class_labels(table, name) for name in self._names]
        rows = zip(*columns) if columns else [()] * len(zones)
        labels, codes = factorised(rows, table.progress)
        matched = np.flatnonzero(matches.is_matched)
        self._labels = sorted((labels[n] for n in np.unique(codes[matched])), key=_in_natural_order)
        numbers = {label: number for number, label in enumerate(self._labels)}
        self._groups = np.array([numbers.get(label, -1) for label in labels], np.int64)[codes]
        if len(self._labels) > _MOST_COLUMNS:
            raise self._too_many(by, len(self._labels))
        self._by, self._zones = by, zones
        self._rows = np.full((len(self._labels), zone_count), -1)
        self._rows[self._groups[matched], zones[matched]] = matched
        repeated = matched[self._rows[self._groups[matched], zones[matched]] != matched]
        if len(repeated):
            raise self._repeated(table, repeated)

    def warn_of_gaps(self, notices: Notices, zone_ids: Sequence[str]) -> None:
        """Name the first few groups that some of the matched zones have no row for."""
        is_gap = (self._rows < 0) & (self._rows >= 0).any(axis=0)
        message = tr("Some zones have no row for {group}, and get NULL there: {ids}.")
        for group in np.flatnonzero(is_gap.any(axis=1))[:_GROUPS_NAMED]:
            label, zones = quoted(", ".join(self._labels[group])), np.flatnonzero(is_gap[group])
            ids = some_of([zone_ids[zone] for zone in zones])
            notices.warn(
                "zones-missing-a-group", message.format(group=label, ids=ids), features=zones
            )

    def by_zone(self, columns: Sequence[Column]) -> list[Column]:
        """A column for each group; or just one for text that is the same in them all."""
        wide: list[Column] = []
        for name, kind, values in columns:
            padded = np.append(values, np.full(1, None if kind is str else np.nan))
            once = padded[self._rows.max(axis=0)]
            by_group = padded[self._rows]
            if not self._names or (kind is str and ((by_group == once) | (self._rows < 0)).all()):
                wide.append((name, kind, once))
                continue
            for label, own in zip(self._labels, by_group):
                wide.append(("_".join([name, *" ".join(label).split()]), kind, own))
        if len(wide) > _MOST_COLUMNS:
            raise self._too_many(self._by, len(wide))
        return wide

    def _too_many(self, by: Argument, count: int) -> QgsProcessingException:
        message = tr(
            "The join would add {count} fields, and the limit is {limit}. Choose fewer, and check "
            "that {parameter} is a year or a group."
        )
        return by.failure(message, count=count, limit=_MOST_COLUMNS)

    def _repeated(self, table: OfficeTable, repeated: Integers) -> QgsProcessingException:
        first = repeated[0]
        rows = np.flatnonzero(
            (self._zones == self._zones[first]) & (self._groups == self._groups[first])
        )
        message = tr(
            "{table} has several rows for one zone: {rows}. Zones affected: {count}. If the rows "
            "are years or groups, choose the fields that tell them apart in {parameter}."
        )
        usual = {table.id_name, *table.id_parts, *table.usual_names()}
        first_row, differing = table.rows[rows[0]], set[str]()
        for row in table.rows.select(rows[1:]):
            differing.update(name for name, a, b in zip(table.names, first_row, row) if a != b)
        differ = [quoted(name) for name in table.names if name in usual and name in differing]
        message += " " + tr("They differ in {fields}.")
        count, fields = len(np.unique(self._zones[repeated])), ", ".join(differ[:8])
        return self._by.failure(
            message, table=table.label, rows=table.describe(rows), count=count, fields=fields
        )


def _class_labels(table: OfficeTable, name: str) -> list[str]:
    cells = table.column(name)
    if set(map(type, cells)) == {str}:
        return list(map(cache(class_label), cells))
    return list(map(class_label, cells))


def _in_natural_order(label: tuple[str, ...]) -> list[list[tuple[int, str]]]:
    """A sort key by which 5-9 comes before 10-14."""
    parts = (re.findall(r"(\d+)|(\D+)", text) for text in label)
    return [[(int(digits or -1), words) for digits, words in each] for each in parts]
