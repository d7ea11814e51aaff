"""The Laplacian solver: coarse to fine, with Newton steps on the cells that are above zero.

Each round takes a multigrid Newton step with the empty cells held at zero, then a few projected
Jacobi sweeps, which restore z ≥ 0 and let cells fill or empty.
"""

from __future__ import annotations

import numpy as np

from ..support import Floats, Progress, sparse
from .constraints import Balancer
from .laplacian_multigrid import Cycle, Level, coarsen, direct_node_limit, jacobi_steps
from .linear import conjugate_gradients, dot, norm
from .programme import Programme, Solution, fraction_done, has_stalled

# A sweep moves the edge of an empty area by a cell. Tuned: more saves rounds, but each costs more.
_SWEEPS = 3
# A coarse level only gives the next its start. It gets this many rounds for each level of depth,
# as deeper ones are cheaper, and stops sooner at this relative change.
_COARSE_ROUNDS = 2
_COARSE_CHANGE = 1e-3
# A cap, so that a tolerance out of reach still ends.
_MOST_ROUNDS = 200
# Tuned: a tighter solve is wasted while cells still fill and empty, and a looser one takes rounds.
_NEWTON_ACCURACY = 0.05
# A step that adds roughness is tried shorter, down to 1/27 of it. Then the sweeps go on alone.
_STEP_TRIALS = 4
_STEP_DIVISOR = 3
# The margin on the estimated distance. Larger is surer to meet the tolerance, and slower.
_SAFETY = 5.0
# Changes that do not fall would add up to infinity, so they are taken to fall at this rate.
_SLOWEST_RATE = 0.95
# Where the progress bar stands once the coarse levels are done.
_COARSE_DONE = 0.3


def solve_laplacian(programme: Programme, tolerance: float, progress: Progress) -> Solution:
    """The optimum, to within this relative L2 distance if it can be reached."""
    levels = coarsen(programme, progress)
    if programme.start is None:
        values = _from_coarse_levels(levels, programme, progress)
        rounds = _Rounds(levels, programme, progress)
        values = rounds.start_from(values)
    else:
        rounds = _Rounds(levels, programme, progress)
        values = programme.start if programme.ceiling is None else rounds.sweep(programme.start)
    progress(_COARSE_DONE)

    fine_progress = progress.part(_COARSE_DONE, 1.0)
    changes: list[float] = []
    for _ in range(_MOST_ROUNDS):
        previous = values
        values = rounds.improve(previous)
        changes.append(programme.relative_change(previous, values))
        distance = _distance(changes)
        fine_progress(fraction_done(distance, tolerance))
        if distance <= tolerance or has_stalled(changes):
            break
    return Solution(values, distance)


def _from_coarse_levels(levels: list[Level], programme: Programme, progress: Progress) -> Floats:
    """A rough optimum on the level below the finest, or the choropleth if there is none."""
    values = levels[-1].constraints.choropleth()
    for depth in reversed(range(1, len(levels))):
        rounds = _Rounds(levels[depth:], programme, progress)
        values = rounds.start_from(values)
        for _ in range(_COARSE_ROUNDS * depth):
            previous = values
            values = rounds.improve(previous)
            if norm(values - previous) < _COARSE_CHANGE * norm(values):
                break
        progress(_COARSE_DONE / 2**depth)
    return values


def _distance(changes: list[float]) -> float:
    """What the changes still to come add up to, at the present rate, with a margin."""
    rate = _SLOWEST_RATE
    if len(changes) > 1:
        rate = min(changes[-1] / changes[-2], _SLOWEST_RATE)
    return _SAFETY * changes[-1] * max(rate / (1 - rate), 1.0)


class _Rounds:
    """The iteration on the first of these levels. Every point that it returns is feasible."""

    def __init__(self, levels: list[Level], programme: Programme, progress: Progress) -> None:
        self._levels = levels
        self._signed = programme.signed
        self._linear_term = programme.linear_term
        self._ceiling = programme.ceiling
        self._progress = progress
        # The levels are in single precision. The gradient needs double, and shares their indices.
        single = levels[0].roughness
        arrays = single.data.astype(float), single.indices, single.indptr
        self._roughness = sparse.csr_matrix(arrays, shape=single.shape)
        self._steps = jacobi_steps(single)
        self._direct_nodes = direct_node_limit(single.shape[0])

    def start_from(self, coarser: Floats) -> Floats:
        """The next coarser level's values, carried here and smoothed."""
        from_coarser = self._levels[0].from_coarser
        return self.sweep(coarser if from_coarser is None else coarser[from_coarser.indices])

    def improve(self, values: Floats) -> Floats:
        """One round, which never adds roughness."""
        gradient = self._gradient(values)
        step = self._newton_step(values, gradient)
        for _ in range(_STEP_TRIALS):
            trial = self.sweep(values + step)
            # For a quadratic, the move times the mean gradient is exactly the change.
            if dot(trial - values, self._gradient(trial) + gradient) <= 0:
                return trial
            step /= _STEP_DIVISOR
        return self.sweep(values)

    def _gradient(self, values: Floats) -> Floats:
        gradient: Floats = self._roughness @ values
        gradient -= self._linear_term
        return gradient

    def _newton_step(self, values: Floats, gradient: Floats) -> Floats:
        level = self._levels[0]
        constraints = level.constraints
        # A cell with no weight is the mean of its neighbours, so the bound never holds it.
        free = (values > 0) | (constraints.weights == 0) | self._signed
        if self._ceiling is not None:
            free &= values < self._ceiling
        # The multipliers dwarf what is left, so they come off before precision is dropped.
        balancer = Balancer(constraints, constraints.weights, self._steps.astype(float) * free)
        residual = balancer.unbalanced(-gradient) * free
        del balancer
        scale = norm(residual) or 1.0
        residual = (residual / scale).astype(np.float32)
        weights = constraints.weights.astype(np.float32) * free
        cycle = Cycle(self._levels, level.roughness, weights, free, self._direct_nodes)
        step = conjugate_gradients(
            level.roughness.dot,
            cycle,
            cycle.balancer.unbalanced,
            residual,
            _NEWTON_ACCURACY,
            self._progress,
        )
        return scale * step.astype(float)

    def sweep(self, values: Floats) -> Floats:
        """A few Jacobi steps, each brought back to a feasible point."""
        constraints = self._levels[0].constraints
        for _ in range(_SWEEPS):
            self._progress()
            target: Floats = values - self._steps * self._gradient(values)
            if self._signed:
                values = constraints.shift(target, self._steps)
            elif self._ceiling is not None:
                values = constraints.project_under(self._ceiling, target, self._steps)
            else:
                values = constraints.project(target, self._steps, values > 0)
        return values
