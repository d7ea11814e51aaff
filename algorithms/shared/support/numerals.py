"""Numbers from attribute values, including those typed as text."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QVariant

from ....core.support import Floats, Integers, Notices, Progress, factorised
from ....core.support import class_label as core_class_label
from .decimal_marks import (
    DecimalChoice,
    DecimalClues,
    advice_on_decimals,
    advice_on_thousands,
    choose_decimal_mark,
)
from .missing import BLANKS, is_mark
from .text import amount, quoted, tr

# A percent or a currency sign, before or after the digits, and perhaps after a minus.
_UNIT = re.compile(r"(?:(?<=^)|(?<=^[+-]))[$€£¥₹] ?| ?[%$€£¥₹]$")
# A margin's sign; and the US Census Bureau's way to say that a value is at least or at most this.
_PLUS_MINUS, _BOUND = re.compile(r"^(±|\+/?-) ?"), re.compile(r"(?<=\d) ?[+-]$")
# A number with an office's flag for its quality: (12), 12.3 (Unreliable), 120 [u], 5 p or 123E.
# Other letters may be a unit or a multiplier, as in 5 m or 5k.
_FLAGGED = re.compile(
    r"\((?P<doubtful>\d[\d.,' ]*)\)|(?P<number>[+-]?\d[\d.,' ]*?%?)(?: ?(?P<flag>\[[a-z]{1,3}\]"
    r"|\[note \d+\]|\((?:[bdepru]{1,3}|unreliable|provisional|preliminary|revised|estimated?)\)"
    r"|@[a-z]{1,3}|\*{1,3}|[†‡]|(?<= )[bdepru]{1,3})|(?P<letter>[epr]))"
)
_CONTROLLED, _DIGITS = "*****", re.compile("[0-9]{0,15}").fullmatch
_TEXTS_BETWEEN_REPORTS = 10_000
_POINT_CURRENCIES = set("$£¥₹")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))
_PLAIN = {**_INVISIBLE, ord("\N{MINUS SIGN}"): "-", ord("\N{RIGHT SINGLE QUOTATION MARK}"): "'"}


class _Convention:
    """A way to write numbers: a decimal mark, and the other mark free to group digits."""

    def __init__(self, decimal: str, grouping: str) -> None:
        self._to_python = str.maketrans(decimal, ".", f"{grouping} '")
        # Thousands, or India's lakhs and crores.
        whole = (
            rf"\d+|[1-9]\d{{0,2}}(?P<mark>[{grouping} '])\d{{3}}(?:(?P=mark)\d{{3}})*"
            rf"|[1-9]\d?(?:[{grouping}]\d\d)+[{grouping}]\d{{3}}"
        )
        number = rf"[+-]?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[+-]?\d+)?"
        self._pattern = re.compile(number)

    def read(self, text: str) -> float | None:
        return float(text.translate(self._to_python)) if self._pattern.fullmatch(text) else None


_POINT, _COMMA = _Convention(".", ","), _Convention(",", ".")


def is_null(value: object) -> bool:
    """NULL is None on Qt6 and a null QVariant on Qt5."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def class_label(value: object) -> str:
    """An attribute value as the core's label of a class. Empty for NULL."""
    return "" if is_null(value) else core_class_label(value)


class Numbers(NamedTuple):
    """A column as numbers.

    values: with NaN for those that are missing.
    marks: how often each mark for a missing value occurs.
    bounds: the rows that hold a bound, such as 250,000+.
    assumed: the decimal mark and a value that it affects, if the column itself left that open.
    flagged: the rows whose number had a flag, such as 120 [u].
    """

    values: Floats
    marks: Counter[str]
    bounds: list[int]
    assumed: tuple[DecimalChoice, str] | None
    flagged: list[int]


class NumberFormat(NamedTuple):
    """How a column may be written. The `clues` serve only if its values allow either mark.

    `missing_parameter` is the label of the parameter that lists the missing marks, if there is one.
    """

    missing_marks: Container[str] = ()
    is_margin: bool = False
    takes_bounds: bool = False
    clues: DecimalClues = DecimalClues()
    zero_marks: Container[str] = ()
    missing_parameter: str = ""


class AmbiguousDecimalMark(QgsProcessingException):
    """A column could have either decimal mark."""


def evident_decimal_mark(values: Sequence[object]) -> str:
    """The decimal mark that a column's text must have, or empty if it allows both or neither."""
    texts = {row: _tidy(each) for row, each in enumerate(values) if isinstance(each, str)}
    texts |= _without_flags(texts)
    readings = _readings({row: _PLUS_MINUS.sub("", text) for row, text in texts.items()}).values()
    marks = {
        "." if comma is None else ","
        for point, comma in readings
        if (point is None) != (comma is None)
    }
    return marks.pop() if len(marks) == 1 else ""


