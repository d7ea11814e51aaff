"""Fields, with names that stay distinct and true in a format that limits their length."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import count

from qgis.core import Qgis, QgsField, QgsFields, QgsProcessingUtils
from qgis.PyQt import QtCore

_NEW_TYPES = Qgis.QGIS_VERSION_INT >= 33800
_TYPES = QtCore.QMetaType.Type if _NEW_TYPES else QtCore.QVariant
WHOLE_TYPES = _TYPES.Int, _TYPES.LongLong
JSON_TYPE = _TYPES.QVariantMap if _NEW_TYPES else _TYPES.Map


def make_fields(columns: Sequence[tuple[str, type]], after: QgsFields | None = None) -> QgsFields:
    """Fields of type float, int or str. A name that is taken gets QGIS's usual suffix."""
    text = _TYPES.QString if _NEW_TYPES else _TYPES.String
    types = {float: _TYPES.Double, int: _TYPES.LongLong, str: text}
    fields = QgsFields() if after is None else after
    for name, kind in columns:
        one = QgsFields()
        one.append(QgsField(name, types[kind]))
        fields = QgsProcessingUtils.combineFields(fields, one)
    return fields


def shortened(names: Sequence[str], limit: int) -> list[str]:
    """Distinct names of at most `limit` bytes. Those that fit already stay as they are."""
    taken = {name.lower() for name in names if _length(name) <= limit}
    short_names = []
    for name in names:
        short = name
        if _length(name) > limit:
            short = next(each for each in _abbreviations(name, limit) if each.lower() not in taken)
            taken.add(short.lower())
        short_names.append(short)
    return short_names


def _abbreviations(name: str, limit: int) -> Iterator[str]:
    """The best first. A number is kept whole or not at all: cut short, it would be another."""
    number = re.search(r"(_?\d[\d_]*)?_(lo|hi)$|_?\d[\d_]*$", name)
    ending = number.group() if number and len(number.group()) < limit else ""
    words = name[: number.start()] if number else name
    # The last of several numbers would mislead alone.
    if re.search(r"\d", words):
        ending = ending[-3:] if ending.endswith(("_lo", "_hi")) else ""
    yield _cut(words, limit - len(ending)) + ending
    for attempt in count():
        # Letters, since a digit would join the number.
        mark = "_" + "".join(chr(ord("a") + int(digit)) for digit in str(attempt + 1))
        if len(mark) + len(ending) >= limit:
            ending = ""
        yield _cut(words, limit - len(ending) - len(mark)) + mark + ending


def _cut(text: str, limit: int) -> str:
    """The start of the text, and never the start of a number in it."""
    start = text.encode()[:limit].decode(errors="ignore")
    # Numbers joined by underscores are one range, such as ages.
    for number in re.finditer(r"\d+(_\d+)*", text):
        if number.start() < len(start) < number.end():
            start = text[: number.start()]
    return start or "f"


def _length(name: str) -> int:
    return len(name.encode())
