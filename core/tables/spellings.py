"""Two lists of ids paired up, however each of them was spelled."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from itertools import repeat
from os.path import commonprefix
from typing import NamedTuple

import numpy as np

from ..support import Integers, Progress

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
_IDS_BETWEEN_REPORTS = 20_000
# At any other length, one more digit is likelier to be that of a subdivision, as in block groups.
_CHECKED_LENGTH = 7
# A symbol is nothing but a footnote's mark. A number or a letter may be part of a name.
_SYMBOL = re.compile(r"(.*?\S)\s*[*†‡§¹²³⁰⁴-⁹]+[)⁾]?")
_REFERENCE = re.compile(
    r"(.*?\S)(?:\s*[(\[](?:(?:note )?\d\d?|[a-z])[)\]]|\s+\d\d?[)/]|\s+[1-9](?:, ?[1-9])*"
    r"|(?<=[^\W\d_][^\W\dA-Z_]{2})[1-9]\)?)"
)


class Difference(Enum):
    """A difference between two ids that is ignored, along with the slighter ones before it."""

    NOTHING = auto()
    SPACES = auto()
    CASE = auto()
    DECIMALS = auto()
    ZEROS = auto()
    PREFIX = auto()
    CHECK_DIGIT = auto()
    FOOTNOTE = auto()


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
    zone_ids: Sequence[str], row_ids: Sequence[str], progress: Progress | None = None
) -> tuple[Integers, list[MatchStep], list[str]]:
    """Each row's zone or UNMATCHED, the steps that found them, and the ids that fit several zones.

    The zones' ids are distinct, while several rows may share one. An empty id matches nothing.
    """
    zones = {text: text for text in zone_ids if text}
    rows = {text: text for text in dict.fromkeys(row_ids) if text}
    look = Progress(progress, 0.0, 0.0)
    unknown = _watched([text for text in rows if not (text in zones or text.isdecimal())], look)
    stems = {text: stem for text in unknown if (stem := _unmarked(text))}
    # Without its space, Ward 1 with the footnote 2 would be Ward 12.
    rows = {
        text: key
        for text, key in rows.items()
        if not (stems.get(text) in zones and stems[text][-1].isdecimal())
    }
    found: dict[str, str] = {}
    steps: list[MatchStep] = []
    ambiguous: set[str] = set()

    def take(difference: Difference, pairs: dict[str, str | None]) -> None:
        new = {row: zone for row, zone in pairs.items() if row not in found}
        ambiguous.update(row for row, zone in new.items() if zone is None)
        sure = {row: zone for row, zone in new.items() if zone and row not in ambiguous}
        steps.extend([MatchStep(difference, len(sure), *next(iter(sure.items())))] if sure else [])
        found.update(sure)

    plain = zones, rows
    for difference in _NORMALISERS:
        if len(found) == len(rows):
            break
        if difference == Difference.DECIMALS:
            plain = zones, rows
        if difference != Difference.NOTHING:
            zones, rows = (_ignoring(difference, ids, look) for ids in (zones, rows))
        look()
        take(difference, _paired(zones, rows))
    # A prefix is constant, so it would have kept most ids apart.
    if 2 * len(found) < min(len(zones), len(rows)):
        options = [(Difference.PREFIX, pairs) for pairs in _without_prefixes(*plain, look)]
        options.append((Difference.CHECK_DIGIT, _without_check_digits(*plain)))
        difference, pairs = max(options, key=lambda each: len(each[1]))
        take(difference, pairs if 2 * len(pairs) >= min(len(zones), len(rows)) else {})
    if stems := {text: stem for text, stem in stems.items() if text not in found}:
        take(Difference.FOOTNOTE, _without_footnotes(zone_ids, stems, set(found.values())))
    numbers = {text: number for number, text in enumerate(zone_ids)}
    zone_of = {row: numbers[zone] for row, zone in found.items()}
    matched = np.fromiter(map(zone_of.get, row_ids, repeat(UNMATCHED)), np.int64, len(row_ids))
    return matched, steps, sorted(ambiguous)


def _ignoring(difference: Difference, ids: dict[str, str], progress: Progress) -> dict[str, str]:
    """The ids, normalised a step further. Plain digits can lose nothing but leading zeros."""
    normalise, zero = _NORMALISERS[difference], "0" if difference == Difference.ZEROS else ""
    odd = [text for text, key in ids.items() if not key.isdecimal() or key[0] == zero]
    return ids | {text: normalise(ids[text]) for text in _watched(odd, progress)}


def _watched(texts: list[str], progress: Progress) -> Iterator[str]:
    for start in range(0, len(texts), _IDS_BETWEEN_REPORTS):
        progress()
        yield from texts[start : start + _IDS_BETWEEN_REPORTS]


def _paired(zones: dict[str, str], rows: dict[str, str]) -> dict[str, str | None]:
    """The zone that shares each row's normalised id, or None where several zones do."""
    if set(zones.values()).isdisjoint(rows.values()):
        return {}
    repeats = Counter(zones.values())
    by_key = {key: text if repeats[key] == 1 else None for text, key in zones.items() if key}
    return {text: by_key[key] for text, key in rows.items() if key in by_key}


def _unmarked(text: str) -> str:
    """The id without the mark of a footnote at its end, or empty if it has none."""
    match = None if text.isdecimal() else _SYMBOL.fullmatch(text) or _REFERENCE.fullmatch(text)
    return match[1] if match else ""


def _normalised(text: str) -> str:
    for normalise in _NORMALISERS.values():
        text = normalise(text)
    return text


def _without_footnotes(
    zone_ids: Sequence[str], stems: dict[str, str], taken: set[str]
) -> dict[str, str | None]:
    """The zones of ids such as Birch 2, unless either side numbers its Birches."""
    zones = {text: _normalised(text) for text in zone_ids}
    keys = {text: _normalised(stem) for text, stem in stems.items()}
    numbered = {_normalised(_unmarked(text)) for text in zone_ids}
    numbered |= {key for key, count in Counter(keys.values()).items() if count > 1}
    numbered |= {zones[text] for text in taken}
    free = {key for text, key in zones.items() if text not in taken}
    return {
        text: None if _normalised(text) in free else zone
        for text, zone in _paired(zones, keys).items()
        if _SYMBOL.fullmatch(text) or keys[text] not in numbered
    }


def _without_check_digits(zones: dict[str, str], rows: dict[str, str]) -> dict[str, str | None]:
    """The pairs if one side's codes end in a check digit, as Brazil's municipal codes do."""

    def cut(ids: dict[str, str]) -> dict[str, str]:
        codes = {t: k for t, k in ids.items() if k.isdecimal() and len(k) == _CHECKED_LENGTH}
        keys = {text: code[:-1] for text, code in codes.items()}
        # A last digit that tells two codes apart is no check digit.
        return keys if len(set(keys.values())) == len(set(codes.values())) else {}

    return max(_paired(cut(zones), rows), _paired(zones, cut(rows)), key=len)


def _without_prefixes(
    zones: dict[str, str], rows: dict[str, str], progress: Progress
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
        return _ignoring(Difference.ZEROS, _ignoring(Difference.DECIMALS, keys, progress), progress)

    for own, other in (rows, zones), (zones, rows):
        known = set(other.values())
        for prefix in _prefixes(own):
            is_digit = prefix[-1].isdigit()
            progress()
            if is_digit and known.isdisjoint(key[len(prefix) :] for key in own.values()):
                continue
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
