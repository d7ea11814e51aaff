"""The classes of one stratum in two tables, however each table spells or groups them."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ..class_labels import class_ends, normalised, range_kind

_SEXES = {
    **dict.fromkeys(
        ["m", "male", "males", "man", "men", "männlich", "männer", "homme", "hommes", "masculin"],
        "male",
    ),
    **dict.fromkeys(
        ["f", "female", "females", "woman", "women", "weiblich", "frauen", "femme", "femmes"],
        "female",
    ),
    "féminin": "female",
}
_UNKNOWN = re.compile(
    r"|\W+|u|ns|n/?a|unk|(age |sex |race )?(unknown|missing|unspecified|unstated|not \w+)( \w+)?"
    r"|unbekannt|ohne angabe|inconnue?|ignorad[oa]|desconocid[oa]"
)
_SINGLE = re.compile(r"\D*(\d+)\D*")
_BELOW = re.compile(r"<(?!=)|under|less than|_lt")
# So few people are older that a range which ends here may stand for an open one.
_OLDEST = 100


class CommonClasses(NamedTuple):
    """The common class of each label, named by one of its labels.

    of_cases: omits the labels that the population lacks.
    of_population: a label that has no cases is a class of its own.
    conflicts: the labels of the cases, and of the population, that may hold the same people and
        yet could not be paired. Both lists are empty if there are none.
    """

    of_cases: dict[str, str]
    of_population: dict[str, str]
    conflicts: tuple[list[str], list[str]]


def is_a_sex(label: str) -> bool:
    """Whether the label is such as F or Men."""
    return normalised(label) in _SEXES


def common_classes(cases: list[str], population: list[str]) -> CommonClasses:
    """Equal classes are paired first. Then a range takes the other table's ranges within it."""
    ranges = {label: ends for label in cases + population if (ends := _range(label))}
    keys = {label: _key(label, ranges.get(label)) for label in cases + population}
    by_key = {keys[label]: label for label in reversed(population)}
    of_population = {label: by_key[keys[label]] for label in population}
    of_cases = {label: by_key[keys[label]] for label in cases if keys[label] in by_key}
    lone_cases = [label for label in cases if label not in of_cases]
    lone_people = [label for label in population if of_population[label] not in of_cases.values()]
    paired: set[str] = set()

    def around(label: str, others: list[str]) -> str | None:
        wider = [
            other
            for other in others
            if are_comparable(label, other)
            and ranges[other][0] <= ranges[label][0] <= ranges[label][1] <= ranges[other][1]
        ]
        # Of 0-5 and 5-10, it is the second that holds the age 5.
        return max(wider, key=ranges.__getitem__) if wider else None

    def are_comparable(one: str, other: str) -> bool:
        return one in ranges and other in ranges and range_kind(one) == range_kind(other)

    def may_overlap(one: str, other: str) -> bool:
        if are_comparable(one, other):
            return max(ranges[one][0], ranges[other][0]) < min(ranges[one][1], ranges[other][1])
        return one not in of_cases and other not in paired and not is_unknown(one, other)

    for label in lone_cases:
        if wider := around(label, lone_people):
            of_cases[label] = of_population[wider]
            paired.add(wider)
    for label in lone_people:
        if label not in paired and (wider := around(label, lone_cases)):
            of_population[label] = of_cases.setdefault(wider, wider)
            paired.add(label)
    pairs = [
        (one, other)
        for one in lone_cases
        for other in lone_people
        if of_cases.get(one) != of_population[other] and may_overlap(one, other)
    ]
    ours, theirs = (list(dict.fromkeys(pair[side] for pair in pairs)) for side in (0, 1))
    return CommonClasses(of_cases, of_population, (ours, theirs))


def unfilled_class(common: dict[str, str]) -> tuple[str, list[str]] | None:
    """A range that one table's narrower ranges were merged into and do not fill; and those."""
    for wide in dict.fromkeys(common.values()):
        parts = {
            label: ends for label in common if common[label] == wide and (ends := _range(label))
        }
        if not (parts and (whole := _range(wide))):
            continue
        starts, ends = zip(*sorted(parts.values()))
        # Some offices write 0-5 and 5-10, and others 0-4 and 5-9.
        gaps = [
            min(start, _OLDEST) - min(end, _OLDEST)
            for end, start in zip(ends, [*starts[1:], whole[1]])
        ]
        is_short = starts[0] > whole[0] or any(gap not in (0, 1) for gap in gaps)
        if is_short:
            return wide, list(parts)
    return None


def with_upper_ends(labels: list[str]) -> dict[str, str]:
    """Ages that are given by their lower ends, as 0, 5 and 10, become 0-4, 5-9 and 10+."""
    starts = sorted(int(label) for label in labels if label.isdecimal())
    are_ends = len(set(starts)) == len(labels) > 2 and not starts[0]
    if not (are_ends and all(start == 1 or start % 5 == 0 for start in starts)):
        return {label: label for label in labels}
    ranges = {start: f"{start}-{later - 1}" for start, later in zip(starts, starts[1:])}
    return {label: ranges.get(int(label), f"{label}+") for label in labels}


def is_unknown(*labels: str) -> bool:
    """Whether any of them is such as Not stated."""
    return any(_UNKNOWN.fullmatch(normalised(label)) for label in labels)


def _range(label: str) -> tuple[float, float] | None:
    """The first and the last whole number of a class."""
    text = normalised(label)
    if ends := class_ends(text):
        return ends[0], ends[1] - bool(_BELOW.search(text) and ends[1] < math.inf)
    return (int(single[1]),) * 2 if (single := _SINGLE.fullmatch(text)) else None


def _key(label: str, ends: tuple[float, float] | None) -> object:
    text = normalised(label)
    if ends:
        return ends, frozenset(range_kind(label))
    return _SEXES.get(text) or re.sub(r"[\s_,.-]", "", text)
