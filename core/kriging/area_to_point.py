"""Area-to-point kriging of counts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Boundary, Smoothness, refuse_negative, smoothest_field
from ..support import (
    Floats,
    InputError,
    Integers,
    Progress,
    ProgressCallback,
    Wording,
    checked_option,
    divide,
    ndimage,
    sum_by,
)
from .analysis import Analysis, Diagnostics, check_size, checked_wishes
from .supports import Supports
from .uncertainty import uncertainty
from .variogram import Model, Variogram

MAX_SIMULATED_CELLS = 100_000_000
# The solver overstates its distance many times over, and any feasible lift keeps the totals.
_CORRECTION_TOLERANCE = 0.1


@dataclass(frozen=True, eq=False)
class Kriged:
    """A kriged surface. The last three are there only if they were asked for.

    variogram: of the count per squared coordinate unit, by distance in those coordinates.
    deviations: the standard deviation of each cell's count.
    simulations: counts of shape (realisations, rows, columns).
    """

    surface: Surface
    variogram: Variogram
    deviations: Floats | None
    diagnostics: Diagnostics | None
    simulations: Floats | None


def area_to_point_kriging(
    zones: Zones,
    grid: Grid,
    *,
    model: Model = Model.AUTOMATIC,
    range: float | None = None,
    sill: float | None = None,
    nugget: float = 0.0,
    boundary: Boundary = Boundary.ZERO_GRADIENT,
    allow_negative: bool = False,
    with_uncertainty: bool = False,
    realisations: int = 0,
    seed: int = 0,
    cell_areas: Floats | None = None,
    progress: ProgressCallback | None = None,
) -> Kriged:
    """The kriged surface that adds up to each zone's value.

    model, range, sill, nugget: as in `Variogram`, for the count per squared coordinate unit. What
        is not given is fitted.
    boundary: ZERO_DENSITY adds a datum of 0 in every outside cell beside the zones.
    allow_negative: if false, the smoothest change that keeps the totals lifts the surface to 0.
    with_uncertainty: also work out `deviations` and `diagnostics`.
    cell_areas: each cell's true area in squared coordinate units, if the map is not true to area.
    progress: called with the fraction done; returning True raises Cancelled.
    """
    check_size(len(zones), grid)
    if not 0 <= realisations * grid.size <= MAX_SIMULATED_CELLS:
        most = MAX_SIMULATED_CELLS // grid.size
        raise InputError(
            Wording(
                "This grid takes from 0 to {limit} simulations, not {count}.",
                limit=most,
                count=realisations,
            )
        )
    if not allow_negative:
        refuse_negative(zones.values, "value", " Pass allow_negative for signed data.")
    boundary = checked_option(Boundary, boundary)
    if cell_areas is not None:
        cell_areas = grid.checked_raster(cell_areas, "cell areas")
    area = grid.cell_size**2
    wishes = checked_wishes(model, range, sill, nugget, grid.cell_size, area)
    allocation = allocate(zones, grid, None if cell_areas is None else cell_areas / area)
    if not len(allocation.labelled.indices):
        if with_uncertainty or realisations:
            raise InputError(Wording("No zone holds a cell's centre. Use a smaller cell size."))
        surface = assemble_surface(allocation, zones.values, *allocation.even_amounts(zones.values))
        return Kriged(surface, Variogram(Model.DE_WIJS, 0.0, grid.cell_size), None, None, None)
    layout = _Layout(allocation, zones.values, boundary == Boundary.ZERO_DENSITY, allow_negative)
    report, work = Progress(progress), 1 + with_uncertainty + realisations

    def stage(number: int) -> Progress:
        return report.part(number / work, (number + 1) / work)

    analysis = Analysis(layout.supports, layout.data, None, wishes, stage(0).part(0.0, 0.7))
    counts = layout.counts(analysis.field, stage(0).part(0.7, 1.0))
    surface = assemble_surface(allocation, zones.values, counts, layout.deposited)
    deviations = diagnostics = simulations = None
    if with_uncertainty:
        cells = np.flatnonzero(~np.isnan(surface.counts))
        sureness = uncertainty(analysis.system, layout.data, *layout.targets(cells), stage(1))
        deviations = np.full(grid.shape, np.nan)
        deviations.ravel()[cells] = np.sqrt(sureness.cell_variances)
        deviations *= 1 if cell_areas is None else cell_areas / area
        diagnostics = analysis.diagnostics(layout.zones, sureness, grid.cell_size, 1 / area)
    if realisations:
        simulations, generator = np.empty((realisations, *grid.shape)), np.random.default_rng(seed)
        for number, raster in enumerate(simulations, start=1 + with_uncertainty):
            field = analysis.system.simulate(layout.data, generator, stage(number).part(0.0, 0.6))
            counts = layout.counts(field, stage(number).part(0.6, 1.0))
            raster[:] = allocation.raster(counts, layout.deposited)
    report(1.0)
    variogram = analysis.variogram.scaled(grid.cell_size, 1 / area)
    return Kriged(surface, variogram, deviations, diagnostics, simulations)


class _Layout:
    """The zones as supports and data, on the grid with a border of one cell for the boundary."""

    def __init__(
        self, allocation: Allocation, values: Floats, zero_edge: bool, signed: bool
    ) -> None:
        self._allocation, self._zero_edge, self._signed = allocation, zero_edge, signed
        grid, labelled = allocation.grid, allocation.labelled
        piece_totals, self.deposited = allocation.share(values)
        self.zones, self._owners = np.unique(labelled.zones, return_inverse=True)
        self._piece_owners = self._owners[allocation.piece_starts]
        self._totals = sum_by(self._piece_owners, piece_totals, len(self.zones))
        self._weights = sum_by(self._owners, labelled.weights, len(self.zones))
        self._cells = self._padded(labelled.indices)
        inside = np.zeros((grid.rows + 2, grid.columns + 2), dtype=bool)
        inside.ravel()[self._cells] = zero_edge
        rim = np.flatnonzero(ndimage.binary_dilation(inside) & ~inside)
        self.supports = Supports.of(
            np.append(self._owners, len(self.zones) + np.arange(len(rim))),
            np.append(self._cells, rim),
            np.append(labelled.weights, np.ones(len(rim))),
            (grid.rows + 2, grid.columns + 2),
            len(self.zones),
        )
        self.data = np.append(self._totals / self._weights, np.zeros(len(rim)))

    def targets(self, cells: Integers) -> tuple[Integers, Integers]:
        """These flat cells on the bordered grid, and the support of each, or -1."""
        owners = np.full(self._allocation.grid.size, -1)
        owners[self._allocation.labelled.indices] = self._owners
        return self._padded(cells), owners[cells]

    def counts(self, field: Floats, progress: Progress) -> Floats:
        """A kriged raster as the labelled cells' counts: exact, and not negative unless signed."""
        weights, level = self._allocation.labelled.weights, field.ravel()[self._cells]
        sums = sum_by(self._owners, weights * level, len(self.zones))
        level = level + ((self._totals - sums) / self._weights)[self._owners]
        if self._signed or level.min() >= 0:
            return weights * level
        pieces = np.add.reduceat(weights * level.clip(min=0), self._allocation.piece_starts)
        pieces *= divide(self._totals, sum_by(self._piece_owners, pieces, 0))[self._piece_owners]
        shore = np.full(len(level), self._zero_edge)
        settings = Smoothness.LAPLACIAN, False, _CORRECTION_TOLERANCE, progress
        lifted = smoothest_field(
            self._allocation, pieces, shore, *settings, level.clip(min=0), level
        )
        return weights * lifted.values

    def _padded(self, cells: Integers) -> Integers:
        columns = self._allocation.grid.columns
        return cells + 2 * (cells // columns) + columns + 3
