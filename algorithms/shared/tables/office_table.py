"""A table as a statistical office publishes it: its header, its rows, and what is neither."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress, islice

import numpy as np
from qgis.core import QgsFields, QgsProcessingException

from ....core import combine_ids, match_ids
from ....core.geometry import Table
from ....core.support import Floats, Integers, Notices
from ..framework.arguments import Argument
from ..framework.run_log import unheard
from ..support.decimal_marks import DecimalClues
from ..support.field_words import ROW_KEYS
from ..support.numerals import evident_decimal_mark
from ..support.text import listed, quoted, tr
from .table_cells import Cells, as_text
from .table_layout import (
    TOP_ROWS,
    Row,
    column_names,
    filled,
    header_and_data,
    is_a_row,
    notes_below,
)

_ROWS_NAMED = 5
_CELLS_JUDGED = 2000
# The ids are sought in this many columns.
_FIRST_COLUMNS = 30
_ROWS_FOR_IDS = 5000


@dataclass(frozen=True, eq=False)
class OfficeTable:
    """`rows` hold data, `numbers` are their lines, and `set_aside` is the text of all the others.

    `shown` has the names that QGIS gives the columns, which a dialog offers.
    """

    label: str
    names: list[str]
    id_name: str
    rows: list[Row]
    numbers: list[int]
    set_aside: list[str]
    shown: list[str]
    decimal: str
    are_fields: bool
    lengths: list[int]
    """How many values each row had, before it was filled up."""

    id_parts: tuple[str, ...] = ()
    """The two columns that the ids were made of, if they were."""

    @classmethod
    def laid_out(
        cls,
        cells: Cells,
        table: Argument,
        zone_ids: Sequence[str],
        id_column: str | int = "",
        second_name: str = "",
    ) -> OfficeTable:
        """The zones' ids tell where the data begins. `second_name` has the rest of each id.

        With no `id_column` it is a draft, whose best match for the ids may be row numbers.
        """
        numbered = [(number, row) for number, row in zip(cells.numbers, cells.rows) if filled(row)]
        if len(numbered) < 2:
            raise table.failure(tr("{parameter} has no rows."))
        width, shown = max(len(row) for _, row in numbered), _shown(table.source().fields)
        rows = [row + [""] * (width - len(row)) for _, row in numbered]
        is_footnote, is_remark = np.zeros((2, len(rows)), dtype=bool)
        if not cells.are_fields:
            is_footnote, is_remark = notes_below(rows, [number for number, _ in numbered])
        id_name = id_column if isinstance(id_column, str) else ""
        top, column = _named_cell(rows, id_name, shown)
        if column is None:
            column = id_column if isinstance(id_column, int) else _best_match(rows, zone_ids)
        ids = ["" if is_note else as_text(row[column]) for row, is_note in zip(rows, is_footnote)]
        if (second := _named_cell(rows, second_name, shown)[1]) is not None:
            ids = combine_ids(zone_ids, ids, [as_text(row[second]) for row in rows])
        is_matched = match_ids(zone_ids, ids, warn=unheard).is_matched
        if cells.are_fields:
            header, names, is_data = 0, list(map(str, rows[0])), np.arange(len(rows)) > 0
        else:
            header, first = header_and_data(rows, column, is_matched, top)
            follows_on = header > 0 and numbered[header][0] == numbered[header - 1][0] + 1
            names = column_names(rows, header, first, follows_on)
            headings = rows[header] if header >= 0 else []
            is_data = is_matched | (~is_remark & [is_a_row(row, headings, column) for row in rows])
            is_data[:first] = is_data[is_footnote] = False
            width = len(numbered[header][1]) if headings else 0
            _refuse_shifted(table, list(compress(numbered, is_data)), width)
        names = _distinct(names)
        for name in filter(None, [id_name * (top is None), second_name * (second is None)]):
            _index(table.label, names, shown, name)
        aside = (row for number, row in enumerate(rows) if not is_data[number] and number != header)
        found = cls(
            table.label,
            names,
            names[column],
            list(compress(rows, is_data)),
            [number for number, _ in compress(numbered, is_data)],
            [" ".join(map(as_text, filled(row))) for row in aside],
            shown,
            cells.decimal,
            cells.are_fields,
            [len(row) for _, row in compress(numbered, is_data)],
        )
        return found if second is None else found._with_ids(names[second], compress(ids, is_data))

    @classmethod
    def without_ids(cls, cells: Cells, table: Argument) -> OfficeTable:
        """A table that is not by zone. Its first column that is no file's key names the rows."""
        names = cells.rows[0] if cells.are_fields else []
        first = next((n for n, name in enumerate(names) if name.lower() not in ROW_KEYS), 0)
        return cls.laid_out(cells, table, [], first)

    def _with_ids(self, second: str, ids: Iterable[str]) -> OfficeTable:
        """The table with a further column, for the ids that were made of two."""
        names = _distinct([*self.names, f"{self.id_name} + {second}"])
        rows = [[*row, text] for row, text in zip(self.rows, ids)]
        parts = self.id_name, second
        return replace(self, names=names, id_name=names[-1], rows=rows, id_parts=parts)

    def with_ids_in(
        self, name: str, cells: Cells, table: Argument, zone_ids: Sequence[str]
    ) -> OfficeTable:
        """A draft laid out again, once its column of ids is known."""
        if name == self.id_name:
            return self
        return self.laid_out(cells, table, zone_ids, self.names.index(name))

    def id_candidates(self) -> dict[str, list[str]]:
        """The columns among which ids are sought, as text."""
        return {name: self.texts(name) for name in self.names[:_FIRST_COLUMNS]}

    def without_copies(self, notices: Notices) -> OfficeTable:
        """The table with each row once. Rows that have no id may be alike and yet distinct."""
        ids = self.texts(self.id_name)
        if len(set(ids)) == len(ids):
            return self
        first: dict[tuple[object, ...], int] = {}
        values = zip(ids, *(map(str, self.column(name)) for name in self.usual_names()))
        is_kept = [first.setdefault(row, n) == n or not row[0] for n, row in enumerate(values)]
        copies = np.flatnonzero(np.logical_not(is_kept))
        if len(copies):
            message = tr("Exact copies of earlier rows are left out, {count} in all: {rows}.")
            message = message.format(count=len(copies), rows=self.describe(copies))
            notices.warn("copied-rows", message, features=copies)
        return replace(
            self,
            rows=list(compress(self.rows, is_kept)),
            numbers=list(compress(self.numbers, is_kept)),
            lengths=list(compress(self.lengths, is_kept)),
        )

    def name_of(self, field: str) -> str:
        """A column's name in the header, from that or from the one that QGIS shows."""
        return self.names[_index(self.label, self.names, self.shown, field)]

    def usual_names(self) -> list[str]:
        """All but the ids, a file's own key, and columns with neither a heading nor a value."""
        return [
            name
            for number, name in enumerate(self.names, start=1)
            if name not in (self.id_name, *self.id_parts)
            if not (self.are_fields and name.lower() in ROW_KEYS)
            if name != f"field_{number}" or filled(self.column(name))
        ]

    def column(self, field: str) -> list[object]:
        """A column's cells."""
        index = self.names.index(field)
        return [row[index] for row in self.rows]

    def texts(self, field: str) -> list[str]:
        """A column as ids or labels."""
        return list(map(as_text, self.column(field)))

    def decimal_clues(self, names: Iterable[str]) -> DecimalClues:
        """What the file's format and these columns say about the decimal mark."""
        marks = {evident_decimal_mark(self.column(name)[:_CELLS_JUDGED]) for name in names} - {""}
        agreed = marks.pop() if len(marks) == 1 else ""
        return DecimalClues(other_fields=agreed, file_format=self.decimal)

    def for_core(self, numbers: Mapping[str, Floats], labels: Iterable[str]) -> Table:
        """The table as the core takes it, with these columns as numbers, and those as text."""
        cells = np.empty((len(self.rows), len(self.names)), dtype=object)
        cells[:] = self.rows
        columns = {name: cells[:, self.names.index(name)] for name in self.usual_names()}
        columns |= {name: np.array(self.texts(name), object) for name in (self.id_name, *labels)}
        return Table(len(self.rows), self.label, self.describe, {**columns, **numbers}, {})

    def describe(self, rows: Sequence[int] | Integers) -> str:
        """A few of these rows by number and id, and how many more there are."""
        index = self.names.index(self.id_name)
        first = [
            f"{self.numbers[row]} ({quoted(as_text(self.rows[row][index]))})"
            for row in rows[:_ROWS_NAMED]
        ]
        message = tr("row {ids}") if len(rows) == 1 else tr("rows {ids}")
        return message.format(ids=listed(first, len(rows)))


