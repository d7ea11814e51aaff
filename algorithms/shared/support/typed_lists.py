"""Lists of numbers, distances and times, as a user types them into one box."""

from __future__ import annotations

import math
import re

from qgis.core import QgsProcessingException

from .numerals import possible_numbers
from .text import quoted, tr

_METRES = {"m": 1.0, "km": 1000.0, "mi": 1609.344, "ft": 0.3048}
_LENGTH_UNIT = re.compile(rf"(?<=\d)\s*({'|'.join(_METRES)})\b", re.IGNORECASE)
_MINUTES = dict.fromkeys(["min", "mins", "minute", "minutes", "minuten", "mn"], 1.0)
_MINUTES |= dict.fromkeys(["h", "hr", "hrs", "hour", "hours"], 60.0)
_TIME_UNIT = re.compile(rf"(?<=\d)\s*({'|'.join(_MINUTES)})\b", re.IGNORECASE)
# As in 1 h 30 min, or 1h30.
_HOURS_AND_MINUTES = re.compile(
    r"(?<![\d.])(\d+) ?h[a-z]* ?(\d+)(?: ?m[a-z]*)?\b(?!\.\d| ?h)", re.IGNORECASE
)


def read_number_list(text: str, title: str) -> list[float]:
    """Numbers typed in one box, set apart by commas or spaces, or by semicolons."""
    return _read_items(_items(text), ";" in text, title)


def read_distance_list(text: str, title: str) -> list[float]:
    """A list of distances, in metres. In a list such as 5, 10, 20 km, the unit applies to all."""
    message = tr(
        "{parameter} holds {value}, which cannot be read as a list of distances. Write a list such "
        "as 500 m, 2.5 km. The units are m, km, mi and ft."
    )
    return _read_measures(text, title, _LENGTH_UNIT, _METRES, message)


def read_time_list(text: str, title: str) -> list[float]:
    """A list of times, in minutes. A number may have a unit."""
    message = tr(
        "{parameter} holds {value}, which cannot be read as a list of times. Write a list such as "
        "15 min, 1.5 h, with no distances in it."
    )
    text = _HOURS_AND_MINUTES.sub(lambda m: f"{60 * int(m[1]) + int(m[2])} min", text)
    return _read_measures(text, title, _TIME_UNIT, _MINUTES, message)


def has_unit_of_length(text: str) -> bool:
    """Whether any number in the text is followed by a unit of length."""
    return bool(_LENGTH_UNIT.search(_HOURS_AND_MINUTES.sub("", text)))


def has_unit_of_time(text: str) -> bool:
    """Whether any number in the text is followed by a unit of time."""
    return bool(_TIME_UNIT.search(text) or _HOURS_AND_MINUTES.search(text))


def _read_measures(
    text: str, title: str, pattern: re.Pattern[str], factors: dict[str, float], refusal: str
) -> list[float]:
    joined = pattern.sub(r"\1", text)
    items = _items(joined)
    units = [pattern.search(item) for item in items]
    bare = [pattern.sub("", item) for item in items]
    # "2,5 km" could be one distance or two.
    is_ambiguous = re.fullmatch(r"\d+,\d+[a-zA-Z]+", joined.strip())
    if is_ambiguous or any(re.search(r"[^\W\deE]", item) for item in bare):
        raise QgsProcessingException(refusal.format(parameter=title, value=quoted(text)))
    numbers = _read_items(bare, ";" in text, title)
    if units and not any(units[:-1]) and numbers == sorted(numbers):
        units = [units[-1]] * len(units)
    # Rounded, as 1.1 km would otherwise be a hair over 1100 m.
    return [
        float(f"{number * factors[unit[1].lower()]:.12g}") if unit else number
        for number, unit in zip(numbers, units)
    ]


def _items(text: str) -> list[str]:
    if ";" in text:
        return [item for item in text.split(";") if item.strip()]
    # Where spaces set numbers apart, a comma with none after it is within a number.
    separator = r",?\s+|,$" if " " in text.strip() else ","
    return [item for item in re.split(separator, text.strip("[]() ")) if item]


def _read_items(items: list[str], has_semicolons: bool, title: str) -> list[float]:
    may_have_commas = has_semicolons or any("," in item for item in items)
    numbers = []
    for item in items:
        readings = possible_numbers(item, may_have_commas)
        number = readings.pop() if len(readings) == 1 else None
        # "1,000" must not pass for the two numbers 1 and 0.
        if number is None or math.isinf(number) or re.match(r"0\d", item):
            message = tr(
                "{parameter} holds {value}, which cannot be read as a number. Write a list such as "
                "0.5, 10, 2000."
            )
            raise QgsProcessingException(message.format(parameter=title, value=quoted(item)))
        numbers.append(number)
    return numbers
