"""Which rows of a published table are its header, its data and its notes."""

from __future__ import annotations

import re
from functools import cache

import numpy as np

from ....core.support import Mask, Progress, is_named
from ..support.field_words import DATES
from ..support.missing import is_mark
from ..support.numerals import count_numbers, has_numbers, is_number
from .table_cells import as_text
from .table_rows import Row, Rows

TOP_ROWS = 60
"""The header is sought in this many."""
_ROWS_JUDGED, _LAST_ROWS = 50, 5
# A table by age begins no later than this.
_YOUNGEST = 20
_YEAR, _WORD = re.compile(r"(19|20)\d\d"), re.compile(r"[^\W\d]{3}")
_NOTE, _SENTENCE = (
    re.compile(r"[#*©(\[]|[^\W\d][\w ]*:( |$)"),
    re.compile(r"\s.*\s.*\s|\.$|^[\W_]+$"),
)
_FOOTNOTE_MARK = re.compile(r"[(\[]?(note )?(\d\d?|[a-z]|[*†‡¹²³⁴-⁹]+)[)\]./]?", re.IGNORECASE)


def filled(row: Row) -> Row:
    """The row's cells that are not empty."""
    return [cell for cell in row if cell != ""]


def notes_below(rows: Rows) -> tuple[Mask, Mask]:
    """The footnotes whose mark has a cell of its own; and all rows of words under a blank line.

    Such a mark would pass for the id of a numbered zone, and the note for its count.
    """
    is_footnote, is_remark = np.zeros((2, len(rows)), dtype=bool)
    gaps = np.flatnonzero(np.diff(rows.numbers) > 1) + 1
    # In a file with a blank line after every row, they set nothing apart.
    gaps = gaps[:0] if len(gaps) == len(rows) - 1 else gaps
    apart = len(rows)
    for start in gaps[::-1].tolist():
        block = rows.select(slice(start, min(apart, start + _ROWS_JUDGED)))
        if 2 * sum(map(_has_values, block)) >= len(block):
            break
        apart = start
    end = next((n + 1 for n in reversed(range(apart)) if _has_values(rows[n])), 0)
    if end < 2:
        return is_footnote, is_remark
    last = zip(*rows.select(slice(max(end - _LAST_ROWS, 1), end)))
    numeric = [index for index, cells in enumerate(last) if has_numbers(cells)]
    for index in range(end, len(rows)):
        row, (opening, *rest) = rows[index], map(as_text, filled(rows[index]))
        if _has_values(row):
            continue
        is_remark[index] = index >= apart
        if rest and _FOOTNOTE_MARK.fullmatch(opening) and _WORD.search(rest[0]):
            # Otherwise it may be a zone that has a name and no values.
            first = row.index(filled(row)[0])
            is_misplaced = bool(filled([row[n] for n in numeric if n > first]))
            is_sentence = rest[-1].endswith(".") and " " in rest[-1]
            is_footnote[index] = index >= apart or is_misplaced or is_sentence
    return is_footnote, is_remark


def _has_values(row: Row) -> bool:
    """Whether it has a number or a mark for one, other than a footnote's mark at its start."""
    opening, *rest = filled(row)
    cells = rest if _FOOTNOTE_MARK.fullmatch(as_text(opening)) else [opening, *rest]
    return has_numbers(cells) or any(is_mark(as_text(cell).lower()) for cell in rest)


def header_and_data(
    rows: Rows, column: int, is_matched: Mask, named: int | None
) -> tuple[int, int]:
    """The header's row, or -1 if there is none; and the first row of data."""
    matched = np.flatnonzero(is_matched)
    matched = matched[matched > (-1 if named is None else named)]
    if not len(matched):
        header = max(range(min(len(rows), TOP_ROWS)), key=lambda each: len(filled(rows[each])))
        return (header, header + 1) if named is None else (named, named + 1)
    known = _MatchedRows([rows[each] for each in matched[:_ROWS_JUDGED]], column)
    above = range(int(matched[0]))
    if named is None:
        coded = known.have_codes(rows.column(column)[: len(above)].tolist())
        headings = [n for n in above if not coded[n] and known.may_be_header(rows[n])]
        sizes = [len(set(map(str, filled(rows[each])))) for each in headings]
        # The topmost of the fullest. An office puts codes over labels, and groups over codes.
        is_header = sizes and 2 * max(sizes) >= known.width
        named = headings[int(np.argmax(sizes))] if is_header else -1
    # A heading that spans two rows may be written in both.
    heading = rows[named][column] if named >= 0 else ""
    below = (each for each in above[named + 1 :] if not heading or rows[each][column] != heading)
    first = next((each for each in below if known.is_like(rows[each])), len(above))
    return named, first


