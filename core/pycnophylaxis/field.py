"""The smoothest field on an allocation's cells that meets every piece's total."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..gridding import Allocation
from ..support import Floats, Mask, Progress, divide, run_starts, sum_by
from .active_set import solve_laplacian
from .constraints import Constraints
from .interior_point import solve_biharmonic
from .lattice import laplacian
from .programme import Programme, Solution

# Up to this many unknowns, going well past the tolerance costs a few milliseconds.
_FEW_UNKNOWNS = 3_000
_FEW_UNKNOWNS_TOLERANCE = 1e-7


class Smoothness(IntEnum):
    """What is minimised: squared slopes, or squared curvature."""

    LAPLACIAN = 0
    BIHARMONIC = 1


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
) -> Solution:
    """The field u on the labelled cells, with Σ weight·u equal to each piece's total.

    The Laplacian solver can take a `start`, and a `reference`: it then smooths u - reference.
    """
    weights = allocation.labelled.weights
    if not totals.any():
        return Solution(np.zeros(len(weights)), 0.0)
    unknown, constraints, scale = _scaled_constraints(allocation, totals, signed)
    cells = allocation.labelled.indices
    progress()
    operator = laplacian(allocation.grid, cells, shore)
    progress()
    biharmonic = smoothness == Smoothness.BIHARMONIC
    operator = operator[unknown]
    roughness = operator @ operator.T if biharmonic else None
    progress()
    load = 0.0 if reference is None else operator @ (reference / scale)
    operator = operator[:, unknown]
    rows, columns = np.divmod(cells[unknown], allocation.grid.columns)
    programme = Programme(
        operator if roughness is None else roughness,
        operator,
        constraints,
        rows,
        columns,
        (weights[unknown] / weights.max()).astype(np.float32),
        signed,
        None if start is None else constraints.rescale(start[unknown] / scale),
        load,
    )
    if len(rows) <= _FEW_UNKNOWNS:
        tolerance = min(tolerance, _FEW_UNKNOWNS_TOLERANCE)
    solution = (solve_biharmonic if biharmonic else solve_laplacian)(programme, tolerance, progress)
    field = np.zeros(len(weights))
    # The sweeps keep totals to the rounding of the largest neighbour, too coarse for a tiny count.
    field[unknown] = scale * (solution.values if signed else constraints.rescale(solution.values))
    return Solution(field, solution.distance)


def _scaled_constraints(
    allocation: Allocation, totals: Floats, signed: bool
) -> tuple[Mask, Constraints, float]:
    """The cells not bound to be zero, and their constraints on field / scale, with that scale.

    Weights and values are brought to at most 1, which keeps single precision in range.
    """
    every = Constraints(allocation.piece_starts, allocation.labelled.weights, totals)
    masses = allocation.piece_masses
    inhabited = sum_by(masses, np.abs(totals), 0)[masses] > 0
    unknown = inhabited[every.pieces]
    if not signed:
        unknown &= (totals > 0)[every.pieces] | (every.weights == 0)
    pieces = every.pieces[unknown]
    starts = run_starts(pieces)
    per_weight = divide(1.0, np.maximum.reduceat(every.weights, every.starts))
    scale = float(np.abs(divide(totals, every.sum(every.weights))).max())
    weights = every.weights[unknown] * per_weight[pieces]
    return (
        unknown,
        Constraints(starts, weights, (totals * per_weight / scale)[pieces[starts]]),
        scale,
    )
