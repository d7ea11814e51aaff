"""The one column that the map shows, and that ranks the targets."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...core import Reaggregated
from ...core.support import Floats
from ..shared.framework.features import Layer
from ..shared.styles.labels import PLAIN, Labels
from ..shared.support.text import counted, fixed, quantity, quoted, tr


@dataclass(frozen=True)
class Headline:
    """`subject` names it in titles, and `opening` at the start of a sentence.

    `place` is its position among the result's columns, and `write` words one of its values.
    """

    subject: str
    opening: str
    place: int
    values: Floats
    write: Callable[[float], str]
    labels: Labels = PLAIN

    @classmethod
    def of(cls, moved: Reaggregated) -> Headline:
        """The first percentage, count, average or category; or else how far targets are covered."""
        names, columns = list(moved.columns), list(moved.columns.values())
        covered = max(n for n, name in enumerate(names) if re.fullmatch(r"covered(_\d+)?", name))
        first = next(iter(moved.inside or names))
        place, of_shares = names.index(first), (percent_of_share, Labels("%", 100))
        if moved.percentages_inside:
            terms = {"field": next(iter(moved.percentages_inside)), "whole": moved.percent_of}
            subject = tr("{field} as a percentage of {whole}").format(**terms)
            opening = tr("The estimate of {field} as a percentage of {whole}")
            opening = opening.format(**{role: quoted(name) for role, name in terms.items()})
            return cls(subject, opening, covered + 1, columns[covered + 1], _percent, Labels("%"))
        if place == covered:
            subject = tr("Area covered by the sources")
            opening = tr("The area covered by the sources")
            return cls(subject, opening, place, columns[place], *of_shares)
        if columns[place].dtype == object:
            subject = tr("Share of the leading {field}").format(field=first)
            opening = tr("The share of the leading category of {field}").format(field=quoted(first))
            return cls(subject, opening, place + 1, columns[place + 1], *of_shares)
        opening = tr("The estimate of {field}").format(field=quoted(first))
        return cls(first, opening, place, columns[place], counted if moved.inside else quantity)

    def extremes(self, targets: Layer, name_field: str) -> str:
        """A sentence on the highest and the lowest target."""
        known = np.flatnonzero(~np.isnan(self.values))
        if not len(known):
            return tr("{subject} is NULL in every target.").format(subject=self.opening)
        rows = [int(known[end(self.values[known])]) for end in (np.argmax, np.argmin)]
        highest, lowest = (self.write(self.values[row]) for row in rows)
        if highest == lowest:
            message = tr("{subject} is {value} in every target that has a value.")
            return message.format(subject=self.opening, value=highest)
        message = tr("{subject} ranges from {lowest} in {bottom} to {highest} in {top}.")
        top, bottom = (targets.title_of(row, name_field) for row in rows)
        ends = {"lowest": lowest, "bottom": bottom, "highest": highest, "top": top}
        return message.format(subject=self.opening, **ends)


def percent_of_share(share: float) -> str:
    """A share from 0 to 1, as a percentage with its sign."""
    return _percent(100 * share)


def _percent(value: float) -> str:
    return fixed(value, 1) + ("" if np.isnan(value) else "%")