def is_number(value: object) -> bool:
    """Whether the value is a number, or text that could be read as one."""
    if not isinstance(value, str):
        return isinstance(value, (int, float))
    return _readings({0: _BOUND.sub("", _PLUS_MINUS.sub("", _tidy(value)))})[0] != (None, None)


def count_numbers(values: Sequence[object], zero_marks: Container[str] = ()) -> int:
    """How many of a column's values are numbers, with a flag or without, or marks for zero."""
    texts = {row: _tidy(each) for row, each in enumerate(values) if isinstance(each, str)}
    texts |= _without_flags(texts)
    cells = (texts.get(row, value) for row, value in enumerate(values))
    return sum(is_number(cell) or (isinstance(cell, str) and cell in zero_marks) for cell in cells)


def has_numbers(values: Sequence[object]) -> bool:
    """Whether `count_numbers` would find any."""
    is_plain = (isinstance(each, str) and each and _DIGITS(each) for each in values)
    return any(is_plain) or bool(count_numbers(values))


def _without_flags(texts: dict[int, str]) -> dict[int, str]:
    """The number in each of these texts that has a flag."""
    found = {row: match for row, text in texts.items() if (match := _FLAGGED.fullmatch(text))}
    if all(row in found and found[row]["letter"] for row, text in texts.items() if text):
        # If every value ends in a letter, they are codes or longitudes.
        return {}
    return {row: (match["number"] or match["doubtful"]).strip() for row, match in found.items()}


def read_numbers(
    values: Sequence[object],
    field: str,
    describe: Callable[[int], str],
    number_format: NumberFormat = NumberFormat(),  # noqa: B008
    progress: Progress | None = None,
) -> Numbers:
    """The column as a whole settles whether a comma or a point is its decimal mark.

    `describe` names the feature in a row.
    """
    progress = Progress(progress, 0.0, 0.0)
    if set(map(type, values)) != {str}:
        return _read_each(
            values, np.ones(len(values), int), field, describe, number_format, progress
        )
    # A long column repeats its texts, and each is read once.
    texts, codes = factorised(values, progress)
    found = _read_each(
        texts,
        np.bincount(codes),
        field,
        lambda n: describe(int(np.argmax(codes == n))),
        number_format,
        progress,
    )
    bounds, flagged = (
        np.flatnonzero(np.isin(codes, each)).tolist() for each in (found.bounds, found.flagged)
    )
    return found._replace(values=found.values[codes], bounds=bounds, flagged=flagged)


def _read_each(
    values: Sequence[object],
    repeats: Integers,
    field: str,
    describe: Callable[[int], str],
    number_format: NumberFormat,
    progress: Progress,
) -> Numbers:
    """As `read_numbers`, for values that each stand for so many rows."""

    def refuse(message: str, row: int, **details: str) -> QgsProcessingException:
        return QgsProcessingException(
            message.format(
                field=quoted(field), value=quoted(values[row]), feature=describe(row), **details
            )
        )

    numbers, marks, texts = _classified(values, repeats, number_format, progress)
    unflagged = _without_flags(texts)
    texts |= unflagged
    progress()
    bounds = [
        row for row, text in texts.items() if number_format.takes_bounds and _BOUND.search(text)
    ]
    readings = _readings({**texts, **{row: _BOUND.sub("", texts[row]) for row in bounds}}, progress)
    for row in bounds:
        # A bound is round, so it has no third decimal.
        point, comma = readings[row]
        if point and comma and point != comma:
            readings[row] = (point, None) if abs(point) > abs(comma) else (None, comma)
    unread = [row for row, reading in readings.items() if reading == (None, None)]
    for row in sorted([*unread, *np.flatnonzero(np.isinf(numbers)).tolist()]):
        message = tr("Field {field} holds {value} at {feature}, which is not a number.")
        if parameter := number_format.missing_parameter:
            message += " " + tr("If that value stands for missing data, list it in {parameter}.")
        raise refuse(message, row, parameter=parameter)

    only_point = [row for row, (_, comma) in readings.items() if comma is None]
    only_comma = [row for row, (point, _) in readings.items() if point is None]
    if only_point and only_comma:
        message = tr(
            "Field {field} mixes two number formats: it holds {value} at {feature}, but also "
            "{other}. Use one decimal mark throughout."
        )
        raise refuse(message, only_comma[0], other=quoted(values[only_point[0]]))
    decimal, assumed = "." if only_point else "," if only_comma else "", None
    ambiguous = next((row for row, (point, comma) in readings.items() if point != comma), None)
    if ambiguous is not None and not decimal:
        choice = choose_decimal_mark(texts.values(), number_format.clues)
        if choice is None:
            message = tr(
                "Field {field} is ambiguous: {value} at {feature} could be {first} or {second}."
            )
            first, second = (amount(each or 0) for each in readings[ambiguous])
            advice = f"{advice_on_thousands()} {advice_on_decimals()}"
            if parameter := number_format.clues.parameter:
                advice = tr("To read it as numbers, set {parameter}.").format(parameter=parameter)
            doubt = refuse(message, ambiguous, first=first, second=second)
            raise AmbiguousDecimalMark(f"{doubt} {advice}")
        decimal, assumed = choice.mark, (choice, texts[ambiguous])
    for row, (point, comma) in readings.items():
        numbers[row] = comma if decimal == "," else point
        if math.isinf(numbers[row]):
            raise refuse(tr("Field {field} holds {value} at {feature}, which is too large."), row)
    return Numbers(numbers, marks, bounds, assumed, list(unflagged))


