"""Multigrid for the biharmonic operator plus a diagonal, with every piece's total held.

Coarse functions must be smooth here, so they overlap the pieces. Each coarse level therefore holds
the totals by a stiff penalty, which its smoother inverts exactly, and the finest level removes what
is left.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import (
    Floats,
    Mask,
    Operator,
    Progress,
    conjugate_gradients,
    factorise,
    factorise_constrained,
    sparse,
)
from .constraints import Balancer
from .lattice import NEIGHBOURS, Lattice
from .programme import Programme

# A level with no more entries is factorised. Larger saves levels, but every round pays for it.
_DIRECT_ENTRIES = 300_000
# The smoothing polynomials' degrees. Tuned: more saves iterations, and costs least where coarse.
_FINE_DEGREE = 2
_COARSE_DEGREE = 3
# Each sweep fits the interpolation better to the edge, and widens the coarse stencils.
_EDGE_SWEEPS = 2
# Over the row sizes, a Jacobi step is stable up to 2.
_EDGE_RELAXATION = 1.5
# Dropping larger interpolation weights gives sparser levels, but rougher coarse functions.
_NEGLIGIBLE_WEIGHT = 0.01
# The first coarse level takes the added diagonal as a diagonal, which saves the largest product.
# A B-spline's weights add up to this many times their squares, so smooth steps cost the same.
_LUMPING = 2.56
# A direct solve can hold the totals almost exactly, so it keeps only this share of the slack.
_DIRECT_SLACK = 1e-6
# Keeps the empty row of a lone cell from dividing by zero.
_SMALLEST_ROW_SIZE = 1e-12
# Each level merges 2 by 2 nodes of the one before.
_NODES_IN_BLOCK = 4


@dataclass(frozen=True)
class _Level:
    """The roughness on one lattice, and the matrix that takes its values to the pieces' totals."""

    roughness: sparse.csr_matrix
    sums: sparse.csr_matrix
    row_sizes: Floats


class PlateMultigrid:
    """The levels of a programme, built once and used with any diagonal."""

    def __init__(self, programme: Programme, progress: Progress) -> None:
        self._constraints = programme.constraints
        self._progress = progress
        single = programme.roughness
        # Not astype, which would also sort every row.
        arrays = single.data.astype(float), single.indices, single.indptr
        self.roughness = roughness = sparse.csr_matrix(arrays, single.shape)
        sums = self._constraints.matrix(self._constraints.weights)
        progress()
        lattice = Lattice.linked_by(programme.laplacian, programme.rows, programme.columns)
        self._levels = [_Level(roughness, sums, _row_sizes(roughness))]
        self._transfers: list[tuple[sparse.csr_matrix, sparse.csr_matrix]] = []
        while roughness.nnz > _DIRECT_ENTRIES and not lattice.is_one_square:
            progress()
            lattice, to_finer = _interpolation(lattice, self._levels[-1], progress)
            progress()
            to_coarser = to_finer.T.tocsr()
            progress()
            roughness = roughness @ to_finer
            progress()
            roughness = to_coarser @ roughness
            sums = sums @ to_finer
            self._transfers.append((to_finer, to_coarser))
            self._levels.append(_Level(roughness, sums, _row_sizes(roughness)))
        self._squared_weights = self._transfers[0][1].power(2) if self._transfers else None

    def solver(self, diagonal: Floats) -> _Solver:
        """The solver of roughness + diag(diagonal), for steps that keep the totals."""
        finest = self._levels[0]
        steps = 1 / (finest.row_sizes + diagonal)
        balancer = Balancer(self._constraints, self._constraints.weights, steps)
        # The penalty equals what the finest level then pays to restore a total.
        slack = np.where(balancer.compliance > 0, balancer.compliance, 1.0)

        def apply(step: Floats) -> Floats:
            self._progress()
            result: Floats = finest.roughness @ step + diagonal * step
            return result

        if self._squared_weights is None:
            matrix = finest.roughness + sparse.diags(diagonal)
            correct = factorise_constrained(matrix, finest.sums, _DIRECT_SLACK * slack)
        else:
            lumped = _LUMPING * (self._squared_weights @ diagonal)
            correct = self._correction(0, sparse.diags(lumped, format="csr"), slack)

        def balanced(residual: Floats) -> Floats:
            return balancer.balanced(correct(balancer.unbalanced(residual)))

        cycle = _cycle(apply, balancer.jacobi, balanced, _FINE_DEGREE)
        return _Solver(apply, cycle, balancer, self._progress)

    def _correction(self, depth: int, extra: sparse.csr_matrix, slack: Floats) -> Operator:
        """The correction that the levels below `depth` make to its residual.

        `extra` is what is added to the roughness on the first of them.
        """
        self._progress()
        to_finer, to_coarser = self._transfers[depth]
        level = self._levels[depth + 1]
        # Pieces smaller than this level's cells join the matrix, or their system grows dense.
        sizes = self._constraints.sizes
        large = sizes > _NODES_IN_BLOCK ** (depth + 1)
        newly_small = ~large
        if depth:
            newly_small &= sizes > _NODES_IN_BLOCK**depth
        small = level.sums[newly_small]
        extra = extra + small.T.tocsr() @ (sparse.diags(1 / slack[newly_small]) @ small)
        self._progress()
        matrix = level.roughness + extra
        sums = level.sums[large]
        if depth + 1 == len(self._transfers):
            solve = factorise_constrained(matrix, sums, slack[large])
        else:
            steps = 1 / (level.row_sizes + _row_sizes(extra))
            apply, relax = _penalised(matrix, sums, slack[large], steps)
            from_next, to_next = self._transfers[depth + 1]
            correct = self._correction(depth + 1, to_next @ (extra @ from_next), slack)
            solve = _cycle(apply, relax, correct, _COARSE_DEGREE)
        return lambda residual: to_finer @ solve(to_coarser @ residual)


