"""The one scanner of delimited text: its separator, and its records with their line numbers."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

SAMPLE_LENGTH = 5_000_000
"""The separator is found from this many characters at the start of a file."""
# Of two that fit equally well, the earlier is less likely to be part of a value.
_SEPARATORS = "\t;|,"
_RECORDS_JUDGED = 200
_LONGEST_CELL = 2**30


def find_separator(text: str, preferred: str = "") -> str:
    """The one that the file declares, or else the one that gives most records the same width."""
    if declared := re.match(r'"?sep=(.)"?\s*?[\r\n]', text):
        return declared[1]
    sample = text[:SAMPLE_LENGTH].replace("\0", "")

    def fit(separator: str) -> int:
        first = islice(records(lines_of(sample), separator), _RECORDS_JUDGED)
        widths = Counter(len(values) for _, values in first if len(values) > 1)
        return max(widths.values(), default=0)

    # QGIS's reader is set to commas by default, so they show no preference.
    return max(preferred.strip(",") + _SEPARATORS, key=fit)


def records(lines: Iterable[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each record's first line, counted from 1, and its values. The lines must have no NUL."""
    csv.field_size_limit(_LONGEST_CELL)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = 1
    for values in reader:
        yield line, values
        line = reader.line_num + 1


def lines_of(text: str) -> Iterable[str]:
    """The lines of a text, whichever way they end."""
    # A StringIO would take four bytes for each character.
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8")
