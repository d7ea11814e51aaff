"""A layer as columns, whose positive coefficients are to be learned."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..support import Floats, Integers
from .covariates import Covariate

# Single precision leaves this much of a cell that its classes fill.
ROUNDING = 1e-4
INSIDE, OUTSIDE_OF = "inside", "outside"
"""The labels of a layer of shapes."""


class Prior(NamedTuple):
    """b is `mean` + `root` times standard normal values, with these odds against no layer."""

    mean: Floats
    root: Floats
    log_odds: float


@dataclass(frozen=True)
class Term:
    """A layer, with the ways in which it may be used. If it is left out, b is `neutral`.

    columns: takes flat cells to a dense or sparse (cells, columns) matrix.
    labels: what each column stands for, with None for no data.
    levels: for a layer that adds, each column's mean over the land.
    unmapped: the share of the count in zones that a layer of buildings does not reach.
    """

    covariate: Covariate
    columns: Callable[[Integers], Any]
    labels: Sequence[Hashable]
    priors: Sequence[Prior]
    neutral: Floats
    levels: Floats | None = None
    unmapped: float = 0.0

    @property
    def adds(self) -> bool:
        """Whether it is summed with the others of its kind."""
        return self.levels is not None

    @property
    def is_known(self) -> bool:
        """Whether it can be used with no zones to learn from."""
        return self.adds or bool(self.covariate.usual)
