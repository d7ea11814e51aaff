"""The one scanner of delimited text: its separator, and its records with their line numbers."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, AnyStr

SAMPLE_LENGTH = 5_000_000
"""The separator is found from this many characters at the start of a file."""
# Of two that fit equally well, the earlier is less likely to be part of a value.
_SEPARATORS = "\t;|,"
_RECORDS_JUDGED = 200
_LONGEST_CELL = 2**30
BETWEEN_VALUES = "\0"
"""What parts the values of a record in a `Block`. No value holds it."""

Block = tuple[Sequence[int], list[str]]
"""The first lines of some records, counted from 1; and each record as one string."""


def find_separator(text: str, preferred: str = "") -> str:
    """The one that the file declares, or else the one that gives most records the same width."""
    if declared := re.match(r'"?sep=(.)"?\s*?[\r\n]', text):
        return declared[1]
    sample = text[:SAMPLE_LENGTH].replace("\0", "")

    def fit(separator: str) -> int:
        first = islice(records(_lines_of(sample), separator), _RECORDS_JUDGED)
        widths = Counter(len(values) for _, values in first if len(values) > 1)
        return max(widths.values(), default=0)

    # QGIS's reader is set to commas by default, so they show no preference.
    return max(preferred.strip(",") + _SEPARATORS, key=fit)


def records(lines: Iterable[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """Each record's first line, counted from 1, and its values. The lines must have no NUL."""
    reader, line = _reader(lines, separator), 1
    for values in reader:
        yield line, values
        line = reader.line_num + 1


def record_blocks(texts: Iterator[str], separator: str) -> Iterator[Block]:
    """The same records as `records` gives, a block at a time, from the texts of `plain_lines`."""
    line = 1
    for text in texts:
        if separator != " " and (found := _by_lines(text, separator)):
            yield range(line, line + len(found)), found
            line += len(found)
            continue
        lines, numbers, found = io.StringIO(text).readlines(), [line], []
        reader = _reader(_continued(lines, texts), separator)
        for values in reader:
            found.append(BETWEEN_VALUES.join(values))
            numbers.append(line + reader.line_num)
            if reader.line_num == len(lines):
                break
        line = numbers.pop()
        yield numbers, found


def values_of(record: str) -> list[Any]:
    """The values of a record in a `Block`, without the spaces around them."""
    return list(map(str.strip, record.split(BETWEEN_VALUES)))


def plain_lines(texts: Iterable[str]) -> Iterator[str]:
    """The same text in parts of whole lines, with no NUL, no end-of-file mark, and only LF."""
    decoder = io.IncrementalNewlineDecoder(None, translate=True)
    for text in whole_lines((decoder.decode(each.replace("\0", "")) for each in texts), "\n"):
        if text := text.rstrip("\x1a"):
            yield text


def whole_lines(parts: Iterable[AnyStr], *line_ends: AnyStr) -> Iterator[AnyStr]:
    """The same content, cut only after the ends of lines."""
    rest = nothing = line_ends[0][:0]
    for part in parts:
        if end := max(map(part.rfind, line_ends)) + 1:
            yield rest + part[:end]
            rest = nothing
        rest += part[end:]
    yield rest


def _by_lines(text: str, separator: str) -> list[str] | None:
    """The records, if each is one line. Only a line's start, up to its last quote, is parsed."""
    found = text.removesuffix("\n").replace(separator, BETWEEN_VALUES).split("\n")
    if '"' not in text:
        return found
    lines = text.split("\n")
    quoted = [(index, line) for index, line in enumerate(lines) if '"' in line]
    cuts = [line.find(separator, line.rfind('"') + 1) % (len(line) + 1) for _, line in quoted]
    # A quoted value that is left open swallows the next line, so the last has one after it too.
    heads = [*(line[:cut] for (_, line), cut in zip(quoted, cuts)), ""]
    parsed = list(map(BETWEEN_VALUES.join, _reader(heads, separator)))
    if len(parsed) < len(heads):
        return None
    for (index, _), cut, head in zip(quoted, cuts, parsed):
        found[index] = head + found[index][cut:]
    return found


def _continued(lines: list[str], texts: Iterator[str]) -> Iterator[str]:
    """These lines; and for a quoted value that runs on, those that follow, which join the list."""
    yield from lines
    for text in texts:
        more = io.StringIO(text).readlines()
        lines += more
        yield from more


def _reader(lines: Iterable[str], separator: str) -> Any:
    csv.field_size_limit(_LONGEST_CELL)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _lines_of(text: str) -> Iterable[str]:
    """The lines of a text, whichever way they end."""
    # A StringIO would take four bytes for each character.
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8")
