"""A table as a statistical office publishes it: its header, its rows, and what is neither."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import compress, islice

import numpy as np
from qgis.core import QgsFields, QgsProcessingException

from ....core.support import Integers, Mask
from ....core.uses import UNMATCHED, match_ids
from ..framework.arguments import Argument
from ..support.missing import is_mark
from ..support.numerals import is_number
from ..support.text import quoted, tr
from .join_signs import ROW_KEYS
from .table_cells import Cells, as_text

_ROWS_NAMED = 5
# The header is sought in this many rows, and the ids in this many columns.
_TOP_ROWS, _FIRST_COLUMNS = 60, 30
_ROWS_JUDGED, _ROWS_FOR_IDS, _NEARLY_AS_MANY = 50, 5000, 0.8
# A table by age begins no later than this.
_YOUNGEST = 20
_YEAR, _WORD = re.compile(r"(19|20)\d\d"), re.compile(r"[^\W\d]{3}")
_NOTE, _SENTENCE = re.compile(r"[#*©(\[]|[^\W\d][\w ]*: "), re.compile(r"\s.*\s.*\s|\.$|^[\W_]+$")

Row = list[object]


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

    @classmethod
    def of(
        cls, cells: Cells, table: Argument, id_field: Argument, zone_ids: Sequence[str]
    ) -> OfficeTable:
        """The zones' ids tell where the data begins; and which column has ids, if none is named."""
        numbered = [(number, row) for number, row in zip(cells.numbers, cells.rows) if _filled(row)]
        if len(numbered) < 2:
            raise table.failure(tr("{parameter} has no rows."))
        width, shown = max(len(row) for _, row in numbered), _shown(table.source().fields)
        rows = [row + [""] * (width - len(row)) for _, row in numbered]
        top, column = _named_cell(rows, id_field.text(), shown)
        if column is None:
            column = _likeliest_ids(rows, zone_ids, id_field)
        is_matched = match_ids(zone_ids, [as_text(row[column]) for row in rows]).zones != UNMATCHED
        if cells.are_fields:
            header, names, is_data = 0, list(map(str, rows[0])), np.arange(len(rows)) > 0
        else:
            header, first = _header_and_data(rows, column, is_matched, top)
            follows_on = header > 0 and numbered[header][0] == numbered[header - 1][0] + 1
            names = _names(rows, header, first, follows_on)
            headings = rows[header] if header >= 0 else []
            is_data = is_matched | [_is_data(row, headings, column) for row in rows]
            is_data[:first] = False
            width = len(numbered[header][1]) if headings else 0
            _refuse_shifted(table, list(compress(numbered, is_data)), width)
        names = _distinct(names)
        if id_field.is_set and top is None:
            _index(table.label, names, shown, id_field.text())
        aside = (row for number, row in enumerate(rows) if not is_data[number] and number != header)
        return cls(
            table.label,
            names,
            names[column],
            list(compress(rows, is_data)),
            [number for number, _ in compress(numbered, is_data)],
            [" ".join(map(as_text, _filled(row))) for row in aside],
            shown,
            cells.decimal,
            cells.are_fields,
            [len(row) for _, row in compress(numbered, is_data)],
        )

    def name_of(self, field: str) -> str:
        """A column's name in the header, from that or from the one that QGIS shows."""
        return self.names[_index(self.label, self.names, self.shown, field)]

    def usual_names(self) -> list[str]:
        """All but the ids, a file's own key, and columns with neither a heading nor a value."""
        return [
            name
            for number, name in enumerate(self.names, start=1)
            if name != self.id_name and not (self.are_fields and name.lower() in ROW_KEYS)
            if name != f"field_{number}" or _filled(self.column(name))
        ]

    def column(self, field: str) -> list[object]:
        """A column's cells."""
        index = self.names.index(field)
        return [row[index] for row in self.rows]

    def texts(self, field: str) -> list[str]:
        """A column as ids or labels."""
        return list(map(as_text, self.column(field)))

    def describe(self, rows: Sequence[int] | Integers) -> str:
        """A few of these rows by number and id, and how many more there are."""
        index = self.names.index(self.id_name)
        listed = ", ".join(
            f"{self.numbers[row]} ({quoted(as_text(self.rows[row][index]))})"
            for row in rows[:_ROWS_NAMED]
        )
        if len(rows) <= _ROWS_NAMED:
            return (tr("row {ids}") if len(rows) == 1 else tr("rows {ids}")).format(ids=listed)
        return tr("rows {ids} and {count} more").format(ids=listed, count=len(rows) - _ROWS_NAMED)


def _filled(row: Row) -> Row:
    return [cell for cell in row if cell != ""]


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
    for number, row in enumerate(rows[:_TOP_ROWS] if name else []):
        headings = list(map(_tidy, row))
        # A title alone is what QGIS took for the first column's name.
        if _tidy(name) in headings and len(_filled(row)) > 1:
            return number, row.index(name) if name in row else headings.index(_tidy(name))
    is_shown = name.casefold() in shown[: len(rows[0])] and len(shown) > 1
    return None, shown.index(name.casefold()) if is_shown else None


