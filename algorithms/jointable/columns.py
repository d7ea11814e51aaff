"""A table's cells as typed columns, and a long table spread into one for each year or group."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from qgis.core import QgsProcessingException

from ...core.reaggregation import named_estimate
from ...core.support import Floats, Integers, Progress
from ...core.tables import UNMATCHED
from ..shared.files.vector_output import Column
from ..shared.framework.arguments import Argument
from ..shared.support.numerals import ReadsTwoWays, class_label, decimal_mark, is_number
from ..shared.support.text import quoted, tr
from ..shared.tables.office_table import OfficeTable
from ..shared.vectors.fields import FieldReader

# A code loses its zeros as a number, and a long one its last digits.
_CODE = re.compile(r"0\d+|\d{16,}")
# A GeoPackage takes 2,000.
_MOST_COLUMNS = 1900
_CELLS_JUDGED = 2000


def typed_columns(
    reader: FieldReader,
    table: OfficeTable,
    names: Sequence[str],
    decimal: Argument,
    progress: Progress,
) -> list[Column]:
    """Numbers wherever a whole column reads as such; otherwise text, as it was."""
    marks = (decimal_mark(table.column(name)[:_CELLS_JUDGED]) for name in names)
    seen = set(filter(None, marks))
    mark = seen.pop() if len(seen) == 1 else table.decimal
    columns: list[Column] = []
    for _, name in progress.through(names):
        numbers = _numbers(reader, table, name, mark, decimal)
        if numbers is None:
            columns.append((name, str, np.array([t or None for t in table.texts(name)], object)))
        else:
            known = numbers[~np.isnan(numbers)]
            is_whole = not (known % 1).any() and np.abs(known).max(initial=0) < 2**53
            columns.append((name, int if is_whole else float, numbers))
    return columns


def _numbers(
    reader: FieldReader, table: OfficeTable, name: str, mark: str, decimal: Argument
) -> Floats | None:
    cells = [cell for cell in table.column(name) if cell != ""]
    texts = [cell for cell in cells if isinstance(cell, str)]
    numeric = sum(map(is_number, cells[:_CELLS_JUDGED]))
    is_margin = bool(named_estimate(name, table.names)) or any("±" in text for text in texts)
    if any(map(_CODE.fullmatch, texts)) or (cells and not numeric and not is_margin):
        return None
    read = partial(reader.as_they_are, table, name, is_margin, is_level=True)
    try:
        return read(decimal=["", ".", ","][decimal.choice()])
    except ReadsTwoWays as error:
        if mark:
            message = tr(
                "Field {field} reads two ways, and its decimal mark is taken to be {mark}. "
                "{parameter} overrides that."
            )
            # The commonest slip is a German thousand taken for a fraction.
            is_risky = mark == "." and not table.decimal and any("." in text for text in texts)
            say = reader.run.warn if is_risky else reader.run.inform
            say(message.format(field=quoted(name), mark=quoted(mark), parameter=decimal.label))
            return read(decimal=mark)
        advice = tr("It is kept as text. To settle it, set {parameter}.")
        reader.run.warn(f"{error} {advice.format(parameter=decimal.label)}")
    except QgsProcessingException as error:
        if 5 * numeric > min(len(cells), _CELLS_JUDGED):
            advice = tr("It is kept as text. If that value is missing, list it in {parameter}.")
            reader.run.warn(f"{error} {advice.format(parameter=reader.missing_values.label)}")
    return None


class Spread:
    """Each row's group, by the fields that a long table is spread by. With none there is one."""

    def __init__(self, table: OfficeTable, by: Argument, zones: Integers, zone_count: int) -> None:
        """`zones` has each row's. Two rows for one zone and group are refused."""
        self.names = [table.name_of(name) for name in by.fields()]
        texts = (map(class_label, table.column(name)) for name in self.names)
        labels = list(zip(*texts)) or [()] * len(zones)
        matched = np.flatnonzero(zones != UNMATCHED)
        self._labels = sorted({labels[row] for row in matched}, key=_in_natural_order)
        numbers = {label: number for number, label in enumerate(self._labels)}
        self.groups = np.array([numbers.get(label, -1) for label in labels], dtype=np.int64)
        if len(self._labels) > _MOST_COLUMNS:
            raise self._too_many(by, len(self._labels))
        self._by, self._zones = by, zones
        self._rows = np.full((len(self._labels), zone_count), -1)
        self._rows[self.groups[matched], zones[matched]] = matched
        repeated = matched[self._rows[self.groups[matched], zones[matched]] != matched]
        if len(repeated):
            raise self._repeated(table, repeated)

    def gaps(self) -> Iterator[tuple[str, Integers]]:
        """Each group that some matched zones have no row for, with those zones."""
        is_matched = (self._rows >= 0).any(axis=0)
        for label, rows in zip(self._labels, self._rows):
            if (is_matched & (rows < 0)).any():
                yield ", ".join(label), np.flatnonzero(is_matched & (rows < 0))

    def by_zone(self, columns: Sequence[Column]) -> list[Column]:
        """A column for each group; or just one for text that is the same in them all."""
        spread: list[Column] = []
        for name, kind, values in columns:
            padded = np.append(values, np.full(1, None if kind is str else np.nan))
            once = padded[self._rows.max(axis=0)]
            by_group = padded[self._rows]
            if not self.names or (kind is str and ((by_group == once) | (self._rows < 0)).all()):
                spread.append((name, kind, once))
                continue
            for label, own in zip(self._labels, by_group):
                spread.append(("_".join([name, *" ".join(label).split()]), kind, own))
        if len(spread) > _MOST_COLUMNS:
            raise self._too_many(self._by, len(spread))
        return spread

    def _too_many(self, by: Argument, count: int) -> QgsProcessingException:
        message = tr(
            "The join would add {count} fields, and the limit is {limit}. Choose fewer, and check "
            "that {parameter} is a year or a group."
        )
        return by.failure(message, count=count, limit=_MOST_COLUMNS)

    def _repeated(self, table: OfficeTable, repeated: Integers) -> QgsProcessingException:
        first = repeated[0]
        rows = np.flatnonzero(
            (self._zones == self._zones[first]) & (self.groups == self.groups[first])
        )
        message = tr(
            "{table} has several rows for one zone: {rows}. In all, {count} zones have. If they "
            "are years or groups, choose the fields that tell them apart in {parameter}."
        )
        differ = [
            quoted(name)
            for name in [table.id_name, *table.usual_names()]
            if len({table.rows[row][table.names.index(name)] for row in rows}) > 1
        ]
        message += " " + (tr("They differ in {fields}.") if differ else tr("They are copies."))
        count, fields = len(np.unique(self._zones[repeated])), ", ".join(differ[:8])
        return self._by.failure(
            message, table=table.label, rows=table.describe(rows), count=count, fields=fields
        )


def _in_natural_order(label: tuple[str, ...]) -> list[list[tuple[int, str]]]:
    """So that 5-9 comes before 10-14."""
    parts = (re.findall(r"(\d+)|(\D+)", text) for text in label)
    return [[(int(digits or -1), words) for digits, words in each] for each in parts]
