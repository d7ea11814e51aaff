"""The pycnophylactic condition: each piece's weighted sum is fixed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import Floats, Integers, Mask, divide, expand_runs, sparse

# A band's arrays fit in the processor's cache.
_UNKNOWNS_IN_BAND = 50_000
# Newton's method can cycle between two bounds, so after this many shifts a slower one takes over.
_NEWTON_SHIFTS = 6
# As a share of a total: the rounding of a long sum.
_ROUNDING = 1e-13


@dataclass(frozen=True)
class Constraints:
    """Σ weight·u = total over each piece, a run of consecutive unknowns.

    If there are `ceilings`, no unknown exceeds its own. They are finite, and leave room for the
    totals.
    """

    starts: Integers
    weights: Floats
    totals: Floats
    ceilings: Floats | None = None

    @cached_property
    def sizes(self) -> Integers:
        """The number of unknowns in each piece."""
        return np.diff(self.starts, append=len(self.weights))

    @cached_property
    def pieces(self) -> Integers:
        """The piece of each unknown."""
        return np.repeat(np.arange(len(self.starts)), self.sizes)

    @cached_property
    def bands(self) -> list[tuple[slice, Constraints]]:
        """Runs of whole pieces, of about one size, each with its own constraints."""
        size = len(self.weights)
        even_cuts = np.linspace(0, size, size // _UNKNOWNS_IN_BAND + 2)
        limits = np.append(self.starts, size)
        cuts = np.unique(np.searchsorted(limits, even_cuts))
        bands = []
        for first, last in zip(cuts, cuts[1:]):
            unknowns = slice(limits[first], limits[last])
            starts = self.starts[first:last] - unknowns.start
            bands.append((unknowns, self._part(starts, unknowns, slice(first, last))))
        return bands

    def _part(
        self, starts: Integers, unknowns: Integers | slice, pieces: Integers | slice
    ) -> Constraints:
        ceilings = None if self.ceilings is None else self.ceilings[unknowns]
        return Constraints(starts, self.weights[unknowns], self.totals[pieces], ceilings)

    def _only(self, pieces: Integers) -> tuple[Integers, Constraints]:
        """The unknowns of these pieces, and their own constraints."""
        sizes = self.sizes[pieces]
        _, members = expand_runs(self.starts[pieces], sizes)
        return members, self._part(np.cumsum(sizes) - sizes, members, pieces)

    def sum(self, values: Floats) -> Floats:
        """Each piece's plain sum."""
        return np.add.reduceat(values, self.starts)

    def per_unknown(self, per_piece: Floats) -> Floats:
        """Each piece's value on all its unknowns."""
        return per_piece.take(self.pieces, mode="clip")

    def mean(self, values: Floats) -> Floats:
        """Each piece's plain mean, on all its unknowns."""
        return self.per_unknown(self.sum(values) / self.sizes)

    def matrix(self, weights: Floats) -> sparse.csr_matrix:
        """The matrix that takes each piece's sum with these weights."""
        pointers = np.append(self.starts, len(weights))
        return sparse.csr_matrix((weights, np.arange(len(weights)), pointers))

    def choropleth(self) -> Floats:
        """The choropleth: the solution that is constant on each piece."""
        return self.per_unknown(divide(self.totals, self.sum(self.weights)))

    def rescale(self, values: Floats) -> Floats:
        """Non-negative values, scaled within each piece to its total."""
        factors = divide(self.totals, self.sum(self.weights * values), 1.0)
        return values * self.per_unknown(factors)

    def shift(self, values: Floats, steps: Floats) -> Floats:
        """The nearest point with the right totals; unknowns move in proportion to their steps."""
        direction = steps * self.weights
        excess = self.sum(self.weights * values) - self.totals
        direction *= self.per_unknown(divide(excess, self.sum(self.weights * direction)))
        return values - direction

    def project(self, values: Floats, steps: Floats, support: Mask) -> Floats:
        """As `shift`, but never negative. `support` guesses which unknowns end above zero."""
        # Newton's method on each piece's shift. After its first step the support only shrinks.
        direction = steps * self.weights
        compliance = self.weights * direction

        def shifts(excess: Floats, movable: Mask) -> Floats:
            return self.per_unknown(divide(excess, self.sum(compliance * movable)))

        guessed_excess = self.sum(self.weights * values * support) - self.totals
        moved: Floats = values - direction * shifts(guessed_excess, support)
        positive = moved > 0
        moved *= positive
        excess = self.sum(self.weights * moved) - self.totals
        moved -= direction * positive * shifts(excess, positive)
        # Two steps settle nearly every piece, so the rest go on alone.
        unsettled = np.flatnonzero(np.minimum.reduceat(moved, self.starts) < 0)
        if len(unsettled):
            members, rest = self._only(unsettled)
            moved[members] = rest._clip(moved[members], steps[members])
        return moved

    def nearest(self, values: Floats, steps: Floats, signed: bool, like: Floats) -> Floats:
        """As `shift`, but within every bound. `like` is a point that is near the answer."""
        ceilings = self.ceilings
        if ceilings is not None and (like >= ceilings).any():
            return self._project_like(values, steps, signed, like, ceilings)
        moved = self.shift(values, steps) if signed else self.project(values, steps, like > 0)
        if ceilings is None:
            return moved
        is_over = np.logical_or.reduceat(moved > ceilings, self.starts)
        return self._projected_anew(is_over, moved, values, steps, signed)

    def _project_like(
        self, values: Floats, steps: Floats, signed: bool, like: Floats, ceilings: Floats
    ) -> Floats:
        """`project_under` by Newton's method on each shift, from the bounds that hold `like`."""
        floor = -np.inf if signed else 0.0
        direction = steps * self.weights
        compliance = self.weights * direction
        is_free = (like > floor) & (like < ceilings)
        bounded = np.where(is_free, values, like)
        moved = values.copy()
        for _ in range(_NEWTON_SHIFTS):
            excess = self.sum(self.weights * bounded) - self.totals
            yielding = self.sum(compliance * is_free)
            moved -= direction * self.per_unknown(divide(excess, yielding))
            bounded = np.minimum(moved if signed else np.maximum(moved, 0), ceilings)
            was_free, is_free = is_free, bounded == moved
            if np.array_equal(was_free, is_free):
                break
        # Any shift that gives the right total within the bounds is the answer.
        amounts = self.weights * bounded
        errors = np.abs(self.sum(amounts) - self.totals)
        is_unsettled = errors > _ROUNDING * (self.sum(np.abs(amounts)) if signed else self.totals)
        return self._projected_anew(is_unsettled, bounded, values, steps, signed)

    def _projected_anew(
        self, chosen: Mask, moved: Floats, values: Floats, steps: Floats, signed: bool
    ) -> Floats:
        """`moved`, but with `project_under` of the values in the chosen pieces."""
        if chosen.any():
            members, rest = self._only(np.flatnonzero(chosen))
            moved[members] = rest.project_under(values[members], steps[members], signed)
        return moved

    def project_under(self, values: Floats, steps: Floats, signed: bool) -> Floats:
        """As `shift`, but up to the ceilings, and from zero unless `signed`.

        Of a piece's unknowns that cross a bound, those on the side that overshoots more must end
        on it. They are held there and the rest shift again, so each round holds some for good.
        """
        is_free = np.ones(len(values), dtype=bool)
        while True:
            values = self.shift(values, steps * is_free)
            bounded = values.clip(-np.inf if signed else 0, self.ceilings)
            overshoot = values - bounded
            if not overshoot.any():
                return values
            balance = self.per_unknown(self.sum(self.weights * overshoot))
            is_held = (overshoot != 0) & (overshoot * balance >= 0)
            values[is_held] = bounded[is_held]
            is_free &= ~is_held

    def _clip(self, values: Floats, steps: Floats) -> Floats:
        """Zero the negative values, and take what that adds from the rest."""
        while (values < 0).any():
            support = values > 0
            values = self.shift(values * support, steps * support)
        return values


