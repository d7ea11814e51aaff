"""Which columns hold the ids.

The column that matches the most zones is taken. A column of row numbers or ranks would fit any
zones that are numbered, so it is ignored, unless its name or another id on both sides confirms it.
If two columns match in different ways, or only a few small numbers match, the user must choose.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, product
from typing import Any

import numpy as np

from ..geometry import Attributes
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Names,
    Notices,
    Parameter,
    Progress,
    ProgressCallback,
    WarningCallback,
    Wording,
    collected_notices,
    factorised,
    is_named,
    words_of,
)
from .columns import labels_in, table_of, table_with_ids
from .spellings import UNMATCHED, Difference, paired_ids

_COUNTER_NAMES = (
    r"^(ogc )?(f|g|o|object|row) ?id( \d+)?$"
    r"|^(row|line|index|idx|unnamed|serial)( no| number| \d+)?$|rank|ranking|rang|lfd"
)
# These may also head an office's own codes, so the values must tell.
_NUMBER_NAMES = r"^((s|sl|sr) )?(no|nr|n|num|number|lp|pos|position|order|x|field \d+)$"
_CODE_NAMES = (
    r"(geo ?id|\w*code|c[oó]d(igo)?|cd|\w*fips|ags|ars|nuts|insee|key|zcta|zip|\w*schl[uü]ssel)"
    r"|\w+ id"
)
_NUMBER_OF = re.compile(r"( no| id| code| ?(nr|num|number|nummer))$")
_SHORTEST_SUBJECT = 3
_PLACE_NAMES = r"\w*name\w*|nom|nombre|nome"
# With no leading zero, which marks a code. Tied ranks may be written 3.5 or =3.
_ORDINAL = re.compile(r"[=#]?(0|[1-9]\d*)(\.[05]?|=)?")
_FRACTION = re.compile(r"-?\d+\.\d+(e[+-]?\d+)?|-\d+")
# A spreadsheet's first row of data is its second. Some rows may be gone, and some ranks tied.
_LATEST_START, _DENSE, _SPARSE = 2, 0.75, 0.1
# Counts of so few digits equal the numbers of zones by chance.
_SMALL = 10_000
# Numbers that all have one length, of at least this, are codes.
_SHORTEST_CODE = 5
_NEARLY_AS_MANY = 0.8
_FIRST_COLUMNS, _ROWS_JUDGED = 30, 5000
_TABLE_ID = Parameter("table_id")


@dataclass(frozen=True, eq=False)
class _Column:
    """A column that may hold ids: its distinct `texts`, and which of them each row has."""

    name: Any
    texts: list[str]
    codes: Integers
    progress: Progress
    number: int
    """Its position in its table, from 1."""

    @classmethod
    def of(cls, name: Any, ids: list[str], progress: Progress, number: int = 0) -> _Column:
        look = progress.part(0.0, 0.0)
        texts, codes = factorised(ids, look)
        # Every candidate column is held at once, so the codes take no more bytes than they need.
        return cls(name, texts, codes.astype(np.min_scalar_type(len(texts))), look, number)

    def __len__(self) -> int:
        return len(self.codes)

    def rows_with(self, test: Callable[[str], object]) -> int:
        """How many rows have a text that passes the test."""
        passes = [bool(test(text)) for _, text in self.progress.through(self.texts)]
        return int(np.array(passes, dtype=bool)[self.codes].sum())

    @property
    def numbers(self) -> Floats:
        """Its whole numbers, unless too much else is among them. Totals and notes may be."""
        values = self._ordinals[self.codes] if len(self._ordinals) else self._ordinals
        return values[~np.isnan(values)]

    @cached_property
    def _ordinals(self) -> Floats:
        """Each text's whole number or NaN; or nothing, if it is no column of numbers."""
        found = np.full(len(self.texts), np.nan)
        for index, text in self.progress.through(self.texts):
            if match := _ORDINAL.fullmatch(text := text.strip()):
                found[index] = float(match[1])
            elif text[:1] == "0" and text[1:].isdecimal():
                return found[:0]
        is_dense = (~np.isnan(found))[self.codes].sum() >= _DENSE * self.rows_with(bool)
        return found if is_dense else found[:0]

    @cached_property
    def counts_rows(self) -> bool:
        """Whether it could be the rows' numbers or ranks, in any order."""
        numbers = self.numbers
        if not len(numbers) or self.is_named(_COUNTER_NAMES):
            return bool(len(numbers))
        if self.is_named_as_counter and _SPARSE * numbers.max() <= len(numbers) > 1:
            # The numbers of a table that was filtered have wide gaps.
            return True
        within = np.unique(self._ordinals[_DENSE * self._ordinals <= len(numbers)])
        is_dense = len(within) >= _DENSE * len(numbers) and len(numbers) > 1
        return is_dense and bool(numbers.min() <= _LATEST_START)

    @cached_property
    def is_small(self) -> bool:
        """Whether its values are numbers that could be those of zones by chance."""
        return bool(len(numbers := self.numbers) and np.median(numbers) < _SMALL)

    @property
    def is_named_as_counter(self) -> bool:
        is_blank = not re.search(r"\w", str(self.name))
        return is_blank or self.is_named(f"{_COUNTER_NAMES}|{_NUMBER_NAMES}")

    @cached_property
    def keys(self) -> set[str]:
        """Its distinct values, roughly normalised."""
        return {text.strip().casefold().lstrip("0") for text in self.texts} - {""}

    def is_named(self, pattern: str) -> bool:
        return is_named(str(self.name), pattern)

    def has_name_of(self, other: _Column) -> bool:
        return str(self.name).casefold() == str(other.name).casefold()

    def has_subject_of(self, other: _Column) -> bool:
        """Whether both are named after one kind of place, as WARD_NO and Council Ward are."""
        names = (_NUMBER_OF.sub("", " ".join(words_of(str(each.name)))) for each in (self, other))
        shorter, longer = sorted((name.rpartition(" ")[2] for name in names), key=len)
        return len(shorter) >= _SHORTEST_SUBJECT and longer.startswith(shorter)


