"""The ways in which tables and rasters say that a value is missing."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from ...core.support import Floats

# Text for "nothing here" that needs no mention.
BLANKS = {"", "nan", "null"}
# Statistical offices' marks for what is suppressed or not available, in lower case. Among them are
# Stats NZ's ..C, Eurostat's colon, the ONS's [c], and the US Census Bureau's (X) and asterisks.
_MARKS = re.compile(
    r"[-\N{EN DASH}\N{EM DASH}./:*#\N{HORIZONTAL ELLIPSIS}]+|(\.\.|: ?)[cnsuxz]|[cdfnsuxz]"
    r"|\(([cdnsxz]|na)\)|\[([cuwxz]|low)\]|#?n[./]? ?[acdps]\.?"
    r"|none|missing|suppressed|confidential"
)
# Rows of nines and their kin, the Census Bureau's rows of one digit, and Statistics Netherlands's.
_NEGATIVE_CODES = [
    *(1 - 10**digits for digits in range(2, 11)),
    *(-111_111_111 * digit for digit in (2, 3, 5, 6, 8)),
    *(-999.9, -999.99, -9999.9, -9999.99, -9998, -8888, -7777, -99_998, -99_997, -99_995),
    *(-(2**15), 1 - 2**15, -(2**31), 1 - 2**31),
]
# Shorter rows of nines are too often real counts.
_POSITIVE_CODES = [*(10**digits - 1 for digits in range(6, 11)), 2**31 - 1, 2**32 - 1, 1e20]
# netCDF fills with 9.97e36, and the ends of the floating-point types lie beyond.
_HUGE = 1e30 * (1 - 1e-6)
# A code is taken for data unless it is this many times as far from zero as any value on its side.
# That tells 255 from percentages.
_APART = 2.5


def is_mark(text: str) -> bool:
    """Whether this tidied text is a usual mark for a missing value."""
    return bool(_MARKS.fullmatch(text))


def usual_codes(dtype: type = float) -> Floats:
    """The numbers that often stand for no data, as an array of this type would store them."""
    return np.array([*_NEGATIVE_CODES, *_POSITIVE_CODES], dtype=dtype).astype(float)


class CodeSurvey:
    """Tells codes from data, in values that may arrive in blocks."""

    def __init__(self, candidates: Floats) -> None:
        self._candidates = candidates
        self._seen: set[float] = set()
        self.lowest = 0.0
        self.highest = 0.0
        """With `lowest`, the range of zero and of the values that cannot be codes."""

    def add(self, block: Floats) -> None:
        """Take in more values. NaN is skipped."""
        values = block[~np.isnan(block)]
        # Most values are nearer zero than any candidate, and need no closer look.
        smallest = np.abs(self._candidates).min()
        large = values[np.abs(values) >= smallest]
        is_suspect = np.isin(large, self._candidates) | (np.abs(large) >= _HUGE)
        if is_suspect.any():
            self._seen.update(np.unique(large[is_suspect]).tolist())
            values = np.append(values[np.abs(values) < smallest], large[~is_suspect])
        self.lowest = min(self.lowest, float(values.min(initial=0)))
        self.highest = max(self.highest, float(values.max(initial=0)))

    def codes(self) -> list[float]:
        """The candidates that occur, and stand far apart from the data."""
        return sorted(filter(self._stands_apart, self._seen))

    def _stands_apart(self, code: float) -> bool:
        if code < 0:
            return code < _APART * self.lowest
        # Among nothing but zeros, a large value is as likely the only data.
        return code > _APART * self.highest and (self.highest > 0 or code >= _HUGE)


@dataclass(frozen=True)
class OwnCodes:
    """The user's own codes, both as they were typed, in lower case, and as numbers."""

    texts: frozenset[str] = frozenset()
    numbers: tuple[float, ...] = ()

    @classmethod
    def listed_in(cls, text: str) -> OwnCodes:
        """Set apart by commas; or by semicolons, and then a comma is a decimal mark."""
        items = [
            item.strip().strip("'\"").lower() for item in text.split(";" if ";" in text else ",")
        ]
        # Numbers may be set apart by spaces too, where text may hold them.
        words = [
            word for item in items if all(map(_is_number, item.split())) for word in item.split()
        ]
        numbers = tuple(float(word.replace(",", ".")) for word in words)
        return cls(frozenset(" ".join(item.split()) for item in items if item), numbers)


def _is_number(word: str) -> bool:
    try:
        return not math.isnan(float(word.replace(",", ".")))
    except ValueError:
        return False
