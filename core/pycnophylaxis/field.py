"""The smoothest field on an allocation's cells that meets every piece's total."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..gridding import CELLS_FOR_WEIGHTS, USUAL_CELLS, Allocation
from ..support import Floats, Mask, Progress, divide, run_starts, sum_by
from .active_set import solve_laplacian
from .constraints import Constraints
from .interior_point import solve_biharmonic
from .lattice import laplacian
from .programme import Programme, Solution

# Up to this many unknowns, going well past the tolerance costs a few milliseconds.
_FEW_UNKNOWNS = 3_000
_FEW_UNKNOWNS_TOLERANCE = 1e-7
# A biharmonic cell costs some twenty times as much, and a default run should take seconds.
_BIHARMONIC_CELLS = 150_000
# A ceiling of this many times the highest mean stands for none, and keeps the arithmetic finite.
_OUT_OF_REACH = 1e30


class Smoothness(IntEnum):
    """What is minimised: squared slopes, or squared curvature.

    LAPLACIAN is Dirichlet's integral, and BIHARMONIC the linearised curvature (Tobler 1979).
    """

    LAPLACIAN = 0
    BIHARMONIC = 1

    @property
    def cell_budgets(self) -> tuple[int, int]:
        """About the most cells of land in a default grid: without weights, and with them."""
        if self == Smoothness.BIHARMONIC:
            return _BIHARMONIC_CELLS, _BIHARMONIC_CELLS
        return USUAL_CELLS, CELLS_FOR_WEIGHTS


def smoothest_field(
    allocation: Allocation,
    totals: Floats,
    shore: Mask,
    smoothness: Smoothness,
    signed: bool,
    tolerance: float,
    progress: Progress,
    start: Floats | None = None,
    reference: Floats | None = None,
    ceiling: Floats | float | None = None,
) -> Solution:
    """The field u on the labelled cells, with Σ weight·u equal to each piece's total.

    The Laplacian solver can take a `start`, and a `reference`: it then smooths u - reference.
    u stays at or under the `ceiling`, one for all cells or for each, which must leave room for
    the totals.
    """
    weights = allocation.labelled.weights
    if not totals.any():
        return Solution(np.zeros(len(weights)), 0.0)
    unknown, constraints, scale = _scaled_constraints(allocation, totals, signed, ceiling)
    cells = allocation.labelled.indices
    progress()
    operator = laplacian(allocation.grid, cells, shore, allocation.cuts)
    progress()
    biharmonic = smoothness == Smoothness.BIHARMONIC
    # Cells held at zero still have a curvature, so their columns go only after the products.
    operator = operator if unknown.all() else operator[unknown]
    squared = operator @ operator.T if biharmonic else None
    progress()
    linear_term = 0.0 if reference is None else operator @ (reference / scale)
    operator = operator if unknown.all() else operator[:, unknown]
    rows, columns = np.divmod(cells[unknown], allocation.grid.columns)
    programme = Programme(
        roughness=operator if squared is None else squared,
        laplacian=operator,
        constraints=constraints,
        rows=rows,
        columns=columns,
        weights=(weights[unknown] / weights.max()).astype(np.float32),
        signed=signed,
        start=None if start is None else constraints.rescale(start[unknown] / scale),
        linear_term=linear_term,
    )
    if len(rows) <= _FEW_UNKNOWNS:
        tolerance = min(tolerance, _FEW_UNKNOWNS_TOLERANCE)
    solve = solve_biharmonic if biharmonic else solve_laplacian
    solution = solve(programme, tolerance, progress)
    field = np.zeros(len(weights))
    # The sweeps keep totals to the rounding of the largest neighbour, too coarse for a tiny count.
    field[unknown] = scale * (solution.values if signed else constraints.rescale(solution.values))
    return Solution(field if ceiling is None else np.minimum(field, ceiling), solution.distance)


def _scaled_constraints(
    allocation: Allocation, totals: Floats, signed: bool, ceiling: Floats | float | None
) -> tuple[Mask, Constraints, float]:
    """The cells not bound to be zero, and their constraints on field / scale, with that scale.

    Weights and values are brought to at most 1, which keeps single precision in range.
    """
    unscaled = Constraints(allocation.piece_starts, allocation.labelled.weights, totals)
    land_masses = allocation.piece_masses
    inhabited = sum_by(land_masses, np.abs(totals), 0)[land_masses] > 0
    unknown = inhabited[unscaled.pieces]
    if not signed:
        # A total of zero empties its piece, but says nothing of the cells that have no weight.
        unknown &= (totals > 0)[unscaled.pieces] | (unscaled.weights == 0)
        if ceiling is not None:
            unknown &= ceiling > 0
    pieces = unscaled.pieces[unknown]
    starts = run_starts(pieces)
    per_largest_weight = divide(1.0, np.maximum.reduceat(unscaled.weights, unscaled.starts))
    mean_levels = divide(totals, unscaled.sum(unscaled.weights))
    scale = float(np.abs(mean_levels).max())
    scaled_weights = unscaled.weights[unknown] * per_largest_weight[pieces]
    scaled_totals = totals * per_largest_weight / scale
    ceilings = None
    if ceiling is not None:
        ceilings = np.broadcast_to(np.minimum(ceiling, _OUT_OF_REACH * scale), unknown.shape)
        ceilings = ceilings[unknown] / scale
    constraints = Constraints(starts, scaled_weights, scaled_totals[pieces[starts]], ceilings)
    return unknown, constraints, scale
