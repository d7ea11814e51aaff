"""A table as a statistical office publishes it: its header, its rows, and what is neither."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsProcessingException

from ....core import combine_ids, match_ids
from ....core.geometry import Table
from ....core.support import Floats, Integers, Mask, Notices, Progress, factorised
from ..framework.arguments import Argument
from ..framework.run_log import unheard
from ..support.decimal_marks import DecimalClues
from ..support.field_words import ROW_KEYS
from ..support.numerals import evident_decimal_mark
from ..support.text import listed, quoted, tr
from .table_cells import Cells, as_text
from .table_layout import (
    TOP_ROWS,
    column_names,
    filled,
    header_and_data,
    notes_below,
    rows_of_data,
)
from .table_rows import Rows

_ROWS_NAMED = 5
_CELLS_JUDGED = 2000
# The ids are sought in this many columns.
_FIRST_COLUMNS = 30
_ROWS_FOR_IDS = 5000
# So few rows are compared whole, and more of them a column at a time.
_ROWS_COMPARED = 1000


@dataclass(frozen=True, eq=False)
class OfficeTable:
    """`rows` hold data, and `set_aside` are all the others but the header.

    `shown` has the names that QGIS gives the columns, which a dialog offers.
    """

    label: str
    names: list[str]
    id_name: str
    rows: Rows
    set_aside: Rows
    shown: list[str]
    decimal: str
    are_fields: bool
    progress: Progress
    """Hears Cancel while the table is worked on."""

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
        rows, progress = cells.rows, cells.progress
        if len(rows) < 2:
            raise table.failure(tr("{parameter} has no rows."))
        shown = _shown(table.source().fields)
        is_footnote, is_remark = np.zeros((2, len(rows)), dtype=bool)
        if not cells.are_fields:
            is_footnote, is_remark = notes_below(rows)
        id_name = id_column if isinstance(id_column, str) else ""
        top, column = _named_cell(rows, id_name, shown)
        if column is None:
            column = (
                id_column if isinstance(id_column, int) else _best_match(rows, zone_ids, progress)
            )
        second = _named_cell(rows, second_name, shown)[1]
        rows.prepare([0, column, second or 0])
        ids = _texts(np.where(is_footnote, "", rows.column(column)))
        if second is not None:
            ids = combine_ids(zone_ids, ids, _texts(rows.column(second)))
        texts, codes = factorised(ids, progress)
        is_matched = match_ids(zone_ids, texts, warn=unheard, progress=progress).is_matched[codes]
        if cells.are_fields:
            header, names, is_data = 0, list(map(str, rows[0])), np.arange(len(rows)) > 0
        else:
            header, first = header_and_data(rows, column, is_matched, top)
            follows_on = header > 0 and rows.numbers[header] == rows.numbers[header - 1] + 1
            names = column_names(rows, header, first, follows_on)
            headings = rows[header] if header >= 0 else []
            is_data, is_open = is_matched.copy(), ~is_matched & ~is_remark
            is_data[is_open] = rows_of_data(rows.select(is_open), headings, column, progress)
            is_data[:first] = is_data[is_footnote] = False
            _refuse_shifted(table, rows.select(is_data), rows.lengths[header] if headings else 0)
        names = _distinct(names)
        for name in filter(None, [id_name * (top is None), second_name * (second is None)]):
            _index(table.label, names, shown, name)
        found = cls(
            table.label,
            names,
            names[column],
            rows.select(is_data),
            rows.select(~is_data & (np.arange(len(rows)) != header)),
            shown,
            cells.decimal,
            cells.are_fields,
            progress,
        )
        if second is None:
            return found
        return found._with_ids(names[second], np.array(ids, object)[is_data])

    @classmethod
    def without_ids(cls, cells: Cells, table: Argument) -> OfficeTable:
        """A table that is not by zone. Its first column that is no file's key names the rows."""
        names = list(map(str, cells.rows[0])) if cells.are_fields else []
        first = next((n for n, name in enumerate(names) if name.lower() not in ROW_KEYS), 0)
        return cls.laid_out(cells, table, [], first)

    def _with_ids(self, second: str, ids: Any) -> OfficeTable:
        """The table with a further column, for the ids that were made of two."""
        names = _distinct([*self.names, f"{self.id_name} + {second}"])
        rows = replace(self.rows, added=ids)
        parts = self.id_name, second
        return replace(self, names=names, id_name=names[-1], rows=rows, id_parts=parts)

    def with_ids_in(
        self, name: str, cells: Cells, table: Argument, zone_ids: Sequence[str]
    ) -> OfficeTable:
        """A draft laid out again, once its column of ids is known."""
        if name == self.id_name:
            return self
        return self.laid_out(cells, table, zone_ids, self.names.index(name))

    def id_candidates(self) -> Table:
        """The columns among which ids are sought, and that of the ids, as text."""
        names = list(dict.fromkeys([*self.names[:_FIRST_COLUMNS], self.id_name]))
        columns = {name: _TextColumn(self, name, names) for name in names}
        ids = {self.id_name: _TextColumn(self, self.id_name, [])}
        return Table(len(self.rows), self.label, self.describe, columns | ids, {})

    def without_copies(self, notices: Notices, groups: Sequence[str] = ()) -> OfficeTable:
        """The table with each row once. Rows that have no id may be alike and yet distinct.

        The `groups` are the columns that are likeliest to tell one zone's rows apart.
        """
        ids, keys = factorised(self.texts(self.id_name), self.progress)
        alike = np.flatnonzero(_is_repeated(keys) & np.array(list(map(bool, ids)), bool)[keys])
        if not len(alike):
            return self
        names, keys = self.usual_names(), keys[alike]
        names.sort(key=lambda each: each not in groups)
        for count, name in enumerate(names):
            if len(alike) <= _ROWS_COMPARED:
                break
            if count == len(groups):
                self.prepare(names)
            cells = self.rows.column(self.names.index(name))[alike].tolist()
            texts = cells if set(map(type, cells)) == {str} else list(map(str, cells))
            values, codes = factorised(texts, self.progress)
            keys = np.unique(keys.astype(np.int64) * len(values) + codes, return_inverse=True)[1]
            is_alike = _is_repeated(keys)
            alike, keys = alike[is_alike], keys[is_alike]
        else:
            names = []
        first: dict[tuple[object, ...], int] = {}
        is_kept, indices = (
            np.ones(len(self.rows), bool),
            list(map(self._indices.__getitem__, names)),
        )
        for position, row in self.progress.through(alike.tolist()):
            key = keys[position], *(str(self.rows.cell(row, index)) for index in indices)
            is_kept[row] = first.setdefault(key, row) == row
        copies = np.flatnonzero(~is_kept)
        if len(copies):
            message = tr("Exact copies of earlier rows are left out, {count} in all: {rows}.")
            message = message.format(count=len(copies), rows=self.describe(copies))
            notices.warn("copied-rows", message, features=copies)
        return replace(self, rows=self.rows.select(is_kept))

    def name_of(self, field: str) -> str:
        """A column's name in the header, from that or from the one that QGIS shows."""
        return self.names[_index(self.label, self.names, self.shown, field)]

    def usual_names(self) -> list[str]:
        """All but the ids, a file's own key, and columns with neither a heading nor a value."""
        return [
            name
            for name in self.names
            if name not in (self.id_name, *self.id_parts)
            if not (self.are_fields and name.lower() in ROW_KEYS)
            if name not in self._empty_names
        ]

    @cached_property
    def _empty_names(self) -> set[str]:
        """Those of the columns that have neither a heading nor a value."""
        first = self.rows[0] if len(self.rows) else [""] * len(self.names)
        names = [
            name for n, name in enumerate(self.names) if name == f"field_{n + 1}" and first[n] == ""
        ]
        self.prepare(names)
        return {name for name in names if not filled(self.column(name))}

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.names)}

    def prepare(self, fields: Iterable[str]) -> None:
        """Announce the columns that will be read, so that one pass over a file finds them all."""
        self.rows.prepare(map(self._indices.__getitem__, fields))

    def cell(self, row: int, field: str) -> object:
        """One value. It is quickest to ask for those of one row in turn."""
        return self.rows.cell(row, self._indices[field])

    def column(self, field: str) -> list[object]:
        """A column's cells."""
        self.progress()
        cells: list[object] = self.rows.column(self._indices[field]).tolist()
        return cells

    def texts(self, field: str) -> list[str]:
        """A column as ids or labels."""
        self.progress()
        return _texts(self.rows.column(self._indices[field]))

    def decimal_clues(self, names: Sequence[str]) -> DecimalClues:
        """What the file's format and these columns say about the decimal mark."""
        self.prepare(names)
        marks = {evident_decimal_mark(self.column(name)[:_CELLS_JUDGED]) for name in names} - {""}
        agreed = marks.pop() if len(marks) == 1 else ""
        return DecimalClues(other_fields=agreed, file_format=self.decimal)

    def for_core(self, numbers: Mapping[str, Floats], labels: Sequence[str]) -> Table:
        """The table as the core takes it, with these columns as numbers, and those as text."""
        names = self.usual_names()
        sets = (names[n : n + _FIRST_COLUMNS] for n in range(0, len(names), _FIRST_COLUMNS))
        columns: dict[str, Any] = {name: _Column(self, name, own) for own in sets for name in own}
        self.prepare(labels)
        columns |= {name: np.array(self.texts(name), object) for name in (self.id_name, *labels)}
        return Table(len(self.rows), self.label, self.describe, {**columns, **numbers}, {})

    def describe(self, rows: Sequence[int] | Integers) -> str:
        """A few of these rows by number and id, and how many more there are."""
        numbers = self.rows.numbers
        first = [
            f"{numbers[row]} ({quoted(as_text(self.cell(row, self.id_name)))})"
            for row in rows[:_ROWS_NAMED]
        ]
        message = tr("row {ids}") if len(rows) == 1 else tr("rows {ids}")
        return message.format(ids=listed(first, len(rows)))


