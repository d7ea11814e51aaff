"""The Laplacian solver: coarse to fine, with Newton steps on the cells that are above zero.

Each round takes a multigrid Newton step with the empty and the full cells held, then a few
projected Jacobi sweeps, which restore the bounds and let cells fill or empty.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Progress, conjugate_gradients, dot, norm, rows_of, sparse
from .constraints import Balancer, Constraints
from .laplacian_multigrid import (
    Cycle,
    Level,
    coarse_matrices,
    coarsen,
    direct_node_limit,
    jacobi_steps,
)
from .programme import Programme, Solution, fraction_done, has_stalled

# A sweep moves the edge of an empty area by a cell. Tuned: more saves rounds, but each costs more.
_SWEEPS = 3
# A coarse level only gives the next its start. It gets this many rounds for each level of depth,
# as deeper ones are cheaper, and stops sooner at this relative change.
_COARSE_ROUNDS = 2
_COARSE_CHANGE = 1e-2
# A cap, so that a tolerance out of reach still ends.
_MOST_ROUNDS = 200
# Tuned: a tighter solve is wasted while cells still fill and empty, and a looser one takes rounds.
_NEWTON_ACCURACY = 0.1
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
        rounds = _Rounds(levels, programme.roughness, programme, progress)
        values = rounds.start_from(values)
    else:
        rounds = _Rounds(levels, programme.roughness, programme, progress)
        is_feasible = programme.constraints.ceilings is None
        values = programme.start if is_feasible else rounds.sweep(programme.start)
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
    matrices = coarse_matrices(levels, programme.roughness, progress)
    for depth in reversed(range(1, len(levels))):
        rounds = _Rounds(levels[depth:], matrices[depth], programme, progress)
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


@dataclass(frozen=True)
class _Band:
    """Some whole pieces of a level. Work in double precision goes by bands, to save memory."""

    nodes: slice
    constraints: Constraints
    roughness: sparse.csr_matrix
    linear_term: Floats | float
    steps: Floats

    def gradient(self, values: Floats) -> Floats:
        """On these nodes, in double precision, from the values on all of them."""
        gradient: Floats = self.roughness @ values
        gradient -= self.linear_term
        return gradient


class _Rounds:
    """The iteration on the first of these levels. Every point that it returns is feasible."""

    def __init__(
        self,
        levels: list[Level],
        roughness: sparse.csr_matrix,
        programme: Programme,
        progress: Progress,
    ) -> None:
        self._levels = levels
        self._roughness = roughness
        self._signed = programme.signed
        self._progress = progress
        term = programme.linear_term
        steps = jacobi_steps(roughness)
        self._bands = [
            _Band(
                nodes,
                own,
                rows_of(roughness, nodes),
                term[nodes] if isinstance(term, np.ndarray) else term,
                steps[nodes],
            )
            for nodes, own in levels[0].constraints.bands
        ]
        self._direct_nodes = direct_node_limit(roughness.shape[0])

    def start_from(self, coarser: Floats) -> Floats:
        """The next coarser level's values, carried here and smoothed."""
        return self.sweep(coarser[self._levels[0].blocks] if len(self._levels) > 1 else coarser)

    def improve(self, values: Floats) -> Floats:
        """One round, which never adds roughness."""
        step = self._newton_step(values)
        for _ in range(_STEP_TRIALS):
            trial = self.sweep(values + step)
            if self._added_roughness(values, trial) <= 0:
                return trial
            step /= _STEP_DIVISOR
        return self.sweep(values)

    def _added_roughness(self, old: Floats, new: Floats) -> float:
        """For a quadratic, that is exactly the move times the gradient half way."""
        half_way = (old + new) / 2
        return sum(
            dot(new[band.nodes] - old[band.nodes], band.gradient(half_way)) for band in self._bands
        )

    def _newton_step(self, values: Floats) -> Floats:
        level = self._levels[0]
        # A cell with no weight is the mean of its neighbours, so the bound never holds it.
        free = (values > 0) | (level.constraints.weights == 0) | self._signed
        if level.constraints.ceilings is not None:
            free &= values < level.constraints.ceilings

        def unbalanced(band: _Band) -> Floats:
            # The multipliers dwarf what is left, so they come off before precision is dropped.
            steps = band.steps.astype(float) * free[band.nodes]
            balancer = Balancer(band.constraints, band.constraints.weights, steps)
            return balancer.unbalanced(-band.gradient(values)) * free[band.nodes]

        residual = np.concatenate([unbalanced(band) for band in self._bands])
        scale = norm(residual) or 1.0
        residual = (residual / scale).astype(np.float32)
        weights = level.constraints.weights.astype(np.float32) * free
        cycle = Cycle(
            self._levels, self._roughness, weights, free, self._direct_nodes, self._progress
        )
        step = conjugate_gradients(
            self._roughness.dot,
            cycle,
            cycle.balancer.unbalanced,
            residual,
            _NEWTON_ACCURACY,
            self._progress,
        )
        del cycle
        return scale * step.astype(float)

    def sweep(self, values: Floats) -> Floats:
        """A few Jacobi steps, each brought back to a feasible point."""
        for _ in range(_SWEEPS):
            self._progress()
            values = np.concatenate([self._swept(values, band) for band in self._bands])
        return values

    def _swept(self, values: Floats, band: _Band) -> Floats:
        own = values[band.nodes]
        target: Floats = own - band.steps * band.gradient(values)
        return band.constraints.nearest(target, band.steps, self._signed, own)