class Balancer:
    """Keeps the steps of an iteration from changing any piece's total.

    `steps` is the Jacobi step of each unknown, and zero for one that is held.
    """

    def __init__(self, constraints: Constraints, weights: Floats, steps: Floats) -> None:
        self._constraints = constraints
        self._steps = steps
        self._weights = weights.astype(steps.dtype, copy=False)
        self._direction = steps * self._weights
        self.compliance = constraints.sum(self._direction * self._weights)
        """How far each piece's total yields to a unit multiplier."""
        self._stiffness = divide(1.0, self.compliance)

    def unbalanced(self, residual: Floats) -> Floats:
        """The residual less the part that the constraints' multipliers hold."""
        return self._remove(residual, self._direction, self._weights)

    def balanced(self, step: Floats) -> Floats:
        """The nearest step that changes no total."""
        return self._remove(step, self._weights, self._direction)

    def jacobi(self, residual: Floats) -> Floats:
        """A balanced step that reduces this residual."""
        step = self.unbalanced(residual)
        step *= self._steps
        return step

    def _remove(self, values: Floats, measured_by: Floats, along: Floats) -> Floats:
        """The values less a multiple of `along` in each piece, so that Σ measured_by·value is 0."""
        multiples = self._constraints.sum(measured_by * values) * self._stiffness
        part = self._constraints.per_unknown(multiples)
        part *= along
        return np.subtract(values, part, out=part)