def _likeliest_ids(rows: list[Row], zone_ids: Sequence[str], id_field: Argument) -> int:
    """The column that matches the most zones. A rank or a row's number may do so too."""
    some = rows[:_TOP_ROWS] + rows[_TOP_ROWS :: len(rows) // _ROWS_FOR_IDS + 1]
    columns = islice(zip(*some), _FIRST_COLUMNS)
    found = np.array([match_ids(zone_ids, list(map(as_text, each))).zones for each in columns])
    matched = np.array([len(np.setdiff1d(zones, UNMATCHED)) for zones in found])
    best = int(np.argmax(matched))
    in_both = (found != UNMATCHED) & (found[best] != UNMATCHED)
    rivals = (matched >= _NEARLY_AS_MANY * matched[best]) & ((found != found[best]) & in_both).any(
        1
    )
    if rivals.any():
        message = tr(
            "Columns {first} and {second} of the table both match the zones, but in different "
            "ways. Choose the one with the ids in {parameter}."
        )
        raise id_field.failure(message, first=best + 1, second=int(np.argmax(rivals)) + 1)
    return best


def _header_and_data(
    rows: list[Row], column: int, is_matched: Mask, named: int | None
) -> tuple[int, int]:
    """The header's row, or -1 if there is none; and the first row of data."""
    matched = np.flatnonzero(is_matched)
    matched = matched[matched > (-1 if named is None else named)]
    if not len(matched):
        header = max(range(len(rows[:_TOP_ROWS])), key=lambda each: len(_filled(rows[each])))
        return (header, header + 1) if named is None else (named, named + 1)
    known = [rows[each] for each in matched[:_ROWS_JUDGED]]
    holds_data = _likeness_to(known, column)
    above = range(int(matched[0]))
    if named is None:
        # The topmost of the fullest. An office puts codes over labels, and groups over codes.
        headings = [each for each in above if not holds_data(rows[each])]
        headings = [each for each in headings if not str(rows[each][0]).endswith(":")]
        sizes = [len(set(map(str, _filled(rows[each])))) for each in headings]
        is_header = sizes and 2 * max(sizes) >= len(_filled(known[0]))
        named = headings[int(np.argmax(sizes))] if is_header else -1
    first = next((each for each in above[named + 1 :] if holds_data(rows[each])), len(above))
    return named, first


def _likeness_to(known: list[Row], id_column: int) -> Callable[[Row], bool]:
    """A test of whether a row holds data as these do, and no headings."""
    columns = list(zip(*known))
    numeric = [index for index, cells in enumerate(columns) if any(map(is_number, cells))]
    values = [index for index in numeric if index != id_column]

    def holds_data(row: Row) -> bool:
        numbers = [as_text(row[index]) for index in values if is_number(row[index])]
        has_an_id = bool(re.search(r"^\S*\d\d$", as_text(row[id_column])))
        words = [cell for index in values if _WORD.search(cell := as_text(row[index]))]
        is_data = (
            numbers and not _are_headings(numbers) and all(map(is_mark, map(str.lower, words)))
        )
        is_suppressed = values and all(is_mark(as_text(row[index]).lower()) for index in values)
        return bool(
            is_data or is_suppressed or (has_an_id and not _YEAR.search(as_text(row[id_column])))
        )

    return holds_data


def _are_headings(numbers: list[str]) -> bool:
    """Years, or ages that run on by equal steps."""
    ages = [int(each) for each in numbers if each.isdecimal()]
    runs_on = len(ages) > 2 and ages[0] <= _YOUNGEST and set(np.diff(ages)) in ({1}, {5})
    return runs_on or all(map(_YEAR.fullmatch, numbers))


def _names(rows: list[Row], header: int, first: int, follows_on: bool) -> list[str]:
    """Where the header alone does not tell its columns apart, the row beside it helps.

    It `follows_on` from the row above if no blank line parts them.
    """
    if header < 0:
        return [""] * len(rows[0])
    own = [" ".join(as_text(cell).split()) for cell in rows[header]]
    used = [name for name, cell in zip(own, rows[min(first, len(rows) - 1)]) if cell != ""]
    if len(set(filter(None, used))) == len(used):
        return own
    if header + 1 < first:
        upper, lower = rows[header : header + 2]
    elif follows_on and _filled(rows[header - 1][1:]):
        upper, lower = rows[header - 1 : header + 1]
    else:
        return own
    # A merged cell has its text in the first of its columns.
    groups = list(map(as_text, upper))
    for index in range(1, len(groups)):
        groups[index] = groups[index] or groups[index - 1]
    pairs = zip(groups, map(as_text, lower))
    return [" ".join(" ".join(pair).split()) for pair in pairs]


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


def _is_data(row: Row, header: Row, id_column: int) -> bool:
    """For a row that matches no zone: whether it is neither the header again, nor a note."""
    filled = _filled(row)
    opening = str(filled[0])
    if row == header:
        return False
    if any(map(is_number, filled)):
        return not _NOTE.match(opening) or len(filled) == len(_filled(header))
    return not (_NOTE.match(opening) or _SENTENCE.search(opening) or row[id_column] == "")


def _refuse_shifted(table: Argument, numbered: list[tuple[int, Row]], width: int) -> None:
    """A separator in a value moves all that follows it to the wrong column."""
    for number, row in numbered if width > 1 else ():
        if _filled(row[width:]):
            message = tr(
                "In {parameter}, line {line} has more values than the header, so they would land "
                "in the wrong columns. Put quotation marks around a value that holds the separator."
            )
            raise table.failure(message, line=number)
