"""The Laplacian solver: coarse to fine, with Newton steps on the cells that are above zero.

Each round takes a multigrid Newton step with the empty cells held at zero, then a few projected
Jacobi sweeps, which restore z ≥ 0 and let cells fill or empty. Coarse cells never span two pieces,
so every level has the same constraints as the finest.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Mask, Progress, divide, sparse
from .constraints import Balancer, Constraints
from .lattice import Lattice
from .linear import Operator, conjugate_gradients, dot, factorise_constrained, norm
from .programme import Programme, Solution, fraction_done, has_stalled

_DAMPING = 0.8
# Blocks lie twice as far apart as their cells, so their summed links are twice too stiff.
_COARSE_STIFFNESS = 0.5
_SWEEPS = 3
_COARSE_ROUNDS = 2
_COARSE_CHANGE = 1e-3
_MOST_ROUNDS = 200
_NEWTON_ACCURACY = 0.05
_SAFETY = 5.0
# A direct solve at the coarsest level catches the slow drift through narrow necks.
_DIRECT_NODES = 3_000
_MOST_DIRECT_NODES = 30_000
_DIRECT_SHARE = 0.02
_COARSE_WORK = 0.3


@dataclass(frozen=True)
class _Level:
    roughness: sparse.csr_matrix
    constraints: Constraints
    from_coarser: sparse.csr_matrix | None


def solve_laplacian(programme: Programme, tolerance: float, progress: Progress) -> Solution:
    """The optimum, to within this relative L2 distance if it can be reached."""
    levels = _coarsen(programme, progress)
    values = levels[-1].constraints.flat()
    for depth in reversed(range(len(levels) if programme.start is None else 1)):
        rounds = _Rounds(levels[depth:], programme, progress)
        values = rounds.start_from(values) if programme.start is None else programme.start
        for _ in range(_COARSE_ROUNDS * depth):
            previous, values = values, rounds.improve(values)
            if norm(values - previous) < _COARSE_CHANGE * norm(values):
                break
        progress(_COARSE_WORK / 2**depth)

    progress = progress.part(_COARSE_WORK, 1.0)
    changes: list[float] = []
    for _ in range(_MOST_ROUNDS):
        previous, values = values, rounds.improve(values)
        changes.append(programme.relative_change(previous, values))
        distance = _distance(changes)
        progress(fraction_done(distance, tolerance))
        if distance <= tolerance or has_stalled(changes):
            break
    return Solution(values, distance)


def _distance(changes: list[float]) -> float:
    """What the changes still to come add up to, at the present rate, with a margin."""
    rate = min(changes[-1] / changes[-2], 0.95) if len(changes) > 1 else 0.95
    return _SAFETY * changes[-1] * max(rate / (1 - rate), 1.0)


def _coarsen(programme: Programme, progress: Progress) -> list[_Level]:
    """Ever coarser versions of the programme, down to a few nodes for each piece."""
    levels = []
    roughness, constraints = programme.roughness, programme.constraints
    lattice = Lattice.linked_by(roughness, programme.rows, programme.columns)
    while len(lattice) > 1.5 * len(constraints.starts) + _DIRECT_NODES:
        if not (lattice.rows.any() or lattice.columns.any()):
            break
        progress()
        lattice, copy = lattice.coarsen(constraints.pieces)
        levels.append(_Level(roughness, constraints, copy))
        progress()
        roughness = _restrict(roughness, copy)
        starts = copy.indices[constraints.starts]
        constraints = Constraints(starts, copy.T @ constraints.weights, constraints.totals)
    return [*levels, _Level(roughness, constraints, None)]


def _restrict(matrix: sparse.csr_matrix, copy: sparse.csr_matrix) -> sparse.csr_matrix:
    coarse = copy.T.tocsr() @ (matrix @ copy)
    coarse.data *= _COARSE_STIFFNESS
    return coarse


def _jacobi_steps(matrix: sparse.csr_matrix) -> Floats:
    """A lone island has a zero diagonal, and any step will do for it."""
    return divide(_DAMPING, matrix.diagonal(), 1.0)


class _Rounds:
    """The iteration on the first of these levels. Every point that it returns is feasible."""

    def __init__(self, levels: list[_Level], programme: Programme, progress: Progress) -> None:
        self._levels = levels
        self._signed, self._load = programme.signed, programme.load
        nodes = levels[0].roughness.shape[0]
        self._direct_nodes = int(np.clip(_DIRECT_SHARE * nodes, _DIRECT_NODES, _MOST_DIRECT_NODES))
        self._progress = progress
        single = levels[0].roughness
        arrays = single.data.astype(float), single.indices, single.indptr
        self._roughness = sparse.csr_matrix(arrays, shape=single.shape)
        self._steps = _jacobi_steps(single)

    def start_from(self, coarser: Floats) -> Floats:
        """The next coarser level's values, carried here and smoothed."""
        copy = self._levels[0].from_coarser
        return self._sweep(coarser if copy is None else coarser[copy.indices])

    def improve(self, values: Floats) -> Floats:
        """One round, which never adds roughness."""
        gradient = self._gradient(values)
        step = self._newton_step(values, gradient)
        for _ in range(4):
            trial = self._sweep(values + step)
            if dot(trial - values, self._gradient(trial) + gradient) <= 0:
                return trial
            step /= 3
        return self._sweep(values)

    def _gradient(self, values: Floats) -> Floats:
        gradient: Floats = self._roughness @ values
        gradient -= self._load
        return gradient

    def _newton_step(self, values: Floats, gradient: Floats) -> Floats:
        level = self._levels[0]
        constraints = level.constraints
        # A cell with no weight is the mean of its neighbours, so the bound never holds it.
        free = (values > 0) | (constraints.weights == 0) | self._signed
        # The multipliers dwarf what is left, so they come off before precision is dropped.
        held = Balancer(constraints, constraints.weights, self._steps.astype(float) * free)
        residual = held.unbalanced(-gradient) * free
        del held
        scale = norm(residual) or 1.0
        residual = (residual / scale).astype(np.float32)
        weights = constraints.weights.astype(np.float32) * free
        cycle = _Cycle(self._levels, level.roughness, weights, free, self._direct_nodes)
        step = conjugate_gradients(
            level.roughness.dot,
            cycle,
            cycle.balancer.unbalanced,
            residual,
            _NEWTON_ACCURACY,
            self._progress,
        )
        return scale * step.astype(float)

    def _sweep(self, values: Floats) -> Floats:
        constraints = self._levels[0].constraints
        for _ in range(_SWEEPS):
            self._progress()
            target: Floats = values - self._steps * self._gradient(values)
            if self._signed:
                values = constraints.shift(target, self._steps)
            else:
                values = constraints.project(target, self._steps, values > 0)
        return values


