"""Arguments as a notebook gives them, turned into what the methods expect."""

from __future__ import annotations

from enum import IntEnum
from numbers import Real
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats
from .errors import InputError

Option = TypeVar("Option", bound=IntEnum)


def checked_option(kind: type[Option], given: object) -> Option:
    """The member of `kind` that is given as itself, by its number, or by its name in any case."""
    if isinstance(given, str):
        name = given.strip().upper().replace(" ", "_").replace("-", "_")
        matches = [member for member in kind if member.name == name]
    elif isinstance(given, (IntEnum, bool)) and not isinstance(given, kind):
        # Another enum's member, or True, would pass for whichever of these has its number.
        matches = []
    elif isinstance(given, Real):
        matches = [member for member in kind if member.value == given]
    else:
        matches = []
    if not matches:
        names = ", ".join(member.name.lower() for member in kind)
        raise InputError(f"{given!r} is not a valid {kind.__name__}. The choices are: {names}.")
    return matches[0]


def as_floats(values: ArrayLike, name: str) -> Floats:
    """Any list or array as a plain array of floats, with NaN wherever it was masked."""
    try:
        if np.ma.isMaskedArray(values):
            return np.ma.filled(np.ma.asarray(values).astype(float), np.nan)
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError(f"The {name} must be numbers: {error}") from error


def class_label(value: object) -> str:
    """A class as text, so that 11, 11.0 and "11" are one. Empty for no class."""
    text = "" if value is None else str(value).strip()
    whole, point, decimals = text.partition(".")
    if point and not decimals.strip("0") and whole.removeprefix("-").isdecimal():
        return whole
    return "" if text == "nan" else text
