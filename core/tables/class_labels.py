"""The labels of a stratum's classes: which are the same, and which ranges overlap."""

from __future__ import annotations

import math
import re
import unicodedata
from itertools import combinations

import numpy as np

from ..support import Integers

_DISEASES = re.compile(r"\b([a-z]\d\d) ?- ?([a-z]\d\d)\b|^([a-z]\d\d)(?: |$)")
# Two ranges are of one kind if no other words tell them apart, as days or a sex would.
_OF_ANY_RANGE = {"under", "less", "than", "to", "and", "or", "over", "older", "plus", "lt", "ge"}
_OF_ANY_RANGE |= {"age", "aged", "ages", "y", "yrs", "year", "years", "old"}
_OF_ANY_RANGE |= {"yr", "above", "more", "bis", "jahre", "ans"}
_BETWEEN = re.compile(r"\D*(\d+) ?(?:[-_]|to|bis|à) ?(\d+)\D*")
_UNDER = re.compile(r"\D*(?:<=?|≤|under|less than|_lt) ?(\d+)\D*")
_OVER = re.compile(
    r"\D*(?:(?:>=?|≥|over|_ge) ?(\d+)\D*|(\d+)\D*(?:\+|plus|over|older|above|more)\D*)"
)


def normalised(text: str) -> str:
    """A label in lower case, with plain hyphens and single spaces."""
    text = unicodedata.normalize("NFKC", text)
    return " ".join(text.casefold().replace("\N{EN DASH}", "-").split())


def levels_of(texts: list[str]) -> tuple[Integers, list[str]]:
    """A number for each text, whatever its case and spaces; and each number's first spelling."""
    keys = {text: normalised(text).replace(" ", "").rstrip(".") for text in dict.fromkeys(texts)}
    titles: dict[str, str] = {}
    for text, key in keys.items():
        titles.setdefault(key, text.strip())
    numbers = {key: number for number, key in enumerate(titles)}
    levels = {text: numbers[key] for text, key in keys.items()}
    return np.fromiter(map(levels.__getitem__, texts), np.int64), list(titles.values())


def overlapping_classes(titles: list[str]) -> list[str]:
    """Two ranges of ages, years or diseases that share more than an end, as 65+ and 75-84 do."""
    spans = {title: span for title in titles if (span := class_ends(normalised(title)))}
    for (one, (start, end)), (other, (other_start, other_end)) in combinations(spans.items(), 2):
        if max(start, other_start) < min(end, other_end) and range_kind(one) == range_kind(other):
            return [one, other]
    return []


def class_ends(title: str) -> tuple[float, float] | None:
    """The two ends of a range of ages, years or diseases, from its normalised label."""
    if codes := _DISEASES.search(title):
        first, last = codes[1] or codes[3], codes[2] or codes[3]
        return int(first, 36), int(last, 36) + 1
    if between := _BETWEEN.fullmatch(title):
        return int(between[1]), int(between[2])
    if under := _UNDER.fullmatch(title):
        return 0, int(under[1])
    over = _OVER.fullmatch(title)
    return (int(over[1] or over[2]), math.inf) if over else None


def range_kind(title: str) -> set[str]:
    """The words that set a range apart from others with the same numbers."""
    key = normalised(title)
    return {"disease"} if _DISEASES.search(key) else set(re.findall("[a-z]+", key)) - _OF_ANY_RANGE
