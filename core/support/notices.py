"""Notices: the one kind of record for everything that a run tells its user."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import Union

from .errors import MOST_NAMED, Names, Wording

_CORE = Path(__file__).parents[1]

WarningCallback = Union[Callable[[str], object], "Notices"]
"""Takes each warning's message, in place of `warnings.warn`; or each notice, as it arises."""


class Severity(IntEnum):
    """How much a notice matters.

    INFO: a fact about the run, or its answer.
    ASSUMPTION: a guess that changes a number. Its message gives the evidence, and the parameter
        that overrides it.
    WARNING: a sign that the input or the result is not what it should be.

    >>> from isopleth.core import Severity
    >>> Severity.WARNING > Severity.ASSUMPTION
    True
    """

    INFO = 0
    ASSUMPTION = 1
    WARNING = 2


@dataclass(frozen=True)
class Notice:
    """Something that the user of a result should know.

    id: the kind of notice, which stays the same when its message is reworded or translated.
    severity: how much it matters.
    message: the text, in whole sentences.
    fields: the names of the fields concerned.
    features: the positions of the rows concerned, in the input that the message names.

    >>> from isopleth.core import Grid, Zones, pycnophylactic
    >>> square = [(0, 0), (40, 0), (40, 40), (0, 40)]
    >>> twins = Zones.from_rings([[square], [square]], [5, 7])
    >>> notice = pycnophylactic(twins, Grid.covering(twins, 10)).notices[0]
    >>> notice.id, notice.severity.name, notice.features
    ('overlapping-zones', 'WARNING', (0, 1))
    """

    id: str
    severity: Severity
    message: str
    fields: tuple[str, ...] = ()
    features: tuple[int, ...] = ()

    def __str__(self) -> str:
        return str(self.message)


class Notices:
    """Collects the notices of one call. Iterating gives them merged."""

    def __init__(self, listener: Notices | None = None) -> None:
        self._added: list[Notice] = []
        self._listener = listener

    def add(self, notice: Notice) -> None:
        """Take in one notice."""
        self._added.append(notice)
        if self._listener is not None:
            self._listener.add(notice)

    def extend(self, notices: Iterable[Notice]) -> None:
        """Take in those of another result."""
        for notice in notices:
            self.add(notice)

    def inform(self, id: str, message: str) -> None:
        """State a fact about the run, or its answer."""
        self.add(Notice(id, Severity.INFO, message))

    def assume(
        self, id: str, message: str, fields: Iterable[str] = (), features: Iterable[int] = ()
    ) -> None:
        """Declare a guess that changes a number."""
        self.add(Notice(id, Severity.ASSUMPTION, message, tuple(fields), tuple(map(int, features))))

    def warn(
        self, id: str, message: str, fields: Iterable[str] = (), features: Iterable[int] = ()
    ) -> None:
        """Point out a sign of trouble."""
        self.add(Notice(id, Severity.WARNING, message, tuple(fields), tuple(map(int, features))))

    def __iter__(self) -> Iterator[Notice]:
        return iter(merged(self._added))


def merged(notices: Iterable[Notice]) -> list[Notice]:
    """One notice for all the fields that share an id, and none twice."""
    groups: dict[tuple[str, str], list[Notice]] = {}
    first_messages: dict[tuple[str, tuple[str, ...]], str] = {}
    for notice in notices:
        # A second message about the same fields is about another layer, and stands apart.
        first = first_messages.setdefault((notice.id, notice.fields), notice.message)
        stands_apart = not notice.fields or notice.message != first
        groups.setdefault((notice.id, notice.message if stands_apart else ""), []).append(notice)
    return list(map(_as_one, groups.values()))


def _as_one(notices: list[Notice]) -> Notice:
    """Fields share a sentence only if all else in it is the same, such as features and amounts."""
    alike: dict[tuple[str, tuple[int, ...]], list[Notice]] = {}
    for notice in notices:
        details = str(notice.message)
        for field in notice.fields:
            details = details.replace(f'"{field}"', "")
        alike.setdefault((details, notice.features), []).append(notice)
    cases = list(alike.values())
    message, *further = map(_message_for_all, cases[:MOST_NAMED])
    for each in further:
        message = Wording("{first} {second}", first=message, second=each)
    if unnamed := _fields_of(notice for case in cases[MOST_NAMED:] for notice in case):
        message = Wording(
            "{message} There are similar cases in {fields}.", message=message, fields=Names(unnamed)
        )
    features = tuple(dict.fromkeys(row for notice in notices for row in notice.features))
    severity = max(each.severity for each in notices)
    return Notice(notices[0].id, severity, message, _fields_of(notices), features)


def _message_for_all(alike: list[Notice]) -> str:
    first = alike[0]
    others = Names(field for field in _fields_of(alike) if field not in first.fields)
    if not others:
        return first.message
    return Wording("{message} The same applies to {fields}.", message=first.message, fields=others)


def _fields_of(notices: Iterable[Notice]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(field for notice in notices for field in notice.fields))


@contextmanager
def collected_notices(warn: WarningCallback | None = None) -> Iterator[Notices]:
    """The notices of a public call. As it ends, even by an error, its warnings go to `warn`."""
    if isinstance(warn, Notices):
        yield Notices(warn)
        return
    notices = Notices()
    try:
        yield notices
    finally:
        for notice in notices:
            if notice.severity == Severity.WARNING:
                (warn or _warn_caller)(notice.message)


def _warn_caller(message: str) -> None:
    """The warning names the first line outside the core."""
    frame, level = sys._getframe(), 1
    while frame.f_back and _is_within_call(frame.f_code.co_filename):
        frame, level = frame.f_back, level + 1
    warnings.warn(str(message), stacklevel=level)


def _is_within_call(file: str) -> bool:
    return Path(file).is_relative_to(_CORE) or Path(file).name == "contextlib.py"