@dataclass(frozen=True, eq=False)
class _Pairing:
    """A column of the zones against one of the table. `zones` has each distinct text's zone."""

    own: _Column
    theirs: _Column
    zones: Integers
    has_prefix: bool

    @classmethod
    def of(cls, own: _Column, theirs: _Column) -> _Pairing:
        zones, steps, _ = paired_ids(own.texts, theirs.texts, theirs.progress)
        return cls(own, theirs, zones, any(s.difference == Difference.PREFIX for s in steps))

    @cached_property
    def matched(self) -> int:
        """How many zones have a row."""
        return len(np.unique(self.zones[self.zones != UNMATCHED]))

    @property
    def fits_most(self) -> bool:
        return 2 * self.matched > min(len(self.own.keys), len(self.theirs.keys))

    @cached_property
    def is_vouched_for(self) -> bool:
        """Whether the table's heading says that the column holds ids."""
        theirs = self.theirs
        if theirs.is_named_as_counter or (self.has_prefix and theirs.is_named("^id$")):
            return False
        is_alike = theirs.has_name_of(self.own) or theirs.has_subject_of(self.own)
        return is_alike or theirs.is_named(_CODE_NAMES)

    @property
    def is_counter(self) -> bool:
        return self.theirs.counts_rows and not self.is_vouched_for

    @property
    def may_be_chance(self) -> bool:
        return self.theirs.counts_rows or (self.theirs.is_small and not self.is_vouched_for)

    def conflicts(self, other: _Pairing) -> int:
        """How many rows the two would give to different zones."""
        self.theirs.progress()
        ours, theirs = self.zones[self.theirs.codes], other.zones[other.theirs.codes]
        return int(((ours != theirs) & (ours != UNMATCHED) & (theirs != UNMATCHED)).sum())


def find_ids(
    zones: Any,
    table: Any,
    zone_id: str | None = None,
    *,
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
) -> tuple[str | None, str]:
    """The columns of the zones and of the table to join on, as `zone_id` and `table_id`.

    The table's is the one that matches the most zones. Row numbers and ranks are passed over, and
    if the choice is in doubt, an `InputError` says why. The zones' column is `zone_id`, unless that
    merely counts rows and both sides share a real id, which is then returned with a warning.

    zones, table, zone_id, warn, progress: as in `match_ids`, but the table must have columns.

    >>> from isopleth.core import find_ids
    >>> table = {"no": [1, 2, 3], "ward": ["W3", "W1", "W9"], "people": [700, 500, 600]}
    >>> find_ids({"code": ["W1", "W2", "W3"]}, table, "code")
    ('code', 'ward')
    """
    with collected_notices(warn) as notices:
        places, zone_ids = table_with_ids(zones, zone_id, "`zones`")
        steps = Progress(progress)
        own, columns = (
            _Column.of(zone_id, zone_ids, steps),
            _columns(table_of(table, "`table`"), steps),
        )
        pairings = [_Pairing.of(own, each) for _, each in steps.through(columns)]
        pairings.sort(key=lambda each: -each.matched)
        best, doubt = _choice(pairings)
        shared = _shared_ids(places, own, columns) if own.counts_rows else None
        if shared and (doubt or 2 * shared.conflicts(best) > shared.matched):
            # Zones may truly be numbered from 1, as their names then confirm.
            agree = (each for each in pairings if each.fits_most and not each.conflicts(shared))
            confirmed = next((p for p in agree if not p.theirs.is_named_as_counter), None)
            if confirmed is None:
                _report_switch(own, shared, notices)
                return shared.own.name, shared.theirs.name
            best, doubt = confirmed, None
        if doubt:
            raise InputError(doubt)
        _report_choice(best, pairings, notices)
        return zone_id, best.theirs.name