@dataclass(frozen=True, eq=False)
class _Column(Sequence[object]):
    """A column that is read only if the core looks at it, along with the likely `others`."""

    table: OfficeTable
    name: str
    others: Sequence[str]

    def __len__(self) -> int:
        return len(self.table.rows)

    @property
    def shape(self) -> tuple[int]:
        """So that numpy need not read it to tell."""
        return (len(self),)

    def __getitem__(self, row: Any) -> Any:
        return self.table.cell(row, self.name)

    def __iter__(self) -> Iterator[object]:
        self.table.prepare([self.name, *self.others])
        return iter(self._cells())

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        cells = np.empty(len(self), dtype=object)
        cells[:] = list(self)
        return cells.astype(dtype or object, copy=False)

    def _cells(self) -> Sequence[object]:
        return self.table.column(self.name)


class _TextColumn(_Column):
    def __getitem__(self, row: Any) -> str:
        return as_text(super().__getitem__(row))

    def _cells(self) -> Sequence[object]:
        return self.table.texts(self.name)


def _texts(column: Any) -> list[str]:
    """Cells of text have been stripped already."""
    cells = column.tolist()
    return list(cells if set(map(type, cells)) == {str} else map(as_text, cells))


def _is_repeated(keys: Integers) -> Mask:
    return np.bincount(keys)[keys] > 1


