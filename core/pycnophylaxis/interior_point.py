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

# A cap, at about five times the usual number.
_MOST_ROUNDS = 80
# Any faster, and the edge of a wide empty area is pinned before it has found its place.
_BARRIER_DECAY = 0.35
# The least share of a value, and of its multiplier, that one round leaves. Less is faster, and
# can pin a cell at the bound too early.
_SMALLEST_VALUE_RATIO = 0.2
_SMALLEST_MULTIPLIER_RATIO = 0.01
# How far the first barrier follows each piece's own scale. More is faster, and can jam.
_LOCAL_SCALE = 0.4
# As a share of the value. It keeps the first barrier above zero where the choropleth is flat.
_LEAST_BENDING = 1e-12
# Tuned: a looser solve is cheaper, but takes more rounds. With no barrier to move between rounds,
# a tight one is not wasted.
_NEWTON_ACCURACY = 0.2
_SIGNED_ACCURACY = 0.003
# The margin on the estimated distance. Larger is surer to meet the tolerance, and slower.
_SAFETY = 1.5
# Changes that do not fall would add up to infinity, so they are taken to fall at this rate.
_SLOWEST_RATE = 0.9


def solve_biharmonic(programme: Programme, tolerance: float, progress: Progress) -> Solution:
    """The optimum, to within this relative L2 distance if it can be reached."""
    multigrid = PlateMultigrid(programme, progress)
    method = _Signed if programme.signed else _Barrier
    rounds = method(programme, multigrid)
    # With the first round's, these make the two pairs that `_distance` compares.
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
    latest = max(changes[-2:])
    earlier = max(changes[-4:-2])
    rate = min(latest / earlier, _SLOWEST_RATE) if earlier else 0.0
    return _SAFETY * latest * max(2 * rate / (1 - rate), 1.0)


class _Signed:
    """With no bound the programme is linear, and each round refines the same solve."""

    def __init__(self, programme: Programme, multigrid: PlateMultigrid) -> None:
        self._multigrid = multigrid
        self._constraints = programme.constraints
        self.values = programme.constraints.choropleth()
        self._solve = multigrid.solver(np.zeros(len(self.values)))

    def improve(self) -> None:
        step = self._solve(-(self._multigrid.roughness @ self.values), _SIGNED_ACCURACY)
        self.values = self._constraints.shift(self.values + step, np.ones(len(step)))


class _Barrier:
    """Follows value·multiplier = barrier toward zero. The multiplier is that of value ≥ 0."""

    def __init__(self, programme: Programme, multigrid: PlateMultigrid) -> None:
        self._multigrid = multigrid
        self._constraints = programme.constraints
        choropleth = self._constraints.choropleth()
        # An interior point starts above zero everywhere.
        positive = choropleth > 0
        self.values = np.where(positive, choropleth, choropleth[positive].min())
        self._barrier = self._first_barrier()
        self._multipliers = self._barrier / self.values

    def improve(self) -> None:
        solve = self._multigrid.solver(self._multipliers / self.values)
        gradient = self._multigrid.roughness @ self.values
        step = solve(self._barrier / self.values - gradient, _NEWTON_ACCURACY)
        barrier = self._corrected_barrier(step)
        step = solve(barrier / self.values - gradient, _NEWTON_ACCURACY, step)
        values, self._multipliers = self._advance(step, barrier)
        self.values = self._constraints.rescale(values)
        self._barrier = _BARRIER_DECAY * self._constraints.mean(barrier)

    def _first_barrier(self) -> Floats:
        """Value times bending for each piece's cells, drawn toward the mean of the whole map."""
        constraints = self._constraints
        bending = constraints.mean(np.abs(self._multigrid.roughness @ self.values))
        local = self.values * np.maximum(bending, _LEAST_BENDING * self.values)
        local /= constraints.per_unknown(constraints.sizes.astype(float))
        return local**_LOCAL_SCALE * local.mean() ** (1 - _LOCAL_SCALE)

    def _corrected_barrier(self, step: Floats) -> Floats:
        """Mehrotra's correction, where it raises the barrier: there cells fill or empty."""
        values, multipliers = self._advance(step, self._barrier)
        correction = (values - self.values) * (self._multipliers - multipliers)
        return self._barrier + np.maximum(correction, 0)

    def _advance(self, step: Floats, barrier: Floats) -> tuple[Floats, Floats]:
        """The values and the multipliers after this step, each stopped short of zero."""
        values = np.maximum(self.values + step, _SMALLEST_VALUE_RATIO * self.values)
        multipliers = (barrier - self._multipliers * step) / self.values
        return values, np.maximum(multipliers, _SMALLEST_MULTIPLIER_RATIO * self._multipliers)
