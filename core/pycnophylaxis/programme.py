"""Tobler's quadratic programme, and what a solver returns for it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..support import Floats, Integers, norm, sparse
from .constraints import Constraints

# About the rounding of single precision, in which the Laplacian solver finds its steps.
_ROUNDING_CHANGE = 1e-7
# The rounds to wait for a smaller change. Fewer would take a pause for the end.
_PATIENCE = 5


@dataclass(frozen=True)
class Programme:
    """Minimise ½uᵀ·roughness·u - linear_term·u under the constraints; u ≥ 0 unless `signed`.

    The unknowns lie at `rows` and `columns`; `laplacian` links them. The surface is `weights`·u.
    Only the Laplacian solver takes a `start`, and only with that a `linear_term`.
    """

    roughness: sparse.csr_matrix
    laplacian: sparse.csr_matrix
    constraints: Constraints
    rows: Integers
    columns: Integers
    weights: Floats
    signed: bool
    start: Floats | None = None
    linear_term: Floats | float = 0.0

    def relative_change(self, old: Floats, new: Floats) -> float:
        """The relative L2 change in the smooth field or in the surface, whichever is larger."""
        change = new - old
        in_field = norm(change) / norm(new)
        in_surface = norm(self.weights * change) / norm(self.weights * new)
        return max(in_field, in_surface)


@dataclass(frozen=True)
class Solution:
    """The unknowns, and their estimated relative L2 distance from the optimum."""

    values: Floats
    distance: float


def fraction_done(distance: float, tolerance: float) -> float:
    """How far a solver has come, given that the distance falls geometrically from about 1."""
    return math.log(max(distance, tolerance)) / math.log(tolerance)


def has_stalled(changes: list[float]) -> bool:
    """Whether the changes have sunk to where rounding keeps them from falling further."""
    smallest = min(changes)
    rounds_since = len(changes) - changes.index(smallest)
    return smallest < _ROUNDING_CHANGE and rounds_since > _PATIENCE