def _shown(fields: QgsFields) -> list[str]:
    return [name.casefold() for name in fields.names()]


def _tidy(name: object) -> str:
    return " ".join(as_text(name).casefold().split())


def _index(label: str, names: list[str], shown: list[str], field: str) -> int:
    if field in names:
        return names.index(field)
    if _tidy(field) in (tidied := list(map(_tidy, names))):
        return tidied.index(_tidy(field))
    if field.casefold() in shown[: len(names)] and len(shown) > 1:
        return shown.index(field.casefold())
    message = tr("{layer} has no field {field}. Its fields are: {fields}.")
    raise QgsProcessingException(
        message.format(layer=label, field=quoted(field), fields=", ".join(names))
    )


def _named_cell(rows: Rows, name: str, shown: list[str]) -> tuple[int | None, int | None]:
    """The row and the column where this heading stands, as far as they are known."""
    for number, row in enumerate(rows.select(slice(TOP_ROWS)) if name else []):
        headings = list(map(_tidy, row))
        # A title alone is what QGIS took for the first column's name.
        if _tidy(name) in headings and len(filled(row)) > 1:
            return number, row.index(name) if name in row else headings.index(_tidy(name))
    is_shown = name.casefold() in shown[: rows.width] and len(shown) > 1
    return None, shown.index(name.casefold()) if is_shown else None


def _best_match(rows: Rows, zone_ids: Sequence[str], progress: Progress) -> int:
    """The column that matches the most zones, which shows where the data is."""
    every = np.arange(len(rows))
    some = np.append(every[:TOP_ROWS], every[TOP_ROWS :: len(rows) // _ROWS_FOR_IDS + 1])
    columns = zip(*(row[:_FIRST_COLUMNS] for row in rows.select(some)))
    best, most = 0, 0
    for index, cells in enumerate(columns):
        # A column matches no more zones than it has values.
        if min(len(ids := list(dict.fromkeys(map(as_text, cells)))), len(zone_ids)) > most:
            matches = match_ids(zone_ids, ids, warn=unheard, progress=progress)
            if (count := len(zone_ids) - len(matches.unmatched_zones)) > most:
                best, most = index, count
    return best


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


def _refuse_shifted(table: Argument, rows: Rows, width: int) -> None:
    """A separator in a value moves all that follows it to the wrong column."""
    if width <= 1 or not (rows.lengths > width).any():
        return
    # Every row may end in a separator that the header lacks.
    suspects = rows.select((rows.lengths > width + 1) | (rows.column(width) != ""))
    for number, row in zip(suspects.numbers.tolist(), suspects):
        if filled(row[width:]):
            message = tr(
                "In {parameter}, line {line} has more values than the header, so they would land "
                "in the wrong columns. Put quotation marks around a value that holds the separator."
            )
            raise table.failure(message, line=number)