def _shown(fields: QgsFields) -> list[str]:
    return [name.casefold() for name in fields.names()]


def _tidy(name: object) -> str:
    return " ".join(as_text(name).casefold().split())


def _index(label: str, names: list[str], shown: list[str], field: str) -> int:
    for known, wanted in (names, field), (list(map(_tidy, names)), _tidy(field)):
        if wanted in known:
            return known.index(wanted)
    if field.casefold() in shown[: len(names)] and len(shown) > 1:
        return shown.index(field.casefold())
    message = tr("{layer} has no field {field}. Its fields are: {fields}.")
    raise QgsProcessingException(
        message.format(layer=label, field=quoted(field), fields=", ".join(names))
    )


def _named_cell(rows: list[Row], name: str, shown: list[str]) -> tuple[int | None, int | None]:
    """The row and the column where this heading stands, as far as they are known."""
    for number, row in enumerate(rows[:TOP_ROWS] if name else []):
        headings = list(map(_tidy, row))
        # A title alone is what QGIS took for the first column's name.
        if _tidy(name) in headings and len(filled(row)) > 1:
            return number, row.index(name) if name in row else headings.index(_tidy(name))
    is_shown = name.casefold() in shown[: len(rows[0])] and len(shown) > 1
    return None, shown.index(name.casefold()) if is_shown else None


def _best_match(rows: list[Row], zone_ids: Sequence[str]) -> int:
    """The column that matches the most zones, which shows where the data is."""
    some = rows[:TOP_ROWS] + rows[TOP_ROWS :: len(rows) // _ROWS_FOR_IDS + 1]
    columns = islice(zip(*some), _FIRST_COLUMNS)
    matches = (match_ids(zone_ids, list(map(as_text, each)), warn=unheard) for each in columns)
    return int(np.argmin([len(each.unmatched_zones) for each in matches]))


def _distinct(names: Iterable[str]) -> list[str]:
    found: dict[str, str] = {}
    for number, name in enumerate(names, start=1):
        stem = name = name or f"field_{number}"
        for suffix in range(2, len(found) + 2):
            name = f"{stem}_{suffix}" if name.casefold() in found else name
            if name.casefold() not in found:
                break
        found[name.casefold()] = name
    return list(found.values())


def _refuse_shifted(table: Argument, numbered: list[tuple[int, Row]], width: int) -> None:
    """A separator in a value moves all that follows it to the wrong column."""
    for number, row in numbered if width > 1 else ():
        if filled(row[width:]):
            message = tr(
                "In {parameter}, line {line} has more values than the header, so they would land "
                "in the wrong columns. Put quotation marks around a value that holds the separator."
            )
            raise table.failure(message, line=number)
