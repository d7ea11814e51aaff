"""Whether 1.200 means 1200 or 1.2, in a field whose own values allow both.

Every algorithm asks `choose_decimal_mark`, so the same evidence always gives the same answer.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from ....core.support import Notices
from .text import quoted, tr

_OTHER_MARK = {".": ",", ",": "."}
# A single digit would fit among fractions just as well, and a longer number would be grouped too.
_PLAIN_COUNT = re.compile(r"[1-9]\d\d?")


class DecimalClues(NamedTuple):
    """What is known about a field apart from its values. A mark is "." or ",", or else empty.

    chosen: the mark that the user chose.
    parameter: the label of the parameter for that choice, if the algorithm has one.
    is_whole: the values are whole by definition, as cases of a disease are.
    other_fields: the mark that the table's other fields have.
    is_count: the field is chosen or named as a count, which could still have fractions.
    file_format: the mark that the file declares, or that its separator implies.
    is_minutes: the values are travel times, which do not reach a thousand.
    is_people: the field is named as a count of people or cases.
    """

    chosen: str = ""
    parameter: str = ""
    is_whole: bool = False
    other_fields: str = ""
    is_count: bool = False
    file_format: str = ""
    is_minutes: bool = False
    is_people: bool = False


class DecimalChoice(NamedTuple):
    """A decimal mark and its reason, which is empty if the user chose it."""

    mark: str
    reason: str = ""
    is_weak: bool = False

    def report(self, notices: Notices, field: str, example: str, parameter: str) -> None:
        """Declare the assumption, as a warning if its evidence is weak or conflicting."""
        if not self.reason:
            return
        if self.mark in example:
            id, advice = "decimal-mark", advice_on_thousands()
            message = tr("In {field}, {value} is read as a decimal number, because {reason}.")
        else:
            id, advice = "thousands-separator", advice_on_decimals()
            message = tr(
                "In {field}, {value} is read as having a thousands separator, because {reason}."
            )
        if parameter:
            advice = tr("If that is wrong, set {parameter}.").format(parameter=parameter)
        message = message.format(field=quoted(field), value=quoted(example), reason=self.reason)
        say = notices.warn if self.is_weak else notices.assume
        say(id, f"{message} {advice}", [field])


def advice_on_thousands() -> str:
    """How to have a doubtful mark read as a thousands separator."""
    return tr("If the mark separates thousands, remove it from the text.")


def advice_on_decimals() -> str:
    """How to have it read as a decimal mark."""
    return tr("If the mark begins decimals, write it as a point and convert the field to numbers.")


def choose_decimal_mark(texts: Collection[str], clues: DecimalClues) -> DecimalChoice | None:
    """The mark that the strongest clue gives, or None if there is no clue."""
    if clues.chosen:
        return DecimalChoice(clues.chosen)
    marks = {mark for mark in _OTHER_MARK if any(mark in text for text in texts)}
    as_decimals = marks.pop() if len(marks) == 1 else ""
    as_thousands = _OTHER_MARK.get(as_decimals, "")
    is_count = clues.is_count and any(map(_PLAIN_COUNT.fullmatch, texts))
    is_people = clues.is_people and not (is_count or clues.is_whole)
    ranked = [
        DecimalChoice(as_thousands * clues.is_whole, tr("cases and people are whole numbers")),
        DecimalChoice(
            clues.other_fields,
            tr("the table's other fields are written that way"),
            # The commonest mistake is to read a German thousand as a fraction.
            is_weak=clues.other_fields == as_decimals == ".",
        ),
        DecimalChoice(
            as_thousands * is_count,
            tr("the field is a count, and its smaller values are whole numbers"),
            is_weak=True,
        ),
        DecimalChoice(
            as_thousands * is_people, tr("cases and people are whole numbers"), is_weak=True
        ),
        DecimalChoice(clues.file_format, tr("the file's format implies it")),
    ]
    found = [each for each in ranked if each.mark]
    if len(found) > 1:
        return found[0]._replace(is_weak=any(each.mark != found[0].mark for each in found))
    if not found and clues.is_minutes and as_decimals:
        return DecimalChoice(
            as_decimals, tr("a travel time of a thousand minutes or more is unlikely")
        )
    return found[0] if found else None
