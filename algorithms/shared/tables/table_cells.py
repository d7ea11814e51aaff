"""Every cell of a table as it was saved, with its titles and notes."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....core.support import Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..support.csv_records import find_separator, lines_of, records
from ..support.encodings import decoded, words_beyond_ascii
from ..support.numerals import class_label, is_null
from ..support.text import quoted, tr
from ..vectors.layers import each_feature

_RECORDS_BETWEEN_REPORTS = 200
# What GDAL and QGIS call a column when they find no header.
_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_DOTTED, _FLAG = re.compile(r"-?\d+(\.\d+)+"), re.compile(r"(?<=[\d:]) [a-z]+$")

_Record = tuple[int, list[Any]]


class Cells(NamedTuple):
    """Rows of text and numbers, with "" for nothing; and each one's line, or its feature's id.

    `decimal` is the mark that the format implies, if any. If the names `are_fields`, the first row
    holds them for sure, and each value has the type that it was given.
    """

    rows: list[list[Any]]
    numbers: list[int]
    decimal: str
    are_fields: bool


def read_cells(
    run: Run, table: Argument, encoding: Argument, known_words: Container[str], progress: Progress
) -> Cells:
    """The whole table at once."""
    return next(cells_in_parts(run, table, encoding, known_words, None, progress))


def cells_in_parts(
    run: Run,
    table: Argument,
    encoding: Argument,
    known_words: Container[str],
    size: int | None,
    progress: Progress,
) -> Iterator[Cells]:
    """This many rows at a time, the header among the first.

    A text file is read afresh, if it is known which of its rows the layer shows.
    """
    source = table.source()
    file = None if source.differs_from_file else source.text_file
    if file is not None and not (source.is_filtered and file.is_read_by_gdal):
        named = encoding.text() or source.encoding
        text = _text(run, table, file.path.read_bytes(), named, known_words)
        text = text.replace("\0", "").rstrip("\x1a")
        separator = find_separator(text, file.separator)
        numbered = _split(table, text, separator, progress)
        if source.is_filtered:
            # QGIS's own reader numbers its features by their lines.
            lines = {*range(file.skipped_lines + 2), *(each.id() for each in source.features())}
            numbered = (record for record in numbered if record[0] in lines)
        decimal = file.decimal or "." * (separator == ",")
        for numbers, rows in _in_parts(numbered, size):
            yield _from_eurostat(run, Cells(rows, numbers, decimal, False))
        return
    names = source.fields.names()
    if source.is_sheet:
        names = ["" if _UNNAMED.fullmatch(name) else name for name in names]
    features = each_feature(run, table, progress)
    numbered = ((each.id(), list(map(_plain, each.attributes()))) for each in features)
    for numbers, rows in _in_parts(chain([(0, names)], numbered), size):
        if source.is_sheet:
            rows = list(map(list, zip(*map(_with_numbers_restored, zip(*rows)))))
        yield Cells(rows, numbers, "", not source.is_sheet)


def _in_parts(
    numbered: Iterator[_Record], size: int | None
) -> Iterator[tuple[list[int], list[list[Any]]]]:
    """The line numbers and the rows of each part. There is always at least one part."""
    part = list(islice(numbered, size))
    yield [number for number, _ in part], [row for _, row in part]
    while part := list(islice(numbered, size)):
        yield [number for number, _ in part], [row for _, row in part]


def _with_numbers_restored(column: Sequence[object]) -> Sequence[object]:
    """GDAL gives a sheet's numbers as text, where their column also holds any."""
    dotted = [cell for cell in column if isinstance(cell, str) and _DOTTED.fullmatch(cell)]
    if any(cell.endswith("0") or cell.count(".") > 1 for cell in dotted):
        # GDAL never writes a number that way, so these were text in the sheet.
        return column
    numbers = set(dotted)
    return [float(cell) if isinstance(cell, str) and cell in numbers else cell for cell in column]


def _from_eurostat(run: Run, cells: Cells) -> Cells:
    """In Eurostat's TSV, the first column has several keys, and a flag may follow a value."""
    heading = str(cells.rows[0][0]) if cells.rows and cells.rows[0] else ""
    if not re.fullmatch(r"(\w+,)+\w+\\\w+", heading):
        return cells
    cells.rows[0][0], flags = heading.partition("\\")[0], 0
    for row in filter(None, cells.rows):
        values = [_FLAG.subn("", str(cell)) for cell in row[1:]]
        flags += sum(count for _, count in values)
        row[:] = [*str(row[0]).split(","), *(text for text, _ in values)]
    if flags:
        message = tr(
            "Eurostat's flags, such as p for provisional, are dropped from {count} values."
        )
        run.notices.inform("eurostat-flags", message.format(count=flags))
    return cells._replace(decimal=".")


def as_text(cell: object) -> str:
    """Text as it is, and a whole number with no decimals."""
    return cell.strip() if isinstance(cell, str) else class_label(cell)


def _plain(value: object) -> object:
    if is_null(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return value.strip() if isinstance(value, str) else value


def _text(run: Run, table: Argument, data: bytes, named: str, known_words: Container[str]) -> str:
    if named:
        try:
            return data.decode(named).removeprefix("\ufeff")
        except (UnicodeError, LookupError) as error:
            message = tr("{parameter} cannot be read as {encoding}: {cause}")
            raise table.failure(message, encoding=quoted(named), cause=error) from error
    text, guess = decoded(data, known_words)
    if guess:
        message = tr(
            "{layer} is not in UTF-8, and is read as {encoding}: {words}. If that is garbled, save "
            "it as UTF-8, or name its encoding if the dialog asks for one."
        )
        words = islice(dict.fromkeys(words_beyond_ascii(text)), 3)
        run.notices.assume(
            "text-encoding",
            message.format(layer=table.label, encoding=guess, words=", ".join(map(quoted, words))),
        )
    return text


def _split(table: Argument, text: str, separator: str, progress: Progress) -> Iterator[_Record]:
    lines, has_quotes, width = max(text.count("\n"), 1), '"' in text, 0
    for count, (number, record) in enumerate(records(lines_of(text), separator)):
        if count % _RECORDS_BETWEEN_REPORTS == 0:
            progress(number / lines)
        # A quotation mark that opens a value and is never closed swallows the rows after it.
        for cell in (each for each in record if "\n" in each) if has_quotes else ():
            widths = [line.count(separator) + 1 for line in cell.splitlines()[1:]]
            if max(widths, default=0) >= width > 1 + (separator == ","):
                message = tr(
                    "In {layer}, line {line} has a quotation mark that is not closed, so the rows "
                    "after it would be lost. Mend it and run again."
                )
                raise QgsProcessingException(message.format(layer=table.label, line=number))
        width = len(record)
        yield number, list(map(str.strip, record))