@dataclass(frozen=True)
class _Solver:
    apply: Operator
    cycle: Operator
    balancer: Balancer
    progress: Progress

    def __call__(self, residual: Floats, accuracy: float, start: Floats | None = None) -> Floats:
        unbalanced = self.balancer.unbalanced
        return conjugate_gradients(
            self.apply, self.cycle, unbalanced, residual, accuracy, self.progress, start
        )


def _row_sizes(matrix: sparse.csr_matrix) -> Floats:
    """Each row's sum of magnitudes: a diagonal that no eigenvalue exceeds. Never zero."""
    magnitudes = sparse.csr_matrix(
        (np.abs(matrix.data), matrix.indices, matrix.indptr), matrix.shape
    )
    sizes: Floats = magnitudes @ np.ones(matrix.shape[1]) + _SMALLEST_ROW_SIZE
    return sizes


def _interpolation(
    lattice: Lattice, level: _Level, progress: Progress
) -> tuple[Lattice, sparse.csr_matrix]:
    """The coarser lattice, and smooth interpolation from it that never crosses a gap."""
    coarse, to_finer = lattice.coarsen()
    for axis in (lattice.rows, lattice.columns):
        progress()
        to_finer = _averaging(lattice, axis[lattice.first] == axis[lattice.second]) @ to_finer
    # Inland that is a quadratic B-spline. Near the edge, relaxing bends it to the boundary.
    progress()
    links = _both_ways(lattice, slice(None))
    on_edge = np.diff(links.indptr) < NEIGHBOURS
    near_edge = on_edge | (links @ on_edge > 0)
    relax = sparse.diags(_EDGE_RELAXATION * near_edge / level.row_sizes) @ level.roughness
    for _ in range(_EDGE_SWEEPS):
        progress()
        to_finer = to_finer - relax @ to_finer
    progress()
    return coarse, _pruned(to_finer)


def _pruned(to_finer: sparse.csr_matrix) -> sparse.csr_matrix:
    """Without the faint entries that would widen each level's stencil. Rows keep their sums."""
    ones = np.ones(to_finer.shape[1])
    sums = to_finer @ ones
    to_finer.data[np.abs(to_finer.data) < _NEGLIGIBLE_WEIGHT] = 0
    to_finer.eliminate_zeros()
    lengths = np.diff(to_finer.indptr)
    to_finer.data += np.repeat((sums - to_finer @ ones) / np.maximum(lengths, 1), lengths)
    return to_finer


def _both_ways(lattice: Lattice, links: Mask | slice) -> sparse.csr_matrix:
    one_way = lattice.adjacency(links)
    return one_way + one_way.T


def _averaging(lattice: Lattice, links: Mask) -> sparse.csr_matrix:
    """The filter (¼, ½, ¼) along these links."""
    adjacency = _both_ways(lattice, links)
    neighbours = np.diff(adjacency.indptr)
    share = 0.5 / np.maximum(neighbours, 2)
    return sparse.diags(share) @ adjacency + sparse.diags(1 - share * neighbours)


def _penalised(
    matrix: sparse.csr_matrix, sums: sparse.csr_matrix, slack: Floats, steps: Floats
) -> tuple[Operator, Operator]:
    """The matrix with the totals' penalty, and its Jacobi step by the Woodbury identity."""
    transposed = sums.T.tocsr()
    solve = factorise(sums @ (sparse.diags(steps) @ transposed) + sparse.diags(slack))

    def apply(step: Floats) -> Floats:
        result: Floats = matrix @ step + transposed @ (sums @ step / slack)
        return result

    def relax(residual: Floats) -> Floats:
        result: Floats = steps * (residual - transposed @ solve(sums @ (steps * residual)))
        return result

    return apply, relax


def _cycle(apply: Operator, relax: Operator, correct: Operator, degree: int) -> Operator:
    """A symmetric V-cycle, smoothed by a Chebyshev polynomial of the fourth kind."""

    def smooth(residual: Floats) -> Floats:
        # The fractions are the polynomials' three-term recurrence, for eigenvalues up to 1.
        step = change = relax(residual) * (4 / 3)
        for k in range(1, degree):
            residual = residual - apply(change)
            change = change * ((2 * k - 1) / (2 * k + 3))
            change += relax(residual) * ((8 * k + 4) / (2 * k + 3))
            step = step + change
        return step

    def cycle(residual: Floats) -> Floats:
        step = smooth(residual)
        step += correct(residual - apply(step))
        return step + smooth(residual - apply(step))

    return cycle