class _MatchedRows:
    """Rows that match zones, and so show what a row of data looks like."""

    def __init__(self, rows: list[Row], id_column: int) -> None:
        self.width, self._id_column = len(filled(rows[0])), id_column
        self._id_shapes = {_shape(as_text(row[id_column])) for row in rows}
        columns = enumerate(zip(*rows))
        self._numeric = [n for n, cells in columns if n != id_column and has_numbers(cells)]

    def may_be_header(self, row: Row) -> bool:
        """Whether the row could be a header, whose only numbers would be years or ages."""
        numbers = self._numbers(row)
        is_remark = str(row[0]).endswith(":")
        return not (is_remark or self._has_a_code(row) or (numbers and not _are_headings(numbers)))

    def is_like(self, row: Row) -> bool:
        """For a row under the header: whether it is data, and no further heading."""
        if row[self._id_column] == "":
            return not self.may_be_header(row)
        marks = [is_mark(as_text(row[index]).lower()) for index in self._numeric]
        # A row such as (1), (2) numbers the columns.
        values = [row[index] for index in self._numeric if as_text(row[index])[:1] != "("]
        is_flagged = bool(values) and count_numbers(values) == len(values)
        is_flagged &= not any(_YEAR.match(as_text(value)) for value in values)
        return bool(
            self._numbers(row) or is_flagged or self._has_a_code(row) or (marks and all(marks))
        )

    def _numbers(self, row: Row) -> list[str]:
        """The row's numbers, unless it also has words where the data has numbers."""
        texts = [as_text(row[index]) for index in self._numeric]
        has_words = any(_WORD.search(text) and not is_mark(text.lower()) for text in texts)
        return [] if has_words else list(filter(is_number, texts))

    def have_codes(self, ids: list[object]) -> list[bool]:
        """Whether each of these is shaped like the code of a zone."""
        shapes = {cell: _shape(as_text(cell)) for cell in set(ids)}
        return [
            "99" in shape and shape in self._id_shapes for shape in map(shapes.__getitem__, ids)
        ]

    def _has_a_code(self, row: Row) -> bool:
        return self.have_codes([row[self._id_column]])[0]


def _shape(text: str) -> str:
    return re.sub(r"\d", "9", re.sub(r"[^\W\d]", "a", text))


def _are_headings(numbers: list[str]) -> bool:
    """Years, or ages that run on by equal steps."""
    ages = [int(each) for each in numbers if each.isdecimal()]
    runs_on = len(ages) > 2 and ages[0] <= _YOUNGEST and set(np.diff(ages)) in ({1}, {5})
    return runs_on or all(map(_YEAR.fullmatch, numbers))


def column_names(rows: Rows, header: int, first: int, follows_on: bool) -> list[str]:
    """Where the header alone does not tell its columns apart, the row beside it helps.

    It `follows_on` from the row above if no blank line parts them.
    """
    if header < 0:
        return [""] * len(rows[0])
    own = [" ".join(as_text(cell).split()) for cell in rows[header]]
    used = [name for name, cell in zip(own, rows[min(first, len(rows) - 1)]) if cell != ""]
    if len(set(filter(None, used))) == len(used):
        return _with_years(own, rows[header + 1]) if header + 1 < first else own
    if header + 1 < first:
        upper, lower = rows[header], rows[header + 1]
    elif follows_on and filled(rows[header - 1][1:]):
        upper, lower = rows[header - 1], rows[header]
    else:
        return own
    # A merged cell has its text in the first of its columns.
    groups = list(map(as_text, upper))
    for index in range(1, len(groups)):
        groups[index] = groups[index] or groups[index - 1]
    pairs = zip(groups, map(as_text, lower))
    return [" ".join(" ".join(dict.fromkeys(pair)).split()) for pair in pairs]


def _with_years(names: list[str], below: Row) -> list[str]:
    """A heading such as Year, with the one year that stands under it."""
    texts = list(map(as_text, below))
    spans_both = any(name and name == text for name, text in zip(names, texts))
    return [
        f"{name} {text}"
        if _YEAR.fullmatch(text) and name != text and (spans_both or is_named(name, DATES))
        else name
        for name, text in zip(names, texts)
    ]


def rows_of_data(rows: Rows, header: Row, id_column: int, progress: Progress) -> Mask:
    """`is_a_row` for each row. Its first cell and its id mostly settle that, without the rest."""
    rows.prepare([0, id_column])
    heading, is_data = header[id_column] if header else "", np.ones(len(rows), dtype=bool)
    openings, ids = rows.column(0), rows.column(id_column)

    @cache
    def is_settled(opening: str, id: object) -> bool:
        is_plain = opening != "" and id not in ("", heading) and not _NOTE.match(opening)
        return is_plain and (not _SENTENCE.search(opening) or is_number(id))

    for row, id in progress.through(ids):
        is_data[row] = is_settled(str(openings[row]), id) or is_a_row(rows[row], header, id_column)
    return is_data


def is_a_row(row: Row, header: Row, id_column: int) -> bool:
    """For a row that matches no zone: whether it is neither the header again, nor a note."""
    cells = filled(row)
    opening = str(cells[0])
    if row == header:
        return False
    if any(map(is_number, cells)):
        return not _NOTE.match(opening) or len(cells) == len(filled(header))
    return not (_NOTE.match(opening) or _SENTENCE.search(opening) or row[id_column] == "")