class _Cycle:
    """A multigrid V-cycle, in single precision, over the free nodes."""

    def __init__(
        self,
        levels: list[_Level],
        matrix: sparse.csr_matrix,
        weights: Floats,
        free: Mask,
        direct_nodes: int,
        sweeps: int = 1,
    ) -> None:
        constraints, copy = levels[0].constraints, levels[0].from_coarser
        self._matrix = matrix
        self._sweeps = sweeps
        self.balancer = Balancer(constraints, weights, _jacobi_steps(matrix) * free)
        self._correct: Operator | None = None
        if np.count_nonzero(free) <= direct_nodes:
            self._correct = self._direct(constraints.matrix(weights), free)
            self._sweeps = 0
        elif copy is not None:
            copy = sparse.csr_matrix((copy.data * free, copy.indices, copy.indptr), copy.shape)
            gather = copy.T
            coarse_weights = gather @ weights
            coarse_free = _movable(levels[1].constraints, coarse_weights, gather @ free > 0)
            coarse = _Cycle(
                levels[1:], _restrict(matrix, copy), coarse_weights * coarse_free, coarse_free,
                direct_nodes, 2,
            )  # fmt: skip
            self._correct = lambda residual: copy @ coarse(gather @ residual)

    def __call__(self, residual: Floats) -> Floats:
        if self._correct is not None and not self._sweeps:
            return self._correct(residual)
        step = self.balancer.jacobi(residual)
        self._smooth(step, residual, self._sweeps - 1)
        if self._correct is not None:
            step += self._correct(residual - self._matrix @ step)
        self._smooth(step, residual, self._sweeps)
        return step

    def _smooth(self, step: Floats, residual: Floats, sweeps: int) -> None:
        for _ in range(sweeps):
            step += self.balancer.jacobi(residual - self._matrix @ step)

    def _direct(self, sums: sparse.csr_matrix, free: Mask) -> Operator:
        balancer = self.balancer
        nodes, pieces = np.flatnonzero(free), balancer.give > 0
        if not len(nodes):
            return np.zeros_like
        slack = 1e-7 * balancer.give[pieces].astype(float)
        solve = factorise_constrained(self._matrix[nodes][:, nodes], sums[pieces][:, nodes], slack)

        def correct(residual: Floats) -> Floats:
            step = np.zeros_like(residual)
            step[nodes] = solve(balancer.unbalanced(residual)[nodes])
            return balancer.balanced(step)

        return correct


def _movable(constraints: Constraints, weights: Floats, free: Mask) -> Mask:
    """The free nodes, less those that bear a piece's whole total alone."""
    bearing = weights > 0
    alone = constraints.spread(constraints.sum(bearing.astype(np.float32))) == 1
    return free & ~(bearing & alone)
