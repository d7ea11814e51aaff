"""The ids of a table's rows matched to those of zones, however each was spelled."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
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


class Slack(Enum):
    """What two ids may differ in. Each is tried with all before it."""

    NOTHING = auto()
    SPACES = auto()
    CASE = auto()
    DECIMALS = auto()
    ZEROS = auto()
    PREFIX = auto()


_TIDYING: dict[Slack, Callable[[str], str]] = {
    Slack.NOTHING: str,
    Slack.SPACES: lambda text: _SPACES.sub("", unicodedata.normalize("NFC", text)),
    Slack.CASE: str.casefold,
    Slack.DECIMALS: lambda text: "".join(m.groups("")) if (m := _DECIMAL.fullmatch(text)) else text,
    Slack.ZEROS: lambda text: _LEADING_ZEROS.sub("", text),
}


class Step(NamedTuple):
    """How many distinct ids were matched with this slack, and one pair of them."""

    slack: Slack
    ids: int
    row_id: str
    zone_id: str


@dataclass(frozen=True, eq=False)
class Matches:
    """Each row's zone, or UNMATCHED. An `ambiguous` id would fit more zones than one."""

    zones: Integers
    steps: list[Step]
    ambiguous: list[str]


def match_ids(zone_ids: Sequence[str], row_ids: Sequence[str]) -> Matches:
    """The zones' ids are distinct, and several rows may have one. An empty id matches nothing."""
    zones = {text: text for text in zone_ids if text}
    rows = {text: text for text in row_ids if text}
    found: dict[str, str] = {}
    steps: list[Step] = []
    ambiguous: set[str] = set()

    def take(slack: Slack, pairs: dict[str, str | None]) -> None:
        new = {row: zone for row, zone in pairs.items() if row not in found}
        ambiguous.update(row for row, zone in new.items() if zone is None)
        sure = {row: zone for row, zone in new.items() if zone and row not in ambiguous}
        steps.extend([Step(slack, len(sure), *next(iter(sure.items())))] if sure else [])
        found.update(sure)

    for slack, tidy in _TIDYING.items():
        if len(found) == len(rows):
            break
        if slack == Slack.DECIMALS:
            plain = zones, rows
        zones, rows = ({text: tidy(key) for text, key in ids.items()} for ids in (zones, rows))
        take(slack, _paired(zones, rows))
    # A prefix is constant, so it would have kept most ids apart.
    if 2 * len(found) < min(len(zones), len(rows)):
        pairs = max(_without_prefixes(*plain), key=len, default={})
        take(Slack.PREFIX, pairs if 2 * len(pairs) >= min(len(zones), len(rows)) else {})
    numbers = {text: number for number, text in enumerate(zone_ids)}
    matched = [numbers[found[text]] if text in found else UNMATCHED for text in row_ids]
    return Matches(np.array(matched, dtype=np.int64), steps, sorted(ambiguous))


def _paired(zones: dict[str, str], rows: dict[str, str]) -> dict[str, str | None]:
    """From ids with their keys: each row's id that has a zone's key, with None if several do."""
    repeats = Counter(zones.values())
    by_key = {key: text if repeats[key] == 1 else None for text, key in zones.items() if key}
    return {text: by_key[key] for text, key in rows.items() if key in by_key}


def _without_prefixes(
    zones: dict[str, str], rows: dict[str, str]
) -> Iterator[dict[str, str | None]]:
    """The pairs that follow from each prefix of one side. Two sides' own would be a guess."""

    def bare(ids: dict[str, str], prefix: str, keeps_zeros: bool) -> dict[str, str]:
        keys = {text: key[len(prefix) :] for text, key in ids.items() if key.startswith(prefix)}
        if prefix[-1:].isalpha() and len(keys) < _FEWEST_NAMES:
            # West Virginia is no Virginia.
            keys = {text: key for text, key in keys.items() if not key.isalpha()}
        others = [key for key in ids.values() if not key.startswith(prefix)]
        if not set(keys.values()).isdisjoint(key[len(prefix) :] for key in others):
            # The prefix is not constant, but tells groups apart.
            return {}
        if keeps_zeros:
            return keys
        decimals, zeros = _TIDYING[Slack.DECIMALS], _TIDYING[Slack.ZEROS]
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
    """Those that most of the keys share. Totals and notes need not."""
    keys, shared = list(ids.values()), ""
    while keys:
        shared = commonprefix(keys)
        letter, count = Counter(key[len(shared) :][:1] for key in keys).most_common(1)[0]
        if not letter or 2 * count <= len(ids):
            break
        keys = [key for key in keys if key.startswith(shared + letter)]
    return [shared[:length] for length in range(1, len(shared) + 1)]
