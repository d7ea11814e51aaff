"""Two lists of ids paired up, however each of them was spelled."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from os.path import commonprefix
from typing import NamedTuple

import numpy as np

from ..support import Integers

UNMATCHED = -1
# With the marks that make a spreadsheet keep zeros: '01001 and ="01001".
_SPACES = re.compile('[\\s\u200b\u200e\u200f\ufeff]|^\'|^="|"$')
# Three zeros may be a thousand.
_DECIMAL = re.compile(r"(\d+)(?![.,]000$)(?:[.,]0+|(\.\d*[1-9])0+)")
_LEADING_ZEROS = re.compile(r"^0+(?=\d+(\.\d+)?$)")
# Digits may pass for a prefix only before a longer code than a state's counties have without their
# leading zero. Kentucky's 21001 must not take Alabama's 1001.
_SHORTEST_CODE = 5
_FEWEST_NAMES = 3


class Difference(Enum):
    """A difference between two ids that is ignored, along with all those listed before it."""

    NOTHING = auto()
    SPACES = auto()
    CASE = auto()
    DECIMALS = auto()
    ZEROS = auto()
    PREFIX = auto()


_NORMALISERS: dict[Difference, Callable[[str], str]] = {
    Difference.NOTHING: str,
    Difference.SPACES: lambda text: _SPACES.sub("", unicodedata.normalize("NFC", text)),
    Difference.CASE: str.casefold,
    Difference.DECIMALS: lambda text: "".join(m.groups(""))
    if (m := _DECIMAL.fullmatch(text))
    else text,
    Difference.ZEROS: lambda text: _LEADING_ZEROS.sub("", text),
}


class MatchStep(NamedTuple):
    """How many distinct ids matched once this difference was ignored, and one pair of them."""

    difference: Difference
    ids: int
    row_id: str
    zone_id: str


def paired_ids(
    zone_ids: Sequence[str], row_ids: Sequence[str]
) -> tuple[Integers, list[MatchStep], list[str]]:
    """Each row's zone or UNMATCHED, the steps that found them, and the ids that fit several zones.

    The zones' ids are distinct, while several rows may share one. An empty id matches nothing.
    """
    zones = {text: text for text in zone_ids if text}
    rows = {text: text for text in row_ids if text}
    found: dict[str, str] = {}
    steps: list[MatchStep] = []
    ambiguous: set[str] = set()

    def take(difference: Difference, pairs: dict[str, str | None]) -> None:
        new = {row: zone for row, zone in pairs.items() if row not in found}
        ambiguous.update(row for row, zone in new.items() if zone is None)
        sure = {row: zone for row, zone in new.items() if zone and row not in ambiguous}
        steps.extend([MatchStep(difference, len(sure), *next(iter(sure.items())))] if sure else [])
        found.update(sure)

    for difference, normalise in _NORMALISERS.items():
        if len(found) == len(rows):
            break
        if difference == Difference.DECIMALS:
            plain = zones, rows
        zones, rows = ({text: normalise(key) for text, key in ids.items()} for ids in (zones, rows))
        take(difference, _paired(zones, rows))
    # A prefix is constant, so it would have kept most ids apart.
    if 2 * len(found) < min(len(zones), len(rows)):
        pairs = max(_without_prefixes(*plain), key=len, default={})
        take(Difference.PREFIX, pairs if 2 * len(pairs) >= min(len(zones), len(rows)) else {})
    numbers = {text: number for number, text in enumerate(zone_ids)}
    matched = [numbers[found[text]] if text in found else UNMATCHED for text in row_ids]
    return np.array(matched, dtype=np.int64), steps, sorted(ambiguous)


def _paired(zones: dict[str, str], rows: dict[str, str]) -> dict[str, str | None]:
    """The zone that shares each row's normalised id, or None where several zones do."""
    repeats = Counter(zones.values())
    by_key = {key: text if repeats[key] == 1 else None for text, key in zones.items() if key}
    return {text: by_key[key] for text, key in rows.items() if key in by_key}


def _without_prefixes(
    zones: dict[str, str], rows: dict[str, str]
) -> Iterator[dict[str, str | None]]:
    """The pairs that each prefix gives. It is removed from one side only, as both is too risky."""

    def bare(ids: dict[str, str], prefix: str, keeps_zeros: bool) -> dict[str, str]:
        keys = {text: key[len(prefix) :] for text, key in ids.items() if key.startswith(prefix)}
        if prefix[-1:].isalpha() and len(keys) < _FEWEST_NAMES:
            # West Virginia must not match Virginia.
            keys = {text: key for text, key in keys.items() if not key.isalpha()}
        others = [key for key in ids.values() if not key.startswith(prefix)]
        if not set(keys.values()).isdisjoint(key[len(prefix) :] for key in others):
            # The prefix is not constant, but tells groups apart.
            return {}
        if keeps_zeros:
            return keys
        decimals, zeros = _NORMALISERS[Difference.DECIMALS], _NORMALISERS[Difference.ZEROS]
        return {text: zeros(decimals(key)) for text, key in keys.items()}

    for own, other in (rows, zones), (zones, rows):
        for prefix in _prefixes(own):
            is_digit = prefix[-1].isdigit()
            stripped, whole = bare(own, prefix, is_digit), bare(other, "", is_digit)
            if is_digit:
                shortest = _SHORTEST_CODE - (not prefix.isdigit())
                stripped = {text: key for text, key in stripped.items() if len(key) >= shortest}
            yield _paired(whole, stripped) if own is rows else _paired(stripped, whole)


def _prefixes(ids: dict[str, str]) -> list[str]:
    """The prefixes that most of the ids share. Totals and notes need not have them."""
    keys, shared = list(ids.values()), ""
    while keys:
        shared = commonprefix(keys)
        letter, count = Counter(key[len(shared) :][:1] for key in keys).most_common(1)[0]
        if not letter or 2 * count <= len(ids):
            break
        keys = [key for key in keys if key.startswith(shared + letter)]
    return [shared[:length] for length in range(1, len(shared) + 1)]
