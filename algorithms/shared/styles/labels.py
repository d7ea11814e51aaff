"""The labels of a legend."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ....core.support import Floats
from ..support.text import figure, tr

# A rate whose typical value is under the first is given per the second.
_BASES = (0.0005, 100_000), (0.05, 1000)


@dataclass(frozen=True)
class Labels:
    """Values are multiplied by `factor`, and followed by `suffix`."""

    suffix: str = ""
    factor: float = 1.0
    write: Callable[[float], str] = figure

    @classmethod
    def in_unit(cls, unit: str) -> Labels:
        """With these words after each number."""
        return cls(f" {unit}")

    @classmethod
    def of_rates(cls, rates: Floats) -> Labels:
        """Per 1,000 or per 100,000, if these rates are small."""
        sizes = np.abs(rates[np.isfinite(rates) & (rates != 0)])
        typical = np.median(sizes) if len(sizes) else np.inf
        return next((cls._per(base) for limit, base in _BASES if typical < limit), cls())

    @classmethod
    def are_of_rates(cls, labels: list[str]) -> bool:
        """Whether a legend with these has such a base."""
        return any(cls._per(base).suffix in label for _, base in _BASES for label in labels)

    @classmethod
    def _per(cls, base: int) -> Labels:
        return cls(" " + tr("per {base}").format(base=figure(base)), base)

    def at(self, value: float) -> str:
        """One value."""
        return self.write(value * self.factor) + self.suffix

    def between(self, lower: float, upper: float) -> str:
        """A class with two ends."""
        ends = {"lower": self.write(lower * self.factor), "upper": self.at(upper)}
        return tr("{lower} to {upper}").format(**ends)

    def under(self, upper: float) -> str:
        """The lowest class."""
        return tr("under {upper}").format(upper=self.at(upper))

    def over(self, lower: float) -> str:
        """The highest class."""
        return tr("{lower} and over").format(lower=self.at(lower))

    def of_classes(self, breaks: list[float], values: Floats | None = None) -> list[str]:
        """One between each two breaks, and an open-ended one beyond each end.

        With no breaks, the one class is named after the `values`, if they are given.
        """
        if not breaks and values is not None:
            lowest, highest = (float(f"{end(values):.4g}") for end in (np.nanmin, np.nanmax))
            return [self.at(lowest) if lowest == highest else self.between(lowest, highest)]
        if not breaks:
            return [tr("all values")]
        between = map(self.between, breaks, breaks[1:])
        return [self.under(breaks[0]), *between, self.over(breaks[-1])]


PLAIN = Labels()
