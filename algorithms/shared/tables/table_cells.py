"""Every cell of a table as it was saved, with its titles and notes."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import partial
from io import BytesIO
from itertools import chain, compress, islice
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Any, NamedTuple

from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....core.support import Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..framework.sources import TextFile
from ..support.csv_records import (
    BETWEEN_VALUES,
    SAMPLE_LENGTH,
    Block,
    find_separator,
    plain_lines,
    record_blocks,
    values_of,
)
from ..support.encodings import Encoding, find_encoding, words_beyond_ascii
from ..support.numerals import class_label, is_null
from ..support.text import quoted, tr
from ..vectors.layers import each_feature
from .table_rows import ListedRecords, Rows, SpooledRecords

_BYTES_AT_A_TIME, _BYTES_IN_MEMORY = 2**20, 2**24
_FEATURES_BETWEEN_REPORTS, _WORDS_QUOTED = 1000, 3
_HAS_VALUE = re.compile(rf"[^\s{BETWEEN_VALUES}]").search
# What GDAL and QGIS call a column when they find no header.
_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_DOTTED, _FLAG = re.compile(r"-?\d+(\.\d+)+"), re.compile(r"(?<=[\d:]) [a-z]+$")

_Record = tuple[int, Any]


class Cells(NamedTuple):
    """Rows of text and numbers, with "" for nothing. Blank rows are left out.

    `decimal` is the mark that the format implies, if any. If the names `are_fields`, the first row
    holds them for sure, and each value has the type that it was given.
    """

    rows: Rows
    decimal: str
    are_fields: bool
    progress: Progress


def read_cells(
    run: Run, table: Argument, encoding: Argument, known_words: Container[str], progress: Progress
) -> Cells:
    """The whole table. A large text file stays on disk until the run ends."""
    file = _file_to_read(table)
    if file is None:
        return next(cells_in_parts(run, table, encoding, known_words, None, progress))
    blocks, decimal = _text_records(run, table, file, encoding, known_words, progress)
    scratch = run.closing.enter_context(SpooledTemporaryFile(_BYTES_IN_MEMORY))  # noqa: SIM115
    return Cells(Rows.of(SpooledRecords(blocks, scratch, progress)), decimal, False, progress)


def cells_in_parts(
    run: Run,
    table: Argument,
    encoding: Argument,
    known_words: Container[str],
    size: int | None,
    progress: Progress,
) -> Iterator[Cells]:
    """This many rows at a time, the header among the first."""
    source, file = table.source(), _file_to_read(table)
    if file is not None:
        blocks, decimal = _text_records(run, table, file, encoding, known_words, progress)
        split = (zip(*block) for block in blocks)
        for part in _in_parts(chain.from_iterable(split), size):
            yield Cells(
                Rows.of(SpooledRecords([part], BytesIO(), progress)), decimal, False, progress
            )
        return
    names = source.fields.names()
    if source.is_sheet:
        names = ["" if _UNNAMED.fullmatch(name) else name for name in names]
    features = each_feature(run, table, progress)
    numbered = ((each.id(), list(map(_plain, each.attributes()))) for each in features)
    for numbers, rows in _in_parts(chain([(0, names)], numbered), size):
        if source.is_sheet:
            rows = list(map(list, zip(*map(_with_numbers_restored, zip(*rows)))))
        is_filled = [row.count("") < len(row) for row in rows]
        found = ListedRecords(list(compress(numbers, is_filled)), list(compress(rows, is_filled)))
        yield Cells(Rows.of(found), "", not source.is_sheet, progress)


def _file_to_read(table: Argument) -> TextFile | None:
    """A text file is read afresh, if it is known which of its rows the layer shows."""
    source = table.source()
    file = None if source.differs_from_file else source.text_file
    return None if file is None or (source.is_filtered and file.is_read_by_gdal) else file


def _text_records(
    run: Run,
    table: Argument,
    file: TextFile,
    named: Argument,
    known_words: Container[str],
    progress: Progress,
) -> tuple[Iterator[Block], str]:
    """The records that the layer shows, and the decimal mark that the format implies."""
    source = table.source()
    encoding = _encoding(run, table, file, named.text() or source.encoding, known_words)
    texts, start = plain_lines(encoding.texts(_parts_of(file.path, progress))), []
    for text in texts:
        start.append(text)
        if sum(map(len, start)) >= SAMPLE_LENGTH:
            break
    separator = find_separator("".join(start), file.separator)
    blocks = _with_closed_quotes(table, record_blocks(chain(start, texts), separator), separator)
    if source.is_filtered:
        # QGIS's own reader numbers its features by their lines.
        lines = set(range(file.skipped_lines + 2))
        for count, feature in enumerate(source.features()):
            if count % _FEATURES_BETWEEN_REPORTS == 0:
                progress()
            lines.add(feature.id())
        blocks = (_only(block, map(lines.__contains__, block[0])) for block in blocks)
    first = next((block for block in blocks if block[1]), ([1], [""]))
    blocks, decimal = chain([first], blocks), file.decimal or "." * (separator == ",")
    if re.fullmatch(r"(\w+,)+\w+\\\w+", values_of(first[1][0])[0]):
        blocks, decimal = _from_eurostat(run, blocks), "."
    blocks = map(_without_blanks, blocks)
    return (block for block in blocks if block[1]), decimal


def _without_blanks(block: Block) -> Block:
    """Nearly every record shows a value by its first character."""
    if all(map(_HAS_VALUE, {record[:1] for record in block[1]})):
        return block
    return _only(block, map(bool, map(_HAS_VALUE, block[1])))


def _only(block: Block, tests: Iterable[object]) -> Block:
    is_kept = list(tests)
    if all(is_kept):
        return block
    return list(compress(block[0], is_kept)), list(compress(block[1], is_kept))


def _parts_of(path: Path, progress: Progress) -> Iterator[bytes]:
    """The file is closed between parts, since a reader may stop at any of them."""
    size = path.stat().st_size
    for start in range(0, size, _BYTES_AT_A_TIME):
        progress(start / size)
        with path.open("rb") as stream:
            stream.seek(start)
            part = stream.read(_BYTES_AT_A_TIME)
        yield part


def _in_parts(
    numbered: Iterator[_Record], size: int | None
) -> Iterator[tuple[list[int], list[Any]]]:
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


def _from_eurostat(run: Run, blocks: Iterable[Block]) -> Iterator[Block]:
    """In Eurostat's TSV, the first column has several keys, and a flag may follow a value."""
    flags, is_header = 0, True
    for numbers, records in blocks:
        for index, (keys, *cells) in enumerate(map(values_of, records)):
            keys, is_header = keys.partition("\\")[0] if is_header else keys, False
            values = [_FLAG.subn("", cell) for cell in cells]
            flags += sum(count for _, count in values)
            records[index] = BETWEEN_VALUES.join([*keys.split(","), *(text for text, _ in values)])
        yield numbers, records
    if flags:
        message = tr(
            "Eurostat's flags, such as p for provisional, were removed. Values affected: {count}."
        )
        run.notices.inform("eurostat-flags", message.format(count=flags))