def warn_of_flags(notices: Notices, field: str, values: Sequence[object], rows: list[int]) -> None:
    """Count the values whose flags `read_numbers` dropped, if there are any."""
    if rows:
        message = tr(
            "In {field}, some values have a quality flag, {count} in all, such as {value}. The "
            "flags are ignored, and a number in parentheses is read as positive."
        )
        message = message.format(
            field=quoted(field), count=len(rows), value=quoted(values[rows[0]])
        )
        notices.warn("flagged-values", message, [field], rows)


def _classified(
    values: Sequence[object], repeats: Integers, number_format: NumberFormat, progress: Progress
) -> tuple[Floats, Counter[str], dict[int, str]]:
    """Those that are numbers already, the marks, and by row the text that is left to read."""
    numbers = np.full(len(values), np.nan)
    texts: dict[int, str] = {}
    marks: Counter[str] = Counter()
    if set(map(type, values)) <= {int, float}:
        return np.array(values, dtype=float), marks, texts
    # Most columns of a text file are plain digits, which need no closer look.
    is_plain = all(isinstance(value, str) and _DIGITS(value) for value in values)
    listed = number_format.missing_marks, number_format.zero_marks
    if is_plain and not any(value in each for each in listed for value in values):
        return np.array([value or "nan" for value in values], dtype=float), marks, texts
    for row, value in progress.through(values):
        if isinstance(value, (int, float)) and not isinstance(value, bool):
            numbers[row] = value
        elif not is_null(value):
            text = _tidy(str(value))
            if number_format.is_margin:
                text = "0" if text == _CONTROLLED else _PLUS_MINUS.sub("", text)
            if text in number_format.zero_marks and text not in number_format.missing_marks:
                numbers[row] = 0
            elif text in number_format.missing_marks or is_mark(text):
                marks[str(value).strip()] += int(repeats[row])
            elif text not in BLANKS:
                texts[row] = text
    return numbers, marks, texts


def _readings(
    texts: dict[int, str], progress: Progress | None = None
) -> dict[int, tuple[float | None, float | None]]:
    """Each text by a decimal point and by a decimal comma, without a unit that they all have."""
    units = ("".join(_UNIT.findall(text)).strip() for text in texts.values() if text != "0")
    unit = next(units, "")
    unit = unit if unit and all(each == unit for each in units) else ""
    readings = {}
    for count, (row, text) in enumerate(texts.items()):
        if progress is not None and count % _TEXTS_BETWEEN_REPORTS == 0:
            progress()
        digits = _UNIT.sub("", text) if unit else text
        point, comma = _POINT.read(digits), _COMMA.read(digits)
        # Money has no third decimal, so its usual separator of thousands is just that.
        if unit in _POINT_CURRENCIES and point is not None and "," in digits:
            comma = None
        if unit == "€" and comma is not None and "." in digits:
            point = None
        readings[row] = point, comma
    return readings


def possible_numbers(text: str, may_have_comma: bool) -> set[float]:
    """What the text means with a decimal point, and with a decimal comma if it may have one."""
    conventions = [_POINT, _COMMA] if may_have_comma else [_POINT]
    readings = (convention.read(_tidy(text)) for convention in conventions)
    return {number for number in readings if number is not None}


def _tidy(text: str) -> str:
    """Lower case, with plain signs and single plain spaces."""
    if text.isascii():
        return " ".join(text.split()).lower()
    spaced = " ".join(text.translate(_PLAIN).split()).lower()
    # Full-width forms fold to plain ones, but a footnote's superscript must not become a digit.
    wide = (unicodedata.east_asian_width(letter) == "F" for letter in spaced)
    return unicodedata.normalize("NFKC", spaced) if not spaced.isascii() and any(wide) else spaced
