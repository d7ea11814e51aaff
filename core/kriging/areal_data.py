"""From zones and points to the data of a kriging system, and from a kriged raster to a field.

The field is what is kriged: a cell's count over its weight.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry import describe_zones
from ..gridding import Allocation
from ..pycnophylaxis import Shares, Smoothness, smoothest_field
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Parameter,
    Progress,
    Wording,
    divide,
    ndimage,
    run_starts,
    spatial,
    sum_by,
)
from .fitting import kappa_of
from .point_data import ROUNDING, KnownCells
from .supports import NO_SUPPORT, Supports

# A prior: fewer points than this are too few to show a variogram, and one odd value would rule it.
_FEWEST_POINTS_TO_FIT = 30
# De Wijs's surface is smooth within kappa, so it would ring between closer points that differ.
_KAPPAS_BETWEEN_POINTS = 2

# The solver overstates its distance many times over, and any feasible lift keeps the totals.
_LIFT_TOLERANCE = 0.1
# Up to this many cells, changing them all takes a tenth of a second.
_MOST_CELLS_TO_CHANGE_WHOLE = 100_000
# A cell's density stays within exp of this of its zone's peak, so that it cannot round to 0.
_WIDEST_LOG_RATIO = 40


class ArealData:
    """The supports and their data, on the grid with a border of one cell for the boundary.

    A zone's support leaves out the cells of its points, and its datum is the mean of the rest.
    That says the same as the whole zone does, and no two supports share a cell.

    zones: those with weight in a cell whose centre they hold, which are the first supports.
    zone_means: the field's mean over each whole zone.
    point_zones: for each point's support, that of the zone around it.
    data: the field's mean over each support.
    """

    def __init__(
        self,
        allocation: Allocation,
        shares: Shares,
        shore: Mask,
        signed: bool,
        known: KnownCells,
    ) -> None:
        """`shore` marks the labelled cells beside which the field is 0."""
        self._allocation, self._shore, self._signed = allocation, shore, signed
        labelled, ceilings = allocation.labelled, shares.ceilings
        self._ceilings = (
            None if ceilings is None else np.broadcast_to(ceilings, len(labelled.zones))
        )
        self._cells = self._bordered(labelled.indices)
        self.zones = np.flatnonzero(np.bincount(labelled.zones, labelled.weights))
        zone_count = len(self.zones)
        # With no weight, the cells of the other zones may count as any zone's.
        self._owners = np.searchsorted(self.zones, labelled.zones).clip(max=zone_count - 1)
        self._zone_starts = run_starts(self._owners)
        whole_totals = sum_by(self._owners[allocation.piece_starts], shares.totals, zone_count)
        self.zone_means = whole_totals / self._sums(labelled.weights)

        if self._ceilings is not None:
            known = replace(known, values=np.minimum(known.values, self._ceilings[known.positions]))
        self.known = known
        self._fixed = fixed = known.where(~self._last_of_filled_zones())
        self.point_zones = self._owners[fixed.positions]
        self._weights = labelled.weights.copy()
        self._weights[fixed.positions] = 0.0
        self._zone_weights = self._sums(self._weights)
        self._totals = self._rests(whole_totals) if len(known.values) else whole_totals

        self._shape = allocation.grid.rows + 2, allocation.grid.columns + 2
        zeros = self._boundary_cells()
        singles = np.append(self._cells[fixed.positions], zeros)
        self.supports = Supports.of(
            owners=np.append(self._owners, zone_count + np.arange(len(singles))),
            cells=np.append(self._cells, singles),
            weights=np.append(self._weights, np.ones(len(singles))),
            shape=self._shape,
            zone_count=zone_count,
            point_count=len(fixed.values),
        )
        rests = self._totals / self._zone_weights
        self.data = np.concatenate([rests, fixed.values, np.zeros(len(zeros))])

    @property
    def fits_points(self) -> bool:
        """Whether the points are enough, or the zones too few, for the variogram to use them."""
        return self.supports.point_count >= min(_FEWEST_POINTS_TO_FIT, len(self.zones))

    def supports_to_fit(self) -> Supports:
        """The supports, of which the fit takes the zones. Points that it uses count as zones."""
        supports = self.supports
        if not self.fits_points:
            return supports
        return replace(supports, zone_count=supports.observed_count, point_count=0)

    def kappa(self) -> float | None:
        """De Wijs's kappa where there are points: the zones' own, unless points lie closer."""
        supports = self.supports
        if not supports.point_count:
            return None
        sizes = self._sums((self._allocation.labelled.weights > 0).astype(float))
        singles = supports.centres[supports.zone_count :]
        # Rank 1 is the point itself.
        gaps, _ = spatial.cKDTree(singles).query(singles[: supports.point_count], k=[2])
        return min(kappa_of(sizes.astype(np.int64)), float(gaps.min()) / _KAPPAS_BETWEEN_POINTS)

    def targets(self, cells: Integers) -> tuple[Integers, Integers]:
        """These flat cells on the bordered grid, and the support of each, or NO_SUPPORT."""
        owners = np.full(self._allocation.grid.size, NO_SUPPORT)
        owners[self._allocation.labelled.indices] = self._owners
        return self._bordered(cells), owners[cells]

    def totals_of(self, owners: Integers) -> Floats:
        """The count of each of these zones' supports, and 0 for NO_SUPPORT."""
        return np.where(owners == NO_SUPPORT, 0.0, self._totals[owners])

    def field(self, raster: Floats, progress: Progress) -> Floats:
        """A kriged raster on the labelled cells: true to the data, and within its bounds."""
        field = raster.ravel()[self._cells]
        # The solve leaves each datum very slightly out.
        shortfalls = self._totals - self._sums(self._weights * field)
        field += (shortfalls / self._zone_weights)[self._owners]
        field[self._fixed.positions] = self._fixed.values
        is_beyond = field < (-np.inf if self._signed else 0)
        if self._ceilings is not None:
            is_beyond |= field > self._ceilings
        return self._bounded(field, is_beyond, progress) if is_beyond.any() else field

    def in_proportion(self, logarithms: Floats) -> Floats:
        """A raster's exponential, scaled to each zone's total and cut off at the ceilings."""
        field = self._exponential(logarithms)
        if self._ceilings is not None:
            field = np.minimum(
                field * self._refills(field, self._ceilings)[self._owners], self._ceilings
            )
        field[self._fixed.positions] = self._fixed.values
        return field

    def ceiling_losses(self, logarithms: Floats) -> Floats:
        """How far each support's logarithms must rise to make up for what the ceiling cuts off."""
        losses = np.zeros(len(self.supports))
        if self._ceilings is not None:
            refills = self._refills(self._exponential(logarithms), self._ceilings)
            losses[: len(refills)] = np.log(refills)
        return losses

    def _exponential(self, logarithms: Floats) -> Floats:
        values = logarithms.ravel()[self._cells]
        values -= self._per_cell(np.maximum.reduceat(values, self._zone_starts))
        shares: Floats = np.exp(values.clip(min=-_WIDEST_LOG_RATIO, out=values), out=values)
        shares *= self._per_cell(divide(self._totals, self._sums(self._weights * shares)))
        return shares

    def _refills(self, field: Floats, ceilings: Floats) -> Floats:
        """The factor on each zone's field that keeps its total, once the ceiling has cut it off."""
        factors, cut_totals = np.ones(len(self.zones)), np.zeros(len(self.zones))
        has_weight = self._weights > 0
        overflows = np.logical_or.reduceat((field > ceilings) & has_weight, self._zone_starts)
        cells = np.flatnonzero(self._per_cell(overflows) & has_weight)
        owners, weights, field, ceilings = (
            each[cells] for each in (self._owners, self._weights, field, ceilings)
        )
        # Each round holds more cells at the ceiling for good.
        while (is_over := field * factors[owners] > ceilings).any():
            cut_totals += sum_by(
                owners[is_over], weights[is_over] * ceilings[is_over], len(factors)
            )
            field[is_over], ceilings[is_over] = 0.0, np.inf
            below = sum_by(owners, weights * field, len(factors))
            factors = np.maximum(factors, divide(self._totals - cut_totals, below))
        return factors

    def _bounded(self, field: Floats, is_beyond: Mask, progress: Progress) -> Floats:
        """The field after the smoothest change that keeps the data and brings it within bounds."""
        fixed, bounded = self._fixed, self._feasible(field)
        may_change, shore = self._reach_of_change(is_beyond)
        allocation, order = _rearranged(self._allocation, may_change, fixed.positions)
        start = bounded[order]
        # A zone on several land masses shares its total among them as the start does.
        totals = np.add.reduceat(allocation.labelled.weights * start, allocation.piece_starts)
        solution = smoothest_field(
            allocation,
            totals,
            shore[order],
            Smoothness.LAPLACIAN,
            self._signed,
            _LIFT_TOLERANCE,
            progress,
            start=start,
            reference=field[order],
            ceiling=None if self._ceilings is None else self._ceilings[order],
        )
        # The solver passes over a land mass with no total, whose levels need not be 0.
        has_total = sum_by(allocation.piece_masses, np.abs(totals), 0) > 0
        bounded[order] = np.where(has_total[allocation.cell_masses()], solution.values, start)
        bounded[fixed.positions] = fixed.values
        return bounded

    def _reach_of_change(self, is_beyond: Mask) -> tuple[Mask, Mask]:
        """The cells that the change may move, and those beside which it is 0.

        The totals make it die out within a zone or so. So under a ceiling, a large grid changes
        only in the zones that are beyond a bound and in their neighbours, much as in the paper.
        """
        if self._ceilings is None or len(is_beyond) <= _MOST_CELLS_TO_CHANGE_WHOLE:
            return np.ones(len(is_beyond), dtype=bool), self._shore

        def whole_zones(cells: Mask) -> Mask:
            return self._per_cell(np.logical_or.reduceat(cells, self._zone_starts))

        may_change = whole_zones(self._widened(whole_zones(is_beyond))[self._cells])
        return may_change, self._shore | self._widened(~may_change)[self._cells]

    def _widened(self, cells: Mask) -> Mask:
        """These labelled cells and all that share a side with them, on the flat bordered grid."""
        marked = np.zeros(self._shape, dtype=bool)
        marked.ravel()[self._cells[cells]] = True
        return ndimage.binary_dilation(marked).ravel()

    def _feasible(self, field: Floats) -> Floats:
        """The field cut off at its bounds, and then brought back to each zone's total."""
        start = field if self._signed else field.clip(min=0)
        if self._ceilings is not None:
            start = np.minimum(start, self._ceilings)
        sums = self._sums(self._weights * start)
        if not self._signed:
            start = start * divide(self._totals, sums, 1.0).clip(max=1)[self._owners]
        if self._ceilings is not None:
            room = np.where(self._weights > 0, self._ceilings - start, 0.0)
            filled = divide(self._totals - sums, self._sums(self._weights * room)).clip(0, 1)
            start = start + room * filled[self._owners]
        start[self._fixed.positions] = self._fixed.values
        return start

    def _last_of_filled_zones(self) -> Mask:
        """Of the known cells, one in each zone that has no other cell. It stands for that zone."""
        has_weight, positions = self._allocation.labelled.weights > 0, self.known.positions
        counted = np.flatnonzero(has_weight[positions])
        zones, first, counts = np.unique(
            self._owners[positions[counted]], return_index=True, return_counts=True
        )
        is_last = np.zeros(len(positions), dtype=bool)
        is_last[counted[first[counts == self._sums(has_weight.astype(float))[zones]]]] = True
        return is_last

    def _rests(self, totals: Floats) -> Floats:
        """What the points leave of each zone's total, unless they contradict it."""
        known, count = self.known, len(totals)
        owners = self._owners[known.positions]
        amounts = self._allocation.labelled.weights[known.positions] * known.values
        left = totals - sum_by(owners, amounts, count)
        slack = ROUNDING * (np.abs(totals) + sum_by(owners, np.abs(amounts), count))
        is_last = self._weights[known.positions] > 0
        is_filled = np.isin(np.arange(count), owners[is_last])
        if len(zones := self.zones[is_filled & (np.abs(left) > slack)]):
            message = Wording(
                "Points fill every cell of some zones, but do not agree with those zones' values: "
                "{features}. Use a smaller cell size, or remove those points.",
                features=describe_zones(zones),
            )
            raise InputError(message, zones)
        if not self._signed and len(zones := self.zones[left < -slack]):
            message = Wording(
                "The points in some zones are so high that the other cells would have to be "
                "negative: {features}. Each point stands for its whole cell. Check the points' "
                "units, use a smaller cell size, or remove those points.",
                features=describe_zones(zones),
            )
            raise InputError(message, zones)
        rests = left + sum_by(owners, amounts * is_last, count)
        if self._ceilings is not None:
            capacities = self._sums(self._weights * np.where(self._weights > 0, self._ceilings, 0))
            if len(zones := self.zones[rests > capacities + slack]):
                message = Wording(
                    "The points in some zones are so low that the other cells would have to "
                    "exceed {parameter}: {features}. Raise it, or remove those points.",
                    parameter=Parameter("maximum"),
                    features=describe_zones(zones),
                )
                raise InputError(message, zones)
            rests = np.minimum(rests, capacities)
        return rests if self._signed else rests.clip(min=0)

    def _sums(self, values: Floats) -> Floats:
        """Over each zone's labelled cells."""
        return np.add.reduceat(values, self._zone_starts)

    def _per_cell(self, of_zones: Floats | Mask) -> Floats:
        """Each zone's value on all its labelled cells."""
        return of_zones.repeat(np.diff(self._zone_starts, append=len(self._owners)))

    def _boundary_cells(self) -> Integers:
        """The flat cells that have a datum of 0: those outside the zones, beside the shore."""
        if not self._shore.any():
            return np.zeros(0, dtype=np.intp)
        beside = self._widened(self._shore)
        beside[self._cells] = False
        return np.flatnonzero(beside)

    def _bordered(self, cells: Integers) -> Integers:
        """Flat cells of the grid, as flat cells of the bordered grid."""
        columns = self._allocation.grid.columns
        row, column = np.divmod(cells, columns)
        return (row + 1) * (columns + 2) + column + 1


def _rearranged(
    allocation: Allocation, kept: Mask, fixed: Integers
) -> tuple[Allocation, Integers | slice]:
    """The allocation of the kept cells, and their positions among all the labelled ones.

    Each cell at a `fixed` position is a piece of its own, whose total therefore holds it.
    """
    if kept.all() and not len(fixed):
        return allocation, slice(None)
    labelled, starts = allocation.labelled, allocation.piece_starts
    pieces = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(kept)))
    pieces[fixed] = len(starts) + np.arange(len(fixed))
    order = np.flatnonzero(kept)[np.argsort(pieces[kept], kind="stable")]
    weights = labelled.weights.copy()
    weights[fixed] = 1.0
    cells = replace(labelled, weights=weights).where(order)
    starts = run_starts(pieces[order])
    masses = allocation.cell_masses()[order[starts]]
    return replace(allocation, labelled=cells, piece_starts=starts, piece_masses=masses), order