def _columns(table: Attributes, progress: Progress, rows: int | None = None) -> list[_Column]:
    names = enumerate(islice(table.columns, _FIRST_COLUMNS), start=1)
    return [
        _Column.of(name, labels_in(table, name)[:rows], progress, number)
        for number, name in names
        if name != "geometry"
    ]


def _choice(pairings: list[_Pairing]) -> tuple[_Pairing, Wording | None]:
    """The likeliest of these, which come best first; and the reason to refuse it, if any."""
    eligible = [each for each in pairings if not each.is_counter]
    counter = next((each for each in pairings if each.is_counter and each.fits_most), None)
    best = (eligible or pairings)[0]
    best = best if best.matched else pairings[0]
    others = eligible
    if best.theirs.counts_rows:
        # Of two that could be row numbers, only a heading such as Rank rules one out.
        others = [p for p in pairings if best.is_counter or not p.theirs.is_named_as_counter]
    if rival := next((each for each in others if _is_rival(each, best)), None):
        first, second = sorted([best.theirs, rival.theirs], key=lambda each: each.number)
        return best, Wording(
            "Columns {first} and {second} of the table, {fields}, both match the zones, but in "
            "different ways. Choose the one with the ids in {parameter}.",
            first=Count(first.number),
            second=Count(second.number),
            fields=Names([first.name, second.name]),
            parameter=_TABLE_ID,
        )
    is_unsure = best.theirs.is_small and not best.is_vouched_for
    is_outdone = counter and (is_unsure or 2 * best.matched <= counter.matched)
    if (best.is_counter and best.matched) or is_outdone:
        return best, Wording(
            "The table's {field} matches the zones, but it looks like row numbers or ranks, which "
            "could give each zone another's row. Choose the column with the ids in {parameter}.",
            field=Names([(counter or best).theirs.name]),
            parameter=_TABLE_ID,
        )
    # Zones that are numbered from 1 fit any small numbers, so those must match most of them.
    fits_few = best.own.counts_rows and 2 * best.matched <= len(best.own.keys)
    if is_unsure and best.matched and (fits_few or not best.fits_most):
        return best, Wording(
            "No column of the table matches most of the zones, and the small numbers in {field} "
            "may match some by chance. Choose the column with the ids in {parameter}.",
            field=Names([best.theirs.name]),
            parameter=_TABLE_ID,
        )
    return best, None


def _is_rival(other: _Pairing, best: _Pairing) -> bool:
    """Whether it contradicts the best, and matches enough zones for that to matter."""
    if not other.conflicts(best):
        return False
    if best.may_be_chance and (other.is_vouched_for or not other.may_be_chance):
        return True
    if other.may_be_chance and best.fits_most and not best.theirs.is_small:
        return False
    # Counts repeat, so a column whose values do not may be ids of which some have changed.
    is_distinct = len(other.theirs.keys) >= _NEARLY_AS_MANY * len(other.theirs)
    is_unsure = best.may_be_chance and (is_distinct or not best.is_vouched_for)
    return other.matched >= (0.5 if is_unsure else _NEARLY_AS_MANY) * best.matched


def _report_choice(best: _Pairing, pairings: list[_Pairing], notices: Notices) -> None:
    if not best.matched:
        return
    message = Wording(
        "The table's ids are in {field}, the column that matches the most zones. To use another, "
        "set {parameter}.",
        field=Names([best.theirs.name]),
        parameter=_TABLE_ID,
    )
    if passed := [p.theirs.name for p in pairings if p.is_counter and p.matched >= best.matched]:
        message = Wording(
            "{message} Columns that look like row numbers or ranks were ignored: {fields}.",
            message=message,
            fields=Names(passed),
        )
    if best.theirs.counts_rows and best.theirs.is_named("^id$"):
        message = Wording(
            "{message} Check that these ids are not just row numbers.", message=message
        )
        notices.warn("id-column", message)
    else:
        notices.assume("id-column", message)