def as_text(cell: object) -> str:
    """Text as it is, and a whole number with no decimals."""
    return cell.strip() if isinstance(cell, str) else class_label(cell)


def _plain(value: object) -> object:
    if is_null(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return value.strip() if isinstance(value, str) else value


def _encoding(
    run: Run, table: Argument, file: TextFile, named: str, known_words: Container[str]
) -> Encoding:
    read = partial(_parts_of, file.path, run.progress())
    if named:
        try:
            Encoding(named).check(read)
        except (UnicodeError, LookupError) as error:
            message = tr("{parameter} cannot be read as {encoding}: {cause}")
            raise table.failure(message, encoding=quoted(named), cause=error) from error
        return Encoding(named)
    encoding = find_encoding(read, known_words)
    if encoding.is_guess:
        message = tr(
            "{layer} is not in UTF-8, and is read as {encoding}, which gives {words}. If that "
            "looks garbled, save the file as UTF-8, or set its encoding where the dialog offers "
            "that."
        )
        words: dict[str, None] = {}
        for text in plain_lines(encoding.texts(read())):
            words |= dict.fromkeys(words_beyond_ascii(text))
            if len(words) >= _WORDS_QUOTED:
                break
        examples = ", ".join(map(quoted, islice(words, _WORDS_QUOTED)))
        run.notices.assume(
            "text-encoding",
            message.format(layer=table.label, encoding=encoding.name, words=examples),
        )
    return encoding


def _with_closed_quotes(
    table: Argument, blocks: Iterable[Block], separator: str
) -> Iterator[Block]:
    """A quotation mark that opens a value and is never closed swallows the rows after it."""
    last = ""
    for numbers, records in blocks:
        for index in [index for index, record in enumerate(records) if "\n" in record]:
            width = (records[index - 1] if index else last).count(BETWEEN_VALUES) + 1
            cells = (cell for cell in records[index].split(BETWEEN_VALUES) if "\n" in cell)
            widths = [line.count(separator) + 1 for cell in cells for line in cell.splitlines()[1:]]
            if max(widths, default=0) >= width > 1 + (separator == ","):
                message = tr(
                    "In {layer}, line {line} has a quotation mark that is not closed, so the rows "
                    "after it would be lost. Mend it and run again."
                )
                raise QgsProcessingException(message.format(layer=table.label, line=numbers[index]))
        last = records[-1]
        yield numbers, records
