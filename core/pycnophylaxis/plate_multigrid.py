"""Multigrid for the biharmonic operator plus a diagonal, with every piece's total held.

Coarse functions must be smooth here, so they overlap the pieces. Each coarse level therefore holds
the totals by a stiff penalty, which its smoother inverts exactly, and the finest level removes what
is left.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Mask, Progress, sparse
from .constraints import Balancer
from .lattice import Lattice
from .linear import Operator, conjugate_gradients, factorise, factorise_constrained
from .programme import Programme

_DIRECT_ENTRIES = 300_000
_FINE_DEGREE = 2
_COARSE_DEGREE = 3
_EDGE_SWEEPS = 2
_NEGLIGIBLE_WEIGHT = 0.01


@dataclass(frozen=True)
class _Level:
    roughness: sparse.csr_matrix
    sums: sparse.csr_matrix
    row_sizes: Floats


class PlateMultigrid:
    """The levels of a programme, built once and used with any diagonal."""

    def __init__(self, programme: Programme, progress: Progress) -> None:
        self._constraints = programme.constraints
        self._progress = progress
        self.roughness = roughness = programme.roughness.astype(float)
        sums = self._constraints.matrix(self._constraints.weights)
        progress()
        lattice = Lattice.linked_by(programme.laplacian, programme.rows, programme.columns)
        self._levels = [_Level(roughness, sums, _row_sizes(roughness))]
        self._transfers: list[tuple[sparse.csr_matrix, sparse.csr_matrix]] = []
        while roughness.nnz > _DIRECT_ENTRIES and (lattice.rows.any() or lattice.columns.any()):
            progress()
            lattice, up = _interpolation(lattice, self._levels[-1], progress)
            progress()
            down = up.T.tocsr()
            roughness = roughness @ up
            progress()
            roughness, sums = down @ roughness, sums @ up
            self._transfers.append((up, down))
            self._levels.append(_Level(roughness, sums, _row_sizes(roughness)))

    def solver(self, diagonal: Floats) -> _Solver:
        """The solver of roughness + diag(diagonal), for steps that keep the totals."""
        finest = self._levels[0]
        steps = 1 / (finest.row_sizes + diagonal)
        balancer = Balancer(self._constraints, self._constraints.weights, steps)
        # The penalty equals what the finest level then pays to restore a total.
        slack = np.where(balancer.give > 0, balancer.give, 1.0)

        def apply(step: Floats) -> Floats:
            self._progress()
            result: Floats = finest.roughness @ step + diagonal * step
            return result

        if not self._transfers:
            matrix = finest.roughness + sparse.diags(diagonal)
            correct = factorise_constrained(matrix, finest.sums, 1e-6 * slack)
        else:
            correct = self._correction(0, sparse.diags(diagonal, format="csr"), slack)

        def balanced(residual: Floats) -> Floats:
            return balancer.balanced(correct(balancer.unbalanced(residual)))

        cycle = _cycle(apply, balancer.jacobi, balanced, _FINE_DEGREE)
        return _Solver(apply, cycle, balancer, self._progress)

    def _correction(self, depth: int, extra: sparse.csr_matrix, slack: Floats) -> Operator:
        """The correction that the levels below `depth` make to its residual."""
        self._progress()
        up, down = self._transfers[depth]
        level = self._levels[depth + 1]
        extra = down @ (extra @ up)
        # Pieces smaller than this level's cells join the matrix, or their system grows dense.
        sizes = self._constraints.sizes
        large = sizes > 4 ** (depth + 1)
        newly_small = ~large & (sizes > (4**depth if depth else 0))
        small = level.sums[newly_small]
        extra = extra + small.T.tocsr() @ (sparse.diags(1 / slack[newly_small]) @ small)
        self._progress()
        matrix, sums = level.roughness + extra, level.sums[large]
        if depth + 1 == len(self._transfers):
            solve = factorise_constrained(matrix, sums, slack[large])
        else:
            steps = 1 / (level.row_sizes + _row_sizes(extra))
            apply, relax = _penalised(matrix, sums, slack[large], steps)
            solve = _cycle(apply, relax, self._correction(depth + 1, extra, slack), _COARSE_DEGREE)
        return lambda residual: up @ solve(down @ residual)


@dataclass(frozen=True)
class _Solver:
    apply: Operator
    cycle: Operator
    balancer: Balancer
    progress: Progress

    def __call__(self, right: Floats, accuracy: float, start: Floats | None = None) -> Floats:
        return conjugate_gradients(
            self.apply, self.cycle, self.balancer.unbalanced, right, accuracy, self.progress, start
        )


def _row_sizes(matrix: sparse.csr_matrix) -> Floats:
    """Each row's sum of magnitudes: a diagonal that no eigenvalue exceeds. Never zero."""
    magnitudes = sparse.csr_matrix(
        (np.abs(matrix.data), matrix.indices, matrix.indptr), matrix.shape
    )
    sizes: Floats = magnitudes @ np.ones(matrix.shape[1]) + 1e-12
    return sizes


def _interpolation(
    lattice: Lattice, level: _Level, progress: Progress
) -> tuple[Lattice, sparse.csr_matrix]:
    """The coarser lattice, and smooth interpolation from it that never crosses a gap."""
    coarse, up = lattice.coarsen()
    for axis in (lattice.rows, lattice.columns):
        progress()
        up = _averaging(lattice, axis[lattice.first] == axis[lattice.second]) @ up
    # Inland that is a quadratic B-spline. Near the edge, relaxing bends it to the boundary.
    progress()
    links = lattice.adjacency(slice(None))
    links = links + links.T
    on_edge = np.diff(links.indptr) < 4
    near_edge = on_edge | (links @ on_edge > 0)
    relax = sparse.diags(1.5 * near_edge / level.row_sizes) @ level.roughness
    for _ in range(_EDGE_SWEEPS):
        progress()
        up = up - relax @ up
    progress()
    return coarse, _pruned(up)


def _pruned(up: sparse.csr_matrix) -> sparse.csr_matrix:
    """Without the faint entries that would widen each level's stencil. Rows keep their sums."""
    ones = np.ones(up.shape[1])
    sums = up @ ones
    up.data[np.abs(up.data) < _NEGLIGIBLE_WEIGHT] = 0
    up.eliminate_zeros()
    lengths = np.diff(up.indptr)
    up.data += np.repeat((sums - up @ ones) / np.maximum(lengths, 1), lengths)
    return up


def _averaging(lattice: Lattice, links: Mask) -> sparse.csr_matrix:
    """The filter (¼, ½, ¼) along these links."""
    adjacency = lattice.adjacency(links)
    adjacency = adjacency + adjacency.T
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
