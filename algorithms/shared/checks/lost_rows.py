"""Rows of a text file that QGIS drops or misreads in silence, or that are too short."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ....core.support import Integers, Mask, Notices
from ..framework.sources import TextFile
from ..support.csv_records import SAMPLE_LENGTH, find_separator, records
from ..support.text import figure, quoted, tr

_LINES_NAMED = 5
_QUOTED_VALUE = re.compile(r'(?:^|(?<=[,;|\t ]))"[^"]*(?:""[^"]*)*"(?=[,;|\t\r\n ]|$)')
_GEOMETRY = re.compile(r'"?[A-Za-z ]+\([-+\d.,eE() ]+\)"?')
_BLANK = "\0\x1a,;|\t\r\n "
_UTF16_MARKS = b"\xff\xfe", b"\xfe\xff"


def check_lost_rows(notices: Notices, title: str, file: TextFile) -> None:
    """Name the lines at fault; or failing that, say how many rows the layer lacks."""
    damaged, count, width = [], 0, 0
    for number, values, text in _records_with_text(file):
        if number > file.skipped_lines:
            count, width = count + 1, width or len(values)
        # QGIS's own reader takes a NUL byte as a letter, where GDAL ends the line at it.
        is_cut = file.is_read_by_gdal and "\0" in text.rstrip("\0\r\n")
        is_shifted = width > 1 and "".join(values[width:]).strip(_BLANK)
        if is_cut or is_shifted or _has_stray_quote(text):
            damaged.append((number, text))
    if damaged:
        message = tr(
            "In {layer}, some lines have a NUL byte, a stray quotation mark or more values than "
            "the first line. QGIS may misread or drop these rows and those after them. Correct "
            "these lines and run again: {lines}."
        )
        lines = [f"{number} ({_excerpt(text)})" for number, text in damaged[:_LINES_NAMED]]
        lines += ["..."] * (len(damaged) > _LINES_NAMED)
        notices.warn("damaged-lines", message.format(layer=title, lines=", ".join(lines)))
    elif file.expected_records is not None and count > file.expected_records:
        message = tr(
            "{layer} lacks {count} of the rows in its file, so their values are left out. QGIS "
            "drops a row whose geometry is unreadable or of another type. Check the geometries in "
            "the file."
        )
        lost = figure(count - file.expected_records)
        notices.warn("dropped-rows", message.format(layer=title, count=lost))


def check_short_rows(
    notices: Notices, lengths: Integers, is_used: Mask, describe: Callable[[Integers], str]
) -> None:
    """Warn of rows with fewer values than the longest, since a separator may be missing."""
    widths = np.where(is_used, lengths, 0)
    short = np.flatnonzero(is_used & (widths < widths.max()))
    if len(short):
        message = tr(
            "Some rows have fewer values than others, and are read as if their last columns were "
            "empty. Check that their values are in the right columns: {rows}."
        )
        notices.warn("short-rows", message.format(rows=describe(short)), features=short)


def _records_with_text(file: TextFile) -> Iterator[tuple[int, list[str], str]]:
    """Each record that is not blank, with its lines as they stand in the file."""
    with file.path.open("rb") as stream:
        if stream.read(2) in _UTF16_MARKS:
            return
    consumed: list[str] = []

    def remembered(lines: Iterable[str]) -> Iterator[str]:
        for line in lines:
            consumed.append(line)
            yield line.replace("\0", "")

    with file.path.open(encoding="utf-8-sig", errors="replace") as lines:
        separator = find_separator(lines.read(SAMPLE_LENGTH), file.separator)
        lines.seek(0)
        for number, values in records(remembered(lines), separator):
            text = "".join(consumed)
            consumed.clear()
            if text.strip(_BLANK):
                yield number, values, text


def _has_stray_quote(text: str) -> bool:
    """Whether a quotation mark is unpaired, or has run several lines into one record."""
    is_several_lines = "\n" in text.rstrip("\n")
    return bool(text.count('"') % 2) or (is_several_lines and '"' in _QUOTED_VALUE.sub("", text))


def _excerpt(text: str) -> str:
    line = text.partition("\n")[0].replace("\0", "")
    return quoted(_GEOMETRY.sub("", line).replace('"', "").strip(",;|\t "))
