"""Rows of a CSV file that QGIS drops or garbles without a word."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import BinaryIO

from ..framework.run import Run
from ..framework.sources import TextFile
from ..support.text import figure, quoted, tr

_LINES_NAMED = 5
_QUOTED_FIELD = re.compile(rb'(?:^|(?<=[,;|\t ]))"[^"]*(?:""[^"]*)*"(?=[,;|\t\r\n ]|$)')
_GEOMETRY = re.compile(r'"?[A-Za-z ]+\([-+\d.,eE() ]+\)"?')
_DELIMITERS = b",", b";", b"\t", b"|"
_BLANK = b"\0\x1a,;|\t\r\n "
_UTF16_MARKS = b"\xff\xfe", b"\xfe\xff"


def warn_of_lost_rows(run: Run, title: str, file: TextFile) -> None:
    """Name the lines at fault; or failing that, say how many rows the layer lacks."""
    damaged, count, delimiter, columns = [], 0, b"", 0
    with file.path.open("rb") as stream:
        if stream.read(2) in _UTF16_MARKS:
            return
        stream.seek(0)
        for number, record, is_whole in _records(stream):
            # QGIS's own reader takes a NUL byte as a letter, where GDAL ends the line at it.
            is_cut = file.is_read_by_gdal and b"\0" in record.rstrip(b"\0\r\n")
            unquoted = b"_".join(record.split(b'"')[::2])
            if not delimiter and number > file.skipped_lines:
                delimiter = max(_DELIMITERS, key=unquoted.count)
                columns = unquoted.count(delimiter) + 1
            is_shifted = columns > 1 and unquoted.rstrip(_BLANK).count(delimiter) >= columns
            if is_cut or is_shifted or not is_whole:
                damaged.append((number, record))
            count += number > file.skipped_lines
    if damaged:
        message = tr(
            "In {layer}, some lines have a NUL byte, a stray quotation mark or more values than "
            "the first. QGIS misreads such a row, or drops it and others, with their counts. Mend "
            "them and run again: {lines}."
        )
        lines = [f"{number} ({_excerpt(record)})" for number, record in damaged[:_LINES_NAMED]]
        lines += ["..."] * (len(damaged) > _LINES_NAMED)
        run.warn(message.format(layer=title, lines=", ".join(lines)))
    elif file.expected_records is not None and count > file.expected_records:
        message = tr(
            "{layer} lacks {count} of the rows in its file, and their counts. QGIS drops a row "
            "whose geometry it cannot read, or that is of another type."
        )
        run.warn(message.format(layer=title, count=figure(count - file.expected_records)))


def _records(stream: BinaryIO) -> Iterator[tuple[int, bytes, bool]]:
    """Each record that is not blank: its first line's number, its text, and if its quotes pair."""
    first = 0
    lines: list[bytes] = []
    for number, line in enumerate(stream, start=1):
        is_odd = line.count(b'"') % 2
        if not lines and not is_odd:
            if line.strip(_BLANK):
                yield number, line, True
            continue
        # A quoted value may run over several lines.
        first = first if lines else number
        lines.append(line)
        if is_odd and len(lines) > 1:
            record, lines = b"".join(lines), []
            yield first, record, b'"' not in _QUOTED_FIELD.sub(b"", record)
    if lines:
        yield first, lines[0], False


def _excerpt(record: bytes) -> str:
    line = record.splitlines()[0].replace(b"\0", b"").decode(errors="replace")
    return quoted(_GEOMETRY.sub("", line).replace('"', "").strip(",;|\t "))
