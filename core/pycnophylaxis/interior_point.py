"""The biharmonic solver: a primal-dual interior-point method.

Active sets creep by a cell a round on this problem, where a barrier takes about 15 rounds at any
size. A value that would cross a bound is stopped short on its own, so one cell never holds back the
step of all the others.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..support import Floats, Progress, divide
from .constraints import Constraints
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
# A piece that fits exactly has no interior, so the ceilings are raised by this share until the end.
_HEADROOM = 1e-8
# A cap on the steps that restore the totals between two bounds. One or two are usual.
_MOST_RESTORING_STEPS = 30


def solve_biharmonic(programme: Programme, tolerance: float, progress: Progress) -> Solution:
    """The optimum, to within this relative L2 distance if it can be reached."""
    multigrid = PlateMultigrid(programme, progress)
    constraints = programme.constraints
    method = _Signed if programme.signed and constraints.ceilings is None else _Barrier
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
    values = rounds.values
    if constraints.ceilings is not None:
        values = constraints.project_under(values, _even_steps(constraints), programme.signed)
    return Solution(values, distance)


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


@dataclass(frozen=True)
class _Bound:
    """The floor, whose `sign` is 1, or the ceiling, whose `sign` is -1.

    The `gaps` from the values to it are kept apart, as they grow too small to find by subtraction.
    """

    sign: int
    gaps: Floats
    multipliers: Floats
    barrier: Floats


class _Barrier:
    """Follows gap·multiplier = barrier toward zero, for each of the programme's bounds."""

    def __init__(self, programme: Programme, multigrid: PlateMultigrid) -> None:
        self._multigrid = multigrid
        self._constraints = constraints = programme.constraints
        self.values = constraints.choropleth()
        gaps = {}
        if not programme.signed:
            # An interior point starts above zero everywhere.
            positive = self.values > 0
            self.values = np.where(positive, self.values, self.values[positive].min())
        if constraints.ceilings is not None:
            ceilings = constraints.ceilings
            ceilings = ceilings + _HEADROOM * (np.abs(ceilings) + programme.signed)
            self.values = _well_under(constraints, ceilings, self.values, programme.signed)
            gaps[-1] = ceilings - self.values
        if not programme.signed:
            gaps[1] = self.values
        # Signed values are at most about 1, and their size says nothing of how far they may move.
        barrier = self._first_barrier(gaps.get(1, np.ones(len(self.values))))
        self._bounds = [_Bound(sign, gap, barrier / gap, barrier) for sign, gap in gaps.items()]

    def improve(self) -> None:
        bounds = self._bounds
        solve = self._multigrid.solver(_sum([each.multipliers / each.gaps for each in bounds]))
        gradient = self._multigrid.roughness @ self.values
        step = solve(_repulsion(bounds) - gradient, _NEWTON_ACCURACY)
        # Mehrotra's correction, where it raises the barrier: there cells fill or empty.
        corrected = []
        for old, new in zip(bounds, _advanced(bounds, step)):
            correction = (new.gaps - old.gaps) * (old.multipliers - new.multipliers)
            corrected.append(replace(old, barrier=old.barrier + np.maximum(correction, 0)))
        step = solve(_repulsion(corrected) - gradient, _NEWTON_ACCURACY, step)
        self._bounds = [
            replace(each, barrier=_BARRIER_DECAY * self._constraints.mean(each.barrier))
            for each in self._with_totals(_advanced(corrected, step), step)
        ]

    def _first_barrier(self, sizes: Floats) -> Floats:
        """Size times bending for each piece's cells, drawn toward the mean of the whole map."""
        constraints = self._constraints
        bending = constraints.mean(np.abs(self._multigrid.roughness @ self.values))
        local = sizes * np.maximum(bending, _LEAST_BENDING * sizes)
        local /= constraints.per_unknown(constraints.sizes.astype(float))
        return local**_LOCAL_SCALE * local.mean() ** (1 - _LOCAL_SCALE)

    def _with_totals(self, bounds: list[_Bound], step: Floats) -> list[_Bound]:
        """Move the values along with these bounds, and restore the totals."""
        constraints = self._constraints
        if constraints.ceilings is None:
            self.values = constraints.rescale(bounds[0].gaps)
            return [replace(bounds[0], gaps=self.values)]
        self.values = self.values + _stopped_short(self._bounds, step)
        for _ in range(_MOST_RESTORING_STEPS):
            # As in rescaling, a value moves in proportion to its gap from the nearer bound.
            leeway = np.minimum(bounds[0].gaps, bounds[1].gaps if len(bounds) > 1 else 1.0)
            missing = constraints.totals - constraints.sum(constraints.weights * self.values)
            ratios = divide(missing, constraints.sum(constraints.weights * leeway))
            allowed = ratios.clip(_SMALLEST_VALUE_RATIO - 1, 1 - _SMALLEST_VALUE_RATIO)
            move = leeway * constraints.per_unknown(allowed)
            self.values = self.values + move
            bounds = [replace(each, gaps=each.gaps + each.sign * move) for each in bounds]
            if (allowed == ratios).all():
                break
        return bounds


def _sum(terms: list[Floats]) -> Floats:
    return sum(terms[1:], terms[0])


def _repulsion(bounds: list[_Bound]) -> Floats:
    """The barriers' force on each value."""
    return _sum([each.sign * each.barrier / each.gaps for each in bounds])


def _stopped_short(bounds: list[_Bound], step: Floats) -> Floats:
    """The part of each step that leaves some of every gap."""
    for each in bounds:
        step = each.sign * np.maximum(each.sign * step, (_SMALLEST_VALUE_RATIO - 1) * each.gaps)
    return step


def _advanced(bounds: list[_Bound], step: Floats) -> list[_Bound]:
    """The gaps and the multipliers after this step, each stopped short of zero."""
    advanced = []
    for each in bounds:
        move = each.sign * _stopped_short([other for other in bounds if other is not each], step)
        gaps = np.maximum(each.gaps + move, _SMALLEST_VALUE_RATIO * each.gaps)
        multipliers = (each.barrier - each.multipliers * move) / each.gaps
        multipliers = np.maximum(multipliers, _SMALLEST_MULTIPLIER_RATIO * each.multipliers)
        advanced.append(replace(each, gaps=gaps, multipliers=multipliers))
    return advanced


def _well_under(constraints: Constraints, ceilings: Floats, values: Floats, signed: bool) -> Floats:
    """The nearest point to these values that leaves half of each piece's spare room unused."""
    weights = constraints.weights
    spare = constraints.sum(weights * ceilings) - constraints.totals
    # Above a floor, each margin is a share of the distance between the two bounds.
    margins = np.ones(len(values)) if signed else ceilings
    shares = divide(spare, constraints.sum(weights * margins), 1.0).clip(max=1)
    lowered = ceilings - margins * constraints.per_unknown(shares) / 2
    steps = _even_steps(constraints)
    return replace(constraints, ceilings=lowered).project_under(values, steps, signed)


def _even_steps(constraints: Constraints) -> Floats:
    """The steps with which a shift moves all of a piece's weighted values alike."""
    return divide(1.0, constraints.weights)
