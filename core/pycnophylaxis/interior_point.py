"""The biharmonic solver: a primal-dual interior-point method.

Active sets creep by a cell a round on this problem, where a barrier takes about 15 rounds at any
size. A value that would cross zero is stopped short on its own, so one cell never holds back the
step of all the others.
"""

from __future__ import annotations

import numpy as np

from ..support import Floats, Progress
from .plate_multigrid import PlateMultigrid
from .programme import Programme, Solution, fraction_done, has_stalled

_MOST_ROUNDS = 80
# Any faster, and the edge of a wide empty area is pinned before it has found its place.
_BARRIER_DECAY = 0.35
_SMALLEST_VALUE_RATIO = 0.2
_SMALLEST_FORCE_RATIO = 0.01
# How far the first barrier follows each piece's own scale. More is faster, and can jam.
_LOCAL_SCALE = 0.4
_NEWTON_ACCURACY = 0.07
_SIGNED_ACCURACY = 0.003
_SAFETY = 1.5


def solve_biharmonic(programme: Programme, tolerance: float, progress: Progress) -> Solution:
    """The optimum, to within this relative L2 distance if it can be reached."""
    multigrid = PlateMultigrid(programme, progress)
    rounds = (_Signed if programme.signed else _Barrier)(programme, multigrid)
    changes = [1.0] * 3
    for _ in range(_MOST_ROUNDS):
        previous = rounds.values
        rounds.improve()
        changes.append(programme.relative_change(previous, rounds.values))
        distance = _distance(changes)
        progress(fraction_done(distance, tolerance))
        if distance <= tolerance or has_stalled(changes):
            break
    return Solution(rounds.values, distance)


def _distance(changes: list[float]) -> float:
    """What the changes to come add up to. They are taken in pairs, as one small one can be luck."""
    latest, earlier = max(changes[-2:]), max(changes[-4:-2])
    rate = min(latest / earlier, 0.9) if earlier else 0.0
    return _SAFETY * latest * max(2 * rate / (1 - rate), 1.0)


class _Signed:
    """With no bound the programme is linear, and each round refines the same solve."""

    def __init__(self, programme: Programme, multigrid: PlateMultigrid) -> None:
        self._multigrid = multigrid
        self._constraints = programme.constraints
        self.values = programme.constraints.flat()
        self._solve = multigrid.solver(np.zeros(len(self.values)))

    def improve(self) -> None:
        step = self._solve(-(self._multigrid.roughness @ self.values), _SIGNED_ACCURACY)
        self.values = self._constraints.shift(self.values + step, np.ones(len(step)))


class _Barrier:
    """Follows value·force = barrier toward zero, where force is the multiplier of value ≥ 0."""

    def __init__(self, programme: Programme, multigrid: PlateMultigrid) -> None:
        self._multigrid = multigrid
        self._constraints = constraints = programme.constraints
        flat = constraints.flat()
        self.values = np.where(flat > 0, flat, flat[flat > 0].min())
        bending = constraints.mean(np.abs(multigrid.roughness @ self.values))
        scale = self.values * np.maximum(bending, 1e-12 * self.values)
        scale /= constraints.spread(constraints.sizes.astype(float))
        self._barrier = scale**_LOCAL_SCALE * scale.mean() ** (1 - _LOCAL_SCALE)
        self._forces = self._barrier / self.values

    def improve(self) -> None:
        values, forces, barrier = self.values, self._forces, self._barrier
        solve = self._multigrid.solver(forces / values)
        gradient = self._multigrid.roughness @ values
        step = solve(barrier / values - gradient, _NEWTON_ACCURACY)
        # Mehrotra's correction, where it raises the barrier: there cells are filling or emptying.
        new_values, new_forces = self._advance(step, barrier)
        barrier = barrier + np.maximum((new_values - values) * (forces - new_forces), 0)
        step = solve(barrier / values - gradient, _NEWTON_ACCURACY, step)
        new_values, self._forces = self._advance(step, barrier)
        self.values = self._constraints.rescale(new_values)
        self._barrier = _BARRIER_DECAY * self._constraints.mean(barrier)

    def _advance(self, step: Floats, barrier: Floats) -> tuple[Floats, Floats]:
        values, forces = self.values, self._forces
        return (
            np.maximum(values + step, _SMALLEST_VALUE_RATIO * values),
            np.maximum((barrier - forces * step) / values, _SMALLEST_FORCE_RATIO * forces),
        )
