"""What a table of population and a standard share: finding the strata of the cases in them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from ...geometry import Attributes
from ...support import Names, Notices, Parameter, Wording, listing
from ..class_labels import levels_of, normalised
from ..columns import labels_in
from .common_classes import common_classes
from .strata import MOST_CLASSES

_PAIRS_NAMED = 3


@contextmanager
def about_table(parameter: str, prefix: str, notices: Notices) -> Iterator[Notices]:
    """Notices whose messages name the table's parameter, and whose ids have a prefix."""
    own = Notices()
    try:
        yield own
    finally:
        for notice in own:
            message = Wording(
                "In {parameter}: {message}", parameter=Parameter(parameter), message=notice.message
            )
            notices.add(replace(notice, id=f"{prefix}-{notice.id}", message=message))


def namesakes(fields: Iterable[str], candidates: list[str]) -> dict[str, str]:
    """For each field that has one, the candidate with its name, whatever the letter case."""
    by_name = {normalised(str(name)): name for name in candidates}
    return {field: by_name[key] for field in fields if (key := normalised(str(field))) in by_name}


def field_like(labels: list[str], table: Attributes, names: list[str]) -> str | None:
    """The only field that has most of these classes."""
    alike = []
    for name in names:
        theirs = levels_of(labels_in(table, name))[1]
        if max(len(labels), len(theirs)) > MOST_CLASSES:
            continue
        of_cases, of_population, _ = common_classes(labels, theirs)
        paired = sum(each in of_cases.values() for each in of_population.values())
        # Small numbers occur in many fields, so then most classes of both tables must be paired.
        has_numbers = any(all(map(str.isdecimal, each)) for each in (labels, theirs))
        if 2 * len(of_cases) > len(labels) and (2 * paired > len(theirs) or not has_numbers):
            alike.append(name)
    return alike[0] if len(alike) == 1 else None


def report_pairs(
    field: str, of_cases: dict[str, str], of_population: dict[str, str], notices: Notices
) -> None:
    """Declare the labels that were given to a class with another label."""
    renamed = [
        f'"{label}" → "{common}"'
        for label, common in [*of_cases.items(), *of_population.items()]
        if normalised(label) != normalised(common)
    ]
    if renamed:
        message = Wording(
            "In {field}, the two tables spell or group their classes differently. They were "
            "matched by meaning: {pairs}. To match them otherwise, give them the same labels.",
            field=Names([field]),
            pairs=listing(renamed[:_PAIRS_NAMED], len(renamed)),
        )
        notices.assume("matched-classes", message)