def _report_switch(own: _Column, shared: _Pairing, notices: Notices) -> None:
    message = Wording(
        "The zones' {field} holds only row numbers, so the zones' {ours} was joined to the "
        "table's {theirs} instead. To override that, set {parameter}.",
        field=Names([own.name]),
        ours=Names([shared.own.name]),
        theirs=Names([shared.theirs.name]),
        parameter=_TABLE_ID,
    )
    notices.warn("row-numbers-as-ids", message)


def _shared_ids(zones: Attributes, chosen: _Column, columns: list[_Column]) -> _Pairing | None:
    """Another column that tells the zones apart, with the table's column that has most of it."""

    def pairings() -> Iterator[_Pairing]:
        others = [
            each
            for each in _columns(zones, chosen.progress)
            if each.name != chosen.name and _is_id(each)
        ]
        for own, theirs in product(others, columns):
            fewer = min(len(own.keys), len(theirs.keys))
            if theirs.has_name_of(own) or 2 * len(own.keys & theirs.keys) > fewer:
                yield _Pairing.of(own, theirs)

    found = (each for each in pairings() if each.fits_most and not each.theirs.counts_rows)
    ranked = sorted(found, key=lambda p: (-p.matched, not p.own.is_named(_CODE_NAMES)))
    return ranked[0] if ranked else None


def _is_id(column: _Column) -> bool:
    """Whether it tells nearly all rows apart, and is neither their numbers nor a measurement."""
    if column.counts_rows or len(column.keys) < _DENSE * len(column):
        return False
    has_decimals = 2 * column.rows_with(_FRACTION.fullmatch) > len(column)
    widths = {len(text) for text in column.texts if text}
    is_code = len(widths) == 1 and min(widths) >= _SHORTEST_CODE
    is_quantity = has_decimals or (len(column.numbers) > 0 and not is_code)
    return not is_quantity or column.is_named(f"{_CODE_NAMES}|^id$")


def check_row_numbers(
    zones: Any, table: Any, zone_id: Any, table_id: Any, notices: Notices, progress: Progress
) -> None:
    """Warn of a join on row numbers, if another id on both sides pairs the rows differently."""
    if zone_id is None:
        return
    table, row_ids = table_with_ids(table, table_id, "`table`")
    places, zone_ids = table_with_ids(zones, zone_id, "`zones`")
    own, theirs = _Column.of(zone_id, zone_ids, progress), _Column.of(table_id, row_ids, progress)
    if not (own.counts_rows or theirs.counts_rows):
        return
    columns = [each for each in _columns(table, progress) if each.name != table_id]
    direct = (_Pairing.of(own, each) for each in columns if not own.counts_rows)
    shared = next((p for p in direct if p.fits_most and not p.may_be_chance), None)
    shared = shared or _shared_ids(places, own, columns)
    if shared and (count := shared.conflicts(_Pairing.of(own, theirs))):
        message = Wording(
            "The join is on what look like row numbers, but both sides have another id: {ours} in "
            "the zones and {theirs} in the table. By that id, some rows belong to other zones, "
            "{count} in all. Choose those two fields as the ids.",
            ours=Names([shared.own.name]),
            theirs=Names([shared.theirs.name]),
            count=Count(count),
        )
        notices.warn("row-numbers-as-ids", message)


def find_zone_id(zones: Any) -> str | None:
    """The column that is likeliest to identify the zones, or None. It never just counts rows.

    zones: a DataFrame, a GeoDataFrame or a dict of columns.

    >>> from isopleth.core import find_zone_id
    >>> find_zone_id({"fid": [1, 2], "name": ["Ash", "Elm"], "GEOID": ["01001", "01003"]})
    'GEOID'
    """

    def merit(column: _Column) -> tuple[bool, int, bool, bool]:
        return (
            column.is_named(f"{_CODE_NAMES}|^id$"),
            len(column.keys),
            column.is_named(r"geo ?id|fips"),
            column.is_named(_PLACE_NAMES),
        )

    columns = _columns(table_of(zones, "`zones`"), Progress(), _ROWS_JUDGED)
    best = max(filter(_is_id, columns), key=merit, default=None)
    return None if best is None else best.name
